"""The forms that each overload of a constraint comes in."""

from collections.abc import Sequence
from dataclasses import dataclass

from mzcat.backends.minizinc.target import CONDITION, CONTROL, NUMBER
from mzcat.formula.tree import Expr, Type
from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry, Formulation


@dataclass(frozen=True)
class Form:
    word: str  # in the name of its internal routine
    suffix: str  # of its public name
    doc: str  # in terms of the entry's `name`, `purpose` and `result`
    kind: Type = CONDITION
    has_control: bool = False

    def parameters(self, entry: Entry) -> Sequence[Argument]:
        if self.has_control:
            return [*entry.arguments, CONTROL]
        return entry.inputs if self is FUNCTION else entry.arguments


Forms = dict[Form, Expr]  # each on arguments that start at 1, and on data that is valid

HOLDS = Form("holds", "", "{purpose}")
REIF = Form("reif", "_reif", "`b` is true exactly when {name} holds.", has_control=True)
IMP = Form("imp", "_imp", "If `b` is true, {name} holds.", has_control=True)
STRICT = Form(
    "strict",
    "_strict",
    "The restrictions of {name} hold, and `b` says whether its condition does.",
    has_control=True,
)
FUNCTION = Form(
    "function", "", "The value of {result} for which {name} holds; undefined if none.", NUMBER
)
VIOLATION = Form(
    "violation",
    "_violation",
    "0 if {name} holds, and else a positive measure of how far it is from that.",
    NUMBER,
)


def via(formulation: Formulation) -> Form:
    name = formulation.name
    return Form(f"via_{name}", f"_via_{name}", f"{{name}}, by the formulation {name}.")
