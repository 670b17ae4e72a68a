"""Writes the MiniZinc files of an entry or of a shared definition.

An entry has the file that a model includes, with the documentation and the public signatures, and a
file with their bodies.
"""

from collections.abc import Container, Iterable, Sequence
from dataclasses import replace
from typing import Any

from mzcat.backends.minizinc.assertions import validity
from mzcat.backends.minizinc.body import BodyWriter
from mzcat.backends.minizinc.comment import wrapped
from mzcat.backends.minizinc.costs import PART, definition_cost
from mzcat.backends.minizinc.decomposition import Decomposition
from mzcat.backends.minizinc.fixed import fixed_type
from mzcat.backends.minizinc.interface import Interface
from mzcat.backends.minizinc.linker import reached
from mzcat.backends.minizinc.naming import (
    FIXED,
    PLAIN,
    body_file_name,
    file_name,
    internal_name,
    plain_name,
)
from mzcat.backends.minizinc.passes.root import at_root
from mzcat.backends.minizinc.printer import file_text
from mzcat.backends.minizinc.support import support_includes
from mzcat.backends.minizinc.target import CONDITION, NUMBER, Routine, called, names, reusable, use
from mzcat.formula.tree import Body, If, Literal
from mzcat.model.arguments import Argument
from mzcat.model.entry import Definition, Entry, calls, with_guests
from mzcat.model.instance import abridged, show_values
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


def _source(owner: Entry | Definition) -> str:
    return f"{owner.family if isinstance(owner, Entry) else 'definitions'}/{owner.path.stem}"


def _internal_file(
    owner: Entry | Definition, routines: Sequence[Routine], files: Iterable[str]
) -> str:
    includes = dict.fromkeys([*support_includes(called(routines)), *sorted(files)])
    return file_text("routines", includes, routines, source=_source(owner), opening=[])


def _public_file(
    entries: Sequence[Entry], routines: Sequence[Routine], files: Iterable[str], opening: list[str]
) -> str:
    source = " and ".join(dict.fromkeys(map(_source, entries)))
    values = {"source": source, "group": entries[0].family, "opening": opening}
    return file_text("routines", files, routines, **values)


def _written(argument: Argument, value: Any) -> str:
    if argument.type.dims < 2:
        return abridged(value)
    return f"[| {' | '.join(map(show_values, value))} |]"


def _opening(entry: Entry) -> list[str]:
    example = ", ".join(map(_written, entry.arguments, entry.holding[0]))
    return [
        *wrapped(f"{entry.predicate}: {entry.spec.purpose}"),
        "",
        *wrapped(f"For example, {entry.predicate}({example}) holds."),
    ]


def _where_the_bodies_are(entry: Entry) -> list[str]:
    return ["", f"This file has the signatures. Their bodies are in {body_file_name(entry.file)}."]


def plain_file(entry: Entry) -> str:
    plain = Decomposition(entry, PLAIN)
    valid, holds = validity(plain), reusable(plain.holds)
    body = If(valid, holds, Literal(False)) if valid else holds
    first = Routine(plain_name(entry), [str(each) for each in entry.arguments], CONDITION, body)
    for_other_entries = [plain.value] if entry.is_total_function else []
    routines = [first, *reached([body, *for_other_entries])]
    return _internal_file(entry, routines, called_files(entry, PLAIN))


def _renamed(entry: Entry, name: str) -> list[Routine]:
    """Its public routines under another name, apart from the `_via_` forms."""
    own = entry.predicate
    first, *others = (
        replace(each, name=name + each.name.removeprefix(own), documentation=(), comment=())
        for each in Interface(entry, with_via=False).public
    )
    return [replace(first, documentation=wrapped(f"As {own}. {entry.spec.purpose}")), *others]


def _yielding(routines: Sequence[Routine], predicates: Container[str]) -> list[Routine]:
    """An entry called `NAME_violation` keeps that name. The first routine has the file's own."""
    return [r for r in routines if r.name == routines[0].name or r.name not in predicates]


def entry_files(entry: Entry, predicates: Container[str] = ()) -> dict[str, str]:
    """The file that a model includes, and then the one with the bodies."""
    interface, bodies = Interface(entry), body_file_name(entry.file)
    taken = (each for guest in entry.guests() for each in _renamed(guest, entry.predicate))
    public = _yielding([*interface.public, *taken], predicates)
    includes = [bodies, *sorted(map(file_name, entry.guests()))]
    opening = [*_opening(entry), *_where_the_bodies_are(entry)]
    # The public routines call some of the support too.
    files = {*called_files(entry), *support_includes(called(interface.public))}
    return {
        entry.file: _public_file([entry], public, includes, opening),
        bodies: _internal_file(entry, interface.internal, files),
    }


def pattern_files(entries: Sequence[Entry]) -> dict[str, str]:
    """The same for all the entries of a time-series pattern."""
    first, interfaces = entries[0], list(map(Interface, entries))
    public = [routine for each in interfaces for routine in each.public]
    internal = [routine for each in interfaces for routine in each.internal]
    opening = ["The time-series constraints of one pattern.", *_where_the_bodies_are(first)]
    return {
        first.file: _public_file([first], public, [body_file_name(first.file)], opening),
        body_file_name(first.file): _internal_file(first, internal, ()),
    }


def alias_file(name: str, entries: Sequence[Entry], predicates: Container[str] = ()) -> str:
    """The file of a further name that these entries have."""
    routines = [each for entry in with_guests(entries) for each in _renamed(entry, name)]
    opening = wrapped(f"Another name for {' and '.join(each.predicate for each in entries)}.")
    return _public_file(entries, _yielding(routines, predicates), map(file_name, entries), opening)


def _definition_routines(shared: Definition, flavour: str) -> list[Routine]:
    writer = BodyWriter(shared, flavour)
    typed = fixed_type if flavour == FIXED else lambda kind: kind
    parameters = [f"{typed(argument.type)}: {argument.name}" for argument in shared.arguments]
    result, text = typed(shared.body.result.type), writer.lowered(shared.body, "step")
    others = list[Routine]()
    if result == CONDITION:
        inner = Routine(internal_name(shared, "body", flavour), parameters, result, text)
        whole = use(inner, *names(shared.arguments))
        if not flavour:
            posted = whole if at_root(text) == text else at_root(text)
            others.append(Routine(internal_name(shared, "root"), parameters, result, posted))
        text = reusable(whole)
    if has_cost(shared) and flavour != PLAIN:
        cost = writer.lowered(definition_cost(shared, flavour), PART)
        others.append(
            Routine(internal_name(shared, PART, flavour), parameters, typed(NUMBER), cost)
        )
    comment = wrapped("On fixed arguments." if flavour == FIXED else shared.purpose)
    first = Routine(internal_name(shared, "", flavour), parameters, result, text, comment)
    return [first, *reached([text, *map(use, others)])]


def definition_file(shared: Definition, flavour: str = "") -> str:
    flavours = [flavour] if flavour else ["", FIXED]
    routines = [routine for each in flavours for routine in _definition_routines(shared, each)]
    return _internal_file(shared, routines, called_files(shared, flavour))
