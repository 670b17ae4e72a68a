"""What formulas may say of a final graph. `final_graph` computes each under the same name."""

from dataclasses import dataclass

from mzcat.formula.tree import BOOL, INT, SET, Type


@dataclass(frozen=True)
class Measure:
    type: Type
    meaning: str
    one_input: bool = False  # it holds positions, which two inputs would mix up


def _extremes(suffix: str, subject: str) -> dict[str, Measure]:
    return {
        f"min_{suffix}": Measure(INT, f"the least {subject}, or 0 if there is none"),
        f"max_{suffix}": Measure(INT, f"the greatest {subject}, or 0 if there is none"),
        f"range_{suffix}": Measure(INT, f"the greatest {subject}, less the least"),
    }


CLASSES = {
    "acyclic": "there is no circuit through two or more vertices",
    "bipartite": "the vertices split in two so that every arc joins the two sides",
    "equivalence": "the arcs are reflexive, symmetric and transitive",
    "no_loop": "no arc leads from a vertex to itself",
    "one_succ": "every vertex has exactly one successor",
    "symmetric": "every arc has its reverse",
}
MEASURES = {
    "narc": Measure(INT, "the number of arcs"),
    "nvertex": Measure(INT, "the number of vertices"),
    "ncc": Measure(INT, "the number of connected components"),
    "nscc": Measure(INT, "the number of strongly connected components"),
    "nsource": Measure(INT, "the number of vertices with no arc from another"),
    "nsink": Measure(INT, "the number of vertices with no arc to another"),
    "ntree": Measure(INT, "the number of vertices on no circuit that have a successor on one"),
    "nsink_nsource": Measure(
        INT, "the lesser of a connected component's numbers of sources and sinks, summed over all"
    ),
    **_extremes("ncc", "size of a connected component"),
    **_extremes("nscc", "size of a strongly connected component"),
    **_extremes("id", "number of arcs into a vertex from others"),
    **_extremes("od", "number of arcs from a vertex to others"),
    **_extremes("sink_id", "number of arcs into a sink from others"),
    **_extremes("drg", "distance from a source to a sink of the reduced graph"),
    "vertices": Measure(SET, "the set of the vertices", one_input=True),
    "sources": Measure(SET, "the set of the vertices with no arc from another"),
    "sinks": Measure(SET, "the set of the vertices with no arc to another"),
    "vertex_rank": Measure(
        Type("int", dims=1),
        "the most arcs on a path of the reduced graph that ends at an item, or −1 if it has no arc",
        one_input=True,
    ),
    "path_length": Measure(
        Type("int", dims=2),
        "the fewest arcs on a path from one item to another, or −1 if there is no path",
        one_input=True,
    ),
    **{name: Measure(BOOL, meaning) for name, meaning in CLASSES.items()},
}
