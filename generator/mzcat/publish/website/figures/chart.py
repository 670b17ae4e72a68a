"""A small chart on a grid of integers: boxes, and a line through points."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from mzcat.publish.website.figures.graphviz import ACCENT, INK, MUTED
from mzcat.publish.website.templating import render

_COLOURS = ("#80cbc4", "#ffcc80", "#9fa8da", "#ef9a9a", "#c5e1a5", "#ce93d8", "#90caf9", "#bcaaa4")
_WIDEST, _HIGHEST, _LARGEST_CELL = 520, 260, 40  # pixels
_LEFT, _TOP, _RIGHT, _BOTTOM = 46, 26, 70, 26


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float
    label: str
    group: int  # boxes of one group share a colour


@dataclass(frozen=True)
class _Axis:
    low: int
    high: int
    origin: float
    cell: float  # negative where pixels run the other way

    def __call__(self, value: float) -> float:
        return round(self.origin + (value - self.low) * self.cell, 1)

    @property
    def ticks(self) -> range:
        steps = (digit * 10**power for power in range(20) for digit in (1, 2, 5))
        step = next(step for step in steps if step * abs(self.cell) >= 20)
        return range(math.ceil(self.low / step) * step, self.high + 1, step)


def _span(values: Sequence[float]) -> tuple[int, int]:
    low = math.floor(min(values))
    return low, max(math.ceil(max(values)), low + 1)


def chart(
    x_title: str,
    y_title: str,
    *,
    boxes: Sequence[Box] = (),
    points: Sequence[tuple[int, int]] = (),
    row_titles: Sequence[str] = (),
    square: bool = False,
) -> str | None:
    """With `row_titles`, row k lies between k and k + 1, and has its title in place of ticks."""
    corners = [(b.x + b.width * far, b.y + b.height * far) for b in boxes for far in (0, 1)]
    if not (corners := [*corners, *points]):
        return None
    (left, right), (bottom, top) = _span([x for x, _ in corners]), _span([y for _, y in corners])
    across = min(_LARGEST_CELL, _WIDEST / (right - left))
    up = 28 if row_titles else min(_LARGEST_CELL if square else 28, _HIGHEST / (top - bottom))
    if square:
        across = up = min(across, up)
    margin = max([_LEFT, *(16 + 7 * len(title) for title in row_titles)])
    x, y = _Axis(left, right, margin, across), _Axis(bottom, top, _TOP + (top - bottom) * up, -up)
    return render(
        "figures/chart.svg.j2",
        x=x,
        y=y,
        width=round(x(right) + _RIGHT),
        height=round(y(bottom) + _BOTTOM),
        titles=(x_title, y_title),
        boxes=boxes,
        points=points,
        row_titles=row_titles,
        colours=_COLOURS,
        ink=INK,
        accent=ACCENT,
        muted=MUTED,
    )
