"""Oracles for graphs in which each node has one successor."""

from collections import Counter
from inspect import signature

from .kit import Oracle, distinct, oracle, require, restrict, same_length, with_edges, within


def nudged(d, value, size):
    """A copy with one integer moved by one, or one member of a set toggled."""
    if isinstance(value, int):
        return value + d.choice([-1, 1])
    if isinstance(value, frozenset):
        return value ^ {d.randint(1, max(size, 1)) if d.random() < 0.8 else d.choice([0, size + 1])}
    place = d.randrange(max(len(value), 1))
    return [nudged(d, item, size) if i == place else item for i, item in enumerate(value)]


def searched(make, least=0, most=5, fixed=""):
    """Like `oracle`, but redraws `make(d, size)` to mix solutions, near misses and failures.

    A near miss is a solution with one change, to a parameter that is not named in `fixed`.
    """

    def register(definition):
        names = signature(definition).parameters
        variables = [i for i, name in enumerate(names) if name not in fixed.split()]

        def sample(d):
            size, kind = max(d.size(least, most), d.size(least, most - 1)), d.random()
            for _ in range(40):
                args = make(d, size)
                if verdict(args) == ("fails" if kind < 0.3 else "holds"):
                    break
            if kind > 0.7:
                place = d.choice(variables)
                args[place] = nudged(d, args[place], size)
            return args

        verdict = Oracle(definition, sample).verdict
        return oracle(sample)(definition)

    return register


def nodes(array):
    return range(1, len(array) + 1)


def walk(succ, node):
    """The nodes met from `node` on, up to the first repeat."""
    seen = []
    while node not in seen:
        seen.append(node)
        node = succ[node - 1]
    return seen


def circuits(succ):
    """Each circuit once, loops included, as its nodes in order."""
    walks = [walk(succ, node) for node in nodes(succ)]
    return [w for w in walks if succ[w[-1] - 1] == w[0] == min(w)]


def is_forest(succ, most_children=None):
    children = Counter(s for node, s in enumerate(succ, 1) if s != node)
    if most_children is not None and not within(children.values(), 0, most_children):
        return False
    return all(len(ring) == 1 for ring in circuits(succ))


def tree_sizes(succ):
    return list(Counter(walk(succ, node)[-1] for node in nodes(succ)).values())


def spread(values):
    return max(values, default=0) - min(values, default=0)


def restrict_successors(succ):
    restrict(within(succ, 1, len(succ)))


def some_permutation(d, n):
    return d.permutation(n) if d.random() < 0.8 else d.ints(n, 1, n)


def some_forest(d, n):
    """Mostly a forest, whose trees are often paths."""
    if d.random() < 0.2:
        return d.ints(n, 1, n)
    order, succ, chained = d.permutation(n), [0] * n, d.random() < 0.4
    for i, node in enumerate(order):
        father = order[max(i - 1, 0)] if chained else d.choice(order[: max(i, 1)])
        succ[node - 1] = node if d.random() < 0.25 else father
    return succ


def some_count(d, n):
    return d.randint(1, max(n, 1))


def some_balance(d, n):
    return d.randint(0, max(n - 2, 0))


@searched(lambda d, n: [some_balance(d, n), some_permutation(d, n)])
def balance_cycle(balance, succ):
    restrict(0 <= balance <= max(len(succ) - 2, 0))
    restrict_successors(succ)
    return distinct(succ) and balance == spread([len(ring) for ring in circuits(succ)])


@searched(lambda d, n: [some_balance(d, n), some_forest(d, n)])
def balance_path(balance, succ):
    restrict(0 <= balance <= max(len(succ) - 2, 0))
    restrict_successors(succ)
    return is_forest(succ, 1) and balance == spread(tree_sizes(succ))


@searched(lambda d, n: [some_balance(d, n), some_forest(d, n)])
def balance_tree(balance, succ):
    restrict(0 <= balance <= max(len(succ) - 2, 0))
    restrict_successors(succ)
    return is_forest(succ) and balance == spread(tree_sizes(succ))


@searched(lambda d, n: [d.randint(0, min(n, 3)), some_forest(d, n)])
def binary_tree(ntrees, succ):
    restrict(0 <= ntrees <= len(succ))
    restrict_successors(succ)
    return is_forest(succ, 2) and ntrees == len(circuits(succ))


@searched(lambda d, n: [some_permutation(d, n)])
def circuit(succ):
    restrict_successors(succ)
    return all(len(walk(succ, node)) == len(succ) for node in nodes(succ))


@searched(
    lambda d, n: [d.randint(1, 2), d.ints(n, -1, d.randint(0, 3)), some_permutation(d, n)],
    least=1,
    fixed="cluster",
)
def circuit_cluster(ncircuit, cluster, succ):
    require(same_length(cluster, succ))
    restrict(1 <= ncircuit <= len(succ))
    restrict_successors(succ)
    # Each cluster is visited once: exactly one of its nodes is not a loop.
    rings = [ring for ring in circuits(succ) if len(ring) > 1]
    visited = sorted(cluster[node - 1] for ring in rings for node in ring)
    return distinct(succ) and ncircuit == len(rings) and visited == sorted(set(cluster))


@searched(lambda d, n: [some_count(d, n), some_permutation(d, n)])
def cycle(ncycle, succ):
    restrict(1 <= ncycle <= len(succ))
    restrict_successors(succ)
    return distinct(succ) and ncycle == len(circuits(succ))


def coloured_circuits(d, n):
    succ, length = some_permutation(d, n), d.randint(0, 4)
    atleast = d.randint(0, length)
    atmost, values = atleast + d.randint(0, 2), d.subset(-1, 2) | {d.randint(-1, 2)}
    return [len(circuits(succ)), succ, d.ints(n, -1, 2), atleast, atmost, length, values]


@searched(with_edges(coloured_circuits), fixed="atleast atmost path_len values")
def cycle_card_on_path(ncycle, succ, colour, atleast, atmost, path_len, values):
    require(same_length(succ, colour), path_len >= 0)
    restrict(1 <= ncycle <= len(succ))
    restrict_successors(succ)
    # A circuit shorter than path_len has no such path.
    paths = [walk(succ, node)[:path_len] for node in nodes(succ)]
    counts = [sum(colour[v - 1] in values for v in p) for p in paths if len(p) == path_len]
    return distinct(succ) and ncycle == len(circuits(succ)) and within(counts, atleast, atmost)


def partial_circuits(d, n):
    covered = [node for node in range(1, n + 1) if d.random() < 0.65]
    following = dict(zip(covered, d.sample(covered, len(covered)), strict=True))
    succ = [following.get(node, 0) for node in range(1, n + 1)]
    return [d.randint(0, 4), d.randint(1, 3), succ, d.ints(n, 0, 3), d.ints(n, 0, 3)]


@searched(with_edges(partial_circuits), fixed="maxdist x y")
def cycle_or_accessibility(maxdist, ncycle, succ, x, y):
    require(same_length(succ, x, y))
    restrict(1 <= ncycle <= len(succ), within(succ, 0, len(succ)))
    covered = [node for node in nodes(succ) if succ[node - 1]]
    if sorted(s for s in succ if s) != covered:
        return False
    rings = circuits([s or node for node, s in enumerate(succ, 1)])
    return ncycle == sum(ring[0] in covered for ring in rings) and all(
        any(abs(a - x[v - 1]) + abs(b - y[v - 1]) <= maxdist for v in covered)
        for a, b in zip(x, y, strict=True)
    )


def resource_circuits(d, n):
    m = d.size(1 if n else 0, 3)
    resource, succ = d.ints(n, 1, m), list(range(1, m + n + 1))
    for task in d.permutation(n):
        owner = resource[task - 1]
        succ[m + task - 1], succ[owner - 1] = succ[owner - 1], m + task
    if succ and d.random() < 0.3:
        i, j = d.ints(2, 0, m + n - 1)
        succ[i], succ[j] = succ[j], succ[i]
    return [succ[:m], [resource.count(r) for r in range(1, m + 1)], succ[m:], resource]


@searched(resource_circuits, most=4)
def cycle_resource(first_task, nb_task, next_task, resource):
    require(same_length(first_task, nb_task), same_length(next_task, resource))
    succ, owner = first_task + next_task, list(nodes(nb_task)) + resource
    restrict(within(nb_task, 0, len(resource)), within(resource, 1, len(nb_task)))
    restrict_successors(succ)
    return (
        distinct(succ)
        and all(owner[node - 1] == min(walk(succ, node)) for node in nodes(succ))
        and nb_task == [resource.count(r) for r in nodes(nb_task)]
    )


@searched(lambda d, n: [d.randint(0, min(n, 3)), d.randint(0, min(n, 3)), d.ints(n, 1, n)])
def map_(nbcycle, nbtree, succ):
    restrict(nbcycle >= 0, nbtree >= 0)
    restrict_successors(succ)
    rings = circuits(succ)
    on_ring = {node for ring in rings for node in ring}
    entries = sum(node not in on_ring and s in on_ring for node, s in enumerate(succ, 1))
    return nbcycle == len(rings) and nbtree == entries


@searched(lambda d, n: [some_count(d, n), some_forest(d, n)], least=1)
def path(npath, succ):
    require(succ)
    restrict(1 <= npath <= len(succ))
    restrict_successors(succ)
    return is_forest(succ, 1) and npath == len(circuits(succ))


@searched(with_edges(lambda d, n: [some_permutation(d, n)]), least=2)
def proper_circuit(succ):
    restrict_successors(succ)
    return distinct(succ) and sum(len(ring) > 1 for ring in circuits(succ)) == 1


def related_tree(d, n):
    father = some_forest(d, n)
    above = {node: walk(father, node) for node in nodes(father)}

    def some(candidates, suits):
        return frozenset(v for v in candidates if d.random() < (0.5 if suits(v) else 0.03))

    prec = [some(set(above) - {u}, lambda v, u=u: u in above[v]) for u in above]
    inc = [
        some(range(u + 1, n + 1), lambda v, u=u: u not in above[v] and v not in above[u])
        for u in above
    ]
    return [father, prec, inc]


@searched(related_tree, fixed="prec inc")
def stable_compatibility(father, prec, inc):
    n = len(father)
    require(same_length(father, prec, inc), all(within(s, 1, n) for s in prec))
    require(all(within(s, node + 1, n) for node, s in enumerate(inc, 1)))
    restrict_successors(father)
    # One binary tree, with prec[u] in the subtree of u (which includes u itself).
    above = {node: walk(father, node) for node in nodes(father)}
    return (
        is_forest(father, 2)
        and len(circuits(father)) == 1
        and all(u in above[v] for u in above for v in prec[u - 1])
        and not any(u in above[v] or v in above[u] for u in above for v in inc[u - 1])
    )


def timed_paths(d, n):
    succ = some_forest(d, n)
    step = d.randint(0, 2)
    start = [4 - step * len(walk(succ, node)) - (d.random() < 0.2) for node in nodes(succ)]
    return [len(circuits(succ)), succ, start, [s + d.randint(0, step) for s in start]]


@searched(timed_paths, least=1)
def temporal_path(npath, succ, start, end):
    require(succ, same_length(succ, start, end))
    restrict(1 <= npath <= len(succ), all(s <= e for s, e in zip(start, end, strict=True)))
    restrict_successors(succ)
    timely = all(u == v or end[u - 1] <= start[v - 1] for u, v in enumerate(succ, 1))
    return timely and is_forest(succ, 1) and npath == len(circuits(succ))


@searched(lambda d, n: [some_count(d, n), some_forest(d, n)])
def tree(ntrees, succ):
    restrict(1 <= ntrees <= len(succ))
    restrict_successors(succ)
    return is_forest(succ) and ntrees == len(circuits(succ))


@searched(lambda d, n: [d.randint(1, 3), some_balance(d, n), some_forest(d, n)], least=1)
def tree_range(ntrees, r, succ):
    require(succ)
    restrict(ntrees >= 0, 0 <= r < len(succ))
    restrict_successors(succ)
    # A root with no children is a leaf too.
    fathers = {s for node, s in enumerate(succ, 1) if s != node}
    depths = [len(walk(succ, node)) for node in nodes(succ) if node not in fathers]
    return is_forest(succ) and ntrees == len(circuits(succ)) and r == spread(depths)


def resource_trees(d, n):
    m = d.size(1, 3)
    owner, father = {r: r for r in range(1, m + 1)}, [0] * n
    for task in d.permutation(n):
        father[task - 1] = d.choice(list(owner))
        owner[m + task] = owner[father[task - 1]]
    resource = [owner[m + task] for task in nodes(father)]
    if n and d.random() < 0.3:
        father[d.randrange(n)] = d.randint(1, m + n)
    return [[resource.count(r) for r in range(1, m + 1)], father, resource]


@searched(resource_trees, most=4)
def tree_resource(nb_task, father, resource):
    require(nb_task, same_length(father, resource))
    roots = list(nodes(nb_task))
    succ = roots + father
    restrict(within(nb_task, 0, len(father)), within(resource, 1, len(roots)))
    restrict_successors(succ)
    reached = [walk(succ, node)[-1] for node in nodes(succ)]
    return reached == roots + resource and nb_task == [resource.count(r) for r in roots]
