"""Every constraint that the seeker may try. None is loaded before its outline suits."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

from mzcat.load.catalogue import Catalogue
from mzcat.load.lean import lean_entry
from mzcat.model.pattern import Pattern
from mzcat.search.seeking.formula_judge import FormulaJudge
from mzcat.search.seeking.judge import Judge
from mzcat.search.seeking.outline import Outline, outline, outline_of
from mzcat.search.seeking.pattern_judge import PatternJudge, series_outline

Candidate = tuple[Outline, Callable[[bool], Judge]]  # it is told whether the arrays are long


def _judge(catalogue: Catalogue, name: str, long: bool) -> Judge:
    is_own = not catalogue.is_built_in(name)
    # On long arrays, the evaluator picks the quickest of all formulations.
    entry = catalogue[name] if is_own or long else lean_entry(name)
    return FormulaJudge(entry, outline_of(entry), is_own, long)


def _series_judge(catalogue: Catalogue, pattern: Pattern, name: str, long: bool) -> Judge:
    return PatternJudge(pattern, pattern.measures[name], not catalogue.is_built_in(name))


def candidates(catalogue: Catalogue, published: Mapping[str, Any]) -> Iterator[Candidate]:
    """`published` has the built-in entries as `catalogue.json` does."""
    for name in catalogue.names:
        is_listed = name in published and catalogue.is_built_in(name)
        parameters = outline(published[name]) if is_listed else outline_of(catalogue[name])
        yield parameters, partial(_judge, catalogue, name)
    for pattern in catalogue.patterns:
        for name, measure in pattern.measures.items():
            yield series_outline(measure), partial(_series_judge, catalogue, pattern, name)
