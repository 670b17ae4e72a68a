"""Lists the values of a call that are in no solution, each with a minimal reason."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from mzcat.api.calls import Call, parse_call
from mzcat.errors import LimitError
from mzcat.formula.budget import MAX_STEPS, Budget
from mzcat.inference.rule_sets import Clause, ground, rule_sets
from mzcat.load.catalogue import Catalogue
from mzcat.model.facts import Fact, exclusion
from mzcat.model.instance import Domain, interval, items_of
from mzcat.search.firing import Firing
from mzcat.search.reasons import Reason, Reasoner
from mzcat.search.space import Box, Space, narrowed

MAX_VALUES = 2_000  # over all domains; a set variable has two for each possible member


@dataclass(frozen=True)
class Inference:
    conclusion: Fact | None  # None: the call has no solution
    reason: Reason
    rule: str | None  # a derived rule that makes this inference in one step


@dataclass(frozen=True)
class Explanation:
    call: Call
    satisfiable: bool
    inferences: tuple[Inference, ...]  # without a solution, just the one that says so
    sets_within: tuple[int, ...] | None  # what the reasons take set variables to be subsets of


def _members(item: Any) -> Any:
    return item.members if isinstance(item, Domain) else [item] if type(item) is int else item


def _extent(call: Call) -> tuple[range, tuple[int, ...] | None]:
    """A range around every integer of the call, and the possible members of its sets."""
    seen, has_sets, universe = {0, 1}, False, set[int]()
    for argument, value in zip(call.entry.arguments, call.instance.values, strict=True):
        if argument.type.base == "string":
            continue
        has_sets |= argument.type.var and argument.type.base == "set"
        seen.add(len(value) if argument.type.dims else 0)
        for members in map(_members, items_of(value)):
            _limit(len(members) if argument.type.var else 0)
            seen.update(members)
            universe.update(members if argument.type.var or argument.type.base == "set" else ())
    return range(min(seen) - 1, max(seen) + 2), tuple(sorted(universe)) if has_sets else None


def _limit(values: int) -> None:
    if values > MAX_VALUES:
        raise LimitError(f"the variables have more than {MAX_VALUES:,} values, which is the limit")


def _unsupported(space: Space, reasoner: Reasoner) -> Iterator[tuple[int, int]]:
    for cell, values in enumerate(space.box):
        for value in values.members:
            if reasoner.solution(narrowed(space.box, cell, interval(value, value))) is None:
                yield cell, value


def _clauses(call: Call) -> list[Clause]:
    clauses: list[Clause] = []
    for rule_set in rule_sets(call.entry).sets:
        # A rule's name is an extra, so a grounding that is refused only goes without it.
        with suppress(LimitError), Budget(MAX_STEPS, "grounding"):
            clauses += ground(call.entry, call.instance, rule_set.formulation).clauses
    return clauses


def explain_call(
    call: str | Call,
    *arguments: Any,
    catalogue: Catalogue | None = None,
    max_steps: int = MAX_STEPS,
    reason_steps: int = MAX_STEPS,
) -> Explanation:
    """Finding the values may take `max_steps`, and shortening all their reasons `reason_steps`."""
    call = parse_call(call, *arguments, catalogue=catalogue)
    window, universe = _extent(call)
    variables = zip(call.entry.arguments, call.instance.values, strict=True)
    sets = sum(len(items_of(v)) for a, v in variables if a.type.var and a.type.base == "set")
    _limit(sets * len(universe or ()))
    space = Space(call.entry, call.instance, universe or ())
    _limit(sum(values.count for values in space.box))
    reasoner = Reasoner(space, window)
    cases: list[tuple[Fact | None, Box, int | None]] = [(None, space.box, None)]
    with Budget(max_steps, "the search"):
        if satisfiable := reasoner.solution(space.box) is not None:
            cases = [
                (exclusion(space.cells[c], v, v), narrowed(space.box, c, interval(v, v)), c)
                for c, v in _unsupported(space, reasoner)
            ]
    inferences = []
    firing = Firing(space, _clauses(call) if cases else ())
    for conclusion, box, target in cases:
        clause = firing.broken(box, target)
        literals = filter(None, (*clause.premises, clause.conclusion)) if clause else ()
        keep = {literal.var for literal in literals}
        reason = reasoner.reason(box, target, keep, reason_steps // len(cases))
        inferences.append(Inference(conclusion, reason, clause.rule if clause else None))
    return Explanation(call, satisfiable, tuple(inferences), universe)
