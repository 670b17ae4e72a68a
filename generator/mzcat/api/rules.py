"""A constraint's explanation rules, symbolic or grounded."""

from typing import Any

from mzcat.api.calls import Call, parse_call
from mzcat.api.finding import lookup
from mzcat.formula.budget import MAX_STEPS, Budget
from mzcat.inference.rule_sets import Explanations, Grounding, ground, rule_sets, with_usual_case
from mzcat.load.catalogue import Catalogue


def rules(name: str, *, reified: bool = False, catalogue: Catalogue | None = None) -> Explanations:
    """One set of rules for each formulation that explains, or the reason why there is none.

    With `reified`, one set for `b <-> constraint`.
    """
    entry = lookup(name, catalogue=catalogue)
    return rule_sets(entry, reified=True) if reified else with_usual_case(entry)


def ground_rules(
    call: str | Call,
    *arguments: Any,
    formulation: str | None = None,
    reified: bool = False,
    catalogue: Catalogue | None = None,
) -> Grounding:
    """The clauses of one rule set, by default the first, on the domains of a call."""
    call = parse_call(call, *arguments, catalogue=catalogue)
    with Budget(MAX_STEPS, "grounding"):
        return ground(call.entry, call.instance, formulation, reified=reified)
