"""Keeps MiniZinc from half-reifying or negating a condition that is later used both ways.

    [a < b, c]      becomes      [mzcat_exact(a < b), c]

support/truth.mzn.j2 and support/membership.mzn.j2 say which faults these calls avoid.
"""

from dataclasses import replace

from mzcat.backends.minizinc.passes.rewriting import Setting, in_place_of
from mzcat.backends.minizinc.target import CONDITION
from mzcat.formula.tree import (
    Call,
    Comprehension,
    Expr,
    Generator,
    Index,
    Items,
    Name,
    Op,
    map_children,
)


def named(node: Expr) -> Expr:
    if node.type == CONDITION and not isinstance(node, Name | Index):
        return in_place_of(node, "mzcat_exact", node)
    return node


def keep_conditions_exact(node: Expr, setting: Setting) -> Expr:
    def inside(whole: Expr) -> Expr:
        return map_children(whole, lambda part: keep_conditions_exact(part, setting))

    match node:
        case Call("forall" | "exists" | "sum", (Comprehension() as items,)):
            return replace(node, args=(inside(items),))
    match node := inside(node):
        case Call("forall" | "exists", (Call() | Op() as array,)):
            # Under `not`, MiniZinc would negate the constraints inside the array's function.
            return replace(node, args=(Comprehension(Name("item_"), (Generator("item_", array),)),))
        case Op("in", (item, values)) if item.type.var:
            return in_place_of(node, "mzcat_in", item, values)
        case Call("bool2int", (truth,)) if truth.type == CONDITION:
            return in_place_of(node, "mzcat_int", truth)
        case Items():
            return map_children(node, named)
        case Comprehension(body):
            return replace(node, body=named(body))
    return node
