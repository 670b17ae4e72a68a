"""The typed terms that costs are made of."""

from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import count

from mzcat.formula.tree import (
    BOOL,
    INT,
    Call,
    Comprehension,
    Expr,
    Generator,
    If,
    Items,
    Literal,
    Op,
    Type,
    junction,
)

# A call of this name is the cost of its one argument, which each back end has a routine for: a call
# of an entry or a definition, a `compare` or its negation, or membership of a fixed set.
COST = "Cost"
ZERO, ONE = Literal(0, type=INT), Literal(1, type=INT)
OPPOSITE = {"=": "!=", "!=": "=", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}


class Names:
    """Hands out names that no formula of the file uses."""

    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(taken)

    def new(self, wanted: str) -> str:
        options = (f"{wanted}{number if number > 1 else ''}" for number in count(1))
        name = next(each for each in options if each not in self._taken)
        self._taken.add(name)
        return name


def _typed(base: str, parts: Iterable[Expr | None], dims: int = 0) -> Type:
    return Type(base, any(part and part.type.var for part in parts), dims)


def number(name: str, *args: Expr) -> Expr:
    return Call(name, args, type=_typed("int", args))


def condition(op: str, *args: Expr) -> Expr:
    return Op(op, args, type=_typed("bool", args))


def _arithmetic(op: str, *args: Expr) -> Expr:
    return Op(op, args, type=_typed("int", args))


def choice(test: Expr, then: Expr, otherwise: Expr) -> Expr:
    return If(test, then, otherwise, type=_typed("int", (test, then, otherwise)))


def listed(item: Expr, loops: Sequence[Generator]) -> Comprehension:
    kind = _typed(item.type.base, (item, *(each.where for each in loops)), 1)
    return Comprehension(item, tuple(loops), type=kind)


def total(terms: Iterable[Expr]) -> Expr:
    flat: list[Expr] = []
    for term in terms:
        rest: list[Expr] = []
        while isinstance(term, Op) and term.op == "+":
            term, last = term.args
            rest.insert(0, last)
        flat += [each for each in (term, *rest) if each != ZERO]
    return reduce(lambda one, other: _arithmetic("+", one, other), flat) if flat else ZERO


def least(terms: Sequence[Expr]) -> Expr:
    if len(terms) > 2:
        return number("min", Items(tuple(terms), type=_typed("int", terms, 1)))
    return number("min", *terms) if terms[1:] else terms[0]


def difference(one: Expr, other: Expr, more: int = 0) -> Expr:
    """`one - other + more`, with its literals gathered."""
    match one, other:
        case Literal(int(value)), Literal(int(less)):
            return Literal(value - less + more, type=INT)
        case _, Literal(int(value)):
            more, term = more - value, one
        case Literal(int(value)), _:
            first = Literal(value + more, type=INT)
            return _arithmetic("neg", other) if first == ZERO else _arithmetic("-", first, other)
        case _:
            term = _arithmetic("-", one, other)
    amount = Literal(abs(more), type=INT)
    return _arithmetic("+" if more > 0 else "-", term, amount) if more else term


def negation(node: Expr) -> Expr:
    match node:
        case Literal(value):
            return Literal(not value, type=BOOL)
        case Op("not", (inner,)):
            return inner
        case Op("/\\" | "\\/" as op, parts):
            return junction("\\/" if op == "/\\" else "/\\", map(negation, parts))
        case Op("->", (cause, effect)):
            return junction("/\\", [cause, negation(effect)])
        case Op(op, sides) if op in OPPOSITE:
            return condition(OPPOSITE[op], *sides)
    return condition("not", node)


def flag(node: Expr, holds: bool = True) -> Expr:
    """0 if the condition's truth is `holds`, and else 1."""
    broken = negation(node) if holds else node
    if isinstance(broken, Literal):
        return ONE if broken.value else ZERO
    return number("bool2int", broken)


def is_flag(cost: Expr) -> bool:
    return cost in (ZERO, ONE) or (isinstance(cost, Call) and cost.name == "bool2int")
