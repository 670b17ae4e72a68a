"""Each entry against the published catalogue. Run by `make conformance`."""

import reference

from checks.agreement import verdict
from mzcat.assurance.batch import run_probes
from mzcat.assurance.probe import Probe, group_cases
from mzcat.model.instance import show_values
from mzcat.semantics.evaluator import evaluator

MOST_ROWS = 4000  # in one probe


def published_entries(catalogue, names):
    return [catalogue[name] for name in names if name in reference.index()]


def test_signatures_and_categories(catalogue, names):
    for entry in published_entries(catalogue, names):
        facts = reference.index()[entry.name]
        wanted = [f"{each['type']}: {each['name']}" for each in facts["parameters"]]
        assert [str(argument) for argument in entry.arguments] == wanted
        assert set(entry.categories) == set(facts["categories"] or entry.categories)


def test_reference_on_the_evaluator(catalogue, names):
    for entry in published_entries(catalogue, names):
        for values, label in reference.labelled(entry):
            for each in entry.formulations:
                call = f"{entry.name}({show_values(values)}) by {each.name}"
                assert verdict(entry, values, each) == label, call
        holds = evaluator(entry).holds
        for calls, count in reference.counted(entry):
            assert sum(map(holds, calls)) == count, f"{entry.name}({show_values(calls[-1])})"
        for calls, solutions in reference.slots(entry):
            assert sorted(filter(holds, calls)) == sorted(solutions), entry.name


def _probes(entry):
    for group in group_cases(entry, reference.labelled(entry)):
        probe = Probe(entry, "reified", group)
        yield probe
        verdicts = {label for _, label in group}
        if "restricted" in verdicts and len(verdicts) > 1:
            yield Probe(entry, "_strict", group)
        if entry.root and "holds" in verdicts:
            yield Probe(entry, "root", group)


def _solution_probes(entry):
    """The evaluator's solutions of counts and slots are the published ones, as tested above."""
    calls = [
        call for calls, _ in [*reference.counted(entry), *reference.slots(entry)] for call in calls
    ]
    for group in group_cases(entry, [(call, verdict(entry, call)) for call in calls]):
        for start in range(0, len(group), MOST_ROWS):
            probe = Probe(entry, "root", group[start : start + MOST_ROWS])
            yield probe if probe.rows()[0] else Probe(entry, "reified", probe.cases)


def test_reference_on_the_solver(catalogue, names, runner_for):
    entries = published_entries(catalogue, names)
    runner = runner_for(*entries)
    failures = []
    for entry in entries:
        failures += run_probes(runner, list(_probes(entry)))
        failures += run_probes(runner, list(_solution_probes(entry)))
    assert not failures, "\n".join(str(failure)[:1500] for failure in failures[:2])
