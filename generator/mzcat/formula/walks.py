"""The primitives on graphs. Each gives the only solution of equations that go round in circles,
which no recurrence can state. Arc `a` leads from `tails[a]` to `heads[a]`, if `present[a]`."""

from collections.abc import Iterable

from mzcat.errors import PartialError
from mzcat.formula.budget import spend
from mzcat.formula.runtime import Array, joined, listed, vector


def _successors(tails: Array, heads: Array, present: Array, nodes: int) -> dict[int, list[int]]:
    if not len(tails) == len(heads) == len(present):
        raise PartialError("the three lists of a graph's arcs differ in length")
    spend(len(tails))
    successors: dict[int, list[int]] = {node: [] for node in vector(range(nodes))}
    for tail, head, there in zip(tails.values(), heads.values(), present.values(), strict=True):
        if tail not in successors or head not in successors:
            raise PartialError(f"the arc from {tail} to {head} leaves the nodes 1..{nodes}")
        if there:
            successors[tail].append(head)
    return successors


def _spread(
    successors: dict[int, list[int]], found: dict[int, int], starts: Iterable[int], step: int
) -> None:
    """Breadth first, gives each new node the value of the one before it, plus `step`."""
    queue = list(starts)
    for node in queue:
        for head in successors[node]:
            if head not in found:
                found[head] = found[node] + step
                queue.append(head)


def shortest_walks(tails: Array, heads: Array, present: Array, starts: Array) -> Array:
    successors = _successors(tails, heads, present, len(starts))
    found = {node: 0 for node, start in enumerate(starts.values(), 1) if start}
    _spread(successors, found, found, 1)
    return vector(found.get(node, len(starts)) for node in successors)


def longest_walks(tails: Array, heads: Array, present: Array, nodes: int) -> Array:
    successors = _successors(tails, heads, present, nodes)
    waiting = dict.fromkeys(successors, 0)
    for following in successors.values():
        for head in following:
            waiting[head] += 1
    found = {node: 0 for node, count in waiting.items() if not count}
    queue = list(found)
    for node in queue:
        for head in successors[node]:
            waiting[head] -= 1
            if not waiting[head]:
                found[head] = found[node] + 1
                queue.append(head)
    return vector(found.get(node, nodes) for node in successors)


def greatest_ancestors(tails: Array, heads: Array, present: Array, nodes: int) -> Array:
    successors = _successors(tails, heads, present, nodes)
    found: dict[int, int] = {}
    for node in reversed(successors):
        if node not in found:
            found[node] = node
            _spread(successors, found, [node], 0)
    return vector(found[node] for node in successors)


def greatest_connected(tails: Array, heads: Array, present: Array, nodes: int) -> Array:
    both_ways = joined(tails, heads), joined(heads, tails), joined(present, present)
    return greatest_ancestors(*both_ways, nodes)


def places_of(items: Array, last: int) -> Array:
    places: dict[int, list[int]] = {value: [] for value in vector(range(last))}
    for place, item in enumerate(listed(items), 1):
        places.get(item, []).append(place)
    return vector(map(frozenset, places.values()))
