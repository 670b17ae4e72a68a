"""Writes `mzcat_std.mzn`. The compiler finds `NAME_reif` by name, and prefers it to its own."""

from dataclasses import replace

from mzcat.backends.minizinc.arguments import Renumbering
from mzcat.backends.minizinc.assertions import assertions
from mzcat.backends.minizinc.body import BodyWriter
from mzcat.backends.minizinc.entry import called_files, definition_file
from mzcat.backends.minizinc.naming import file_name, internal_name
from mzcat.backends.minizinc.printer import file_text
from mzcat.backends.minizinc.support import SUPPORT
from mzcat.backends.minizinc.target import CONDITION, Routine, call
from mzcat.formula.tree import Body, Call, Expr, If, Literal, Name, Op, map_children
from mzcat.load.catalogue import Catalogue
from mzcat.load.repairs import Overload, Parameter, Repair, load_repairs
from mzcat.model.entry import Definition, Entry


def _without_globals(node: Expr, overload: Overload) -> Expr:
    """An entry at root may call the very global that is being reified, which the compiler would
    take for the call that it has already seen, and drop."""
    node = map_children(node, lambda child: _without_globals(child, overload))
    if isinstance(node, Call):
        callee = overload.meaning.callees.get(node.name)
        if isinstance(callee, Entry) and len(node.args) == len(callee.arguments):
            return replace(node, name=internal_name(callee, "holds"))
    return node


def _source(parameter: Parameter) -> Expr:
    given = Name(parameter.name)
    return call("mzcat_std_present", given) if "opt " in parameter.declared else given


def _routines(repair: Repair, number: int, overload: Overload) -> list[Routine]:
    test = _without_globals(overload.meaning.body.result, overload)
    if checks := assertions(repair.name, (), overload.requires, ()):
        test = If(checks.result, test, Literal(False))
    name, arguments = f"mzcat_std_{repair.name}_{number}", overload.arguments
    text = BodyWriter(overload.meaning).lowered(Body((), test), "")
    routines = [Routine(name, [str(each) for each in arguments], CONDITION, text)]
    sources = {each.local: _source(each) for each in overload.parameters}
    renumbering = Renumbering(repair.name, arguments, sources)
    declared = [*(f"{each.declared}: {each.name}" for each in overload.parameters), "var bool: b"]
    holds = call(name, *(Name(each.name) for each in arguments))
    forms: dict[str, Expr] = {
        "_reif": call("mzcat_iff", Name("b"), holds),
        "_imp": Op("->", (Name("b"), call("mzcat_reusable", holds))),
    }
    for suffix, form in forms.items():
        body = renumbering.around(form, arguments)
        routines.append(Routine(repair.name + suffix, declared, CONDITION, body))
    return routines


def repair_files(catalogue: Catalogue | None = None) -> dict[str, str]:
    overloads = [
        (repair, number, overload)
        for repair in load_repairs(catalogue or Catalogue())
        for number, overload in enumerate(repair.overloads, 1)
    ]
    routines = [routine for each in overloads for routine in _routines(*each)]
    files = {SUPPORT}.union(*(called_files(each.meaning) for _, _, each in overloads))
    text = file_text("mzcat_std", sorted(files), routines)
    callees = {callee for _, _, each in overloads for callee in each.meaning.callees.values()}
    shared = {file_name(c): definition_file(c) for c in callees if isinstance(c, Definition)}
    return {"mzcat_std.mzn": text, **shared}
