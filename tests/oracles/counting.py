"""Oracles for the counting family."""

from itertools import permutations

from .kit import (
    RELOPS,
    distinct,
    oracle,
    relation,
    require,
    restrict,
    same_length,
    value_range,
    with_edges,
)


def near(d, value):
    return value + d.choice([0, 0, 0, 0, -1, 1, -1, 1, -2, 2])


def draw_array(d):
    """Values from a range of varying width, so that repeats are sometimes common."""
    return d.ints(d.size(0, 6), d.randint(-3, 0), d.randint(0, 4))


def measured(measure, draw=lambda d: [draw_array(d)]):
    """A sampler whose first argument is near the measure of the drawn ones."""

    def sample(d):
        args = draw(d)
        return [near(d, measure(*args)), *args]

    return sample


def members(x, values):
    return sum(a in values for a in x)


def block_sizes(x):
    """How many items fall in each maximal run of consecutive used values."""
    sizes = []
    for value in sorted(set(x)):
        if value - 1 not in x:
            sizes.append(0)
        sizes[-1] += x.count(value)
    return sizes


@oracle(measured(members, lambda d: [draw_array(d), d.subset()]))
def among(nvar, x, values):
    restrict(0 <= nvar <= len(x))
    return nvar == members(x, values)


@oracle(measured(lambda x: len(x) - x.count(0)))
def among_diff_0(nvar, x):
    restrict(0 <= nvar <= len(x))
    return nvar == sum(a != 0 for a in x)


def between(x, low, up):
    return sum(low <= a <= up for a in x)


@oracle(with_edges(measured(between, lambda d: [draw_array(d), *sorted(d.ints(2, -3, 4))])))
def among_interval(nvar, x, low, up):
    restrict(0 <= nvar <= len(x))
    return nvar == between(x, low, up)


@oracle(with_edges(lambda d: [*sorted(d.ints(2, 0, n := d.size(0, 6))), d.ints(n), d.subset()]))
def among_low_up(low, up, x, values):
    return low <= members(x, values) <= up


def congruent(x, remainder, quotient):
    return sum(a % quotient == remainder for a in x)


def draw_congruence(d):
    quotient = d.randint(1, 4)
    return [d.ints(d.size(0, 6), -6, 7), d.randrange(quotient), quotient]


@oracle(with_edges(measured(congruent, draw_congruence)))
def among_modulo(nvar, x, remainder, quotient):
    require(quotient > 0)
    restrict(0 <= nvar <= len(x))
    return nvar == congruent(x, remainder, quotient)


@oracle(measured(members, lambda d: [draw_array(d), d.ints(d.size())]))
def among_var(nvar, x, values):
    restrict(0 <= nvar <= len(x))
    return nvar == members(x, values)


def draw_occurrences(d):
    x, value = draw_array(d), d.randint(-2, 2)
    x = [d.choice([a, value]) for a in x]
    return [min(max(x.count(value) + d.randint(-1, 1), 0), len(x)), x, value]


@oracle(with_edges(draw_occurrences))
def atleast(number, x, value):
    return x.count(value) >= number


@oracle(measured(lambda x: len(set(x))))
def atleast_nvalue(nval, x):
    restrict(0 <= nval <= len(x), nval <= value_range(x))
    return len(set(x)) >= nval


@oracle(
    with_edges(
        lambda d: [d.randint(0, 3), d.ints(d.size(0, 6), -1, 1), d.choice([-1, 0, 1, -1, 0, 1, 2])]
    )
)
def atmost(number, x, value):
    return x.count(value) <= number


@oracle(measured(lambda x: len(set(x))))
def atmost_nvalue(nval, x):
    restrict(nval >= min(1, len(x)))
    return len(set(x)) <= nval


def draw_comparisons(d):
    n = d.size(0, 6)
    return [d.ints(n, -1, 2), d.ints(n, -1, 2), d.relop(), d.relop(), d.randint(-1, n + 1)]


@oracle(draw_comparisons)
def compare_and_count(x, y, compare_relop, count_relop, limit):
    require(same_length(x, y))
    compare, bound = relation(compare_relop), relation(count_relop)
    restrict(limit >= 0)
    return bound(sum(map(compare, x, y)), limit)


@oracle(lambda d: [draw_array(d)])
def consecutive_values(x):
    return value_range(x) == len(set(x))


@oracle(lambda d: [d.randint(-2, 2), d.ints(d.size(0, 6), -1, 1), d.relop(), d.randint(-1, 4)])
def count(value, x, relop, limit):
    return relation(relop)(x.count(value), limit)


@oracle(lambda d: [d.subset(), draw_array(d), d.relop(), d.randint(-1, 5)])
def counts(values, x, relop, limit):
    return relation(relop)(members(x, values), limit)


@oracle(
    with_edges(
        lambda d: [d.ints(n := d.size(0, 5)), [d.subset() for _ in range(n)], d.randint(0, n)]
    )
)
def discrepancy(x, bad, k):
    require(same_length(x, bad))
    return k == sum(a in values for a, values in zip(x, bad, strict=True))


def disagreements(x, y, relop):
    holds = RELOPS[relop]
    return sum(holds(x[i], x[j]) != holds(y[i], y[j]) for i, j in permutations(range(len(x)), 2))


@oracle(
    measured(disagreements, lambda d: [d.ints(n := d.size(), -1, 2), d.ints(n, -1, 2), d.relop()])
)
def distance_between(dist, x, y, relop):
    require(same_length(x, y), relop in RELOPS)
    restrict(0 <= dist <= len(x) * len(y) - len(x))
    return dist == disagreements(x, y, relop)


@oracle(with_edges(draw_occurrences))
def exactly(number, x, value):
    return x.count(value) == number


@oracle(measured(lambda x: max(block_sizes(x), default=0)))
def max_size_set_of_consecutive_var(maximum, x):
    restrict(1 <= maximum <= len(x))
    return maximum == max(block_sizes(x))


@oracle(measured(lambda x: min(block_sizes(x), default=0)))
def min_size_set_of_consecutive_var(minimum, x):
    restrict(1 <= minimum <= len(x))
    return minimum == min(block_sizes(x))


def classes_met(x, partitions):
    return sum(any(a in p for a in x) for p in partitions)


@oracle(
    with_edges(
        measured(classes_met, lambda d: [d.ints(d.size(0, 6), -2, 5), d.partitions(d.size(2, 4))])
    )
)
def nclass(nclass, x, partitions):
    require(distinct(a for p in partitions for a in p))
    restrict(0 <= nclass <= min(len(x), len(partitions)), nclass <= value_range(x))
    return nclass == classes_met(x, partitions)


def remainders(m, x):
    return len({a % m for a in x})


@oracle(measured(remainders, lambda d: [d.randint(1, 5), d.ints(d.size(0, 6), -6, 7)]))
def nequivalence(nequiv, m, x):
    require(m > 0)
    restrict(min(1, len(x)) <= nequiv <= min(m, len(x)), nequiv <= value_range(x))
    return nequiv == remainders(m, x)


def intervals(x, size_interval):
    return len({a // size_interval for a in x})


@oracle(measured(intervals, lambda d: [d.ints(d.size(0, 6), -6, 7), d.randint(1, 4)]))
def ninterval(nval, x, size_interval):
    require(size_interval > 0)
    restrict(min(1, len(x)) <= nval <= len(x))
    return nval == intervals(x, size_interval)


def different_pairs(x, y):
    return len(set(zip(x, y, strict=True)))


@oracle(measured(different_pairs, lambda d: [d.ints(n := d.size(0, 6), -1, 1), d.ints(n, -1, 1)]))
def npair(npairs, x, y):
    require(same_length(x, y))
    restrict(min(1, len(x)) <= npairs <= len(x))
    return npairs == different_pairs(x, y)


@oracle(measured(lambda x: len(block_sizes(x))))
def nset_of_consecutive_values(number, x):
    restrict(1 <= number <= len(x))
    return number == len(block_sizes(x))


@oracle(measured(lambda x: len(set(x))))
def nvalue(nval, x):
    restrict(min(1, len(x)) <= nval <= len(x), nval <= value_range(x))
    return nval == len(set(x))


@oracle(measured(lambda x, y: len(set(x) & set(y)), lambda d: [draw_array(d), draw_array(d)]))
def nvalue_on_intersection(nval, x, y):
    restrict(0 <= nval <= min(len(x), len(y), value_range(x), value_range(y)))
    return nval == len(set(x) & set(y))


@oracle(lambda d: [draw_array(d), d.relop(), d.randint(-1, 5)])
def nvalues(x, relop, limit):
    return relation(relop)(len(set(x)), limit)


@oracle(lambda d: [draw_array(d), d.relop(), d.randint(-1, 4)])
def nvalues_except_0(x, relop, limit):
    return relation(relop)(len(set(x) - {0}), limit)


def used_weight(x, values, weight):
    return sum(w for value, w in zip(values, weight, strict=True) if value in x)


def draw_weighted(d):
    values = d.distinct(d.size(1, 5))
    weight = d.ints(len(values), 0, 5)
    x = [d.choice(values) if d.random() < 0.93 else d.randint(-3, 5) for _ in range(d.size(0, 6))]
    return [x, values, weight, near(d, used_weight(x, values, weight))]


@oracle(with_edges(draw_weighted))
def sum_of_weights_of_distinct_values(x, values, weight, cost):
    require(same_length(values, weight), distinct(values), all(w >= 0 for w in weight))
    restrict(set(x) <= set(values), cost >= 0)
    return cost == used_weight(x, values, weight)
