"""Tasks on a time line with their load against its limit, and items in bins."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from mzcat.model.instance import show_value
from mzcat.publish.website.figures.chart import Box, Chart, Line, stacked
from mzcat.publish.website.figures.graphviz import INK
from mzcat.publish.website.figures.scene import Scene
from mzcat.semantics.evaluator import evaluator

_DETAILS = ("height", "machine", "colour", "priority", "npoint", "trail", "on")
_HIGHEST_LOAD = 200


@dataclass(frozen=True)
class _Task:
    number: int
    start: int
    end: int
    suffix: str  # of its arguments, where there are two groups


def _tasks(scene: Scene) -> Iterator[_Task]:
    if scene.has("points", "sizes"):
        points = iter(scene.get("points"))
        for number, size in enumerate(scene.get("sizes"), 1):
            own = [next(points) for _ in range(size)]
            yield _Task(number, min(own), max(own) + 1, "")
    for suffix in ("", "1", "2"):
        starts = scene.flat(f"origin{suffix}", f"start{suffix}")
        lengths = scene.flat(f"duration{suffix}")
        ends = list(map(sum, zip(starts, lengths, strict=False))) or scene.flat(f"end{suffix}")
        for number, (start, end) in enumerate(zip(starts, ends, strict=False), 1):
            yield _Task(number, start, end, suffix)


def _rows(scene: Scene, tasks: list[_Task]) -> Chart:
    rows = []
    for task in tasks:
        known = (name for name in _DETAILS if scene.flat(name))
        details = ", ".join(f"{n} {show_value(scene.flat(n)[task.number - 1])}" for n in known)
        title = f"task {task.number}" + (f" of group {task.suffix}" if task.suffix else "")
        faulty = {at[0] for name, at in scene.story.faulty if name.endswith(task.suffix)}
        rows.append((f"{title}: {details}" if details else title, task, task.number in faulty))
    if scene.has("span_start", "span_duration"):
        start = scene.get("span_start")
        rows.append(("span", _Task(0, start, start + scene.get("span_duration"), "2"), False))
    rows.reverse()
    boxes = [
        Box(task.start, row + 0.15, task.end - task.start, 0.7, "", int(task.suffix or 0), faulty)
        for row, (_, task, faulty) in enumerate(rows)
    ]
    return Chart("time", "", boxes, row_titles=[title for title, _, _ in rows])


def _load(scene: Scene, running: list[_Task]) -> int:
    """The least `limit` that would do for these tasks. Where that is not all, a sum or a count."""
    amounts = [scene.flat("height", "colour")[task.number - 1] for task in running]
    entry = scene.story.entry
    if [each.name for each in entry.arguments] not in (
        ["origin", "duration", amount, "limit"] for amount in ("height", "colour")
    ):
        return sum(amounts) if scene.has("height") else len(set(amounts))
    together = [0] * len(running), [1] * len(running), amounts
    holds = evaluator(entry).holds
    return next((limit for limit in range(_HIGHEST_LOAD) if holds([*together, limit])), 0)


def _resources(scene: Scene, tasks: list[_Task]) -> Iterator[tuple[str, list[_Task], int]]:
    """A title, the tasks that use it, and its limit."""
    if scene.has("machine", "id", "capacity"):
        for machine, limit in zip(scene.get("id"), scene.get("capacity"), strict=True):
            users = [task for task in tasks if scene.get("machine")[task.number - 1] == machine]
            yield f"load of machine {machine}", users, limit
    elif scene.has("priority", "capacity"):
        for level, limit in enumerate(scene.get("capacity"), 1):
            users = [task for task in tasks if scene.get("priority")[task.number - 1] <= level]
            yield f"load up to priority {level}", users, limit
    elif scene.has("limit"):
        yield "load", tasks, scene.get("limit")


def _breaks(scene: Scene, load: int, limit: int) -> bool:
    is_least = scene.get("relop") in (">=", ">")
    return scene.story.verdict != "holds" and (load < limit if is_least else load > limit)


def _profiles(scene: Scene, tasks: list[_Task]) -> Iterator[Chart]:
    times = sorted({time for task in tasks for time in (task.start, task.end)})
    for title, users, limit in _resources(scene, tasks):
        levels = {"limit": limit, "level": scene.get("intermediate_level")}
        lines = [
            Line([(times[0], level), (times[-1], level)], INK, f"{name} {level}", is_limit=True)
            for name, level in levels.items()
            if level is not None
        ]
        chart = Chart("time", title, lines=lines)
        for start, end in pairwise(times):
            if running := [task for task in users if task.start <= start < task.end]:
                load = _load(scene, running)
                is_faulty = _breaks(scene, load, limit)
                chart.boxes.append(Box(start, 0, end - start, load, str(load), 2, is_faulty))
        if chart.boxes:
            yield chart


def task_figure(scene: Scene) -> str | None:
    if not (tasks := list(_tasks(scene))):
        return None
    charts = [_rows(scene, tasks)]
    if scene.flat("height", "colour"):
        charts += _profiles(scene, tasks)
    is_marked = any(box.is_faulty for chart in charts for box in chart.boxes)
    return stacked(charts, scene.caption(is_marked))


def bin_figure(scene: Scene) -> str | None:
    bins, title = scene.flat("bin"), "bin"
    if scene.has("origin", "size_interval"):
        bins, title = [at // scene.get("size_interval") for at in scene.get("origin")], "interval"
    if not bins:
        return None
    weights, kinds = scene.flat("weight", "height"), scene.flat("colour", "value")
    chart, filled = Chart(title, "weight" if weights else "items", cell_width=64), dict[int, int]()
    for item, place in enumerate(bins):
        weight, is_faulty = weights[item] if weights else 1, item + 1 in scene.faulty()
        label, group = (str(kinds[item]), kinds[item]) if kinds else (f"item {item + 1}", item)
        extent = place - 0.4, filled.get(place, 0), 0.8, weight
        chart.boxes.append(Box(*extent, label, group, is_faulty))
        filled[place] = filled.get(place, 0) + weight
    if weights and (limit := scene.get("capacity", "limit")) is not None:
        ends = [(min(bins) - 0.5, limit), (max(bins) + 0.5, limit)]
        chart.lines.append(Line(ends, INK, f"limit {limit}", is_limit=True))
    for place, limit in enumerate(scene.flat("capa", "load"), 1):
        chart.lines.append(Line([(place - 0.5, limit), (place + 0.5, limit)], INK, is_limit=True))
    return stacked([chart], scene.caption(scene.faulty()))
