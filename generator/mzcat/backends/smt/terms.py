"""The target tree, and its text in SMT-LIB. What is known stays a plain Python value."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from mzcat.formula.budget import spend
from mzcat.formula.runtime import ascending, union
from mzcat.formula.spans import MAYBE, Span, ends

HUGE = 10**18  # no call can hold a number this large, so it stands for no bound at all
_MAX_CHOICES = 100  # `at_most` recurses so deep


@dataclass(slots=True, eq=False, repr=False)
class Term(Span):
    """An integer or a Boolean with its bounds. Without a pattern, it is a variable."""

    base: str
    pattern: str = ""  # SMT-LIB in {0}, {1} and so on; {all} stands for every operand
    args: Sequence[Any] = ()
    law: Any = True  # what determines a variable that is not an argument
    hard: bool = False  # Z3 cannot be expected to decide it on unbounded integers
    choices: int = 0  # how deep, if it only chooses among constants and variables
    at_most: dict[int, Any] = field(default_factory=dict)


class Flags(dict[int, Any]):
    """A set: for each possible member, whether it is one."""


def term(base: str, bounds: Any, pattern: str = "", *args: Any, hard: bool = False) -> Any:
    spend(30 + 3 * len(args))
    low, high = ends(bounds)
    if low == high:
        return bool(low) if base == "bool" else int(low)
    return Term(low, high, base, pattern, args, hard=hard)


def junction(op: str, parts: Iterable[Any]) -> Any:
    """`and` or `or`. It takes no more parts once one decides it."""
    undecided = []
    for part in parts:
        if isinstance(part, Term):
            undecided.append(part)
        elif part == (op == "or"):
            return part
    if len(undecided) <= 1:
        return undecided[0] if undecided else op == "and"
    return term("bool", MAYBE, f"({op} {{all}})", *undecided)


every, some = partial(junction, "and"), partial(junction, "or")


def choice(condition: Any, then: Any, otherwise: Any) -> Any:
    if not isinstance(condition, Term) or then is otherwise:
        return then if condition else otherwise
    if not isinstance(then, int | Term):
        return by_member(partial(choice, condition), then, otherwise)
    base = then.base if isinstance(then, Term) else type(then).__name__
    (a, b), (c, d) = ends(then), ends(otherwise)
    chosen = term(base, Span(min(a, c), max(b, d)), "(ite {all})", condition, then, otherwise)
    parts = [each for each in (then, otherwise) if isinstance(each, Term) and each.pattern]
    if isinstance(chosen, Term) and all(0 < each.choices < _MAX_CHOICES for each in parts):
        chosen.choices = 1 + max((each.choices for each in parts), default=0)
    return chosen


def first_of(cases: Sequence[tuple[Any, Any]], otherwise: Any) -> Any:
    """The value of the first case whose condition holds."""
    for condition, value in reversed(cases):
        otherwise = choice(condition, value, otherwise)
    return otherwise


def at_most(value: Any, bound: int) -> Any:
    """Of a choice, it is a choice of conditions, which spares Z3 the arithmetic."""
    low, high = ends(value)
    if not low <= bound < high:
        return bool(high <= bound)
    if bound not in value.at_most and value.choices:
        condition, then, otherwise = value.args
        value.at_most[bound] = choice(condition, at_most(then, bound), at_most(otherwise, bound))
    elif bound not in value.at_most:
        value.at_most[bound] = term("bool", MAYBE, "(<= {all})", value, bound)
    return value.at_most[bound]


def has(whole: Any, member: int) -> Any:
    return whole.get(member, False) if isinstance(whole, Flags) else member in whole


def by_member(combine: Callable[[Any, Any], Any], left: Any, right: Any) -> Flags:
    flags = {m: combine(has(left, m), has(right, m)) for m in ascending(union([left, right]))}
    return Flags({member: flag for member, flag in flags.items() if flag is not False})


def number(value: int) -> str:
    return str(value).lower() if value >= 0 else f"(- {-value})"


def script(formula: Any, variables: Sequence[Any]) -> tuple[str, bool]:
    """The text that asserts the formula, with `x0`, `x1`... for the variables, and whether it is
    hard. Each term is written once, under a name."""
    names: dict[int, str] = {}
    lines, bindings, asserted, hard = [], [], [formula], False

    def name(value: Any) -> str:
        return names[id(value)] if isinstance(value, Term) else number(value)

    pending = [formula, *variables]
    given = {id(each): f"x{place}" for place, each in enumerate(variables)}
    while pending:
        node = pending.pop()
        if not isinstance(node, Term) or id(node) in names:
            continue
        if waiting := [a for a in node.args if isinstance(a, Term) and id(a) not in names]:
            pending += [node, *waiting]
            continue
        own = names[id(node)] = given.get(id(node), f"t{len(names)}")
        hard |= node.hard
        if node.pattern:
            args = list(map(name, node.args))
            bindings.append(f"(let (({own} {node.pattern.format(*args, all=' '.join(args))}))")
            continue
        lines.append(f"(declare-const {own} {node.base.title()})")
        for op, bound in ((">=", node.low), ("<=", node.high)):
            if node.base == "int" and abs(bound) < HUGE:
                lines.append(f"(assert ({op} {own} {number(bound)}))")
        asserted.append(node.law)
        pending.append(node.law)
    whole = f"(and {' '.join(map(name, asserted))})"
    return "\n".join([*lines, "(assert", *bindings, whole, ")" * (len(bindings) + 1)]), hard
