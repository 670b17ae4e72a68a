"""Checks a rule set on small calls, and keeps what the catalogue shows of that."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from mzcat.errors import BadDataError, LimitError
from mzcat.inference.checking.check import Findings, Judge, check
from mzcat.inference.checking.trials import trials
from mzcat.inference.derivation.derive import Derivation
from mzcat.inference.derivation.logic import atoms
from mzcat.inference.ground.grounding import Grounder
from mzcat.model.clauses import Clause
from mzcat.model.instance import Instance

LEAST_CALLS = 10  # after these, a call is checked only if it makes a further rule fire
LEAST_REIFIED_CALLS = 7  # as far as the trial with empty arrays
MOST_TRIALS, OPTIONAL_TRIALS = 120, 20
SLOT_CLAUSES, TRIAL_CLAUSES = 30_000, 3000
MOST_ASSIGNMENTS = 5000


@dataclass
class Measurement:
    calls: int = 0
    covers_slot: bool = False
    faults: list[str] = field(default_factory=list)
    missed: list[str] = field(default_factory=list)  # a call and a pruning, unless consistent
    examples: dict[str, list[str]] = field(default_factory=dict)  # a call and a clause, by rule
    thinned: int = 0  # of the calls, those with too many clauses to tell how much the rules prune

    @property
    def is_consistent(self) -> bool:
        return not self.missed and self.thinned < self.calls


def _most_telling(clauses: Sequence[Clause], literals: int) -> Clause:
    """One with a conclusion, and about as many premises as the rule has literals."""
    return min(clauses, key=lambda c: (c.conclusion is None, abs(len(c.premises) - literals - 0.6)))


def measure(
    derivation: Derivation,
    judge: Judge,
    inspect: Callable[[Instance, Findings], None] | None = None,
) -> Measurement:
    """A rule is missing from the examples if it was never seen to fire."""
    result, rules, entry = Measurement(), derivation.rules, derivation.entry
    least = LEAST_REIFIED_CALLS if derivation.flag else LEAST_CALLS
    telling = set[str]()  # the rules whose example shows both premises and a conclusion
    for turn, instance in enumerate(trials(entry, MOST_TRIALS)):
        idle = [name for name in rules if name not in result.examples]
        sought = [name for name in idle if turn < OPTIONAL_TRIALS or not rules[name].optional]
        if not sought and result.calls >= least:
            break
        if instance.size > MOST_ASSIGNMENTS:
            continue
        limit = SLOT_CLAUSES if instance is entry.slot else TRIAL_CLAUSES
        try:
            grounder = Grounder(derivation, instance, limit)
            if result.calls >= least:
                if not any(clause.rule in sought for clause in grounder.clauses(sought)):
                    continue
                grounder = Grounder(derivation, instance, limit)
            clauses = grounder.clauses(rules)
        except (BadDataError, LimitError):
            continue
        findings = check(clauses, derivation.call(instance), derivation.judge(judge))
        result.calls += 1
        result.faults += [f"on ({instance}), {fault}" for fault in findings.faults]
        result.thinned += grounder.thinned
        if not grounder.thinned:
            if inspect:
                inspect(instance, findings)
            result.covers_slot |= instance is entry.slot
            if findings.missed and not result.missed:
                result.missed = [str(instance), findings.missed]
        by_rule: dict[str, list[Clause]] = {}
        for clause in clauses:
            by_rule.setdefault(clause.rule, []).append(clause)
        for name in [name for name in rules if name in findings.fired and name not in telling]:
            literals = min(len(list(atoms(rules[name].premise))), 4)
            clause = _most_telling(by_rule[name], literals)
            if clause.conclusion and (clause.premises or not literals):
                telling.add(name)
            if name in telling or name in idle:
                result.examples[name] = [str(instance), str(clause)]
    return result
