"""A picture of an example, of the kind that the entry's `picture` key names or that fits."""

from collections.abc import Callable

from mzcat.errors import MzcatError
from mzcat.model.instance import items_of
from mzcat.publish.website.figures.cells import cell_figure
from mzcat.publish.website.figures.graphs import graph_figure
from mzcat.publish.website.figures.plane import box_figure, segment_figure
from mzcat.publish.website.figures.scene import Scene
from mzcat.publish.website.figures.sequences import sequence_figure
from mzcat.publish.website.figures.tasks import bin_figure, task_figure
from mzcat.publish.website.why.story import Story

_MOST_ITEMS = 400
Painter = Callable[[Scene], str | None]
_NAMED: dict[str, tuple[Painter, ...]] = {
    "sequence": (sequence_figure,),
    "tasks": (task_figure,),
    "rectangles": (box_figure,),
    "successors": (segment_figure, graph_figure),
    "graph": (graph_figure,),
}
_ANY = (box_figure, segment_figure, graph_figure, task_figure, bin_figure, cell_figure)


def example_figure(story: Story) -> str | None:
    if sum(len(items_of(value)) for value in story.values) > _MOST_ITEMS:
        return None
    kind = story.entry.spec.picture
    for painter in _NAMED[kind] if kind else _ANY:
        try:
            if svg := painter(Scene(story)):
                return svg
        except (TypeError, ValueError, IndexError, StopIteration):
            if kind and story.verdict == "holds":
                fault = f"{story.entry.path}: the arguments do not fit `picture: {kind}`"
                raise MzcatError(fault) from None
    return None
