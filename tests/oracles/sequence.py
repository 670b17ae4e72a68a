"""Oracles for changes, groups, stretches, periods and sliding windows."""

from itertools import accumulate, groupby, pairwise

from .kit import distinct, oracle, relation, require, restrict, same_length, with_edges, within


def _runs(items):
    """Each maximal run of equal items as (item, length)."""
    return [(item, len(list(run))) for item, run in groupby(items)]


def _lengths(runs, wanted):
    return [length for item, length in runs if item == wanted]


def _extremes(lengths):
    return [min(lengths, default=0), max(lengths, default=0)]


def _windows(x, seq):
    return [x[start : start + seq] for start in range(len(x) - seq + 1)]


def _changes(x, relop):
    holds = relation(relop)
    return [holds(a, b) for a, b in pairwise(x)]


def _relations(x, relops):
    require(all(len(row) == len(relops) >= 1 for row in x))
    return [relation(relop) for relop in relops]


def _near(d, value):
    return value + d.choice([0, 0, 0, 0, 0, -1, 1, -1, 1, 2])


def _nudged(d, values):
    """The values, half of the time with one of them off by one."""
    values = list(values)
    if values and d.random() < 0.5:
        values[d.randrange(len(values))] += d.choice([-1, 1])
    return values


def _items(d, least=0, most=6, low=-1, high=2):
    return d.ints(d.size(least, most), low, high)


def _stretchy(d, least=0, most=8, low=-1, high=2):
    length = d.size(least, most)
    return [v for v in d.ints(length, low, high) for _ in range(d.choice([1, 1, 2, 3]))][:length]


def _bounds(d, seen):
    """A lower and an upper bound at or next to the extremes of what was seen."""
    low, high = _extremes(seen)
    low, high = low + d.choice([-1, 0, 0, 0, 1]), high + d.choice([-1, 0, 0, 0, 1])
    return [low, high] if low <= high else [d.choice([low, high])] * 2


def _clamped(values, low, high):
    return [max(low, min(value, high)) for value in values]


def _measured(measure, arguments):
    """Calls whose first argument is, or nearly is, the measure of the others."""

    def sample(d):
        rest = arguments(d)
        return [_near(d, measure(*rest)), *rest]

    return sample


def _described(describe, arguments):
    """The same for several leading arguments."""

    def sample(d):
        rest = arguments(d)
        return [*_nudged(d, describe(*rest)), *rest]

    return sample


def _related(d):
    return [_items(d), d.relop()]


def _related_twice(d):
    length = d.size(0, 6)
    return [d.ints(length, -1, 2), d.ints(length, -1, 2), d.relop()]


def _related_rows(d):
    width = d.size(1, 3)
    return [d.matrix(d.size(0, 5), width, -1, 1), [d.relop() for _ in range(width)]]


def _among_seq_call(d):
    x, values = _items(d, 1, 7), d.subset(-1, 2)
    seq = d.size(1, len(x))
    low, up = _bounds(d, [sum(v in values for v in window) for window in _windows(x, seq)])
    return [*_clamped([low], 0, seq), max(up, 0), seq, x, values]


@oracle(with_edges(_among_seq_call))
def among_seq(low, up, seq, x, values):
    require(seq > 0)
    return all(low <= sum(v in values for v in window) <= up for window in _windows(x, seq))


@oracle(lambda d: [_items(d, 0, 5, -2, 2), d.relop(), d.randint(-3, 3)])
def arith_sliding(x, relop, value):
    holds = relation(relop)
    return all(holds(total, value) for total in accumulate(x))


@oracle(_measured(lambda x, relop: sum(_changes(x, relop)), _related))
def change(nchange, x, relop):
    relation(relop)
    restrict(0 <= nchange < len(x))
    return nchange == sum(_changes(x, relop))


def _continuity(x, relop):
    flags = _changes(x, relop)
    changing = [length + 1 for length in _lengths(_runs(flags), True)]
    steady = [length + 1 for length in _lengths(_runs(flags), False)]
    sizes = _extremes(changing) + _extremes(steady)
    return [len(changing), len(steady), *sizes, flags.count(True), flags.count(False)]


@oracle(_described(_continuity, lambda d: [_items(d, 0, 8), d.relop()]))
def change_continuity(
    nb_period_change,
    nb_period_continuity,
    min_size_change,
    max_size_change,
    min_size_continuity,
    max_size_continuity,
    nb_change,
    nb_continuity,
    x,
    relop,
):
    relation(relop)
    restrict(nb_period_change >= 0, nb_period_continuity >= 0, nb_change >= 0, nb_continuity >= 0)
    restrict(0 <= min_size_change <= max_size_change)
    restrict(0 <= min_size_continuity <= max_size_continuity)
    periods = [nb_period_change, nb_period_continuity]
    sizes = [min_size_change, max_size_change, min_size_continuity, max_size_continuity]
    return [*periods, *sizes, nb_change, nb_continuity] == _continuity(x, relop)


def _pair_changes(x, y, relop_x, relop_y):
    return sum(a or b for a, b in zip(_changes(x, relop_x), _changes(y, relop_y), strict=True))


@oracle(_measured(_pair_changes, lambda d: [*_related_twice(d), d.relop()]))
def change_pair(nchange, x, y, relop_x, relop_y):
    require(same_length(x, y), relation(relop_x), relation(relop_y))
    restrict(0 <= nchange < len(x))
    return nchange == _pair_changes(x, y, relop_x, relop_y)


def _partition_changes(x, partitions):
    # A value in no partition shares one with nothing, not even with itself.
    return sum(not any({a, b} <= part for part in partitions) for a, b in pairwise(x))


@oracle(
    with_edges(
        _measured(
            _partition_changes,
            lambda d: [_stretchy(d, 0, 6, -1, 3), d.partitions(d.size(2, 3), -1, 3)],
        )
    )
)
def change_partition(nchange, x, partitions):
    restrict(0 <= nchange < len(x))
    return nchange == _partition_changes(x, partitions)


def _row_changes(x, relops):
    tests = _relations(x, relops)
    return sum(any(test(a[j], b[j]) for j, test in enumerate(tests)) for a, b in pairwise(x))


@oracle(_measured(_row_changes, _related_rows))
def change_vectors(nchange, x, relops):
    _relations(x, relops)
    restrict(0 <= nchange < len(x))
    return nchange == _row_changes(x, relops)


@oracle(_measured(lambda x, relop: sum(_changes(x + x[:1], relop)), _related))
def circular_change(nchange, x, relop):
    relation(relop)
    restrict(0 <= nchange <= len(x))
    return nchange == sum(_changes(x + x[:1], relop))


def _groups_of_ones_call(d):
    sizes = d.ints(d.size(1, 3), 1, d.randint(1, 3))
    pieces = [[1] * size + [0] for size in sizes]
    pieces[-1].pop()
    for _ in range(d.size(0, 2)):
        pieces.insert(d.randint(0, len(pieces)), [0])
    x = [bit for piece in pieces for bit in piece]
    if d.random() < 0.2:
        d.shuffle(d.choice([x, sizes]))
    elif d.random() < 0.5:
        i = d.randrange(len(x))
        x[i] = d.choice([1 - x[i]] * 4 + [-1, 2])
    return [sizes, x]


@oracle(with_edges(_groups_of_ones_call))
def consecutive_groups_of_ones(group_sizes, x):
    require(all(size >= 1 for size in group_sizes))
    restrict(within(x, 0, 1))
    return _lengths(_runs(x), 1) == group_sizes


def _cyclic_changes(cycle_length, x, relop):
    holds = relation(relop)
    pairs = [(a, b) for a, b in pairwise(x) if a < cycle_length and b < cycle_length]
    return sum(holds((a + 1) % cycle_length, b) for a, b in pairs)


def _cyclic(jokers):
    def arguments(d):
        cycle_length, stray = d.randint(1, 4), int(d.random() < 0.15)
        x = _items(d, 0, 6, -stray, cycle_length - 1 + jokers + stray)
        return [cycle_length, x, d.relop()]

    return _measured(_cyclic_changes, arguments)


@oracle(_cyclic(jokers=0))
def cyclic_change(nchange, cycle_length, x, relop):
    require(cycle_length > 0, relation(relop))
    restrict(0 <= nchange < len(x), within(x, 0, cycle_length - 1))
    return nchange == _cyclic_changes(cycle_length, x, relop)


@oracle(_cyclic(jokers=1))
def cyclic_change_joker(nchange, cycle_length, x, relop):
    require(cycle_length > 0, relation(relop))
    restrict(0 <= nchange < len(x), all(value >= 0 for value in x))
    return nchange == _cyclic_changes(cycle_length, x, relop)


def _disagreements(x, y, relop):
    return sum(a != b for a, b in zip(_changes(x, relop), _changes(y, relop), strict=True))


@oracle(_measured(_disagreements, _related_twice))
def distance_change(dist, x, y, relop):
    require(same_length(x, y), relation(relop))
    restrict(0 <= dist < len(x))
    return dist == _disagreements(x, y, relop)


def _group_figures(runs):
    groups, gaps = _lengths(runs, True), _lengths(runs, False)
    return [len(groups), *_extremes(groups), *_extremes(gaps), sum(groups)]


def _all_groups(x, values):
    return _group_figures(_runs(v in values for v in x))


def _inner_groups(x, values):
    return _group_figures(_runs(v in values for v in x)[1:-1])


def _grouped(d):
    return [_items(d, 0, 9), frozenset(d.distinct(d.choice([0, 1, 2, 2, 2, 2, 3, 4]), -1, 2))]


@oracle(_described(_inner_groups, _grouped))
def full_group(ngroup, min_size, max_size, min_dist, max_dist, nval, x, values):
    restrict(0 <= ngroup <= nval, 0 <= min_size <= max_size <= nval <= len(x) - 2)
    restrict(0 <= min_dist <= max_dist <= len(x) - 2)
    return [ngroup, min_size, max_size, min_dist, max_dist, nval] == _inner_groups(x, values)


@oracle(lambda d: [_items(d, 0, 8, *d.choice([(0, 1)] * 8 + [(-1, 1), (0, 2)]))])
def global_contiguity(x):
    restrict(within(x, 0, 1))
    return len(_lengths(_runs(x), 1)) <= 1


@oracle(_described(_all_groups, _grouped))
def group(ngroup, min_size, max_size, min_dist, max_dist, nval, x, values):
    restrict(0 <= ngroup <= nval, 0 <= min_size <= max_size <= nval <= len(x))
    restrict(0 <= min_dist <= max_dist <= len(x))
    return [ngroup, min_size, max_size, min_dist, max_dist, nval] == _all_groups(x, values)


def _long_groups(x, values):
    groups = _lengths(_runs(v in values for v in x), True)
    long = [length for length in groups if length > 1]
    return [len(long), *_extremes(long), sum(groups)]


@oracle(_described(_long_groups, _grouped))
def group_skip_isolated_item(ngroup, min_size, max_size, nval, x, values):
    restrict(0 <= ngroup <= nval, 3 * ngroup <= len(x) + 1)
    restrict(0 <= min_size <= max_size <= nval <= len(x), min_size != 1)
    return [ngroup, min_size, max_size, nval] == _long_groups(x, values)


def _first_run(x):
    return _runs(x)[0][1] if x else 0


@oracle(_measured(_first_run, lambda d: [_stretchy(d, 0, 6, -1, 1)]))
def length_first_sequence(len_, x):
    restrict(0 <= len_ <= len(x))
    return len_ == _first_run(x)


@oracle(_measured(lambda x: _first_run(x[::-1]), lambda d: [_stretchy(d, 0, 6, -1, 1)]))
def length_last_sequence(len_, x):
    restrict(0 <= len_ <= len(x))
    return len_ == _first_run(x[::-1])


def _longest_change(x, relop):
    return max((length + 1 for length in _lengths(_runs(_changes(x, relop)), True)), default=0)


@oracle(_measured(_longest_change, _related))
def longest_change(size, x, relop):
    relation(relop)
    restrict(0 <= size <= len(x))
    return size == _longest_change(x, relop)


def _shortest_inner_zeros(x):
    return min(_lengths(_runs(x)[1:-1], 0), default=len(x))


def _zero_stretch_call(d):
    x = [d.choice([0, 0, 0, -1, 1, 2]) for _ in range(d.size(0, 9))]
    return [*_clamped([_shortest_inner_zeros(x) + d.choice([-2, -1, -1, 0, 0, 1])], 0, len(x)), x]


@oracle(with_edges(_zero_stretch_call))
def min_size_full_zero_stretch(minsize, x):
    return minsize >= _shortest_inner_zeros(x)


@oracle(lambda d: [_items(d, 0, 7, d.choice([0] * 7 + [-1]), 3)])
def multi_global_contiguity(x):
    restrict(all(value >= 0 for value in x))
    return distinct(value for value, _ in _runs(x) if value > 0)


def _pattern_call(d):
    def row():
        return [value % 3 for value in accumulate(d.ints(width, 1, 2), initial=d.randint(0, 2))][1:]

    width = d.size(2, 4) if d.random() < 0.3 else d.size(2, 3)
    x = _items(d, 0, 8, d.choice([0, 0, 0, -1]), 2)
    seen = _windows([value for value, _ in _runs(x)], width)
    rows = [window for window in seen if min(window) >= 0 and d.random() < 0.7]
    rows += [row() for _ in range(d.size(0 if rows else 1, 2))]
    d.shuffle(rows)
    return [x, rows]


@oracle(with_edges(_pattern_call))
def pattern(x, patterns):
    require(same_length(*patterns), patterns, all(patterns))
    stretches = [value for value, _ in _runs(x)]
    return all(window in patterns for window in _windows(stretches, len(patterns[0])))


def _least_period(x, matches):
    shifts = range(1, len(x) + 1)
    return next((p for p in shifts if all(map(matches, x, x[p:]))), 0)


def _period(x, relop):
    return _least_period(x, relation(relop))


def _period_except_0(x, relop):
    holds = relation(relop)
    return _least_period(x, lambda a, b: a == 0 or b == 0 or holds(a, b))


def _period_of_rows(x, relops):
    tests = _relations(x, relops)
    return _least_period(x, lambda a, b: all(test(a[j], b[j]) for j, test in enumerate(tests)))


def _repeating(d):
    if d.random() < 0.6:
        return _related(d)
    return [_nudged(d, (_items(d, 1, 3) * 7)[: d.size(1, 7)]), d.choice(["=", d.relop()])]


def _repeating_rows(d):
    x, relops = _related_rows(d)
    if d.random() < 0.6:
        return [x, relops]
    x = [list(row) for row in (x[: d.size(1, 3)] * 6)[: d.size(1, 6)]]
    return [x, [d.choice(["=", "<=", ">="]) for _ in relops]]


@oracle(_measured(_period, _repeating))
def period(period, x, relop):
    relation(relop)
    restrict(1 <= period <= len(x))
    return period == _period(x, relop)


@oracle(_measured(_period_except_0, _repeating))
def period_except_0(period, x, relop):
    relation(relop)
    restrict(1 <= period <= len(x))
    return period == _period_except_0(x, relop)


@oracle(_measured(_period_of_rows, _repeating_rows))
def period_vectors(period, x, relops):
    _relations(x, relops)
    restrict(1 <= period <= len(x))
    return period == _period_of_rows(x, relops)


def _relaxed_sum_call(d):
    x = _items(d, 1, 6, -2, 3)
    seq = d.size(1, len(x))
    return [*sorted(d.ints(2, 0, len(x) - seq + 1)), *sorted(d.ints(2, -3, 5)), seq, x]


@oracle(with_edges(_relaxed_sum_call))
def relaxed_sliding_sum(atleast, atmost, low, up, seq, x):
    require(seq > 0)
    return atleast <= sum(low <= sum(window) <= up for window in _windows(x, seq)) <= atmost


def _hits_between_zeros(x, values):
    return [sum(v in values for v in run) for nonzero, run in groupby(x, bool) if nonzero]


def _skip0_call(d):
    x, values = _items(d, 0, 8), d.subset(-1, 3) - {0}
    return [*_clamped(_bounds(d, _hits_between_zeros(x, values)), 0, len(x)), x, values]


@oracle(with_edges(_skip0_call))
def sliding_card_skip0(atleast, atmost, x, values):
    require(0 not in values)
    return within(_hits_between_zeros(x, values), atleast, atmost)


def _columns(bounds):
    return [[low for low, _ in bounds], [high for _, high in bounds]]


def _distribution_call(d):
    x, values = _items(d, 1, 7), d.distinct(d.size(1, 3), -1, 3)
    seq = d.size(1, len(x))
    counts = [[window.count(value) for window in _windows(x, seq)] for value in values]
    return [seq, x, values, *_columns([_clamped(_bounds(d, seen), 0, seq) for seen in counts])]


@oracle(with_edges(_distribution_call))
def sliding_distribution(seq, x, values, omin, omax):
    require(same_length(values, omin, omax), seq > 0)
    limits = list(zip(values, omin, omax, strict=True))
    return all(
        low <= window.count(value) <= high
        for window in _windows(x, seq)
        for value, low, high in limits
    )


def _sliding_sum_call(d):
    x = _items(d, 1, 6, -2, 3)
    seq = d.size(1, len(x))
    return [*_bounds(d, [sum(window) for window in _windows(x, seq)]), seq, x]


@oracle(with_edges(_sliding_sum_call))
def sliding_sum(low, up, seq, x):
    require(seq > 0)
    return within(map(sum, _windows(x, seq)), low, up)


def _jumps(tolerance, x):
    return sum(abs(a - b) > tolerance for a, b in pairwise(x))


@oracle(with_edges(_measured(_jumps, lambda d: [d.randint(0, 3), _items(d, 0, 6, -2, 3)])))
def smooth(nchange, tolerance, x):
    restrict(0 <= nchange < len(x))
    return nchange == _jumps(tolerance, x)


def _circular_runs(x):
    # A constant ring is one stretch of its whole length.
    cut = next((i for i in range(len(x)) if x[i] != x[i - 1]), 0)
    return _runs(x[cut:] + x[:cut])


def _span_limits(d, spans, length):
    bounds = [
        _bounds(d, seen) if seen and d.random() < 0.7 else sorted(d.ints(2, 0, 4)) for seen in spans
    ]
    return _columns([(min(low, length), high) for low, high in bounds])


def _stretch_path_call(d):
    x, values = _stretchy(d, 1), d.distinct(d.size(1, 3), -1, 2)
    return [x, values, *_span_limits(d, [_lengths(_runs(x), v) for v in values], len(x))]


def _stretch_circuit_call(d):
    x, values = _stretchy(d, 1, 8, -1, 1), d.distinct(d.size(1, 3), -1, 2)
    cut = d.randrange(len(x))
    lmin, lmax = _span_limits(d, [_lengths(_circular_runs(x), v) for v in values], len(x))
    while sum(lmin) > len(x):
        lmin[d.randrange(len(lmin))] -= 1
    return [x[cut:] + x[:cut], values, lmin, lmax]


@oracle(with_edges(_stretch_circuit_call))
def stretch_circuit(x, values, lmin, lmax):
    require(distinct(values), same_length(values, lmin, lmax))
    limits = list(zip(values, lmin, lmax, strict=True))
    return all(within(_lengths(_circular_runs(x), v), low, high) for v, low, high in limits)


@oracle(with_edges(_stretch_path_call))
def stretch_path(x, values, lmin, lmax):
    require(distinct(values), same_length(values, lmin, lmax))
    limits = list(zip(values, lmin, lmax, strict=True))
    return all(within(_lengths(_runs(x), v), low, high) for v, low, high in limits)


def _spans_inside(x, part):
    return _lengths(_runs(v in part for v in x), True)


def _stretch_partition_call(d):
    x, partitions = _items(d, 1, 8, -1, 3), d.partitions(d.size(1, 3), -1, 3)
    return [x, partitions, *_span_limits(d, [_spans_inside(x, p) for p in partitions], len(x))]


@oracle(with_edges(_stretch_partition_call))
def stretch_path_partition(x, partitions, lmin, lmax):
    require(same_length(partitions, lmin, lmax))
    require(distinct(value for part in partitions for value in part))
    limits = list(zip(partitions, lmin, lmax, strict=True))
    # A stretch ends where the partition changes, not where the value does.
    return all(within(_spans_inside(x, part), low, high) for part, low, high in limits)
