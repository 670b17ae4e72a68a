"""The built-in operations on values that are only partly known.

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


def _at_most(left: Any, right: Any, gap: int = 0) -> Any:
    (a, b), (c, d) = ends(left), ends(right)
    return _truth(b + gap <= c, a + gap <= d)


def _equal(left: Any, right: Any) -> Any:
    if Between in (type(left), type(right)):
        return _truth(False, bool(_subset(left, right) and _subset(right, left)))
    (a, b), (c, d) = ends(left), ends(right)
    return _truth(False, a <= d and c <= b)


def _add(left: Any, right: Any) -> Any:
    (a, b), (c, d) = ends(left), ends(right)
    return span(a + c, b + d)


def _minus(value: Any) -> Any:
    low, high = ends(value)
    return span(-high, -low)


def _times(left: Any, right: Any) -> Any:
    corners = [
        0 if not a or not b else a * b if float in (type(a), type(b)) else times(a, b)
        for a in ends(left)
        for b in ends(right)
    ]
    return span(min(corners), max(corners))


def _divide(left: Any, right: Any) -> Any:
    if type(right) is Span:
        most = ends(_abs(left))[1]
        return span(0 if ends(left)[0] >= 0 <= right.low else -most, most)
    ends_ = [end * right if type(end) is float else end // right for end in ends(left)]
    return span(min(ends_), max(ends_))


def _modulo(left: Any, right: Any) -> Any:
    if type(right) is not Span and type(quotient := _divide(left, right)) is not Span:
        return _add(left, -quotient * right)
    low, high = ends(right)
    return span(min(low + 1, 0), max(high - 1, 0))


def _abs(value: Any) -> Any:
    low, high = ends(value)
    return span(max(low, -high, 0), max(high, -low))


def _power(base: Any, exponent: int) -> Any:
    factor = base if exponent % 2 else _abs(base)
    return reduce(_times, [factor] * exponent, 1) if 0 <= exponent <= 64 else _ANY


def _member(value: Any, whole: Any) -> Any:
    low, high = ends(value)
    if isinstance(whole, range):
        inside = whole.start <= low and high < whole.stop
        return _truth(inside, max(low, whole.start) <= min(high, whole.stop - 1))
    must, may = _bounds(whole)
    surely = sum(low <= each <= high for each in must) == high - low + 1
    return _truth(surely, any(low <= each <= high for each in may))


def _subset(part: Any, whole: Any) -> Any:
    (must, may), (least, most) = _bounds(part), _bounds(whole)
    return _truth(may <= least, must <= most)


def _difference(left: Any, right: Any) -> Any:
    (must, may), (least, most) = _bounds(left), _bounds(right)
    return between(must - most, may - least)


def _first_true(conditions: Array) -> Any:
    possible = [place for place, value in conditions.items() if value]
    sure = [place for place in possible if is_known(conditions[place])]
    return sure[0] if sure else Span(possible[0], len(conditions) + 1)


def _items(*args: Any) -> list[Any]:
    return list(args[0].values() if type(args[0]) is Array else args)


def _monotone(function: Callable[[list[Any]], Any]) -> Callable[..., Any]:
    return lambda *args: span(*map(function, _all_ends(_items(*args))))


def _sort(array: Array) -> Array:
    lows, highs = _all_ends(array.values())
    return vector(map(span, sorted(lows), sorted(highs)))


def _domain(value: Any) -> range:
    low, high = ends(either(_items(value)))
    if high - low > _MAX_LOOP:
        raise UndecidedError
    return range(low, high + 1)


def _upper_bound(value: Any) -> Any:
    if isinstance(_items(value)[0], int | Span):
        return _domain(value)[-1]
    return _bounds(either(_items(value)))[1]


OPERATIONS: dict[str, Callable[..., Any]] = {
    "=": _equal,
    "<->": _equal,
    "!=": lambda a, b: negation(_equal(a, b)),
    "xor": lambda a, b: MAYBE,
    "<=": _at_most,
    "->": _at_most,
    "<": lambda a, b: _at_most(a, b, 1),
    ">=": lambda a, b: _at_most(b, a),
    ">": lambda a, b: _at_most(b, a, 1),
    "compare": lambda a, relation, b: OPERATIONS[relation](a, b),
    "not": negation,
    "bool2int": lambda a: a,
    "+": _add,
    "-": lambda a, b: _add(a, _minus(b)),
    "neg": _minus,
    "*": _times,
    "div": _divide,
    "mod": _modulo,
    "abs": _abs,
    "pow": _power,
    "nonzero": lambda a: span(a.low or 1, a.high or 1),
    "in": _member,
    "subset": _subset,
    "union": lambda a, b: between(*map(frozenset.union, _bounds(a), _bounds(b))),
    "intersect": lambda a, b: between(*map(frozenset.intersection, _bounds(a), _bounds(b))),
    "diff": _difference,
    "card": lambda a: span(len(a.must), len(a.may)),
    "min": _monotone(min),
    "max": _monotone(max),
    "forall": _monotone(min),
    "exists": _monotone(max),
    "sum": _monotone(sum),
    "product": lambda array: reduce(_times, array.values(), 1),
    "sort": _sort,
    "first_true": _first_true,
    "dom": _domain,
    "lb": lambda a: _domain(a)[0],
    "ub": _upper_bound,
    "width": lambda a: len(_domain(a)),
}
# These only move items about, so the evaluator's own versions serve.
STRUCTURAL = frozenset(
    {"++", "column", "columns", "flatten", "index_set", "length", "reverse", "row", "rows"}
)
