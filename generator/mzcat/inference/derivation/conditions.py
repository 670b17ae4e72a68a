"""Builds conditions in negation normal form, and drops what their own parts decide."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from itertools import combinations
from typing import NamedTuple

from mzcat.formula.comparisons import MIRRORED, OPPOSITE, OUTCOMES, with_outcomes
from mzcat.formula.linear import assembled, linear, shifted
from mzcat.formula.runtime import RELATIONS
from mzcat.formula.terms import NO, YES, operation
from mzcat.formula.tree import Expr, If, Literal, Op, conjuncts

AND, OR = "/\\", "\\/"
_TIDIER = {(">=", 1): ">", ("<", 1): "<=", ("<=", -1): "<", (">", -1): ">="}


class NormalForm(NamedTuple):
    """A condition as `subject op constant`. One that is no comparison is `subject != 0`."""

    subject: object
    negative: object  # minus the subject
    op: str
    constant: int


def is_comparison(node: Expr) -> bool:
    return isinstance(node, Op) and node.op in OPPOSITE and node.args[0].type.base == "int"


def normal_form(node: Expr) -> NormalForm:
    if isinstance(node, Op):
        if is_comparison(node):
            terms, constant = linear((1, node.args[0]), (-1, node.args[1]))
            negative = frozenset([(term, -factor) for term, factor in terms.items()])
            return NormalForm(frozenset(terms.items()), negative, node.op, -constant)
        if node.op == "not":
            return NormalForm(node.args[0], None, "=", 0)
        if node.op == "!=":
            return NormalForm(Op("=", node.args), None, "=", 0)
    return NormalForm(node, None, "!=", 0)


@cache
def _follows(known: str, op: str, gap: int) -> bool | None:
    """What `v known 0` says about `v op gap`."""
    points = [v for v in (-1, 0, 1, gap - 1, gap, gap + 1) if RELATIONS[known](v, 0)]
    outcomes = {RELATIONS[op](v, gap) for v in points}
    return outcomes.pop() if len(outcomes) == 1 else None


def decided(asked: NormalForm, facts: Iterable[NormalForm]) -> bool | None:
    """Whether one of the facts makes this true or false."""
    for known in facts:
        if known.subject == asked.subject:
            outcome = _follows(known.op, asked.op, asked.constant - known.constant)
        elif known.subject == asked.negative:
            outcome = _follows(known.op, MIRRORED[asked.op], -asked.constant - known.constant)
        else:
            continue
        if outcome is not None:
            return outcome
    return None


def compared(left: Expr, op: str, right: Expr) -> Expr:
    """With `x > t` for `x >= t + 1`, and a truth value if the sides differ by a constant."""
    terms, constant = linear((1, left), (-1, right))
    if not terms:
        return YES if RELATIONS[op](constant, 0) else NO
    if isinstance(right, Op) and right.op in ("+", "-"):
        extra = linear((1, right))[1]
        if (op, extra) in _TIDIER:
            op, right = _TIDIER[op, extra], shifted(right, -extra)
    return operation(op, "bool", left, right)


def balanced(left: Expr, op: str, right: Expr) -> Expr:
    """The same comparison, with each term on the side where it is added."""
    terms, constant = linear((1, left), (-1, right))
    if not any(factor > 0 for factor in terms.values()):
        terms, constant, op = {t: -f for t, f in terms.items()}, -constant, MIRRORED[op]
    added = {term: factor for term, factor in terms.items() if factor > 0}
    taken = {term: -factor for term, factor in terms.items() if factor < 0}
    return compared(assembled(added), op, assembled(taken, -constant))


def member(value: Expr, values: Expr) -> Expr:
    if isinstance(values, Op) and values.op == ".." and not value.type.var:
        return conj([compared(value, ">=", values.args[0]), compared(value, "<=", values.args[1])])
    return operation("in", "bool", value, values)


def opposite(known: NormalForm) -> NormalForm:
    return NormalForm(known.subject, known.negative, OPPOSITE[known.op], known.constant)


def _is_junction(node: Expr) -> bool:
    return isinstance(node, Op) and node.op in (AND, OR)


def given(node: Expr, facts: Sequence[NormalForm]) -> Expr:
    """The condition, less what the facts decide."""
    if isinstance(node, Op) and node.op in (AND, OR):
        parts = [given(part, facts) for part in node.args]
        same = all(new is old for new, old in zip(parts, node.args, strict=True))
        return node if same else _junction(node.op, parts)
    if isinstance(node, If) and isinstance(chosen := given(node.condition, facts), Literal):
        return given(node.then if chosen.value else node.otherwise, facts)
    outcome = decided(normal_form(node), facts)
    return node if outcome is None else YES if outcome else NO


def _merged(op: str, first: Expr, second: Expr) -> Expr | None:
    """One comparison for two on the same operands, as `<=` for `<` or `=`."""
    if not (isinstance(first, Op) and isinstance(second, Op)):
        return None
    if not (is_comparison(first) and is_comparison(second)):
        return None
    if first.args not in (second.args, second.args[::-1]):
        return None
    one = OUTCOMES[first.op]
    other = OUTCOMES[second.op if first.args == second.args else MIRRORED[second.op]]
    return with_outcomes(one & other if op == AND else one | other, *first.args)


def _junction(op: str, operands: Iterable[Expr]) -> Expr:
    neutral, absorbing = (YES, NO) if op == AND else (NO, YES)
    parts: list[Expr] = []
    for operand in operands:
        if isinstance(operand, Literal):
            if operand.value != neutral.value:
                return absorbing
        else:
            parts += operand.args if isinstance(operand, Op) and operand.op == op else [operand]
    if len(parts) < 2:
        return parts[0] if parts else neutral
    # Each part matters only where the others do not settle the matter.
    facts = {
        place: normal_form(part) if op == AND else opposite(normal_form(part))
        for place, part in enumerate(parts)
        if not _is_junction(part)
    }
    for place in reversed(range(len(parts))):
        part, others = parts[place], [known for at, known in facts.items() if at != place]
        if place in facts:
            outcome = decided(facts[place], others)
            simpler = part if outcome is None else neutral if outcome else absorbing
        else:
            simpler = given(part, others) if others else part
        if simpler is not part:
            return _junction(op, [*parts[:place], simpler, *parts[place + 1 :]])
    for one, other in combinations(facts, 2):
        if facts[one].subject in facts[other][:2] and (
            both := _merged(op, parts[one], parts[other])
        ):
            return _junction(op, [*parts[:one], both, *parts[one + 1 : other], *parts[other + 1 :]])
    return operation(op, "bool", *parts)


def conj(operands: Iterable[Expr]) -> Expr:
    return _junction(AND, operands)


def disj(operands: Iterable[Expr]) -> Expr:
    return _junction(OR, operands)


def factored(options: Sequence[Expr]) -> Expr:
    """A disjunction, in which two conjunctions that differ in one comparison become one."""
    cases = [each for each in options if isinstance(each, If)]
    if len(cases) == len(options) > 1 and len({each.condition for each in cases}) == 1:
        then = factored([each.then for each in cases])
        otherwise = factored([each.otherwise for each in cases])
        return then if then == otherwise else replace(cases[0], then=then, otherwise=otherwise)
    for one, other in combinations(range(len(options)), 2):
        first, second = conjuncts(options[one]), conjuncts(options[other])
        own = [part for part in first if part not in second]
        foreign = [part for part in second if part not in first]
        if len(own) == len(foreign) == 1 and (both := _merged(OR, own[0], foreign[0])):
            joined = conj(both if part is own[0] else part for part in first)
            rest = [each for place, each in enumerate(options) if place not in (one, other)]
            return factored([joined, *rest])
    return disj(options)
