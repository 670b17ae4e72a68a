"""Oracles for the ordering family."""

from collections import Counter
from itertools import pairwise, permutations

from .kit import oracle, require, restrict, same_length, with_edges, within


def changes_to_agree(x):
    return len(x) - max(Counter(x).values(), default=0)


def equal_pairs(x):
    return sum(a == b for a, b in permutations(x, 2))


def count_runs(linked, x):
    return 1 + sum(not linked[i] or x[i - 1] < x[i] for i in range(1, len(x)))


def precedes(s, t, x):
    return t not in x or s in x[: x.index(t)]


def near(d, value):
    return value + d.choice([-1, 0, 0, 1])


def array(d, least=1):
    return d.ints(d.size(least, 6), -2, 3)


def disturbed(d, x, chance):
    """Sometimes replaces one item with a value close to another."""
    if x and d.random() < chance:
        x[d.randrange(len(x))] = near(d, d.choice(x))
    return x


def nearly_equal(d, least):
    return disturbed(d, disturbed(d, [d.randint(-2, 2)] * d.size(least, 6), 0.9), 0.6)


def nearly_sorted(d, least=0, chance=0.8):
    n = d.size(least, 6)
    x = sorted(d.choice([d.ints, d.distinct])(n, -3, 4))
    return disturbed(d, disturbed(d, x, chance), chance / 2)


def measured(measure, make=array):
    """Calls whose first argument is close to the measure of the array that follows."""

    def sample(d):
        x = make(d)
        return [near(d, measure(x)), x]

    return sample


def sample_cardinality(d):
    x = nearly_sorted(d, chance=0.2)
    values = d.distinct(d.size(1, 4), -3, 4)
    omin, omax = [], []
    for value in values:
        count = x.count(value) + d.choice([-1, 0, 0, 0, 0, 1])
        omin.append(min(max(count - d.choice([0, 0, 1]), 0), len(x)))
        omax.append(min(max(count + d.choice([0, 0, 1]), 0), len(x)))
    return [x, values, omin, omax]


def sample_nvalue_chain(d):
    x = nearly_sorted(d)
    linked = [d.choice([-1, 2]) if d.random() < 0.02 else d.choice([0, 1, 1]) for _ in x]
    return [near(d, count_runs(linked, x)), linked, x]


def sample_increasing_sum(d):
    x = nearly_sorted(d, chance=0.3)
    return [x, near(d, sum(x))]


def sample_precede_chain(d):
    values = d.distinct(d.size(0, 4), -1, 3)
    x = d.ints(d.size(0, 6), -1, 3)
    if d.random() < 0.4:
        seen = list(dict.fromkeys(x + values))
        values = [value for value in seen if d.random() < 0.8]
        x = disturbed(d, x, 0.5)
    if values and d.random() < 0.2:
        values.insert(d.randint(0, len(values)), d.choice(values))
    return [values, x]


def sample_index(best):
    def sample(d):
        x = array(d)
        ties = [i for i, value in enumerate(x, 1) if value == best(x)]
        return [d.choice([d.choice(ties), d.randint(-1, len(x) + 1)]), x]

    return sample


def sample_rank(reverse):
    def sample(d):
        x = array(d)
        rank = d.randrange(len(x))
        ranked = sorted(d.choice([x, set(x), set(x)]), reverse=reverse)
        return [ranked[min(rank, len(ranked) - 1)] + d.choice([-1, 0, 0, 0, 1]), rank, x]

    return sample


def sample_modulo(best):
    def sample(d):
        x, m = d.ints(d.size(1, 5), -5, 6), d.randint(1, 4)
        value = best(x, key=lambda v: v % m)
        return [d.choice([value, d.choice(x), d.choice(x), value % m, value + m]), x, m]

    return sample


def sample_except_0(d):
    fallback = d.randint(1, 5)
    x = [d.choice([0, d.randint(1, fallback)]) for _ in range(d.size(1, 5))]
    minimum = near(d, min(filter(None, x), default=fallback))
    if d.random() < 0.1:
        x[d.randrange(len(x))] = d.choice([-1, fallback + 1])
    return [minimum, x, fallback]


def sample_min_ctr(d):
    x = d.ints(d.size(0, 6), -1, d.randint(0, 3))
    return [min(max(equal_pairs(x) + d.randint(-1, 2), 0), len(x) * (len(x) - 1)), x]


def successor_call(d, xs):
    """A threshold, and a value that is often the least of `xs` above it."""
    low = d.randint(-4, 3)
    above = [value for value in xs if value > low] or [low + 1]
    return low, d.choice([min(above), d.choice(above), near(d, min(above)), d.choice(xs)]), xs


def sample_minimum_greater_than(d):
    low, high, xs = successor_call(d, array(d))
    return [high, low, xs]


@oracle(with_edges(lambda d: [nearly_equal(d, 1)]))
def all_equal(x):
    return len(set(x)) <= 1


@oracle(with_edges(lambda d: [nearly_equal(d, 2)]))
def not_all_equal(x):
    return len(set(x)) > 1


@oracle(with_edges(lambda d: [d.randint(-3, 4), array(d)]))
def between_min_max(v, x):
    return bool(x) and min(x) <= v <= max(x)


@oracle(lambda d: [nearly_sorted(d)])
def increasing(x):
    return all(a <= b for a, b in pairwise(x))


@oracle(lambda d: [nearly_sorted(d)])
def strictly_increasing(x):
    return all(a < b for a, b in pairwise(x))


@oracle(lambda d: [nearly_sorted(d)[::-1]])
def decreasing(x):
    return all(a >= b for a, b in pairwise(x))


@oracle(lambda d: [nearly_sorted(d)[::-1]])
def strictly_decreasing(x):
    return all(a > b for a, b in pairwise(x))


@oracle(with_edges(sample_cardinality))
def increasing_global_cardinality(x, values, omin, omax):
    require(same_length(values, omin, omax))
    restrict(increasing(x))
    return all(low <= x.count(v) <= high for v, low, high in zip(values, omin, omax, strict=True))


@oracle(measured(lambda x: len(set(x)), lambda d: nearly_sorted(d, chance=0.3)))
def increasing_nvalue(nval, x):
    restrict(min(1, len(x)) <= nval <= len(x), increasing(x))
    return nval == len(set(x))


@oracle(sample_nvalue_chain)
def increasing_nvalue_chain(nval, linked, x):
    require(same_length(linked, x))
    restrict(min(1, len(x)) <= nval <= len(x), within(linked, 0, 1))
    # Reading: never true on empty arrays, where the count is 1 but nval is restricted to 0.
    ordered = all(x[i - 1] <= x[i] for i in range(1, len(x)) if linked[i])
    return ordered and nval == count_runs(linked, x)


@oracle(sample_increasing_sum)
def increasing_sum(x, s):
    restrict(increasing(x))
    return s == sum(x)


@oracle(with_edges(lambda d: [*d.distinct(2, -1, 2), d.ints(d.size(0, 6), -1, 2)]))
def int_value_precede(s, t, x):
    return precedes(s, t, x)


@oracle(sample_precede_chain)
def int_value_precede_chain(values, x):
    return all(precedes(s, t, x) for s, t in pairwise(values))


@oracle(measured(max))
def maximum(maximum, x):
    require(len(x) > 0)
    return maximum == max(x)


@oracle(with_edges(sample_index(max)))
def max_index(max_index, x):
    restrict(0 <= max_index <= len(x))
    return max_index >= 1 and x[max_index - 1] == max(x)


@oracle(with_edges(sample_rank(reverse=True)))
def max_n(maximum, rank, x):
    require(rank >= 0)
    ranked = sorted(set(x), reverse=True)
    return rank < len(ranked) and maximum == ranked[rank]


@oracle(with_edges(sample_modulo(max)))
def maximum_modulo(maximum, x, m):
    require(m > 0)
    return maximum in x and maximum % m == max(value % m for value in x)


@oracle(measured(min))
def minimum(minimum, x):
    require(len(x) > 0)
    return minimum == min(x)


@oracle(with_edges(sample_index(min)))
def min_index(min_index, x):
    restrict(0 <= min_index <= len(x))
    return min_index >= 1 and x[min_index - 1] == min(x)


@oracle(with_edges(sample_rank(reverse=False)))
def min_n(minimum, rank, x):
    require(rank >= 0)
    ranked = sorted(set(x))
    return rank < len(ranked) and minimum == ranked[rank]


@oracle(with_edges(sample_modulo(min)))
def minimum_modulo(minimum, x, m):
    require(m > 0)
    return minimum in x and minimum % m == min(value % m for value in x)


@oracle(with_edges(sample_except_0))
def minimum_except_0(minimum, x, fallback):
    restrict(0 < minimum <= fallback, within(x, 0, fallback))
    return minimum == min((value for value in x if value != 0), default=fallback)


@oracle(with_edges(sample_minimum_greater_than))
def minimum_greater_than(x, y, xs):
    restrict(x > y)
    return x == min((value for value in xs if value > y), default=None)


@oracle(with_edges(lambda d: list(successor_call(d, nearly_sorted(d, 1, chance=0.2)))))
def next_greater_element(x, y, xs):
    restrict(x < y)
    return strictly_increasing(xs) and y == next((value for value in xs if value > x), None)


@oracle(measured(changes_to_agree, lambda d: array(d, 0)))
def soft_all_equal_max_var(number, x):
    restrict(0 <= number <= len(x))
    return number <= changes_to_agree(x)


@oracle(measured(changes_to_agree, lambda d: array(d, 0)))
def soft_all_equal_min_var(number, x):
    restrict(number >= 0)
    return number >= changes_to_agree(x)


@oracle(with_edges(sample_min_ctr))
def soft_all_equal_min_ctr(number, x):
    return number <= equal_pairs(x)
