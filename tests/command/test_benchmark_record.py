"""How the solving benchmark keeps its runs, and what it averages."""

from benchmarks.model import Side
from benchmarks.solving_record import Comparison, means, recorded, store


def run(model, solver, ours, peer, optimum="7"):
    sides = (Side(seconds, 1, 1, optimum) for seconds in (ours, peer))
    return Comparison("reified", model, False, solver, *sides)


def test_a_run_replaces_only_that_of_its_model_and_solver(tmp_path):
    record = tmp_path / "runs.jsonl"
    kept, new = run("a", "chuffed", 1, 2), run("a", "gecode", 3, 2)
    for each in (run("a", "gecode", 9, 2), kept, new):
        store(each, record)
    assert recorded(record) == [new, kept]


def test_a_run_that_neither_side_finished_is_named_and_left_out():
    runs = [run("a", "gecode", 1, 4), run("a", "chuffed", 2, 2), run("a", "cp-sat", 1, 10)]
    text = means([*runs, run("b", "cp-sat", 20, 20, optimum=None)])
    assert "| Reified | 2 | 0.50 | 0.25 | 1.00 | 0.10 |" in text
    assert "neither side finished: `b` on CP-SAT." in text
