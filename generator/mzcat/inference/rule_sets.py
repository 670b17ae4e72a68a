"""Explanation rules: derived from an entry's formulations, grounded, and checked."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from mzcat.errors import MzcatError, Text
from mzcat.inference.checking.measure import Measurement
from mzcat.inference.derivation.derive import Derivation
from mzcat.inference.ground.grounding import ground_rules
from mzcat.inference.selection import Written, reified_selection, selection, usual_selection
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
    sentence: str  # plain text with formulas in backquotes; a long one goes on as a list
    example: Worked | None
    kind: str = "constraint"  # or "definition", of an auxiliary variable, or "restriction"
    former_names: tuple[str, ...] = ()  # of the rules that are now cases of this one


@dataclass(frozen=True)
class RuleSet:
    """The rules of one formulation. Each set is complete by itself."""

    formulation: str
    rules: tuple[Rule, ...]
    legend: tuple[str, ...]  # plain lines on the names that are not arguments
    domain_consistent: bool  # on the instances that were checked
    consistency: str  # the same as a sentence, with a missed pruning if there is one
    note: str  # why these differ from the published rules; often empty
    fixed: tuple[str, ...] = ()  # the variable arguments that these rules take as data
    unfired: tuple[Rule, ...] = ()  # derived too, but no checked call made them fire


@dataclass(frozen=True)
class Explanations:
    sets: tuple[RuleSet, ...]
    reason: str  # a sentence on why there are no sets; otherwise empty
    usual: RuleSet | None = None  # plainer rules to be read first, where there are such

    def to_json(self) -> dict[str, Any]:
        return dict(_as_json(self))


def _consistency(derivation: Derivation, result: Measurement) -> str:
    if result.thinned == result.calls:
        return "The rules have too many clauses for their pruning to be measured."
    checked = f"the {result.calls - result.thinned} small calls that were checked"
    if not result.missed:
        return f"The rules reach domain consistency on {checked}."
    call, pruning = result.missed
    short = f"The rules fall short of domain consistency: on `{call}` they miss `{pruning}`."
    backwards = (
        " Some definitions are given forwards only; a solver uses their clauses in both directions."
    )
    return short + backwards * derivation.forwards_only


def _rule_set(rules: Written, result: Measurement) -> RuleSet:
    derivation = rules.derivation
    typesetter, speaker = Writer(derivation, LATEX), Speaker(derivation)
    name, spec = derivation.formulation.name, derivation.entry.spec
    data = {each.name for each in derivation.entry.arguments if not each.type.var}
    worded = [
        Rule(
            key,
            rules.texts[key],
            typesetter.rule(rule),
            speaker.rule(rule),
            Worked(*result.examples[key]) if key in result.examples else None,
            rule.kind,
            rule.former,
        )
        for key, rule in rules.as_read.items()
        if key in rules.texts
    ]
    return RuleSet(
        formulation=name,
        rules=tuple(rule for rule in worded if rule.example),
        unfired=tuple(rule for rule in worded if not rule.example),
        legend=rules.legend,
        domain_consistent=result.is_consistent,
        consistency=_consistency(derivation, result),
        note="" if derivation.flag else spec.formulations[Text(name)].published,
        fixed=tuple(str(each) for each in spec.usually_fixed if each in data),
    )


# What other processes are working out. One that fails gives None, and the work is done here.
AHEAD: dict[Entry, Callable[[], Explanations | None]] = {}


@cache
def rule_sets(entry: Entry, *, reified: bool = False) -> Explanations:
    if not reified and entry in AHEAD and (found := AHEAD.pop(entry)()):
        return found
    chosen = reified_selection(entry) if reified else selection(entry)
    return Explanations(tuple(_rule_set(*each) for each in chosen.sets), chosen.reason)


@cache
def with_usual_case(entry: Entry) -> Explanations:
    usual = usual_selection(entry).sets
    return replace(rule_sets(entry), usual=_rule_set(*usual[0]) if usual else None)


def ground(
    entry: Entry, instance: Instance, formulation: str | None = None, *, reified: bool = False
) -> Grounding:
    """The clauses of one rule set, by default the first, on these domains.

    Raises `MzcatError` if there is no such set, `BadDataError` if the fixed data is not allowed,
    and `LimitError` if there would be too many clauses.
    """
    chosen = reified_selection(entry) if reified else selection(entry)
    known = {rules.derivation.formulation.name: rules.derivation for rules, _ in chosen.sets}
    if not known:
        raise MzcatError(f"{entry.name} has no rules. {chosen.reason}")
    if formulation is not None and formulation not in known:
        raise MzcatError(
            f"{entry.name} has no rules from `{formulation}`, only from {', '.join(known)}"
        )
    return ground_rules(known[formulation or next(iter(known))], instance)


def _as_json(value: Any) -> Any:
    """As `asdict` would have it, with lists for tuples, and far quicker."""
    if isinstance(value, tuple):
        return list(map(_as_json, value))
    if isinstance(value, Explanations | RuleSet | Rule | Worked):
        return {key: _as_json(part) for key, part in vars(value).items()}
    return value


def rules_json(entry: Entry) -> dict[str, Any]:
    """For the catalogue as data, which goes without the usual case."""
    return {key: part for key, part in rule_sets(entry).to_json().items() if key != "usual"}
