"""Questions of real size are answered within the default limits, and others as far as can be."""

import json
import subprocess
import sys
import time
from itertools import combinations_with_replacement, permutations
from random import Random

import pytest

import mzcat
from mzcat.cli import progress
from mzcat.formula import bulk
from mzcat.semantics.evaluator import evaluator

N = 10_000
SHUFFLED = Random(0).sample(range(1, N + 1), N)


def test_all_solutions_are_listed(thorough):
    n, length = (7, 12) if thorough else (6, 7)
    found = mzcat.solutions("alldifferent", [range(1, n + 1)] * n)
    assert [tuple(each["x"]) for each in found] == list(permutations(range(1, n + 1)))
    found = mzcat.solutions("increasing", [range(1, 7)] * length)
    sequences = combinations_with_replacement(range(1, 7), length)
    assert [tuple(each["x"]) for each in found] == list(sequences)
    found = mzcat.solutions("circuit", [range(1, n + 2)] * (n + 1))
    assert len({tuple(each["succ"]) for each in found}) == len(found) == (5040 if thorough else 720)


def test_dense_solutions_and_holes():
    wide, holed = range(-600, 600), {-5, 0, 7, 8, 599}
    found = mzcat.solutions("leq", wide, holed)
    assert [(s["x"], s["y"]) for s in found] == [
        (x, y) for x in wide for y in sorted(holed) if x <= y
    ]


@pytest.mark.parametrize("crowded", [range(1, 11), set(range(1, 21, 2))])
def test_ten_variables_take_up_ten_values(crowded):
    found = mzcat.explain_call("alldifferent", [crowded] * 10 + [range(1, 21)] * 10)
    assert {(each.conclusion.var, each.conclusion.value) for each in found.inferences} == {
        (f"x[{i}]", value) for i in range(11, 21) for value in crowded
    }
    for reason in (each.reason for each in found.inferences):
        assert reason.minimal and reason.checked_within is None
        assert {fact.var for fact in reason.facts} == {f"x[{i}]" for i in range(1, 11)}


def test_only_the_tasks_that_clash_are_blamed():
    durations, heights = [18, 4, 2, 5, 3, 4, 2, 3, 4, 2], [2, 1, 3, 1, 2, 1, 2, 1, 2, 1]
    found = mzcat.explain_call("cumulative", [range(16)] * 10, durations, heights, 4)
    assert len(found.inferences) == 4
    for reason in (each.reason for each in found.inferences):
        assert reason.minimal and reason.checked_within is None
        assert {fact.var[-3:] for fact in reason.facts} == {"[1]", "[3]"}


def test_long_calls_are_checked():
    assert mzcat.check("alldifferent", SHUFFLED, max_steps=500_000)
    twice = mzcat.check("alldifferent", [*SHUFFLED, SHUFFLED[99]])
    assert "i is 100, j is 10001" in twice.cause
    assert mzcat.check("nvalue", N, SHUFFLED)
    assert mzcat.check("circuit", [*range(2, N + 1), 1])
    assert mzcat.check("circuit", [*range(3, N + 1), 1, 2]).cause.startswith("no solution has succ")
    assert mzcat.check("cumulative", SHUFFLED, [3] * N, [1] * N, 3)


def test_a_long_call_is_not_echoed(command):
    call = f"alldifferent({SHUFFLED[:500]})"
    assert len(command("check", call).out) < 100
    assert len(repr(mzcat.check(call))) < 150
    assert "succ[15] = 17 and 7 more" in mzcat.check("circuit", [*range(3, 31), 1, 2]).cause
    assert repr(mzcat.check("eq(1, 1)")) == (
        "Outcome(call=Call('eq(1, 1)'), verdict='holds', cause=None)"
    )


def test_loops_in_bulk_give_what_they_do_as_written(catalogue, name, monkeypatch):
    monkeypatch.setattr(bulk, "_SHORT", 1)
    entry = catalogue[name]
    for values in (*entry.holding, *entry.failing, *entry.solutions[:2], entry.slot.first()):
        for each in entry.formulations:
            expected = evaluator(entry).verdict(values, each)
            assert evaluator(entry, long=True).verdict(values, each) == expected


def test_numbers_beyond_64_bits_are_not_wrapped():
    big = 2**32
    assert not mzcat.check("scalar_product", [big] * 200, [big] * 200, "=", 0)
    assert mzcat.check("scalar_product", [big] * 200, [big, -big] * 100, "=", 0)


def test_past_a_limit_the_solutions_so_far_are_given(command):
    call = "alldifferent([1..1000, 1..1000, 1..1000])"
    result = command("solutions", call, "--max-solutions", 5)
    assert (result.status, len(result.out.splitlines())) == (2, 5)
    assert "incomplete" in result.err and "--max-solutions raises" in result.err
    result = command("solutions", call, "--max-steps", 200_000, "--json")
    found = json.loads(result.out)
    assert found["solutions"] and found["complete"] is False and "--max-steps raises" in result.err
    assert command("solutions", "leq(1, 1..5)", "--max-solutions", 5).status == 0


def test_past_a_limit_the_values_so_far_are_explained():
    with pytest.raises(mzcat.LimitError, match="--max-steps") as stop:
        mzcat.explain_call("lt", range(1, 500), range(2, 9), max_steps=20_000)
    values = [each.conclusion.value for each in stop.value.so_far.inferences]
    assert values and values == list(range(8, 500))[: len(values)] and len(values) < 492


def test_progress_is_shown_on_a_terminal_and_erased(capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    shown = ""
    with progress.shown_progress("Searching") as note:
        mzcat.solutions("leq(1, 1..5)", progress=note)
        for _ in range(600):
            if "Searching: 5 solutions (" in (shown := shown + capsys.readouterr().err):
                break
            time.sleep(0.1)
    assert "Searching: 5 solutions (" in shown
    assert capsys.readouterr().err.endswith("\r\x1b[K")


def test_a_small_check_loads_neither_z3_nor_numpy():
    code = (
        f"import sys; sys.path[:] = {sys.path!r}; import mzcat;"
        "assert not mzcat.check('circuit([2, 1, 4, 3])');"
        "assert not {'z3', 'numpy'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


def test_check_gives_the_violation_or_says_why_not(command):
    def checked(call, *flags):
        return json.loads(command("check", call, "--json", *flags).out)

    assert checked("increasing([1, 2])")["violation"] == 0
    assert checked(f"alldifferent({[*SHUFFLED[:500], 0, 0, 0]})")["violation"] == 3
    found = checked(f"alldifferent({[1] * 200})", "--max-steps", 60_000)
    assert found["verdict"] == "fails" and found["violation"] is None
    assert "--max-steps raises it" in found["no_violation"]
