"""The target tree: formulas, and the few further nodes that MiniZinc needs.

Each further node is a `Call` whose `args` are its parts, so whatever walks a formula walks it too.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from mzcat.formula.tree import Call, Expr, Literal, Name, Op, Type, junction, walk
from mzcat.model.arguments import Argument

CONDITION, NUMBER = Type("bool", var=True), Type("int", var=True)
CONTROL, B = Argument("b", CONDITION), Name("b")
TOTAL = ("promise_total",)  # such a routine may declare variables in any context
INLINED = ("no_cse",)  # the compiler does not reuse its result, which may be only half-reified


@dataclass(frozen=True, slots=True)
class Let(Call):
    """The parts are its items, and last its result."""


@dataclass(frozen=True, slots=True)
class Binding(Call):
    """An item that gives the value, its one part, a name."""

    declared: Type


@dataclass(frozen=True, slots=True)
class Variables(Call):
    """An item that declares variables. The parts are their domain, then any index sets."""


@dataclass(frozen=True, slots=True)
class Constraint(Call):
    """An item that must hold."""


@dataclass(frozen=True, slots=True)
class Remark(Call):
    """An item that is a comment."""


@dataclass(frozen=True, slots=True)
class Annotated(Call):
    """Its one part, with the annotation that it is named after."""


@dataclass(frozen=True)
class Routine:
    """One predicate, test or function of a file."""

    name: str
    parameters: Sequence[str]
    result: Type | str
    body: Expr
    comment: Sequence[str] = ()
    documentation: Sequence[str] = ()
    promises: Sequence[str] = ()
    # Those that it reaches by name alone, or that only the compiler calls.
    before: Sequence["Routine"] = ()
    after: Sequence["Routine"] = ()


@dataclass(frozen=True, slots=True)
class Use(Call):
    """A call of an internal routine, which comes with it."""

    routine: Routine = field(compare=False, repr=False)


def use(routine: Routine, *args: Expr) -> Use:
    return Use(routine.name, args, routine)


def call(name: str, *args: Expr) -> Call:
    return Call(name, args)


def let(items: Sequence[Expr], result: Expr) -> Expr:
    if isinstance(result, Let):
        return Let("let", (*items, *result.args))
    return Let("let", (*items, result)) if items else result


def bind(declared: Type, name: str, value: Expr) -> Expr:
    return Binding(name, (value,), declared)


def constraint(condition: Expr) -> Expr:
    return Constraint("constraint", (condition,))


def names(arguments: Iterable[Argument]) -> list[Expr]:
    return [Name(argument.name) for argument in arguments]


def both(*parts: Expr | None) -> Expr:
    return junction("/\\", filter(None, parts))


def reusable(condition: Expr) -> Expr:
    return call("mzcat_reusable", condition)


def iff(control: Expr, condition: Expr) -> Expr:
    return call("mzcat_iff", control, condition)


def implies(control: Expr, condition: Expr) -> Expr:
    return Op("->", (control, reusable(condition)))


def checking_control(name: str, body: Expr) -> Expr:
    """The body of the `_reif` that the compiler finds by a name that models call."""
    return Op("/\\", (call("mzcat_not_its_own_negation", Literal(name), B), body))


def called(routines: Iterable[Routine]) -> Iterator[str]:
    """The names of the predicates and functions from other files that these call."""
    nodes = (node for routine in routines for node in walk(routine.body))
    return (node.name for node in nodes if type(node) is Call)
