"""Every rule set that is derived, whether or not it is then shown, against the oracles.

The sets with auxiliary variables, and the usual and reified ones, are slow to check. So a sample of
them is, unless `--thorough` or `--entry` is given. The rest are taken from the record. Without
those options, an entry is also skipped if it has passed before on the same input: see `passes`.
"""

import zlib
from dataclasses import asdict, replace

import passes
import pytest
from unit_propagation import decomposition, further_prunings

import oracles
from mzcat.inference.checking.check import check
from mzcat.inference.checking.measure import Measurement, measure
from mzcat.inference.derivation.bounds import Bounds
from mzcat.inference.derivation.derive import is_counter_free
from mzcat.inference.derivation.evidence import Evidence
from mzcat.inference.derivation.logic import Atom, Junction, Quantified, Total
from mzcat.inference.derivation.terms import variables
from mzcat.inference.ground.grounding import MAX_CLAUSES, Grounder
from mzcat.inference.selection import (
    recorded,
    reified_selection,
    select,
    select_reified,
    select_usual,
    selection,
    written,
)

STALE = "the record is stale; run `python -m mzcat.record_rules --missing`, or name the entry"
ONE_IN = 24


def in_the_sample(name):
    return zlib.crc32(name.encode()) % ONE_IN == 0


@pytest.fixture
def in_full(pytestconfig, thorough):
    return thorough or pytestconfig.getoption("entry")


@pytest.fixture
def sampled(in_full, name):
    return in_full or in_the_sample(name)


@pytest.fixture
def unless_passed(in_full, catalogue, name):
    if not in_full and passes.earlier(catalogue[name]):
        pytest.skip("it has passed on the same input")


def checked(rules):
    derivation, further = rules.derivation, []
    oracle, formulas = oracles.find(derivation.entry.name), decomposition(derivation)

    def compare(instance, findings):
        found = further_prunings(derivation, formulas, instance, findings.propagation)
        further.extend(f"on ({instance}), {pruning}" for pruning in found)

    inspect = None if derivation.forwards_only else compare
    result = measure(derivation, lambda values: oracle.verdict(values) == "holds", inspect)
    assert not result.faults
    assert not further[:3], "unit propagation prunes more than the rules"
    return result


def checked_and_recorded(rules):
    result = checked(rules)
    assert recorded().get(rules.key) == asdict(result), STALE
    return result


def from_the_record(rules):
    assert rules.key in recorded(), STALE
    return Measurement(**recorded()[rules.key])


@pytest.mark.usefixtures("unless_passed")
def test_rules_are_sound_complete_and_as_strong_as_unit_propagation(catalogue, name, sampled):
    if_sampled = checked_and_recorded if sampled else from_the_record

    def measured(rules):
        return (if_sampled if rules.derivation.in_parts else checked_and_recorded)(rules)

    entry = catalogue[name]
    chosen = select(entry, measured)
    assert chosen.sets, chosen.reason
    shown = [rules.derivation.formulation for rules, _ in chosen.sets]
    for formulation in entry.formulations:
        if formulation.explains or is_counter_free(formulation):
            assert formulation.name not in chosen.causes, chosen.causes[formulation.name]
        if is_counter_free(formulation) and formulation not in shown:
            checked(written(entry, formulation))
    for rules, result in chosen.sets:
        assert result.calls >= 4
        if not rules.derivation.in_parts:
            assert result.covers_slot
            assert result.examples.keys() == rules.texts.keys(), "a rule is vacuous"
    usual = select_usual(entry, chosen, if_sampled)
    assert usual.sets or not entry.spec.usually_fixed
    if sampled:
        reified = select_reified(entry, chosen, if_sampled)
        assert reified.sets, reified.reason


def unfolded(formula, evidence):
    match formula:
        case Atom(_, condition) if len(variables(condition) or ()) > 1:
            return evidence.afresh().of(condition)
        case Junction(every, parts):
            return Junction(every, tuple(unfolded(part, evidence) for part in parts))
        case Quantified() | Total():
            return replace(formula, body=unfolded(formula.body, evidence))
    return formula


@pytest.mark.usefixtures("unless_passed")
def test_rules_as_they_are_read_are_sound_and_complete(catalogue, name, sampled):
    """A condition on several variables is only shown, so here it is turned back into literals."""
    entry = catalogue[name]
    if not (sampled or name in ("cumulative", "disjunctive", "among_var", "increasing")):
        pytest.skip("not in the sample")
    for rules, _ in (*selection(entry).sets, *reified_selection(entry).sets):
        derivation = rules.derivation
        evidence = Evidence(derivation.inliner, Bounds(derivation.inliner, []))
        as_read = {
            key: replace(rule, premise=unfolded(rule.premise, evidence))
            for key, rule in rules.as_read.items()
        }
        grounder = Grounder(replace(derivation, rules=as_read), entry.slot, MAX_CLAUSES)
        judge = derivation.judge(lambda values: oracles.find(name).verdict(values) == "holds")
        assert not check(grounder.clauses(as_read), derivation.call(entry.slot), judge).faults


def test_every_entry_has_checked_rules_for_its_reified_form(catalogue):
    passed = {
        key.split()[0]
        for key, result in recorded().items()
        if not result["faults"] and any(name.endswith("b-true") for name in result["examples"])
    }
    assert passed == set(catalogue.names), STALE
    assert {key.split()[0] for key in recorded()} == passed, STALE


def counts(entry):
    sets = selection(entry).sets
    return {
        "rules": sum(len(rules.texts) for rules, _ in sets),
        "fired": sum(len(result.examples) for _, result in sets),
    }


def test_few_rules_are_kept_that_never_fired(catalogue, thorough):
    found = [(not thorough and passes.earlier(entry)) or counts(entry) for entry in catalogue]
    assert sum(each["fired"] for each in found) > 0.97 * sum(each["rules"] for each in found)
