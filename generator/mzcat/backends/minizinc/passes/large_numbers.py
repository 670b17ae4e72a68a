"""Compares with a large constant as a float, as the WebAssembly builds garble such integers.

ub(y) <= 1000000000      becomes      ub(y) <= 1000000000.0
"""

from dataclasses import replace

from mzcat.backends.minizinc.passes.rewriting import Setting, everywhere
from mzcat.formula.tree import COMPARISONS, Expr, Literal, Name, Op

_GARBLED, _INEXACT = 2**29, 2**53


def _as_float(side: Expr) -> Expr:
    match side:
        case Literal(int(value)) if _GARBLED <= abs(value) < _INEXACT:
            return Name(f"{value}.0")
    return side


@everywhere
def spare_large_numbers(node: Expr, _: Setting) -> Expr:
    if isinstance(node, Op) and node.op in COMPARISONS and not node.type.var:
        return replace(node, args=tuple(map(_as_float, node.args)))
    return node
