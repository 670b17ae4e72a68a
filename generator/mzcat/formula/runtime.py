"""The primitives of the formula language in Python. `mzcat_support.mzn` is their MiniZinc twin."""

import math
import operator
from collections.abc import Callable, Collection, Iterable, Sequence
from contextvars import ContextVar
from functools import reduce
from itertools import islice, product
from typing import Any

from mzcat.errors import LimitError, PartialError
from mzcat.formula.budget import spend

MAX_BITS = 4096  # of a product or a power
MAX_ITEMS = 2_000_000  # of an array or a set that a formula builds
MAX_VALUES = 100_000  # the most values that a formulation may loop over
RELATIONS: dict[str, Callable[[int, int], bool]] = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
NOTHING = {"int": 0, "bool": False, "set": frozenset[int]()}  # what is found in an empty array
IntSet = Collection[int]  # a frozenset, or a range


class Array(dict[Any, Any]):
    """Items by index, in row order. As a dict it refuses a bad index, where a list would wrap."""

    __slots__ = ("packed", "ranges")
    ranges: Sequence[range]
    packed: Any  # the same for NumPy, once a long loop has needed it


def held(items: Iterable[Any]) -> list[Any]:
    kept = list(islice(items, MAX_ITEMS + 1))
    _allocate(len(kept))
    return kept


def _allocate(items: int) -> None:
    if items > MAX_ITEMS:
        raise LimitError(f"the formula builds more than {MAX_ITEMS:,} items, which is the limit")
    spend(items)


def empty(*ranges: range) -> Array:
    array = Array()
    array.ranges = ranges
    _allocate(math.prod(map(len, ranges)))
    return array


def vector(items: Iterable[Any]) -> Array:
    array = Array(enumerate(held(items), 1))
    array.ranges = (range(1, len(array) + 1),)
    return array


def shaped(items: Iterable[Any], *ranges: range) -> Array:
    array = empty(*ranges)
    array.update(zip(ranges[0] if len(ranges) == 1 else product(*ranges), items, strict=True))
    return array


def matrix(rows: Sequence[Sequence[Any]]) -> Array:
    ranges = range(1, len(rows) + 1), range(1, len(rows[0]) + 1 if rows else 1)
    return shaped((item for row in rows for item in row), *ranges)


def at(array: Array, base: str, clamped: tuple[bool, ...], *indices: int) -> Any:
    if not all(array.ranges):
        return NOTHING[base]
    key = tuple(
        min(max(index, span.start), span.stop - 1) if clamp else index
        for index, span, clamp in zip(indices, array.ranges, clamped, strict=True)
    )
    return array[key if len(key) > 1 else key[0]]


def length(array: Array) -> int:
    return len(array.ranges[0])


def row(array: Array, index: int) -> Array:
    array.ranges[0].index(index)
    return vector(array[index, other] for other in array.ranges[1])


def column(array: Array, index: int) -> Array:
    array.ranges[1].index(index)
    return vector(array[other, index] for other in array.ranges[0])


def bounded(name: str, value: int, within: range) -> int:
    if value not in within:
        raise PartialError(f"`{name}` is {value}, outside {within.start}..{within.stop - 1}")
    return value


def compare(left: int, relop: str, right: int) -> bool:
    return RELATIONS[relop](left, right)


def first_true(conditions: Iterable[bool]) -> int:
    truths = held(conditions)
    if sum(truths) > 1:
        raise PartialError("two letters of the automaton hold at once")
    return [*truths, True].index(True) + 1


def listed(array: Array) -> Iterable[Any]:
    spend(len(array))
    return array.values()


def times(left: int, right: int) -> int:
    result = left * right
    if result.bit_length() > MAX_BITS:
        raise LimitError(f"a product has more than {MAX_BITS} bits")
    return result


def prod(factors: Iterable[int]) -> int:
    return reduce(times, factors, 1)


def power(base: int, exponent: int) -> int:
    if not 0 <= exponent <= 64:
        raise PartialError(f"the exponent {exponent} is outside 0..64")
    return prod([base] * exponent)


def log2up(number: int) -> int:
    return max(number - 1, 0).bit_length()


# Tests set this, to give a variable of each value a wider domain than the value alone.
DOMAIN_OF: ContextVar[Callable[[Any], Iterable[Any]] | None] = ContextVar("domain", default=None)


def possible(values: Iterable[Any]) -> Iterable[Any]:
    """All that variables with these values may take."""
    domain_of = DOMAIN_OF.get()
    return values if domain_of is None else [v for value in values for v in domain_of(value)]


def lb(values: Iterable[int]) -> int:
    return min(values, default=0)


def ub(values: Iterable[int]) -> int:
    return max(values, default=0)


def width(values: Iterable[int]) -> int:
    items = held(values)
    return ub(items) - lb(items) + 1


def union(sets: Iterable[IntSet]) -> IntSet:
    return frozenset[int]().union(*map(members, sets))


def members(values: IntSet) -> frozenset[int]:
    return frozenset(ascending(values))


def ascending(values: IntSet) -> Iterable[int]:
    if len(values) > MAX_VALUES:
        raise LimitError(f"the formula loops over {len(values)} values; the limit is {MAX_VALUES}")
    spend(len(values))
    return values if isinstance(values, range) else sorted(values)


def subset(part: IntSet, whole: IntSet) -> bool:
    return len(part) <= len(whole) and all(value in whole for value in ascending(part))


def same_set(first: IntSet, second: IntSet) -> bool:
    return len(first) == len(second) and subset(first, second)


def other_set(first: IntSet, second: IntSet) -> bool:
    return not same_set(first, second)


def of_members(operation: Callable[..., IntSet]) -> Callable[[IntSet, IntSet], IntSet]:
    return lambda first, second: operation(members(first), members(second))


def dom(values: Iterable[int]) -> IntSet:
    return frozenset(held(values))


def joined(first: Array, last: Array) -> Array:
    return vector([*first.values(), *last.values()])


def reverse(items: Iterable[Any]) -> Array:
    return vector(held(items)[::-1])


def sort(items: Iterable[int]) -> Array:
    return vector(sorted(held(items)))
