"""A run leaves nothing behind for the next, though a WebAssembly build stays for them all."""

from dataclasses import replace

import pytest

from mzcat.assurance.runner import SolveError
from resident import ResidentDriver

MODEL = 'include "own.mzn"; var 1..n: x;'


@pytest.fixture
def runner(shipped, tmp_path):
    if not isinstance(shipped.driver, ResidentDriver):
        pytest.skip("each run of a native MiniZinc is a process")
    (tmp_path / "own.mzn").write_text("int: n = 2;")
    return replace(shipped, folders=[tmp_path])


def test_a_file_is_read_afresh(runner, tmp_path):
    assert len(runner.solve(MODEL)) == 2
    (tmp_path / "own.mzn").unlink()
    with pytest.raises(SolveError, match="Cannot open"):
        runner.solve(MODEL)
    (tmp_path / "own.mzn").write_text("int: n = 1 + 2;")
    assert len(runner.solve(MODEL)) == 3


def test_a_run_after_a_crash_is_right(runner):
    with pytest.raises(SolveError):
        runner.solve("function int: f(int: k) = f(k + 1) + 1; var 1..f(0): x;")
    assert len(runner.solve(MODEL)) == 2
