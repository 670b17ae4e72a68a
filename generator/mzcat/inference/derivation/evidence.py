"""Unfolds "this condition is known to hold" down to literals.

The result is sound on any domains, and exact once all variables are fixed. So `x < y` becomes
"for some t, x < t and y >= t", and a sum reaches a bound when some of its items do.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import permutations

from mzcat.formula.comparisons import MIRRORED, OPPOSITE
from mzcat.formula.linear import Terms, assembled, combined, linear, minus, shifted
from mzcat.formula.negation import negated
from mzcat.formula.runtime import RELATIONS
from mzcat.formula.steps import range_ends
from mzcat.formula.terms import ONE, ZERO, number, operation
from mzcat.formula.tree import (
    SET,
    STRING,
    Call,
    Expr,
    Generator,
    If,
    Index,
    Items,
    Literal,
    Op,
    Type,
    children,
    walk,
)
from mzcat.inference.derivation.arrays import Group, clamped
from mzcat.inference.derivation.auxiliary import KTH_LEAST
from mzcat.inference.derivation.bounds import Bounds
from mzcat.inference.derivation.conditions import AND, OR, balanced, compared, conj, member
from mzcat.inference.derivation.inline import Inliner
from mzcat.inference.derivation.logic import (
    FALSE,
    TRUE,
    Atom,
    Faces,
    Formula,
    Test,
    Total,
    all_of,
    any_of,
    filtered,
    junction,
    only_premise,
    quantified,
    settled,
    test,
)
from mzcat.inference.derivation.terms import (
    OutsideError,
    call,
    choice,
    is_variable,
    local,
    name_of,
    only_variable,
    swapped,
    value_of,
    variables,
)

MAX_STEPS = 600
Case = tuple[tuple[Generator, ...], Expr, Expr]  # loops, a condition, and the value under it


class Evidence:
    def __init__(self, inliner: Inliner, bounds: Bounds) -> None:
        self.inliner = inliner
        self.bounds = bounds
        self._steps = 0

    def afresh(self) -> "Evidence":
        """With all its steps still to spend."""
        return Evidence(self.inliner, self.bounds)

    def of(self, node: Expr) -> Formula:
        if not node.type.var:
            outcome = self.bounds.settle(node)
            return test(node) if outcome is None else TRUE if outcome else FALSE
        self._steps += 1
        if self._steps > MAX_STEPS:
            raise OutsideError("it unfolds into too large a formula")
        holds = not (isinstance(node, Op) and node.op == "not")
        subject = node if holds else negated(node)

        def signed(condition: Expr) -> Formula:
            return self.of(condition if holds else negated(condition))

        match subject:
            case _ if is_variable(subject):
                flag = replace(subject, type=Type("int", var=True))
                return Atom(flag, compared(flag, "=", number(int(holds))))
            case Op(op, parts) if op in (AND, OR):
                return junction(op == AND, map(self.of, parts))
            case Op("<->", (left, right)):
                return self._by_cases(self._cases(choice(left, right, negated(right))), self.of)
            case Op(op, (left, right)) if op in OPPOSITE:
                return self.compare(left, op, right)
            case Op("in", (value, values)):
                return self._membership(value, values, holds)
            case Call("forall" | "exists" as name, (array,)):
                return self._over(self.inliner.groups(array), (name == "forall") == holds, signed)
            case Call("compare", (left, relop, right)):
                return self._few_variables(node) or self._by_relation(left, relop, right, holds)
        if cases := self._cases(subject):
            return self._by_cases(cases, signed)
        raise _outside(subject)

    def atom(self, variable: Expr, condition: Expr) -> Formula:
        """A condition on one variable, less what the restrictions already say about it."""
        outcome = self.bounds.settle(condition)
        if outcome is not None:
            return TRUE if outcome else FALSE
        match condition:
            case Op(op, (left, Literal(int(value)))) if left == variable and op in OPPOSITE:
                left_over = [v for v in (0, 1) if RELATIONS[op](v, value)]
                if len(left_over) == 1 and self.bounds.is_zero_one(variable):
                    return Atom(variable, compared(variable, "=", number(left_over[0])))
        return Atom(variable, condition)

    def _value(self, term: Expr) -> tuple[Generator, Expr]:
        """A new name for a value that the term may take."""
        name = name_of(term)
        # A letter that looks like an index or a digit would mislead.
        telling = len(name) > 3 and isinstance(term, Index) and name[0] not in "ijklo"
        hint = name[0] if telling else "t"
        each = Generator(self.inliner.fresh(hint), call("dom", "set", term))
        return each, local(each.name)

    def _over(
        self, groups: Sequence[Group], every: bool, body: Callable[[Expr], Formula]
    ) -> Formula:
        return junction(every, (quantified(every, loops, body(item)) for loops, item in groups))

    def _cases(self, term: Expr) -> list[Case]:
        """A choice or a look-up, as exclusive cases."""
        match term:
            case If(condition, then, otherwise):
                return [((), condition, then), ((), negated(condition), otherwise)]
            case Call("bool2int", (condition,)):
                return [((), condition, ONE), ((), negated(condition), ZERO)]
            case Index(array, indices) if not is_variable(term) and not only_variable(term):
                return self._look_up(array, indices)
            case Call("first_true", (array,)) if not only_variable(term):
                each = Generator(self.inliner.fresh("k"), self.inliner.extent(array, 0))
                none = negated(call("exists", "bool", array))
                return [
                    ((each,), self.inliner.item(array, [local(each.name)]), local(each.name)),
                    ((), none, shifted(self.inliner.size(array, 0), 1)),
                ]
        return []

    def _look_up(self, array: Expr, indices: tuple[Expr, ...]) -> list[Case]:
        loops, places, conditions, filled = [], list(indices), [], []
        for axis, index in enumerate(indices):
            if index.type.var:
                extent, wanted = self.inliner.extent(array, axis), children(index)[0]
                low, high = range_ends(extent)
                ensure = partial(self.bounds.ensure, wanted)
                if not (ensure(">=", low) and ensure("<=", high)):
                    filled.append(compared(low, "<=", high))
                    if not (ensure(">=", low) and ensure("<=", call("max", "int", low, high))):
                        wanted = clamped(wanted, low, high)
                loops.append(Generator(self.inliner.fresh("k"), extent))
                places[axis] = local(loops[-1].name)
                conditions.append(compared(wanted, "=", places[axis]))
        default = self.inliner.default(array)
        return [
            (tuple(loops), conj(conditions), self.inliner.item(array, places)),
            ((), negated(conj(filled)), default),
        ]

    def _by_cases(self, cases: list[Case], body: Callable[[Expr], Formula]) -> Formula:
        outcomes = [body(value) for _, _, value in cases]
        first, last = outcomes
        loops, condition, _ = cases[0]
        if not loops and isinstance(first, Test) and isinstance(last, Test) and condition.type.var:
            # Where both outcomes pass, nothing need be known of the condition.
            return any_of(
                all_of(first, last),
                all_of(first, test(negated(last.condition)), self.of(condition)),
                all_of(last, test(negated(first.condition)), self.of(negated(condition))),
            )
        return any_of(
            *(
                quantified(False, loops, all_of(self.of(condition), outcome))
                for (loops, condition, _), outcome in zip(cases, outcomes, strict=True)
            )
        )

    def _by_value(self, term: Expr, body: Callable[[Expr], Formula]) -> Formula:
        each, value = self._value(term)
        return quantified(False, [each], all_of(self.compare(term, "=", value), body(value)))

    def _few_variables(self, condition: Expr) -> Formula | None:
        """Any condition on one variable is a literal, and any on two is a matter of supports."""
        match variables(condition):
            case [only]:
                return self.atom(only, condition)
            case [first, second]:
                return self._unsupported(
                    (first, lambda t: self.atom(second, swapped(condition, first, t))),
                    (second, lambda t: self.atom(first, swapped(condition, second, t))),
                )
        return None

    def _unsupported(self, *sides: tuple[Expr, Callable[[Expr], Formula]]) -> Formula:
        """Each side is a term, and the evidence about the other if that term has some value."""
        pivots = []
        for term, other in sides:
            each, value = self._value(term)
            taken = all_of(self.compare(term, "=", value), only_premise(other(value)))
            pivots.append(quantified(False, [each], taken))
        term, other = sides[0]
        each, value = self._value(term)
        premise = quantified(True, [each], any_of(self.compare(term, "!=", value), other(value)))
        return Faces(premise, any_of(*pivots))

    def _by_relation(self, left: Expr, relop: Expr, right: Expr, holds: bool) -> Formula:
        def among(*ops: str) -> Expr:
            words = tuple(Literal(op if holds else OPPOSITE[op], type=STRING) for op in ops)
            if len(words) == 1:
                return operation("=", "bool", relop, words[0])
            return operation("in", "bool", relop, Items(words, True, type=SET))

        ways = [all_of(test(among("=")), self.compare(left, "=", right))]
        for strict, sign in ((">", -1), ("<", 1)):
            weak = strict + "="
            bound = combined((1, right), (sign, call("bool2int", "int", among(weak))))
            ways.append(all_of(test(among("!=", strict, weak)), self.compare(left, strict, bound)))
        return any_of(*ways)

    def _membership(self, value: Expr, values: Expr, holds: bool) -> Formula:
        def signed(item: Expr, whole: Expr) -> Formula:
            condition = member(item, whole)
            return self.of(condition if holds else negated(condition))

        condition = operation("in", "bool", value, values)
        condition = condition if holds else operation("not", "bool", condition)
        if value.type.var:
            if variable := only_variable(condition):
                return self.atom(variable, condition)
            if isinstance(values, Op) and values.op == "..":
                low, high = values.args
                inside = conj([compared(value, ">=", low), compared(value, "<=", high)])
                return self.of(inside if holds else negated(inside))
            if cases := self._cases(value):
                return self._by_cases(cases, lambda item: signed(item, values))
            return self._by_value(value, lambda item: signed(item, values))
        if is_variable(values):
            return Atom(values, condition)
        if variable := only_variable(values):
            return self.atom(variable, condition)
        match values:
            case Op("union" | "intersect" as op, parts):
                return junction((op == "intersect") == holds, (signed(value, s) for s in parts))
            case Op("diff", (whole, part)):
                inside = conj([member(value, whole), negated(member(value, part))])
                return self.of(inside if holds else negated(inside))
        return self._by_cases(self._cases(values), lambda whole: signed(value, whole))

    def compare(self, left: Expr, op: str, right: Expr) -> Formula:
        everything, constant = linear((1, left), (-1, right))
        terms = {term: factor for term, factor in everything.items() if term.type.var}
        if not terms:
            return self.of(balanced(left, op, right))
        fixed = {term: -factor for term, factor in everything.items() if not term.type.var}
        if all(factor < 0 for factor in terms.values()):
            terms, fixed = _negative(terms), _negative(fixed)
            op, constant = MIRRORED[op], -constant
        return self._linear(terms, op, assembled(fixed, -constant))

    def _linear(self, terms: Terms, op: str, bound: Expr) -> Formula:
        whole = assembled(terms)
        for term, factor in terms.items():
            if cases := self._cases(term):
                rest = combined((1, whole), (-factor, term))
                return self._by_cases(
                    cases,
                    lambda value: self.of(
                        balanced(combined((1, rest), (factor, value)), op, bound)  # noqa: B023
                    ),
                )
        if variable := only_variable(whole):
            return self.atom(variable, compared(whole, op, bound))
        if bound == ZERO and (side := _side_of_extremum(terms)):
            narrower = conj([compared(whole, side, ZERO), compared(whole, op, ZERO)])
            possible = narrower.op if isinstance(narrower, Op) else ""
            if possible in ("", side):
                return TRUE if possible else FALSE
            op = MIRRORED[side] if possible == "=" else possible
        views = [term for term in terms if only_variable(term)]
        if op in ("=", "!=") and len(terms) == len(views) == 2:
            return self._equation(terms, op, bound)
        if len(terms) == 1:
            [(term, factor)] = terms.items()
            return self._unfold(term, op, bound) if factor == 1 else self._scaled(terms, op, bound)
        if op == "=" and views:
            last, factor = views[-1], terms[views[-1]]
            rest = combined((1, whole), (-factor, last))
            return self._by_value(
                last, lambda t: self.compare(combined((1, rest), (factor, t)), op, bound)
            )
        if op in ("=", "!="):
            return self._two_sided(whole, op, bound)
        others = [term for term in terms if term not in views]
        term = others[0] if len(others) > 1 else (views or others)[-1]
        each, value = self._value(term)
        if len(others) > 1 or any(isinstance(t, Call) and t.name == "sum" for t in terms):
            each = Generator(self.inliner.fresh("p"), each.source)
            value = local(each.name)
        side = ">=" if (op in (">", ">=")) == (terms[term] > 0) else "<="
        rest = combined((1, whole), (-terms[term], term), (terms[term], value))
        parts = [self.compare(term, side, value), self.compare(rest, op, bound)]
        return quantified(False, [each], all_of(*parts[:: -1 if len(views) > 1 else 1]))

    def _two_sided(self, left: Expr, op: str, right: Expr) -> Formula:
        sides = (">=", "<=") if op == "=" else (">", "<")
        return junction(op == "=", (self.compare(left, side, right) for side in sides))

    def _equation(self, terms: Terms, op: str, bound: Expr) -> Formula:
        (first, factor), (second, other) = sorted(terms.items(), key=lambda pair: pair[1] < 0)
        left, right = combined((factor, first)), combined((1, bound), (-other, second))
        if op == "=":
            return self._by_value(left, lambda t: self.compare(right, "=", t))
        alone = combined((abs(other), second))
        offset = combined((1, left), (-1, bound)) if other < 0 else minus(bound, left)
        return self._unsupported(
            (left, lambda t: self.compare(right, "!=", t)),
            (alone, lambda t: self.compare(offset, "!=", t)),
        )

    def _scaled(self, terms: Terms, op: str, bound: Expr) -> Formula:
        [(term, factor)] = terms.items()
        if op in ("=", "!="):
            return self._two_sided(assembled(terms), op, bound)
        below = shifted(bound, -1) if op in (">=", "<") else bound
        value = value_of(below)
        share = operation("div", "int", below, number(factor))
        floor = share if value is None else number(value // factor)
        return self.compare(term, ">" if op in (">", ">=") else "<=", floor)

    def _unfold(self, term: Expr, op: str, bound: Expr) -> Formula:
        match term:
            case Call("abs", (inner,)):
                return self._absolute(inner, op, bound)
            case Call("sum" | "min" | "max") if op in ("=", "!="):
                return self._two_sided(term, op, bound)
            case Call("sum", (array,)):
                return self._sum(array, op, bound)
            case Call("min" | "max" as name, args):
                groups = self.inliner.groups(args[0]) if len(args) == 1 else [((), a) for a in args]
                every = (name == "min") == (op in (">", ">="))
                return self._over(groups, every, lambda item: self.compare(item, op, bound))
            case Call(name, (array, rank)) if name == KTH_LEAST:
                return self._ranked(array, rank, op, bound)
        if few := self._few_variables(compared(term, op, bound)):
            return few
        operands = [part for part in children(term) if part.type.var]
        if any(part.type.dims or part.type.base != "int" for part in operands):
            raise _outside(term)
        operand = min(operands, key=lambda part: only_variable(part) is None)
        return self._by_value(
            operand,
            lambda t: self.compare(self.inliner.again(swapped(term, operand, t), {}), op, bound),
        )

    def _ranked(self, array: Expr, rank: Expr, op: str, bound: Expr) -> Formula:
        """The k-th least item is at most t just when k items are."""
        if op in (">", ">="):
            rank = shifted(minus(self.inliner.size(array, 0), rank), 1)
        counts = [
            self.inliner.summed(loops, call("bool2int", "int", compared(item, op, bound)))
            for loops, item in self.inliner.groups(array)
        ]
        return self.compare(combined(*((1, each) for each in counts)), ">=", rank)

    def _absolute(self, inner: Expr, op: str, bound: Expr) -> Formula:
        sides = (
            self.compare(inner, op, bound),
            self.compare(inner, MIRRORED[op], combined((-1, bound))),
        )
        either = junction(op in ("<", "<=", "!="), sides)
        if op == "=":
            return all_of(test(compared(bound, ">=", ZERO)), either)
        return any_of(test(compared(bound, "<", ZERO)), either) if op == "!=" else either

    def _sum(self, array: Expr, op: str, bound: Expr) -> Formula:
        groups = self.inliner.groups(array)
        if len(groups) != 1 or not groups[0][0]:
            parts = [self.inliner.summed(loops, item) for loops, item in groups]
            return self.compare(combined(*((1, part) for part in parts)), op, bound)
        [(loops, item)] = groups
        at_least = op in (">", ">=")
        bound = shifted(bound, {">": 1, "<": -1}.get(op, 0))
        if isinstance(item, If) and item.otherwise == ZERO and not item.condition.type.var:
            loops, item = filtered(loops, item.condition), item.then
        condition, weight = self._weighted(item)
        if condition is not None and not weight.type.var:
            body = self.of(condition if at_least else negated(condition))
            return settled(Total(at_least, bound, loops, body, weight, subset=True))
        subset = condition is not None and at_least
        term = weight if subset else item
        hint = self._value(term)[0].name if subset else "l" if at_least else "u"
        level = Generator(self.inliner.fresh(hint), call("dom", "set", term))
        body = self.compare(term, ">=" if at_least else "<=", local(level.name))
        if condition is not None and subset:
            body = all_of(self.of(condition), body)
        return settled(Total(at_least, bound, loops, body, local(level.name), subset, level))

    def _weighted(self, item: Expr) -> tuple[Expr | None, Expr]:
        """An item of a sum as a condition and a weight that is not negative, if it is that."""
        match item:
            case Call("bool2int", (condition,)):
                return condition, ONE
            case If(condition, weight, Literal(0)) if self.bounds.never_negative(weight):
                return condition, weight
            case Op("*", (weight, Call("bool2int", (condition,)))) if self.bounds.never_negative(
                weight
            ):
                return condition, weight
        if is_variable(item) and self.bounds.is_zero_one(item):
            return compared(item, "=", ONE), ONE
        return None, item


def _side_of_extremum(terms: Terms) -> str:
    """How the difference of an item and its own array's extremum always compares with 0."""
    for item, extremum in permutations(terms) if len(terms) == 2 else ():
        match item, extremum:
            case Index(array), Call("min" | "max" as name, (whole,)) if array == whole:
                if terms[item] == -terms[extremum]:
                    return ">=" if (name == "min") == (terms[item] > 0) else "<="
    return ""


def _negative(terms: Terms) -> Terms:
    return {term: -factor for term, factor in terms.items()}


def _outside(node: Expr) -> OutsideError:
    name = next((part.name for part in walk(node) if isinstance(part, Call)), "")
    return OutsideError(f"`{name}` of many variables does not unfold into literals")
