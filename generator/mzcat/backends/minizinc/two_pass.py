"""Keeps the variables of a call apart in the two passes of -O2 and above.

support/passes.mzn.j2 describes the faults.
"""

from mzcat.backends.minizinc.target import CONDITION, call
from mzcat.formula.tree import Comprehension, Expr, Generator, If, Literal, Op, Type

PASS, OPTIONAL_PASS = call("mzcat_pass"), call("mzcat_optional_pass")


def per_pass(body: Expr, kind: Type, source: Expr = PASS) -> Expr:
    """A condition or a number, in a loop of one round."""
    loop = Comprehension(body, (Generator("pass_", source),))
    return call("forall" if kind == CONDITION else "sum", loop)


def list_per_pass(same: Expr) -> Expr:
    """A loop over a list would require it to be defined. The place of a call is in a path too."""
    return If(Op("=", (call("lb", call("mzcat_visits")), Literal(0))), same, same)
