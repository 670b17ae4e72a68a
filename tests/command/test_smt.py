"""The formula that Z3 gets means what the evaluator says. Here nothing checks Z3's answers."""

from functools import partial
from itertools import product
from random import Random

import pytest

from mzcat.backends.smt.primitives import LINES, apply
from mzcat.backends.smt.solver import Solver
from mzcat.backends.smt.terms import HUGE, Term, every
from mzcat.formula.budget import Budget, attempt
from mzcat.formula.builtins import FUNCTIONS, OPERATORS, kinds
from mzcat.formula.runtime import vector
from mzcat.model.instance import Instance, interval, items_of
from mzcat.search.space import Space

PRIMITIVES = OPERATORS | FUNCTIONS


@pytest.fixture
def sampled(catalogue, names, thorough):
    return [catalogue[name] for name in (names if thorough else names[:1])]


def _unchecked(space):
    """Makes the space take Z3's word, and returns the evaluator's."""
    holds, space.holds = space.holds, lambda _: True
    return holds


def _at(point):
    return [(cell, gap) for cell, v in enumerate(point) for gap in interval(v, v).gaps()]


def _check_slot(entry):
    space = Space(entry, entry.slot)
    _unchecked(space)
    solver = space.solver([(values.pieces[0][0], values.pieces[-1][1]) for values in space.box])
    found = list(solver.use_up([(k, gap) for k, d in enumerate(space.box) for gap in d.gaps()]))
    assert len(found) == len(entry.solutions), entry.name
    assert all(space.values(point) in entry.solutions for point in found), entry.name


def _check_near_examples(entry, reach):
    random, answered = Random(0), 0
    for values in (entry.holding[0], entry.failing[0]):
        universe = {1}.union(*(each for each in items_of(values) if isinstance(each, frozenset)))
        space = Space(entry, Instance(entry.arguments, values), sorted(universe))
        holds, given = _unchecked(space), [each.members[0] for each in space.box]
        ends = max(min([*given, 0]) - reach, -HUGE), min(max([*given, 0]) + reach, HUGE)
        solver = space.solver([ends if cell.member is None else (0, 1) for cell in space.cells])
        for changes in (0, 1, 1, 1, 1, 1, 2, 2, 3, 9):
            point = list(given)
            for cell in random.sample(range(len(point)), min(changes, len(point))):
                near = [point[cell] + step for step in (-2, -1, 1, 2)] + [0, *given]
                point[cell] = random.choice(near if space.cells[cell].member is None else (0, 1))
            with attempt(300_000):
                accepted = isinstance(solver.solve(_at(point)), tuple)
                expected, answered = holds(tuple(point)), answered + 1
                # Where a formula cannot be had for all integers, a weaker one stands in.
                weaker = reach == HUGE and solver.is_hard
                assert accepted == expected or (weaker and accepted), (entry.name, point)
    assert answered or reach == HUGE


def test_z3_finds_the_solutions_of_the_slot(sampled):
    for entry in sampled:
        _check_slot(entry)


@pytest.mark.parametrize("reach", [HUGE, 2], ids=["unbounded", "window"])
def test_z3_agrees_with_the_evaluator_near_the_examples(sampled, reach):
    for entry in sampled:
        _check_near_examples(entry, reach)


def test_each_primitive_on_integers_has_its_line():
    def needs_one(record):
        on_terms = any(not kind.fixed and kind.base != "set" for kind in kinds(record.overloads[0]))
        on_sets = kinds(record.overloads[0])[0].base == "set"
        return on_terms and not (on_sets or record.structural or record.reads_domains)

    assert {name for name, record in PRIMITIVES.items() if needs_one(record)} == set(LINES)


@pytest.mark.parametrize("reach", [4, HUGE])
@pytest.mark.parametrize("op", ["*", "div", "mod", "min", "max"])
def test_arithmetic_is_the_evaluators_for_each_sign(op, reach):
    left, right, result = (Term(-each, each, "int") for each in (reach, reach, 99))
    formula = apply("=", result, apply(op, left, apply("nonzero", right)))
    solver = Solver(formula, [left, right, result], lambda _: True)
    for a, b in product((-4, -3, 0, 3), (-3, -2, 0, 2)):
        with Budget(10**7, "a question"):
            assert solver.solve(_at([a, b])) == (a, b, PRIMITIVES[op].python(a, b or 1))


@pytest.mark.parametrize(
    "op", ["shortest_walks", "longest_walks", "greatest_ancestors", "greatest_connected"]
)
def test_walks_are_the_evaluators_on_each_subgraph(op):
    tails, heads = vector([1, 2, 2, 3, 3, 4, 4]), vector([2, 1, 3, 3, 4, 1, 2])

    def operands(flags):
        last = vector([flags[1], False, flags[5], False]) if op == "shortest_walks" else 4
        return tails, heads, vector(flags), last

    flags, results = [Term(0, 1, "bool") for _ in tails], [Term(-9, 9, "int") for _ in range(4)]
    formula = every(map(partial(apply, "="), results, apply(op, *operands(flags)).values()))
    assert sorted(Solver(formula, flags + results, lambda _: True).use_up([])) == [
        (*each, *PRIMITIVES[op].python(*operands(each)).values())
        for each in product((0, 1), repeat=len(tails))
    ]
