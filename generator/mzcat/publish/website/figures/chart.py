"""A small chart on a grid of integers: boxes, lines, dots and labels."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from mzcat.publish.website.figures.graphviz import ACCENT, COLOURS, FAULT, INK, MUTED
from mzcat.publish.website.templating import render

_WIDEST, _HIGHEST, _LARGEST_CELL = 460, 220, 44  # pixels
_LEFT, _TOP, _RIGHT, _BOTTOM = 40, 34, 80, 26
_LETTER = 7  # pixels across
Point = tuple[float, float]


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float
    label: str = ""
    group: int = 0  # boxes of one group share a colour
    is_faulty: bool = False
    is_band: bool = False  # a pale background, labelled above


@dataclass(frozen=True)
class Line:
    points: Sequence[Point]
    colour: str = ACCENT
    label: str = ""  # at its end
    is_limit: bool = False


@dataclass(frozen=True)
class Dot:
    at: Point
    label: str = ""
    ring: str = ""  # its colour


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
        step = next(step for step in steps if step * abs(self.cell) >= 18)
        return range(math.ceil(self.low / step) * step, self.high + 1, step)


def _span(values: Sequence[float]) -> tuple[int, int]:
    low = math.floor(min(values))
    return low, max(math.ceil(max(values)), low + 1)


@dataclass
class Chart:
    """With `row_titles`, row k lies between k and k + 1, and has its title in place of ticks."""

    x_title: str
    y_title: str
    boxes: list[Box] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    dots: list[Dot] = field(default_factory=list)
    row_titles: Sequence[str] = ()
    is_square: bool = False
    has_x_ticks: bool = True
    cell_width: int = _LARGEST_CELL

    def points(self) -> list[Point]:
        corners = [
            (b.x + b.width * far, b.y + b.height * far) for b in self.boxes for far in (0, 1)
        ]
        ends = [point for line in self.lines for point in line.points]
        return [*corners, *ends, *(dot.at for dot in self.dots)]


def stacked(charts: Sequence[Chart], fault: str = "") -> str | None:
    """One above the other, on one horizontal scale, and then a line on what is wrong."""
    if not (charts := [each for each in charts if each.points()]):
        return None
    left, right = _span([x for each in charts for x, _ in each.points()])
    margin = max([_LEFT, *(16 + _LETTER * len(t) for each in charts for t in each.row_titles)])
    panels, height = [], 0.0
    for each in charts:
        bottom, top = _span([y for _, y in each.points()])
        across = min(each.cell_width, max(_WIDEST / (right - left), 28 * (not each.has_x_ticks)))
        up = 28 if each.row_titles else min(40 if each.is_square else 24, _HIGHEST / (top - bottom))
        if each.is_square:
            across = up = min(across, up)
        height += (_TOP if each.y_title else 12) + (top - bottom) * up
        panels.append((each, _Axis(left, right, margin, across), _Axis(bottom, top, height, -up)))
        height += _BOTTOM if each.has_x_ticks else 8
    width = max(panels[0][1](right) + _RIGHT, 12 + _LETTER * len(fault))
    return render(
        "figures/chart.svg.j2",
        panels=panels,
        width=round(width),
        height=round(height + 22 * bool(fault)),
        fault=fault,
        colours=COLOURS,
        **{"ink": INK, "accent": ACCENT, "muted": MUTED, "red": FAULT},
    )
