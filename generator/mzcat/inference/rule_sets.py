"""Explanation rules: derived from an entry's formulations, grounded, and checked."""

from dataclasses import asdict, dataclass
from functools import cache
from typing import Any

from mzcat.errors import MzcatError, Text
from mzcat.inference.checking.measure import Measurement
from mzcat.inference.ground.grounding import ground_rules
from mzcat.inference.selection import Written, selection
from mzcat.inference.wording.notation import LATEX, Writer
from mzcat.inference.wording.sentence import Speaker
from mzcat.model.clauses import Clause, Grounding, GroundLiteral
from mzcat.model.entry import Entry
from mzcat.model.instance import Instance

__all__ = [
    "Clause",
    "Explanations",
    "GroundLiteral",
    "Grounding",
    "Rule",
    "RuleSet",
    "Worked",
    "ground",
    "rule_sets",
    "rules_json",
]


@dataclass(frozen=True)
class Worked:
    """One ground clause of a rule, on the slot's domains where it fires there."""

    instance: str  # the arguments of a call, as in `[1..2, 1..2, {1, 4}]`
    clause: str  # as in `x[2] = 1 ⊢ x[1] ≠ 1`


@dataclass(frozen=True)
class Rule:
    name: str
    text: str
    latex: str  # without delimiters
    sentence: str  # plain text, with formulas in backquotes
    example: Worked | None


@dataclass(frozen=True)
class RuleSet:
    """The rules of one formulation. Each set is complete by itself."""

    formulation: str
    rules: tuple[Rule, ...]
    legend: tuple[str, ...]  # plain lines on the names that are not arguments
    domain_consistent: bool  # on the instances that were checked
    consistency: str  # the same as a sentence, with a missed pruning if there is one
    note: str  # why these differ from the published rules; often empty


@dataclass(frozen=True)
class Explanations:
    sets: tuple[RuleSet, ...]
    reason: str  # a sentence on why there are no sets; otherwise empty


def _consistency(result: Measurement) -> str:
    checked = f"the {result.calls} small calls that were checked"
    if not result.missed:
        return f"The rules reach domain consistency on {checked}."
    call, pruning = result.missed
    return f"The rules fall short of domain consistency: on `{call}` they miss `{pruning}`."


def _rule_set(rules: Written, result: Measurement) -> RuleSet:
    derivation = rules.derivation
    typesetter, speaker = Writer(derivation, LATEX), Speaker(derivation)
    name = derivation.formulation.name
    return RuleSet(
        formulation=name,
        rules=tuple(
            Rule(
                key,
                rules.texts[key],
                typesetter.rule(rule),
                speaker.rule(rule),
                Worked(*result.examples[key]),
            )
            for key, rule in derivation.rules.items()
        ),
        legend=rules.legend,
        domain_consistent=not result.missed,
        consistency=_consistency(result),
        note=derivation.entry.spec.formulations[Text(name)].published,
    )


@cache
def rule_sets(entry: Entry) -> Explanations:
    chosen = selection(entry)
    return Explanations(tuple(_rule_set(*each) for each in chosen.sets), chosen.reason)


def ground(entry: Entry, instance: Instance, formulation: str | None = None) -> Grounding:
    """The clauses of one rule set, by default the first, on these domains.

    Raises `MzcatError` if there is no such set, `BadDataError` if the fixed data is not allowed,
    and `LimitError` if there would be too many clauses.
    """
    chosen = selection(entry)
    known = {rules.derivation.formulation.name: rules.derivation for rules, _ in chosen.sets}
    if not known:
        raise MzcatError(f"{entry.name} has no rules. {chosen.reason}")
    if formulation is not None and formulation not in known:
        raise MzcatError(
            f"{entry.name} has no rules from `{formulation}`, only from {', '.join(known)}"
        )
    return ground_rules(known[formulation or next(iter(known))], instance)


def rules_json(entry: Entry) -> dict[str, Any]:
    """`{"sets": [...], "reason": "..."}`, with the fields of the classes above."""
    found = rule_sets(entry)
    sets = [
        {**asdict(each), "rules": list(map(asdict, each.rules)), "legend": list(each.legend)}
        for each in found.sets
    ]
    return {"sets": sets, "reason": found.reason}
