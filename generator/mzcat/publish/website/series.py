"""What the page of a pattern needs beyond that of an entry, and the overview of all patterns."""

from collections.abc import Sequence
from typing import Any

from mzcat.load.series.entries import quantity, without_occurrence
from mzcat.load.series.samples import feature_values
from mzcat.model.pattern import Pattern, signature
from mzcat.publish.website.figures.patterns import (
    occurrences_figure,
    shape_figure,
    transducer_figure,
)
from mzcat.publish.website.templating import render

_FUNCTIONS = (
    *(quantity, without_occurrence, feature_values, signature),
    *(occurrences_figure, transducer_figure),
)


def pattern_page(pattern: Pattern, **values: Any) -> str:
    functions = {each.__name__: each for each in _FUNCTIONS}
    return render("series/pattern.md.j2", pattern=pattern, **values | functions)


def overview_files(patterns: Sequence[Pattern]) -> dict[str, str]:
    """Each pattern stands beside its mirror image."""
    ordered = sorted(patterns, key=lambda each: (each.mirror_of or each.name, bool(each.mirror_of)))
    shapes = {f"constraints/{each.stem}/shape.svg": shape_figure(each) for each in patterns}
    return {"indexes/series.md": render("series/overview.md.j2", patterns=ordered), **shapes}
