"""Picks the form of a comparison that prunes most for least.

x[i] != x[j]      becomes      mzcat_ne(x[i], x[j])
"""

from dataclasses import replace

from mzcat.backends.minizinc.passes.exactness import named
from mzcat.backends.minizinc.passes.rewriting import Setting, everywhere, in_place_of
from mzcat.backends.minizinc.target import NUMBER
from mzcat.formula.tree import Call, Expr, Index, Name, Op, children


def _is_variable(node: Expr) -> bool:
    return isinstance(node, Name | Index) and node.type == NUMBER


def _is_flag(node: Expr) -> bool:
    """Whether this is an item of an array of Boolean variables, as a number."""
    match node:
        case Call("bool2int", (Index() as item,)):
            return item.type.var
    return False


@everywhere
def sharpen_comparisons(node: Expr, _: Setting) -> Expr:
    match node:
        case Op("!=", sides) if all(map(_is_variable, sides)):
            return in_place_of(node, "mzcat_ne", *sides)
        case Op("not", (Op("<" | ">") as comparison,)):
            # Unless it is named, MiniZinc turns the comparison round and reifies it again.
            return replace(node, args=(named(comparison),))
        case Op("<=", sides) if all(map(_is_flag, sides)):
            # One propagator, where a reified `->` becomes three clauses on Gecode.
            return in_place_of(node, "bool_le", *(flag for s in sides for flag in children(s)))
    return node
