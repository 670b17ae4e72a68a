"""The variables of a call as integer cells, and a search over their values.

An integer variable is one cell. A set variable has a 0/1 cell for each member that it may hold.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, product
from typing import TYPE_CHECKING, Any

from mzcat.formula.budget import spend
from mzcat.formula.spans import span
from mzcat.model.entry import Entry
from mzcat.model.facts import Cell
from mzcat.model.instance import Domain, Instance, Piece, Values, cells, map_items
from mzcat.semantics.evaluator import evaluator, prepare

if TYPE_CHECKING:
    from mzcat.backends.smt.solver import Exclusion, Solver

Box = tuple[Domain, ...]  # the values left for each cell
Point = tuple[int, ...]
_FEW = 16  # so many points are as quick to try as one is to ask for
_LEAF = 4_096  # a box of this size is not split
_SMALL = 1_000  # and a call of this size does without Z3


def narrowed(box: Box, cell: int, values: Domain) -> Box:
    return (*box[:cell], values, *box[cell + 1 :])


def _size(box: Box) -> int:
    return int(math.prod(values.count for values in box))


def _part(values: Domain, low: float, high: float) -> Domain:
    pieces = ((max(a, low), min(b, high)) for a, b in values.pieces)
    return Domain(pieces=((a, b) for a, b in pieces if a <= b))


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

    def _filled(self, point: Sequence[Any], as_set: Callable[[dict[int, Any]], Any]) -> Values:
        def item(slot: Any) -> Any:
            if type(slot) is not _Slot:
                return slot
            if slot.members is None:
                return point[slot.first]
            return as_set({m: point[k] for k, m in enumerate(slot.members, slot.first) if point[k]})

        filled: Values = map_items(self._template, item)
        return filled

    def values(self, point: Point) -> Values:
        return self._filled(point, frozenset)

    def holds(self, point: Point) -> bool:
        spend(40 + 3 * len(point))
        return self._judge.holds(self.values(point))

    def solver(self, bounds: Sequence[Piece]) -> "Solver":
        """For questions on the points whose cells lie within these bounds."""
        from mzcat.backends.smt.pigeonholes import with_pigeonholes
        from mzcat.backends.smt.solver import Solver
        from mzcat.backends.smt.terms import Flags, term
        from mzcat.backends.smt.translate import formula

        bases = ["int" if cell.member is None else "bool" for cell in self.cells]
        terms = [term(base, span(*ends)) for base, ends in zip(bases, bounds, strict=True)]
        args = prepare(self.entry.arguments, self._filled(terms, Flags))
        whole = with_pigeonholes(formula(self.entry, args), terms, self.box)
        return Solver(whole, terms, self.holds)

    @cached_property
    def _solver(self) -> "Solver":
        return self.solver([(values.pieces[0][0], values.pieces[-1][1]) for values in self.box])

    def _exclusions(self, box: Box) -> "list[Exclusion]":
        return [
            (cell, gap)
            for cell, values in enumerate(box)
            if values is not self.box[cell] or len(values.pieces) > 1
            for gap in values.gaps()
        ]

    def _tried(self, box: Box) -> Iterator[Point]:
        return filter(self.holds, product(*(values.members for values in box)))

    def solution(self, box: Box) -> Point | None:
        """In a part of the call's own box."""
        if _size(box) <= _FEW:
            return next(self._tried(box), None)
        answer = self._solver.solve(self._exclusions(box))
        return answer if isinstance(answer, tuple) else None

    def _leaf(self, box: Box, most: int) -> Iterator[Point]:
        """Asks for so many solutions at most, and then tries the other points."""
        asked = set[Point]()
        for point in islice(self._solver.use_up(self._exclusions(box)), most) if most else ():
            asked.add(point)
            yield point
        if len(asked) == most:
            yield from (point for point in self._tried(box) if point not in asked)

    def solutions(self) -> Iterator[Point]:
        """Splits the box round one solution after another, so an empty part costs one question.

        While solutions are dense, it is quicker to try each point of a leaf than to ask for them.
        """
        # A determined variable is split first: with it fixed, solutions can be dense.
        result = self.entry.function
        order = sorted(range(len(self.box)), key=lambda cell: self.cells[cell].variable != result)
        pending: list[tuple[Box, Point | None]] = [(self.box, None)]
        dense = _size(self.box) <= _SMALL
        while pending:
            box, point = pending.pop()
            if (size := _size(box)) <= _LEAF:
                count, many = 0, size // _FEW + 1
                for each in self._leaf(box, 0 if dense else many):
                    count += 1
                    yield each
                dense = count >= many
            elif point := point or self.solution(box):
                cell = next(cell for cell in order if box[cell].count > 1)
                values, width = box[cell], max(_LEAF * box[cell].count // size, 1)
                low = point[cell] - (point[cell] - values.pieces[0][0]) % width
                high = low + width - 1
                for a, b in ((high + 1, math.inf), (low, high), (-math.inf, low - 1)):
                    if (part := _part(values, a, b)).count:
                        pending.append((narrowed(box, cell, part), point if a == low else None))
