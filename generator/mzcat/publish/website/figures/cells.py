"""Lists and matrices of variables as cells, with a colour for each value."""

from collections.abc import Iterator
from typing import Any

from mzcat.model.instance import show_value
from mzcat.publish.website.figures.chart import Box, Chart, stacked
from mzcat.publish.website.figures.scene import Scene


def _rows(scene: Scene) -> Iterator[tuple[str, list[tuple[Any, bool]]]]:
    """A title, and items with whether they are to blame."""
    faulty = scene.story.faulty
    for each in scene.story.entry.arguments:
        if not (each.type.var and each.type.dims):
            continue
        name, value = each.name, scene.get(each.name)
        if each.type.dims == 2:
            for i, row in enumerate(value, 1):
                places = ({(name, (i,)), (name, (i, j))} for j in range(1, len(row) + 1))
                yield (
                    f"{name}[{i}, ..]",
                    [(v, bool(faulty & p)) for v, p in zip(row, places, strict=True)],
                )
            continue
        items = [(item, (name, (i,)) in faulty) for i, item in enumerate(value, 1)]
        # A grid that is given as a list, with its sizes.
        sizes = [size for axis in "123" if (size := scene.get(f"size{axis}") or 0) > 1]
        width = sizes[-1] if sizes else max(len(items), 1)
        for start in range(0, len(items), width):
            yield "" if start else name, items[start : start + width]


def cell_figure(scene: Scene) -> str | None:
    rows = [(title, items) for title, items in _rows(scene) if items][::-1]
    labels = list(dict.fromkeys(show_value(v) for _, items in rows[::-1] for v, _ in items))
    boxes = [
        Box(column, row + 0.08, 0.92, 0.84, show_value(v), labels.index(show_value(v)), is_faulty)
        for row, (_, items) in enumerate(rows)
        for column, (v, is_faulty) in enumerate(items)
    ]
    width = max([34, *(14 + 7 * len(label) for label in labels)])
    titles = [title for title, _ in rows]
    chart = Chart("", "", boxes, row_titles=titles, has_x_ticks=False, cell_width=width)
    return stacked([chart], scene.caption(any(box.is_faulty for box in boxes)))
