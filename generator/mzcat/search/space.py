"""The variables of a call as integer cells, and a search over their values.

An integer variable is one cell. A set variable has a 0/1 cell for each member that it may hold.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, groupby, product
from typing import Any

from mzcat.formula.budget import spend
from mzcat.formula.spans import between, span
from mzcat.model.entry import Entry
from mzcat.model.instance import Domain, Instance, Values, map_items, named_items
from mzcat.search.partial import may_hold
from mzcat.semantics.evaluator import evaluator, prepare

Piece = tuple[Any, Any]  # from low to high; an end may be infinite
Pieces = tuple[Piece, ...]  # disjoint and in order
Box = tuple[Pieces, ...]  # the values left for each cell
Point = tuple[int, ...]
_FEW = 16  # so few points are quicker to try than to reason about


def pieces(members: Sequence[int]) -> Pieces:
    if isinstance(members, range):
        return ((members[0], members[-1]),)
    runs = groupby(enumerate(members), lambda pair: pair[1] - pair[0])
    return tuple((run[0][1], run[-1][1]) for run in (list(pairs) for _, pairs in runs))


def only(value: int) -> Pieces:
    return ((value, value),)


def count(values: Pieces) -> Any:
    return sum(high - low + 1 for low, high in values)


def each_value(values: Pieces) -> Iterable[int]:
    return chain.from_iterable(range(low, high + 1) for low, high in values)


def contains(values: Pieces, value: int) -> bool:
    return any(low <= value <= high for low, high in values)


def narrowed(box: Box, cell: int, values: Pieces) -> Box:
    return (*box[:cell], values, *box[cell + 1 :])


def _is_few(box: Box) -> bool:
    return math.prod(min(count(values), _FEW + 1) for values in box) <= _FEW


def _parts(values: Pieces) -> list[Pieces]:
    """An unbounded piece stays whole."""
    if len(values) > 1:
        bounded: list[Pieces] = [(piece,) for piece in values if count((piece,)) < math.inf]
        return bounded + [(piece,) for piece in values if (piece,) not in bounded]
    ((low, high),) = values
    if high - low < 6:
        return [only(value) for value in range(low, high + 1)]
    if high - low == math.inf:
        return [values]
    middle = (low + high) // 2
    return [((low, middle),), ((middle + 1, high),)]


@dataclass(frozen=True)
class Cell:
    variable: str
    member: int | None = None


@dataclass(frozen=True)
class _Slot:
    """Where a variable's cells are."""

    first: int
    members: Sequence[int] | None


class Space:
    """With a `universe`, variables that were given a value get cells too, so that they can be
    relaxed, and each set variable may hold all of its members."""

    def __init__(
        self, entry: Entry, instance: Instance, universe: Sequence[int] | None = None
    ) -> None:
        self.entry = entry
        self.cells: list[Cell] = []
        self._judge = evaluator(entry)
        self._domains: list[Pieces] = []
        self._template: Values = []
        for argument, value in zip(entry.arguments, instance.values, strict=True):
            slots = iter(
                [
                    self._slot(name, item, universe)
                    if argument.type.var and (universe is not None or isinstance(item, Domain))
                    else item
                    for name, item in named_items(argument.name, value)
                ]
            )
            self._template.append(map_items(value, partial(next, slots)))
        self.box: Box = tuple(self._domains)

    def _slot(self, name: str, item: Any, universe: Sequence[int] | None) -> _Slot:
        first = len(self.cells)
        if isinstance(item, int) or (isinstance(item, Domain) and not item.of_sets):
            self.cells.append(Cell(name))
            self._domains.append(only(item) if isinstance(item, int) else pieces(item.members))
            return _Slot(first, None)
        must, may = ((), item.members) if isinstance(item, Domain) else (item, item)
        members = may if universe is None else universe
        self.cells += [Cell(name, member) for member in members]
        self._domains += [((int(member in must), int(member in may)),) for member in members]
        return _Slot(first, members)

    def _filled(self, lows: Sequence[Any], highs: Sequence[Any]) -> Values:
        def held(slot: _Slot, flags: Sequence[int]) -> frozenset[int]:
            return frozenset(m for k, m in enumerate(slot.members or (), slot.first) if flags[k])

        def item(slot: Any) -> Any:
            if type(slot) is not _Slot:
                return slot
            if slot.members is None:
                return span(lows[slot.first], highs[slot.first])
            return between(held(slot, lows), held(slot, highs))

        spend(40 + 3 * len(lows))
        filled: Values = map_items(self._template, item)
        return filled

    def values(self, point: Point) -> Values:
        return self._filled(point, point)

    def holds(self, point: Point) -> bool:
        return self._judge.holds(self.values(point))

    def may_hold(self, box: Box) -> bool:
        values = self._filled([each[0][0] for each in box], [each[-1][1] for each in box])
        return bool(may_hold(self.entry, prepare(self.entry.arguments, values)))

    def leaves(self, box: Box, most: float = math.inf) -> Iterator[Box]:
        """Parts of the box that hold all its solutions. Each is small, or cannot be split.

        With `most`, the search gives up after looking at so many boxes.
        """
        order = self._order(box)
        pending = [(box, order[0] if order else 0)]
        while pending and (most := most - 1) >= 0:
            box, last = pending.pop()
            if _is_few(box):
                yield box
            elif not self.may_hold(box):
                # What just failed is split first from now on, ahead of cells that do not matter.
                order.insert(0, order.pop(order.index(last)))
            else:
                for cell in order:
                    if len(parts := _parts(box[cell])) > 1:
                        pending += [(narrowed(box, cell, part), cell) for part in reversed(parts)]
                        break
                else:
                    yield box

    def solutions_in(self, leaf: Box) -> Iterator[Point]:
        return filter(self.holds, product(*map(each_value, leaf)))

    def _order(self, box: Box) -> list[int]:
        """The smallest domains first, but a determined variable last."""

        def rank(cell: int) -> tuple[bool, Any, Any]:
            bounded = tuple(piece for piece in box[cell] if count((piece,)) < math.inf)
            determined = self.cells[cell].variable == self.entry.function
            return determined, count(box[cell]), count(bounded)

        return sorted(range(len(box)), key=rank)

    def solutions(self, box: Box) -> Iterator[Point]:
        """Of a bounded box."""
        for leaf in self.leaves(box):
            yield from self.solutions_in(leaf)
