"""The faulty rules of the two published catalogues, which the checker must reject."""

from itertools import combinations

import pytest

import oracles
from mzcat.inference.checking.check import check
from mzcat.inference.rule_sets import Clause, GroundLiteral, ground
from mzcat.model.instance import Domain, Instance

POSITIONS = VALUES = (1, 2, 3)
FREE = Domain(VALUES)
X = [FREE] * 3
CALLS = {
    "alldifferent": [X],
    "all_equal": [X],
    "element": [FREE, X, FREE],
    "nvalue": [FREE, X],
    "atleast_nvalue": [FREE, X],
    "atmost_nvalue": [FREE, X],
    "global_cardinality": [X, [1], [FREE]],
    "among": [FREE, X, frozenset({1, 2})],
    "cumulative": [X, [2, 2, 1], [1, 1, 1], 2],
    "range": [X, frozenset({1, 2}), frozenset({1, 2})],
}


def item(array, index, op, value):
    return GroundLiteral(f"{array}[{index}]", op, value)


def x(index, op, value):
    return item("x", index, op, value)


def others(index):
    return [j for j in POSITIONS if j != index]


def for_each(rule):
    """The clauses of a rule in a position i and a value t."""
    pairs = (rule(i, t) for i in POSITIONS for t in VALUES)
    return [Clause("published", tuple(premises), conclusion) for premises, conclusion in pairs]


def findings(catalogue, entry, clauses):
    instance, oracle = Instance(catalogue[entry].arguments, CALLS[entry]), oracles.find(entry)
    ours = ground(catalogue[entry], instance).clauses
    return check(clauses(ours), instance, lambda values: oracle.verdict(values) == "holds")


def counted(op, every):
    """Some variables have taken t, against a premise on the count that holds "for all p"."""
    return lambda i, t: ([*(GroundLiteral(every, op, p) for p in VALUES)], x(i, "!=", t))


UNSOUND = {
    "all_equal": lambda i, t: ([x(j, "<", t) for j in others(i)], x(i, ">=", t)),
    "among": lambda i, t: ([x(j, "=", 1) for j in POSITIONS], x(i, "!=", 1)),
    # "For all p, nval >= p" says only that nval is 3, where the rule wants a small nval.
    "atmost_nvalue": lambda i, t: (
        [x(others(i)[0], "=", t % 3 + 1), *(GroundLiteral("nval", ">=", p) for p in VALUES)],
        x(i, "!=", t),
    ),
    # The equivalence in the decomposition also makes nval reach the number of values.
    "atleast_nvalue": lambda i, t: (
        [x(i, "=", 1), x(others(i)[0], "=", 2)],
        GroundLiteral("nval", ">=", 2),
    ),
    "range": lambda i, t: ([x(i, "!=", u) for u in (1, 2) if u != t], x(i, "=", t)),
}
VACUOUS = {
    "all_equal": lambda i, t: ([x(i, "=", t)], x(i, "=", t)),
    "nvalue": counted("=", "nval"),
    "global_cardinality": counted("<", "noccurrence[1]"),
    "element": lambda i, t: (
        [*(GroundLiteral("index", "=", j) for j in POSITIONS), item("entries", i, "=", t)],
        GroundLiteral("value", "=", t),
    ),
}
INCOMPLETE = {
    "alldifferent": lambda i, t: ([x(j, "=", t) for j in others(i)], x(i, "!=", t)),
    # Off by one: a task is taken to cover the times after its start, so none covers the last start.
    "cumulative": lambda i, t: (
        [
            item("origin", i, ">=", t - CALLS["cumulative"][1][i - 1]),
            *(item("origin", j, "<", t) for j in others(i)),
            *(item("origin", j, ">=", t - CALLS["cumulative"][1][j - 1]) for j in others(i)),
        ],
        item("origin", i, ">=", t),
    ),
}


@pytest.mark.parametrize("entry", CALLS)
def test_our_rules_pass_on_the_same_calls(catalogue, entry):
    found = findings(catalogue, entry, lambda ours: ours)
    assert not found.faults and found.fired


@pytest.mark.parametrize("entry", UNSOUND)
def test_an_unsound_rule_is_rejected(catalogue, entry):
    found = findings(catalogue, entry, lambda ours: [*ours, *for_each(UNSOUND[entry])])
    assert [fault.split(":")[0] for fault in found.faults] == ["unsound"]


@pytest.mark.parametrize("entry", VACUOUS)
def test_a_vacuous_rule_is_rejected(catalogue, entry):
    found = findings(catalogue, entry, lambda ours: [*ours, *for_each(VACUOUS[entry])])
    assert not found.faults and "published" not in found.fired


@pytest.mark.parametrize("entry", INCOMPLETE)
def test_incomplete_rules_are_rejected(catalogue, entry):
    found = findings(catalogue, entry, lambda _: for_each(INCOMPLETE[entry]))
    assert [fault.split(":")[0] for fault in found.faults] == ["incomplete"]


def test_a_missed_pruning_is_reported(catalogue):
    pairs = findings(catalogue, "alldifferent", lambda ours: ours)
    hall = [
        Clause("hall", tuple(x(j, "!=", t) for j in pair), x(i, "=", t))
        for pair in combinations(POSITIONS, 2)
        for i in set(POSITIONS) - set(pair)
        for t in VALUES
    ]
    assert "⊢" in pairs.missed
    assert not findings(catalogue, "alldifferent", lambda ours: [*ours, *hall]).missed
