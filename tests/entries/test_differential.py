"""Each entry in a plain model with no selector, against the oracle's whole set of solutions."""

import zlib

import pytest

from fuzz.drawing import CONTEXTS, draw_model
from fuzz.faults import find_fault, shrunk
from mzcat.assurance.runner import Runner
from mzcat.paths import LIBRARY


def test_a_plain_model_has_the_oracles_solutions(
    catalogue, name, runner_for, pytestconfig, thorough
):
    model, (root, *others) = draw_model(catalogue, name, seed=0), CONTEXTS
    if pytestconfig.getoption("entry"):  # it may be newer than the committed library
        runner = runner_for(*{call.entry for call in model.calls})
    else:
        runner = Runner.find(pytestconfig.getoption("solver"), [LIBRARY])
    if not runner.enumerates:
        pytest.skip("this solver cannot list all solutions")
    # Each context costs a start of MiniZinc, so the entries share out those below root.
    for context in CONTEXTS if thorough else [root, others[zlib.crc32(name.encode()) % 3]]:
        fault = find_fault(runner, model, context)
        assert not fault, f"\n{shrunk(runner, fault)}"
