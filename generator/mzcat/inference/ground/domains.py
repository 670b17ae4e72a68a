"""The domains of one call as bits, so that a premise is the set of values that it needs gone."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from mzcat.errors import LimitError
from mzcat.model.clauses import GroundLiteral
from mzcat.model.instance import Domain, Instance
from mzcat.semantics.evaluator import prepare

MAX_VALUES, MAX_AUXILIARY_VALUES = 2000, 20_000  # in all domains together
Event = tuple[GroundLiteral, int]  # a literal, and the values that it removes


@dataclass(frozen=True, eq=False)
class IntVariable:
    name: str
    members: Sequence[int]
    offset: int
    _events: dict[tuple[str, int], Event] = field(default_factory=dict)

    @property
    def field(self) -> int:
        return self._between(0, len(self.members))

    def _between(self, first: int, stop: int) -> int:
        return ((1 << stop) - (1 << first)) << self.offset

    def event(self, op: str, value: int) -> Event:
        if (op, value) not in self._events:
            self._events[op, value] = self._event(op, value)
        return self._events[op, value]

    def _event(self, op: str, value: int) -> Event:
        below, above = bisect_left(self.members, value), bisect_right(self.members, value)
        size = len(self.members)
        first, stop = {
            "<": (below, size),
            "<=": (above, size),
            ">": (0, above),
            ">=": (0, below),
        }.get(op, (below, above))
        removed = self._between(first, stop)
        return GroundLiteral(self.name, op, value), self.field ^ removed if op == "=" else removed

    def events(self, allowed: Sequence[int]) -> list[Event]:
        """Literals that together leave just these values, which are in order."""
        if len(allowed) == len(self.members):
            return []
        if len(allowed) <= 1:
            return [self.event("=", allowed[0] if allowed else self.members[-1] + 1)]
        low, high, kept = allowed[0], allowed[-1], set(allowed)
        holes = [self.event("!=", v) for v in self.members if low < v < high and v not in kept]
        return [each for each in (self.event(">=", low), self.event("<=", high), *holes) if each[1]]


@dataclass(frozen=True, eq=False)
class SetVariable:
    name: str
    members: Sequence[int]  # all that it may hold
    open: dict[int, IntVariable]  # whether it holds each, unless the set is fixed


class Space:
    def __init__(self, instance: Instance) -> None:
        self._next = 0
        self._lowest = self._guards = 0
        self._room = {False: MAX_VALUES, True: MAX_AUXILIARY_VALUES}
        self._variables: list[IntVariable] = []
        self._open: list[tuple[Domain, IntVariable | SetVariable]] = []
        values = instance.with_variables(self._variable)
        names = [argument.name for argument in instance.arguments]
        self._auxiliary = self._next  # where the auxiliary variables begin
        self.arguments = dict(zip(names, prepare(instance.arguments, values), strict=True))

    def _variable(self, name: str, item: Any) -> IntVariable | SetVariable:
        if isinstance(item, frozenset):
            return SetVariable(name, sorted(item), {})
        if not isinstance(item, Domain):
            return self.add(name, (item,))
        members = item.members
        variable = (
            SetVariable(name, members, {v: self.add(name, (0, 1)) for v in members})
            if item.of_sets
            else self.add(name, members)
        )
        self._open.append((item, variable))
        return variable

    def add(self, name: str, members: Sequence[int], *, auxiliary: bool = False) -> IntVariable:
        self._room[auxiliary] -= len(members)
        if self._room[auxiliary] < 0:
            raise LimitError(
                f"rules are grounded on domains of at most {MAX_VALUES} values in all,"
                f" and {MAX_AUXILIARY_VALUES} more for the auxiliary variables"
            )
        variable = IntVariable(name, members, self._next)
        self._variables.append(variable)
        self._lowest |= 1 << self._next
        self._guards |= 1 << (self._next + len(members))
        self._next += len(members) + 1
        return variable

    def field_of(self, values: int) -> int:
        """All values of the variable that has these."""
        after = bisect_left(self._variables, values.bit_length(), key=lambda each: each.offset)
        return self._variables[after - 1].field

    def turn(self, values: int) -> tuple[bool, int]:
        """Sorts values of auxiliary variables first, in the order in which those were added."""
        return values.bit_length() <= self._auxiliary, values.bit_length()

    def assignments(self) -> tuple[int, dict[int, int]]:
        """A bit for each assignment, and for the place of each value those that do not take it."""
        rows = list(product(*(domain.values() for domain, _ in self._open)))
        lost: dict[int, int] = {}
        for column, (_, variable) in zip(zip(*rows, strict=True), self._open, strict=True):
            own = variable.open if isinstance(variable, SetVariable) else {None: variable}
            for member, cell in own.items():
                taken = column if member is None else [member in each for each in column]
                for place, value in enumerate(cell.members, cell.offset):
                    lost[place] = sum(1 << row for row, each in enumerate(taken) if each != value)
        return (1 << len(rows)) - 1, lost

    def empties_a_domain(self, removed: int) -> bool:
        # Adding 1 to a field carries into the bit above it only if the field is all ones.
        return bool((removed + self._lowest) & self._guards)
