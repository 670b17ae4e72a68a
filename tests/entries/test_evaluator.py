"""Each entry against its oracle, without a solver."""

import oracles
from checks.agreement import disagreements
from checks.claims import broken_claims
from checks.optionals import stand_in_faults
from mzcat.semantics.evaluator import compile_in, prepare


def test_every_formulation_agrees_with_the_oracle(catalogue, name, thorough):
    found = disagreements(catalogue[name], 4000 if thorough else 2000)
    assert not found, "\n".join(found[:3])


def test_stand_ins_for_absent_items_keep_the_verdict(catalogue, marked_name, thorough):
    entry = catalogue[marked_name]
    assert not list(stand_in_faults(entry, 3000 if thorough else 300))[:3]


def test_declared_symmetries_and_properties_hold(catalogue, name, thorough):
    found = list(broken_claims(catalogue[name], 1000 if thorough else 300))
    assert not found, "\n".join(found)


def test_examples_and_slot_are_right(catalogue, name):
    entry, oracle = catalogue[name], oracles.find(name)
    assert {oracle.verdict(values) for values in entry.holding} == {"holds"}
    assert {oracle.verdict(values) for values in entry.failing} <= {"fails", "restricted"}
    # Every assignment goes through the solver. Two tours differ in no fewer than 12 set members.
    most = 4096 if any(domain.of_sets for domain in entry.slot.open.values()) else 128
    assert entry.slot.size <= most
    solutions = [values for values in entry.slot.assignments() if oracle.verdict(values) == "holds"]
    assert list(entry.solutions) == solutions
    # Where the fixed data determines every variable, no slot has a second solution.
    variables = {each.name for each in entry.arguments if each.type.var}
    determined = [set(each.arguments) for each in entry.properties if each.kind == "determined"]
    least = 1 if variables in determined else 2
    assert least <= len(solutions) <= min(12, entry.slot.size - 1)


def test_the_first_example_is_typical(catalogue, name):
    entry = catalogue[name]
    args = prepare(entry.arguments, entry.holding[0])
    assert entry.typical
    assert all(compile_in(entry, each, "typical")(*args) for each in entry.typical)


def test_the_descriptive_slots_are_filled(catalogue, name):
    spec = catalogue[name].spec
    assert all([spec.origin, spec.categories, spec.keywords, spec.see_also, spec.size])
    assert spec.usage.endswith(".") and spec.usage != spec.purpose
    assert all(argument.doc for argument in spec.arguments.values())
    assert all(formulation.doc for formulation in spec.formulations.values())
