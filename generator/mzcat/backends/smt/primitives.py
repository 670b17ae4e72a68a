"""The primitives on terms. A record gives the value on known operands, and the bounds on others.

One that has no line in `LINES` is a new variable within those bounds. The formula then allows too
much, which is safe, since the evaluator has the last word on each solution.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial, reduce
from typing import Any

from mzcat.backends.smt import walks
from mzcat.backends.smt.terms import (
    HUGE,
    Flags,
    Term,
    at_most,
    by_member,
    choice,
    every,
    first_of,
    has,
    some,
    term,
)
from mzcat.formula import spans
from mzcat.formula.builtins import FUNCTIONS, OPERATORS, kinds
from mzcat.formula.runtime import Array, ascending, union, vector
from mzcat.formula.spans import MAYBE, Span, UndecidedError, ends, operands
from mzcat.formula.tree import COMPARISONS
from mzcat.model.instance import Domain

_MAX_CASES = 64  # an operand with so few values is taken apart, to keep arithmetic linear
DIFFER = "(not (= {all}))"


def _holds(kind: Any, args: Iterable[Any]) -> bool:
    return any(isinstance(item, kind) for arg in args for item in operands(arg))


def apply(name: str, *args: Any) -> Any:
    record = OPERATORS.get(name) or FUNCTIONS[name]
    base = kinds(record.overloads[0])[-1].base
    if _holds(Flags, args):
        if name not in _ON_SETS:
            raise UndecidedError
        return _ON_SETS[name](*args)
    if not _holds(Term, args):
        on_sets = record.on_sets if _holds(range | frozenset, args[:1]) else None
        listed = record.reads_domains or (record.streams and type(args[0]) is Array)
        return (on_sets or record.python)(*([operands(args[0]), *args[1:]] if listed else args))
    unknown = MAYBE if base == "bool" else Span(-HUGE, HUGE)
    bounds = record.partial(*args) if record.partial else unknown
    line = LINES.get(name)
    if record.reads_domains:
        return bounds
    if type(bounds) is not Array and not isinstance(bounds, Span):
        return term(base, bounds)
    if callable(line):
        return line(*args)
    if line:
        return term(base, bounds, line, *(item for arg in args for item in operands(arg)))
    if base == "set" or kinds(record.overloads[0])[-1].dims:
        raise UndecidedError
    return term(base, bounds, hard=True)


def by_cases(index: Any, low: int, high: int, result: Callable[[int], Any]) -> Any:
    """The `result` at the value from `low` to `high` that is nearest to `index`."""
    return first_of([(at_most(index, at), result(at)) for at in range(low, high)], result(high))


def variable(base: str, bounds: Any, law: Callable[[Any], Any]) -> Any:
    if isinstance(new := term(base, bounds), Term):
        new.law = law(new)
    return new


def narrowed(value: Any, low: int, high: int) -> Any:
    """`value` is known to lie within these bounds. Arithmetic gets a variable of its own, or Z3
    would expand each step of a recurrence into the next."""
    if not isinstance(value, Term):
        return value
    bounds = Span(max(low, value.low), min(high, value.high))
    if value.choices and bounds.low < bounds.high:
        return replace(value, low=bounds.low, high=bounds.high)
    return variable("int", bounds, lambda new: apply("=", new, value))


def _comparison(op: str, left: Any, right: Any) -> Any:
    if type(left) is int:
        op, left, right = op.translate(str.maketrans("<>", "><")), right, left
    if type(right) is not int or (op in ("=", "!=") and not left.choices):
        return term("bool", MAYBE, DIFFER if op == "!=" else f"({op} {{all}})", left, right)
    if op in ("=", "!="):
        truth = every([at_most(left, right), apply("not", at_most(left, right - 1))])
    else:
        truth = at_most(left, right - (op in ("<", ">=")))
    return truth if op in ("=", "<", "<=") else apply("not", truth)


def _is_narrow(value: Any) -> bool:
    return isinstance(value, Term) and value.high - value.low < _MAX_CASES


def _times(left: Any, right: Any) -> Any:
    if both := isinstance(left, Term) and isinstance(right, Term):
        left, right = sorted((left, right), key=spans.width)
        if _is_narrow(left):
            return by_cases(left, *ends(left), lambda value: apply("*", value, right))
    return term("int", spans.multiply(left, right), "(* {all})", left, right, hard=both)


def _division(name: str, when_negative: str, left: Any, right: Any) -> Any:
    """SMT-LIB rounds down only with a positive divisor."""
    if _is_narrow(right):
        return by_cases(right, *ends(right), lambda value: apply(name, left, value or 1))
    if _is_narrow(left) and not isinstance(right, Term):
        return by_cases(left, *ends(left), lambda value: apply(name, value, right))
    bounds = (spans.divide if name == "div" else spans.modulo)(left, right)
    pattern = f"(ite (> {{1}} 0) ({name} {{all}}) {when_negative})"
    return term("int", bounds, pattern, left, right, hard=isinstance(right, Term))


def _power(base: Term, exponent: int) -> Any:
    if _is_narrow(base):
        return by_cases(base, *ends(base), lambda value: value**exponent)
    return apply("product", vector([base] * exponent))


def _extremum(name: str, op: str, *args: Any) -> Any:
    if type(args[0]) is Array:
        return reduce(partial(apply, name), args[0].values())
    if not isinstance(chosen := choice(apply(op, *args), *args), Term) or not chosen.pattern:
        return chosen
    low, high = ends(spans.monotone(FUNCTIONS[name].python)(*args))
    return replace(chosen, low=low, high=high)


def _count(truths: Iterable[Any]) -> Any:
    return apply("sum", vector(apply("bool2int", each) for each in truths))


def _sort(items: Array) -> Array:
    """The k-th value has k items at or below it, and all but k - 1 at or above it."""
    ordered: list[Any] = []

    def law(rank: int, value: Term) -> Any:
        below, above = (_count(apply(op, x, value) for x in items.values()) for op in ("<=", ">="))
        rising = [apply("<=", before, value) for before in ordered[-1:]]
        return every([apply(">=", below, rank), apply(">", above, len(items) - rank), *rising])

    for rank, bounds in spans.sort(items).items():
        ordered.append(variable("int", bounds, partial(law, rank)))
    return vector(ordered)


def _in_fixed(value: Term, whole: Any) -> Any:
    pieces = Domain(whole if isinstance(whole, range) else sorted(whole)).pieces
    return some(
        apply("=", value, a) if a == b else every([apply(">=", value, a), apply("<=", value, b)])
        for a, b in pieces
    )


LINES: dict[str, str | Callable[..., Any]] = {
    **{op: f"({op} {{all}})" for op in ("+", "-", "not", "xor", "abs")},
    **{op: partial(_comparison, op) for op in COMPARISONS},
    "<->": "(= {0} {1})",
    "->": "(=> {0} {1})",
    "neg": "(- {0})",
    "bool2int": "(ite {0} 1 0)",
    "nonzero": "(ite (= {0} 0) 1 {0})",
    "sum": "(+ {all})",
    "forall": "(and {all})",
    "exists": "(or {all})",
    "*": _times,
    "div": partial(_division, "div", "(div (- {0}) (- {1}))"),
    "mod": partial(_division, "mod", "(- (mod (- {0}) (- {1})))"),
    "pow": _power,
    "product": lambda factors: reduce(partial(apply, "*"), factors.values()),
    "min": partial(_extremum, "min", "<="),
    "max": partial(_extremum, "max", ">="),
    "compare": lambda left, relop, right: apply(relop, left, right),
    "first_true": lambda tests: first_of([(c, k) for k, c in tests.items()], len(tests) + 1),
    "sort": _sort,
    "in": _in_fixed,
    "shortest_walks": walks.shortest_walks,
    "longest_walks": walks.longest_walks,
    "greatest_ancestors": walks.greatest_ancestors,
    "greatest_connected": walks.greatest_connected,
}


def _member(value: Any, whole: Flags) -> Any:
    if not isinstance(value, Term):
        return has(whole, value)
    return some(every([apply("=", value, member), flag]) for member, flag in whole.items())


def _subset(part: Any, whole: Any) -> Any:
    return every(apply("->", has(part, each), has(whole, each)) for each in ascending(part))


def _same(left: Any, right: Any) -> Any:
    return every(_subset(*pair) for pair in ((left, right), (right, left)))


# In place of a line, if an operand is a set that is not known.
_ON_SETS: dict[str, Callable[..., Any]] = {
    "in": _member,
    "subset": _subset,
    "=": _same,
    "!=": lambda left, right: apply("not", _same(left, right)),
    "union": partial(by_member, lambda *both: some(both)),
    "intersect": partial(by_member, lambda *both: every(both)),
    "diff": partial(by_member, lambda left, right: every([left, apply("not", right)])),
    "card": lambda whole: _count(whole.values()),
    "ub": lambda sets: union(operands(sets)),
}
