"""Counts the solutions of an entry on one array of n variables in 0..n, as the catalogue does."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import product
from typing import Any

from mzcat.errors import BadDataError
from mzcat.formula.runtime import vector
from mzcat.formula.tree import Type
from mzcat.model.entry import Entry
from mzcat.semantics.evaluator import compile_in, evaluator

LENGTHS = (2, 3, 4, 5)
Items = tuple[int, ...]


@dataclass(frozen=True)
class CountingTable:
    array: str
    scalar: str | None  # the other argument, if there is one
    complete: bool  # false if the scalar was only tried in 0..n
    counts: dict[int, Counter[int]]  # by length, then by the scalar's value (0 without one)

    @property
    def scalar_values(self) -> list[int]:
        return sorted({value for column in self.counts.values() for value in column})


def _renamed(items: Items) -> Items:
    return tuple(map(items.index, items))


def _representative(entry: Entry, array: str) -> Callable[[Items], Items]:
    """Gives the same result for arrays that the declared symmetries turn into each other."""
    kinds = {c.kind for c in entry.symmetries if c.arguments == (array,) and c.when is None}

    def representative(items: Items) -> Items:
        if "permute" in kinds and "rename_values" in kinds:
            return tuple(sorted(map(items.count, items)))
        if "translate" in kinds:
            least = min(items)
            items = tuple(item - least for item in items)
        if "permute" in kinds:
            return tuple(sorted(items))
        if "rename_values" in kinds:
            return _renamed(items)
        return min(items, items[::-1]) if "reverse" in kinds else items

    return representative


class _Counting:
    def __init__(self, entry: Entry, array: str, use_symmetries: bool) -> None:
        self.entry, self.array, self.judge = entry, array, evaluator(entry)
        self.representative = _representative(entry, array) if use_symmetries else tuple
        self.array_restrictions = [
            compile_in(entry, each, "a restriction", [array])
            for each in entry.restrictions
            if each.free_names() == {array}
        ]
        self.verdicts: dict[tuple[Items, int], bool] = {}
        self.results: dict[Items, int] = {}

    def holds(self, key: Items, array: Any, value: int) -> bool:
        """A symmetry says nothing of a call that breaks a restriction, so those come first."""
        args = [array if each.name == self.array else value for each in self.entry.arguments]
        if not self.judge.restriction(*args):
            return False
        if (key, value) not in self.verdicts:
            self.verdicts[key, value] = self.judge.condition(self.judge.default(args))(*args)
        return self.verdicts[key, value]

    def allowed(self, length: int, value: int) -> bool:
        array = vector([0] * length)
        try:
            self.judge.require(
                [array if each.type.dims else value for each in self.entry.arguments]
            )
        except BadDataError:
            return False
        return True

    def solutions(self, items: Items, values: Iterable[int]) -> list[int]:
        """The values of the scalar that make a solution with these items."""
        array = vector(items)
        if not all(holds(array) for holds in self.array_restrictions):
            return []
        key = self.representative(items)
        if self.entry.function is None:
            return [value for value in values if self.holds(key, array, value)]
        if key not in self.results or not self.holds(key, array, self.results[key]):
            self.results[key] = self.judge.result([array])
        return [self.results[key]] if self.holds(key, array, self.results[key]) else []

    def count(self, length: int) -> Counter[int]:
        tried = range(length + 1) if len(self.entry.arguments) > 1 else [0]
        values = [value for value in tried if self.allowed(length, value)]
        arrays = product(range(length + 1), repeat=length) if values else ()
        return Counter(value for items in arrays for value in self.solutions(items, values))


def counting_table(
    entry: Entry, lengths: Iterable[int] = LENGTHS, *, use_symmetries: bool
) -> CountingTable | None:
    """None unless the arguments are one array of integer variables and at most one integer."""
    arrays = [each.name for each in entry.arguments if each.type == Type("int", True, 1)]
    scalars = [e.name for e in entry.arguments if e.type.base == "int" and not e.type.dims]
    if len(arrays) != 1 or len(scalars) > 1 or len(entry.arguments) != 1 + len(scalars):
        return None
    counting = _Counting(entry, arrays[0], use_symmetries)
    counts = {length: counting.count(length) for length in lengths}
    if not any(counts.values()):
        return None
    complete = not scalars or entry.function is not None
    return CountingTable(arrays[0], scalars[0] if scalars else None, complete, counts)
