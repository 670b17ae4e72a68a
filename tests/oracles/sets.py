"""Oracles for the sets family."""

from itertools import combinations

from .kit import distinct, oracle, relation, require, restrict, same_length, with_edges, within


def near(d, value):
    return value + d.choice([0, 0, 0, 0, -1, 1])


def spoil(d, s, low, high, chance=0.4):
    """The set s, sometimes with one value added or removed."""
    return frozenset(s) ^ {d.randint(low, high)} if d.random() < chance else frozenset(s)


def spoil_item(d, x, change):
    """A copy of x, sometimes with one item changed."""
    x = list(x)
    if x and d.random() < 0.4:
        i = d.randrange(len(x))
        x[i] = change(x[i])
    return x


def draw_open(d, low=-1, high=2):
    """A set of positions, now and then with a stray one, and an array."""
    n = d.size(0, 6)
    s = frozenset(i for i in range(1, n + 1) if d.random() < 0.7)
    return [spoil(d, s, -1, n + 1, 0.2), d.ints(n, low, high)]


def draw_bounds(d, amounts, most):
    """Lower and upper bounds in 0..most that usually enclose the amounts."""
    bounds = [[d.randint(0, a), d.randint(a, most)] for a in amounts]
    bounds = spoil_item(d, bounds, lambda _: sorted(d.ints(2, 0, most)))
    return [[low for low, _ in bounds], [up for _, up in bounds]]


def bounded(amounts, lows, ups):
    return all(low <= a <= up for a, low, up in zip(amounts, lows, ups, strict=True))


def picked(s, x):
    return [a for i, a in enumerate(x, 1) if i in s]


def converse(x, y):
    """Both arrays of sets describe the same pairs, seen from opposite sides."""
    forward = {(i, j) for i, s in enumerate(x, 1) for j in s}
    return forward == {(i, j) for j, s in enumerate(y, 1) for i in s}


def draw_converses(d, least=0):
    n, m = d.size(least, 4), d.size(least, 4)
    x = [d.subset(1, m) for _ in range(n)]
    y = [frozenset(i for i, s in enumerate(x, 1) if j in s) for j in range(1, m + 1)]
    if d.random() < 0.5:
        return [spoil_item(d, x, lambda s: s ^ {d.randint(0, m + 1)}), y]
    return [x, spoil_item(d, y, lambda s: s ^ {d.randint(0, n + 1)})]


@oracle(lambda d: [[d.subset(-1, 1) for _ in range(d.size())]])
def alldifferent_between_sets(x):
    return distinct(x)


def draw_blocks(d):
    s = [frozenset(d.ints(d.size(1, 4))) for _ in range(d.size())]
    c = [len(block) for block in s]
    return [spoil_item(d, s, lambda block: block ^ {d.randint(-2, 4)}), c]


@oracle(with_edges(draw_blocks))
def atmost1(s, c):
    require(same_length(s, c))
    return [len(a) for a in s] == c and all(len(a & b) <= 1 for a, b in combinations(s, 2))


@oracle(lambda d: [s := d.subset(), spoil(d, s, -3, 5, 0.5)])
def eq_set(set1, set2):
    return set1 == set2


@oracle(lambda d: [d.randint(-3, 5), d.subset()])
def in_set(val, s):
    return val in s


@oracle(draw_converses)
def inverse_set(x, y):
    restrict(all(within(s, 1, len(y)) for s in x), all(within(s, 1, len(x)) for s in y))
    return converse(x, y)


def draw_link(d):
    values = d.distinct(d.size())
    chosen = d.ints(len(values), 0, 1)
    svar = spoil(d, {v for v, c in zip(values, chosen, strict=True) if c}, -2, 4, 0.25)
    return [svar, spoil_item(d, chosen, lambda _: d.randint(-1, 2)), values]


@oracle(draw_link)
def link_set_to_booleans(svar, chosen, values):
    require(same_length(chosen, values), distinct(values))
    restrict(within(chosen, 0, 1))
    # `values` is read as listing every possible element, so the set may hold no other.
    return svar == {v for v, c in zip(values, chosen, strict=True) if c == 1}


@oracle(draw_open)
def open_alldifferent(s, x):
    restrict(within(s, 1, len(x)))
    return distinct(picked(s, x))


def draw_among(d):
    (s, x), values = draw_open(d), d.subset(-2, 3)
    return [s, near(d, sum(a in values for a in picked(s, x))), x, values]


@oracle(draw_among)
def open_among(s, nvar, x, values):
    restrict(within(s, 1, len(x)), 0 <= nvar <= len(x))
    return nvar == sum(a in values for a in picked(s, x))


def draw_occurrences(d, excess):
    (s, x), value = draw_open(d), d.randint(-2, 2)
    x = [d.choice([a, value]) for a in x]
    number = picked(s, x).count(value) + d.randint(-1, 1)
    return [s, min(max(number, 0), len(x) + excess), x, value]


@oracle(with_edges(lambda d: draw_occurrences(d, 0)))
def open_atleast(s, number, x, value):
    restrict(within(s, 1, len(x)))
    return picked(s, x).count(value) >= number


@oracle(with_edges(lambda d: draw_occurrences(d, 1)))
def open_atmost(s, number, x, value):
    restrict(within(s, 1, len(x)))
    return picked(s, x).count(value) <= number


def tally(s, x, values):
    return [picked(s, x).count(value) for value in values]


def draw_cardinalities(d):
    (s, x), values = draw_open(d), d.distinct(d.size(0, 4), -2, 2)
    return [s, x, values, spoil_item(d, tally(s, x, values), lambda n: n + d.choice([-1, 1]))]


@oracle(draw_cardinalities)
def open_global_cardinality(s, x, values, noccurrence):
    require(same_length(values, noccurrence), distinct(values))
    restrict(within(s, 1, len(x)), within(noccurrence, 0, len(x)))
    return tally(s, x, values) == noccurrence


def draw_cardinality_bounds(d):
    (s, x), values = draw_open(d), d.distinct(d.size(1, 4), -2, 2)
    return [s, x, values, *draw_bounds(d, tally(s, x, values), len(x))]


@oracle(with_edges(draw_cardinality_bounds))
def open_global_cardinality_low_up(s, x, values, omin, omax):
    require(same_length(values, omin, omax), distinct(values))
    restrict(within(s, 1, len(x)))
    return bounded(tally(s, x, values), omin, omax)


def flagged(x, chosen):
    return [a for a, c in zip(x, chosen, strict=True) if c == 1]


def draw_extreme(d, extreme):
    x = d.ints(d.size(1, 6))
    chosen = d.ints(len(x), 0, 1)
    result = near(d, extreme(flagged(x, chosen) or x))
    return [result, x, spoil_item(d, chosen, lambda _: d.randint(-1, 2))]


@oracle(with_edges(lambda d: draw_extreme(d, max)))
def open_maximum(maximum, x, chosen):
    require(same_length(x, chosen))
    restrict(within(chosen, 0, 1))
    return 1 in chosen and maximum == max(flagged(x, chosen))


@oracle(with_edges(lambda d: draw_extreme(d, min)))
def open_minimum(minimum, x, chosen):
    require(same_length(x, chosen))
    restrict(within(chosen, 0, 1))
    return 1 in chosen and minimum == min(flagged(x, chosen))


def draw_range(d):
    s, x = draw_open(d, -2, 3)
    return [x, s, spoil(d, picked(s, x), -3, 4)]


@oracle(draw_range)
def range_(x, s, t):
    restrict(within(s, 1, len(x)))
    return t == set(picked(s, x))


def preimage(t, x):
    return {i for i, a in enumerate(x, 1) if a in t}


def draw_roots(d):
    t, x = d.subset(), d.ints(d.size(0, 6))
    return [spoil(d, preimage(t, x), -1, len(x) + 1, 0.5), t, x]


@oracle(draw_roots)
def roots(s, t, x):
    # Only the upper end is a restriction; a position below 1 merely makes the call false.
    restrict(all(i <= len(x) for i in s))
    return s == preimage(t, x)


@oracle(
    with_edges(lambda d: [*d.distinct(2, -1, 3), [d.subset(-1, 2) for _ in range(d.size(0, 6))]])
)
def set_value_precede(s, t, x):
    return all(
        any(s in earlier and t not in earlier for earlier in x[:i])
        for i, current in enumerate(x)
        if t in current and s not in current
    )


@oracle(lambda d: [frozenset(d.ints(d.size(), -5, 8))])
def sum_free(s):
    return not any(a + b in s for a in s for b in s)


def selected_sum(sv, values, coef):
    return sum(c for value, c in zip(values, coef, strict=True) if value in sv)


def draw_sum(d):
    sv, values = d.subset(), d.distinct(d.size())
    coef = d.ints(len(values), 0, 5)
    return [sv, values, coef, d.relop(), selected_sum(sv, values, coef) + d.randint(-2, 2)]


@oracle(with_edges(draw_sum))
def sum_set(sv, values, coef, relop, v):
    require(same_length(values, coef), distinct(values), all(c >= 0 for c in coef))
    return relation(relop)(selected_sum(sv, values, coef), v)


def draw_symmetric_bounds(d):
    x, y = draw_converses(d, 1)
    x_bounds = draw_bounds(d, [min(len(s), len(y)) for s in x], len(y))
    y_bounds = draw_bounds(d, [min(len(s), len(x)) for s in y], len(x))
    return [x, *x_bounds, y, *y_bounds]


@oracle(with_edges(draw_symmetric_bounds))
def symmetric_cardinality(x, vars_l, vars_u, values, vals_l, vals_u):
    require(same_length(x, vars_l, vars_u))
    require(same_length(values, vals_l, vals_u))
    # An element that is no position of the other array makes the call false.
    return (
        converse(x, values)
        and bounded(map(len, x), vars_l, vars_u)
        and bounded(map(len, values), vals_l, vals_u)
    )


def draw_symmetric_counts(d):
    x, y = draw_converses(d, 1)
    sizes = spoil_item(d, map(len, x + y), lambda n: n + d.choice([-1, 1]))
    return [x, sizes[: len(x)], y, sizes[len(x) :]]


@oracle(with_edges(draw_symmetric_counts))
def symmetric_gcc(x, vars_nocc, values, vals_nocc):
    require(same_length(x, vars_nocc))
    require(same_length(values, vals_nocc))
    restrict(within(vars_nocc, 0, len(values)), within(vals_nocc, 0, len(x)))
    # An element that is no position of the other array makes the call false.
    return converse(x, values) and [len(s) for s in x + values] == vars_nocc + vals_nocc
