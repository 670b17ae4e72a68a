"""Oracles for the time-series constraints, from each pattern's regular expression alone."""

import re
from functools import cache, partial
from itertools import pairwise

from .kit import MAXINT, MININT, ORACLES, Oracle, require

# The expression, and the items that an occurrence leaves out before and after.
PATTERNS = {
    "bump_on_decreasing_sequence": (">><>>", 2, 1),
    "decreasing": (">", 0, 0),
    "decreasing_sequence": (">[>=]*>|>", 0, 0),
    "decreasing_terrace": (">=+>", 1, 1),
    "dip_on_increasing_sequence": ("<<><<", 2, 1),
    "gorge": ("(>|>[=>]*>)(<|<[=<]*<)", 1, 1),
    "increasing": ("<", 0, 0),
    "increasing_sequence": ("<[<=]*<|<", 0, 0),
    "increasing_terrace": ("<=+<", 1, 1),
    "inflexion": ("<[<=]*>|>[>=]*<", 1, 1),
    "peak": ("<[=<]*[>=]*>", 1, 1),
    "plain": (">=*<", 1, 1),
    "plateau": ("<=*>", 1, 1),
    "proper_plain": (">=+<", 1, 1),
    "proper_plateau": ("<=+>", 1, 1),
    "steady": ("=", 0, 0),
    "steady_sequence": ("=+", 0, 0),
    "strictly_decreasing_sequence": (">+", 0, 0),
    "strictly_increasing_sequence": ("<+", 0, 0),
    "summit": ("(<|<[=<]*<)(>|>[=>]*>)", 1, 1),
    "valley": (">[=>]*[<=]*<", 1, 1),
    "zigzag": ("(<>)+(<|<>)|(><)+(>|><)", 1, 1),
}


def _height(items):
    (common,) = set(items)
    return common


FEATURES = {
    **{"width": len, "surf": sum, "max": max, "min": min, "height": _height},
    "range": lambda items: max(items) - min(items),
}


@cache
def occurrences(expression, signs):
    """The first and last letter of each stretch that matches and lies inside no other that does."""
    matches, places = re.compile(expression).fullmatch, range(len(signs))
    found = [(i, j) for i in places for j in places[i:] if matches(signs, i, j + 1)]
    return [(i, j) for i, j in found if sum(k <= i and j <= l for k, l in found) == 1]


def _found(pattern, x):
    signs = "".join("<" if a < b else ">" if a > b else "=" for a, b in pairwise(x))
    return occurrences(pattern[0], signs)


def footprint(pattern, x):
    numbers = [0] * len(x)
    for number, (i, j) in enumerate(_found(pattern, x), 1):
        for place in range(i + pattern[1], j + 1):
            numbers[place] = number
    return numbers


def value(pattern, aggregator, feature, x):
    if aggregator == "nb":
        return len(_found(pattern, x))
    _, before, after = pattern
    values = [FEATURES[feature](x[i + before : j + 2 - after]) for i, j in _found(pattern, x)]
    if aggregator == "max":
        return max(values, default=0 if feature in ("width", "range") else MININT)
    if aggregator == "min":
        return min(values, default=len(x) if feature == "width" else MAXINT)
    return sum(values)


def series(d, pattern):
    """Long patterns are rare by chance, so most draws are repeated until one occurs."""
    for _ in range(d.choice([1, 40, 40])):
        x = d.ints(d.size(0, 9), *d.choice([(0, 2), (-2, 3)]))
        if _found(pattern, x):
            break
    return x


def _of_result(pattern, aggregator, feature):
    result_of = partial(value, pattern, aggregator, feature)

    def sample(d):
        x = series(d, pattern)
        return [result_of(x) + d.choice([0, 0, 0, 1, -1]), x]

    return Oracle(lambda result, x: result == result_of(x), sample)


def _of_footprint(pattern):
    def holds(x, occurrence):
        require(len(x) == len(occurrence))
        return occurrence == footprint(pattern, x)

    return Oracle(holds, lambda d: [x := series(d, pattern), footprint(pattern, x)])


def oracles_of(name, pattern):
    found = {f"ts_nb_{name}": _of_result(pattern, "nb", None)}
    for feature in FEATURES:
        for aggregator in ("max", "min", "sum"):
            found[f"ts_{aggregator}_{feature}_{name}"] = _of_result(pattern, aggregator, feature)
    return found | {f"ts_footprint_{name}": _of_footprint(pattern)}


for _name, _pattern in PATTERNS.items():
    ORACLES.update(oracles_of(_name, _pattern))
