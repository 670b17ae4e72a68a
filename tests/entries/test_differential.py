"""Each entry in a plain model with no selector, against the oracle's whole set of solutions."""

import zlib

from fuzz.drawing import CONTEXTS, draw_model
from fuzz.faults import find_fault, shrunk
from mzcat.assurance.runner import Runner
from mzcat.paths import LIBRARY


def test_a_plain_model_has_the_solutions_of_the_oracle(catalogue, name, pytestconfig, thorough):
    runner = Runner.find(pytestconfig.getoption("solver"), [LIBRARY])
    model, (root, *others) = draw_model(catalogue, name, seed=0), CONTEXTS
    # Each context costs a start of MiniZinc, so the entries share out those below root.
    for context in CONTEXTS if thorough else [root, others[zlib.crc32(name.encode()) % 3]]:
        fault = find_fault(runner, model, context)
        assert not fault, f"with the library in output/mzn:\n{shrunk(runner, fault)}"
