"""The primitives on graphs, unfolded round by round. That leaves Z3 only Booleans to reason on,
where their equations would have it count up to n along each cycle."""

from collections.abc import Sequence
from itertools import product
from typing import Any

from mzcat.backends.smt.terms import every, first_of, some
from mzcat.formula.budget import spend
from mzcat.formula.runtime import Array, joined, vector

Nodes = dict[int, Any]  # whether each is among them


def _arcs(*graph: Array) -> list[tuple[int, int, Any]]:
    return [arc for arc in zip(*(each.values() for each in graph), strict=True) if arc[2]]


def _rounds(arcs: Sequence[tuple[int, int, Any]], first: Nodes, *, stay: bool) -> list[Nodes]:
    """Where a walk from `first` can be after 0 to n steps."""
    rounds = [first]
    for _ in first:
        spend(10 * (len(arcs) + len(first)))
        ways = {node: [there] if stay else [] for node, there in rounds[-1].items()}
        for tail, head, present in arcs:
            ways[head].append(every([present, rounds[-1][tail]]))
        rounds.append({node: some(each) for node, each in ways.items()})
    return rounds


def shortest_walks(tails: Array, heads: Array, present: Array, starts: Array) -> Array:
    rounds = _rounds(_arcs(tails, heads, present), starts, stay=True)[:-1]
    return vector(first_of([(r[v], k) for k, r in enumerate(rounds)], len(rounds)) for v in starts)


def longest_walks(tails: Array, heads: Array, present: Array, count: int) -> Array:
    nodes = dict.fromkeys(range(1, count + 1), True)
    rounds = _rounds(_arcs(tails, heads, present), nodes, stay=False)
    return vector(first_of([(rounds[k][v], k) for k in reversed(nodes)], 0) for v in nodes)


def greatest_ancestors(tails: Array, heads: Array, present: Array, count: int) -> Array:
    """By Warshall's closure."""
    nodes = range(1, count + 1)
    spend(count**3)
    reaches: dict[tuple[int, ...], Any] = dict.fromkeys(product(nodes, nodes), False)
    for tail, head, there in _arcs(tails, heads, present):
        reaches[tail, head] = some([reaches[tail, head], there])
    for via, u, v in product(nodes, repeat=3):
        if reaches[u, via] and reaches[via, v] and via != u != v != via:
            reaches[u, v] = some([reaches[u, v], every([reaches[u, via], reaches[via, v]])])
    return vector(first_of([(reaches[u, v], u) for u in range(count, v, -1)], v) for v in nodes)


def greatest_connected(tails: Array, heads: Array, present: Array, count: int) -> Array:
    both_ways = joined(tails, heads), joined(heads, tails), joined(present, present)
    return greatest_ancestors(*both_ways, count)
