"""How the six comparisons relate to each other."""

from mzcat.formula.runtime import RELATIONS
from mzcat.formula.terms import NO, YES, operation
from mzcat.formula.tree import Expr

OPPOSITE = {"=": "!=", "!=": "=", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}
MIRRORED = {"=": "=", "!=": "!=", "<": ">", ">": "<", "<=": ">=", ">=": "<="}
# The signs of `a - b` for which each holds.
OUTCOMES = {op: frozenset(s for s in (-1, 0, 1) if holds(s, 0)) for op, holds in RELATIONS.items()}
_BY_OUTCOMES = {outcomes: op for op, outcomes in OUTCOMES.items()}


def with_outcomes(outcomes: frozenset[int], *sides: Expr) -> Expr:
    """The comparison that holds for just these signs, or a truth value for all or none."""
    if outcomes in _BY_OUTCOMES:
        return operation(_BY_OUTCOMES[outcomes], "bool", *sides)
    return YES if outcomes else NO
