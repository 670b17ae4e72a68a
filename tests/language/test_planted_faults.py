"""The checks on entries must notice a fault that is planted in one."""

from dataclasses import replace

import pytest
from own_entries import altered

from checks.agreement import disagreements
from checks.claims import broken_claims
from fuzz.drawing import draw_model
from fuzz.faults import find_fault, shrunk
from fuzz.models import Source
from mzcat.assurance.batch import run_probes
from mzcat.assurance.probe import Probe, slot_cases
from mzcat.errors import EntryError

FAULTS = {
    "dropped direction": (
        "symmetric",
        "j in succ[i] <-> i in succ[j]",
        "j in succ[i] -> i in succ[j]",
    ),
    "off by one": ("peak", "over: i in 1..n - 1", "over: i in 1..n - 2"),
    "bound for a value": ("peak", "'x[i] < x[i + 1]'", "'ub(x[i]) < x[i + 1]'"),
    "partial step": ("peak", "within: 0..i div 2", "within: 0..1"),
}


def planted(tmp_path, name, old, new):
    """Not unfolded, since an unfolded automaton has no steps and reads no domains."""
    entry = altered(tmp_path, name, old, new)
    folded = tuple(replace(each, unfold=False) for each in entry.formulations)
    return replace(entry, name=name, formulations=folded)


@pytest.mark.parametrize("fault", FAULTS)
def test_the_oracle_notices(tmp_path, fault):
    assert disagreements(planted(tmp_path, *FAULTS[fault]), 500)


@pytest.mark.parametrize("context", ["root", "negated", "reified", "half-reified", "_strict"])
@pytest.mark.parametrize("fault", ["off by one", "partial step"])
def test_the_solver_notices(catalogue, tmp_path, runner_for, fault, context):
    entry = planted(tmp_path, *FAULTS[fault])
    probes = [Probe(entry, context, slot_cases(catalogue[entry.name]))]
    (failure,) = run_probes(runner_for(entry), probes)
    assert failure.problem.startswith("wrongly")


def test_the_solver_notices_an_extra_solution_among_sound_probes(catalogue, tmp_path, runner_for):
    entry, sound = planted(tmp_path, *FAULTS["dropped direction"]), catalogue["peak"]
    probes = [Probe(each, "root", slot_cases(catalogue[each.name])) for each in (sound, entry)]
    runner = runner_for(entry, sound)
    (failure,) = run_probes(runner, probes)
    assert failure.probe.entry is entry
    assert failure.problem.startswith("wrongly accepts")
    assert runner.solve(failure.model), "the small model shows the same fault"


@pytest.mark.parametrize("context", ["root", "reified"])
def test_a_plain_model_notices_and_is_shrunk(catalogue, tmp_path, runner_for, context):
    runner = runner_for(planted(tmp_path, *FAULTS["off by one"]))
    models = (draw_model(catalogue, "peak", seed) for seed in range(30))
    alone = (model for model in models if len(model.calls) == 1)
    fault = next(filter(None, (find_fault(runner, model, context) for model in alone)))
    small = shrunk(runner, fault)
    assert small.kind in ("accepts", "loses")
    assert len(small.model.verdicts) < len(fault.model.verdicts)
    right, source = small.model.solutions(context), Source(small.model, context)
    assert str(small).startswith(f"% Right: {len(right)} solution(s).")
    assert set(map(source.read, runner.solve(str(small)))) != right, "the saved text shows it too"


def test_the_loader_refuses_an_unguarded_index(tmp_path):
    with pytest.raises(EntryError, match="is partial"):
        altered(tmp_path, "element", "entries[clamp(index)]", "entries[index]")


@pytest.mark.parametrize(
    ("old", "new"),
    [("{reverse: x}", "{permute: x}"), ("contractible: x, when: number = 0", "contractible: x")],
)
def test_a_false_claim_is_noticed(tmp_path, old, new):
    assert any(
        " holds; " in line for line in broken_claims(planted(tmp_path, "peak", old, new), 300)
    )
