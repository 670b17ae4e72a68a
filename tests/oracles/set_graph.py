"""Oracles for graphs given by a set of successors for each node."""

from itertools import combinations, permutations

from .graph import nodes, searched
from .kit import distinct, require, restrict, same_length, with_edges, within


def arcs(succ):
    return {(u, v) for u, targets in enumerate(succ, 1) for v in targets}


def reverse(links):
    return {(v, u) for u, v in links}


def reachable(links, source):
    """The nodes at the end of a path from `source`, which may have no arcs."""
    seen = {source}
    while new := {v for u, v in links if u in seen} - seen:
        seen |= new
    return seen


def count_components(vertices, links):
    links, left, count = links | reverse(links), set(vertices), 0
    while left:
        left -= reachable(links, left.pop())
        count += 1
    return count


def is_closed(succ):
    return all(within(targets, 1, len(succ)) for targets in succ)


def is_symmetric(succ):
    return arcs(succ) == reverse(arcs(succ))


def is_acyclic(links):
    return not any(u in reachable(links, v) for u, v in links)


def as_sets(n, links):
    return [frozenset(v for u, v in links if u == node) for node in range(1, n + 1)]


def some_digraph(d, n, most=0.7):
    density, loops = d.uniform(0.1, most), d.random() < 0.3
    every = range(1, n + 1)
    return as_sets(
        n, [(u, v) for u in every for v in every if (loops or u != v) and d.random() < density]
    )


def some_graph(d, n):
    """Mostly symmetric."""
    succ = some_digraph(d, n, 0.5)
    return as_sets(n, arcs(succ) | reverse(arcs(succ))) if d.random() < 0.9 else succ


@searched(lambda d, n: [some_graph(d, n)])
def bipartite(succ):
    restrict(is_closed(succ))
    two_steps = {(u, w) for u, v in arcs(succ) for w in succ[v - 1]}
    return is_symmetric(succ) and not any(v in reachable(two_steps, u) for u, v in arcs(succ))


def some_clique(d, n):
    members = d.subset(1, n)
    links = set(permutations(members, 2)) | {(v, v) for v in range(1, n + 1) if d.random() < 0.1}
    return [len(members), as_sets(n, links) if d.random() < 0.8 else some_graph(d, n)]


@searched(some_clique)
def clique(size_clique, succ):
    restrict(0 <= size_clique <= len(succ), is_closed(succ))
    # Loops aside, the arcs are exactly those of the clique: none for a size of 0 or 1.
    links = {(u, v) for u, v in arcs(succ) if u != v}
    members = {node for link in links for node in link}
    if size_clique <= 1:
        return not links
    return len(members) == size_clique and links == set(permutations(members, 2))


@searched(lambda d, n: [some_graph(d, n)])
def connected(succ):
    restrict(is_closed(succ))
    # Every node counts, isolated or not; a graph with no nodes is connected.
    return is_symmetric(succ) and count_components(nodes(succ), arcs(succ)) <= 1


def some_cut(d, n):
    chosen = [int(d.random() < 0.7) for _ in range(n)]
    return [chosen.count(0), some_digraph(d, n), chosen]


@searched(some_cut, fixed="succ")
def cutset(size_cutset, succ, chosen):
    require(same_length(succ, chosen))
    restrict(0 <= size_cutset <= len(succ), within(chosen, 0, 1))
    kept = {node for node in nodes(succ) if chosen[node - 1]}
    links = {(u, v) for u, v in arcs(succ) if u in kept and v in kept}
    return size_cutset == chosen.count(0) and is_acyclic(links)


@searched(lambda d, n: [some_digraph(d, n)])
def dag(succ):
    restrict(is_closed(succ))
    return is_acyclic(arcs(succ))


def some_flow(d, n):
    return [d.randint(1, n), some_digraph(d, n), some_digraph(d, n, 0.3), some_digraph(d, n, 0.4)]


@searched(some_flow, least=1, most=4, fixed="source dominators")
def dom_reachability(source, flow, dominators, closure):
    require(same_length(flow, dominators, closure), source in nodes(flow), is_closed(dominators))
    restrict(is_closed(flow), is_closed(closure))
    links = arcs(flow)

    def dominates(i, j):
        return i == source or j not in reachable({arc for arc in links if i not in arc}, source)

    return all(dominates(i, j) for i, j in arcs(dominators)) and all(
        j in reachable(links, i) for i, j in arcs(closure)
    )


def mapped_arcs(succ, image):
    return {(image[u - 1], image[v - 1]) for u, v in arcs(succ)}


def some_isomorphism(d, n):
    pattern, image = some_digraph(d, n), d.permutation(n)
    links = mapped_arcs(pattern, image)
    if n and d.random() < 0.2:
        links ^= {tuple(d.ints(2, 1, n))}
    return [pattern, as_sets(n, links), image if d.random() < 0.8 else d.permutation(n)]


@searched(some_isomorphism, fixed="pattern_succ target_succ")
def graph_isomorphism(pattern_succ, target_succ, image):
    require(same_length(pattern_succ, target_succ, image))
    require(is_closed(pattern_succ), is_closed(target_succ))
    restrict(within(image, 1, len(target_succ)), distinct(image))
    return mapped_arcs(pattern_succ, image) == arcs(target_succ)


@searched(with_edges(lambda d, n: [d.randint(1, n), some_digraph(d, n, 0.3)]), least=1, fixed="k")
def k_cut(k, succ):
    restrict(is_closed(succ))
    return count_components(nodes(succ), arcs(succ)) >= k


@searched(lambda d, n: [*d.ints(2, 1, n), some_digraph(d, n, 0.5)], least=1, fixed="from_ to")
def path_from_to(from_, to, succ):
    require(from_ in nodes(succ), to in nodes(succ))
    restrict(is_closed(succ))
    # A node reaches itself by the empty path.
    return to in reachable(arcs(succ), from_)


def some_edges(d, half):
    n = 2 * half
    edges = set(d.sample(list(combinations(range(1, n + 1), 2)), d.randint(half, n - (n == 2))))
    return [d.randint(min(half, 1), half), as_sets(n, edges | reverse(edges))]


@searched(with_edges(some_edges), most=3)
def proper_forest(ntrees, neighbour):
    links = arcs(neighbour)
    restrict(ntrees >= 0, is_closed(neighbour), all(u != v for u, v in links))
    return (
        is_symmetric(neighbour)
        and all(neighbour)
        and ntrees == count_components(nodes(neighbour), links) == len(neighbour) - len(links) // 2
    )


@searched(lambda d, n: [some_digraph(d, n)])
def strongly_connected(succ):
    # A successor that is not a node makes the call false, here and in symmetric and tour.
    links = arcs(succ)
    return all(reachable(links, node) == set(nodes(succ)) for node in nodes(succ))


def some_embedding(d, n):
    size = d.randint(n, 5)
    return [some_digraph(d, n), some_digraph(d, size, 0.9), d.distinct(n, 1, size)]


@searched(some_embedding, most=4, fixed="pattern_succ")
def subgraph_isomorphism(pattern_succ, target_succ, image):
    require(same_length(pattern_succ, image), is_closed(pattern_succ))
    restrict(is_closed(target_succ), within(image, 1, len(target_succ)), distinct(image))
    return mapped_arcs(pattern_succ, image) <= arcs(target_succ)


@searched(lambda d, n: [some_graph(d, n)])
def symmetric(succ):
    return is_symmetric(succ)


def some_rings(d, n):
    links = set(enumerate(d.permutation(n), 1))
    return [as_sets(n, links | reverse(links) if d.random() < 0.9 else links)]


@searched(with_edges(some_rings), least=3, most=6)
def tour(succ):
    two_neighbours = all(len(s) == 2 and node not in s for node, s in enumerate(succ, 1))
    return two_neighbours and is_symmetric(succ) and count_components(nodes(succ), arcs(succ)) == 1
