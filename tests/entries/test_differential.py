"""Each entry in a plain model with no selector, against the oracle's whole set of solutions."""

import warnings
import zlib

from fuzz.drawing import LEVELS, draw_model, draw_varied
from fuzz.excuses import NOT_OURS, judged
from fuzz.faults import find_fault, shrunk
from fuzz.logic import ALL_CONTEXTS, CONTEXTS


def _check(model, contexts, library_for, catalogue):
    runner = library_for(*{catalogue[call.entry.name] for call in model.calls})
    for context in contexts:
        if fault := find_fault(runner, model, context):
            fault, excuse = judged(runner, fault)
            assert excuse, f"\n{shrunk(runner, fault)}"
            if excuse == NOT_OURS:
                warnings.warn(f"MiniZinc is wrong without the library:\n{fault}", stacklevel=1)


def test_a_plain_model_has_the_oracles_solutions(catalogue, name, library_for, thorough):
    model, (root, *others) = draw_model(catalogue, name, seed=0, unusual=0), CONTEXTS
    # Each context costs a start of MiniZinc, so the entries share out those below root.
    contexts = CONTEXTS if thorough else [root, others[zlib.crc32(name.encode()) % 3]]
    _check(model, contexts, library_for, catalogue)


def test_so_has_one_with_optional_items_or_variable_limits(
    catalogue, marked_name, library_for, thorough
):
    model = draw_model(catalogue, marked_name, seed=1, unusual=1)
    contexts = CONTEXTS if thorough else [CONTEXTS[zlib.crc32(marked_name.encode()) % 4]]
    _check(model, contexts, library_for, catalogue)


def test_so_has_one_under_other_options_and_spellings(catalogue, name, library_for, thorough):
    """Its domains narrow after the calls. Most get two passes, which that can mislead."""
    model = draw_varied(catalogue, name, seed=0, levels=(*LEVELS, 2, 3, 3), late=1)
    # Where there is no solution, none can be lost.
    turn = zlib.crc32(name.encode()) % len(ALL_CONTEXTS)
    contexts = ALL_CONTEXTS[turn:] + ALL_CONTEXTS[:turn]
    contexts = contexts if thorough else [next(filter(model.solutions, contexts), "root")]
    _check(model, contexts, library_for, catalogue)
