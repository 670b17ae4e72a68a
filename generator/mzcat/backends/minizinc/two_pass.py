"""Keeps the variables of a call apart in the two passes of -O2 and above.

support/passes.mzn.j2 describes the faults.
"""

from dataclasses import replace

from mzcat.backends.minizinc.target import CONDITION, Routine, call
from mzcat.formula.tree import Comprehension, Expr, Generator, If, Literal, Name, Op, Type

PASS, OPTIONAL_PASS = call("mzcat_pass"), call("mzcat_optional_pass")


def per_pass(body: Expr, kind: Type, source: Expr = PASS) -> Expr:
    """A condition or a number, in a loop of one round."""
    loop = Comprehension(body, (Generator("pass_", source),))
    return call("forall" if kind == CONDITION else "sum", loop)


def list_per_pass(function: Routine, inner_name: str) -> list[Routine]:
    """A loop over a list would require it to be defined. The place of a call is in a path too."""
    inner = replace(function, name=inner_name, documentation=())
    same = call(inner_name, *(Name(each.rpartition(" ")[2]) for each in function.parameters))
    is_first = Op("=", (call("lb", call("mzcat_visits")), Literal(0)))
    return [replace(function, body=If(is_first, same, same)), inner]
