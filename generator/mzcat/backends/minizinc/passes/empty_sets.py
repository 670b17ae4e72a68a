"""Gives a type to the empty sets in a list. MiniZinc 2.6 aborts on a list of untyped ones.

[{j | j in s[i]} | i in 1..n]      becomes      [{j | j in s[i]} union 1..0 | i in 1..n]
"""

from dataclasses import replace

from mzcat.backends.minizinc.naming import FIXED
from mzcat.backends.minizinc.passes.rewriting import Setting, everywhere
from mzcat.formula.tree import Comprehension, Expr, Literal, Op

_NONE = Op("..", (Literal(1), Literal(0)))


def typed_set(item: Expr, setting: Setting) -> Expr:
    if isinstance(item, Comprehension) and item.is_set and setting.flavour != FIXED:
        return Op("union", (item, _NONE), type=item.type)
    return item


@everywhere
def type_empty_sets(node: Expr, setting: Setting) -> Expr:
    if isinstance(node, Comprehension):
        return replace(node, body=typed_set(node.body, setting))
    return node
