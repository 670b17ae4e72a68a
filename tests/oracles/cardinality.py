"""Oracles for constraints on how often values occur."""

from collections import Counter
from itertools import pairwise

from .kit import distinct, oracle, require, restrict, same_length, with_edges, within


def _counts(x, values):
    return [x.count(value) for value in values]


def _partition_counts(x, partitions):
    return [sum(value in part for value in x) for part in partitions]


def _spread(counts):
    """The gap between the greatest and the least count, among those that are not zero."""
    used = [count for count in counts if count]
    return max(used) - min(used) if used else 0


def _imbalance(items):
    return _spread(Counter(items).values())


def _without_loops(x):
    return [value for i, value in enumerate(x, 1) if value != i]


def _require_cover(values, *columns):
    require(distinct(values), same_length(values, *columns))


def _between(omin, counts, omax):
    return all(low <= count <= high for low, count, high in zip(omin, counts, omax, strict=True))


def _near(d, value):
    return value + d.choice([0, 0, 0, 0, 0, -1, 1, -1, 1, 2])


def _nudged(d, values, chance=0.5):
    """The values, by this chance with one of them off by one."""
    values = list(values)
    if values and d.random() < chance:
        values[d.randrange(len(values))] += d.choice([-1, 1])
    return values


def _items(d):
    return d.ints(d.size(0, 7), -1, d.randint(0, 3))


def _cover(d, least=1):
    return d.distinct(d.size(least, 4), -1, 3)


def _partitioned(d):
    return [d.ints(d.size(0, 7), -1, 3), d.partitions(d.size(2, 3), -1, 3)]


def _divided(d):
    return [d.ints(d.size(0, 7), -4, 4), d.randint(1, 4)]


def _bounds(d, counts, most):
    """Lower and upper bounds around the counts, or around a near miss of them."""
    counts = [max(0, min(count, most)) for count in _nudged(d, counts, 0.7)]
    slack = [0, 0, 0, 1, 2]
    return [
        [max(0, c - d.choice(slack)) for c in counts],
        [min(most, c + d.choice(slack)) for c in counts],
    ]


def _measured(measure, arguments):
    """Calls whose first argument is, or nearly is, the measure of the others."""

    def sample(d):
        rest = arguments(d)
        return [_near(d, measure(*rest)), *rest]

    return sample


@oracle(_measured(_imbalance, lambda d: [_items(d)]))
def balance(balance, x):
    restrict(0 <= balance <= max(0, len(x) - 2))
    return balance == _imbalance(x)


@oracle(_measured(lambda x, size: _imbalance(value // size for value in x), _divided))
def balance_interval(balance, x, size_interval):
    require(size_interval > 0)
    restrict(0 <= balance <= max(0, len(x) - 2))
    return balance == _imbalance(value // size_interval for value in x)


@oracle(_measured(lambda x, m: _imbalance(value % m for value in x), _divided))
def balance_modulo(balance, x, m):
    require(m > 0)
    restrict(0 <= balance <= max(0, len(x) - 2))
    return balance == _imbalance(value % m for value in x)


@oracle(with_edges(_measured(lambda x, parts: _spread(_partition_counts(x, parts)), _partitioned)))
def balance_partition(balance, x, partitions):
    restrict(0 <= balance <= max(0, len(x) - 2))
    return balance == _spread(_partition_counts(x, partitions))


def _fewest(x, values):
    # With no values to count, the minimum is the greatest count there could be.
    return min(_counts(x, values), default=len(x))


def _most(x, values):
    return max(_counts(x, values), default=0)


@oracle(_measured(_fewest, lambda d: [_items(d), frozenset(d.distinct(d.size(0, 3), -1, 1))]))
def cardinality_atleast(atleast, x, values):
    restrict(0 <= atleast <= len(x))
    return atleast == _fewest(x, values)


@oracle(_measured(_most, lambda d: [_items(d), frozenset(_cover(d, 0))]))
def cardinality_atmost(atmost, x, values):
    restrict(0 <= atmost <= len(x))
    return atmost == _most(x, values)


@oracle(with_edges(_measured(lambda x, parts: max(_partition_counts(x, parts)), _partitioned)))
def cardinality_atmost_partition(atmost, x, partitions):
    restrict(0 <= atmost <= len(x))
    return atmost == max(_partition_counts(x, partitions), default=0)


def _projections(matrix, colours):
    lines = (matrix, zip(*matrix, strict=True))
    return [[_counts(line, range(colours)) for line in direction] for direction in lines]


def _colored_matrix_call(d):
    colours, stray = d.size(1, 3), int(d.random() < 0.1)
    matrix = d.matrix(d.size(1, 3), d.size(1, 3), -stray, colours - 1 + stray)
    call = [matrix, *_projections(matrix, colours)]
    rows = d.choice(call)
    i = d.randrange(len(rows))
    rows[i] = _nudged(d, rows[i]) if d.random() < 0.7 else rows[i][::-1]
    return call


@oracle(_colored_matrix_call)
def colored_matrix(matrix, cproj, lproj):
    require(len(matrix) > 0, all(matrix), same_length(matrix, cproj), same_length(lproj, *matrix))
    require(all(cproj), same_length(*cproj, *lproj))
    colours = len(cproj[0])
    restrict(all(within(row, 0, colours - 1) for row in matrix))
    return [cproj, lproj] == _projections(matrix, colours)


def _global_cardinality_call(d):
    x, values = _items(d), _cover(d, 0)
    return [x, values, _nudged(d, _counts(x, values))]


@oracle(_global_cardinality_call)
def global_cardinality(x, values, noccurrence):
    require(distinct(values), same_length(values, noccurrence))
    restrict(within(noccurrence, 0, len(x)))
    return noccurrence == _counts(x, values)


def _low_up_call(d):
    x, values = _items(d), _cover(d)
    return [x, values, *_bounds(d, _counts(x, values), len(x))]


@oracle(with_edges(_low_up_call))
def global_cardinality_low_up(x, values, omin, omax):
    require(same_length(values, omin, omax))
    return _between(omin, _counts(x, values), omax)


def _looping(d):
    """Items of which some equal their position, values, and the loop count before their counts."""
    x = [i if d.random() < 0.3 else d.randint(-1, 4) for i in range(1, d.size(0, 6) + 1)]
    values, rest = d.distinct(d.size(1, 4), -1, 4), _without_loops(x)
    return x, values, [len(x) - len(rest), *_counts(rest, values)]


def _low_up_no_loop_call(d):
    x, values, counts = _looping(d)
    (minloop, *omin), (maxloop, *omax) = _bounds(d, counts, len(x))
    return [minloop, maxloop, x, values, omin, omax]


@oracle(with_edges(_low_up_no_loop_call))
def global_cardinality_low_up_no_loop(minloop, maxloop, x, values, omin, omax):
    require(same_length(values, omin, omax))
    rest = _without_loops(x)
    return minloop <= len(x) - len(rest) <= maxloop and _between(omin, _counts(rest, values), omax)


def _no_loop_call(d):
    x, values, counts = _looping(d)
    nloop, *noccurrence = _nudged(d, counts)
    return [nloop, x, values, noccurrence]


@oracle(with_edges(_no_loop_call))
def global_cardinality_no_loop(nloop, x, values, noccurrence):
    _require_cover(values, noccurrence)
    restrict(within([nloop, *noccurrence], 0, len(x)))
    rest = _without_loops(x)
    return nloop == len(x) - len(rest) and noccurrence == _counts(rest, values)


def _cost(x, values, matrix):
    return sum(row[values.index(v)] for v, row in zip(x, matrix, strict=True) if v in values)


def _with_costs_call(d):
    values = _cover(d)
    x = [d.choice(values) if d.random() < 0.9 else d.randint(-1, 4) for _ in range(d.size(0, 5))]
    matrix = d.matrix(len(x), len(values), -2, 4)
    [cost] = _nudged(d, [_cost(x, values, matrix)], 0.3)
    return [x, values, _nudged(d, _counts(x, values), 0.25), matrix, cost]


@oracle(with_edges(_with_costs_call))
def global_cardinality_with_costs(x, values, noccurrence, matrix, cost):
    _require_cover(values, noccurrence, *matrix)
    require(same_length(x, matrix))
    restrict(within(noccurrence, 0, len(x)))
    # As in global_cardinality, a variable may take an unlisted value. It then costs nothing.
    return noccurrence == _counts(x, values) and cost == _cost(x, values, matrix)


@oracle(_measured(lambda x: _most(x, x), lambda d: [_items(d)]))
def max_nvalue(maximum, x):
    restrict(1 <= maximum <= len(x))
    return maximum == _most(x, x)


@oracle(_measured(lambda x: _fewest(x, x), lambda d: [_items(d)]))
def min_nvalue(minimum, x):
    restrict(1 <= minimum <= len(x))
    return minimum == _fewest(x, x)


def _tail_counts(x, values):
    return [sum(_counts(x, values[i:])) for i in range(len(values))]


def _ordered_call(d):
    x, values = _items(d), sorted(_cover(d))
    omax = [max(0, min(c + d.choice([-1, 0, 0, 1]), len(x))) for c in _tail_counts(x, values)]
    return [x, values, sorted(omax, reverse=True) if d.random() < 0.8 else omax]


@oracle(with_edges(_ordered_call))
def ordered_global_cardinality(x, values, omax):
    _require_cover(values, omax)
    require(all(a < b for a, b in pairwise(values)))
    # Unlisted values are free and not counted, and the limits need not decrease.
    return all(count <= most for count, most in zip(_tail_counts(x, values), omax, strict=True))
