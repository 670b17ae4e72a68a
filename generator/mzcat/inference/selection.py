"""Gives an entry only those rule sets that pass their check."""

import hashlib
import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from mzcat.errors import PartialError
from mzcat.inference.checking.measure import Measurement, measure
from mzcat.inference.derivation.derive import Derivation, candidates, derive, is_optional
from mzcat.inference.derivation.terms import OutsideError
from mzcat.inference.wording.notation import TEXT, Writer
from mzcat.model.entry import Entry, Formulation
from mzcat.model.instance import show_values
from mzcat.paths import MEASUREMENTS
from mzcat.semantics.evaluator import evaluator

RECORD = MEASUREMENTS / "rules.json"
MAX_CHARACTERS = 400  # in a rule that nobody asked for


@dataclass(frozen=True, eq=False)
class Written:
    derivation: Derivation
    texts: Mapping[str, str]  # by rule
    legend: tuple[str, ...]

    @property
    def key(self) -> str:
        """Changes with the rules, and with the calls that they are tried on."""
        entry = self.derivation.entry
        calls = map(show_values, (entry.slot.values, *entry.holding, *entry.failing))
        source = json.dumps([self.texts, self.legend, *calls])
        digest = hashlib.sha256(source.encode()).hexdigest()[:12]
        return f"{entry.name} {self.derivation.formulation.name} {digest}"


@dataclass(frozen=True)
class Selection:
    sets: tuple[tuple[Written, Measurement], ...]
    causes: Mapping[str, str]  # why a formulation that was tried gives no rules

    @property
    def reason(self) -> str:
        by_cause: dict[str, list[str]] = {}
        for name, cause in {} if self.sets else self.causes.items():
            by_cause.setdefault(cause, []).append(f"`{name}`")
        return " ".join(
            f"No rules come from the formulation {' or '.join(names)}, because {cause}."
            for cause, names in by_cause.items()
        )


def written(entry: Entry, formulation: Formulation) -> Written:
    derivation = derive(entry, formulation)
    writer = Writer(derivation, TEXT)
    texts = {name: writer.rule(rule) for name, rule in derivation.rules.items()}
    if is_optional(formulation) and max(map(len, texts.values())) > MAX_CHARACTERS:
        raise OutsideError(f"it would give a rule of more than {MAX_CHARACTERS} characters")
    return Written(derivation, texts, tuple(writer.legend()))


def _objection(rules: Written, result: Measurement) -> str:
    if result.faults:
        return f"they fail their check: {result.faults[0]}"
    if not result.calls or (is_optional(rules.derivation.formulation) and not result.covers_slot):
        return "they ground to too many clauses to be checked"
    if any(name not in result.examples for name in rules.texts):
        return "some of them were never seen to fire"
    return ""


def select(entry: Entry, measured: Callable[[Written], Measurement]) -> Selection:
    sets: list[tuple[Written, Measurement]] = []
    causes = {}
    for formulations in candidates(entry):
        for formulation in formulations:
            try:
                rules = written(entry, formulation)
            except OutsideError as fault:
                causes[formulation.name] = str(fault)
                continue
            result = measured(rules)
            if not (objection := _objection(rules, result)):
                if all(set(rules.texts.values()) != set(old.texts.values()) for old, _ in sets):
                    sets.append((rules, result))
                break
            causes[formulation.name] = objection
    return Selection(tuple(sets), causes)


def measured_now(rules: Written) -> Measurement:
    try:
        return measure(rules.derivation, evaluator(rules.derivation.entry).holds)
    except PartialError as fault:
        return Measurement(faults=[str(fault)])


@cache
def recorded() -> dict[str, Any]:
    return dict(json.loads(RECORD.read_text(encoding="utf-8")))


def _recorded_or_measured(rules: Written) -> Measurement:
    found = recorded().get(rules.key)
    return measured_now(rules) if found is None else Measurement(**found)


@cache
def selection(entry: Entry) -> Selection:
    return select(entry, _recorded_or_measured)
