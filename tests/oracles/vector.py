"""Oracles for the vector family. Python compares lists lexicographically."""

from collections import Counter
from itertools import combinations, pairwise

from .kit import distinct, oracle, relation, require, restrict, same_length, with_edges, within


def at_least_wide(matrix, width):
    return all(len(row) >= width for row in matrix)


def columns(matrix):
    return list(zip(*matrix, strict=True))


def differences(x, y):
    return sum(a != b for a, b in zip(x, y, strict=True))


def count_vectors(x):
    return len(set(map(tuple, x)))


def neither_dominates(x, y):
    pairs = list(zip(sorted(x), sorted(y), strict=True))
    return any(a < b for a, b in pairs) and any(a > b for a, b in pairs)


def preference_ranks(preferences, *vectors):
    """Checks a preference table and gives the position of each vector in it."""
    require(same_length(*vectors, *preferences), at_least_wide(preferences, 1))
    require(distinct(map(tuple, preferences)))
    restrict(all(vector in preferences for vector in vectors))
    return [preferences.index(vector) + 1 for vector in vectors]


def require_tuple_shape(k, x):
    require(k >= 2, len(x) >= 1, at_least_wide(x, k + 1))


def most_windows(k, x):
    """How often the commonest run of k neighbours occurs, reading each row both ways."""
    rows = x + [row[::-1] for row in x]
    return max(
        Counter(tuple(row[i : i + k]) for row in rows for i in range(len(row) - k + 1)).values()
    )


def most_subsets(k, x):
    return max(Counter(part for row in x for part in combinations(sorted(row), k)).values())


def near(d, value):
    return value + d.choice([-1, 0, 0, 1])


def edited(d, vector, count):
    """A copy that differs in exactly `count` positions."""
    places = d.sample(range(len(vector)), count)
    return [v + d.choice([-2, -1, 1, 2]) if i in places else v for i, v in enumerate(vector)]


def two_vectors(d, least=0):
    x = d.ints(d.size(least, 5), -1, 2)
    return [x, edited(d, x, min(len(x), d.choice([0, 1, 1, 2, 5])))]


def rows(d, least=0):
    """A matrix whose rows often repeat or share a prefix."""
    low = d.randint(-2, 1)
    return d.matrix(d.size(least, 5), d.size(1, 3), low, low + d.randint(1, 2))


def nearly_sorted_rows(d, reverse=False):
    x = rows(d)
    if d.random() < 0.7:
        x.sort(reverse=reverse)
    if len(x) > 1 and d.random() < 0.4:
        i = d.randrange(len(x) - 1)
        x[i], x[i + 1] = x[i + 1], x[i]
    return x


def counted(make):
    def sample(d):
        x = make(d)
        return [near(d, count_vectors(x)), x]

    return sample


def sample_differ(d):
    x, y = two_vectors(d, 1)
    return [min(max(differences(x, y) + d.randint(-1, 1), 0), len(x)), x, y]


def sample_all_differ(d):
    count, width = d.choice([0, 1, 2, 2, 3, 3, 4, 5]), d.size(1, 4)
    k = d.randint(0, width)
    if d.random() < 0.5:
        return [k, d.matrix(count, width, -1, 1)]
    # The rows are equal but for k columns, in which they all differ.
    by_column = [
        d.distinct(count, -2, 2) if j < k else [d.randint(-1, 1)] * count for j in range(width)
    ]
    d.shuffle(by_column)
    x = [list(row) for row in columns(by_column)]
    if x and d.random() < 0.4:
        i = d.randrange(count)
        x[i] = edited(d, x[i], 1)
    return [k, x]


def crossing_rows(d, count):
    """Mostly rows with nested ranges, which are incomparable."""
    width = d.size(1, 4)
    if width == 1 or d.random() < 0.3:
        return d.matrix(count, width, -2, 2)
    x = [d.sample([-r, r, *d.ints(width - 2, -r, r)], width) for r in d.distinct(count, 0, 4)]
    if d.random() < 0.5:
        i = d.randrange(count)
        x[i] = edited(d, d.sample(d.choice(x), width), d.randint(0, 1))
    return x


def sample_allperm(d):
    x = rows(d)
    if x and d.random() < 0.5:
        x[0] = edited(d, min(map(sorted, x)), d.randint(0, 1))
    return [x]


def sample_lesseq_allperm(d):
    y = d.ints(d.size(0, 5), -1, 2)
    return [edited(d, sorted(y), d.randint(0, len(y))), y]


def preferred(d, count):
    """A table of distinct rows, and vectors that are usually taken from it."""
    width = d.size(1, 3)
    table = [list(row) for row in dict.fromkeys(map(tuple, d.matrix(d.size(0, 6), width)))]
    vectors = [
        list(d.choice(table)) if table and d.random() < 0.92 else d.ints(width, -1, 2)
        for _ in range(count)
    ]
    return [*vectors, table]


def sample_cond_lex_cost(d):
    x, table = preferred(d, 1)
    return [x, table, near(d, table.index(x) + 1 if x in table else 1)]


def sample_lex2(d):
    x = d.matrix(d.size(0, 4), d.size(1, 4), -1, d.randint(0, 2))
    for _ in range(d.choice([0, 0, 1, 3])):
        x = [list(row) for row in columns(sorted(columns(sorted(x))))]
    return [x]


def sample_except_0(d):
    width = d.size(1, 3)
    pool = [[0] * width, *d.matrix(3, width, -1, 1)]
    return [[list(d.choice(pool)) for _ in range(d.size(0, 5))]]


def sample_lex_between(d):
    x = d.ints(d.size(0, 5), -1, 2)
    low, middle, high = sorted(edited(d, x, d.randint(0, len(x))) for _ in range(3))
    return d.choice(
        [
            [low, middle, high],
            [low, middle, high],
            [middle, low, high],
            [low, high, middle],
            [high, middle, low],
        ]
    )


def sample_max_occ(most, ascending=False):
    def sample(d):
        width = d.size(3, 5)
        k = d.randint(2, width - 1)
        x = [d.distinct(width, -1, width - 1) for _ in range(d.size(1, 4))]
        if d.random() < 0.3:
            x[-1] = x[0][::-1]
        if ascending:
            x = [sorted(row) for row in x]
        maximum = max(near(d, most(k, x)), 1)
        if d.random() < 0.15:
            row, (i, j) = d.choice(x), d.distinct(2, 0, width - 1)
            row[i], row[j] = row[j], d.choice([row[i], row[j]])
        return [maximum, k, x]

    return sample


def sample_nvectors(d):
    x = rows(d)
    return [x, d.relop(), near(d, count_vectors(x))]


def sample_order(d):
    n = d.size(1, 5)
    x = d.matrix(n, d.size(1, 3))
    by_rank = sorted(range(n), key=x.__getitem__)
    ranks = [by_rank.index(i) + 1 for i in range(n)]
    inverse = [i + 1 for i in by_rank]
    return [x, d.choice([ranks, ranks, ranks, inverse, d.permutation(n), edited(d, ranks, 1)])]


def sample_zero_vectors(d):
    width = d.size(1, 3)
    pools = [[0], [0], [-2, -1, 1, 2], [-2, -1, 1, 2], [-1, 0, 1]]
    return [[d.choices(d.choice(pools), k=width) for _ in range(d.size(1, 5))]]


@oracle(with_edges(sample_all_differ))
def all_differ_from_at_least_k_pos(k, x):
    return all(differences(a, b) >= k for a, b in combinations(x, 2))


@oracle(with_edges(sample_all_differ))
def all_differ_from_at_most_k_pos(k, x):
    return all(differences(a, b) <= k for a, b in combinations(x, 2))


@oracle(with_edges(sample_all_differ))
def all_differ_from_exactly_k_pos(k, x):
    if len(x) < 2:
        return k == 0  # Part of the purpose, so another k is false and not bad data.
    return all(differences(a, b) == k for a, b in combinations(x, 2))


@oracle(with_edges(sample_differ))
def differ_from_at_least_k_pos(k, x, y):
    require(same_length(x, y))
    return differences(x, y) >= k


@oracle(with_edges(sample_differ))
def differ_from_at_most_k_pos(k, x, y):
    require(same_length(x, y))
    return differences(x, y) <= k


@oracle(with_edges(sample_differ))
def differ_from_exactly_k_pos(k, x, y):
    require(same_length(x, y))
    return differences(x, y) == k


@oracle(with_edges(lambda d: crossing_rows(d, 2)))
def incomparable(x, y):
    require(same_length(x, y))
    return neither_dominates(x, y)


@oracle(with_edges(lambda d: [crossing_rows(d, d.size(1, 4))]))
def all_incomparable(x):
    return all(neither_dominates(a, b) for a, b in combinations(x, 2))


@oracle(with_edges(sample_allperm))
def allperm(matrix):
    # The least permutation of a row is the sorted one.
    return all(matrix[0] <= sorted(row) for row in matrix[1:])


@oracle(with_edges(sample_lesseq_allperm))
def lex_lesseq_allperm(x, y):
    return x <= sorted(y)


@oracle(with_edges(counted(rows)))
def atleast_nvector(nvec, x):
    restrict(0 <= nvec <= len(x))
    return count_vectors(x) >= nvec


@oracle(with_edges(counted(nearly_sorted_rows)))
def ordered_atleast_nvector(nvec, x):
    return atleast_nvector(nvec, x) and x == sorted(x)


@oracle(with_edges(counted(rows)))
def atmost_nvector(nvec, x):
    restrict(nvec >= min(1, len(x)))
    return count_vectors(x) <= nvec


@oracle(with_edges(counted(nearly_sorted_rows)))
def ordered_atmost_nvector(nvec, x):
    return atmost_nvector(nvec, x) and x == sorted(x)


@oracle(with_edges(counted(rows)))
def nvector(nvec, x):
    restrict(min(1, len(x)) <= nvec <= len(x))
    return count_vectors(x) == nvec


@oracle(with_edges(counted(nearly_sorted_rows)))
def ordered_nvector(nvec, x):
    return nvector(nvec, x) and x == sorted(x)


@oracle(with_edges(sample_nvectors))
def nvectors(x, relop, limit):
    return relation(relop)(count_vectors(x), limit)


@oracle(sample_cond_lex_cost)
def cond_lex_cost(x, preferences, cost):
    (rank,) = preference_ranks(preferences, x)
    restrict(1 <= cost <= len(preferences))
    return cost == rank


@oracle(lambda d: preferred(d, 2))
def cond_lex_greater(x, y, preferences):
    i, j = preference_ranks(preferences, x, y)
    return i > j


@oracle(lambda d: preferred(d, 2))
def cond_lex_greatereq(x, y, preferences):
    i, j = preference_ranks(preferences, x, y)
    return i >= j


@oracle(lambda d: preferred(d, 2))
def cond_lex_less(x, y, preferences):
    i, j = preference_ranks(preferences, x, y)
    return i < j


@oracle(lambda d: preferred(d, 2))
def cond_lex_lesseq(x, y, preferences):
    i, j = preference_ranks(preferences, x, y)
    return i <= j


@oracle(with_edges(sample_lex2))
def lex2(matrix):
    return all(a <= b for lines in (matrix, columns(matrix)) for a, b in pairwise(lines))


@oracle(with_edges(sample_lex2))
def strict_lex2(matrix):
    return all(a < b for lines in (matrix, columns(matrix)) for a, b in pairwise(lines))


@oracle(with_edges(lambda d: [rows(d)]))
def lex_alldifferent(x):
    return distinct(map(tuple, x))


@oracle(with_edges(sample_except_0))
def lex_alldifferent_except_0(x):
    return distinct(tuple(row) for row in x if any(row))


@oracle(sample_lex_between)
def lex_between(lower_bound, x, upper_bound):
    require(same_length(lower_bound, x, upper_bound))
    # The restrictions are the whole of the condition.
    restrict(lower_bound <= x <= upper_bound)
    return True


@oracle(with_edges(lambda d: [nearly_sorted_rows(d, reverse=True)]))
def lex_chain_greater(x):
    return all(a > b for a, b in pairwise(x))


@oracle(with_edges(lambda d: [nearly_sorted_rows(d, reverse=True)]))
def lex_chain_greatereq(x):
    return all(a >= b for a, b in pairwise(x))


@oracle(with_edges(lambda d: [nearly_sorted_rows(d)]))
def lex_chain_less(x):
    return all(a < b for a, b in pairwise(x))


@oracle(with_edges(lambda d: [nearly_sorted_rows(d)]))
def lex_chain_lesseq(x):
    return all(a <= b for a, b in pairwise(x))


@oracle(with_edges(lambda d: two_vectors(d, 1)))
def lex_different(x, y):
    return x != y


@oracle(with_edges(two_vectors))
def lex_equal(x, y):
    return x == y


@oracle(with_edges(two_vectors))
def lex_greater(x, y):
    # Reading: two empty vectors are equal, so the strict order fails on them.
    return x > y


@oracle(with_edges(two_vectors))
def lex_greatereq(x, y):
    return x >= y


@oracle(with_edges(two_vectors))
def lex_less(x, y):
    # Reading: two empty vectors are equal, so the strict order fails on them.
    return x < y


@oracle(with_edges(two_vectors))
def lex_lesseq(x, y):
    return x <= y


@oracle(with_edges(sample_max_occ(most_windows)))
def max_occ_of_consecutive_tuples_of_values(maximum, k, x):
    require_tuple_shape(k, x)
    restrict(all(distinct(row) for row in x))
    return maximum == most_windows(k, x)


@oracle(with_edges(sample_max_occ(most_subsets)))
def max_occ_of_sorted_tuples_of_values(maximum, k, x):
    require_tuple_shape(k, x)
    restrict(all(distinct(row) for row in x))
    return maximum == most_subsets(k, x)


@oracle(with_edges(sample_max_occ(most_subsets, ascending=True)))
def max_occ_of_tuples_of_values(maximum, k, x):
    require_tuple_shape(k, x)
    restrict(all(a < b for row in x for a, b in pairwise(row)))
    return maximum == most_subsets(k, x)


@oracle(with_edges(sample_order))
def order(x, permutation):
    require(same_length(x, permutation))
    restrict(within(permutation, 1, len(x)))
    # Reading: equal rows make the call false, but break no restriction.
    return distinct(map(tuple, x)) and permutation == [sorted(x).index(row) + 1 for row in x]


@oracle(two_vectors)
def vec_eq_tuple(x, values):
    require(same_length(x, values))
    return x == values


@oracle(with_edges(sample_zero_vectors))
def zero_or_not_zero_vectors(x):
    return all(all(row) or not any(row) for row in x) and any(0 in row for row in x)
