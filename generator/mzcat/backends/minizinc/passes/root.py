"""Uses the simpler forms that are safe where a lowered formula must hold, and there alone.

mzcat_in(x, s) /\\ among(n, y, s)      becomes      x in s /\\ mzcat_standard_among(n, y, s)
"""

from dataclasses import replace

from mzcat.backends.minizinc.support import standard_wrapper
from mzcat.backends.minizinc.target import CONDITION, Let
from mzcat.formula.tree import Call, Comprehension, Expr, If, Op, map_children


def at_root(node: Expr) -> Expr:
    match node:
        case Let(_, (*items, result)):
            return replace(node, args=(*items, at_root(result)))
        case Op("/\\"):
            return map_children(node, at_root)
        case Op("->", (condition, result)) if not condition.type.var:
            return replace(node, args=(condition, at_root(result)))
        case If(condition, then, otherwise):
            return If(condition, at_root(then), at_root(otherwise), type=node.type)
        case Call("forall", (Comprehension(body) as items,)):
            return replace(node, args=(replace(items, body=at_root(body)),))
        case Call("mzcat_in", args) if not args[1].type.var:
            return Op("in", args, type=CONDITION)
        case Call("mzcat_if" | "mzcat_in" | "mzcat_occurs" as name):
            return replace(node, name=f"{name}_at_root")
        case Call(name) if name.startswith("mzcat_def_") and node.type == CONDITION:
            return replace(node, name=f"{name}__root")
        case Call(name, args) if wrapper := standard_wrapper(name, [each.type for each in args]):
            return replace(node, name=wrapper)
    return node
