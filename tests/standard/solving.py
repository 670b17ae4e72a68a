"""The whole solution sets of many calls in one run.

A variable `turn` says which call is open. The others are held at one assignment each, so the
solutions add up and do not multiply. To be posted at root, a call is held at a solution.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from mzcat.paths import LIBRARY
from standard.running import STANDARD_ONLY, run


def _model(files, prefix, held, *, reified):
    lines = [f'include "{file}.mzn";' for file in files]
    lines.append(f"var 0..{len(held) - 1}: turn; var int: shown;")
    for k, (call, key) in enumerate(held.items()):
        declarations, text = call.text(prefix, k)
        lines.append(f"{declarations} var bool: holds{k};")
        lines.append(f"constraint holds{k} <-> {text};" if reified else f"constraint {text};")
        lines.append("" if reified else f"constraint holds{k};")
        lines.append(f"constraint turn != {k} -> key{k} = {key};")
    shown = ", ".join(f"2 * key{k} + holds{k}" for k in range(len(held)))
    lines.append(f"constraint shown = [{shown}][turn + 1];")
    lines.append("solve :: int_search([turn, shown], input_order, indomain_min) satisfy;")
    return "\n".join([*lines, 'output ["\\(turn) \\(shown)"];'])


@dataclass(frozen=True)
class Solver:
    """Each method gives a set of keys for each call."""

    driver: Any
    name: str
    folder: Path

    def _found(self, solver, flags, model, calls):
        found = [set() for _ in calls]
        for line in run(self.driver, solver, self.folder, model, "-a", *flags):
            turn, shown = map(int, line.split())
            found[turn].add(divmod(shown, 2))
        return dict(zip(calls, found, strict=True))

    def _ours(self, held, *, reified):
        files = sorted({f"gc_{call.signature.name}" for call in held})
        model = _model(files, "gc_", held, reified=reified)
        return self._found(self.name, ["-I", LIBRARY], model, held)

    def reified(self, calls):
        """Pairs of a key and the truth of our call."""
        return self._ours(dict.fromkeys(calls, 0), reified=True)

    def posted(self, held):
        found = self._ours(held, reified=False)
        return {call: {key for key, _ in pairs} for call, pairs in found.items()}

    def standard(self, held, files=()):
        model = _model(["globals", *files], "", held, reified=False)
        found = self._found("gecode", STANDARD_ONLY, model, held)
        return {call: {key for key, _ in pairs} for call, pairs in found.items()}
