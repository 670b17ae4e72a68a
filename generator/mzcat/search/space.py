"""The variables of a call as integer cells, and a search over their values.

An integer variable is one cell. A set variable has a 0/1 cell for each member that it may hold.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from mzcat.formula.budget import spend
from mzcat.formula.spans import between, span
from mzcat.model.entry import Entry
from mzcat.model.facts import Cell
from mzcat.model.instance import Domain, Instance, Values, cells, interval, map_items
from mzcat.search.partial import may_hold
from mzcat.semantics.evaluator import evaluator, prepare

Box = tuple[Domain, ...]  # the values left for each cell
Point = tuple[int, ...]
_FEW = 16  # so few points are quicker to try than to reason about


def narrowed(box: Box, cell: int, values: Domain) -> Box:
    return (*box[:cell], values, *box[cell + 1 :])


def _is_few(box: Box) -> bool:
    return bool(math.prod(min(values.count, _FEW + 1) for values in box) <= _FEW)


def _parts(values: Domain) -> list[Domain]:
    """An unbounded piece stays whole, and comes last."""
    if len(values.pieces) > 1:
        parts = [interval(*piece) for piece in values.pieces]
        return sorted(parts, key=lambda part: part.count == math.inf)
    if values.count in (1, math.inf):
        return [values]
    ((low, high),) = values.pieces
    if values.count <= 6:
        return [interval(value, value) for value in values.members]
    middle = (low + high) // 2
    return [interval(low, middle), interval(middle + 1, high)]


@dataclass(frozen=True)
class _Slot:
    """Where a variable's cells are."""

    first: int
    members: Sequence[Any] | None


class Space:
    """With a `universe`, variables that were given a value get cells too, so that they can be
    relaxed, and each set variable may hold all of its members."""

    def __init__(
        self, entry: Entry, instance: Instance, universe: Sequence[int] | None = None
    ) -> None:
        self.entry = entry
        self._judge = evaluator(entry)
        domains: dict[Cell, Domain] = {}

        def slot(name: str, item: Any) -> Any:
            if universe is None and not isinstance(item, Domain):
                return item
            first, own = len(domains), cells(name, item, universe)
            domains.update(own)
            return _Slot(first, None if Cell(name) in own else [cell.member for cell in own])

        self._template = instance.with_variables(slot)
        self.cells, self.box = list(domains), tuple(domains.values())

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
        values = self._filled([d.pieces[0][0] for d in box], [d.pieces[-1][1] for d in box])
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
        return filter(self.holds, product(*(values.members for values in leaf)))

    def _order(self, box: Box) -> list[int]:
        """The smallest domains first, but a determined variable last."""

        def rank(cell: int) -> tuple[bool, Any, Any]:
            sizes = [high - low + 1 for low, high in box[cell].pieces]
            determined = self.cells[cell].variable == self.entry.function
            return determined, sum(sizes), sum(size for size in sizes if size < math.inf)

        return sorted(range(len(box)), key=rank)

    def solutions(self, box: Box) -> Iterator[Point]:
        """Of a bounded box."""
        for leaf in self.leaves(box):
            yield from self.solutions_in(leaf)
