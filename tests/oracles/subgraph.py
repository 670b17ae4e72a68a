"""Chosen nodes and edges of a fixed graph, after MiniZinc's graph globals."""

from itertools import pairwise, permutations

from .kit import oracle, require, restrict, same_length, within


def some_subgraph(ends):
    def sample(d):
        n = d.size(1, 4)
        walk = d.permutation(n)[: d.randint(1, n)]
        edges = [(u, v, 1) if d.random() < 0.8 else (v, u, 1) for u, v in pairwise(walk)]
        edges += [(*d.ints(2, 1, n), int(d.random() < 0.3)) for _ in range(d.size(0, 3))]
        d.shuffle(edges)
        starts, stops, es = ([edge[k] for edge in edges] for k in range(3))
        ns = [int(v in walk) for v in range(1, n + 1)]
        return [starts, stops, *[walk[0], walk[-1]][:ends], ns, es]

    return sample


def chosen(starts, stops, ns, es):
    require(same_length(starts, stops, es), within(starts + stops, 1, len(ns)))
    restrict(within(ns + es, 0, 1))
    nodes = {v for v, flag in enumerate(ns, 1) if flag}
    return nodes, [(u, v) for u, v, flag in zip(starts, stops, es, strict=True) if flag]


def reach(starts, edges):
    found = set(starts)
    while more := {v for u, v in edges if u in found} - found:
        found |= more
    return found


def spans(root, nodes, edges):
    return reach({root}, edges) == nodes and all(u in nodes for u, _ in edges)


def both_ways(edges):
    return edges + [(v, u) for u, v in edges]


def is_path(source, sink, nodes, edges, form):
    return any(
        order[:1] == (source,)
        and order[-1] == sink
        and sorted(map(form, pairwise(order))) == sorted(map(form, edges))
        for order in permutations(nodes)
    )


@oracle(some_subgraph(0))
def subgraph_dag(starts, stops, ns, es):
    nodes, edges = chosen(starts, stops, ns, es)
    return all(v in nodes and u not in reach({v}, edges) for u, v in edges)


@oracle(some_subgraph(1))
def subgraph_reachable(starts, stops, root, ns, es):
    return spans(root, *chosen(starts, stops, ns, es))


@oracle(some_subgraph(0))
def subgraph_rooted(starts, stops, ns, es):
    nodes, edges = chosen(starts, stops, ns, es)
    return any(spans(root, nodes, edges) for root in nodes)


@oracle(some_subgraph(1))
def subgraph_dtree(starts, stops, root, ns, es):
    nodes, edges = chosen(starts, stops, ns, es)
    return spans(root, nodes, edges) and len(edges) == len(nodes) - 1


@oracle(some_subgraph(1))
def subgraph_tree(starts, stops, root, ns, es):
    nodes, edges = chosen(starts, stops, ns, es)
    without = [edges[:k] + edges[k + 1 :] for k in range(len(edges))]
    minimal = not any(spans(root, nodes, both_ways(rest)) for rest in without)
    return spans(root, nodes, both_ways(edges)) and minimal


@oracle(some_subgraph(2))
def subgraph_dpath(starts, stops, source, sink, ns, es):
    return is_path(source, sink, *chosen(starts, stops, ns, es), tuple)


@oracle(some_subgraph(2))
def subgraph_path(starts, stops, source, sink, ns, es):
    return is_path(source, sink, *chosen(starts, stops, ns, es), sorted)
