"""The bounds that an entry's requirements and restrictions put on whole arguments."""

from collections.abc import Iterable

from mzcat.formula.builtins import primitive
from mzcat.formula.comparisons import MIRRORED
from mzcat.formula.linear import linear, shifted
from mzcat.formula.terms import ONE, ZERO
from mzcat.formula.tree import (
    Call,
    Expr,
    Generator,
    If,
    Index,
    Name,
    Op,
    children,
    conjuncts,
    free_names,
)
from mzcat.inference.derivation.conditions import (
    NormalForm,
    compared,
    decided,
    is_comparison,
    normal_form,
)
from mzcat.inference.derivation.inline import Inliner
from mzcat.inference.derivation.terms import local, name_of, names_in, value_of


class Bounds:
    def __init__(self, inliner: Inliner, conditions: Iterable[Expr]) -> None:
        self._inliner = inliner
        self._known: dict[str, list[tuple[str, Expr]]] = {}
        for condition in conditions:
            self._learn(condition, ())

    def _learn(self, condition: Expr, loops: tuple[Generator, ...]) -> None:
        for part in conjuncts(condition):
            match part:
                case Call("forall", (array,)):
                    for generators, body in self._inliner.groups(array):
                        self._learn(body, (*loops, *generators))
                case Op("in", (subject, Op("..", (low, high)))):
                    self._note(subject, ">=", low, loops)
                    self._note(subject, "<=", high, loops)
                case Op(op, (left, right)) if is_comparison(part):
                    self._note(left, op, right, loops)
                    self._note(right, MIRRORED[op], left, loops)

    def _note(self, subject: Expr, op: str, bound: Expr, loops: tuple[Generator, ...]) -> None:
        names = [each.name for each in loops]
        if bound.type.var or names_in(bound, {}).keys() & names:
            return
        if isinstance(subject, Index) and isinstance(subject.array, Name):
            whole = subject.indices == tuple(map(local, names)) and all(
                each.where is None and each.source == self._inliner.extent(subject.array, axis)
                for axis, each in enumerate(loops)
            )
        else:
            whole = isinstance(subject, Name) and not loops
        if whole:
            self._known.setdefault(name_of(subject), []).append((op, bound))

    def _of(self, subject: Expr) -> list[tuple[str, Expr]]:
        if isinstance(subject, Call) and (record := primitive(subject)) and record.positional:
            return [(">=", ONE), ("<=", shifted(self._inliner.size(subject.args[0], 0), 1))]
        name = name_of(subject)
        if name not in self._known and (variable := self._inliner.auxiliaries.get(name)):
            ends = zip((">=", "<="), children(variable.within or ZERO), strict=False)
            own = set(map(name_of, variable.indices))
            self._known[name] = [(op, end) for op, end in ends if not own & free_names(end)]
        if name not in self._known and name in self._inliner.aliases:
            items = [item for _, item in self._inliner.groups(self._inliner.aliases[name])]
            if all(map(self.is_zero_one, items)):
                self._known[name] = [(">=", ZERO), ("<=", ONE)]
        return self._known.get(name, [])

    def facts(self, subject: Expr) -> list[NormalForm]:
        return [normal_form(Op(op, (subject, bound))) for op, bound in self._of(subject)]

    def ensure(self, subject: Expr, op: str, bound: Expr) -> bool:
        return decided(normal_form(compared(subject, op, bound)), self.facts(subject)) is True

    def is_zero_one(self, term: Expr) -> bool:
        if isinstance(term, Op) and term.op == "-" and term.args[0] == ONE:
            return self.is_zero_one(term.args[1])
        return self.ensure(term, ">=", ZERO) and self.ensure(term, "<=", ONE)

    def never_negative(self, term: Expr) -> bool:
        match term:
            case Op("+" | "*", parts):
                return all(map(self.never_negative, parts))
            case If(_, then, otherwise):
                return self.never_negative(then) and self.never_negative(otherwise)
            case Call() if (record := primitive(term)) and record.never_negative:
                return True
        if self._inliner.is_size(term):
            return True
        value = value_of(term)
        return self.ensure(term, ">=", ZERO) if value is None else value >= 0

    def settle(self, condition: Expr) -> bool | None:
        """Whether the bounds make a condition true or false."""
        match condition:
            case Op("not", (inner,)):
                return False if self.settle(inner) else None
            case Op("in", (subject, Op("..", (low, high)))):
                return self.ensure(subject, ">=", low) and self.ensure(subject, "<=", high) or None
            case Op(op, (left, right)) if is_comparison(condition):
                if condition.type.var:
                    facts = self.facts(left)
                    asked = Op(op, (left, self._unabbreviated(right) if facts else right))
                    outcome = decided(normal_form(condition), facts)
                    return decided(normal_form(asked), facts) if outcome is None else outcome
                if op in (">=", "<") and self.is_at_least(left, right):
                    return op == ">="
                if op in ("<=", ">") and self.is_at_least(right, left):
                    return op == "<="
        return None

    def _unabbreviated(self, term: Expr) -> Expr:
        step = self._inliner.abbreviations.get(term.id) if isinstance(term, Name) else None
        return step.value if step and not self._inliner.is_size(term) else term

    def is_at_least(self, high: Expr, low: Expr) -> bool:
        """Whether `high >= low`, going by the lengths and other numbers that are never negative."""
        terms, constant = linear((1, self._unabbreviated(high)), (-1, self._unabbreviated(low)))
        if not all(factor > 0 and self.never_negative(term) for term, factor in terms.items()):
            return False
        return constant + sum(self.ensure(term, ">=", ONE) for term in terms) >= 0
