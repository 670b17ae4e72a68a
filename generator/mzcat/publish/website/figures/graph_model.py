"""The initial and final graphs of a graph model."""

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from mzcat.model.graph import GraphModel
from mzcat.model.instance import show_value
from mzcat.publish.website.figures.graphviz import INK, MUTED, Attributes, Drawing
from mzcat.semantics.graph import Graphs

if TYPE_CHECKING:
    from mzcat.semantics.final_graph import Arc, Vertex

_MOST_ARCS, _MOST_VERTICES = 400, 60
_SECOND_INPUT = {"fillcolor": "#fff3e0", "color": "#e65100"}
_POINTS_A_LETTER = 7


def _label(graphs: Graphs, vertex: "Vertex") -> str:
    side, position = vertex
    values = graphs.inputs[side][position]
    return f"{position}: {', '.join(map(show_value, values))}" if values else str(position)


def _style(graphs: Graphs, vertex: "Vertex") -> Attributes:
    shape = {"shape": "box", "style": "filled,rounded", "height": "0.3", "margin": "0.07,0.03"}
    return {"label": _label(graphs, vertex), **shape, **(_SECOND_INPUT if vertex[0] else {})}


def _draw_arcs(drawing: Drawing, arcs: Iterable["Arc"], graph: str, **style: str) -> None:
    """Two opposite arcs share a line, with a head at each end."""
    present = set(arcs)
    for tail, head in sorted(present):
        both = tail != head and (head, tail) in present
        if not (both and head < tail):
            ends = f"{graph}{tail}", f"{graph}{head}"
            drawing.edge(*ends, dir="both" if both else "forward", **style)


def _places(graphs: Graphs, vertices: Sequence["Vertex"]) -> list[complex]:
    """In points: on a circle where a row would hide arcs, and otherwise a row for each input."""
    step = 36 + _POINTS_A_LETTER * max(len(_label(graphs, each)) for each in vertices)
    if graphs.grid:
        # Layers stand one behind the other.
        across, down, *_ = *graphs.grid, 1
        return [
            complex(step * (k % across), -90 * (k // across % down))
            + complex(0.45 * step, -36) * (k // (across * down))
            for k in range(len(vertices))
        ]
    if any(tail[0] == head[0] and abs(tail[1] - head[1]) > 1 for tail, head in graphs.initial):
        turn = 2 * math.pi / len(vertices)
        radius = max(60, 0.9 * step / turn)
        return [
            complex(radius * math.sin(k * turn), min(radius, 170) * math.cos(k * turn))
            for k in range(len(vertices))
        ]
    return [
        complex(step * (k - len(items) / 2), -110 * side)
        for side, items in enumerate(graphs.inputs)
        for k in range(len(items))
    ]


def initial_figure(graphs: Graphs) -> str | None:
    vertices = [(side, place) for side, items in enumerate(graphs.inputs) for place in items]
    if not 0 < len(vertices) <= _MOST_VERTICES or len(graphs.initial) > _MOST_ARCS:
        return None
    drawing = Drawing("neato", {"inputscale": "72", "outputorder": "edgesfirst"})
    for vertex, place in zip(vertices, _places(graphs, vertices), strict=True):
        pinned = f"{place.real:.1f},{place.imag:.1f}!"
        drawing.node(str(vertex), pos=pinned, **_style(graphs, vertex))
    _draw_arcs(drawing, graphs.initial, "", color=MUTED, arrowsize="0.5")
    return drawing.svg()


def final_figure(model: GraphModel, graphs: Graphs) -> str | None:
    """With an iterator, its graphs stand side by side, each under its value."""
    finals = graphs.finals.values()
    if not 0 < sum(final.narc for final in finals) <= _MOST_ARCS:
        return None
    is_path = any(each.name in ("PATH", "CHAIN", "CIRCUIT") for each in model.generators)
    spacing = {"nodesep": "0.2", "ranksep": "0.35"}
    drawing = Drawing(attributes={"rankdir": "LR" if is_path else "TB", **spacing})
    for value, final in graphs.finals.items():
        for vertex in final.nodes:
            drawing.node(f"{value}{vertex}", **_style(graphs, vertex))
        _draw_arcs(drawing, final.arcs, str(value), color=INK)
        if model.iterator:
            title = f"{model.iterator.name} = {value}" + ("" if final.arcs else "\n(empty)")
            drawing.node(title, shape="plaintext", style="")
            for vertex in final.nodes:
                drawing.edge(title, f"{value}{vertex}", style="dotted", dir="none", color=MUTED)
    return drawing.svg()
