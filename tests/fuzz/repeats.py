"""Whether a standard global, whose own variables may be free, can be why a solution came twice."""

import re

from mzcat.backends.minizinc.unfolding import unfolding
from mzcat.model.entry import Entry

# A step of a path is FILE|LINE|COLUMN|LINE|COLUMN|KIND|NAME, and the kind of a call is `ca`.
_FILE = re.compile(r"(\w+)\.mzn\|")
_CALL = re.compile(r"\|ca\|(?:[^;@]*@)?(\w+)")


def _globals_of(owner, runner):
    """Of the solvers, only CP-SAT has free variables in the `regular` of an unfolded automaton."""
    found = {name for each in owner.callees.values() for name in _globals_of(each, runner)}
    if isinstance(owner, Entry) and owner.root:
        found |= {name.removeprefix("mzcat_standard_") for name in owner.root.includes}
    if isinstance(owner, Entry) and runner.is_cp_sat and unfolding(owner):
        found.add("regular")
    return found


def posts_a_standard_global(runner, model, text, *flags):
    """Something in the FlatZinc stems from one, as the compiler's paths tell."""
    possible = {name for call in model.calls for name in _globals_of(call.entry, runner)}
    if not possible:
        return False
    flat = runner.flatten(text, **dict.fromkeys(["--keep-paths", *flags], True))
    return not possible.isdisjoint([*_FILE.findall(flat), *_CALL.findall(flat)])
