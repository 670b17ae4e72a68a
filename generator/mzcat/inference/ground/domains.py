"""The domains of one call as bits, so that a premise is the set of values that it needs gone."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from mzcat.errors import LimitError
from mzcat.model.clauses import GroundLiteral
from mzcat.model.instance import Domain, Instance
from mzcat.semantics.evaluator import prepare

MAX_VALUES = 2000  # in all domains together
Event = tuple[GroundLiteral, int]  # a literal, and the values that it removes


@dataclass(frozen=True, eq=False)
class IntVariable:
    name: str
    members: Sequence[int]
    offset: int

    @property
    def field(self) -> int:
        return self._between(0, len(self.members))

    def _between(self, first: int, stop: int) -> int:
        return ((1 << stop) - (1 << first)) << self.offset

    def event(self, op: str, value: int) -> Event:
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
        self._lowest = self._guards = self._values = 0
        values = instance.with_variables(self._variable)
        names = [argument.name for argument in instance.arguments]
        self.arguments = dict(zip(names, prepare(instance.arguments, values), strict=True))

    def _variable(self, name: str, item: Any) -> IntVariable | SetVariable:
        if isinstance(item, frozenset):
            return SetVariable(name, sorted(item), {})
        if isinstance(item, Domain) and item.of_sets:
            return SetVariable(
                name, item.members, {v: self.add(name, (0, 1)) for v in item.members}
            )
        return self.add(name, item.members if isinstance(item, Domain) else (item,))

    def add(self, name: str, members: Sequence[int]) -> IntVariable:
        self._values += len(members)
        if self._values > MAX_VALUES:
            raise LimitError(f"rules are grounded on domains of at most {MAX_VALUES} values in all")
        variable = IntVariable(name, members, self._next)
        self._lowest |= 1 << self._next
        self._guards |= 1 << (self._next + len(members))
        self._next += len(members) + 1
        return variable

    def empties_a_domain(self, removed: int) -> bool:
        # Adding 1 to a field carries into the bit above it only if the field is all ones.
        return bool((removed + self._lowest) & self._guards)
