"""Calls on which a solver's own version of the standard global loses solutions."""

from dataclasses import replace

import pytest


def count(runner, name, variables, arguments):
    model = f'include "gc_{name}.mzn"; {variables} constraint gc_{name}({arguments});'
    return len(runner.solve(model))


@pytest.mark.parametrize(
    ("name", "arguments"),
    [("int_value_precede", "2, 5, [x, y]"), ("int_value_precede_chain", "[2, 5], [x, y]")],
)
def test_the_only_place_for_the_first_value_need_not_take_it(shipped, name, arguments):
    variables = "var {2, 3}: x; var {5, 7}: y;"
    assert count(shipped, name, variables, arguments) == 3  # all but [3, 5]


@pytest.mark.parametrize("values", ["2..3", "0..1"])
def test_roots_allows_values_that_the_set_cannot_hold(shipped, values):
    variables = f"var set of 1..2: s; var set of 1..2: t; array[1..2] of var {values}: x;"
    assert count(shipped, "roots", variables, "s, t, x") == 4 * 4  # `t` and `x` determine `s`


@pytest.mark.parametrize("use", ["{call}", "b -> {call}", "b <-> {call}"])
@pytest.mark.parametrize("heights", ["[3, 1, 2]", "[0, 1, 2]", "[3, h, 2]"])
def test_cumulative_lets_the_two_lowest_tasks_overlap(shipped, use, heights):
    constraint = use.format(call=f"gc_cumulative([0, x, y], [1, 1, 1], {heights}, 3)")
    model = f"""include "gc_cumulative.mzn"; var 1..2: x; var 1..2: y; var 1..2: h; var bool: b;
      constraint {constraint};"""
    assert {"x": 1, "y": 1, "h": 1, "b": True} in shipped.solve(model)


def test_among_keeps_the_negative_members_of_a_set_with_gaps(shipped):
    variables = "var {-2, 2}: total; var -1..1: x;"
    assert count(shipped, "among", variables, "total, [x, 2], {-1, 0, 2}") == 2


def test_sum_set_allows_elements_without_a_weight(shipped, tmp_path):
    # Stands in for a separate Gecode, whose propagator neither tested build reaches.
    (tmp_path / "sum_set.mzn").write_text(
        """predicate sum_set(
          array[int] of int: values, array[int] of int: weights, var set of int: s, var int: total
        ) = s subset array2set(values)
          /\\ total = sum(i in index_set(values))(weights[i] * (values[i] in s));"""
    )
    runner = replace(shipped, folders=[*shipped.folders, tmp_path])
    variables = "var set of 1..3: s; var 0..9: total;"
    assert count(runner, "sum_set", variables, 's, [1, 2], [4, 5], "=", total') == 8


def test_subcircuit_with_a_node_that_must_be_visited(shipped):
    variables = "var 2..4: x; array[1..3] of var 1..4: y;"
    assert count(shipped, "subcircuit", variables, "[x] ++ y") == 3 + 6 + 6  # by length


def test_mdd_with_an_edge_that_must_be_taken(shipped):
    diagram = "2, [1, 2], 3, [1, 1, 2], [{-1, 1}, {2}, {-1, 2, 3}], [2, 2, 0]"
    assert count(shipped, "mdd", "array[1..2] of var -1..4: x;", f"x, {diagram}") == 3 * 3


def test_dag_needs_no_node_that_reaches_all(shipped):
    call = "[2, 3, 3, 1], [3, 2, 3, 4], [1, 1, 1, 1], es"
    assert count(shipped, "subgraph_dag", "array[1..4] of var 0..1: es;", call) == 3 * 2


@pytest.mark.parametrize(
    ("edges", "trees"),
    [
        ("[1, 1, 2, 3], [2, 2, 3, 4]", 1 + 2 * 3),  # parallel edges
        ("[1, 1, 2, 3], [1, 2, 3, 4]", 4),  # a loop
        ("[1, 1, 2, 4], [2, 3, 3, 5]", 1 + 2 + 3),  # two pieces
        ("[1, 2, 3, 4], [2, 3, 4, 5]", 5),
    ],
)
def test_trees_in_any_graph(shipped, edges, trees):
    variables = "array[1..5] of var 0..1: ns; array[1..4] of var 0..1: es;"
    assert count(shipped, "subgraph_tree", variables, f"{edges}, 1, ns, es") == trees


def test_only_chuffed_is_taken_for_chuffed(shipped):
    model = """include "gc_subgraph_tree.mzn"; include "tree.mzn"; var bool: found;
      constraint found = fix(mzcat_is_chuffed());"""
    assert shipped.solve(model) == [{"found": "chuffed" in shipped.solver.id}]


def test_a_predicate_that_was_reified_still_holds_at_root(shipped):
    model = """include "gc_alldifferent.mzn"; var 0..1: x; var 0..1: y; var bool: b; var bool: c;
      predicate both(var int: x, var int: y) = gc_alldifferent([x, 0]) /\\ gc_alldifferent([y, 0]);
      constraint b <-> (both(x, y) /\\ c); constraint both(x, y);"""
    assert {(each["x"], each["y"]) for each in shipped.solve(model)} == {(1, 1)}


def test_a_strict_call_that_holds_leaves_its_premise_open(shipped):
    model = """include "gc_peak.mzn"; var {1}: x; var bool: b;
      constraint b -> gc_peak_strict(0, [x], true);"""
    assert len(shipped.solve(model)) == 2


@pytest.mark.parametrize(
    ("entry", "call"),
    [("roots", "1 in s /\\ gc_roots(s, t, [x])"), ("in_set", "gc_in_set(x, t) /\\ 1 in s")],
)
def test_a_gap_is_no_member_of_a_set_that_the_model_fixes_later(shipped, entry, call):
    model = f"""include "gc_{entry}.mzn";
      var set of {{-2, -1, 0, 1, 2, 4}}: t; var set of 1..1: s; var 1..3: x :: add_to_output;
      constraint {call}; constraint forall(v in ub(t))(v in t);"""
    assert {each["x"] for each in shipped.solve(model)} == {1, 2}


def test_two_calls_share_the_counts_of_a_partly_fixed_array(shipped):
    model = """include "gc_balance_path.mzn"; var {0, 1}: k; var {3, 5}: s; var bool: b;
      constraint gc_balance_path(k, [2, 2, 3, s, 5]);
      constraint b -> gc_balance_path(k, [2, 2, 3, s, 5]);"""
    found = {(each["k"], each["s"], each["b"]) for each in shipped.solve(model)}
    assert found == {(1, s, b) for s in (3, 5) for b in (False, True)}


def test_roots_keeps_a_position_out_that_the_set_cannot_hold(shipped):
    variables = "var set of {3}: s; var {4, 7}: x;"
    assert count(shipped, "roots", variables, "s, {-2, -1, 0, 1, 2, 4}, [x]") == 1  # x = 7


def test_a_shifted_index_serves_a_fixed_array_and_a_variable_one(shipped):
    """CP-SAT 9.2 would take the shared index for unused."""
    model = """include "gc_polyomino.mzn";
      var {3, 4}: r; var {-1, 3}: s; var 0..1: l; var {0, 4}: m; var -1..2: n;
      var 0..1: u; var -1..0: v; var bool: b;
      constraint b <-> gc_polyomino([r, 0, 0, s], [0, l, m, n], [0, 1, u, v], [2, 0, 0, 0]);"""
    found = [each for each in shipped.solve(model) if each["b"]]
    assert found == [{"r": 4, "s": 3, "l": 0, "m": 4, "n": 1, "u": 0, "v": 0, "b": True}]


@pytest.mark.parametrize(
    ("name", "variables", "call", "truths"),
    [
        ("period_except_0", "var opt 1..1: y;", 'gc_period_except_0([y, y], "!=") = 1', 0),
        ("count", "var 1..2: y;", 'gc_count(1, [y, y], "!=", 1)', 2),
        ("scalar_product", "var bool: y;", 'gc_scalar_product([2], [y], "!=", 1)', 2),
    ],
)
def test_a_boolean_that_is_counted_twice(shipped, name, variables, call, truths):
    """Gecode 6.2.0 gets a reified `2 * p != k` wrong."""
    model = f'include "gc_{name}.mzn"; {variables} var bool: b; constraint b <-> ({call});'
    found = {(each["y"], each["b"]) for each in shipped.solve(model)}
    assert len(found) == 2 and sum(b for _, b in found) == truths
