"""The examples and the all-solutions slot of a time-series entry, from its pattern's example."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import product
from operator import le
from typing import Any

from mzcat.formula.parse import CONSTANTS
from mzcat.model.pattern import COUNT, FOOTPRINT, Measure, Pattern, signature

_MININT, _MAXINT = CONSTANTS["MININT"], CONSTANTS["MAXINT"]
_OF_ITEMS: dict[str, Callable[[Sequence[int]], int]] = {
    **{"height": max, "max": max, "min": min, "surf": sum, "width": len},
    "range": lambda items: max(items) - min(items),
}


def feature_values(pattern: Pattern, feature: str, x: Sequence[int]) -> list[int]:
    return [_OF_ITEMS[feature](x[each.start : each.stop]) for each in pattern.covered(x)]


def result_of(pattern: Pattern, measure: Measure, x: Sequence[int]) -> int:
    if measure == COUNT:
        return len(list(pattern.covered(x)))
    values = feature_values(pattern, measure.feature, x)
    if measure.aggregator == "max":
        return max(values, default=0 if measure.feature in ("width", "range") else _MININT)
    if measure.aggregator == "min":
        return min(values, default=len(x) if measure.feature == "width" else _MAXINT)
    return sum(values)


def footprint_of(pattern: Pattern, x: Sequence[int]) -> list[int]:
    numbers = {k: n for n, each in enumerate(pattern.marked(signature(x)), 1) for k in each}
    return [numbers.get(place, 0) for place in range(len(x))]


def _listed(items: Sequence[object]) -> str:
    return f"[{', '.join(map(str, items))}]"


def samples(pattern: Pattern, measure: Measure) -> dict[str, Any]:
    """The slot is the shortest occurrence of the example, with the items at its ends left open."""
    x = pattern.example
    letters = min(pattern.marked(signature(x)), key=len)
    first, *inner, last = window = x[letters.start - pattern.before : letters.stop + 1]
    opened = _listed([f"{first - 1}..{first + 1}", *inner, f"{last - 1}..{last + 1}"])
    ends = product(range(first - 1, first + 2), range(last - 1, last + 2))
    variants = [[one, *inner, other] for one, other in ends]
    if measure == FOOTPRINT:
        right, marks = footprint_of(pattern, x), footprint_of(pattern, window)
        holds, fails = (f"{_listed(x)}, {_listed(each)}" for each in (right, [0, *right[:-1]]))
        instance = f"{opened}, {_listed([each and '0..1' for each in marks])}"
        given = [(each, footprint_of(pattern, each)) for each in variants]
        solutions = [f"{_listed(a)}, {_listed(b)}" for a, b in given if all(map(le, b, marks))]
    else:
        holds, fails = (f"{result_of(pattern, measure, x) + off}, {_listed(x)}" for off in (0, 1))
        results = [(result_of(pattern, measure, each), each) for each in variants]
        common = Counter(r for r, each in results if any(pattern.covered(each))).most_common(2)
        low, high = sorted([*(r for r, _ in common), common[0][0] + 1][:2])
        instance = f"{{{low}, {high}}}, {opened}"
        solutions = [f"{r}, {_listed(each)}" for r, each in sorted(results) if r in (low, high)]
    return {
        "examples": {"holds": holds, "fails": fails},
        "all_solutions": {"instance": instance, "solutions": solutions},
    }
