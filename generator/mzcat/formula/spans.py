"""Interval arithmetic: the primitives on values that are only partly known.

A known value is what the evaluator uses. An unknown integer is a `Span`, an unknown Boolean is the
span 0..1, and an unknown set is a `Between`. Each result covers all that its operands allow.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import reduce
from typing import Any

from mzcat.formula.runtime import Array, members, times, vector

_MAX_LOOP = 200  # a wider domain is split before a formula loops over it


class UndecidedError(Exception):
    """Nothing can be said until more is known."""


@dataclass(slots=True)
class Span:
    low: float  # an int, or infinite
    high: float


@dataclass(slots=True)
class Between:
    must: frozenset[int]
    may: frozenset[int]


MAYBE = Span(0, 1)
_ANY = Span(-math.inf, math.inf)


def is_known(value: Any) -> bool:
    kind = type(value)
    if kind is Array:
        return {Span, Between}.isdisjoint(map(type, value.values()))
    return kind is not Span and kind is not Between


def span(low: Any, high: Any) -> Any:
    return low if low == high else Span(low, high)


def between(must: frozenset[int], may: frozenset[int]) -> Any:
    return must if must == may else Between(must, may)


def ends(value: Any) -> tuple[Any, Any]:
    return (value.low, value.high) if type(value) is Span else (value, value)


def _bounds(value: Any) -> tuple[frozenset[int], frozenset[int]]:
    return (value.must, value.may) if type(value) is Between else (members(value),) * 2


def _all_ends(values: Iterable[Any]) -> tuple[list[Any], list[Any]]:
    pairs = list(map(ends, values))
    return [low for low, _ in pairs], [high for _, high in pairs]


def either(values: list[Any]) -> Any:
    """What covers each of these values."""
    if isinstance(values[0], int | Span):
        lows, highs = _all_ends(values)
        return span(min(lows), max(highs))
    musts, mays = zip(*map(_bounds, values), strict=True)
    return between(frozenset.intersection(*musts), frozenset.union(*mays))


def _truth(surely: bool, possibly: bool) -> Any:
    return True if surely else MAYBE if possibly else False


def negation(value: Any) -> Any:
    return value if type(value) is Span else not value


def at_most(left: Any, right: Any, gap: int = 0) -> Any:
    (a, b), (c, d) = ends(left), ends(right)
    return _truth(b + gap <= c, a + gap <= d)


def equal(left: Any, right: Any) -> Any:
    if Between in (type(left), type(right)):
        return _truth(False, bool(subset(left, right) and subset(right, left)))
    (a, b), (c, d) = ends(left), ends(right)
    return _truth(False, a <= d and c <= b)


def unequal(left: Any, right: Any) -> Any:
    return negation(equal(left, right))


def add(left: Any, right: Any) -> Any:
    (a, b), (c, d) = ends(left), ends(right)
    return span(a + c, b + d)


def subtract(left: Any, right: Any) -> Any:
    return add(left, minus(right))


def minus(value: Any) -> Any:
    low, high = ends(value)
    return span(-high, -low)


def multiply(left: Any, right: Any) -> Any:
    corners = [
        0 if not a or not b else a * b if float in (type(a), type(b)) else times(a, b)
        for a in ends(left)
        for b in ends(right)
    ]
    return span(min(corners), max(corners))


def prod(array: Array) -> Any:
    return reduce(multiply, array.values(), 1)


def divide(left: Any, right: Any) -> Any:
    if type(right) is Span:
        most = ends(absolute(left))[1]
        return span(0 if ends(left)[0] >= 0 <= right.low else -most, most)
    ends_ = [end * right if type(end) is float else end // right for end in ends(left)]
    return span(min(ends_), max(ends_))


def modulo(left: Any, right: Any) -> Any:
    if type(right) is not Span and type(quotient := divide(left, right)) is not Span:
        return add(left, -quotient * right)
    low, high = ends(right)
    return span(min(low + 1, 0), max(high - 1, 0))


def absolute(value: Any) -> Any:
    low, high = ends(value)
    return span(max(low, -high, 0), max(high, -low))


def nonzero(value: Span) -> Any:
    return span(value.low or 1, value.high or 1)


def power(base: Any, exponent: int) -> Any:
    factor = base if exponent % 2 else absolute(base)
    return reduce(multiply, [factor] * exponent, 1) if 0 <= exponent <= 64 else _ANY


def member(value: Any, whole: Any) -> Any:
    low, high = ends(value)
    if isinstance(whole, range):
        inside = whole.start <= low and high < whole.stop
        return _truth(inside, max(low, whole.start) <= min(high, whole.stop - 1))
    must, may = _bounds(whole)
    surely = sum(low <= each <= high for each in must) == high - low + 1
    return _truth(surely, any(low <= each <= high for each in may))


def subset(part: Any, whole: Any) -> Any:
    (must, may), (least, most) = _bounds(part), _bounds(whole)
    return _truth(may <= least, must <= most)


def card(values: Between) -> Any:
    return span(len(values.must), len(values.may))


def union(left: Any, right: Any) -> Any:
    return between(*map(frozenset.union, _bounds(left), _bounds(right)))


def common(left: Any, right: Any) -> Any:
    return between(*map(frozenset.intersection, _bounds(left), _bounds(right)))


def diff(left: Any, right: Any) -> Any:
    (must, may), (least, most) = _bounds(left), _bounds(right)
    return between(must - most, may - least)


def first_true(conditions: Array) -> Any:
    possible = [place for place, value in conditions.items() if value]
    sure = [place for place in possible if is_known(conditions[place])]
    return sure[0] if sure else Span(possible[0], len(conditions) + 1)


def _items(*args: Any) -> list[Any]:
    return list(args[0].values() if type(args[0]) is Array else args)


def monotone(function: Callable[[list[Any]], Any]) -> Callable[..., Any]:
    return lambda *args: span(*map(function, _all_ends(_items(*args))))


def sort(array: Array) -> Array:
    lows, highs = _all_ends(array.values())
    return vector(map(span, sorted(lows), sorted(highs)))


def between_extremes(function: Callable[..., Array]) -> Callable[..., Array]:
    """For a function whose results each move just one way as the items of its lists grow."""

    def extreme(side: int, args: Iterable[Any]) -> Iterable[Any]:
        return function(
            *(vector(_all_ends(a.values())[side]) if type(a) is Array else a for a in args)
        ).values()

    return lambda *args: vector(
        span(*sorted(pair)) for pair in zip(extreme(0, args), extreme(1, args), strict=True)
    )


def dom(value: Any) -> range:
    low, high = ends(either(_items(value)))
    if high - low > _MAX_LOOP:
        raise UndecidedError
    return range(low, high + 1)


def ub(value: Any) -> Any:
    if isinstance(_items(value)[0], int | Span):
        return dom(value)[-1]
    return _bounds(either(_items(value)))[1]


RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "=": equal,
    "!=": unequal,
    "<": lambda left, right: at_most(left, right, 1),
    "<=": at_most,
    ">": lambda left, right: at_most(right, left, 1),
    ">=": lambda left, right: at_most(right, left),
}


def compare(left: Any, relop: str, right: Any) -> Any:
    return RELATIONS[relop](left, right)
