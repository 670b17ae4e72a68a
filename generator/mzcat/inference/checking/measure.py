"""Checks a rule set on small calls, and keeps what the catalogue shows of that."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from mzcat.errors import BadDataError, LimitError
from mzcat.inference.checking.check import Findings, Judge, check
from mzcat.inference.checking.trials import trials
from mzcat.inference.derivation.derive import Derivation
from mzcat.inference.derivation.logic import atoms
from mzcat.inference.ground.grounding import Grounder, ground_rules
from mzcat.model.clauses import Clause
from mzcat.model.instance import Instance

LEAST_CALLS = 10  # after these, a call is checked only if it makes a further rule fire
MOST_TRIALS = 120
SLOT_CLAUSES, TRIAL_CLAUSES = 30_000, 3000
MOST_ASSIGNMENTS = 5000


@dataclass
class Measurement:
    calls: int = 0
    covers_slot: bool = False
    faults: list[str] = field(default_factory=list)
    missed: list[str] = field(default_factory=list)  # a call and a pruning, unless consistent
    examples: dict[str, list[str]] = field(default_factory=dict)  # a call and a clause, by rule


def _most_telling(clauses: Sequence[Clause], literals: int) -> Clause:
    """One with a conclusion, and about as many premises as the rule has literals."""
    return min(clauses, key=lambda c: (c.conclusion is None, abs(len(c.premises) - literals - 0.6)))


def measure(
    derivation: Derivation,
    judge: Judge,
    inspect: Callable[[Instance, Findings], None] | None = None,
) -> Measurement:
    """A rule is missing from the examples if it was never seen to fire."""
    result, rules = Measurement(), derivation.rules
    telling = set[str]()  # the rules whose example shows both premises and a conclusion
    for instance in trials(derivation.entry, MOST_TRIALS):
        idle = [name for name in rules if name not in result.examples]
        if not idle and result.calls >= LEAST_CALLS:
            break
        if instance.size > MOST_ASSIGNMENTS:
            continue
        limit = SLOT_CLAUSES if instance is derivation.entry.slot else TRIAL_CLAUSES
        try:
            if result.calls >= LEAST_CALLS and not any(
                clause.rule in idle
                for clause in Grounder(derivation, instance, limit).clauses(idle)
            ):
                continue
            clauses = ground_rules(derivation, instance, limit).clauses
        except (BadDataError, LimitError):
            continue
        findings = check(clauses, instance, judge)
        if inspect:
            inspect(instance, findings)
        result.calls += 1
        result.covers_slot |= instance is derivation.entry.slot
        result.faults += [f"on ({instance}), {fault}" for fault in findings.faults]
        if findings.missed and not result.missed:
            result.missed = [str(instance), findings.missed]
        for name in [name for name in rules if name in findings.fired and name not in telling]:
            literals = min(len(list(atoms(rules[name].premise))), 4)
            clause = _most_telling([each for each in clauses if each.rule == name], literals)
            if clause.conclusion and (clause.premises or not literals):
                telling.add(name)
            if name in telling or name in idle:
                result.examples[name] = [str(instance), str(clause)]
    return result
