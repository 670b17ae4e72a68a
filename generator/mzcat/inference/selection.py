"""Gives an entry only those rule sets that pass their check."""

import hashlib
import json
from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from mzcat.errors import PartialError
from mzcat.inference.checking.measure import Measurement, measure
from mzcat.inference.derivation.derive import Derivation, candidates, derive
from mzcat.inference.derivation.pivots import Inference
from mzcat.inference.derivation.terms import OutsideError
from mzcat.inference.wording.folding import bound_names, folded
from mzcat.inference.wording.notation import TEXT, Writer
from mzcat.model.entry import Entry, Formulation
from mzcat.model.instance import Domain, Instance, map_items, show_values
from mzcat.paths import MEASUREMENTS
from mzcat.semantics.evaluator import evaluator

RECORD = MEASUREMENTS / "rules.json"
MAX_CHARACTERS = 400  # in a rule that nobody asked for
PLAIN_NAMES = 5  # a rule that binds more names than these is hard to read
LEAST_CALLS = 3


@dataclass(frozen=True, eq=False)
class Written:
    derivation: Derivation
    as_read: Mapping[str, Inference]  # by rule
    texts: Mapping[str, str]
    legend: tuple[str, ...]

    @property
    def key(self) -> str:
        """Changes with the rules, and with the calls that they are tried on."""
        entry = self.derivation.entry
        calls = map(show_values, (entry.slot.values, *entry.holding, *entry.failing))
        source = json.dumps([self.texts, self.legend, *calls])
        digest = hashlib.sha256(source.encode()).hexdigest()[:12]
        return f"{entry.name} {self.derivation.formulation.name} {digest}"

    def trimmed(self, fired: Container[str]) -> "Written":
        """Without the rules that were never seen to fire, unless completeness may need them."""
        rules = {n: r for n, r in self.derivation.rules.items() if n in fired or not r.optional}
        if len(rules) == len(self.texts):
            return self
        texts = {name: self.texts[name] for name in rules}
        return replace(self, derivation=replace(self.derivation, rules=rules), texts=texts)


Checked = tuple[Written, Measurement]
Measure = Callable[[Written], Measurement]


@dataclass(frozen=True)
class Selection:
    sets: tuple[Checked, ...]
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


@cache
def written(
    entry: Entry, formulation: Formulation, *, in_parts: bool = False, reified: bool = False
) -> Written:
    derivation = derive(entry, formulation, in_parts=in_parts, reified=reified)
    writer = Writer(derivation, TEXT)
    as_read = {name: folded(rule) for name, rule in derivation.rules.items()}
    texts = {name: writer.rule(rule) for name, rule in as_read.items()}
    if derivation.is_capped and max(map(len, texts.values())) > MAX_CHARACTERS:
        raise OutsideError(f"it would give a rule of more than {MAX_CHARACTERS} characters")
    return Written(derivation, as_read, texts, tuple(writer.legend()))


def _objection(rules: Written, result: Measurement) -> str:
    derivation = rules.derivation
    if result.faults:
        return f"they fail their check: {result.faults[0]}"
    if result.calls < LEAST_CALLS or (derivation.is_capped and not result.covers_slot):
        return "they ground to too many clauses to be checked"
    for name, rule in derivation.rules.items():
        if name not in result.examples and not (rule.optional or derivation.in_parts):
            return f"`{name}` was never seen to fire"
    return ""


def _first(
    entry: Entry,
    attempts: Iterable[tuple[Formulation, bool]],
    measured: Measure,
    *,
    reified: bool = False,
) -> Selection:
    """The first rules that pass. An attempt is a formulation, and whether to take it in parts."""
    causes = {}
    for formulation, in_parts in attempts:
        try:
            rules = written(entry, formulation, in_parts=in_parts, reified=reified)
        except OutsideError as fault:
            causes[formulation.name] = str(fault)
            continue
        result = measured(rules)
        if not (objection := _objection(rules, result)):
            return Selection(((rules.trimmed(result.examples), result),), {})
        causes[formulation.name] = objection
    return Selection((), causes)


def select(entry: Entry, measured: Measure) -> Selection:
    """Rules on the arguments alone come first. Auxiliary variables serve where there are none."""
    sets: list[Checked] = []
    causes: dict[str, str] = {}
    for in_parts in (False, True):
        for formulations in candidates(entry):
            asked = formulations[:1] and formulations[0].explains and formulations[0].name in causes
            if in_parts and sets and not asked:
                continue
            found = _first(entry, [(each, in_parts) for each in formulations], measured)
            causes.update(found.causes)
            for rules, result in found.sets:
                causes.pop(rules.derivation.formulation.name, None)
                if all(set(rules.texts.values()) != set(old.texts.values()) for old, _ in sets):
                    sets.append((rules, result))
    return Selection(tuple(sets), causes)


def _is_hard(rules: Written) -> bool:
    needed = (rule for rule in rules.as_read.values() if not rule.optional)
    return any(bound_names(rule) > PLAIN_NAMES for rule in needed)


@cache
def _as_usual(entry: Entry) -> Entry:
    """The entry with the arguments fixed that usually are."""
    fixed = entry.spec.usually_fixed
    arguments = tuple(
        replace(each, type=replace(each.type, var=False)) if each.name in fixed else each
        for each in entry.arguments
    )

    def last(item: Any) -> Any:
        return item.values()[-1] if isinstance(item, Domain) else item

    pairs = zip(arguments, entry.slot.values, strict=True)
    values = [value if each.type.var else map_items(value, last) for each, value in pairs]
    return replace(entry, arguments=arguments, slot=Instance(arguments, values))


def select_usual(entry: Entry, chosen: Selection, measured: Measure) -> Selection:
    """Plainer rules to be read first: with the usual arguments fixed, or else in short parts."""
    if not chosen.sets:
        return chosen
    rules = chosen.sets[0][0]
    formulation, found = rules.derivation.formulation, Selection((), {})
    if entry.spec.usually_fixed:
        entry = _as_usual(entry)
        found = _first(entry, [(formulation, False), (formulation, True)], measured)
        rules = found.sets[0][0] if found.sets else rules
    if not (rules.derivation.in_parts or rules.derivation.run) and _is_hard(rules):
        shorter = _first(entry, [(formulation, True)], measured)
        if shorter.sets and not _is_hard(shorter.sets[0][0]):
            return shorter
    return found


def select_reified(entry: Entry, chosen: Selection, measured: Measure) -> Selection:
    attempts = [
        (rules.derivation.formulation, in_parts)
        for rules, _ in chosen.sets
        for in_parts in (False, True)[rules.derivation.in_parts or _is_hard(rules) :]
    ]
    return _first(entry, attempts, measured, reified=True) if attempts else chosen


def select_all(entry: Entry, measured: Measure) -> tuple[Selection, Selection, Selection]:
    chosen = select(entry, measured)
    return chosen, select_usual(entry, chosen, measured), select_reified(entry, chosen, measured)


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


@cache
def usual_selection(entry: Entry) -> Selection:
    return select_usual(entry, selection(entry), _recorded_or_measured)


@cache
def reified_selection(entry: Entry) -> Selection:
    return select_reified(entry, selection(entry), _recorded_or_measured)
