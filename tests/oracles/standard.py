"""Oracles for the entries that take the arguments of a standard MiniZinc global."""

from itertools import combinations, pairwise

from .kit import distinct, oracle, require, restrict, same_length, within


def nudged(d, values):
    """The values, half of the time with one of them off by one."""
    values = list(values)
    if values and d.random() < 0.5:
        values[d.randrange(len(values))] += d.choice([-1, 1])
    return values


def toggled(d, sets, high):
    """The sets, half of the time with one member of 0..high + 1 added or removed."""
    sets = list(sets)
    if sets and d.random() < 0.5:
        sets[d.randrange(len(sets))] ^= {d.randint(0, high + 1)}
    return sets


def dot(weights, values):
    return sum(weight * value for weight, value in zip(weights, values, strict=True))


def draw_subcircuit(d):
    n = d.size(0, 6)
    if d.random() < 0.4:
        return [d.permutation(n)]
    tour = d.distinct(d.size(0, n), 1, n)
    after = dict(zip(tour, tour[1:] + tour[:1], strict=True))
    return [nudged(d, (after.get(node, node) for node in range(1, n + 1)))]


@oracle(draw_subcircuit)
def subcircuit(xs):
    restrict(within(xs, 1, len(xs)))
    moving = {node for node, successor in enumerate(xs, 1) if successor != node}
    if not moving:
        return True
    node, seen = min(moving), set()
    while node not in seen:
        seen.add(node)
        node = xs[node - 1]
    return node == min(moving) and seen == moving


def draw_knapsack(d):
    n = d.size(0, 4)
    w, p, x = d.ints(n, 0, 4), d.ints(n, 0, 4), nudged(d, d.ints(n, 0, 3))
    return [w, p, x, *nudged(d, [dot(w, x), dot(p, x)])]


@oracle(draw_knapsack)
def knapsack(w, p, x, weight, profit):
    require(same_length(w, p, x), min(w + p, default=0) >= 0)
    restrict(min(x, default=0) >= 0)
    return weight == dot(w, x) and profit == dot(p, x)


def loads(count, bins, w):
    return [dot(w, [each == b for each in bins]) for b in range(1, count + 1)]


def draw_loads(d):
    count, n = d.size(0, 3), d.size()
    bins, w = nudged(d, d.ints(n, 1, max(count, 1))), d.ints(n, 0, 4)
    return [nudged(d, loads(count, bins, w)), bins, w]


@oracle(draw_loads)
def bin_packing_load(load, bins, w):
    require(same_length(bins, w), min(w, default=0) >= 0)
    restrict(within(bins, 1, len(load)))
    return load == loads(len(load), bins, w)


def draw_cover(d):
    cover = d.distinct(d.size(0, 4))
    x = nudged(d, d.choices(cover or [0], k=d.size()))
    return [x, cover, nudged(d, map(x.count, cover))]


@oracle(draw_cover)
def global_cardinality_closed(x, cover, counts):
    require(same_length(cover, counts), distinct(cover))
    return set(x) <= set(cover) and counts == [x.count(value) for value in cover]


def draw_bounded_cover(d):
    x, cover, counts = draw_cover(d)
    lower = [count - d.choice([0, 0, 1, 2]) for count in counts]
    return [x, cover, lower, [count + d.choice([0, 0, 0, 1, 1, 5, -1]) for count in counts]]


@oracle(draw_bounded_cover)
def global_cardinality_low_up_closed(x, cover, lbound, ubound):
    require(same_length(cover, lbound, ubound), distinct(cover))
    return set(x) <= set(cover) and all(
        low <= x.count(value) <= up for value, low, up in zip(cover, lbound, ubound, strict=True)
    )


@oracle(lambda d: [d.ints(d.size(0, 6), -1, 3), d.subset(-1, 3)])
def all_different_except(x, exempt):
    return distinct(value for value in x if value not in exempt)


def draw_position(d):
    x = d.ints(d.size(), -1, 2)
    extremes = [i for i, value in enumerate(x, 1) if value in (min(x), max(x))]
    return [x, d.choice([*extremes, d.randint(0, len(x) + 1)])]


@oracle(draw_position)
def arg_max(x, i):
    restrict(1 <= i <= len(x))
    return i == x.index(max(x)) + 1


@oracle(draw_position)
def arg_min(x, i):
    restrict(1 <= i <= len(x))
    return i == x.index(min(x)) + 1


def draw_order(d):
    x = d.ints(d.size(), -1, 3)
    ties = d.choice([list(range(1, len(x) + 1)), d.permutation(len(x))])
    return [x, nudged(d, sorted(ties, key=lambda i: x[i - 1]))]


@oracle(draw_order)
def arg_sort(x, p):
    require(same_length(x, p))
    restrict(within(p, 1, len(x)))
    return p == sorted(range(1, len(x) + 1), key=lambda i: x[i - 1])


@oracle(lambda d: [d.ints(d.size()), d.randint(-2, 4)])
def member(x, y):
    return y in x


@oracle(lambda d: [[d.subset(0, 2) for _ in range(d.size(0, 4))], d.subset(0, 2)])
def member_set(x, y):
    return y in x


def _sets_in_order(reverse):
    def sample(d):
        sets = [d.subset(-1, 2) for _ in range(d.size(0, 4))]
        return [toggled(d, sorted(sets, key=sorted, reverse=reverse), 2)]

    return sample


@oracle(_sets_in_order(reverse=False))
def increasing_sets(x):
    return all(sorted(s) <= sorted(t) for s, t in pairwise(x))


@oracle(_sets_in_order(reverse=True))
def decreasing_sets(x):
    return all(sorted(s) >= sorted(t) for s, t in pairwise(x))


@oracle(_sets_in_order(reverse=False))
def strictly_increasing_sets(x):
    return all(sorted(s) < sorted(t) for s, t in pairwise(x))


@oracle(_sets_in_order(reverse=True))
def strictly_decreasing_sets(x):
    return all(sorted(s) > sorted(t) for s, t in pairwise(x))


@oracle(lambda d: [d.ints(d.size(0, 4), -1, 2), [d.subset(-1, 2) for _ in range(d.size(0, 4))]])
def set_value_precede_chain(values, x):
    return all(
        next((s in each for each in x if (s in each) != (t in each)), True)
        for s, t in pairwise(values)
    )


@oracle(lambda d: [toggled(d, [d.subset(-1, i + 1) for i in range(d.size(0, 4))], 3)])
def set_seq_precede_chain(x):
    return all(
        any(v - 1 in earlier for earlier in x[:i])
        for i, current in enumerate(x)
        for v in current
        if v > 1
    )


def _set_indicators_call(d):
    chosen = d.ints(d.size(), 0, 1)
    (svar,) = toggled(d, [frozenset(i for i, c in enumerate(chosen, 1) if c)], len(chosen))
    return [svar, nudged(d, chosen) if d.random() < 0.4 else chosen]


@oracle(_set_indicators_call)
def set_indicators(svar, chosen):
    restrict(within(chosen, 0, 1))
    return svar == {i for i, each in enumerate(chosen, 1) if each == 1}


def surpluses(nodes, arc, flow):
    """What leaves each node, less what enters it."""
    return [
        dot(flow, [(tail == node) - (head == node) for tail, head in arc])
        for node in range(1, nodes + 1)
    ]


def draw_flow(d):
    nodes = d.size(1, 4)
    arc = d.matrix(d.size(1, 5), 2, 1, nodes)
    flow = d.ints(len(arc), -1, 3)
    balance = surpluses(nodes, arc, flow)
    return d.choice([[arc, balance, nudged(d, flow)], [arc, nudged(d, balance), flow]])


@oracle(draw_flow)
def network_flow(arc, balance, flow):
    require(same_length(arc, flow))
    require(*(len(ends) == 2 and within(ends, 1, len(balance)) for ends in arc))
    return balance == surpluses(len(balance), arc, flow)


def draw_flow_cost(d):
    arc, balance, flow = draw_flow(d)
    weight = d.ints(len(arc))
    return [arc, balance, weight, flow, dot(weight, flow) + d.choice([0, 0, 0, 0, -1, 1])]


@oracle(draw_flow_cost)
def network_flow_cost(arc, balance, weight, flow, cost):
    require(same_length(weight, flow))
    return network_flow(arc, balance, flow) and cost == dot(weight, flow)


def draw_diagram(d):
    n = d.size(1, 4)
    level = [1] + [depth for depth in range(2, n + 1) for _ in range(d.size(1, 2))]
    edges = []
    for node, depth in enumerate(level, 1):
        below = [other for other, each in enumerate(level, 1) if each == depth + 1] or [0]
        labels = d.partitions(d.size(1, 2), -1, 2)
        edges += [(node, label, d.choice(below)) for label in labels]
    x, node = [], 1
    while node:
        _, label, node = d.choice([edge for edge in edges if edge[0] == node])
        x.append(d.choice(sorted(label)))
    d.shuffle(edges)
    return [nudged(d, x), len(level), level, len(edges), *map(list, zip(*edges, strict=True))]


@oracle(draw_diagram)
def mdd(x, nodes, level, size, tails, labels, heads):
    require(len(level) == nodes >= 1, len(tails) == size, same_length(tails, labels, heads))
    require(level[0] == 1, within(tails, 1, nodes), within(heads, 0, nodes))
    edges, depth = list(zip(tails, labels, heads, strict=True)), [len(x) + 1, *level]
    require(*(depth[head] == depth[tail] + 1 for tail, _, head in edges))
    require(distinct((tail, value) for tail, label, _ in edges for value in label))
    after = {(tail, value): head for tail, label, head in edges for value in label}
    node = 1
    for value in x:
        node = after.get((node, value))
    return node == 0


def holders(x, count):
    return [frozenset(i for i, j in enumerate(x, 1) if j == k) for k in range(1, count + 1)]


def draw_channel(d):
    count = d.size(0, 3)
    x = d.ints(d.size(0, 4), 1, max(count, 1))
    y = holders(x, count)
    return d.choice([[nudged(d, x), y], [x, toggled(d, y, len(x))]])


@oracle(draw_channel)
def int_set_channel(x, y):
    restrict(within(x, 1, len(y)), *(within(each, 1, len(x)) for each in y))
    return y == holders(x, len(y))


def draw_parts(d):
    count = d.size(0, 4)
    parts = holders(d.ints(4, 0, count), count)
    return [toggled(d, parts, 3), frozenset().union(*parts) if count else d.subset(0, 1)]


@oracle(draw_parts)
def partition_set(sets, universe):
    return all_disjoint(sets) and frozenset().union(*sets) == universe


@oracle(lambda d: draw_parts(d)[:1])
def all_disjoint(sets):
    return distinct(value for each in sets for value in each)


@oracle(lambda d: [d.subset(-1, 3), d.subset(-1, 3)])
def disjoint_sets(s1, s2):
    return s1.isdisjoint(s2)


def overwritten(before, positions, values):
    last = dict(zip(positions, values, strict=True))
    return [last.get(i, value) for i, value in enumerate(before, 1)]


def draw_writes(d, count=None):
    before, count = d.ints(d.size(0, 4), 0, 2), count or d.size(0, 3)
    positions, values = nudged(d, d.ints(count, 1, max(len(before), 1))), d.ints(count, -1, 1)
    return [before, positions, values, nudged(d, overwritten(before, positions, values))]


def draw_write(d):
    before, [position], [value], after = draw_writes(d, 1)
    return [before, position, value, after]


@oracle(draw_write)
def write(before, position, value, after):
    return writes_seq(before, [position], [value], after)


@oracle(draw_writes)
def writes(before, positions, values, after):
    """Simultaneous writes to one position must agree."""
    require(same_length(before, after), same_length(positions, values))
    restrict(within(positions, 1, len(before)))
    agree = len(set(zip(positions, values, strict=True))) == len(set(positions))
    return agree and after == overwritten(before, positions, values)


@oracle(draw_writes)
def writes_seq(before, positions, values, after):
    """As in the standard global, a write outside the array changes nothing."""
    require(same_length(before, after), same_length(positions, values))
    return after == overwritten(before, positions, values)


def draw_table(d):
    tuples = d.matrix(d.size(1, 4), d.size(1, 3))
    return [nudged(d, d.choice(tuples)), tuples]


@oracle(draw_table)
def negative_table(x, tuples):
    require(same_length(x, *tuples))
    return x not in tuples


def draw_short_table(d):
    (x, tuples), wildcard = draw_table(d), d.choice([-1, 0, 9])
    return [x, [[d.choice([a, a, wildcard]) for a in row] for row in tuples], wildcard]


@oracle(draw_short_table)
def short_table(x, tuples, wildcard):
    require(same_length(x, *tuples))
    return any(all(b in (a, wildcard) for a, b in zip(x, row, strict=True)) for row in tuples)


def apart(origins, sizes, i, j):
    return origins[i] + sizes[i] <= origins[j] or origins[j] + sizes[j] <= origins[i]


def draw_sizes(d, n):
    return d.choices([-1, 0, 1, 2, 3], [1, 8, 10, 10, 5], k=n)


def draw_rectangles(d):
    n = d.size(0, 4)
    return [d.ints(n, -1, 2), d.ints(n, -1, 2), draw_sizes(d, n), draw_sizes(d, n)]


def clashes(x, y, dx, dy):
    require(same_length(x, y, dx, dy))
    restrict(min(dx + dy, default=0) >= 0)
    pairs = combinations(range(len(x)), 2)
    return [pair for pair in pairs if not apart(x, dx, *pair) and not apart(y, dy, *pair)]


@oracle(draw_rectangles)
def diffn_xy(x, y, dx, dy):
    return not clashes(x, y, dx, dy)


@oracle(draw_rectangles)
def diffn_xy_nonstrict(x, y, dx, dy):
    return all(0 in (dx[i], dy[i], dx[j], dy[j]) for i, j in clashes(x, y, dx, dy))


@oracle(lambda d: [d.ints(n := d.size(0, 4)), draw_sizes(d, n)])
def strict_disjunctive(s, d):
    require(same_length(s, d))
    restrict(min(d, default=0) >= 0)
    return all(apart(s, d, *pair) for pair in combinations(range(len(s)), 2))


def draw_automaton(d):
    states, letters = d.size(1, 3), d.size(1, 3)
    moves = [nudged(d, d.ints(letters, 1, states)) for _ in range(states)]
    moves = [[target % (states + 1) for target in row] for row in moves]
    accepting = d.subset(1, states) | d.subset(1, states)
    x = nudged(d, d.ints(d.size(), 1, letters))
    return [x, states, letters, moves, d.randint(1, states), accepting]


@oracle(draw_automaton)
def regular_counted(x, states, letters, moves, state, accepting):
    require(len(moves) == states, letters >= 1, within([state, *accepting], 1, states))
    require(*(len(row) == letters and within(row, 0, states) for row in moves))
    for letter in x:
        state = moves[state - 1][letter - 1] if state and 1 <= letter <= letters else 0
    return state in accepting


def draw_automaton_on_set(d):
    x, states, letters, *rest = draw_automaton(d)
    return [x, states, frozenset(range(1, letters + 1)), *rest]


@oracle(draw_automaton_on_set)
def regular_set(x, states, letters, moves, start, accepting):
    require(letters == set(range(1, len(letters) + 1)))
    return regular_counted(x, states, len(letters), moves, start, accepting)


def extent(on, s, d):
    """The first start of the tasks that occur, and the time from there to their last end."""
    tasks = [(start, start + length) for flag, start, length in zip(on, s, d, strict=True) if flag]
    first = min(start for start, _ in tasks)
    return [first, max(end for _, end in tasks) - first]


def draw_optional_tasks(d):
    n = d.size(0, 4)
    on, s, lengths = d.choices([0, 0, 1], k=n), d.ints(n), draw_sizes(d, n)
    whole = [1, *extent(on, s, lengths)] if any(on) else [0, d.randint(-2, 4), 0]
    on0, s0, d0 = nudged(d, whole)
    return [on0 % 2, s0, d0, on, s, lengths]


@oracle(draw_optional_tasks)
def span(on0, s0, d0, on, s, d):
    require(same_length(on, s, d))
    restrict(within([on0, *on], 0, 1))
    if not any(on):
        return on0 == d0 == 0
    return [on0, s0, d0] == [1, *extent(on, s, d)]


@oracle(draw_optional_tasks)
def alternative(on0, s0, d0, on, s, d):
    return span(on0, s0, d0, on, s, d) and sum(on) <= 1
