"""Explanation rules: derived from an entry's formulations, grounded, and checked."""

from dataclasses import asdict, dataclass
from functools import cache
from typing import Any

from mzcat.entry.instance import Instance
from mzcat.entry.model import Entry
from mzcat.errors import MzcatError
from mzcat.explain.clauses import Clause, Grounding, GroundLiteral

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


@cache
def rule_sets(entry: Entry) -> Explanations:
    return Explanations((), "No formulation has been unfolded.")


def ground(entry: Entry, instance: Instance, formulation: str | None = None) -> Grounding:
    """The clauses of one rule set, by default the first, on these domains.

    Raises `MzcatError` if there is no such set, `BadDataError` if the fixed data is not allowed,
    and `LimitError` if there would be too many clauses.
    """
    raise MzcatError(f"{entry.name} has no rules. {rule_sets(entry).reason}")


def rules_json(entry: Entry) -> dict[str, Any]:
    """`{"sets": [...], "reason": "..."}`, with the fields of the classes above."""
    found = rule_sets(entry)
    sets = [
        {**asdict(each), "rules": list(map(asdict, each.rules)), "legend": list(each.legend)}
        for each in found.sets
    ]
    return {"sets": sets, "reason": found.reason}
