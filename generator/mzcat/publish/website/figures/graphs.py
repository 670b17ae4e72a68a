"""The graph that an example's successors, edges or flows describe."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from mzcat.publish.website.figures.graphviz import COLOURS, FAULT, MUTED, Drawing
from mzcat.publish.website.figures.scene import Scene
from mzcat.publish.website.why.story import Story

_SUCCESSORS = ("succ", "father", "neighbour", "next", "next_task", "flow", "pattern_succ")
_SIDES = ("right", "left", "up", "down")
_RED = {"color": FAULT, "penwidth": "2.5"}
_LEFT_OUT = {"style": "dashed", "color": MUTED, "fontcolor": MUTED}


@dataclass(frozen=True)
class _Graph:
    nodes: dict[str, dict[str, str]]
    arcs: list[tuple[str, str, dict[str, str]]]

    def parts(self) -> list[set[str]]:
        """Its connected components, that of the first node first."""
        part_of = {node: {node} for node in self.nodes}
        for source, target, _ in self.arcs:
            joined = part_of[source] | part_of[target]
            part_of |= dict.fromkeys(joined, joined)
        return list({min(part): part for part in part_of.values()}.values())


def _from_successors(items: list[Any], faulty: set[int], prefix: str = "") -> _Graph:
    numbers = range(1, len(items) + 1)
    return _Graph(
        {f"{prefix}{node}": dict(_RED if node in faulty else {}) for node in numbers},
        [
            (f"{prefix}{node}", f"{prefix}{target}", {})
            for node, item in zip(numbers, items, strict=True)
            for target in (sorted(item) if isinstance(item, frozenset) else [item])
            if target in numbers
        ],
    )


def _from_edges(scene: Scene) -> _Graph:
    def style(name: str, number: int) -> dict[str, str]:
        chosen = {} if scene.get(name)[number - 1] else _LEFT_OUT
        return chosen | (_RED if number in scene.faulty(name) else {})

    ends = enumerate(zip(scene.get("from"), scene.get("to"), strict=True), 1)
    nodes = {str(node): style("ns", node) for node in range(1, len(scene.get("ns")) + 1)}
    for role in filter(scene.has, ("root", "source", "sink")):
        nodes.get(str(scene.get(role)), {})["xlabel"] = role
    return _Graph(nodes, [(str(tail), str(head), style("es", e)) for e, (tail, head) in ends])


def _from_flow(scene: Scene) -> _Graph:
    arcs = enumerate(zip(scene.get("arcs"), scene.get("flow"), strict=True), 1)
    return _Graph(
        {str(n): {"xlabel": f"{net:+}"} for n, net in enumerate(scene.get("balance"), 1)},
        [
            (str(u), str(v), {"label": f" {flow} ", **(_RED if a in scene.faulty("flow") else {})})
            for a, ((u, v), flow) in arcs
        ],
    )


def _graphs(scene: Scene) -> Iterator[_Graph]:
    own = [each.name for each in scene.story.entry.arguments if each.position_in == each.name]
    name = next((each for each in (*_SUCCESSORS, *own) if scene.flat(each)), None)
    if scene.has("from", "to", "ns", "es"):
        yield _from_edges(scene)
    elif scene.has("arcs", "flow", "balance"):
        yield _from_flow(scene)
    elif scene.has(*_SIDES):
        rows = zip(*map(scene.get, _SIDES), strict=True)
        yield _from_successors(list(map(frozenset, rows)), scene.faulty())
    elif scene.has("pattern_succ", "target_succ", "image"):
        pattern = _from_successors(scene.get(name or ""), scene.faulty("image", name or ""), "p")
        for node, image in zip(pattern.nodes.values(), scene.get("image"), strict=True):
            node["xlabel"] = f"→ t{image}"
        yield from (pattern, _from_successors(scene.get("target_succ"), set(), "t"))
    elif name:
        # Resources are the first nodes. They point to their first task, or are roots.
        first = scene.flat("first_task") or [0] * len(scene.flat("nb_task"))
        faulty = {len(first) + node for node in scene.faulty(name)}
        graph = _from_successors([*first, *scene.get(name)], faulty)
        for node, chosen in zip(graph.nodes.values(), scene.flat("chosen"), strict=False):
            node |= {} if chosen else _LEFT_OUT
        yield graph


def _should_be_connected(story: Story) -> bool:
    examples = (Scene(Story(story.entry, values)) for values in story.entry.holding)
    return all(len(graph.parts()) == 1 for scene in examples for graph in _graphs(scene))


def graph_figure(scene: Scene) -> str | None:
    """Each connected component has a colour."""
    if not (graphs := list(_graphs(scene))):
        return None
    story, nodes = scene.story, {k: v for graph in graphs for k, v in graph.nodes.items()}
    arcs = [arc for graph in graphs for arc in graph.arcs]
    parts = [part for graph in graphs for part in graph.parts()]
    is_marked = any("penwidth" in style for style in (*nodes.values(), *(a[2] for a in arcs)))
    is_cut_off = story.verdict != "holds" and not is_marked and _should_be_connected(story)
    drawing = Drawing("neato", {"overlap": "false", "splines": "true", "sep": "+14", "start": "1"})
    if any(source == target or "label" in style for source, target, style in arcs):
        drawing = Drawing("dot", {"rankdir": "BT", "ranksep": "0.3"})  # it makes room for these
    is_cut_off = is_cut_off and len(parts) > len(graphs)
    if caption := "a part is cut off" if is_cut_off else scene.caption(is_marked):
        drawing.attributes |= {"label": caption.replace("&", "&amp;"), "fontcolor": FAULT}
    for number, part in enumerate(parts):
        for node in sorted(part, key=list(nodes).index):
            colour = {"fillcolor": COLOURS[number % len(COLOURS)]}
            drawing.node(node, **colour | nodes[node] | (_RED if is_cut_off and number else {}))
    for source, target, style in arcs:
        mutual = source != target and (target, source, style) in arcs
        if not mutual or source < target:
            drawing.edge(source, target, dir="both" if mutual else "forward", **style)
    return drawing.svg()
