"""Writes a file for each repair, and `mzcat_std.mzn`.

The compiler finds `NAME_reif` by name, and prefers it to reifying the body of `NAME`. A repair
calls the plain flavour of an entry. The other one may post the very global that is being reified,
which the compiler would take for the call that it has already seen, and drop.
"""

import re
import textwrap
from collections.abc import Callable

from mzcat.backends.minizinc import own_predicates
from mzcat.backends.minizinc.arguments import Renumbering
from mzcat.backends.minizinc.assertions import assertions
from mzcat.backends.minizinc.body import BodyWriter
from mzcat.backends.minizinc.library import plain_files
from mzcat.backends.minizinc.naming import PLAIN, file_name
from mzcat.backends.minizinc.printer import file_text
from mzcat.backends.minizinc.support import support_includes
from mzcat.backends.minizinc.target import (
    CONDITION,
    B,
    Routine,
    call,
    called,
    checking_control,
    iff,
    implies,
)
from mzcat.backends.minizinc.two_pass import per_pass
from mzcat.formula.text import WIDTH, fill
from mzcat.formula.tree import Body, Expr, If, Literal, Name, map_children
from mzcat.load.catalogue import Catalogue
from mzcat.load.repairs import (
    Overload,
    Parameter,
    Repair,
    SignatureSpec,
    VerbatimSpec,
    load_repairs,
    parameters_in,
)
from mzcat.model.entry import Definition, Entry
from mzcat.templating import render

_PRESENT = "mzcat_std_present"


def _as_declared(node: Expr, overload: Overload) -> Expr:
    """Messages call the parameters what the standard library does."""
    if not (isinstance(node, Literal) and isinstance(node.value, str)):
        return map_children(node, lambda child: _as_declared(child, overload))
    names = {each.local: each.name for each in overload.parameters}
    return Literal(re.sub(r"\w+", lambda word: names.get(word[0], word[0]), node.value))


def _source(parameter: Parameter) -> Expr:
    given = Name(parameter.name)
    return call(_PRESENT, given) if "opt " in parameter.declared else given


def _reified(
    repair: Repair, spec: SignatureSpec, holds: Expr, around: Callable[[Expr], Expr] = lambda e: e
) -> list[Routine]:
    declared = [*map(str, parameters_in(spec.parameters)), str(own_predicates.CONTROL)]
    routines = []
    for suffix, form in {"_reif": iff(B, holds), "_imp": implies(B, holds)}.items():
        body = per_pass(around(form), CONDITION)
        if suffix == "_reif" and not spec.hook:
            body = checking_control(repair.name, body)
        routines.append(Routine((spec.hook or repair.name) + suffix, declared, CONDITION, body))
    return routines


def _from_formula(repair: Repair, name: str, overload: Overload) -> list[Routine]:
    test = overload.meaning.body.result
    if checks := assertions(repair.name, (), overload.requires, ()):
        test = If(_as_declared(checks.result, overload), test, Literal(False))
    test = BodyWriter(overload.meaning, PLAIN).lowered(Body((), test), "")
    test, arguments = own_predicates.refusing_own(repair, overload.spec, test), overload.arguments
    sources = {each.local: _source(each) for each in overload.parameters}
    renumbering = Renumbering(repair.name, arguments, sources)
    holds = call(name, *(Name(each.name) for each in arguments))
    return [
        Routine(name, [str(each) for each in arguments], CONDITION, test),
        *_reified(repair, overload.spec, holds, lambda body: renumbering.around(body, arguments)),
    ]


def _verbatim(text: str) -> Expr:
    """The printer leaves a name as it is."""
    return Name("\n    ".join(textwrap.wrap(text, WIDTH - 4, break_on_hyphens=False)))


def _from_text(repair: Repair, name: str, spec: VerbatimSpec) -> list[Routine]:
    test, parameters = _verbatim(spec.test), parameters_in(spec.parameters)
    if spec.requires:
        message = Literal(f"{repair.name}: requires {spec.requires}")
        test = call("assert", _verbatim(spec.requires), message, test)
    test = own_predicates.refusing_own(repair, spec, test)
    return [
        Routine(name, [str(each) for each in parameters], CONDITION, test),
        *_reified(repair, spec, call(name, *(Name(each.name) for each in parameters))),
    ]


def _callees(repair: Repair) -> set[Entry | Definition]:
    return {callee for each in repair.overloads for callee in each.meaning.callees.values()}


def _repair_file(repair: Repair, by_name: dict[str, Repair]) -> str:
    spec, routines = repair.spec, list[Routine]()
    for number, overload in enumerate(repair.overloads, 1):
        routines += _from_formula(repair, f"mzcat_std_{repair.name}_{number}", overload)
    for number, each in enumerate(spec.verbatim, len(repair.overloads) + 1):
        routines += _from_text(repair, f"mzcat_std_{repair.name}_{number}", each)
    text = spec.text and render(f"mzn/mzcat_std/{spec.text}.mzn.j2")
    written = " ".join([text, *(each.test for each in spec.verbatim)])
    names = {*called(routines), *re.findall(r"(\w+)\(", written)}
    includes = {
        *support_includes(names),
        *(f"{name}{end}.mzn" for name in names if name.startswith("fzn_") for end in ("", "_reif")),
        *(file_name(callee, PLAIN) for callee in _callees(repair)),
        *(by_name[name].file for name in spec.through),
    }
    return file_text(
        "mzcat_std/repair",
        sorted(includes),
        routines,
        repair=repair,
        text=text,
        fill=fill,
        has_absent_states=_PRESENT in names,
        takes_name=own_predicates.takes_name(repair),
        witnesses=own_predicates.witnesses(repair),
        is_standard=own_predicates.is_standard(repair),
        on_booleans=own_predicates.on_booleans(repair),
    )


def repair_files(catalogue: Catalogue | None = None) -> dict[str, str]:
    repairs = {each.name: each for each in load_repairs(catalogue or Catalogue())}
    files = {each.file: _repair_file(each, repairs) for each in repairs.values()}
    callees = {callee for each in repairs.values() for callee in _callees(each)}
    for callee in callees:
        files |= plain_files(callee)
    files["mzcat_std.mzn"] = render(
        "mzn/mzcat_std.mzn.j2",
        repairs=[each for each in repairs.values() if not each.spec.separate],
        entries=sorted(file_name(each) for each in callees if isinstance(each, Entry)),
    )
    return files
