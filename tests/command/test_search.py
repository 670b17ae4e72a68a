"""`solutions`, `explain` and `check` on every entry, against its oracle and its slot."""

from random import Random

import mzcat
import oracles
from mzcat.formula.runtime import RELATIONS
from mzcat.model.instance import Domain, Instance, map_items, named_items
from mzcat.publish.entry_text import entry_text

STEPS = 1_000_000  # few enough to be quick; a reason that needs more says so


def _by_name(entry, values):
    pairs = zip(entry.arguments, values, strict=True)
    return {
        n: v for each, value in pairs if each.type.var for n, v in named_items(each.name, value)
    }


def _meets(value, fact):
    if fact.op in RELATIONS:
        return RELATIONS[fact.op](value, fact.value)
    if fact.op == "outside":
        return value not in fact.value
    return (fact.value in value) == (fact.op == "contains")


def _unsupported(entry):
    solutions = [_by_name(entry, values) for values in entry.solutions]
    for variable, domain in entry.slot.open.items():
        for value in domain.members:
            for op in ("contains", "excludes") if domain.of_sets else ("!=",):
                fact = mzcat.Fact(variable, op, value)
                if all(_meets(each[variable], fact) for each in solutions):
                    yield fact


def _counterexamples(found, inference, random):
    """Calls that meet the reason and break the conclusion, near the given domains and not."""
    entry, reason, conclusion = found.call.entry, inference.reason, inference.conclusion
    given = _by_name(entry, found.call.instance.values)
    options = {}
    for variable, item in given.items():
        near = list(item.values()) if isinstance(item, Domain) else [item]
        if isinstance(near[0], frozenset):
            far = [each ^ {member} for each in near for member in found.sets_within]
        else:
            far = [each + shift for each in near for shift in range(-4, 5)]
            far = [each for each in far if each in (reason.checked_within or far)]
        options[variable] = [
            value
            for value in near * 3 + far
            if all(_meets(value, fact) for fact in reason.facts if fact.var == variable)
            and not (conclusion and conclusion.var == variable and _meets(value, conclusion))
        ]
    for _ in range(40):
        chosen = iter([random.choice(each) for each in options.values()])
        yield [
            map_items(value, lambda _, rest=chosen: next(rest)) if argument.type.var else value
            for argument, value in zip(entry.arguments, found.call.instance.values, strict=True)
        ]


def _check_reasons(found):
    entry = found.call.entry
    oracle, random = oracles.find(entry.name), Random(1)
    for inference in found.inferences:
        reason, conclusion = inference.reason, inference.conclusion
        for values in _counterexamples(found, inference, random):
            assert oracle.verdict(values) != "holds", (inference, values)
        needed = set()
        for witness in reason.witnesses:
            taken = _by_name(entry, witness)
            assert oracle.verdict(witness) == "holds"
            assert not (conclusion and _meets(taken[conclusion.var], conclusion))
            (broken,) = (fact for fact in reason.facts if not _meets(taken[fact.var], fact))
            needed.add(broken)
        assert needed == set(reason.facts) or not reason.minimal


def test_the_slot_is_solved_and_explained(catalogue, name):
    entry = catalogue[name]
    call = mzcat.Call(entry, entry.slot)
    assert [[*each.values()] for each in mzcat.solutions(call)] == list(entry.solutions)
    found = mzcat.explain_call(call, reason_steps=STEPS)
    assert {each.conclusion for each in found.inferences} == set(_unsupported(entry))
    _check_reasons(found)


def test_a_failing_example_is_explained(catalogue, name):
    entry = catalogue[name]
    call = mzcat.Call(entry, Instance(entry.arguments, entry.failing[0]))
    assert mzcat.check(call).cause
    found = mzcat.explain_call(call, reason_steps=STEPS)
    assert not found.satisfiable
    _check_reasons(found)


def test_the_entry_can_be_shown(catalogue, name):
    entry = catalogue[name]
    assert all(each.name in entry_text(entry) for each in entry.formulations)
