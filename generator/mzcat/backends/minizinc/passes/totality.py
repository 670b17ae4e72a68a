"""Replaces the operations that are partial in MiniZinc, or round the other way.

x[clamp(i)] mod 3      becomes      mzcat_mod(mzcat_at(x, i), 3)
"""

from mzcat.backends.minizinc.naming import support
from mzcat.backends.minizinc.passes.rewriting import Setting, everywhere, in_place_of
from mzcat.formula.tree import Call, Expr, If, Index, Op


def _unclamped(index: Expr) -> Expr:
    return index.args[0] if isinstance(index, Call) and index.name == "clamp" else index


@everywhere
def make_total(node: Expr, _: Setting) -> Expr:
    match node:
        case Op("div" | "mod" as op, args):
            return in_place_of(node, f"mzcat_{op}", *args)
        case Index(array, indices) if (bare := tuple(map(_unclamped, indices))) != indices:
            return in_place_of(node, support("at", array.type), array, *bare)
        case If(condition, then, otherwise) if condition.type.var:
            return in_place_of(node, "mzcat_if", condition, then, otherwise)
    return node
