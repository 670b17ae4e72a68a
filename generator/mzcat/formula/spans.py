"""Interval arithmetic: the primitives on integers and Booleans that are only partly known.

A known value is what the evaluator uses. An unknown integer is a `Span`, and an unknown Boolean is
the span 0..1. Each result covers all that its operands allow.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import reduce
from typing import Any

from mzcat.formula.runtime import Array, times, vector


class UndecidedError(Exception):
    """Nothing can be said until more is known."""


@dataclass(slots=True)
class Span:
    low: int
    high: int


MAYBE = Span(0, 1)


def is_known(value: Any) -> bool:
    if type(value) is Array:
        return not any(isinstance(item, Span) for item in value.values())
    return not isinstance(value, Span)


def span(low: Any, high: Any) -> Any:
    return low if low == high else Span(low, high)


def ends(value: Any) -> tuple[Any, Any]:
    return (value.low, value.high) if isinstance(value, Span) else (value, value)


def _all_ends(values: Iterable[Any]) -> tuple[list[Any], list[Any]]:
    pairs = list(map(ends, values))
    return [low for low, _ in pairs], [high for _, high in pairs]


def _truth(surely: bool, possibly: bool) -> Any:
    return True if surely else MAYBE if possibly else False


def at_most(left: Any, right: Any, gap: int = 0) -> Any:
    (a, b), (c, d) = ends(left), ends(right)
    return _truth(b + gap <= c, a + gap <= d)


def equal(left: Any, right: Any) -> Any:
    (a, b), (c, d) = ends(left), ends(right)
    return _truth(False, a <= d and c <= b)


def unequal(left: Any, right: Any) -> Any:
    return MAYBE if equal(left, right) else True


def add(left: Any, right: Any) -> Any:
    (a, b), (c, d) = ends(left), ends(right)
    return span(a + c, b + d)


def subtract(left: Any, right: Any) -> Any:
    return add(left, minus(right))


def minus(value: Any) -> Any:
    low, high = ends(value)
    return span(-high, -low)


def multiply(left: Any, right: Any) -> Any:
    corners = [times(a, b) for a in ends(left) for b in ends(right)]
    return span(min(corners), max(corners))


def prod(array: Array) -> Any:
    return reduce(multiply, array.values(), 1)


def divide(left: Any, right: Any) -> Any:
    if isinstance(right, Span):
        most = ends(absolute(left))[1]
        return span(0 if ends(left)[0] >= 0 <= right.low else -most, most)
    return span(*sorted(end // right for end in ends(left)))


def modulo(left: Any, right: Any) -> Any:
    if is_known(right) and is_known(quotient := divide(left, right)):
        return add(left, -quotient * right)
    low, high = ends(right)
    return span(min(low + 1, 0), max(high - 1, 0))


def absolute(value: Any) -> Any:
    low, high = ends(value)
    return span(max(low, -high, 0), max(high, -low))


def nonzero(value: Span) -> Any:
    return span(value.low or 1, value.high or 1)


def power(base: Any, exponent: int) -> Any:
    if not 0 <= exponent <= 64:
        raise UndecidedError
    return reduce(multiply, [base if exponent % 2 else absolute(base)] * exponent, 1)


def first_true(conditions: Array) -> Any:
    possible = [place for place, value in conditions.items() if value]
    sure = [place for place in possible if is_known(conditions[place])]
    return sure[0] if sure else Span(possible[0], len(conditions) + 1)


def operands(*args: Any) -> list[Any]:
    """Of an aggregate, which takes them as they are or in one array."""
    return list(args[0].values() if type(args[0]) is Array else args)


def monotone(function: Callable[[list[Any]], Any]) -> Callable[..., Any]:
    return lambda *args: span(*map(function, _all_ends(operands(*args))))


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


def dom(*args: Any) -> range:
    lows, highs = _all_ends(operands(*args))
    return range(min(lows), max(highs) + 1)


def lb(value: Any) -> int:
    return dom(value).start


def ub(value: Any) -> int:
    return dom(value).stop - 1


def width(value: Any) -> int:
    return ub(value) - lb(value) + 1


RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "=": equal,
    "!=": unequal,
    "<": lambda left, right: at_most(left, right, 1),
    "<=": at_most,
    ">": lambda left, right: at_most(right, left, 1),
    ">=": lambda left, right: at_most(right, left),
}
