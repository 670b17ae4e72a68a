"""Sequences as lines, with their runs and with the items that are counted."""

from collections.abc import Callable
from itertools import groupby
from typing import Any

from mzcat.publish.website.figures.chart import Box, Chart, Dot, Line, stacked
from mzcat.publish.website.figures.graphviz import COUNTED, FAULT
from mzcat.publish.website.figures.scene import Scene


def _kind_of(scene: Scene, items: list[int]) -> Callable[[int], int | None] | None:
    """What makes neighbours one run. None is outside all runs."""
    values = scene.get("partitions", "values")
    if isinstance(values, frozenset):
        return lambda item: 0 if item in values else None
    if isinstance(values, list) and (scene.has("lmin") or scene.has("partitions")):
        sets: list[Any] = [each if isinstance(each, frozenset) else {each} for each in values]
        return lambda item: next((k for k, each in enumerate(sets) if item in each), None)
    return (lambda item: 0 if item else None) if set(items) == {0, 1} else None


def _runs(scene: Scene, items: list[int], faulty: set[int]) -> list[Box]:
    if not (kind_of := _kind_of(scene, items)):
        return []
    bands, (low, high) = [], (min(items), max(items))
    for kind, run in groupby(enumerate(items, 1), lambda pair: kind_of(pair[1])):
        places = [place for place, _ in run]
        if kind is not None:
            is_faulty = scene.has("lmin") and not faulty.isdisjoint(places)
            extent = places[0] - 0.4, low - 0.5, len(places) - 0.2, high - low + 1.5
            bands.append(Box(*extent, f"run of {len(places)}", kind, is_faulty, is_band=True))
    return bands


def _chart(scene: Scene, name: str) -> Chart:
    items, faulty = scene.flat(name), scene.faulty(name)
    bands = _runs(scene, items, faulty)
    counted = {} if bands else scene.story.highlights
    dots = [
        Dot((at, item), counted.get(at, ""), FAULT if at in faulty else COUNTED * (at in counted))
        for at, item in enumerate(items, 1)
    ]
    line = Line([dot.at for dot in dots])
    return Chart("i", f"{name}[i]", bands, [line], dots, cell_width=56 if bands or counted else 44)


def sequence_figure(scene: Scene) -> str | None:
    arguments = scene.story.entry.arguments
    names = [
        a.name for a in arguments if a.name in ("x", "xs", "y", "entries") and a.type.dims == 1
    ]
    if not names or any(type(item) is not int for name in names for item in scene.flat(name)):
        return None
    return stacked([_chart(scene, name) for name in names], scene.caption(scene.faulty(*names)))
