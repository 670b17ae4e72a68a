"""Premises: formulas without negation over literals, which only get truer as domains shrink."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from mzcat.formula.negation import negated
from mzcat.formula.terms import NO, YES
from mzcat.formula.tree import Expr, Generator, Index, Literal, Op, conjuncts, walk
from mzcat.inference.derivation.conditions import NormalForm, conj, disj, is_comparison, normal_form
from mzcat.inference.derivation.terms import call, listing, value_of


@dataclass(frozen=True)
class Atom:
    """Every value left to `variable` meets the condition, which has no other variable."""

    variable: Expr
    condition: Expr

    @cached_property
    def normal_form(self) -> NormalForm:
        return normal_form(self.condition)

    @cached_property
    def plain(self) -> tuple[str, Expr] | None:
        """The operator and the fixed side, if it just compares its variable."""
        match self.condition:
            case Op(op, (left, right)) if left == self.variable and not right.type.var:
                return (op, right) if is_comparison(self.condition) else None
        return None

    @cached_property
    def items(self) -> list[Index]:
        """Of arrays of variables. There are several if a condition is folded to be read."""
        return [n for n in walk(self.condition) if isinstance(n, Index) and n.array.type.var]

    def opposite(self) -> Atom:
        return Atom(self.variable, negated(self.condition))


@dataclass(frozen=True)
class Test:
    """A condition on fixed data."""

    __test__ = False
    condition: Expr


@dataclass(frozen=True)
class Junction:
    every: bool  # "and", or else "or"
    parts: tuple[Formula, ...]  # at most one test, which comes first and guards the others


@dataclass(frozen=True)
class Quantified:
    every: bool
    generators: tuple[Generator, ...]
    body: Formula


@dataclass(frozen=True)
class Total:
    """A sum is known to be at least `bound`, or else at most that.

    With `subset`, no weight is negative. At least: `body` holds of some items whose weights reach
    the bound. At most: `body` holds of all but some items whose weights stay within it. Without
    `subset`, `body` holds of every item. A `level` is chosen for each item, and is its weight.
    """

    at_least: bool
    bound: Expr
    generators: tuple[Generator, ...]
    body: Formula
    weight: Expr
    subset: bool
    level: Generator | None = None


@dataclass(frozen=True)
class Faces:
    """Counts as `premise` among the premises, but draws its conclusions from `pivots`."""

    premise: Formula
    pivots: Formula


Formula = Atom | Test | Junction | Quantified | Total | Faces
TRUE, FALSE = Test(YES), Test(NO)


class Conflict(NamedTuple):
    """Evidence against the constraint."""

    label: str  # the name of its rule, or with a dash at the end the start of their names
    formula: Formula
    head: Atom | None = None  # the literal whose rule is enough, if the conflict defines a variable


def test(condition: Expr) -> Test:
    if isinstance(condition, Literal):
        return TRUE if condition.value else FALSE
    return Test(condition)


def only_premise(formula: Formula) -> Formula:
    return formula if isinstance(formula, Test) else Faces(formula, FALSE)


def junction(every: bool, operands: Iterable[Formula]) -> Formula:
    conditions: list[Expr] = []
    parts: list[Formula] = []
    for operand in operands:
        same = isinstance(operand, Junction) and operand.every == every
        for part in operand.parts if isinstance(operand, Junction) and same else (operand,):
            if isinstance(part, Test):
                conditions.append(part.condition)
            elif part not in parts:
                parts.append(part)
    if conditions or not parts:
        guard = test(conj(conditions) if every else disj(conditions))
        if not parts or guard is (FALSE if every else TRUE):
            return guard
        if guard is not (TRUE if every else FALSE):
            parts.insert(0, guard)
    return parts[0] if len(parts) == 1 else Junction(every, tuple(parts))


def all_of(*operands: Formula) -> Formula:
    return junction(True, operands)


def any_of(*operands: Formula) -> Formula:
    return junction(False, operands)


def filtered(generators: Sequence[Generator], condition: Expr) -> tuple[Generator, ...]:
    last = generators[-1]
    where = conj([last.where or YES, condition])
    return (*generators[:-1], Generator(last.name, last.source, None if where is YES else where))


def quantified(every: bool, generators: Sequence[Generator], body: Formula) -> Formula:
    if not generators or body is (TRUE if every else FALSE):
        return body
    if any(each.where is NO for each in generators):
        return TRUE if every else FALSE
    if isinstance(body, Test):
        name = "forall" if every else "exists"
        return Test(call(name, "bool", listing(body.condition, generators)))
    if isinstance(body, Junction) and body.every != every and isinstance(body.parts[0], Test):
        guard = body.parts[0].condition
        narrower = filtered(generators, negated(guard) if every else guard)
        return quantified(every, narrower, junction(body.every, body.parts[1:]))
    if isinstance(body, Quantified) and body.every == every:
        return Quantified(every, (*generators, *body.generators), body.body)
    return Quantified(every, tuple(generators), body)


def settled(total: Total) -> Formula:
    """A count of none or of one needs no subset."""
    bound = value_of(total.bound)
    if not total.subset or bound is None:
        return total
    if bound < int(total.at_least):
        return TRUE if total.at_least else FALSE
    if value_of(total.weight) == 1 and bound == int(total.at_least):
        return quantified(not total.at_least, total.generators, total.body)
    return total


def atoms(formula: Formula, *, pivots: bool = False) -> Iterator[Atom]:
    if isinstance(formula, Atom):
        yield formula
    elif isinstance(formula, Junction):
        for part in formula.parts:
            yield from atoms(part, pivots=pivots)
    elif isinstance(formula, Faces):
        yield from atoms(formula.pivots if pivots else formula.premise, pivots=pivots)
    elif not isinstance(formula, Test):
        yield from atoms(formula.body, pivots=pivots)


def facts_of(condition: Expr | None) -> list[NormalForm]:
    return [] if condition is None else [normal_form(part) for part in conjuncts(condition)]
