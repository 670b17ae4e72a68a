"""Graph constraints grow with the arcs that the domains allow, and the forms that only large graphs
choose are right."""

import random

import pytest
from benchmarks.graphs import Case, constraints, grid_cases, ring

import oracles
from mzcat.assurance.batch import run_probes
from mzcat.assurance.probe import Layout, Probe
from mzcat.formula.budget import MAX_STEPS, Budget
from mzcat.semantics.evaluator import evaluator

CONTEXTS = ("root", "reified", "half-reified")


def terms(case):
    return sum(line.count(",") for line in constraints(case.model("reified"), "gecode"))


@pytest.mark.parametrize(
    "name", ["gc_subgraph_rooted", "gc_subgraph_path", "gc_subgraph_dag", "gc_connect_points"]
)
def test_twice_the_grid_takes_about_twice_the_terms(name):
    small, large = (next(c for c in grid_cases(side) if c.name == name) for side in (11, 16))
    assert terms(large) < 2.3 * terms(small)


@pytest.mark.parametrize(
    ("call", "kind"),
    [
        *((f"gc_{name}(succ)", "var set of") for name in ("connected", "dag", "bipartite")),
        ("gc_k_cut(2, succ)", "var set of"),
        *((f"gc_{name}(count, succ)", "var") for name in ("tree", "binary_tree")),
    ],
)
def test_twice_the_nodes_take_about_twice_the_terms(call, kind):
    small, large = (Case(call, "", ring(n, kind), 0) for n in (60, 120))
    assert terms(large) < 2.2 * terms(small)


def successor_lists(n, closed):
    """Two cycles or two paths, and changes at a few places that may join, split or spoil them."""
    draw, half = random.Random(n), n // 2
    base = [*range(2, half + 1), 1 if closed else half, *range(half + 2, n + 1)]
    base.append(half + 1 if closed else n)
    places = [2, half - 1, half + 3, n - 1]
    yield base
    for _ in range(12):
        succ, (i, j) = list(base), draw.sample(places, 2)
        succ[i], succ[j] = draw.choice([(succ[j], succ[i]), (succ[j], succ[j]), (i + 1, succ[j])])
        yield succ


@pytest.mark.parametrize(
    ("entry", "closed"), [("cycle", True), ("tree", False), ("path", False), ("binary_tree", False)]
)
def test_the_forms_for_few_arcs_are_right(catalogue, runner_for, entry, closed):
    oracle, entry = oracles.find(entry), catalogue[entry]
    calls = [[count, succ] for succ in successor_lists(32, closed) for count in (1, 2, 3)]
    cases = [(values, oracle.verdict(values)) for values in calls]
    assert {"holds", "fails"} <= {verdict for _, verdict in cases}
    assert [evaluator(entry).verdict(values) for values in calls] == [v for _, v in cases]
    probes = [Probe(entry, each, cases, layout=Layout(domains="holes")) for each in CONTEXTS]
    assert [str(failure) for failure in run_probes(runner_for(entry), probes)] == []


@pytest.mark.parametrize(
    ("entry", "via", "forests"), [("path", "distinct", 73), ("binary_tree", "loads", 5**3 - 4)]
)
def test_the_root_forms_for_many_arcs_are_right(shipped, entry, via, forests):
    model = f"""include "gc_{entry}.mzn"; var 0..5: count; array[1..4] of var 0..5: succ;
      constraint gc_{entry}_via_{via}(count, succ);"""
    assert len(shipped.solve(model)) == forests


def test_a_dag_past_the_size_of_the_closure(shipped):
    model = """include "gc_dag.mzn"; array[1..3] of var set of 1..3: s;
      constraint gc_dag(s ++ [{i + 1} | i in 4..9] ++ [{1}]);"""
    assert len(shipped.solve(model)) == 25  # as many as there are on three nodes


def test_large_fixed_graphs_have_fixed_answers(shipped):
    model = """include "gc_cycle.mzn"; include "gc_bipartite.mzn"; var 1..1: y;
      array[int] of int: pairs = [i + 1 - 2 * ((i + 1) mod 2) | i in 1..500];
      int: cycles = gc_cycle(pairs);
      bool: even = gc_bipartite([{i mod 500 + 1, (i + 498) mod 500 + 1} | i in 1..500]);
      bool: odd = gc_bipartite([{i mod 501 + 1, (i + 499) mod 501 + 1} | i in 1..501]);
      constraint assert(cycles = 250 /\\ even /\\ not odd, "wrong");"""
    assert shipped.solve(model)


N = 10_000
CHAIN = [list(range(1, N)), list(range(2, N + 1))]
NEIGHBOURS = [frozenset({v - 1, v + 1} - {0, N + 1}) for v in range(1, N + 1)]


@pytest.mark.parametrize(
    ("entry", "values"),
    [
        ("subgraph_path", [*CHAIN, 1, N, [1] * N, [1] * (N - 1)]),
        ("subgraph_rooted", [*CHAIN, [1] * N, [1] * (N - 1)]),
        ("subgraph_dag", [*CHAIN, [1] * N, [1] * (N - 1)]),
        ("bipartite", [NEIGHBOURS]),
        ("proper_forest", [1, NEIGHBOURS]),
        ("balance_path", [0, [*CHAIN[1], N]]),
        ("cycle", [1, [*CHAIN[1], 1]]),
        ("connect_points", [100, 100, 1, 1, [7] * N]),
    ],
)
def test_ten_thousand_nodes_are_checked_within_the_budget(catalogue, entry, values):
    with Budget(MAX_STEPS, "the check"):
        assert evaluator(catalogue[entry], long=True).verdict(values) == "holds"


@pytest.mark.parametrize("name", ["dag", "tree"])
def test_only_chuffed_gets_its_propagator(pytestconfig, name):
    solver = pytestconfig.getoption("solver")
    case = next(each for each in grid_cases(3) if each.name == f"gc_subgraph_{name}")
    called = {line.partition("(")[0] for line in constraints(case.model("root"), solver)}
    assert (f"chuffed_{name}" in called) == (solver == "chuffed")
