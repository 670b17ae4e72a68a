"""Writes a condition on several variables as itself, so that a rule binds fewer names.

Before: `∃ e: origin[j] > t - e ∧ duration[j] ≥ e`. After: `origin[j] + duration[j] > t`.
"""

from dataclasses import replace
from operator import is_

from mzcat.formula.comparisons import MIRRORED
from mzcat.formula.linear import combined, linear, shifted
from mzcat.formula.terms import ZERO
from mzcat.formula.tree import Expr, Generator, Op
from mzcat.inference.derivation.conditions import balanced, compared, is_comparison
from mzcat.inference.derivation.logic import (
    Atom,
    Formula,
    Junction,
    Quantified,
    Test,
    Total,
    junction,
    quantified,
)
from mzcat.inference.derivation.pivots import Inference, is_any_value, parts_of
from mzcat.inference.derivation.renaming import renamed_premise
from mzcat.inference.derivation.terms import local, names_in

_RELATIONS = {  # by whether it is for every value, and the two literals
    **{(False, "=", "="): "=", (False, "<=", ">="): ">=", (False, ">=", "<="): "<="},
    **{(True, "!=", "!="): "!=", (True, "<=", ">="): ">=", (True, ">=", "<="): "<="},
}
_STRICT = {"<": ("<=", -1), ">": (">=", 1)}


def _solved(part: Formula, name: str) -> tuple[str, Expr] | None:
    """A literal as `name op term`."""
    if not (isinstance(part, Atom) and isinstance(part.condition, Op)):
        return None
    if not is_comparison(part.condition):
        return None
    op, (left, right) = part.condition.op, part.condition.args
    factor = linear((1, left), (-1, right))[0].get(local(name), 0)
    term = combined((1, local(name)), (-factor, left), (factor, right))
    if abs(factor) != 1 or name in names_in(term, {}):
        return None
    op = op if factor > 0 else MIRRORED[op]
    op, step = _STRICT.get(op, (op, 0))
    return op, shifted(term, step)


def _between(first: Formula, second: Formula, name: str, every: bool) -> Atom | None:
    one, other = _solved(first, name), _solved(second, name)
    if not (one and other and isinstance(first, Atom)):
        return None
    op = _RELATIONS.get((every, one[0], other[0]))
    # Every integer is at least a or at most b just when a <= b + 1.
    slack = {"<=": 1, ">=": -1}.get(op or "", 0) * every
    if op is None or not isinstance(whole := balanced(one[1], op, shifted(other[1], slack)), Op):
        return None
    left, right = whole.args
    turned = whole if left.type.var else compared(right, MIRRORED[whole.op], left)
    return Atom(first.variable, turned)


def _mentions(formula: Formula, name: str) -> bool:
    if isinstance(formula, Atom | Test):
        return name in names_in(formula.condition, {})
    if isinstance(formula, Junction):
        return any(_mentions(part, name) for part in formula.parts)
    return renamed_premise(formula, {name: ZERO}, lambda each, _: each.name) != formula


def _without(each: Generator, body: Formula, every: bool) -> Formula | None:
    """The body with one literal for the two that a name for any value joins, if it is so."""
    if each.where or not is_any_value(each.source):
        return None
    if not isinstance(body, Junction) or body.every == every:
        return None
    using = [part for part in body.parts if _mentions(part, each.name)]
    if len(using) != 2 or not (whole := _between(using[0], using[1], each.name, every)):
        return None
    rest = (whole if part is using[0] else part for part in body.parts if part is not using[1])
    return junction(body.every, rest)


def _folded(formula: Formula) -> Formula:
    if isinstance(formula, Junction):
        parts = tuple(map(_folded, formula.parts))
        return formula if all(map(is_, parts, formula.parts)) else junction(formula.every, parts)
    if isinstance(formula, Total):
        return replace(formula, body=_folded(formula.body))
    if not isinstance(formula, Quantified):
        return formula
    loops, body = list(formula.generators), _folded(formula.body)
    while loops and (shorter := _without(loops[-1], body, formula.every)):
        loops, body = loops[:-1], shorter
    return quantified(formula.every, loops, body)


def folded(rule: Inference) -> Inference:
    """The rule as it is read. One of just two literals keeps them."""
    parameters, premise = list(rule.parameters), _folded(rule.premise)
    if len(parts_of(premise)) > 2:
        ranges = (part for each in parameters for part in (each.source, each.where) if part)
        read = {
            name for part in (rule.conclusion.condition, *ranges) for name in names_in(part, {})
        }
        for each in reversed(rule.parameters):
            if each.name not in read and (shorter := _without(each, premise, every=False)):
                premise = shorter
                parameters.remove(each)
    return replace(rule, parameters=tuple(parameters), premise=premise)


def bound_names(rule: Inference) -> int:
    """How many names a reader must keep in mind: the parameters, and those bound inside."""

    def inside(formula: Formula) -> int:
        if isinstance(formula, Junction):
            return sum(map(inside, formula.parts))
        if isinstance(formula, Total):
            own = len(formula.generators) + formula.subset + bool(formula.level)
            return own + inside(formula.body)
        return (
            len(formula.generators) + inside(formula.body) if isinstance(formula, Quantified) else 0
        )

    return len(rule.parameters) + inside(rule.premise)
