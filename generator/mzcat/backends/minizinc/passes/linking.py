"""Gives each call the name of the routine that it means.

    lb(x) + gc_nvalue(x)      becomes      mzcat_lb(x) + mzcat_nvalue__result(x)

A primitive is `mzcat_NAME` if the support defines that, and else MiniZinc's own of that name.
"""

from dataclasses import replace

from mzcat.backends.minizinc.naming import (
    FIXED,
    PLAIN,
    VARIABLE,
    internal_name,
    plain_name,
    support,
)
from mzcat.backends.minizinc.passes.rewriting import Setting, everywhere
from mzcat.backends.minizinc.support import is_supported
from mzcat.backends.minizinc.target import Annotated
from mzcat.formula.builtins import FUNCTIONS
from mzcat.formula.tree import Call, Expr
from mzcat.model.entry import Definition

_RENAMED = {"flatten": "array1d"}


def _routine(node: Call, setting: Setting) -> str:
    callee = setting.owner.callees.get(node.name)
    flavour = setting.flavour if setting.flavour in (PLAIN, FIXED) else ""
    if isinstance(callee, Definition):
        return internal_name(callee, "", flavour)
    if callee is not None and len(node.args) < len(callee.arguments):
        pairs = zip(node.args, callee.inputs, strict=True)
        if callee.variable and any(given.type.var > each.type.var for given, each in pairs):
            callee, flavour = callee.variable, VARIABLE
        solved = callee.is_solved_at_root and flavour not in (PLAIN, FIXED)
        return internal_name(callee, "result" if solved else "value", flavour)
    if callee is not None and flavour == PLAIN:
        return plain_name(callee)
    if node.name in FUNCTIONS:
        names = support(node.name, node.args[0].type), f"mzcat_{node.name}"
        return next(filter(is_supported, names), _RENAMED.get(node.name, node.name))
    return node.name.removeprefix("std_")


@everywhere
def link_calls(node: Expr, setting: Setting) -> Expr:
    if type(node) is not Call:
        return node
    if node.name == "by_domain":
        return Annotated("domain_propagation", node.args, type=node.type)
    name = _routine(node, setting)
    return node if name == node.name else replace(node, name=name)
