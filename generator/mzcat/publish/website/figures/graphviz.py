"""Graphs as SVG, laid out by Graphviz in the site's style."""

import re
from dataclasses import dataclass, field
from importlib.util import find_spec
from typing import Literal

INK, ACCENT, TINT, MUTED = "#263238", "#00796b", "#e0f2f1", "#90a4ae"
FAULT, COUNTED = "#d50000", "#ef6c00"
COLOURS = ("#80cbc4", "#ffcc80", "#9fa8da", "#c5e1a5", "#ce93d8", "#90caf9", "#fff59d", "#bcaaa4")
_FONT = {"fontname": "Helvetica,Arial,sans-serif", "fontsize": "12", "fontcolor": INK}
_GRAPH = {"bgcolor": "transparent", "pad": "0.1", **_FONT}
_NODE = {"shape": "circle", "style": "filled", "color": ACCENT, "fillcolor": TINT, **_FONT}
_NODE_SIZE = {"width": "0.4", "height": "0.4", "margin": "0.04"}
_EDGE = {"color": INK, "arrowsize": "0.7", **_FONT}

Attributes = dict[str, str]


def _plain(attributes: Attributes) -> Attributes:
    """A label is text: the leading space keeps one in <...> from being read as HTML."""
    label = attributes.get("label", "").replace("\\", "\\\\").replace("&", "&amp;")
    label = label.replace("\n", "\\n")
    shown = f" {label} " if label.startswith("<") else label
    return {**attributes, "label": shown} if "label" in attributes else attributes


@dataclass
class Drawing:
    """Nodes and edges with Graphviz attributes, all of them optional."""

    layout: Literal["dot", "neato"] = "dot"
    attributes: Attributes = field(default_factory=dict)
    nodes: dict[str, Attributes] = field(default_factory=dict)
    edges: list[tuple[str, str, Attributes]] = field(default_factory=list)

    def node(self, key: str, /, **attributes: str) -> None:
        self.nodes[key] = attributes

    def edge(self, source: str, target: str, /, **attributes: str) -> None:
        self.edges.append((source, target, attributes))

    def svg(self) -> str | None:
        """None without pygraphviz, which only the `site` extra installs."""
        if find_spec("pygraphviz") is None:
            return None
        from pygraphviz import AGraph

        graph = AGraph(directed=True, strict=False)
        graph.graph_attr.update({**_GRAPH, **self.attributes})
        graph.node_attr.update({**_NODE, **_NODE_SIZE})
        graph.edge_attr.update(_EDGE)
        for key, attributes in self.nodes.items():
            graph.add_node(key, **_plain({"label": key, **attributes}))
        for source, target, attributes in self.edges:
            graph.add_edge(source, target, **_plain(attributes))
        drawn: str = graph.draw(format="svg", prog=self.layout).decode()
        return re.sub(r"<!--.*?-->\n|<title>.*?</title>\n", "", drawn[drawn.index("<svg") :])
