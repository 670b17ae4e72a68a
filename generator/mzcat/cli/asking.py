"""`check`, `solutions` and `explain`."""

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
from mzcat.formula.budget import MAX_STEPS

MaxSteps = Annotated[int, typer.Option(min=1, help="The limit on the work of the search.")]


def check(call: CallWords, as_json: Json = False, entries: Entries = None) -> None:
    """Exit 0 if a call holds; exit 1 and say which part fails if not."""
    outcome = mzcat.check(call_text(call), catalogue=catalogue_with(entries))
    if as_json:
        say_json({"holds": bool(outcome), "verdict": outcome.verdict, "cause": outcome.cause})
    elif outcome:
        say(f"{outcome.call} holds")
    else:
        part = "restriction" if outcome.verdict == "restricted" else "condition"
        say(f"{outcome.call} fails its {part}:", f"  {outcome.cause}")
    raise typer.Exit(0 if outcome else 1)


def solutions(
    call: CallWords, as_json: Json = False, max_steps: MaxSteps = MAX_STEPS, entries: Entries = None
) -> None:
    """List all solutions of a call with domains."""
    from mzcat.model.instance import show_values

    parsed = mzcat.parse_call(call_text(call), catalogue=catalogue_with(entries))
    found = mzcat.solutions(parsed, max_steps=max_steps)
    if as_json:
        say_json({"solutions": found})
    else:
        say(*(f"{parsed.entry.name}({show_values([*each.values()])})" for each in found))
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


def explain(
    call: CallWords, as_json: Json = False, max_steps: MaxSteps = MAX_STEPS, entries: Entries = None
) -> None:
    """List each value that is in no solution, with a minimal reason."""
    from mzcat.model.instance import show_value

    catalogue = catalogue_with(entries)
    found = mzcat.explain_call(
        call_text(call), catalogue=catalogue, max_steps=max_steps, reason_steps=max_steps
    )
    if as_json:
        inferences = list(map(_inference_json, found.inferences))
        say_json(
            {
                "satisfiable": found.satisfiable,
                "inferences": inferences,
                "sets_within": found.sets_within,
            }
        )
    elif not found.inferences:
        say("Every value has support.")
    else:
        say(*map(_inference_line, found.inferences))
        if found.sets_within is not None:
            universe = show_value(frozenset(found.sets_within))
            say(f"The reasons take each set to lie within {universe}.")
