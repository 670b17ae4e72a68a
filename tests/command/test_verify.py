"""`verify`: which solvers it takes, where it runs, and what it lets pass."""

import asyncio
import json
import os
import subprocess
from pathlib import Path

import pytest

import mzcat
from mzcat.assurance.runner import Runner, SolveError

CRASH = "minizinc (wasm): crashed: memory access out of bounds"


@pytest.fixture(scope="module")
def gecode():
    return json.loads(subprocess.check_output(["minizinc", "--solver-json", "gecode"]))


@pytest.mark.parametrize("spelling", ["Gecode", "gecode@{version}", "{id}", "gecode,cp"])
def test_a_solver_is_named_as_for_minizinc(command, gecode, spelling):
    solver = spelling.format(**gecode)
    result = command("verify", "eq", "--solver", solver)
    assert (result.status, result.out) == (0, f"1 of 1 constraint passed on {solver}.\n")


def test_a_configuration_may_have_relative_paths_and_a_trailing_comma(command, gecode):
    Path("solvers/lib").mkdir(parents=True)
    faulty = "predicate fzn_all_different_int(array[int] of var int: x) = x[1] != x[2];"
    Path("solvers/lib/fzn_all_different_int.mzn").write_text(faulty)
    config = {"id": gecode["id"], "name": "Mine", "version": "1", "mznlib": "lib"}
    if executable := gecode["extraInfo"].get("executable"):  # else it is built into MiniZinc
        config["executable"] = os.path.relpath(executable, "solvers")
    Path("solvers/mine.msc").write_text(json.dumps(config)[:-1] + ', "stdFlags": ["-a",]}')
    result = command("verify", "alldifferent", "eq", "--solver", "solvers/mine.msc")
    assert "FAILED alldifferent: " in result.out and "wrongly accepts" in result.out
    assert "1 of 2 constraints passed" in result.out


def test_a_broken_configuration_is_named(command):
    Path("broken.msc").write_text('{"name": "Broken"}')
    result = command("verify", "eq", "--solver", "broken.msc")
    assert result.status == 2
    assert "broken.msc is not a solver configuration: " in result.err and "missing" in result.err


def test_verify_works_inside_an_event_loop():
    async def cell():
        return list(mzcat.verify(["eq"]))

    assert asyncio.run(cell()) == [mzcat.Verified("eq", ())]


@pytest.fixture
def together(monkeypatch):
    """Makes a solver with this id stop on any model that calls both `gc_eq` and `gc_neq`."""

    def plant(message, solver_id="org.example.other"):
        solve = Runner.solve

        def faulty(runner, model, **options):
            monkeypatch.setattr(runner.solver, "id", solver_id)
            if "gc_eq(" in model and "gc_neq(" in model:
                raise SolveError(message)
            return solve(runner, model, **options)

        monkeypatch.setattr(Runner, "solve", faulty)

    return plant


@pytest.mark.parametrize(
    ("message", "solver_id"),
    [
        ("warning: undefined result becomes false", "org.chuffed.chuffed"),
        ("the solver crashed", "org.chuffed.chuffed"),
        (CRASH, "org.example.other"),
    ],
)
def test_a_fault_that_needs_two_calls_is_a_failure_of_both(command, together, message, solver_id):
    together(message, solver_id)
    result = command("verify", "eq", "lt", "neq", "--save", "bad")
    assert result.status == 1 and "1 of 3 constraints passed" in result.out
    assert result.out.count(f"stops: {message}") == 2 and "EXCUSED" not in result.out
    for name in ("eq", "neq"):
        model = Path(f"bad/{name}_1.mzn").read_text()
        assert (model.count("gc_eq("), model.count("gc_neq("), "gc_lt" in model) == (1, 1, False)


def test_a_known_crash_is_excused_and_reported(command, together):
    together(CRASH, "org.chuffed.chuffed")
    result = command("verify", "eq", "neq")
    assert result.status == 0 and "2 of 2 constraints passed" in result.out
    assert "EXCUSED eq: Chuffed" in result.out and "EXCUSED neq: Chuffed" in result.out


def test_an_assertion_in_the_optimiser_is_reported_and_the_test_run_without(command, monkeypatch):
    solve, unoptimised = Runner.solve, []

    def abort(runner, model, **options):
        if runner.optimises:
            monkeypatch.setattr(runner.solver, "id", "org.example.or-tools")
            raise SolveError("MiniZinc::simplify_bool_constraint(): Assertion `n >= 0' failed.")
        unoptimised.append(model)
        return solve(runner, model, **options)

    monkeypatch.setattr(Runner, "solve", abort)
    result = command("verify", "eq")
    assert result.status == 0 and "EXCUSED eq: MiniZinc 2.6's optimiser" in result.out
    assert unoptimised


def test_a_known_crash_on_one_call_is_a_failure(command, monkeypatch):
    def crash(runner, model, **options):
        monkeypatch.setattr(runner.solver, "id", "org.chuffed.chuffed")
        raise SolveError(CRASH)

    monkeypatch.setattr(Runner, "solve", crash)
    result = command("verify", "eq")
    assert result.status == 1 and f"stops: {CRASH}" in result.out
