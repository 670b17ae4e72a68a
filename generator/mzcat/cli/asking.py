"""`check`, `solutions` and `explain`."""

from collections.abc import Callable
from functools import partial
from typing import Annotated, Any

import typer

import mzcat
from mzcat.cli.options import (
    CallWords,
    Entries,
    Json,
    call_text,
    catalogue_with,
    counted,
    say,
    say_json,
)
from mzcat.cli.progress import shown_progress
from mzcat.errors import LimitError, PartialError
from mzcat.formula.budget import MAX_EXPLAINED, MAX_SOLUTIONS, MAX_STEPS

MaxSteps = Annotated[int, typer.Option(min=1, help="The limit on the work.")]
MaxSolutions = Annotated[int, typer.Option(min=1, help="The limit on the number of solutions.")]
MaxValues = Annotated[int, typer.Option(min=1, help="The limit on the values of all variables.")]
_VIOLATION_SHARE = 6  # of the steps, so that a long call still gets its verdict soon


def _violation(outcome: "mzcat.Outcome", max_steps: int) -> tuple[int | None, str | None]:
    """The violation, or else why there is none."""
    try:
        steps = max_steps // _VIOLATION_SHARE
        return 0 if outcome else mzcat.violation(outcome.call, max_steps=steps), None
    except (LimitError, PartialError) as fault:
        return None, str(fault)


def check(
    call: CallWords, as_json: Json = False, max_steps: MaxSteps = MAX_STEPS, entries: Entries = None
) -> None:
    """Exit 0 if a call holds; exit 1 and say which part fails, and by how much, if not."""
    text = call_text(call)
    with shown_progress("Checking"):
        outcome = mzcat.check(text, catalogue=catalogue_with(entries), max_steps=max_steps)
        cost, why_not = _violation(outcome, max_steps)
    if as_json:
        found = {"holds": bool(outcome), "verdict": outcome.verdict, "cause": outcome.cause}
        say_json(found | {"violation": cost} | ({"no_violation": why_not} if why_not else {}))
    elif outcome:
        say(f"{outcome.call.abridged} holds")
    else:
        part = "restriction" if outcome.verdict == "restricted" else "condition"
        say(f"{outcome.call.abridged} fails its {part}:", f"  {outcome.cause}")
        say(f"Its violation is not known: {why_not}" if why_not else f"Its violation is {cost}.")
    raise typer.Exit(0 if outcome else 1)


def _answer(
    ask: Callable[..., Any],
    as_lines: Callable[[Any], list[str]],
    as_json: Callable[[Any], dict[str, Any]] | None,
) -> Any:
    """Prints the answer or, past a limit, as much of it as there is."""
    stop = None
    try:
        with shown_progress("Searching") as progress:
            found = ask(progress=progress)
    except LimitError as fault:
        if not (found := fault.so_far):
            raise
        stop = LimitError(f"the answer is incomplete: {fault}")
    if as_json:
        say_json(as_json(found) | ({"complete": False} if stop else {}))
    else:
        say(*as_lines(found))
    if stop:
        raise stop
    return found


def solutions(
    call: CallWords,
    as_json: Json = False,
    max_steps: MaxSteps = MAX_STEPS,
    max_solutions: MaxSolutions = MAX_SOLUTIONS,
    entries: Entries = None,
) -> None:
    """List all solutions of a call with domains."""
    from mzcat.model.instance import show_values

    parsed = mzcat.parse_call(call_text(call), catalogue=catalogue_with(entries))
    found = _answer(
        partial(mzcat.solutions, parsed, max_steps=max_steps, max_solutions=max_solutions),
        lambda found: [f"{parsed.entry.name}({show_values([*s.values()])})" for s in found],
        (lambda found: {"solutions": found}) if as_json else None,
    )
    if not as_json:
        say(counted(len(found), "solution"), aside=True)


def _inference_json(inference: "mzcat.Inference") -> dict[str, Any]:
    reason, within = inference.reason, inference.reason.checked_within
    return {
        "rule": inference.rule,
        "premises": [fact.as_json() for fact in reason.facts],
        "conclusion": inference.conclusion and inference.conclusion.as_json(),
        "minimal": reason.minimal,
        "checked_within": within and [within[0], within[-1]],
    }


def _inference_line(inference: "mzcat.Inference") -> str:
    reason, remarks = inference.reason, []
    if inference.rule:
        remarks.append(f"rule {inference.rule}")
    if within := reason.checked_within:
        remarks.append(f"checked for values in {within[0]}..{within[-1]}")
    if not reason.minimal:
        remarks.append("perhaps not minimal: raise --max-steps")
    subject = inference.conclusion or "There is no solution, and so no value has support,"
    cause = (
        f"because {', '.join(map(str, reason.facts))}" if reason.facts else "whatever the domains"
    )
    return f"{subject} {cause}" + (f"  ({'; '.join(remarks)})" if remarks else "")


def _explanation_json(found: "mzcat.Explanation") -> dict[str, Any]:
    return {
        "satisfiable": found.satisfiable,
        "inferences": list(map(_inference_json, found.inferences)),
        "sets_within": found.sets_within,
    }


def _explanation_lines(found: "mzcat.Explanation") -> list[str]:
    from mzcat.model.instance import show_value

    lines = list(map(_inference_line, found.inferences))
    if lines and found.sets_within is not None:
        universe = show_value(frozenset(found.sets_within))
        lines.append(f"The reasons take each set to lie within {universe}.")
    return lines


def explain(
    call: CallWords,
    as_json: Json = False,
    max_steps: MaxSteps = MAX_STEPS,
    max_values: MaxValues = MAX_EXPLAINED,
    entries: Entries = None,
) -> None:
    """List each value that is in no solution, with a minimal reason."""
    parsed = mzcat.parse_call(call_text(call), catalogue=catalogue_with(entries))
    ask = partial(mzcat.explain_call, parsed, max_values=max_values)
    ask = partial(ask, max_steps=max_steps, reason_steps=max_steps)
    found = _answer(ask, _explanation_lines, _explanation_json if as_json else None)
    if not (as_json or found.inferences):
        say("Every value has support.")
