"""Gives each item of an auxiliary variable the values that its definition can take on a call."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Any

from mzcat.inference.derivation.auxiliary import Auxiliary, as_loops
from mzcat.inference.derivation.definitions import RANGE
from mzcat.inference.derivation.derive import Derivation
from mzcat.inference.ground.domains import IntVariable, Space
from mzcat.inference.ground.fixed import Env, Fixed
from mzcat.model.clauses import Clause, GroundLiteral

Item = tuple[str, tuple[int, ...]]  # an auxiliary variable, and indices


class _NeededError(Exception):
    """Another item must be worked out first. A long recurrence is too deep for recursion."""


class _Array(dict[Any, IntVariable]):
    def __init__(self, name: str, missing: Callable[[Item], IntVariable]) -> None:
        self._name, self._missing = name, missing

    def __missing__(self, key: Any) -> IntVariable:
        return self._missing((self._name, key if isinstance(key, tuple) else (key,)))


class Ranges:
    def __init__(
        self, derivation: Derivation, fixed: Fixed, space: Space, spend: Callable[[int], None]
    ) -> None:
        self._auxiliaries, self._fixed = derivation.auxiliaries, fixed
        self._space, self._spend = space, spend
        arrays = {
            name: _Array(name, self._missing)
            for name, each in self._auxiliaries.items()
            if each.indices
        }
        self.env = fixed.environment(
            {**space.arguments, **arrays}, lambda name: self._missing((name, ()))
        )
        self._keys: dict[str, dict[tuple[int, ...], Env]] = {}
        self._waiting: dict[Item, None] = {}
        self.items: dict[Item, IntVariable] = {}
        for name in self._auxiliaries:
            for key in self._settled(lambda: self._items_of(name)):  # noqa: B023
                self._settled(lambda: self.items.get((name, key)) or self._missing((name, key)))  # noqa: B023

    def _settled(self, read: Callable[[], Any]) -> Any:
        while True:
            try:
                if not self._waiting:
                    return read()
                self._spend(1)
                self._add(next(reversed(self._waiting)))
                self._waiting.popitem()
            except _NeededError as needed:
                self._waiting[needed.args[0]] = None

    def _items_of(self, name: str) -> dict[tuple[int, ...], Env]:
        if name not in self._keys:
            guard, loops = as_loops(self._auxiliaries[name].scope)
            env, found = Env({}, self.env.__getitem__), {}
            for wanted in self._fixed.bindings(loops, env) if self._fixed.value(guard, env) else ():
                self._spend(1)
                if wanted:
                    own = {each.name: env[each.name] for each in loops}
                    found[tuple(own.values())] = Env(own, self.env.__getitem__)
            self._keys[name] = found
        return self._keys[name]

    def _missing(self, item: Item) -> IntVariable:
        env = self._items_of(item[0])[item[1]]
        if item not in self._waiting:
            raise _NeededError(item)
        # It depends on itself, so only the range that it was declared with is known.
        within = self._auxiliaries[item[0]].within
        if within is None:  # it is part of a step that has one, which is to break the circle
            del self._waiting[item]
            raise _NeededError(item)
        return IntVariable("", self._fixed.value(within, env), 0)

    def _values(self, variable: Auxiliary, env: Env) -> Sequence[int]:
        fixed = self._fixed
        within = fixed.value(variable.within, env) if variable.within else None
        if not variable.cases:
            return within or ()
        values = set[int]()
        for guard, condition, value in variable.cases:
            if fixed.value(guard, env) and 1 in fixed.spread(fixed.spelt_out(condition), env):
                values |= fixed.spread(fixed.spelt_out(value), env)
        self._spend(len(values) + len(variable.cases))
        # Nothing is left only if a restriction is sure to fail, and then any value will do.
        return sorted(int(v) for v in values if within is None or v in within) or [0]

    def _add(self, item: Item) -> None:
        name, key = item
        values = self._values(self._auxiliaries[name], self._items_of(name)[key])
        label = f"{name}[{','.join(map(str, key))}]" if key else name
        variable = self.items[item] = self._space.add(label, values, auxiliary=True)
        if key:
            self.env[name][key if len(key) > 1 else key[0]] = variable
        else:
            self.env[name] = variable

    def clauses(self, used: set[str]) -> Iterator[Clause]:
        """The ranges of the items in use, and of all states, with the gaps in them."""
        for (name, _), variable in self.items.items():
            if variable.name not in used and self._auxiliaries[name].cases:
                continue
            rule, values = name + RANGE, variable.members

            def literal(op: str, value: int, subject: str = variable.name) -> GroundLiteral:
                return GroundLiteral(subject, op, value)

            if not values:
                yield Clause(rule, (), None)
                continue
            yield Clause(rule, (), literal(">=", values[0]))
            yield Clause(rule, (), literal("<=", values[-1]))
            for below, above in pairwise(values):
                if above - below == 2:
                    yield Clause(rule, (), literal("!=", below + 1))
                elif above - below > 1:
                    yield Clause(rule, (literal(">", below),), literal(">=", above))
                    yield Clause(rule, (literal("<", above),), literal("<=", below))
