"""With its repair, a reified standard call agrees with the unreified one on every value.

Several cases share a model. Each has variables of its own, which `chosen` frees in turn.
"""

import re
import subprocess
from itertools import product

import pytest
from standard_calls import CASES, PRELUDE, lighter

from mzcat.assurance.runner import Runner, find_driver
from mzcat.model.instance import Domain

VERSION = find_driver().parsed_version
KNOWN = [case for case in CASES if case.since <= VERSION < case.until]
BATCHES = [KNOWN[start : start + 10] for start in range(0, len(KNOWN), 10)]
# Each context has variables of its own, so that the compiler shares nothing between them.
CONTEXTS = {"iff": "{b} <-> {call}", "only_if": "{b} -> {call}", "if": "{b} \\/ not {call}"}
SETS = [frozenset(each) for each in Domain(range(1, 4), of_sets=True).values()]


def _variables(case):
    """The array, the type and the values of each variable."""
    return [
        *(("x", f"{r[0]}..{r[-1]}", r) for r in case.x),
        *(("o", f"opt {r[0]}..{r[-1]}", (*r, None)) for r in case.o),
        *[("p", "bool", (False, True))] * case.p,
        *[("s", "set of 1..3", SETS)] * case.s,
    ]


def _assignments(case):
    return list(product(*(values for _, _, values in _variables(case))))


def _names(case, tag):
    return [f"v{k}_{tag}" for k in range(len(_variables(case)))]


def _call(case, tag):
    return re.sub(r"\b([xops])\b", rf"\g<1>_{tag}", case.call)


def _declarations(case, tag, shown=" :: add_to_output"):
    named = list(zip(_names(case, tag), _variables(case), strict=True))
    yield from (f"var {domain}: {name}{shown};" for name, (_, domain, _) in named)
    for array, item in {"x": "int", "o": "opt int", "p": "bool", "s": "set of int"}.items():
        if items := [name for name, (home, _, _) in named if home == array]:
            yield f"array[int] of var {item}: {array}_{tag} = [{', '.join(items)}];"


def _literal(value):
    if isinstance(value, frozenset):
        return f"{{{', '.join(map(str, value))}}}"
    return "<>" if value is None else str(value).lower()


def _at_rest(case, number, values):
    pairs = zip(_names(case, number), values, strict=True)
    return [f"constraint chosen = {number} \\/ {name} = {_literal(v)};" for name, v in pairs]


def _solve(runner, files, cases, lines, **flags):
    """For each case by number, its assignments, each with the whole solution."""
    numbers = _literal(frozenset(cases))
    start = [*(f'include "{file}";' for file in sorted(files)), PRELUDE]
    model = "\n".join([*start, f"var {numbers}: chosen :: add_to_output;", *lines])
    found = {number: [] for number in cases}
    for each in runner.solve(model, **flags):
        values = (each[name] for name in _names(cases[each["chosen"]], each["chosen"]))
        # The Gecode inside MiniZinc 2.8 prints the empty set as {0}.
        values = tuple(frozenset(v) - {0} if isinstance(v, set | range) else v for v in values)
        found[each["chosen"]].append((values, each))
    return found


def _reified(runner, files, cases):
    lines = []
    for number, case in cases.items():
        lines += [*_declarations(case, number), *_at_rest(case, number, _assignments(case)[0])]
        lines.append(f"constraint chosen = {number} \\/ (b_if{number} /\\ not b_only_if{number});")
        for name, context in CONTEXTS.items():
            tag = f"{name}{number}"
            lines += [*_declarations(case, tag, ""), f"var bool: b_{tag} :: add_to_output;"]
            lines.append(f"constraint {context.format(b=f'b_{tag}', call=_call(case, tag))};")
            pairs = zip(_names(case, number), _names(case, tag), strict=True)
            lines += [f"constraint {one} = {other};" for one, other in pairs]
    return {
        number: {(v, *(each[f"b_{name}{number}"] for name in CONTEXTS)) for v, each in found}
        for number, found in _solve(runner, files, cases, lines).items()
    }


def _posted(runner, files, cases, form, expected, **flags):
    """The solutions of each call in this form at root, while the others rest on one of theirs."""
    cases = {number: case for number, case in cases.items() if expected[number]}
    lines = []
    for number, case in cases.items():
        lines += _declarations(case, number)
        lines += _at_rest(case, number, min(expected[number], key=repr))
        lines.append(f"constraint {form.format(_call(case, number))};")
    found = _solve(runner, files, cases, lines, **flags)
    return {number: {values for values, _ in found.get(number, ())} for number in expected}


def _differences(cases, given, wanted):
    wrong = {case.call: given[number] ^ wanted[number] for number, case in cases.items()}
    return {call: sorted(each, key=repr)[:3] for call, each in wrong.items() if each}


def _files(repairs, cases):
    """The standard files of these cases, and those with their repairs."""
    batch = cases.values()
    standard = {f"{c.file}.mzn" if c.file else repairs[c.repair].standard_file for c in batch}
    return standard, standard | {repairs[case.repair].file for case in batch}


def _refute(runner, repairs, cases):
    """CP-SAT lists solutions too slowly, so it looks for one on which it differs from Gecode."""
    _, files = _files(repairs, cases)
    lines, wrong = [], []
    for number, found in _reified(Runner.find("gecode", runner.folders), files, cases).items():
        case, names = cases[number], _names(cases[number], number)
        rows = (zip(names, values, strict=True) for values, iff, *_ in found if iff)
        listed = {" /\\ ".join(f"{name} = {_literal(v)}" for name, v in row) for row in rows}
        lines += _declarations(case, number)
        lines.append(f"var bool: b{number} = {_call(case, number)};")
        wrong.append(f"b{number} != exists([{', '.join(sorted(listed))}])")
    lines.append(f"array[int] of var bool: wrong = [{', '.join(wrong)}];")

    def solutions(condition):
        model = [*(f'include "{file}";' for file in sorted(files)), PRELUDE, *lines]
        return runner.solve("\n".join([*model, f"constraint {condition};"]), every=False)

    assert solutions("exists(wrong)") == []
    every = " /\\ ".join(f"b{number}" for number in cases)
    # The choice keeps the calls reified.
    assert solutions(f"let {{ var bool: c }} in (c -> {every}) /\\ (c \\/ {every})")


def _compare(runner, repairs, cases):
    standard, files = _files(repairs, cases)
    given = _reified(runner, files, cases)
    holding = {number: {v for v, iff, *_ in found if iff} for number, found in given.items()}
    failing = {number: set(_assignments(case)) - holding[number] for number, case in cases.items()}
    assert [case.call for number, case in cases.items() if not holding[number]] == []
    wanted = {
        number: {
            (values, values in holding[number], only_if, if_)
            for values in _assignments(case)
            for only_if, if_ in product((False, True), repeat=2)
            if only_if <= (values in holding[number]) <= if_
        }
        for number, case in cases.items()
    }
    assert _differences(cases, given, wanted) == {}
    # Optimised, the standard d_weighted_spanning_tree loses solutions on the Gecode inside 2.10.
    unrepaired = Runner.find("gecode", [])
    at_root = _posted(unrepaired, standard, cases, "{}", holding, optimisation_level=0)
    assert _differences(cases, holding, at_root) == {}
    assert _differences(cases, _posted(runner, files, cases, "not {}", failing), failing) == {}


@pytest.mark.parametrize(
    "batch", BATCHES, ids=lambda batch: "+".join(dict.fromkeys(case.repair for case in batch))
)
def test_reified_calls_mean_what_the_unreified_call_does(runner, repairs, batch, thorough):
    is_quick = VERSION < (2, 7) and "gecode" in runner.solver.id  # the later ones are WebAssembly
    batch = batch if thorough or is_quick else [lighter(case) for case in batch]
    check = _refute if "or-tools" in runner.solver.id else _compare
    check(runner, repairs, dict(enumerate(batch)))


@pytest.mark.parametrize("repair, far", [("cumulative_native", 2), ("cumulative", 6000)])
def test_a_task_with_no_duration_uses_nothing(runner, repairs, repair, far):
    """Debian's Gecode is no oracle here: unreified, it refuses such a task inside another."""
    found = runner.solve(f"""
        include "cumulative.mzn";
        include "{repairs[repair].file}";
        var {{1, {far}}}: start;
        var 0..1: duration;
        constraint not cumulative([start, 0, 0], [duration, 2, 2], [2, 1, 1], 3);
    """)
    assert [(each["start"], each["duration"]) for each in found] == [(1, 1)]


def test_the_whole_file_repairs_optionals_and_cumulative(runner):
    found = runner.solve("""
        include "cumulative.mzn";
        include "mzcat_std.mzn";
        array[1..2] of var opt 1..2: x;
        var 0..1: start;
        var bool: listed;
        var bool: distinct;
        constraint listed <-> table(x, [| 1, 2 |]);
        constraint distinct <-> all_different(x);
        constraint not cumulative([start, 0], [1, 1], [1, 1], 1);
    """)
    given = [(*each["x"], each["start"], each["listed"], each["distinct"]) for each in found]
    assert sorted(given, key=repr) == [
        (x, y, 0, x != 2 and y != 1, x is None or x != y)
        for x, y in product((1, 2, None), repeat=2)
    ]


def test_every_repair_is_tried(repairs):
    assert {case.repair for case in CASES} == set(repairs) - {"inverse_fn"}


@pytest.mark.parametrize(
    "repair",
    # Each start of a later MiniZinc is dear, so those take only what the first one lacks.
    sorted(
        {case.repair for case in KNOWN}
        - {case.repair for case in CASES if case.since <= (2, 6) < VERSION[:2]}
    ),
)
def test_the_model_on_the_site_needs_no_other_file(runner, repairs, repair):
    found = runner.solve(repairs[repair].model)
    holding, failing = (
        {repr({**each, "b": 0}) for each in found if each["b"] == b} for b in (True, False)
    )
    assert holding and failing
    assert holding.isdisjoint(failing)


def test_unreified_calls_compile_as_they_did(runner, repairs, tmp_path):
    names = ("circuit", "regular", "table", "maximum", "dtree", "cumulative", "all_different")
    lines = [f'include "{repairs[name].standard_file}";' for name in names]
    for number, name in enumerate(names):
        case = next(case for case in CASES if case.repair == name)
        lines += [*_declarations(case, number), f"constraint {_call(case, number)};"]

    def flatzinc(*lines):
        (tmp_path / "model.mzn").write_text("\n".join(lines))
        command = ["minizinc", "--solver", "gecode", "-I", runner.folders[0], "-c", "model.mzn"]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
        return re.findall(r"^constraint (\w+)", (tmp_path / "model.fzn").read_text(), re.MULTILINE)

    assert flatzinc('include "mzcat_std.mzn";', *lines) == flatzinc(*lines) != []
