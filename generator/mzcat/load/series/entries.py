"""Writes out what the entry file of a time-series constraint would say."""

from typing import Any

from mzcat.errors import Text
from mzcat.load.series.counters import automaton_formulation, needs_bounds
from mzcat.load.series.footprint import footprint_formulation
from mzcat.load.series.samples import samples
from mzcat.model.pattern import COUNT, FOOTPRINT, Measure, Pattern
from mzcat.model.spec import FORMAT, EntrySpec
from mzcat.paths import PATTERNS

FAMILY = "series_patterns"
_AGGREGATES = {"max": "greatest", "min": "least", "sum": "total"}
_FEATURES = {
    "height": "level",
    "max": "top value",
    "min": "bottom value",
    "range": "difference in height",
    "surf": "area",
    "width": "width",
}
_SUPERLATIVES = {
    "width": ("widest", "narrowest"),
    "range": ("biggest", "smallest"),
    "surf": ("largest", "smallest"),
}
_UNBOUNDED = 2**39  # an unbounded variable counts as wider than this
_ORIGIN = "The catalogue's second volume, on time series."
_SEQUENCE = {"type": "array[int] of var int", "doc": "the sequence"}


def without_occurrence(measure: Measure) -> str:
    """The result if the pattern does not occur."""
    if needs_bounds(measure):
        return "MININT" if measure.aggregator == "max" else "MAXINT"
    return "the length of `x`" if measure.aggregator == "min" else "0"


def quantity(measure: Measure) -> str:
    if not measure.feature:
        return "number" if measure == COUNT else "places"
    return f"{_AGGREGATES[measure.aggregator]} {_FEATURES[measure.feature]}"


def _ignores_repeats(pattern: Pattern, measure: Measure) -> bool:
    """Whether the result stays the same when an item is repeated."""
    holding = pattern.growing | {each.target for each in pattern.giving("maybe")}
    return measure.feature not in ("width", "surf") and all(
        (each.target, each.output) == (each.source, "maybe" if each.source in holding else "out")
        for each in pattern.moves
        if each.letter == "flat"
    )


def _phrases(pattern: Pattern, measure: Measure) -> list[str]:
    words = [quantity(measure)]
    if measure.aggregator in ("max", "min"):
        most, least = _SUPERLATIVES.get(measure.feature, ("highest", "lowest"))
        words.append(most if measure.aggregator == "max" else least)
    return [f"{word} {noun}" for word in words for noun in (pattern.name, *pattern.phrases)]


def _occurrences(pattern: Pattern) -> str:
    return f"the occurrences in `x` of the pattern `{pattern.name}`: {pattern.shape}"


def _of_result(pattern: Pattern, measure: Measure) -> dict[str, Any]:
    absent = {"absent": "nearest"} if _ignores_repeats(pattern, measure) else {}
    data = {
        "purpose": f"`result` is the {quantity(measure)} of {_occurrences(pattern)}.",
        "phrases": _phrases(pattern, measure),
        "arguments": {
            "result": {
                "type": "var int",
                "doc": f"{without_occurrence(measure)} if there is no occurrence",
            },
            "x": {**_SEQUENCE, "optional": "true", **absent},
        },
        "function": "result",
        "formulations": {"automaton": automaton_formulation(pattern, measure)},
        "properties": [{"determined": "result"}],
    }
    if measure.feature in ("surf", "range") or (
        measure.aggregator == "sum" and measure.feature != "width"
    ):
        data["reach"] = str(10**7)
    if needs_bounds(measure):
        data["let"] = {"n": "length(x)", "x_has_bounds": f"width(x) < {_UNBOUNDED}"}
        data["requires"] = "x_has_bounds"
        data["limit"] = "`x` needs bounds, as a number beyond them stands for no occurrence."
    return data


def _of_footprint(pattern: Pattern) -> dict[str, Any]:
    return {
        "purpose": f"`occurrence` locates and numbers {_occurrences(pattern)}.",
        "phrases": [f"locate each {noun}" for noun in (pattern.name, *pattern.phrases)],
        "arguments": {
            "x": _SEQUENCE,
            "occurrence": {**_SEQUENCE, "doc": "for each item, the number of its occurrence, or 0"},
        },
        "requires": "length(occurrence) = n",
        "formulations": {"passes": footprint_formulation(pattern)},
        "properties": [{"determined": "occurrence"}],
    }


def _placed(value: Any, file: str) -> Any:
    if isinstance(value, dict):
        return {Text(key, file): _placed(item, file) for key, item in value.items()}
    return [_placed(item, file) for item in value] if isinstance(value, list) else Text(value, file)


def entry_spec(pattern: Pattern, measure: Measure, synonyms: list[str]) -> EntrySpec:
    data = {
        "format": str(FORMAT),
        "origin": _ORIGIN if pattern.paths[0].is_relative_to(PATTERNS) else "",
        "synonyms": synonyms,
        "keywords": ["time series"],
        "let": {"n": "length(x)"},
        "size": "O(n)",
        "picture": "sequence",
        **samples(pattern, measure),
        **(_of_footprint(pattern) if measure == FOOTPRINT else _of_result(pattern, measure)),
    }
    return EntrySpec.model_validate(_placed(data, str(pattern.paths[0])))
