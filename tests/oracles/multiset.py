"""Oracles for the multiset family."""

from collections import Counter
from itertools import accumulate, combinations, pairwise

from .kit import distinct, oracle, require, restrict, same_length, with_edges, within

# A grouping checks its parameter and returns a function from an array to a Counter of its classes.


def by_value():
    return Counter


def by_interval(size_interval):
    require(size_interval > 0)
    return lambda x: Counter(a // size_interval for a in x)


def by_modulo(m):
    require(m > 0)
    return lambda x: Counter(a % m for a in x)


def by_partition(partitions):
    """A value that lies in no partition does not count."""
    require(distinct(a for p in partitions for a in p))
    return lambda x: Counter(i for i, p in enumerate(partitions) for a in x if a in p)


def shared(x, y, tally):
    """How many items of x have a class that y also has."""
    classes = tally(y)
    return sum(bool(tally([a]) & classes) for a in x)


def missing(x, y, tally):
    """How many items of y are left without a partner of their class in x."""
    return (tally(y) - tally(x)).total()


def mismatch(x, y, tally):
    return max(missing(x, y, tally), missing(y, x, tally))


def split(x, sizes):
    require(sum(sizes) == len(x), all(size >= 0 for size in sizes))
    return [x[start:end] for start, end in pairwise([0, *accumulate(sizes)])]


def common_under(ncommon1, ncommon2, x, y, tally):
    restrict(0 <= ncommon1 <= len(x), 0 <= ncommon2 <= len(y))
    return ncommon1 == shared(x, y, tally) and ncommon2 == shared(y, x, tally)


def same_under(x, y, tally):
    require(same_length(x, y))
    return tally(x) == tally(y)


def used_by_under(x, y, tally):
    return tally(x) >= tally(y)


def k_same_under(x, tally):
    require(same_length(*x))
    return all(same_under(a, b, tally) for a, b in pairwise(x))


def k_used_by_under(x, sizes, tally):
    return all(used_by_under(a, b, tally) for a, b in pairwise(split(x, sizes)))


def soft_same_under(c, x, y, tally):
    require(same_length(x, y))
    restrict(0 <= c <= len(x))
    return c == mismatch(x, y, tally)


def soft_used_by_under(c, x, y, tally):
    require(len(x) >= len(y))
    restrict(0 <= c <= len(y))
    return c == missing(x, y, tally)


VALUES = range(-4, 7)
PARAMETERS = {
    by_value: lambda d: [],
    by_interval: lambda d: [d.randint(1, 4)],
    by_modulo: lambda d: [d.randint(1, 5)],
    by_partition: lambda d: [d.partitions(d.size(2, 4), -3, 5)],
}


def near(d, value):
    return value + d.choice([0, 0, 0, 0, 0, -1, 1])


def spoil(d, x, chance=0.5, values=VALUES):
    """A copy of x, sometimes with one item redrawn."""
    x = list(x)
    if x and d.random() < chance:
        x[d.randrange(len(x))] = d.choice(values)
    return x


def draw_array(d, n):
    return d.choices(d.sample(VALUES, d.randint(2, 8)), k=n)


def draw_chain(d, sizes, tally, chance):
    """Arrays of the given sizes; each takes its classes from the one before, unless spoilt."""
    rows = [draw_array(d, sizes[0])]
    for size in sizes[1:]:
        row = d.sample(rows[-1], size)
        row = [d.choice([b for b in VALUES if tally([b]) == tally([a])]) for a in row]
        rows.append(spoil(d, row, chance))
    return rows


def draw_sizes(d, equal, number=2, least=0, most=5):
    sizes = sorted(d.ints(number, least, most), reverse=True)
    return [d.size(least, most)] * number if equal else sizes


def draw_common(grouping):
    def sample(d):
        extra = PARAMETERS[grouping](d)
        x, y, tally = d.ints(d.size(), -4, 4), d.ints(d.size(), -3, 5), grouping(*extra)
        return [near(d, shared(x, y, tally)), near(d, shared(y, x, tally)), x, y, *extra]

    return sample


def draw_two(grouping, equal):
    def sample(d):
        extra = PARAMETERS[grouping](d)
        return [*draw_chain(d, draw_sizes(d, equal), grouping(*extra), 0.8), *extra]

    return sample


def draw_many(grouping, equal):
    def sample(d):
        extra = PARAMETERS[grouping](d)
        sizes = draw_sizes(d, equal, d.size(2, 4), 1, 4)
        rows = draw_chain(d, sizes, grouping(*extra), 0.35)
        return [rows, *extra] if equal else [[a for row in rows for a in row], sizes, *extra]

    return sample


def draw_soft(grouping, equal):
    def sample(d):
        extra = PARAMETERS[grouping](d)
        x, y = (draw_array(d, size) for size in draw_sizes(d, equal))
        changes = mismatch if equal else missing
        return [near(d, changes(x, y, grouping(*extra))), x, y, *extra]

    return sample


def draw_permuted(d, ordered):
    n = d.size(0, 5)
    to, permutation = d.ints(n), d.permutation(n)
    if ordered and d.random() < 0.8:
        to.sort()
    source = [to[i - 1] for i in permutation]
    return [spoil(d, source, 0.35), spoil(d, permutation, 0.2, range(n + 2)), to]


@oracle(lambda d: draw_permuted(d, ordered=False))
def correspondence(from_, permutation, to):
    require(same_length(from_, permutation, to))
    restrict(within(permutation, 1, len(permutation)), distinct(permutation))
    return from_ == [to[i - 1] for i in permutation]


@oracle(lambda d: [d.ints(d.size(), -3, 4), d.ints(d.size(), -3, 4)])
def disjoint(x, y):
    return not set(x) & set(y)


def draw_disjoint(d):
    parts = d.partitions(d.size(2, 4))
    rows = [d.choices(sorted(part), k=d.size(1, 3)) for part in parts]
    return [spoil(d, [a for row in rows for a in row], 0.9, range(-2, 6)), list(map(len, rows))]


@oracle(with_edges(draw_disjoint))
def k_disjoint(x, sizes):
    return all(disjoint(a, b) for a, b in combinations(split(x, sizes), 2))


def draw_counted(d):
    """Two arrays, a list of values and how often each occurs in the first array."""
    values = d.distinct(d.size(0, 4))
    x = spoil(d, d.choices(values or [0], k=d.size(0, 5 if values else 1)), 0.2)
    y = spoil(d, d.sample(x, len(x)), 0.25, values or VALUES)
    return [x, y, values, [x.count(value) for value in values]]


def draw_cardinalities(d):
    x, y, values, counts = draw_counted(d)
    return [x, y, values, spoil(d, counts, 0.3, range(-1, len(x) + 2))]


@oracle(draw_cardinalities)
def same_and_global_cardinality(x, y, values, noccurrence):
    require(same_length(x, y), same_length(values, noccurrence), distinct(values))
    restrict(within(noccurrence, 0, len(x)))
    return same(x, y) and set(x) <= set(values) and [x.count(v) for v in values] == noccurrence


def draw_cardinality_bounds(d):
    x, y, values, counts = draw_counted(d)
    counts = spoil(d, counts, 0.6, range(len(x) + 1))
    return [x, y, values, [d.randint(0, n) for n in counts], [d.randint(n, len(x)) for n in counts]]


@oracle(with_edges(draw_cardinality_bounds))
def same_and_global_cardinality_low_up(x, y, values, omin, omax):
    require(same_length(x, y), same_length(values, omin, omax), distinct(values))
    bounded = all(low <= x.count(v) <= up for v, low, up in zip(values, omin, omax, strict=True))
    return same(x, y) and set(x) <= set(values) and bounded


@oracle(lambda d: [d.ints(d.size(0, 6), -2, 2), d.ints(d.size(0, 6), -1, 3)])
def same_intersection(x, y):
    return all(x.count(a) == y.count(a) for a in set(x) & set(y))


def draw_sorted(d):
    x = d.ints(d.size(0, 6))
    return [x, d.sample(x, len(x)) if d.random() < 0.2 else spoil(d, sorted(x), 0.4)]


@oracle(draw_sorted)
def sort(x, y):
    require(same_length(x, y))
    return y == sorted(x)


@oracle(lambda d: draw_permuted(d, ordered=True))
def sort_permutation(from_, permutation, to):
    # Equal values may be matched in any order.
    return correspondence(from_, permutation, to) and to == sorted(to)


def draw_uses(d):
    x = d.ints(d.size())
    return [x, spoil(d, d.choices(x, k=d.size(0, 6)), 0.7) if x else []]


@oracle(with_edges(draw_uses))
def uses(x, y):
    return set(y) <= set(x)


@oracle(draw_common(by_value))
def common(ncommon1, ncommon2, x, y):
    return common_under(ncommon1, ncommon2, x, y, by_value())


@oracle(draw_common(by_interval))
def common_interval(ncommon1, ncommon2, x, y, size_interval):
    return common_under(ncommon1, ncommon2, x, y, by_interval(size_interval))


@oracle(draw_common(by_modulo))
def common_modulo(ncommon1, ncommon2, x, y, m):
    return common_under(ncommon1, ncommon2, x, y, by_modulo(m))


@oracle(with_edges(draw_common(by_partition)))
def common_partition(ncommon1, ncommon2, x, y, partitions):
    return common_under(ncommon1, ncommon2, x, y, by_partition(partitions))


@oracle(draw_two(by_value, equal=True))
def same(x, y):
    return same_under(x, y, by_value())


@oracle(draw_two(by_interval, equal=True))
def same_interval(x, y, size_interval):
    return same_under(x, y, by_interval(size_interval))


@oracle(draw_two(by_modulo, equal=True))
def same_modulo(x, y, m):
    return same_under(x, y, by_modulo(m))


@oracle(with_edges(draw_two(by_partition, equal=True)))
def same_partition(x, y, partitions):
    return same_under(x, y, by_partition(partitions))


@oracle(with_edges(draw_two(by_value, equal=False)))
def used_by(x, y):
    return used_by_under(x, y, by_value())


@oracle(with_edges(draw_two(by_interval, equal=False)))
def used_by_interval(x, y, size_interval):
    return used_by_under(x, y, by_interval(size_interval))


@oracle(with_edges(draw_two(by_modulo, equal=False)))
def used_by_modulo(x, y, m):
    return used_by_under(x, y, by_modulo(m))


@oracle(with_edges(draw_two(by_partition, equal=False)))
def used_by_partition(x, y, partitions):
    return used_by_under(x, y, by_partition(partitions))


@oracle(with_edges(draw_many(by_value, equal=True)))
def k_same(x):
    return k_same_under(x, by_value())


@oracle(with_edges(draw_many(by_interval, equal=True)))
def k_same_interval(x, size_interval):
    return k_same_under(x, by_interval(size_interval))


@oracle(with_edges(draw_many(by_modulo, equal=True)))
def k_same_modulo(x, m):
    return k_same_under(x, by_modulo(m))


@oracle(with_edges(draw_many(by_partition, equal=True)))
def k_same_partition(x, partitions):
    return k_same_under(x, by_partition(partitions))


@oracle(with_edges(draw_many(by_value, equal=False)))
def k_used_by(x, sizes):
    return k_used_by_under(x, sizes, by_value())


@oracle(with_edges(draw_many(by_interval, equal=False)))
def k_used_by_interval(x, sizes, size_interval):
    return k_used_by_under(x, sizes, by_interval(size_interval))


@oracle(with_edges(draw_many(by_modulo, equal=False)))
def k_used_by_modulo(x, sizes, m):
    return k_used_by_under(x, sizes, by_modulo(m))


@oracle(with_edges(draw_many(by_partition, equal=False)))
def k_used_by_partition(x, sizes, partitions):
    return k_used_by_under(x, sizes, by_partition(partitions))


@oracle(draw_soft(by_value, equal=True))
def soft_same_var(c, x, y):
    return soft_same_under(c, x, y, by_value())


@oracle(draw_soft(by_interval, equal=True))
def soft_same_interval_var(c, x, y, size_interval):
    return soft_same_under(c, x, y, by_interval(size_interval))


@oracle(draw_soft(by_modulo, equal=True))
def soft_same_modulo_var(c, x, y, m):
    return soft_same_under(c, x, y, by_modulo(m))


@oracle(with_edges(draw_soft(by_partition, equal=True)))
def soft_same_partition_var(c, x, y, partitions):
    return soft_same_under(c, x, y, by_partition(partitions))


@oracle(draw_soft(by_value, equal=False))
def soft_used_by_var(c, x, y):
    return soft_used_by_under(c, x, y, by_value())


@oracle(draw_soft(by_interval, equal=False))
def soft_used_by_interval_var(c, x, y, size_interval):
    return soft_used_by_under(c, x, y, by_interval(size_interval))


@oracle(draw_soft(by_modulo, equal=False))
def soft_used_by_modulo_var(c, x, y, m):
    return soft_used_by_under(c, x, y, by_modulo(m))


@oracle(with_edges(draw_soft(by_partition, equal=False)))
def soft_used_by_partition_var(c, x, y, partitions):
    return soft_used_by_under(c, x, y, by_partition(partitions))
