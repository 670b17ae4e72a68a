"""The crashes that say nothing about the predicates in a model."""

import re

# It comes of the Booleans that stand for a set, and the standard `range` draws it too.
OPTIMISER_ASSERTION = "MiniZinc 2.6's optimiser failed an assertion, so it was switched off"

# The solver's id, what its crash prints, and the name under which that is reported.
_KNOWN = [
    (
        "chuffed",
        r"^minizinc \(wasm\): crashed: memory access out of bounds",
        "Chuffed's WebAssembly build read or wrote outside its memory, so the model was split",
    ),
    ("or-tools", r"MiniZinc::simplify_bool_constraint\(.*Assertion", OPTIMISER_ASSERTION),
]


def known_crash(solver_id: str, message: str) -> str | None:
    for solver, pattern, name in _KNOWN:
        if solver_id.endswith(f".{solver}") and re.search(pattern, message):
            return name
    return None
