"""Moves a `where` on variables into the body, since MiniZinc would make option types of it.

forall(i in s where x[i] > 0)(p[i])      becomes      forall(i in s)(x[i] > 0 -> p[i])
"""

from dataclasses import replace

from mzcat.backends.minizinc.passes.rewriting import Setting, everywhere
from mzcat.backends.minizinc.target import CONDITION, call
from mzcat.formula.tree import Call, Comprehension, Expr, Literal, Op, conjuncts, junction


@everywhere
def move_filters(node: Expr, _: Setting) -> Expr:
    match node:
        case Call("forall" | "exists" | "sum" as name, (Comprehension(body) as items,)):
            pass
        case _:
            return node
    generators, filters = [], []
    for each in items.generators:
        parts = () if each.where is None else conjuncts(each.where)
        fixed = [part for part in parts if not part.type.var]
        filters += [part for part in parts if part.type.var]
        generators.append(replace(each, where=junction("/\\", fixed) if fixed else None))
    if not filters:
        return node
    kept = junction("/\\", filters)
    body = {
        "forall": Op("->", (kept, body), type=CONDITION),
        "exists": junction("/\\", [kept, body]),
        "sum": call("mzcat_if", kept, body, Literal(0)),
    }[name]
    return replace(node, args=(replace(items, body=body, generators=tuple(generators)),))
