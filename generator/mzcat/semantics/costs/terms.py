"""The typed terms that costs are made of."""

from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import count

from mzcat.formula.linear import plus
from mzcat.formula.negation import negated
from mzcat.formula.terms import ONE, ZERO, operation
from mzcat.formula.tree import Call, Comprehension, Expr, Generator, If, Items, Literal, Op, Type

# A call of this name is the cost of its one argument, which each back end has a routine for: a call
# of an entry or a definition, a `compare` or its negation, or membership of a fixed set.
COST = "Cost"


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
    return operation(op, "bool", *args)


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
    return reduce(lambda one, other: operation("+", "int", one, other), flat) if flat else ZERO


def least(terms: Sequence[Expr]) -> Expr:
    if len(terms) > 2:
        return number("min", Items(tuple(terms), type=_typed("int", terms, 1)))
    return number("min", *terms) if terms[1:] else terms[0]


def difference(one: Expr, other: Expr, more: int = 0) -> Expr:
    """`one - other + more`, with its literals gathered."""
    match one, other:
        case _, Literal(int(value)):
            return plus(one, more - value)
        case Literal(int(value)), _ if value + more == 0:
            return operation("neg", "int", other)
        case Literal(), _:
            return operation("-", "int", plus(one, more), other)
    return plus(operation("-", "int", one, other), more)


def with_truth(node: Expr, holds: bool) -> Expr:
    """The condition that this one's truth is `holds`."""
    return node if holds else negated(node, into_cases=False)


def flag(node: Expr, holds: bool = True) -> Expr:
    """0 if the condition's truth is `holds`, and else 1."""
    broken = with_truth(node, not holds)
    if isinstance(broken, Literal):
        return ONE if broken.value else ZERO
    return number("bool2int", broken)


def is_flag(cost: Expr) -> bool:
    return cost in (ZERO, ONE) or (isinstance(cost, Call) and cost.name == "bool2int")
