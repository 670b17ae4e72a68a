"""Measures a final graph. networkx is slow to import, so import this module only to evaluate."""

from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import Any

import networkx as nx  # type: ignore[import-untyped]

from mzcat.formula.budget import spend
from mzcat.formula.runtime import Array, shaped, vector

Vertex = tuple[int, int]  # the number of its input, and its position there
Arc = tuple[Vertex, Vertex]


class FinalGraph:
    """Some arcs and their ends: a vertex with no arc is not part of it."""

    def __init__(self, arcs: tuple[Arc, ...]) -> None:
        self.arcs = arcs
        self.nodes = sorted({end for arc in arcs for end in arc})
        self.narc, self.nvertex = len(arcs), len(self.nodes)

    def measure(self, name: str, items: int) -> Any:
        """By its name in `vocabulary.MEASURES`. `items` is the size of the first input."""
        spend(self.narc)
        if name == "path_length":
            return self._path_lengths(range(1, items + 1))
        if name == "vertex_rank":
            return vector([self._ranks.get((0, item), -1) for item in range(1, items + 1)])
        extreme, _, subject = name.partition("_")
        if extreme not in ("min", "max", "range"):
            return getattr(self, name)
        values = getattr(self, f"_each_{subject}") or [0]
        return {"min": min(values), "max": max(values), "range": max(values) - min(values)}[extreme]

    def neighbours(self, kind: str) -> dict[int, frozenset[int]]:
        """The successors, or predecessors, of each vertex that has some."""
        adjacent = self._graph.succ if kind == "successors" else self._graph.pred
        return {vertex[1]: _positions(others) for vertex, others in adjacent.items() if others}

    @cached_property
    def _graph(self) -> Any:
        graph = nx.DiGraph()
        graph.add_edges_from(self.arcs)
        return graph

    @cached_property
    def _weak(self) -> list[set[Vertex]]:
        return list(nx.weakly_connected_components(self._graph))

    @cached_property
    def _strong(self) -> list[set[Vertex]]:
        return list(nx.strongly_connected_components(self._graph))

    @cached_property
    def components(self) -> list["FinalGraph"]:
        return [final_graph(tuple(a for a in self.arcs if a[0] in part)) for part in self._weak]

    def _path_lengths(self, items: range) -> Array:
        spend(self.narc * self.nvertex)
        found = dict(nx.all_pairs_shortest_path_length(self._graph))
        lengths = (
            0 if start == end else found.get((0, start), {}).get((0, end), -1)
            for start in items
            for end in items
        )
        return shaped(lengths, items, items)

    @cached_property
    def _ranks(self) -> dict[Vertex, int]:
        reduced = nx.condensation(self._graph, self._strong)
        levels = enumerate(nx.topological_generations(reduced))
        return {v: rank for rank, level in levels for part in level for v in self._strong[part]}

    def _degrees(self, end: int) -> dict[Vertex, int]:
        degrees = dict.fromkeys(self.nodes, 0)
        for arc in self.arcs:
            degrees[arc[end]] += arc[0] != arc[1]
        return degrees

    @property
    def _each_ncc(self) -> list[int]:
        return [len(part) for part in self._weak]

    @property
    def _each_nscc(self) -> list[int]:
        return [len(part) for part in self._strong]

    @property
    def _each_id(self) -> list[int]:
        return list(self._degrees(1).values())

    @property
    def _each_od(self) -> list[int]:
        return list(self._degrees(0).values())

    @property
    def _each_sink_id(self) -> list[int]:
        into = self._degrees(1)
        return [into[vertex] for vertex, degree in self._degrees(0).items() if not degree]

    @cached_property
    def _each_drg(self) -> list[int]:
        reduced = nx.condensation(self._graph, self._strong)
        return [
            length
            for source in reduced
            if not reduced.pred[source]
            for other, length in nx.single_source_shortest_path_length(reduced, source).items()
            if not reduced.succ[other]
        ]

    @property
    def ncc(self) -> int:
        return len(self._weak)

    @property
    def nscc(self) -> int:
        return len(self._strong)

    @property
    def vertices(self) -> frozenset[int]:
        return _positions(self.nodes)

    @cached_property
    def sources(self) -> frozenset[int]:
        return _positions(vertex for vertex, degree in self._degrees(1).items() if not degree)

    @cached_property
    def sinks(self) -> frozenset[int]:
        return _positions(vertex for vertex, degree in self._degrees(0).items() if not degree)

    @cached_property
    def nsource(self) -> int:
        return self._each_id.count(0)

    @cached_property
    def nsink(self) -> int:
        return self._each_od.count(0)

    @property
    def nsink_nsource(self) -> int:
        return sum(min(part.nsource, part.nsink) for part in self.components)

    @cached_property
    def ntree(self) -> int:
        on_circuit = {vertex for part in self._strong if len(part) > 1 for vertex in part}
        on_circuit |= {tail for tail, head in self.arcs if tail == head}
        return len({tail for tail, head in self.arcs if head in on_circuit} - on_circuit)

    @property
    def acyclic(self) -> bool:
        return self.nscc == self.nvertex

    @cached_property
    def bipartite(self) -> bool:
        return self.no_loop and bool(nx.is_bipartite(self._graph))

    @property
    def equivalence(self) -> bool:
        return self.narc == sum(size * size for size in self._each_ncc)

    @property
    def no_loop(self) -> bool:
        return all(tail != head for tail, head in self.arcs)

    @property
    def one_succ(self) -> bool:
        return [tail for tail, _ in sorted(self.arcs)] == self.nodes

    @property
    def symmetric(self) -> bool:
        return set(self.arcs) == {(head, tail) for tail, head in self.arcs}


def _positions(vertices: Iterable[Vertex]) -> frozenset[int]:
    return frozenset(position for _, position in vertices)


@lru_cache(maxsize=1024)
def final_graph(arcs: tuple[Arc, ...]) -> FinalGraph:
    """Many calls select the same arcs, and share their measures."""
    return FinalGraph(arcs)
