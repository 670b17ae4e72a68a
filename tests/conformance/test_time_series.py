"""The time-series constraints against the second volume's definitions and public examples."""

import json

import pytest
import reference

from mzcat.assurance.batch import run_probes
from mzcat.assurance.probe import Probe
from mzcat.load.series.samples import feature_values
from mzcat.semantics.evaluator import evaluator
from oracles.series_patterns import PATTERNS


@pytest.fixture(scope="module")
def published():
    return json.loads((reference.FOLDER / "time_series.json").read_text(encoding="utf-8"))


def test_the_patterns_are_the_published_ones(catalogue, published):
    def facts(get):
        return get("expression"), get("before"), get("after"), sorted(get("features"))

    ours = {each.name: facts(vars(each).get) for each in catalogue.patterns}
    assert ours == {name: facts(each.get) for name, each in published["patterns"].items()}


def _cases(catalogue, example):
    """The pattern, and each entry with a solution. A list of features gives all its aggregates."""
    name, x, result = example["name"], example["x"], example["result"]
    if example["kind"] != "feature_list":
        return {catalogue[f"ts_{name}"]: [x, result] if "footprint" in name else [result, x]}
    feature, pattern = name.split("_", 1)
    counted = catalogue[f"ts_nb_{pattern}"]
    assert feature_values(counted.pattern, feature, x) == result, name
    found = {catalogue[f"ts_{f.__name__}_{name}"]: [f(result), x] for f in (max, min, sum)}
    return found | {counted: [len(result), x]}


@pytest.mark.parametrize("pattern", PATTERNS)
def test_the_examples_are_reproduced(catalogue, published, runner_for, pattern):
    cases = [
        (entry, values)
        for example in published["examples"]
        if example["name"].endswith(pattern)
        for entry, values in _cases(catalogue, example).items()
        if entry.pattern.name == pattern
    ]
    assert cases and [entry.name for entry, v in cases if not evaluator(entry).holds(v)] == []
    probes = []
    for entry, (one, other) in cases:
        wrong = [one + 1, other] if entry.function else [one, [other[0] + 1, *other[1:]]]
        labelled = [([one, other], "holds"), (wrong, "fails")]
        probes.append(Probe(entry, "reified", labelled))
    failures = run_probes(runner_for(cases[0][0]), probes)
    assert not failures, "\n".join(str(failure)[:1500] for failure in failures[:2])
