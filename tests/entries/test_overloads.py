"""Each entry's fixed forms in an output item, and all its overloads on enums."""

import json

import oracles
from checks import cases
from checks.optionals import occurring, with_absent_rows
from mzcat.backends.minizinc.signatures import constraint_overloads
from mzcat.model.instance import items_of, show_value
from oracles.kit import Draw

CALLS = 10  # of each entry


def _literal(value, argument):
    items = ", ".join("<>" if item is None else show_value(item) for item in items_of([value]))
    if argument.type.dims == 2:
        return f"array2d(1..{len(value)}, 1..{len(value[0]) if value else 0}, [{items}])"
    return f"[{items}]" if argument.type.dims else items


def _claims(entry, values, verdict, *, optional=False):
    """Conditions on fixed data that must all be true."""
    args = {each.name: _literal(v, each) for each, v in zip(entry.arguments, values, strict=True)}
    name, listed, holds = entry.predicate, ", ".join(args.values()), str(verdict == "holds").lower()
    yield f"{name}({listed}) = {holds}"
    if not optional:
        yield f"{name}_strict({listed}, false) = {str(verdict == 'fails').lower()}"
    if not optional and len(entry.formulations) > 1:
        yield f"{name}_via_{entry.formulations[-1].name}({listed}) = {holds}"
    if entry.function:
        result = args.pop(entry.function)
        yield f"({name}({', '.join(args.values())}) = {result}) = {holds}"


def _fixed_claims(entry):
    oracle, draw = oracles.find(entry.name), Draw(entry.name)
    usable = [each for each in cases.calls(entry, 60) if oracle.verdict(each) != "bad data"]
    for values in [entry.holding[0], *draw.sample(usable, min(len(usable), CALLS))]:
        verdict = oracle.verdict(values)
        yield from _claims(entry, values, verdict)
        if entry.optional and draw.random() < 0.4:
            given, present = with_absent_rows(entry, values, draw)
            if not all(any(flags) for flags in present.values()):
                continue  # MiniZinc 2.6 refuses a list of nothing but <>
            for first in (rows.columns[0] for rows in entry.optional):
                pairs = zip(given[first], present[first], strict=True)
                given[first] = [item if occurs else None for item, occurs in pairs]
            verdict = oracle.verdict(occurring(entry, list(given.values())))
            yield from _claims(entry, list(given.values()), verdict, optional=True)


def _on_enums(entry):
    """Tests that are only checked for their types, with another enum for each argument."""
    for number, overload in enumerate(constraint_overloads(entry)):
        parameters, flags = [], {a.absence for a in entry.arguments if overload.takes_absence}
        arguments = [each for each in overload.entry.arguments if each.name not in flags]
        for place, each in enumerate(arguments):
            kind = overload.typed(each.type)
            is_optional = overload.is_optional and each.optional and kind.dims == 1
            is_optional = is_optional or (overload.takes_absence and each.absence)
            text = str(kind).replace("[int,int]", "[Row,Column]").replace("[int]", "[Row]")
            item = "opt " * bool(is_optional) + f"Kind{place}"
            parameters.append(f"{text.replace('int', item)}: {each.name}")
        names, var = [each.name for each in arguments], "" if overload.is_fixed else "var "
        is_bare = overload.is_fixed and (overload.is_optional or overload.takes_absence)
        endings = ["_reif", "_imp"] * (not overload.is_fixed) + ["_strict"] * (not is_bare)
        calls = [f"{entry.predicate}({', '.join(names)})"]
        calls += [f"{entry.predicate}{end}({', '.join(names)}, true)" for end in endings]
        calls.append(f"{entry.predicate}_violation({', '.join(names)}) = 0")
        if result := entry.result:
            own = f"Kind{names.index(result.one_of)}" if result.one_of else "int"
            if result.position_in:
                own = ("Row", "Column")[result.axis - 1]
            inputs = ", ".join(each.name for each in entry.inputs)
            calls.append(f"let {{ {var}{own}: got_ = {entry.predicate}({inputs}) }} in true")
        header = f"function {var}bool: typed_{entry.name}_{number}({', '.join(parameters)})"
        yield header + " = " + " /\\ ".join(calls) + ";"


def test_fixed_forms_are_right_and_enums_draw_no_warning(catalogue, many_names, library_for):
    entries = [catalogue[name] for name in many_names]
    claims = [claim for entry in entries for claim in _fixed_claims(entry)]
    enums = ["Row", "Column", *(f"Kind{k}" for k in range(max(len(e.arguments) for e in entries)))]
    model = [
        *(f'include "{entry.file}";' for entry in entries),
        *(f"enum {name} = {{only_{name}}};" for name in enums),
        *(test for entry in entries for test in _on_enums(entry)),
        "var 0..0: solved;",
        f"output [show([fix(solved) = 0, {', '.join(claims)}])];",
    ]
    (found,) = library_for(*entries).solve(
        "\n".join(model), every=False, **{"output-output-item": True}
    )
    truths = json.loads(found["_output_item"])[1:]
    assert [claim for claim, true in zip(claims, truths, strict=True) if not true] == []
