"""Finds a minimal set of domain facts under which a call has no solution.

The facts are each variable's bounds and holes. They are dropped one at a time, and one stays if a
solution appears without it. That solution also shows that it is needed in the end, since dropping
more only adds solutions.
"""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from operator import contains
from random import Random

from mzcat.errors import BadDataError, LimitError, PartialError
from mzcat.formula.budget import Budget
from mzcat.model.facts import Fact, exclusion
from mzcat.model.instance import Domain, Piece, Values, interval
from mzcat.search.space import Box, Point, Space, narrowed
from mzcat.semantics.evaluator import evaluator, prepare

_GUESSES = 30  # at the whole box, before searching it
_GUESSES_BEYOND = 6  # at each unbounded part that cannot be ruled out
_DIVES = 3  # so many of those parts also get a short search, far beyond the window
_DIVE_BOXES = 40


@dataclass(frozen=True)
class Reason:
    facts: tuple[Fact, ...]
    minimal: bool  # false if the search for a shorter reason ran out of steps
    # None if the facts suffice whatever the other integers are. Otherwise that was checked only
    # with all of them in this range.
    checked_within: range | None
    witnesses: tuple[Values, ...]  # for each needed fact, a solution that breaks it and no other


def _gaps(values: Domain, *, is_member: bool) -> list[Piece]:
    """What each fact about a cell excludes."""
    return [(flag, flag) for flag in (0, 1) if flag not in values] if is_member else values.gaps()


class Reasoner:
    """`window` holds all the domains. Beyond it, a variable's values are not told apart."""

    def __init__(self, space: Space, window: range) -> None:
        self._space, self._window = space, window
        self._random = Random(0)
        self._found: list[Point] = []
        self._inconclusive = False
        names = [cell.variable for cell in space.cells]
        function = space.entry.function
        self._result = None if function is None else names.index(function)

    def _cut(self, values: Domain) -> Domain:
        """The same values, with any unbounded piece starting where the window ends."""
        first, last = self._window[0], self._window[-1]
        zones = ((-math.inf, first - 1), (first, last), (last + 1, math.inf))
        parts = ((max(low, a), min(high, b)) for low, high in values.pieces for a, b in zones)
        return Domain(pieces=((low, high) for low, high in parts if low <= high))

    def _some_value(self, cell: int, values: Domain) -> int:
        random = self._random
        given = random.randint(*random.choice(self._space.box[cell].pieces))
        if random.random() < 0.6 and given in values:
            return given
        low, high = random.choice(values.pieces)
        distance = int(random.random() ** 3 * 3 * len(self._window))
        if low == -math.inf:
            return int(high - distance)
        return int(low + distance) if high == math.inf else random.randint(low, high)

    def _guesses(self, box: Box, tries: int) -> Iterator[Point]:
        space, entry = self._space, self._space.entry
        for _ in range(tries):
            point = [self._some_value(cell, values) for cell, values in enumerate(box)]
            if self._result is not None and box[self._result].count > 1:
                args = zip(entry.arguments, space.values(tuple(point)), strict=True)
                inputs = [value for argument, value in args if argument.name != entry.function]
                point[self._result] = evaluator(entry).result(prepare(entry.inputs, inputs))
            if all(map(contains, box, point)) and space.holds(tuple(point)):
                yield tuple(point)

    def _solutions(self, box: Box) -> Iterator[Point]:
        yield from (point for point in self._found if all(map(contains, box, point)))
        if not self._space.may_hold(box):
            return
        yield from self._guesses(box, min(_GUESSES, math.prod(min(v.count, 99) for v in box)))
        dives = _DIVES
        for leaf in self._space.leaves(box):
            if all(values.count < math.inf for values in leaf):
                yield from self._space.solutions_in(leaf)
            else:
                self._inconclusive = True
                yield from self._guesses(leaf, _GUESSES_BEYOND)
                if (dives := dives - 1) >= 0:
                    yield from self._dive(leaf)

    def _dive(self, leaf: Box) -> Iterator[Point]:
        far = len(self._window) * (len(self._window) + len(leaf))
        near = tuple(interval(max(a, -far), min(b, far)) for each in leaf for a, b in each.pieces)
        for part in self._space.leaves(near, _DIVE_BOXES):
            yield from self._space.solutions_in(part)

    def solution(self, box: Box) -> Point | None:
        self._inconclusive = False
        point = next(self._solutions(tuple(map(self._cut, box))), None)
        if point is not None and point not in self._found:
            self._found.append(point)
        return point

    def reason(self, box: Box, target: int | None, keep: Collection[str], steps: int) -> Reason:
        """Why `box` has no solution, given the value of the cell `target`.

        Facts about the variables in `keep` are the last to be dropped.
        """
        cells = self._space.cells
        candidates = [
            (cell, gap)
            for cell, values in enumerate(box)
            if cell != target
            for gap in _gaps(values, is_member=cells[cell].member is not None)
        ]
        candidates.sort(key=lambda each: cells[each[0]].variable in keep)
        kept, witnesses, minimal, proved = [], [], True, True
        for done, (cell, gap) in enumerate(candidates):
            # One hard fact may take several shares, but not all that the later ones need.
            budget = Budget(steps // min(len(candidates) - done, 4), "finding a reason")
            try:
                with budget:
                    witness = self.solution(narrowed(box, cell, interval(*gap)))
                needed = witness is not None
                witnesses += [] if witness is None else [self._space.values(witness)]
            except (LimitError, BadDataError, PartialError):
                needed, minimal = True, False
            steps -= budget.steps - max(budget.left, 0)
            if needed:
                kept.append((cell, gap))
            else:
                box = narrowed(box, cell, box[cell].filled(gap))
                proved = proved and not self._inconclusive
        facts = [exclusion(cells[cell], *gap) for cell, gap in sorted(kept)]
        within = None if proved else self._window
        return Reason(_with_equalities(facts), minimal, within, tuple(witnesses))


def _with_equalities(facts: list[Fact]) -> tuple[Fact, ...]:
    merged: list[Fact] = []
    for fact in facts:
        if fact.op == "<=" and merged and merged[-1] == Fact(fact.var, ">=", fact.value):
            merged[-1] = Fact(fact.var, "=", fact.value)
        else:
            merged.append(fact)
    return tuple(merged)
