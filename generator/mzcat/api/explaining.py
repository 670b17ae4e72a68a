"""Lists the values of a call that are in no solution, each with a minimal reason."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from mzcat.api.calls import RAISE_STEPS, Call, Progress, parse_call
from mzcat.errors import LimitError
from mzcat.formula.budget import MAX_EXPLAINED, MAX_STEPS, Budget, attempt, steps_left
from mzcat.inference.ground.grounding import ASSIGNMENT
from mzcat.inference.rule_sets import Clause, ground, rule_sets
from mzcat.load.catalogue import Catalogue
from mzcat.model.facts import Fact, exclusion
from mzcat.model.instance import Domain, interval, items_of
from mzcat.search.firing import Firing
from mzcat.search.reasons import Choice, Reason, Reasoner, unsupported
from mzcat.search.space import Space, narrowed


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


def _clauses(call: Call) -> list[Clause]:
    clauses: list[Clause] = []
    for rule_set in rule_sets(call.entry).sets:
        # A rule's name is an extra, so a grounding that is refused only goes without it.
        with suppress(LimitError), Budget(MAX_STEPS, "grounding"):
            clauses += ground(call.entry, call.instance, rule_set.formulation).clauses
    return [clause for clause in clauses if clause.rule != ASSIGNMENT]


def _space(call: Call, max_values: int) -> tuple[Space, range, tuple[int, ...] | None]:
    """The cells, a range around every integer of the call, and the possible members of its sets."""

    def limit(values: int) -> None:
        if values > max_values:
            raise LimitError(
                f"the variables have more than {max_values:,} values; --max-values raises the limit"
            )

    seen, sets, has_sets, universe = {0, 1}, 0, False, set[int]()
    for argument, value in zip(call.entry.arguments, call.instance.values, strict=True):
        if argument.type.base == "string":
            continue
        if argument.type.var and argument.type.base == "set":
            sets, has_sets = sets + len(items_of(value)), True
        seen.add(len(value) if argument.type.dims else 0)
        for members in map(_members, items_of(value)):
            limit(len(members) if argument.type.var else 0)
            seen.update(members)
            universe.update(members if argument.type.var or argument.type.base == "set" else ())
    limit(sets * len(universe))
    space = Space(call.entry, call.instance, sorted(universe))
    limit(sum(values.count for values in space.box))
    return space, range(min(seen) - 1, max(seen) + 2), tuple(sorted(universe)) if has_sets else None


def _inferences(
    call: Call, space: Space, window: range, choices: Sequence[Choice | None]
) -> Iterator[Inference]:
    """The choice None stands for the whole call."""
    firing, reasoner = Firing(space, _clauses(call)), Reasoner(space, window)
    for done, choice in enumerate(choices):
        conclusion, box, target = None, space.box, None
        if choice:
            target, value = choice
            conclusion = exclusion(space.cells[target], value, value)
            box = narrowed(box, target, interval(value, value))
        clause = firing.broken(box, target)
        literals = filter(None, (*clause.premises, clause.conclusion)) if clause else ()
        # One hard reason may take several shares, but not all that the later ones need.
        with attempt(steps_left() // min(len(choices) - done, 4)):
            reason = reasoner.reason(box, target, {literal.var for literal in literals})
        yield Inference(conclusion, reason, clause.rule if clause else None)


def explain_call(
    call: str | Call,
    *arguments: Any,
    catalogue: Catalogue | None = None,
    max_steps: int = MAX_STEPS,
    reason_steps: int = MAX_STEPS,
    max_values: int = MAX_EXPLAINED,
    progress: Progress = lambda _: None,
) -> Explanation:
    """Finding the values may take `max_steps`, and shortening all their reasons `reason_steps`."""
    call = parse_call(call, *arguments, catalogue=catalogue)
    space, window, universe = _space(call, max_values)
    choices: list[Choice | None] = []
    with Budget(max_steps, "the search", RAISE_STEPS) as budget:
        first = space.solution(space.box)
    stopped = None
    try:
        with budget:
            for choice in [None] if first is None else unsupported(space, first):
                choices.append(choice)
                progress(f"{len(choices):,} values without support")
    except LimitError as fault:
        stopped = fault
    inferences = []
    with Budget(reason_steps, "finding the reasons"):
        for inference in _inferences(call, space, window, choices) if choices else ():
            inferences.append(inference)
            progress(f"{len(inferences):,} of {len(choices):,} reasons")
    found = Explanation(call, first is not None, tuple(inferences), universe)
    if stopped:
        stopped.so_far = found
        raise stopped
    return found
