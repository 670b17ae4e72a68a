"""Writes the MiniZinc file of an entry or of a shared definition."""

from collections.abc import Container, Sequence
from dataclasses import replace

from mzcat.backends.minizinc.assertions import validity
from mzcat.backends.minizinc.body import BodyWriter
from mzcat.backends.minizinc.comment import wrapped
from mzcat.backends.minizinc.costs import PART, definition_cost
from mzcat.backends.minizinc.decomposition import Decomposition
from mzcat.backends.minizinc.fixed import fixed_type
from mzcat.backends.minizinc.interface import entry_routines
from mzcat.backends.minizinc.naming import FIXED, PLAIN, file_name, internal_name, plain_name
from mzcat.backends.minizinc.passes.root import at_root
from mzcat.backends.minizinc.printer import file_text
from mzcat.backends.minizinc.rule_comment import rules_comment
from mzcat.backends.minizinc.support import support_includes
from mzcat.backends.minizinc.target import CONDITION, NUMBER, Routine, call, called, names, reusable
from mzcat.formula.tree import Body, If, Literal
from mzcat.model.entry import Definition, Entry, calls, with_guests
from mzcat.semantics.costs.conditions import has_cost


def callees(owner: Entry | Definition, flavour: str = "") -> list[Entry | Definition]:
    """What the routines of this flavour call."""
    bodies: list[Body | None] = list(owner.bodies())
    if flavour == PLAIN and isinstance(owner, Entry):
        parts = (part for each in owner.defaults("reif") for part in (each.body, each.when))
        bodies = [*owner.requires, owner.restriction, *parts]
    used = {each.name for body in filter(None, bodies) for each in calls(body)}
    return [callee for name, callee in owner.callees.items() if name in used]


def called_files(owner: Entry | Definition, flavour: str = "") -> set[str]:
    """The files, other than the support's, that define what the owner's formulas call."""
    files = {file_name(callee, flavour) for callee in callees(owner, flavour)}
    if isinstance(owner, Entry) and flavour != PLAIN:
        natives = filter(None, (owner.root, owner.half, owner.implied))
        files |= {f"{file}.mzn" for native in natives for file in native.includes}
    return files


def _file(owner: Entry | Definition, routines: Sequence[Routine], flavour: str = "") -> str:
    family = owner.family if isinstance(owner, Entry) else "definitions"
    files = called_files(owner, flavour)
    if isinstance(owner, Entry) and not flavour:
        files |= set(map(file_name, owner.guests()))
    return file_text(
        "routines",
        source=f"{family}/{owner.name}",
        group=family,
        includes=[*support_includes(called(routines)), *sorted(files)],
        rules=rules_comment(owner) if isinstance(owner, Entry) and not flavour else [],
        routines=routines,
    )


def _plain_routines(entry: Entry) -> list[Routine]:
    plain = Decomposition(entry, PLAIN)
    valid, holds = validity(plain), reusable(plain.holds)
    body = If(valid, holds, Literal(False)) if valid else holds
    if entry.is_total_function:
        _ = plain.value  # written for the entries that call the function
    parameters = [str(each) for each in entry.arguments]
    return [Routine(plain_name(entry), parameters, CONDITION, body), *plain.writer.routines]


def _renamed(entry: Entry, name: str) -> list[Routine]:
    """Its public routines under another name, apart from the `_via_` forms."""
    own = entry.predicate
    first, *others = (
        replace(each, name=name + each.name.removeprefix(own), documentation=(), comment=())
        for each in entry_routines(entry)
        if each.name.startswith(own) and "_via_" not in each.name
    )
    return [replace(first, documentation=wrapped(f"As {own}. {entry.spec.purpose}")), *others]


def _yielding(routines: Sequence[Routine], predicates: Container[str]) -> list[Routine]:
    """An entry called `NAME_violation` keeps that name. The first routine has the file's own."""
    return [r for r in routines if r.name == routines[0].name or r.name not in predicates]


def entry_file(entry: Entry, flavour: str = "", predicates: Container[str] = ()) -> str:
    if flavour:
        return _file(entry, _plain_routines(entry), flavour)
    taken = (each for guest in entry.guests() for each in _renamed(guest, entry.predicate))
    return _file(entry, _yielding([*entry_routines(entry), *taken], predicates))


def alias_file(name: str, entries: Sequence[Entry], predicates: Container[str] = ()) -> str:
    """The file of a further name that these entries have."""
    return file_text(
        "routines",
        source=" and ".join(f"{each.family}/{each.name}" for each in entries),
        group=entries[0].family,
        includes=map(file_name, entries),
        rules=[],
        routines=_yielding(
            [r for e in with_guests(entries) for r in _renamed(e, name)], predicates
        ),
    )


def _definition_routines(shared: Definition, flavour: str) -> list[Routine]:
    writer = BodyWriter(shared, flavour)
    typed = fixed_type if flavour == FIXED else lambda kind: kind
    parameters = [f"{typed(argument.type)}: {argument.name}" for argument in shared.arguments]
    result, text = typed(shared.body.result.type), writer.lowered(shared.body, "step")
    if result == CONDITION:
        name = internal_name(shared, "body", flavour)
        writer.routines.append(Routine(name, parameters, result, text))
        whole = call(name, *names(shared.arguments))
        if not flavour:
            posted = whole if at_root(text) == text else at_root(text)
            root = Routine(internal_name(shared, "root"), parameters, result, posted)
            writer.routines.append(root)
        text = reusable(whole)
    if has_cost(shared) and flavour != PLAIN:
        cost = writer.lowered(definition_cost(shared, flavour), PART)
        name = internal_name(shared, PART, flavour)
        writer.routines.append(Routine(name, parameters, typed(NUMBER), cost))
    comment = wrapped("On fixed arguments." if flavour == FIXED else shared.purpose)
    first = Routine(internal_name(shared, "", flavour), parameters, result, text, comment)
    return [first, *writer.routines]


def definition_file(shared: Definition, flavour: str = "") -> str:
    flavours = [flavour] if flavour else ["", FIXED]
    routines = [routine for each in flavours for routine in _definition_routines(shared, each)]
    return _file(shared, routines, flavour)
