"""Hands the search for one fixed value to the solver's own propagator.

sum(i in s)(x[i] = t)      becomes      mzcat_count([x[i] | i in s], t)
"""

from dataclasses import replace

from mzcat.backends.minizinc.naming import PLAIN
from mzcat.backends.minizinc.passes.rewriting import Setting, everywhere, in_place_of
from mzcat.backends.minizinc.target import NUMBER
from mzcat.formula.tree import INT, Call, Comprehension, Expr, Op, free_names


@everywhere
def find_counts(node: Expr, setting: Setting) -> Expr:
    match node:
        case Call("sum", (Comprehension(Call("bool2int", (Op("=", sides),))) as items,)):
            function = "mzcat_count"
        case Call("exists", (Comprehension(Op("=", sides)) as items,)):
            function = "mzcat_occurs"
        case _:
            return node
    item, value = sides if sides[0].type.var else reversed(sides)
    varies = free_names(value) & {each.name for each in items.generators}
    filtered = any(each.where and each.where.type.var for each in items.generators)
    if (item.type, value.type) != (NUMBER, INT) or varies or filtered or setting.flavour == PLAIN:
        return node
    return in_place_of(node, function, replace(items, body=item), value)
