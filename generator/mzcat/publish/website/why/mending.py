"""Where the fault of a failing call lies, found by changing the call."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass
from itertools import islice
from typing import Any

from mzcat.errors import MzcatError
from mzcat.formula.budget import Budget
from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry
from mzcat.model.instance import Values, items_of
from mzcat.semantics.evaluator import evaluator, prepare
from mzcat.semantics.trace import Item

_MOST_TRIES, _MOST_STEPS = 300, 200_000


@dataclass(frozen=True)
class Mend:
    """With this one value changed, the call holds."""

    item: Item
    old: Any
    new: Any


def _verdict(entry: Entry, values: Values) -> str:
    try:
        with Budget(_MOST_STEPS, "a changed call"):
            return evaluator(entry).verdict(values)
    except MzcatError:
        return "refused"


def _items(value: Any, indices: tuple[int, ...] = ()) -> Iterator[tuple[tuple[int, ...], Any]]:
    if not isinstance(value, list):
        yield indices, value
        return
    for index, item in enumerate(value, 1):
        yield from _items(item, (*indices, index))


def _changed(values: Values, place: int, indices: tuple[int, ...], new: Any) -> Values:
    changed = [deepcopy(value) if at == place else value for at, value in enumerate(values)]
    *path, last = place, *(index - 1 for index in indices)
    holder = changed
    for step in path:
        holder = holder[step]
    holder[last] = new
    return changed


def _others(argument: Argument, old: Any, around: Any, numbers: set[int]) -> list[Any]:
    """The values to try, nearest first."""
    if argument.type.base == "set":
        members = {member for each in items_of(around) for member in each} | numbers
        return [old ^ {member} for member in sorted(members)[:8]]
    if argument.type.base != "int":
        return []
    used = set(items_of(around))
    near = {*used, *range(old - 2, old + 3)}
    if not argument.type.dims:
        near |= {*numbers, *range(13)}
    return sorted(near - {old}, key=lambda v: (v not in used, v < 0, abs(v - old), v))


def mends(entry: Entry, values: Values) -> list[Mend]:
    """At most one for each variable. A wrong result is the fault, whatever else could change."""
    names = [each.name for each in entry.arguments]
    if entry.function:
        place = names.index(entry.function)
        inputs = [arg for at, arg in enumerate(prepare(entry.arguments, values)) if at != place]
        try:
            result = evaluator(entry).result(inputs)
        except MzcatError:
            result = values[place]
        if _verdict(entry, _changed(values, place, (), result)) == "holds":
            return [Mend((entry.function, ()), values[place], result)]
    numbers = {item for value in values for item in items_of(value) if type(item) is int}
    variables = [
        (place, argument, indices, old)
        for place, argument in enumerate(entry.arguments)
        if argument.type.var
        for indices, old in _items(values[place])
    ]
    found = []
    for place, argument, indices, old in variables[:_MOST_TRIES]:
        others = _others(argument, old, values[place], numbers)
        for new in islice(others, max(_MOST_TRIES // len(variables), 2)):
            if _verdict(entry, _changed(values, place, indices, new)) == "holds":
                found.append(Mend((argument.name, indices), old, new))
                break
    determined = {n for c in entry.properties if c.kind == "determined" for n in c.arguments}
    return [each for each in found if each.item[0] in determined] or found


def culprits(entry: Entry, values: Values) -> set[Item]:
    """Items that fail by themselves, where a solution stays one when items are removed."""
    for claim in entry.properties:
        if claim.kind != "contractible" or claim.when:
            continue
        places = [at for at, each in enumerate(entry.arguments) if each.name in claim.arguments]
        if not any(entry.arguments[at].type.var for at in places):
            continue
        kept = list(range(len(values[places[0]])))
        for dropped in reversed(kept[:_MOST_TRIES]):
            rest = [row for row in kept if row != dropped]
            fewer = [[v[r] for r in rest] if at in places else v for at, v in enumerate(values)]
            if rest and _verdict(entry, fewer) in ("fails", "restricted"):
                kept = rest
        return {(name, (row + 1,)) for name in claim.arguments for row in kept}
    return set()
