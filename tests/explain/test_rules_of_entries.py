"""Every rule set that is derived, whether or not it is then shown, against the oracles."""

from dataclasses import asdict

from unit_propagation import decomposition, further_prunings

import oracles
from mzcat.inference.checking.measure import measure
from mzcat.inference.derivation.derive import is_counter_free
from mzcat.inference.selection import recorded, select, selection, written

STALE = "the record is stale; run `python -m mzcat.explain --missing`, or name the entry"


def checked(rules):
    derivation, further = rules.derivation, []
    oracle, formulas = oracles.find(derivation.entry.name), decomposition(derivation)

    def compare(instance, findings):
        found = further_prunings(derivation, formulas, instance, findings.propagation)
        further.extend(f"on ({instance}), {pruning}" for pruning in found)

    result = measure(derivation, lambda values: oracle.verdict(values) == "holds", compare)
    assert not result.faults
    assert not further[:3], "unit propagation prunes more than the rules"
    return result


def test_rules_are_sound_complete_and_as_strong_as_unit_propagation(catalogue, name):
    entry, results = catalogue[name], {}
    chosen = select(entry, lambda rules: results.setdefault(rules.key, checked(rules)))
    assert chosen.sets or chosen.reason
    shown = [rules.derivation.formulation for rules, _ in chosen.sets]
    for formulation in entry.formulations:
        if formulation.explains or is_counter_free(formulation):
            assert formulation.name not in chosen.causes, chosen.causes[formulation.name]
        if is_counter_free(formulation) and formulation not in shown:
            checked(written(entry, formulation))
    for rules, result in chosen.sets:
        assert result.covers_slot and result.calls >= 4
        assert result.examples.keys() == rules.texts.keys(), "a rule is vacuous"
    assert {key: recorded().get(key) for key in results} == {
        key: asdict(result) for key, result in results.items()
    }, STALE


def test_most_entries_have_rules(catalogue):
    assert sum(bool(selection(entry).sets) for entry in catalogue) >= 250
    assert {key.split()[0] for key in recorded()} <= set(catalogue.names), STALE
