"""Finds the values in no solution, and for each a minimal set of domain facts that rules it out.

The facts are each variable's bounds and holes. Z3 names some that suffice. Those are dropped one at
a time, and one stays if a solution appears without it. That solution also shows that it is needed
in the end, since dropping more only adds solutions.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from operator import contains
from typing import TYPE_CHECKING

from mzcat.backends.smt.terms import HUGE
from mzcat.formula.budget import attempt, steps_left
from mzcat.model.facts import Fact, exclusion
from mzcat.model.instance import Values, interval
from mzcat.search.space import Box, Point, Space, narrowed

if TYPE_CHECKING:
    from mzcat.backends.smt.solver import Core, Exclusion, Solver

Choice = tuple[int, int]  # a cell, and a value for it
_HARD_STEPS = 100_000  # for a question on unbounded integers that Z3 may never settle
_HARD_TRIES = 2  # so many of those may fail


@dataclass(frozen=True)
class Reason:
    facts: tuple[Fact, ...]
    minimal: bool  # false if the search for a shorter reason ran out of steps
    # None if the facts suffice whatever the other integers are. Otherwise that was checked only
    # with all of them in this range.
    checked_within: range | None
    witnesses: tuple[Values, ...]  # for each needed fact, a solution that breaks it and no other


def _near(points: Sequence[Point], cell: int, value: int) -> Iterator[Point]:
    """The latest points with the value put into the cell, or swapped into it. Trying these spares
    most questions."""
    for point in points[:-21:-1]:
        changed = [*point[:cell], value, *point[cell + 1 :]]
        yield tuple(changed)
        if value in point and point[cell] != value:
            changed[point.index(value)] = point[cell]
            yield tuple(changed)


def unsupported(space: Space, first: Point) -> Iterator[Choice]:
    """`first` is a solution."""
    found, supported = [first], set(enumerate(first))
    for cell, values in enumerate(space.box):
        for value in (each for each in values.members if (cell, each) not in supported):
            box = narrowed(space.box, cell, interval(value, value))
            near = (p for p in _near(found[-3:], cell, value) if all(map(contains, box, p)))
            if point := next(filter(space.holds, near), None) or space.solution(box):
                found.append(point)
                supported.update(enumerate(point))
            else:
                yield cell, value


class Reasoner:
    """`window` holds all the domains. It stands in for the integers where they are too hard."""

    def __init__(self, space: Space, window: range) -> None:
        self._space, self._window = space, window
        self._solvers: dict[bool, Solver] = {}
        self._witnesses: dict[Exclusion, list[Point]] = defaultdict(list)
        self._hard_tries = _HARD_TRIES
        with attempt(steps_left() // 2):
            self._solver(unbounded=True)

    def _solver(self, unbounded: bool) -> "Solver":
        if unbounded not in self._solvers:
            ends = (-HUGE, HUGE) if unbounded else (self._window[0], self._window[-1])
            bounds = [ends if cell.member is None else (0, 1) for cell in self._space.cells]
            self._solvers[unbounded] = self._space.solver(bounds)
        return self._solvers[unbounded]

    def _ask(self, question: "list[Exclusion]", proved: bool) -> "tuple[Point | Core | None, bool]":
        """The answer, if the steps suffice, and whether a core is one for all integers."""
        wide = self._solvers.get(True) if proved and self._hard_tries else None
        if wide and not wide.is_hard:
            with attempt(steps_left() // 2):
                return wide.solve(question), True
        answer = None
        with attempt(steps_left() // 2):
            answer = self._solver(unbounded=False).solve(question)
        if wide and wide.is_hard and not isinstance(answer, tuple):
            with attempt(min(_HARD_STEPS, steps_left() // 2)):
                return wide.solve(question), True
            self._hard_tries -= 1
        return answer, False

    def _exclusions(self, box: Box, cell: int) -> "list[Exclusion]":
        if self._space.cells[cell].member is None:
            return [(cell, gap) for gap in box[cell].gaps()]
        return [(cell, (flag, flag)) for flag in (0, 1) if flag not in box[cell]]

    def _guess(self, fact: "Exclusion", rest: "list[Exclusion]", choice: Choice) -> Point | None:
        """A solution like one that showed the same fact to be needed in another reason."""
        flags = [k for k, cell in enumerate(self._space.cells) if cell.member is not None]
        with attempt(steps_left() // 2):
            for point in _near(self._witnesses[fact], *choice):
                allowed = not any(low <= point[k] <= high for k, (low, high) in rest)
                if allowed and all(point[k] in (0, 1) for k in flags) and self._space.holds(point):
                    return point
        return None

    def reason(self, box: Box, target: int | None, keep: Collection[str]) -> Reason:
        """Why `box` has no solution, given the value of the cell `target`.

        Facts about the variables in `keep` are the last to be dropped.
        """
        cells = self._space.cells
        given = [] if target is None else self._exclusions(box, target)
        doubtful = [f for k in range(len(box)) if k != target for f in self._exclusions(box, k)]
        doubtful.sort(key=lambda fact: cells[fact[0]].variable in keep)
        kept: list[Exclusion] = []
        witnesses, minimal, proved = [], True, True
        preferred = [fact for fact in doubtful if cells[fact[0]].variable in keep]
        for facts in (preferred, doubtful) if keep else (doubtful,):
            answer, everywhere = self._ask(given + facts, proved)
            if isinstance(answer, set) and everywhere:
                doubtful = [fact for fact in facts if fact in answer]
                break
        while doubtful:
            fact = doubtful.pop(0)
            rest = given + kept + doubtful
            guess = None
            if target is not None and proved:
                guess = self._guess(fact, rest, (target, box[target].members[0]))
            answer, everywhere = (guess, True) if guess else self._ask(rest, proved)
            if isinstance(answer, set):
                doubtful, proved = [each for each in doubtful if each in answer], everywhere
                continue
            kept.append(fact)
            minimal &= answer is not None
            if answer is not None:
                self._witnesses[fact].append(answer)
                witnesses.append(answer)
        facts_kept = _with_equalities([exclusion(cells[k], *gap) for k, gap in sorted(kept)])
        shown = tuple(map(self._space.values, witnesses))
        return Reason(facts_kept, minimal, None if proved else self._window, shown)


def _with_equalities(facts: list[Fact]) -> tuple[Fact, ...]:
    merged: list[Fact] = []
    for fact in facts:
        if fact.op == "<=" and merged and merged[-1] == Fact(fact.var, ">=", fact.value):
            merged[-1] = Fact(fact.var, "=", fact.value)
        else:
            merged.append(fact)
    return tuple(merged)
