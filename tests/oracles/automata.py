"""Automata and decision diagrams, after MiniZinc's globals of the same names."""

from .kit import oracle, require, same_length


def some_automaton(d, target):
    states, letters = d.size(1, 3), d.size(1, 3)
    moves = [[target(states) for _ in range(letters)] for _ in range(states)]
    x = [d.randint(1, letters) if d.random() < 0.95 else d.randint(-1, 4) for _ in range(d.size())]
    return [x, moves, d.randint(1, states), d.subset(1, states) | {d.randint(1, states)}]


def some_dfa(d):
    return some_automaton(d, lambda states: d.randint(d.random() < 0.7, states))


def runs(x, moves, state):
    """Every sequence of states that reading x can go through."""
    if not x:
        yield [state]
    elif 1 <= x[0] <= len(moves[0]):
        for target in moves[state - 1][x[0] - 1]:
            yield from ([state, *rest] for rest in runs(x[1:], moves, target))


def accepted_runs(x, moves, start, accepting):
    states = set(range(1, len(moves) + 1))
    require(start in states, accepting <= states, moves and moves[0])
    require(*(targets <= states for row in moves for targets in row))
    return [run for run in runs(x, moves, start) if run[-1] in accepting]


def as_sets(moves):
    return [[{target} - {0} for target in row] for row in moves]


@oracle(some_dfa)
def regular(x, moves, start, accepting):
    return bool(accepted_runs(x, as_sets(moves), start, accepting))


@oracle(lambda d: some_automaton(d, lambda states: d.subset(1, states)))
def regular_nfa(x, moves, start, accepting):
    return bool(accepted_runs(x, moves, start, accepting))


def some_costs(d):
    x, moves, start, accepting = some_dfa(d)
    return [
        x,
        moves,
        start,
        accepting,
        d.matrix(len(moves), len(moves[0]), -1, 1),
        d.randint(-1, 1),
    ]


@oracle(some_costs)
def cost_regular(x, moves, start, accepting, cost, total):
    require([len(row) for row in cost] == [len(row) for row in moves])
    return any(
        total == sum(cost[state - 1][letter - 1] for state, letter in zip(run, x, strict=False))
        for run in accepted_runs(x, as_sets(moves), start, accepting)
    )


def some_diagram(d, deterministic):
    n = d.size(1, 3)
    level = [1, *(k for k in range(2, n + 1) for _ in range(d.size(1, 2)))]
    sources, labels, targets = [], [], []
    for node, k in enumerate(level, 1):
        following = [other for other, j in enumerate(level, 1) if j == k + 1] or [0]
        count = d.size(1, 2)
        parts = d.partitions(count, -1, 1) if deterministic else [d.subset(-1, 1) for _ in "ab"]
        for part in parts:
            sources.append(node)
            labels.append(part)
            targets.append(d.choice(following))
    return [d.ints(n, -1, 1), level, sources, labels, targets]


def diagram_paths(x, level, sources, labels, targets):
    require(level[:1] == [1], same_length(sources, labels, targets))
    require(*(1 <= k <= len(x) for k in level))
    depth = dict(enumerate([len(x) + 1, *level]))
    for source, target in zip(sources, targets, strict=True):
        require(source > 0 and source in depth and depth.get(target) == depth[source] + 1)
    paths = [([], 1)]
    for value in x:
        paths = [
            ([*path, edge], targets[edge])
            for path, node in paths
            for edge, source in enumerate(sources)
            if source == node and value in labels[edge]
        ]
    return [path for path, _ in paths]


@oracle(lambda d: some_diagram(d, deterministic=False))
def mdd_nondet(x, level, sources, labels, targets):
    return bool(diagram_paths(x, level, sources, labels, targets))


def some_costed_diagram(d):
    *start, targets = some_diagram(d, deterministic=True)
    return [*start, d.ints(len(targets), -1, 1), targets, d.randint(-1, 1)]


@oracle(some_costed_diagram)
def cost_mdd(x, level, sources, labels, cost, targets, total):
    paths = diagram_paths(x, level, sources, labels, targets)
    leaving = [
        (node, value) for node, label in zip(sources, labels, strict=True) for value in label
    ]
    require(len(cost) == len(sources), len(set(leaving)) == len(leaving))
    return any(total == sum(cost[edge] for edge in path) for path in paths)


@oracle(lambda d: [d.ints(d.size(), -1, 3)])
def seq_precede_chain(x):
    return all(value <= 1 or value - 1 in x[:place] for place, value in enumerate(x))
