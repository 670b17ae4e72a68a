"""The solver crashes that come of a model's size, and say nothing about the predicates in it."""

import re

# The solver's id, what its crash prints, and the name under which that is reported.
_KNOWN = [
    (
        "chuffed",
        r"^minizinc \(wasm\): crashed: memory access out of bounds",
        "Chuffed's WebAssembly build read or wrote outside its memory",
    ),
]


def known_crash(solver_id: str, message: str) -> str | None:
    for solver, pattern, name in _KNOWN:
        if solver_id.endswith(f".{solver}") and re.search(pattern, message):
            return name
    return None
