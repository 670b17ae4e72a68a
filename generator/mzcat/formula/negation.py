"""Negates conditions."""

from mzcat.formula.comparisons import OPPOSITE
from mzcat.formula.terms import NO, YES, operation
from mzcat.formula.tree import Expr, If, Literal, Op, junction


def contrary(node: Expr) -> Expr:
    """The opposite comparison, or else `not` before the whole."""
    if isinstance(node, Op) and node.op in OPPOSITE:
        return operation(OPPOSITE[node.op], "bool", *node.args)
    return operation("not", "bool", node)


def negated(node: Expr, *, into_cases: bool = True) -> Expr:
    """With `not` pushed inwards. Unless it goes `into_cases`, it stops at `if` and `<->`."""
    match node:
        case Literal(value):
            return NO if value else YES
        case Op("not", (inner,)):
            return inner
        case Op("/\\" | "\\/" as op, parts):
            dual = "\\/" if op == "/\\" else "/\\"
            return junction(dual, [negated(part, into_cases=into_cases) for part in parts])
        case Op("->", (cause, effect)):
            return junction("/\\", [cause, negated(effect, into_cases=into_cases)])
        case Op("<->", (first, last)) if into_cases:
            return equivalence(first, negated(last))
        case If(condition, then, otherwise) if into_cases:
            return If(condition, negated(then), negated(otherwise), type=node.type)
    return contrary(node)


def equivalence(first: Expr, last: Expr) -> Expr:
    for one, other in ((first, last), (last, first)):
        if isinstance(one, Literal):
            return other if one.value else negated(other)
    return operation("<->", "bool", first, last)
