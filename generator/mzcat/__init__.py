"""The Global Constraint Catalogue as working MiniZinc.

Each name is imported when it is first used, which keeps the command quick to start.
"""

from importlib import import_module
from typing import TYPE_CHECKING

_EXPORTS = {
    "api.authoring": ("new_entry",),
    "api.bundling": ("Bundle", "bundle"),
    "api.calls": ("Call", "Outcome", "check", "parse_call", "solutions", "violation"),
    "api.explaining": ("Explanation", "Inference", "explain_call"),
    "api.finding": ("Summary", "find", "lookup"),
    "api.generation": ("Generated", "generate"),
    "api.modelling": ("add_library",),
    "api.rules": ("ground_rules", "rules"),
    "api.seeking": ("Found", "Match", "Question", "seek"),
    "api.verification": ("Problem", "Verified", "verify"),
    "load.catalogue": ("Catalogue",),
    "model.entry": ("Entry",),
    "errors": ("BadDataError", "EntryError", "LimitError", "MzcatError"),
    "paths": ("library_path",),
    "model.facts": ("Fact",),
    "search.reasons": ("Reason",),
}

if TYPE_CHECKING:
    from mzcat.api.authoring import new_entry
    from mzcat.api.bundling import Bundle, bundle
    from mzcat.api.calls import Call, Outcome, check, parse_call, solutions, violation
    from mzcat.api.explaining import Explanation, Inference, explain_call
    from mzcat.api.finding import Summary, find, lookup
    from mzcat.api.generation import Generated, generate
    from mzcat.api.modelling import add_library
    from mzcat.api.rules import ground_rules, rules
    from mzcat.api.seeking import Found, Match, Question, seek
    from mzcat.api.verification import Problem, Verified, verify
    from mzcat.errors import BadDataError, EntryError, LimitError, MzcatError
    from mzcat.load.catalogue import Catalogue
    from mzcat.model.entry import Entry
    from mzcat.model.facts import Fact
    from mzcat.paths import library_path
    from mzcat.search.reasons import Reason
else:

    def __getattr__(name):
        for module, names in _EXPORTS.items():
            if name in names:
                return getattr(import_module(f"mzcat.{module}"), name)
        raise AttributeError(f"module 'mzcat' has no attribute {name!r}")

    def __dir__():
        return __all__


__all__ = [
    "BadDataError", "Bundle", "Call", "Catalogue", "Entry", "EntryError", "Explanation", "Fact",
    "Generated", "Inference", "LimitError", "MzcatError", "Outcome", "Problem", "Reason", "Summary",
    "Verified", "add_library", "bundle", "check", "explain_call", "find", "generate",
    "ground_rules", "library_path", "lookup", "new_entry", "parse_call", "rules", "solutions",
    "verify", "violation", "Found", "Match", "Question", "seek",
]  # fmt: skip
