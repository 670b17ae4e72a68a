"""What a page says and draws of its examples."""

from html import unescape

import pytest

from mzcat.publish.website.figures.example import example_figure
from mzcat.publish.website.figures.graphviz import FAULT
from mzcat.publish.website.why.story import Story
from website.test_site_pages import labels

DRAWN = (
    "sequence",
    "time_series",
    "scheduling",
    "geometry",
    "shapes",
    "graph",
    "set_graph",
    "subgraph",
)


def test_each_example_has_a_reason_and_a_picture_that_marks_only_a_fault(catalogue, name):
    entry = catalogue[name]
    for values, fails in ((entry.holding[0], False), (entry.failing[0], True)):
        story = Story(entry, values)
        assert story.lines() or story.run
        assert not story.run or story.run.accepts or fails
        if svg := example_figure(story):
            assert labels(svg)
            assert (FAULT in svg) == fails
        else:
            assert not entry.spec.picture and entry.family not in DRAWN


@pytest.mark.parametrize(
    ("entry", "values", "said", "positions"),
    [
        ("alldifferent", ([4, 1, 4, 2],), "It would hold if `x[1]` were", {1, 3}),
        ("cumulative", ([0, 5, 1], [2, 2, 2], [2, 2, 2], 3), "`4 > 3`", {1, 3}),
        ("among", (1, [2, 6, 3], frozenset({2, 3})), "for `i` = 1 and 3", set()),
        ("among_seq", (1, 2, 2, [2, 5, 7], frozenset({2})), "`sums` is `[1, 0]`", {2, 3}),
        ("peak", (1, [1, 2, 2, 3]), "It would hold if `number` were `0`.", set()),
        ("stretch_path", ([1, 1, 4, 1], [1, 4], [2, 1], [3, 2]), "`x[4]` were `4`", {4}),
    ],
)
def test_a_failure_is_traced_to_its_items(catalogue, entry, values, said, positions):
    story = Story(catalogue[entry], values)
    assert said in unescape(" ".join([*story.lines(), story.mending()]))
    assert {indices[0] for _, indices in story.faulty} == positions


def test_the_counted_peaks_are_marked(catalogue):
    assert Story(catalogue["peak"], (2, [1, 4, 2, 3, 5, 1])).highlights == {2: "1", 5: "2"}


@pytest.mark.parametrize(
    ("entry", "values", "shown"),
    [
        ("cumulative", ([0, 1], [2, 2], [20, 11], 40), {"limit 40", "31"}),
        ("cumulative_product", ([0, 1], [2, 2], [7, 3], 40), {"limit 40", "21"}),
        ("stretch_path", ([1, 1, 1, 7, 4], [1, 4], [2, 1], [3, 2]), {"run of 3", "run of 1"}),
        ("cycle", (1, [2, 1, 3]), {"ncycle is 1, but should be 2"}),
    ],
)
def test_a_picture_shows_the_point(catalogue, entry, values, shown):
    assert shown <= set(labels(example_figure(Story(catalogue[entry], values))))
