"""Builds typed terms without the checker."""

from collections.abc import Iterable

from mzcat.formula.tree import BOOL, INT, Expr, Literal, Op, Type

_SCALARS = {
    (b, var): Type(b, var) for b in ("int", "bool", "set", "string") for var in (False, True)
}


def scalar(base: str, parts: Iterable[Expr]) -> Type:
    for part in parts:
        if part.type.var:
            return _SCALARS[base, True]
    return _SCALARS[base, False]


def number(value: int) -> Literal:
    return Literal(value, type=INT)


ZERO, ONE = number(0), number(1)
YES, NO = Literal(True, type=BOOL), Literal(False, type=BOOL)


def operation(op: str, base: str, *args: Expr) -> Op:
    return Op(op, args, type=scalar(base, args))
