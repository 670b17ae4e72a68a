"""A probe: one use of a predicate, with the assignments that it must accept and reject."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry
from mzcat.model.instance import Values, items_of
from mzcat.semantics.evaluator import Verdict, evaluator

# Each context is a constraint, and the values of b that it allows when the call holds and when
# it does not. C is the call, ARGS its arguments, and F the call of its function form.
CONTEXTS: dict[str, tuple[str, tuple[bool, ...], tuple[bool, ...]]] = {
    "root": ("{C}", (True,), ()),
    "negated": ("not {C}", (), (True,)),
    "reified": ("{b} <-> {C}", (True,), (False,)),
    "half-reified": ("{b} -> {C}", (False, True), (False,)),
    "antecedent": ("{C} -> {b}", (True,), (False, True)),
    "both ways": ("({b} -> {C}) /\\ ({b} \\/ not {C})", (True,), (False,)),
    "not true": ("{b} \\/ ({C} != true)", (True,), (False, True)),
    "counted": ("{b} \\/ bool2int({C}) = 0", (True,), (False, True)),
    "condition": ("if {C} then {b} else not {b} endif", (True,), (False,)),
    "_reif": ("{name}_reif({ARGS}, {b})", (True,), (False,)),
    "_imp": ("{name}_imp({ARGS}, {b})", (False, True), (False,)),
    "_strict": ("{name}_strict({ARGS}, {b})", (True,), (False,)),
    "function": ("{b} <-> {F} = {RESULT}", (True,), (False,)),
    "function at root": ("{F} = {RESULT}", (True,), ()),
    # The compiler reuses the first call's result, though the second needs the other direction.
    "function twice": ("{b} -> {F} >= {RESULT} /\\ {F} <= {RESULT}", (False, True), (False,)),
    "function from above": ("{b} -> {F} <= {RESULT} /\\ {F} >= {RESULT}", (False, True), (False,)),
    "function both ways": (
        "({b} -> {F} = {RESULT}) /\\ ({b} \\/ not ({F} = {RESULT}))",
        (True,),
        (False,),
    ),
    "function negated first": (
        "({b} \\/ not ({F} = {RESULT})) /\\ ({b} -> {F} = {RESULT})",
        (True,),
        (False,),
    ),
}
Case = tuple[Values, Verdict]


@dataclass(frozen=True)
class Layout:
    """How the arguments are declared."""

    first_index: int = 1
    arrays: str = "plain"  # or "enum", or "slice" of a longer array
    # "tight": from the least value to the greatest; "holes": just the values; "bool": Booleans
    # where all are 0 or 1; "wide": up to `reach`; "unbounded"; "fixed": constants
    domains: str = "tight"
    reach: int = 10**9
    shared: bool = False  # variables that are always equal are one variable


@dataclass(frozen=True)
class Row:
    values: Values
    control: bool


@dataclass(frozen=True)
class Probe:
    """All cases have the same fixed data and the same array sizes."""

    entry: Entry
    context: str
    cases: Sequence[Case]
    via: str | None = None
    layout: Layout = field(default_factory=Layout)

    @property
    def has_control(self) -> bool:
        return "{b}" in CONTEXTS[self.context][0]

    def rows(self) -> tuple[list[Row], list[Row]]:
        """Those to accept, and those to reject."""
        _, if_true, if_false = CONTEXTS[self.context]
        accepted: list[Row] = []
        rejected: list[Row] = []
        for values, verdict in self.cases:
            allowed = if_true if verdict == "holds" else if_false
            if verdict == "restricted" and self.context == "_strict":
                allowed = ()
            for control in (False, True) if self.has_control else (True,):
                (accepted if control in allowed else rejected).append(Row(values, control))
        return accepted, rejected

    def __str__(self) -> str:
        via = f"_via_{self.via}" if self.via else ""
        return f"{self.entry.predicate}{via} in the context `{self.context}`"


def _shape(argument: Argument, value: Any) -> Any:
    if not argument.type.var:
        return len(value) if argument.type.dims else 0, tuple(items_of(value))
    return (len(value), len(items_of(value))) if argument.type.dims else ()


def group_cases(entry: Entry, cases: Iterable[Case]) -> list[list[Case]]:
    """Splits cases into groups that one probe can hold."""
    groups: dict[Any, list[Case]] = {}
    for case in cases:
        groups.setdefault(tuple(map(_shape, entry.arguments, case[0])), []).append(case)
    return list(groups.values())


def core_probes(entry: Entry, cases: Sequence[Case]) -> list[Probe]:
    """Every predicate and function of the entry's file, on one group of cases."""
    contexts = ["root", "negated", "reified", "half-reified", "_strict"]
    contexts += ["function", "function twice", "function both ways"] if entry.function else []
    probes = [Probe(entry, context, cases) for context in contexts]
    if len(entry.formulations) > 1:
        for context in ("reified", "both ways"):
            probes += [Probe(entry, context, cases, each.name) for each in entry.formulations]
    return probes


def slot_cases(entry: Entry) -> list[Case]:
    """Each assignment of the all-solutions slot, judged by the slot's own list of solutions."""
    judge = evaluator(entry)
    cases: list[Case] = []
    for values in entry.slot.assignments():
        failure: Verdict = "restricted" if judge.verdict(values) == "restricted" else "fails"
        cases.append((values, "holds" if values in entry.solutions else failure))
    return cases
