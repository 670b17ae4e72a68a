"""Sums in one normal form: a coefficient for each term, and a constant."""

from collections.abc import Mapping

from mzcat.formula.terms import ONE, number, operation
from mzcat.formula.tree import Expr, Literal, Op

Terms = dict[Expr, int]  # the coefficient of each term of a sum


def _gather(node: Expr, factor: int, terms: Terms) -> int:
    if isinstance(node, Literal):
        return factor * int(node.value)
    if isinstance(node, Op):
        op, first, last = node.op, node.args[0], node.args[-1]
        if op == "+" or op == "-":
            return _gather(first, factor, terms) + _gather(
                last, factor if op == "+" else -factor, terms
            )
        if op == "neg":
            return _gather(first, -factor, terms)
        if op == "*" and isinstance(first, Literal):
            return _gather(last, factor * int(first.value), terms)
        if op == "*" and isinstance(last, Literal):
            return _gather(first, factor * int(last.value), terms)
    terms[node] = terms.get(node, 0) + factor
    return 0


def linear(*parts: tuple[int, Expr]) -> tuple[Terms, int]:
    """The terms and the constant of a sum of multiples."""
    terms: Terms = {}
    constant = 0
    for factor, part in parts:
        constant += _gather(part, factor, terms)
    return terms if all(terms.values()) else {t: f for t, f in terms.items() if f}, constant


def assembled(terms: Mapping[Expr, int], constant: int = 0) -> Expr:
    parts = [
        (factor > 0, term if abs(factor) == 1 else operation("*", "int", number(abs(factor)), term))
        for term, factor in terms.items()
    ]
    if not parts:
        return number(constant)
    if constant:
        parts.append((constant > 0, number(abs(constant))))
    first = next((place for place, (added, _) in enumerate(parts) if added), 0)
    added, total = parts.pop(first)
    if not added:
        total = operation("neg", "int", total)
    for added, part in parts:
        total = operation("+" if added else "-", "int", total, part)
    return total


def combined(*parts: tuple[int, Expr]) -> Expr:
    return assembled(*linear(*parts))


def minus(left: Expr, right: Expr) -> Expr:
    return combined((1, left), (-1, right))


def shifted(node: Expr, amount: int) -> Expr:
    return combined((1, node), (amount, ONE)) if amount else node


def plus(node: Expr, amount: int) -> Expr:
    """Unlike `shifted`, it leaves a sum as it was written."""
    if isinstance(node, Literal) and type(node.value) is int:
        return number(node.value + amount)
    return (
        operation("+" if amount > 0 else "-", "int", node, number(abs(amount))) if amount else node
    )
