"""The trace of an evaluation: the parts that decide a verdict, and the items that they read."""

import pytest

from language.own_entries import with_formulation
from mzcat.formula.budget import Budget
from mzcat.formula.text import flat
from mzcat.semantics.evaluator import prepare
from mzcat.semantics.scope import Scope
from mzcat.semantics.trace import Trace, named_items, needed_items


def traced(entry, values, body, long=False):
    scope = Scope.of(entry, body, prepare(entry.arguments, values), long)
    return Trace(body.result, scope, bool(scope(body.result)))


@pytest.fixture
def trace(tmp_path):
    def of(test, *lines, x=(4, 1, 4), long=False):
        entry = with_formulation(tmp_path, *lines, f"test: '{test}'")
        return traced(entry, (2, list(x)), entry.formulations[0].body, long)

    return of


def told(part):
    loops = "".join(f", {name}={value}" for name, value in part.scope.loops.items())
    return f"{flat(part.node)}: {part.holds}{loops}{', idle' * part.is_idle}"


@pytest.mark.parametrize(
    ("test", "leaves"),
    [
        (r"v > 0 /\ v > 2 /\ v > 3", ["v > 2: False"]),
        (r"v > 0 /\ v > 1", ["v > 0: True", "v > 1: True"]),
        (r"v > 2 \/ v > 1 \/ v > 0", ["v > 1: True"]),
        ("v > 2 -> v > 0", ["v > 2: False, idle"]),
        ("v > 0 -> not (v > 1)", ["v > 0: True", "v > 1: True"]),
        ("v > 2 <-> v > 3", ["v > 2: False, idle", "v > 3: False, idle"]),
        ("if n > 5 then v > 0 else v > 2 endif", ["v > 2: False"]),
        ("forall(i, j in 1..n where i < j)(x[i] != x[j])", ["x[i] != x[j]: False, i=1, j=3"]),
        ("exists(i, j in 1..n)(x[i] < x[j])", ["x[i] < x[j]: True, i=2, j=1"]),
        ("exists(i in 2..n)(x[i] = v)", ["x[i] = v: False, i=2", "x[i] = v: False, i=3"]),
        ("forall(i in 4..n)(x[i] = v)", []),
    ],
)
def test_the_deciding_parts_are_found(trace, test, leaves):
    assert list(map(told, trace(test).leaves())) == leaves


def test_the_narrowest_part_stops_at_a_choice_and_keeps_the_way_there(trace):
    part = trace(r"v > 0 /\ forall(i in 1..n where i > 1)(x[i] < v \/ x[i] = v)").narrowest()
    assert told(part) == r"x[i] < v \/ x[i] = v: False, i=3"
    assert list(map(flat, part.guards)) == ["1..n", "i > 1"]


def test_a_needed_item_is_followed_through_steps_and_a_named_one_is_not(trace):
    step = r"  big: {for: i in 1..n, value: 'x[i] > 3 /\ x[1] > 0'}"
    part = trace(r"big[2] \/ x[3] < v", "determine:", step)
    assert needed_items(part.scope, part.node) == {("x", (2,)), ("x", (3,)), ("v", ())}
    assert set(named_items(part.node, part.scope)) == {("big", (2,)), ("x", (3,))}


def test_a_loop_needs_its_whole_array_and_names_single_items(trace):
    part = trace("sum(i in 2..n)(x[i]) = 0")
    assert needed_items(part.scope, part.node) == {("x", ())}
    assert set(named_items(part.node, part.scope)) == {("x", (2,)), ("x", (3,))}


def test_a_late_pair_in_a_long_call_is_found_without_a_step_for_each_pair(trace):
    test = "forall(i, j in 1..n where i < j)(x[i] != x[j])"
    whole = trace(test, x=[*range(1000), 999], long=True)
    with Budget(100_000, "the trace"):
        assert whole.narrowest().scope.loops == {"i": 1000, "j": 1001}


def test_each_leaf_has_the_truth_that_the_evaluator_gives_it(catalogue, name):
    entry = catalogue[name]
    for values in (entry.holding[0], entry.failing[0]):
        for leaf in traced(entry, values, entry.formulations[0].body).leaves():
            assert leaf.holds == bool(leaf.scope(leaf.node))
