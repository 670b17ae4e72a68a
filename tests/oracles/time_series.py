"""Oracles for peaks, valleys, slopes and other shapes of a sequence."""

from itertools import groupby, pairwise

from .kit import MAXINT, MININT, oracle, require, restrict, value_range, with_edges


def _negated(x):
    return [-value for value in x]


def _peaks(x):
    runs = [value for value, _ in groupby(x)]
    return [b for a, b, c in zip(runs, runs[1:], runs[2:], strict=False) if a < b > c]


def _valleys(x):
    return _negated(_peaks(_negated(x)))


def _rises(x):
    return [b - a for a, b in pairwise(x) if a < b]


def _falls(x):
    return [a - b for a, b in pairwise(x) if a > b]


def _slopes(x):
    """Each monotone stretch as (whether it rises, the positions where its strict steps arrive)."""
    steps = [(a < b, i) for i, (a, b) in enumerate(pairwise(x), 2) if a != b]
    return [(up, [i for _, i in run]) for up, run in groupby(steps, lambda step: step[0])]


def _big_peaks(x, tolerance):
    # Counts climbs of more than the tolerance that a drop of more than the tolerance follows,
    # so summits with only a shallow dip between them are one peak, even when equally high.
    tolerance = max(tolerance, 0)  # A plateau is neither a climb nor a drop.
    count, climbed, since_turn = 0, False, []
    for value in x:
        since_turn.append(value)
        if not climbed and value - min(since_turn) > tolerance:
            climbed, since_turn = True, [value]
        elif climbed and max(since_turn) - value > tolerance:
            count, climbed, since_turn = count + 1, False, [value]
    return count


def _big_valleys(x, tolerance):
    return _big_peaks(_negated(x), tolerance)


def _peak_count(x):
    return len(_peaks(x))


def _valley_count(x):
    return len(_valleys(x))


def _inflexions(x):
    return len(_slopes(x)[1:])


def _highest(x):
    return max(_peaks(x), default=MININT)


def _deepest(x):
    return min(_valleys(x), default=MAXINT)


def _longest_climb(x):
    return max((x[at[-1] - 1] - x[at[0] - 2] for up, at in _slopes(x) if up), default=0)


def _longest_descent(x):
    return _longest_climb(_negated(x))


def _max_rise(x):
    return max(_rises(x), default=0)


def _min_rise(x):
    return min(_rises(x), default=0)


def _max_fall(x):
    return max(_falls(x), default=0)


def _min_fall(x):
    return min(_falls(x), default=0)


def _narrowest_peak(x):
    # A peak covers the items after the first step of its climb and before the last of its descent.
    return min(
        (fall[-1] - rise[0] for (up, rise), (_, fall) in pairwise(_slopes(x)) if up), default=0
    )


def _narrowest_valley(x):
    return _narrowest_peak(_negated(x))


def _visible(x):
    return sum(all(earlier < value for earlier in x[:i]) for i, value in enumerate(x))


def _near(d, value):
    return value + d.choice([0, 0, 0, 0, 0, -1, 1, -1, 1, 2])


def _series(d, least=0):
    """Noise or a zigzag, with some plateaus."""
    length = d.size(least, 9) if d.random() < 0.5 else d.size(5, 9)
    swing, phase, low = d.choice([0, 0, 2, 3]), d.randint(0, 1), d.randint(-3, 1)
    x = d.ints(length, low, low + (d.randint(1, 2) if swing else d.randint(1, 5)))
    x = [value + swing * ((i + phase) % 2) for i, value in enumerate(x)]
    return [value for value in x for _ in range(d.choice([1, 1, 1, 1, 2]))][:length]


def _shape(d):
    if d.random() < 0.5:
        return [_series(d, 1)]
    phase = d.randint(0, 1)
    return [[d.randint(-2, 0) + 2 * ((i + phase) % 2) for i in range(d.size(6, 9))]]


def _short_shape(d):
    return [_series(d, 1)[: d.size(1, 7)]]


def _measured(measure, least=0):
    def sample(d):
        x = _series(d, least)
        return [_near(d, measure(x)), x]

    return sample


def _extreme(measure):
    def sample(d):
        x = _series(d)
        return [d.choice([measure(x), _near(d, measure(x)), d.choice([*x, measure([])])]), x]

    return sample


def _tolerant(measure):
    def sample(d):
        x = _series(d) if d.random() < 0.5 else d.ints(d.size(3, 9), -2, 4)
        tolerance = d.choice([0, 1, 1, 2, 3])
        return [_near(d, measure(x, tolerance)), x, tolerance]

    return sample


@oracle(with_edges(_shape))
def all_equal_peak(x):
    return len(set(_peaks(x))) <= 1


@oracle(with_edges(_shape))
def all_equal_peak_max(x):
    return all(height == max(x) for height in _peaks(x))


@oracle(with_edges(_shape))
def all_equal_valley(x):
    return len(set(_valleys(x))) <= 1


@oracle(with_edges(_shape))
def all_equal_valley_min(x):
    return all(depth == min(x) for depth in _valleys(x))


@oracle(with_edges(_tolerant(_big_peaks)))
def big_peak(number, x, tolerance):
    restrict(number >= 0, 2 * number <= max(len(x) - 1, 0))
    return number == _big_peaks(x, tolerance)


@oracle(with_edges(_tolerant(_big_valleys)))
def big_valley(number, x, tolerance):
    restrict(number >= 0, 2 * number <= max(len(x) - 1, 0))
    return number == _big_valleys(x, tolerance)


@oracle(with_edges(_shape))
def decreasing_peak(x):
    return not _rises(_peaks(x))


@oracle(with_edges(_shape))
def decreasing_valley(x):
    return not _rises(_valleys(x))


@oracle(_extreme(_deepest))
def deepest_valley(depth, x):
    return depth == _deepest(x)


# None where the named constraint has no solution on that side, its own restrictions included:
# `and` and the two widths need two items, `and` needs 0/1 values, `increasing_nvalue` sorted ones.
_MEASURES = {
    "among_diff_0": lambda x: len(x) - x.count(0),
    "and": lambda x: min(x) if len(x) >= 2 and set(x) <= {0, 1} else None,
    "change": lambda x: sum(a != b for a, b in pairwise(x)),
    "deepest_valley": _deepest,
    "highest_peak": _highest,
    "increasing_nvalue": lambda x: len(set(x)) if x == sorted(x) else None,
    "inflexion": _inflexions,
    "longest_change": lambda x: max(
        (len(list(run)) + 1 for differ, run in groupby(a != b for a, b in pairwise(x)) if differ),
        default=0,
    ),
    "longest_decreasing_sequence": _longest_descent,
    "longest_increasing_sequence": _longest_climb,
    "max_decreasing_slope": _max_fall,
    "max_increasing_slope": _max_rise,
    "min_decreasing_slope": _min_fall,
    "min_increasing_slope": _min_rise,
    "min_width_peak": lambda x: _narrowest_peak(x) if len(x) >= 2 else None,
    "min_width_valley": lambda x: _narrowest_valley(x) if len(x) >= 2 else None,
    "peak": _peak_count,
    "sum_ctr": sum,
    "valley": _valley_count,
}


def _equilibrium_call(d):
    name, x = d.choice(list(_MEASURES)), _series(d, 1)
    if name == "and" and d.random() < 0.8:
        x = [d.choice([0, 1, 1, 1]) for _ in x]
    if name == "increasing_nvalue" and d.random() < 0.8:
        x.sort()
    epsilon = d.randint(0, min(2, len(x) - 1))
    index1 = d.randint(1, len(x) - epsilon)
    index2 = index1 + epsilon
    if d.random() < 0.1:
        index1, index2 = _near(d, index1), _near(d, index2)
    coefs = [d.choice([1, 1, 1, 2, 3, -1, -2]) for _ in range(2)]
    return [x, index1, index2, epsilon, *coefs, d.randint(0, 3), name]


@oracle(with_edges(_equilibrium_call))
def equilibrium(x, index1, index2, epsilon, coef1, coef2, tolerance, constraint_name):
    require(len(x) >= 1)
    require(constraint_name in _MEASURES)
    restrict(1 <= index1 <= index2 <= len(x), index2 - index1 == epsilon)
    left, right = map(_MEASURES[constraint_name], (x[:index1], x[index2 - 1 :]))
    return None not in (left, right) and abs(coef1 * left - coef2 * right) <= tolerance


@oracle(_extreme(_highest))
def highest_peak(height, x):
    return height == _highest(x)


@oracle(with_edges(_shape))
def increasing_peak(x):
    return not _falls(_peaks(x))


@oracle(with_edges(_shape))
def increasing_valley(x):
    return not _falls(_valleys(x))


@oracle(_measured(_inflexions))
def inflexion(number, x):
    restrict(0 <= number <= max(0, len(x) - 2))
    return number == _inflexions(x)


@oracle(_measured(_longest_descent))
def longest_decreasing_sequence(l, x):
    restrict(0 <= l < value_range(x))
    return l == _longest_descent(x)


@oracle(_measured(_longest_climb))
def longest_increasing_sequence(l, x):
    restrict(0 <= l < value_range(x))
    return l == _longest_climb(x)


@oracle(_measured(_max_fall, 1))
def max_decreasing_slope(maximum, x):
    require(len(x) > 0)
    restrict(0 <= maximum < value_range(x))
    return maximum == _max_fall(x)


@oracle(_measured(_max_rise, 1))
def max_increasing_slope(maximum, x):
    require(len(x) > 0)
    restrict(0 <= maximum < value_range(x))
    return maximum == _max_rise(x)


@oracle(_measured(_min_fall, 1))
def min_decreasing_slope(minimum, x):
    require(len(x) > 0)
    restrict(0 <= minimum < value_range(x))
    return minimum == _min_fall(x)


def _inflexion_distance(x):
    turns = [at[0] for _, at in _slopes(x)[1:]]
    return min(_rises(turns), default=len(x))


def _inflexion_distance_call(d):
    x = _series(d)
    return [min(len(x), max(0, _inflexion_distance(x) + d.choice([-2, -1, -1, 0, 0, 1]))), x]


@oracle(with_edges(_inflexion_distance_call))
def min_dist_between_inflexion(mindist, x):
    return mindist >= _inflexion_distance(x)


@oracle(_measured(_min_rise, 1))
def min_increasing_slope(minimum, x):
    require(len(x) > 0)
    restrict(0 <= minimum < value_range(x))
    return minimum == _min_rise(x)


@oracle(_measured(_narrowest_peak))
def min_width_peak(min_width, x):
    restrict(0 <= min_width <= len(x) - 2)
    return min_width == _narrowest_peak(x)


@oracle(_measured(_narrowest_valley))
def min_width_valley(min_width, x):
    restrict(0 <= min_width <= len(x) - 2)
    return min_width == _narrowest_valley(x)


@oracle(with_edges(_short_shape))
def no_peak(x):
    return not _peaks(x)


@oracle(with_edges(_short_shape))
def no_valley(x):
    return not _valleys(x)


@oracle(_measured(lambda x: _visible(x[::-1])))
def nvisible_from_end(number, x):
    restrict(min(1, len(x)) <= number <= len(x))
    return number == _visible(x[::-1])


@oracle(_measured(_visible))
def nvisible_from_start(number, x):
    restrict(min(1, len(x)) <= number <= len(x))
    return number == _visible(x)


@oracle(_measured(_peak_count))
def peak(number, x):
    restrict(number >= 0, 2 * number <= max(len(x) - 1, 0))
    return number == _peak_count(x)


def _increments_call(d):
    x = d.ints(d.size(0, 6), d.choice([0, 0, 0, 0, -1]), 4)
    return [x, sum(_rises([0, *x])) + d.randint(-2, 2)]


@oracle(_increments_call)
def sum_of_increments(x, limit):
    restrict(limit >= 0, all(value >= 0 for value in x))
    return sum(_rises([0, *x])) <= limit


@oracle(_measured(_valley_count))
def valley(number, x):
    restrict(number >= 0, 2 * number <= max(len(x) - 1, 0))
    return number == _valley_count(x)
