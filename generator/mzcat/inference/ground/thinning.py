"""Picks few of the many ways in which a premise can hold, enough to decide every assignment.

The rules are run on all assignments of a small call at once, each a bit of an integer. A way is
kept when it is the reason for a step on one of them, as a clause-learning solver would keep it.
"""

from collections.abc import Sequence
from functools import cache

from mzcat.inference.ground.domains import Event, Space
from mzcat.inference.ground.ways import Listing, Ways

Firing = tuple[Ways, int]  # a premise, and the values that its conclusion removes; 0 if a conflict


@cache
def _places(bits: int) -> tuple[int, ...]:
    lowest = (bits & -bits).bit_length() - 1
    digits = f"{bits >> max(lowest, 0):b}"[::-1]
    return tuple(lowest + place for place, digit in enumerate(digits) if digit == "1")


class _Run:
    def __init__(self, space: Space, gone: int) -> None:
        self.alive, self.lost = space.assignments()
        self.lost.update(dict.fromkeys(_places(gone), self.alive))
        self.covers: dict[Ways, int] = {}

    def without(self, values: int) -> int:
        """The assignments that have lost all these values."""
        found = self.alive
        for place in _places(values):
            found &= self.lost.get(place, 0)
        return found

    def cover(self, ways: Ways) -> int:
        if ways not in self.covers:
            found = self.alive if ways.every else 0
            for part in ways.parts:
                found = found & self.cover(part) if ways.every else found | self.cover(part)
            for needed in () if ways.parts else ways.listing or ():
                found = self.without(needed)
            self.covers[ways] = found
        return self.covers[ways]

    def reason(self, ways: Ways, assignment: int) -> tuple[int, tuple[Event, ...]]:
        if not ways.parts:
            return next(iter((ways.listing or {}).items()))
        if not ways.every:
            return self.reason(
                next(p for p in ways.parts if self.covers[p] & assignment), assignment
            )
        needed, events = 0, tuple[Event, ...]()
        for part in ways.parts:
            more, further = self.reason(part, assignment)
            needed, events = needed | more, events + further
        return needed, events


def reasons(firings: Sequence[Firing], space: Space, gone: int) -> list[Listing]:
    """The ways that are kept of each premise."""
    run, found = _Run(space, gone), [Listing() for _ in firings]
    # An auxiliary variable lies after those that it is defined by, and so is narrowed after them.
    order = sorted(enumerate(firings), key=lambda pair: space.turn(pair[1][1]))
    moving = True
    while moving:
        moving = False
        run.covers.clear()
        for place, (ways, removed) in order:
            due = fresh = run.cover(ways) & run.alive & ~(run.without(removed) if removed else 0)
            while due:
                needed, events = run.reason(ways, due & -due)
                found[place][needed] = events
                due &= ~run.without(needed)
            if fresh:
                moving = True
                for value in _places(removed):
                    run.lost[value] = run.lost.get(value, 0) | fresh
                run.alive &= ~(run.without(space.field_of(removed)) if removed else fresh)
    _places.cache_clear()
    return found
