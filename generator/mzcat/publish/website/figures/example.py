"""A picture of an entry's first example, of the kind that its `picture` key names.

Arguments are recognised by their customary names. Where those are absent there is no picture.
The names of tasks and rectangles leave no doubt, so those are drawn without the key too.
"""

from collections.abc import Callable, Iterator
from typing import Any, TypeGuard

from mzcat.errors import MzcatError
from mzcat.model.entry import Entry
from mzcat.model.instance import show_value
from mzcat.publish.website.figures.chart import Box, chart
from mzcat.publish.website.figures.graphviz import Drawing

Example = dict[str, Any]
_SUFFIXES = ("", "1", "2")
_TASK_ATTRIBUTES = ("height", "machine", "colour", "priority", "npoint", "trail")


def _is_flat(value: Any) -> TypeGuard[list[Any]]:
    return isinstance(value, list) and not any(isinstance(item, list) for item in value)


def _sequence(example: Example) -> str | None:
    if not _is_flat(items := example.get("x")) or not all(type(item) is int for item in items):
        return None
    return chart("i", "x[i]", points=list(enumerate(items, 1)))


def _intervals(example: Example, suffix: str) -> list[tuple[int, int]]:
    starts = example.get(f"origin{suffix}", example.get(f"start{suffix}"))
    if not _is_flat(starts):
        return []
    if f"duration{suffix}" in example:
        return list(zip(starts, example[f"duration{suffix}"], strict=True))
    ends = example.get(f"end{suffix}", [])
    return [(start, end - start) for start, end in zip(starts, ends, strict=False)]


def _tasks(example: Example) -> str | None:
    tasks = []
    for suffix in _SUFFIXES:
        for index, interval in enumerate(_intervals(example, suffix)):
            known = (name for name in _TASK_ATTRIBUTES if _is_flat(example.get(name)))
            details = ", ".join(f"{name} {show_value(example[name][index])}" for name in known)
            title = f"task {index + 1}" + (f" of group {suffix}" if suffix else "")
            tasks.append((f"{title}: {details}" if details else title, interval, int(suffix or 0)))
    tasks.reverse()
    boxes = [
        Box(start, row + 0.15, length, 0.7, "", group)
        for row, (_, (start, length), group) in enumerate(tasks)
    ]
    return chart("time", "", boxes=boxes, row_titles=[title for title, _, _ in tasks])


def _orthotopes(example: Example) -> Iterator[tuple[int, list[int], list[int]]]:
    """The number of an object, and the origin and size of one of its boxes."""
    if {"x", "shape", "box_shape", "box_offset", "box_size"} <= set(example):
        parts = [example[name] for name in ("box_shape", "box_offset", "box_size")]
        for number, (at, shape) in enumerate(zip(example["x"], example["shape"], strict=True), 1):
            for owner, offset, size in zip(*parts, strict=True):
                if owner == shape:
                    yield number, [a + b for a, b in zip(at, offset, strict=True)], size
    elif {"start1", "start2", "size1", "size2"} <= set(example):
        columns = [example[name] for name in ("start1", "start2", "size1", "size2")]
        for number, row in enumerate(zip(*columns, strict=True), 1):
            yield number, list(row[:2]), list(row[2:])
    for suffix in _SUFFIXES:
        origins, sizes = example.get(f"ori{suffix}"), example.get(f"siz{suffix}")
        if origins and sizes and _is_flat(origins):
            yield int(suffix or 1), origins, sizes
        elif origins and sizes:
            for number, (origin, size) in enumerate(zip(origins, sizes, strict=True), 1):
                yield number, origin, size


def _rectangles(example: Example) -> str | None:
    found = list(_orthotopes(example))
    if any(len(origin) != 2 for _, origin, _ in found):
        return None
    boxes = [Box(x, y, wide, high, str(n), n - 1) for n, (x, y), (wide, high) in found]
    return chart("axis 1", "axis 2", boxes=boxes, square=True)


def _graph(example: Example) -> str | None:
    if not (successors := example.get("succ", example.get("father"))) or not _is_flat(successors):
        return None
    nodes = range(1, len(successors) + 1)
    arcs = [
        (node, target)
        for node, item in zip(nodes, successors, strict=True)
        for target in (sorted(item) if isinstance(item, frozenset) else [item])
        if target in nodes
    ]
    drawing = Drawing("neato", {"overlap": "false", "splines": "true", "sep": "+10", "start": "1"})
    if any(source == target for source, target in arcs):  # only `dot` makes room for loops
        drawing = Drawing("dot", {"rankdir": "BT", "ranksep": "0.3"})
    for node in nodes:
        drawing.node(str(node))
    for source, target in arcs:
        mutual = source != target and (target, source) in arcs
        if not mutual or source < target:
            drawing.edge(str(source), str(target), dir="both" if mutual else "forward")
    return drawing.svg()


_PAINTERS: dict[str, Callable[[Example], str | None]] = {
    "sequence": _sequence,
    "tasks": _tasks,
    "rectangles": _rectangles,
    "successors": _graph,
    "graph": _graph,
}


def example_figure(entry: Entry) -> str | None:
    names = (argument.name for argument in entry.arguments)
    example, kind = dict(zip(names, entry.holding[0], strict=True)), entry.spec.picture
    try:
        return _PAINTERS[kind](example) if kind else _tasks(example) or _rectangles(example)
    except (TypeError, ValueError, IndexError):
        if kind:
            raise MzcatError(f"{entry.path}: the arguments do not fit `picture: {kind}`") from None
        return None
