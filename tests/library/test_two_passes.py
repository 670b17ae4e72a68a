"""-O2 and above, where MiniZinc compiles twice, and the faults that a `_reif` draws."""

import subprocess
from dataclasses import replace

import pytest

from mzcat.assurance.runner import SolveError
from mzcat.paths import LIBRARY

LATE_SERIES = """array[1..3] of var 1..3: x; var 0..1: n; constraint {};
    constraint x[1] = 3 /\\ x[2] >= 2 /\\ x[3] >= 2;"""
# Only propagation finds the late values, so the first pass has to run Gecode or simplify clauses.
LATE_BALANCE = """var bool: p; var 1..3: n; array[1..6] of var 1..10: x;
    constraint forall(i in 1..6)(x[i] in [3..5, 8..10, 3..5, 1..3, 3..5, 8..10][i]);
    constraint {};
    constraint forall(i in 1..6, v in [[4, 9, 4, 2, 4, 9][i]])(
      (p \\/ x[i] = v) /\\ (p -> x[i] = v));
    constraint p;"""
PAIR = 'include "gc_alldifferent.mzn"; array[1..2] of var 1..2: x; var bool: r;'


@pytest.fixture(params=[2, 3], ids=["O2", "O3"])
def two_passes(request, shipped):
    if not shipped.enumerates:
        pytest.skip("this solver cannot list all solutions")
    return replace(shipped, level=request.param)


@pytest.mark.parametrize(
    ("name", "model", "call", "count"),
    [
        ("valley", LATE_SERIES, "gc_valley(n, x)", 4),
        ("valley", LATE_SERIES, "n = gc_valley(x)", 4),
        ("valley", LATE_SERIES, "gc_valley_strict(n, x, true)", 4),
        ("valley", LATE_SERIES, "gc_valley_reif(n, x, true)", 4),
        ("valley", LATE_SERIES, "gc_valley_violation(n, x) = 0", 4),
        ("balance", LATE_BALANCE, "gc_balance(n, x)", 1),
        ("sort", LATE_SERIES, "n = gc_sort(x)[1] - 2", 4),
    ],
)
def test_domains_that_narrow_after_a_call_lose_nothing(two_passes, name, model, call, count):
    found = two_passes.solve(f'include "gc_{name}.mzn"; {model.format(call)}')
    assert len({repr(each) for each in found}) == count


def test_an_array_that_is_not_written_keeps_both_domains(two_passes):
    model = "var 0..2: a; var 0..1: b; constraint gc_writes([a], [], [], [b]);"
    found = two_passes.solve(f'include "gc_writes.mzn"; {model}')
    assert sorted((each["a"], each["b"]) for each in found) == [(0, 0), (1, 1)]


def _told(runner, tmp_path, model, level):
    (path := tmp_path / "model.mzn").write_text(model)
    command = [runner.driver.executable, "--solver", runner.solver._identifier, f"-O{level}"]
    done = subprocess.run([*command, "-I", LIBRARY, path], capture_output=True, timeout=120)
    assert done.returncode == 0, done.stderr
    return b"Use -O1" in done.stderr


@pytest.mark.parametrize(
    "model",
    [
        f"{PAIR} constraint not gc_alldifferent(x);",
        f"{PAIR} constraint r \\/ gc_alldifferent(x);",
        f"{PAIR} constraint r <-> gc_alldifferent(x); constraint r;",
        f"{PAIR} constraint gc_alldifferent([if r then x[1] else <> endif, x[2]]);",
        'include "mzcat_std_circuit.mzn"; array[1..3] of var 1..3: x; constraint not circuit(x);',
    ],
)
def test_the_notice_comes_where_the_second_pass_can_go_wrong(shipped, tmp_path, model):
    assert _told(shipped, tmp_path, model, 2)
    assert not _told(shipped, tmp_path, model, 1)


def test_a_call_that_must_hold_draws_no_notice(shipped, tmp_path):
    assert not _told(shipped, tmp_path, f"{PAIR} constraint gc_alldifferent(x);", 2)


@pytest.mark.parametrize("item", ["constraint r <-> {};", "var bool: s = {}; constraint s = r;"])
def test_a_boolean_that_equals_a_negated_call(shipped, item):
    def count(negated):
        return len({repr(each) for each in shipped.solve(PAIR + item.format(negated))})

    assert count("(gc_alldifferent(x) xor true)") == 4
    if shipped.driver.parsed_version < (2, 8):
        with pytest.raises(SolveError, match=r"Write `gc_alldifferent\(...\) xor true`"):
            count("not gc_alldifferent(x)")
    else:
        assert count("not gc_alldifferent(x)") == 4


@pytest.mark.parametrize("level", [0, 1, 2])
def test_counting_the_passes_leaves_no_variable(shipped, level):
    flat = replace(shipped, level=level).flatten(f"{PAIR} constraint r <-> gc_alldifferent(x);")
    assert "1000000" not in flat
