"""The ground clauses alone, solved and projected on the arguments, give just the solutions."""

import zlib
from itertools import product

import pytest

import mzcat
import oracles
from mzcat.assurance.runner import Runner
from mzcat.inference.ground.grounding import ASSIGNMENT
from mzcat.model.instance import Domain, show_value

ONE_IN = 32
# Each has at most 300 assignments, and too many clauses or values to be listed in full.
CROWDED = [
    "common_modulo(0..3, 2, [1..4, 1..4, 7], [1..4, 2, 3, 5, 6, 8, 9, 10], 5)",
    "among_var(1, [1..17], [1..17])",
    "soft_all_equal_min_var(0, [1..17, 1..17])",
]
WITH_GAPS = [
    "arith_sliding([{0, 1000000}, {-7, 3}, {1, 5000}], <=, 1000001)",
    "product_ctr([{2, 300}, {-5, 7}, {1, 1000}], >, 2000)",
    "deepest_valley({-40, 2, 1000000}, [900, {-40, 2, 950}, {2, 901}, 901])",
]


def model(call, clauses):
    """The range of an auxiliary variable comes from the clauses without premises, and only them."""
    domains = call.instance.open
    names = {name: f"v{place}" for place, name in enumerate(domains)}
    lines = [f"var {show_value(domains[name])}: {names[name]} :: add_to_output;" for name in names]
    bounds = {}
    for clause in clauses:
        for literal in filter(None, (*clause["premises"], clause["conclusion"])):
            if literal["var"] not in domains:
                own = bounds.setdefault(literal["var"], {})
                if not clause["premises"] and clause["rule"].endswith("-range"):
                    own[literal["op"]] = literal["value"]
    for name, own in bounds.items():
        names[name] = f"v{len(names)}"
        low, high = (0, 1) if name == "b" else (own[">="], own["<="])
        lines.append(f"var {low}..{high}: {names[name]}{' :: add_to_output' * (name == 'b')};")

    def text(literal):
        variable, op, value = names[literal["var"]], literal["op"], literal["value"]
        if op in ("contains", "excludes"):
            return f"{'not ' * (op == 'excludes')}({value} in {variable})"
        return f"{variable} {op} {value}"

    for clause in clauses:
        conclusion = text(clause["conclusion"]) if clause["conclusion"] else "false"
        premises = ", ".join(map(text, clause["premises"]))
        lines.append(f"constraint clause([{conclusion}], [{premises}]);")
    return "\n".join([*lines, "solve satisfy;"]), [names[n] for n in (*domains, "b") if n in names]


def agree(runner, call, *, reified=False):
    clauses = mzcat.ground_rules(call, reified=reified).to_json()["clauses"]
    text, names = model(call, clauses)
    found = [
        tuple(row[n] if isinstance(row[n], int) else frozenset(row[n]) for n in names)
        for row in runner.solve(text)
    ]
    oracle, domains = oracles.find(call.entry.name), call.instance.open.values()
    verdicts = {
        row: oracle.verdict(call.instance.filled(row)) == "holds"
        for row in product(*map(Domain.values, domains))
    }
    expected = [(*row, holds)[: len(names)] for row, holds in verdicts.items() if holds or reified]
    assert set(found) == set(expected)
    assert len(found) == len(expected), "an auxiliary variable is not determined"
    return {clause["rule"] for clause in clauses}


@pytest.fixture
def runner(pytestconfig):
    runner = Runner.find(pytestconfig.getoption("solver"), [])
    if not runner.enumerates:
        pytest.skip("the solver does not list all solutions")
    return runner


def test_on_the_all_solutions_instance(catalogue, names, runner, pytestconfig, thorough):
    for entry in (catalogue[name] for name in names):
        turn = zlib.crc32(entry.name.encode()) % ONE_IN
        every = thorough or pytestconfig.getoption("entry")
        for reified in (False, True):
            if every or turn == 1 + reified:
                rules = agree(
                    runner, mzcat.parse_call(f"{entry.name}({entry.slot})"), reified=reified
                )
                assert ASSIGNMENT not in rules


@pytest.mark.parametrize("text", [*CROWDED, *WITH_GAPS])
def test_a_small_call_is_answered_with_the_rules(runner, text):
    call = mzcat.parse_call(text)
    assert call.instance.size <= 300
    known = {rule.name for rule in mzcat.rules(call.entry.name).sets[0].rules}
    assert agree(runner, call) <= known


def test_a_small_call_with_too_much_data_is_answered_by_its_assignments(runner):
    call = mzcat.parse_call("alldifferent", [{1, 2500}, *range(1, 2100)])
    assert agree(runner, call) == {ASSIGNMENT}
