"""Oracles for the alldifferent family."""

from itertools import accumulate, combinations, pairwise

from .kit import distinct, oracle, require, restrict, same_length, value_range, with_edges, within


def near(d, value):
    return value + d.choice([0, 0, 0, 0, -1, 1, -2, 2])


def spoil(d, x, low, high):
    """Often a copy of x; otherwise one item is redrawn or two are swapped."""
    x, roll = list(x), d.random()
    if x and roll < 0.55:
        i, j = d.randrange(len(x)), d.randrange(len(x))
        if roll < 0.4:
            x[i] = d.randint(low, high)
        else:
            x[i], x[j] = x[j], x[i]
    return x


def draw_permutation(d, least=0):
    n = d.size(least, 6)
    return spoil(d, d.permutation(n), -1, n + 1)


def draw_inverses(d, soffset=0, poffset=0):
    n = d.size(0, 5)
    succ = d.permutation(n)
    arrays = [succ, [succ.index(j) + 1 for j in range(1, n + 1)]]
    side = d.randrange(2)
    arrays[side] = spoil(d, arrays[side], 0, n + 1)
    return [[j + soffset for j in arrays[0]], [i + poffset for i in arrays[1]]]


def draw_pairing(d, n, pairs, single):
    """Successors that join some pairs of nodes; any other node i gets single(i)."""
    succ, order = [single(i) for i in range(1, n + 1)], d.permutation(n)
    for _ in range(pairs):
        i, j = order.pop(), order.pop()
        succ[i - 1], succ[j - 1] = j, i
    return d.permutation(n) if d.random() < 0.2 else spoil(d, succ, -1, n + 1)


def points_back(x, y):
    """Whenever x[i] is a position of y, y holds i there."""
    return all(y[j - 1] == i for i, j in enumerate(x, 1) if 1 <= j <= len(y))


def has_loop(succ):
    return any(i == j for i, j in enumerate(succ, 1))


def distinct_prefix(x):
    return max(n for n in range(len(x) + 1) if distinct(x[:n]))


@oracle(with_edges(lambda d: [d.randint(1, 4), d.ints(d.size(0, 5), -6, 9)]))
def all_min_dist(mindist, x):
    restrict(len(x) < 2 or mindist < value_range(x))
    return all(abs(a - b) >= mindist for a, b in combinations(x, 2))


@oracle(lambda d: [d.ints(d.size(0, 6), -3, 5)])
def alldifferent(x):
    return distinct(x)


def draw_consecutive(d):
    n, low = d.size(0, 6), d.randint(-4, 2)
    return [spoil(d, d.distinct(n, low, low + n - d.choice([0, 1, 1])), low - 2, low + n + 1)]


@oracle(draw_consecutive)
def alldifferent_consecutive_values(x):
    restrict(distinct(x))
    # An empty array has no hole, so it holds.
    return value_range(x) == len(x)


@oracle(lambda d: [d.ints(n := d.size(0, 6)), d.ints(n, -2, 2)])
def alldifferent_cst(x, cst):
    require(same_length(x, cst))
    return distinct(a + c for a, c in zip(x, cst, strict=True))


@oracle(lambda d: [[d.choice([-2, -1, 0, 0, 1, 2]) for _ in range(d.size(0, 6))]])
def alldifferent_except_0(x):
    return distinct(a for a in x if a != 0)


@oracle(lambda d: [d.ints(d.size(0, 5), -7, 8), d.randint(1, 4)])
def alldifferent_interval(x, size_interval):
    require(size_interval > 0)
    return distinct(a // size_interval for a in x)


@oracle(with_edges(lambda d: [d.ints(n := d.size(0, 5), -7, 8), d.randint(max(n, 1), n + 3)]))
def alldifferent_modulo(x, m):
    require(m > 0)
    return distinct(a % m for a in x)


@oracle(lambda d: [d.ints(d.size()), d.ints(d.size())])
def alldifferent_on_intersection(x, y):
    return all(x.count(a) == y.count(a) == 1 for a in set(x) & set(y))


def draw_partition_members(d):
    partitions = d.partitions(d.randint(2, 5))
    x = [d.choice(sorted(p)) for p in d.sample(partitions, d.size(0, len(partitions)))]
    return [spoil(d, x, -3, 6), partitions]


@oracle(with_edges(draw_partition_members))
def alldifferent_partition(x, partitions):
    require(distinct(a for p in partitions for a in p))
    # Every value needs a partition.
    covered = all(any(a in p for p in partitions) for a in x)
    return covered and all(sum(a in p for a in x) <= 1 for p in partitions)


def draw_same_value(d):
    x = spoil(d, d.distinct(d.size(0, 5)), -2, 4)
    y = [d.choice([a, d.randint(-2, 4)]) for a in x]
    return [near(d, sum(a == b for a, b in zip(x, y, strict=True))), x, y]


@oracle(draw_same_value)
def alldifferent_same_value(nsame, x, y):
    require(same_length(x, y))
    restrict(0 <= nsame <= len(x))
    return distinct(x) and nsame == sum(a == b for a, b in zip(x, y, strict=True))


@oracle(with_edges(lambda d: [draw_permutation(d, 2)]))
def derangement(succ):
    restrict(within(succ, 1, len(succ)))
    return distinct(succ) and not has_loop(succ)


def draw_elements(d):
    index = draw_permutation(d)
    entries = d.ints(len(index))
    value = [entries[(i - 1) % len(entries)] for i in index]
    return [index, spoil(d, value, -2, 4), entries]


@oracle(draw_elements)
def elements_alldifferent(index, value, entries):
    require(same_length(index, value, entries))
    restrict(within(index, 1, len(entries)))
    return distinct(index) and value == [entries[i - 1] for i in index]


def draw_ruler(d):
    marks = sorted(d.distinct(d.size(0, 5), 0, 12))
    return [spoil(d, marks, -2, 12) if d.random() < 0.4 else marks]


@oracle(draw_ruler)
def golomb(x):
    restrict(all(a >= 0 for a in x), all(a < b for a, b in pairwise(x)))
    return distinct(b - a for a, b in combinations(x, 2))


@oracle(draw_inverses)
def inverse(succ, pred):
    require(same_length(succ, pred))
    restrict(within(succ + pred, 1, len(succ)))
    return points_back(succ, pred) and points_back(pred, succ)


@oracle(lambda d: [s := d.randint(-3, 3), p := d.randint(-3, 3), *draw_inverses(d, s, p)])
def inverse_offset(soffset, poffset, succ, pred):
    return inverse([j - soffset for j in succ], [i - poffset for i in pred])


def draw_partial_inverses(d):
    n, m = d.size(), d.size()
    x = [d.choice([-1, 0, m + 1, m + 2]) for _ in range(n)]
    y = [d.choice([-1, 0, n + 1, n + 2]) for _ in range(m)]
    links = d.size(0, min(n, m))
    for i, j in zip(d.distinct(links, 1, n), d.distinct(links, 1, m), strict=True):
        x[i - 1], y[j - 1] = j, i
    return [spoil(d, x, 0, m + 1), spoil(d, y, 0, n + 1)]


@oracle(draw_partial_inverses)
def inverse_within_range(x, y):
    return points_back(x, y) and points_back(y, x)


def draw_groups(d):
    sizes = d.ints(d.size(1, 3), 1, 4)
    return [d.ints(sum(sizes)), sizes]


@oracle(with_edges(draw_groups))
def k_alldifferent(x, sizes):
    require(sum(sizes) == len(x), all(size >= 0 for size in sizes))
    return all(distinct(x[start:end]) for start, end in pairwise([0, *accumulate(sizes)]))


def draw_assignment(d):
    x = draw_permutation(d, 1)
    matrix = d.matrix(len(x), len(x), -3, 5)
    return [x, matrix, near(d, sum(matrix[i][(j - 1) % len(x)] for i, j in enumerate(x)))]


@oracle(with_edges(draw_assignment))
def minimum_weight_alldifferent(x, matrix, cost):
    require(same_length(x, matrix, *matrix))
    restrict(within(x, 1, len(x)))
    # As in the published example, a row belongs to a variable and a column to a value.
    return distinct(x) and cost == sum(row[j - 1] for row, j in zip(matrix, x, strict=True))


@oracle(with_edges(lambda d: [d.ints(d.size(0, 6), -4, 5), d.randint(1, 3), d.randint(1, 5)]))
def multi_inter_distance(x, limit, dist):
    require(dist > 0)
    return limit >= 0 and all(sum(low <= a < low + dist for a in x) <= limit for low in x)


@oracle(lambda d: [draw_permutation(d)])
def permutation(x):
    # An empty array has no least value equal to 1, so it breaks the restriction.
    restrict(min(x, default=0) == 1, max(x, default=0) == len(x))
    return distinct(x)


def longest_distinct(x):
    return max(distinct_prefix(x[start:]) for start in range(len(x) + 1))


def draw_measured(measure):
    def sample(d):
        x = d.ints(d.size(0, 6), -1, d.randint(0, 4))
        return [near(d, measure(x)), x]

    return sample


@oracle(draw_measured(longest_distinct))
def size_max_seq_alldifferent(size, x):
    restrict(0 <= size <= len(x))
    return size == longest_distinct(x)


@oracle(draw_measured(distinct_prefix))
def size_max_starting_seq_alldifferent(size, x):
    restrict(0 <= size <= len(x))
    return size == distinct_prefix(x)


def equal_pairs(x):
    return sum(a == b for a, b in combinations(x, 2))


@oracle(draw_measured(equal_pairs))
def soft_alldifferent_ctr(c, x):
    restrict(c >= 0)
    return c >= equal_pairs(x)


def repeats(x):
    return len(x) - len(set(x))


@oracle(draw_measured(repeats))
def soft_alldifferent_var(c, x):
    restrict(c >= 0)
    return c >= repeats(x)


@oracle(with_edges(lambda d: [d.ints(d.size(2, 6), -3, 5)]))
def some_equal(x):
    return not distinct(x)


@oracle(with_edges(lambda d: [draw_pairing(d, 2 * (pairs := d.size(0, 3)), pairs, lambda i: i)]))
def symmetric_alldifferent(succ):
    restrict(within(succ, 1, len(succ)))
    # Every circuit has two nodes, so no node is its own partner.
    return points_back(succ, succ) and not has_loop(succ)


@oracle(lambda d: [draw_pairing(d, n := d.size(0, 6), d.size(0, n // 2), lambda i: 0)])
def symmetric_alldifferent_except_0(succ):
    restrict(within(succ, 0, len(succ)))
    return points_back(succ, succ) and not has_loop(succ)


@oracle(lambda d: [draw_pairing(d, n := d.size(0, 6), d.size(0, n // 2), lambda i: i)])
def symmetric_alldifferent_loop(succ):
    restrict(within(succ, 1, len(succ)))
    return points_back(succ, succ)


def draw_twins(d):
    x, image = d.ints(d.size(1, 6), -1, 2), d.distinct(4)
    return [spoil(d, x, -1, 2), spoil(d, [image[a + 1] for a in x], -2, 4)]


@oracle(with_edges(draw_twins))
def twin(x, y):
    require(same_length(x, y))
    return all((x[i] == x[j]) == (y[i] == y[j]) for i, j in combinations(range(len(x)), 2))


def draw_weighted(d):
    values = d.distinct(d.size(1, 5))
    undefined = d.choice(values)
    weights = {v: 0 if v == undefined else d.randint(-3, 5) for v in values}
    x = spoil(d, d.choices([undefined, *values], k=d.size(0, 5)), -2, 4)
    cost = near(d, sum(weights.get(a, 0) for a in x))
    return [x, undefined, values, list(weights.values()), cost]


@oracle(draw_weighted)
def weighted_partial_alldiff(x, undefined, values, weight, cost):
    require(len(values) > 0, same_length(values, weight), distinct(values))
    weights = dict(zip(values, weight, strict=True))
    # The purpose wants `undefined` listed with weight 0; read as a demand on the fixed data.
    require(weights.get(undefined) == 0)
    restrict(set(x) <= set(values))
    return distinct(a for a in x if a != undefined) and cost == sum(weights[a] for a in x)
