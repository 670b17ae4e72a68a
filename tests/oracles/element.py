"""Oracles for membership tests and table look-ups."""

from itertools import accumulate, pairwise

from .kit import distinct, oracle, require, restrict, same_length, with_edges, within


def _near(d, value):
    return value + d.choice([0, 0, 0, 0, 0, -1, 1, -1, 1, 2])


def _nudged(d, values):
    """The values, half of the time with one of them off by one."""
    values = list(values)
    if values and d.random() < 0.5:
        values[d.randrange(len(values))] += d.choice([-1, 1])
    return values


def _position(d, length):
    """Mostly a position in an array of this length, now and then one just outside."""
    return d.randint(1, length) if length and d.random() < 0.9 else d.choice([-1, 0, length + 1])


def _at(entries, index):
    """For samplers: the entry, or the nearest one when there is no such position."""
    return entries[max(1, min(index, len(entries))) - 1] if entries else 0


def _interval(d):
    return sorted(d.ints(2, -3, 4))


def _lookup(d):
    entries = d.ints(d.size(1, 5))
    index = _position(d, len(entries))
    return [index, _near(d, _at(entries, index)), entries]


def _comparison(d):
    index, value, entries = _lookup(d)
    return [index, value + d.randint(-1, 1), entries]


@oracle(with_edges(lambda d: [d.ints(d.size(0, 4), -2, 2), *_interval(d)]))
def domain(x, low, up):
    return within(x, low, up)


def _domain_constraint_call(d):
    value = d.distinct(d.size(0, 5))
    v = d.choice(value) if value and d.random() < 0.85 else d.randint(-2, 4)
    return [v, _nudged(d, [int(v == option) for option in value]), value]


@oracle(_domain_constraint_call)
def domain_constraint(v, chosen, value):
    require(same_length(chosen, value), distinct(value))
    restrict(within(chosen, 0, 1))
    # One flag must be set, so `v` has to be among the values.
    return [option for option, flag in zip(value, chosen, strict=True) if flag] == [v]


@oracle(with_edges(_lookup))
def elem(index, value, entries):
    restrict(1 <= index <= len(entries))
    return value == entries[index - 1]


def _elem_from_to_call(d):
    entries = d.ints(d.size(0, 6), -1, d.randint(0, 1))
    ends = sorted(_position(d, len(entries)) for _ in range(2))
    start, end = ends if d.random() < 0.9 else ends[::-1]
    return [start, d.randint(-2, 2), end, d.randint(-2, 2), d.randint(-1, 1), entries]


@oracle(_elem_from_to_call)
def elem_from_to(from_, cst_from, to, cst_to, value, entries):
    restrict(1 <= from_ <= to <= len(entries))
    return all(e == value for i, e in enumerate(entries, 1) if from_ + cst_from <= i <= to + cst_to)


def _element_call(d):
    index, value, entries = _lookup(d)
    return [index, entries, value]


@oracle(with_edges(_element_call))
def element(index, entries, value):
    restrict(1 <= index <= len(entries))
    return value == entries[index - 1]


@oracle(with_edges(_comparison))
def element_greatereq(index, value, entries):
    restrict(1 <= index <= len(entries))
    return value >= entries[index - 1]


@oracle(with_edges(_comparison))
def element_lesseq(index, value, entries):
    restrict(1 <= index <= len(entries))
    return value <= entries[index - 1]


def _element_matrix_call(d):
    rows, columns = d.size(1, 4), d.size(1, 4)
    matrix, i, j = d.matrix(rows, columns, -2, 4), _position(d, rows), _position(d, columns)
    return [i, j, matrix, _near(d, _at(_at(matrix, i), j))]


@oracle(with_edges(_element_matrix_call))
def element_matrix(index_i, index_j, matrix, value):
    require(same_length(*matrix))
    restrict(1 <= index_i <= len(matrix) and 1 <= index_j <= len(matrix[0]))
    return value == matrix[index_i - 1][index_j - 1]


def _element_product_call(d):
    entries, x = d.ints(d.size(0, 5), 0, 4), d.choice([-1, 0, 1, 1, 2, 2, 3, 3, 4])
    y = _position(d, len(entries))
    return [y, entries, x, _near(d, _at(entries, y) * x)]


@oracle(_element_product_call)
def element_product(y, entries, x, z):
    require(all(entry >= 0 for entry in entries))
    restrict(1 <= y <= len(entries), x >= 0, z >= 0)
    return z == entries[y - 1] * x


def _sparse(index, keys, entries, fallback):
    return entries[keys.index(index)] if index in keys else fallback


def _sparse_table(d, least):
    length = d.size(least, 5)
    return [d.distinct(length, 1, 6), d.ints(length), d.randint(-2, 4)]


def _element_sparse_call(d):
    index, table = _position(d, 7), _sparse_table(d, 1)
    return [index, d.choice([_near(d, _sparse(index, *table))] * 3 + [table[2]]), *table]


@oracle(with_edges(_element_sparse_call))
def element_sparse(index, value, keys, entries, fallback):
    require(same_length(keys, entries), distinct(keys), all(k >= 1 for k in keys))
    restrict(index >= 1)
    return value == _sparse(index, keys, entries, fallback)


def _elementn_call(d):
    entries = d.ints(d.size(1, 6), -1, 2)
    width = d.size(1, len(entries))
    index = _position(d, len(entries) - width + 1)
    return [index, entries, _nudged(d, [_at(entries, index + i) for i in range(width)])]


@oracle(with_edges(_elementn_call))
def elementn(index, entries, window):
    require(window)
    restrict(1 <= index <= len(entries) - len(window) + 1)
    return window == entries[index - 1 : index - 1 + len(window)]


def _elements_call(d):
    entries = d.ints(d.size(0, 5))
    index = [_position(d, len(entries)) for _ in range(d.size(0, 4))]
    return [index, _nudged(d, [_at(entries, i) for i in index]), entries]


@oracle(_elements_call)
def elements(index, value, entries):
    require(same_length(index, value))
    restrict(within(index, 1, len(entries)))
    return value == [entries[i - 1] for i in index]


def _elements_sparse_call(d):
    index, table = [_position(d, 7) for _ in range(d.size(0, 4))], _sparse_table(d, 0)
    value = [_sparse(i, *table) if d.random() < 0.9 else table[2] for i in index]
    return [index, _nudged(d, value), *table]


@oracle(_elements_sparse_call)
def elements_sparse(index, value, keys, entries, fallback):
    require(same_length(index, value), same_length(keys, entries))
    require(distinct(keys), all(key >= 1 for key in keys))
    restrict(all(i >= 1 for i in index))
    return value == [_sparse(i, keys, entries, fallback) for i in index]


def _with_zeros(d):
    return [d.choice([0, 0, 0, -2, -1, 1, 2]) for _ in range(d.size(1, 6))]


def _first_value_call(d):
    x = _with_zeros(d)
    return [d.choice([next(filter(None, x), 1)] * 2 + [d.choice(x), d.randint(-2, 2)]), x]


@oracle(with_edges(_first_value_call))
def first_value_diff_0(v, x):
    restrict(v != 0)
    return [value for value in x if value != 0][:1] == [v]


@oracle(with_edges(lambda d: [d.randint(-3, 5), frozenset(d.distinct(d.size(1, 6)))]))
def in_(v, values):
    return v in values


@oracle(with_edges(lambda d: [d.randint(-4, 5), *_interval(d)]))
def in_interval(v, low, up):
    return low <= v <= up


@oracle(with_edges(lambda d: [d.randint(-4, 5), *_interval(d), d.choice([0, 1] * 6 + [-1, 2])]))
def in_interval_reified(v, low, up, inside):
    restrict(0 <= inside <= 1)
    return inside == (low <= v <= up)


def _in_intervals_call(d):
    low = d.ints(d.size(1, 4), -3, 4)
    return [d.randint(-4, 6), low, [start + d.randint(0, 2) for start in low]]


@oracle(with_edges(_in_intervals_call))
def in_intervals(v, low, up):
    require(same_length(low, up))
    intervals = list(zip(low, up, strict=True))
    return any(start <= v <= end for start, end in intervals)


def _in_relation_call(d):
    width = d.size(0, 4)
    tuples = d.matrix(d.size(0, 5), width)
    return [_nudged(d, d.choice(tuples)) if tuples else d.ints(width), tuples]


@oracle(_in_relation_call)
def in_relation(x, tuples):
    require(same_length(x, *tuples))
    return x in tuples


def _same_partition_call(d):
    partitions = d.partitions(d.size(2, 3))
    pool = sorted(d.choice(partitions)) if d.random() < 0.4 else range(-2, 6)
    return [d.choice(pool), d.choice(pool), partitions]


@oracle(with_edges(_same_partition_call))
def in_same_partition(x, y, partitions):
    return any(x in part and y in part for part in partitions)


def _totals(index, weight, length):
    items = list(zip(index, weight, strict=True))
    return [sum(w for i, w in items if i == slot) for slot in range(1, length + 1)]


def _indexed_sum_call(d):
    length, weight = d.size(1, 4), d.ints(d.size(1, 5), -2, 3)
    index = [_position(d, length) for _ in weight]
    return [index, weight, _nudged(d, _totals(index, weight, length))]


@oracle(with_edges(_indexed_sum_call))
def indexed_sum(index, weight, entries):
    require(same_length(index, weight))
    restrict(within(index, 1, len(entries)))
    return entries == _totals(index, weight, len(entries))


def _nonzero_positions(x):
    return [i for i, value in enumerate(x, 1) if value != 0]


def _ith_pos_call(d):
    x = _with_zeros(d)
    positions = _nonzero_positions(x)
    ith = d.randint(1, min(len(x), len(positions) + 1))
    return [ith, _near(d, _at(positions, ith) or len(x)), x]


@oracle(with_edges(_ith_pos_call))
def ith_pos_different_from_0(ith, pos, x):
    require(ith >= 1)
    restrict(ith <= pos <= len(x))
    return _nonzero_positions(x)[ith - 1 : ith] == [pos]


def _next_element_call(d):
    entries = d.ints(d.size(1, 6), -1, 1)
    index = _position(d, len(entries))
    val = _at(entries, index) if d.random() < 0.8 else d.randint(-1, 2)
    return [index - d.choice([0, 1, 1, 2, 2, 3, 4, 5]), index, entries, val]


@oracle(with_edges(_next_element_call))
def next_element(threshold, index, entries, val):
    restrict(1 <= index <= len(entries), threshold < index)
    return [i for i, entry in enumerate(entries, 1) if i > threshold and entry == val][:1] == [
        index
    ]


@oracle(lambda d: [d.randint(-3, 5), d.subset()])
def not_in(v, values):
    return v not in values


def _stage_element_call(d):
    entries = d.ints(d.size(1, 4), -1, 3)
    cuts = list(accumulate(d.ints(len(entries), 1, 3), initial=d.randint(-3, 2)))
    index = d.randint(cuts[0] - 1, cuts[-1])
    value = _near(d, _at(entries, sum(cut <= index for cut in cuts)))
    return [index, value, cuts[:-1], [cut - 1 for cut in cuts[1:]], entries]


@oracle(_stage_element_call)
def stage_element(index, value, low, up, entries):
    require(len(entries) > 0, same_length(low, up, entries), all(a < b for a, b in pairwise(low)))
    stages = list(zip(low, up, entries, strict=True))
    require(all(start <= end for start, end, _ in stages))
    require([end + 1 for end in up[:-1]] == low[1:])
    # The table is a step function, so two stages may share a value.
    return any(start <= index <= end and value == entry for start, end, entry in stages)


def _selected_total(positions, constants):
    # A member that is no position of `constants` adds nothing.
    return sum(constant for i, constant in enumerate(constants, 1) if i in positions)


def _sum_call(d):
    ind, constants = d.distinct(d.size(1, 4)), d.ints(d.size(1, 5))
    sets = [d.subset(1, len(constants)) for _ in ind]
    which = d.randrange(len(ind))
    index = ind[which] if d.random() < 0.8 else d.randint(-2, 4)
    return [index, ind, sets, constants, _near(d, _selected_total(sets[which], constants))]


@oracle(with_edges(_sum_call))
def sum_(index, ind, sets, constants, s):
    require(same_length(ind, sets), distinct(ind))
    return index in ind and s == _selected_total(sets[ind.index(index)], constants)
