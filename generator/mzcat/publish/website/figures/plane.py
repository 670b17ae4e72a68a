"""Boxes, segments and points in the plane."""

from collections.abc import Iterator

from mzcat.publish.website.figures.chart import Box, Chart, Dot, Line, stacked
from mzcat.publish.website.figures.graphviz import ACCENT, FAULT
from mzcat.publish.website.figures.scene import Scene

_RECTANGLES = (("start1", "start2", "size1", "size2"), ("x", "y", "dx", "dy"))


def _orthotopes(scene: Scene) -> Iterator[tuple[int, list[int], list[int]]]:
    """The number of an object, and the origin and size of one of its boxes."""
    if scene.has("x", "shape", "box_shape", "box_offset", "box_size"):
        parts = [scene.get(name) for name in ("box_shape", "box_offset", "box_size")]
        for number, (at, shape) in enumerate(
            zip(scene.get("x"), scene.get("shape"), strict=True), 1
        ):
            for owner, offset, size in zip(*parts, strict=True):
                if owner == shape:
                    yield number, [a + b for a, b in zip(at, offset, strict=True)], size
    for names in _RECTANGLES:
        if scene.has(*names):
            for number, row in enumerate(zip(*map(scene.get, names), strict=True), 1):
                yield number, list(row[:2]), list(row[2:])
    for suffix in ("", "1", "2"):
        origins, sizes = scene.get(f"ori{suffix}"), scene.get(f"siz{suffix}")
        if origins and sizes and scene.flat(f"ori{suffix}"):
            yield int(suffix or 1), origins, sizes
        elif origins and sizes:
            for number, (origin, size) in enumerate(zip(origins, sizes, strict=True), 1):
                yield number, origin, size


def box_figure(scene: Scene) -> str | None:
    """Of more dimensions, the first two."""
    found = list(_orthotopes(scene))
    faulty = scene.faulty("x", "y", "dx", "dy", "shape", "ori", "siz", *_RECTANGLES[0])
    if scene.flat("ori", "ori1"):  # the positions are dimensions, of one box or of two
        faulty = {number for number, _, _ in found if scene.story.verdict != "holds"}
    boxes = []
    for number, origin, size in found:
        (x, y, *_), (wide, high, *_) = (*origin, 0), (*size, 1)
        boxes.append(Box(x, y, wide, high, str(number), number - 1, number in faulty))
    return stacked([Chart("axis 1", "axis 2", boxes, is_square=True)], scene.caption(faulty))


def segment_figure(scene: Scene) -> str | None:
    chart, faulty = Chart("x", "y", is_square=True), scene.faulty()
    if scene.has("ox", "oy", "ex", "ey"):
        ends = zip(*map(scene.get, ("ox", "oy", "ex", "ey")), strict=True)
        for number, (ox, oy, ex, ey) in enumerate(ends, 1):
            colour = FAULT if number in faulty else ACCENT
            chart.lines.append(Line([(ox, oy), (ex, ey)], colour, str(number)))
    elif scene.has("pos1", "pos2", "vertex1", "vertex2"):
        lower, upper = scene.get("pos1"), scene.get("pos2")
        edges = zip(scene.get("vertex1"), scene.get("vertex2"), strict=True)
        chart = Chart("position", "line", cell_width=60)
        chart.lines += [Line([(lower[u - 1], 1), (upper[v - 1], 2)]) for u, v in edges]
        chart.dots += [Dot(point) for line in chart.lines for point in line.points]
    elif scene.story.entry.family in ("geometry", "graph") and scene.flat("x") and scene.flat("y"):
        points = list(zip(scene.get("x"), scene.get("y"), strict=True))
        chart.dots += [Dot(at, str(n), FAULT * (n in faulty)) for n, at in enumerate(points, 1)]
        for point, target in zip(points, scene.flat("succ"), strict=False):
            if 0 < target <= len(points):
                chart.lines.append(Line([point, points[target - 1]]))
    return stacked([chart], scene.caption(faulty))
