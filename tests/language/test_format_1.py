"""Entry files of format 1 keep working. Those in `format_1` are as released: never update them."""

from dataclasses import replace
from pathlib import Path

import pytest

import mzcat
import oracles
from checks.agreement import disagreements
from mzcat.formula.builtins import Kind, kinds
from oracles.kit import BadDataError

FOLDER = Path(__file__).parent / "format_1"
RELEASED = [path.stem for path in sorted(FOLDER.glob("*.yaml"))]
# What a released file still refuses, although the library's own entry now answers it.
REFUSED = {
    "released_cumulative": lambda origin, duration, height, limit: limit < 0,
    "released_int_value_precede": lambda s, t, x: s == t,
}
# In the notation of the primitives' signatures.
DEFINITIONS = {
    "block_progress": "int[] -> int[]",
    "changes_to_all_equal": "int[] -> int",
    "child_counts": "int[] -> int[]",
    "column_auction": "int[,]! -> int[,]!",
    "component_count": "bool[,] -> int",
    "component_spread": "int[] -> int",
    "covered_length": "int[] int[] -> int",
    "cycle_tops": "bool[,] -> bool[]",
    "diagram_edges": "int[] int[]! int[]! set[]! int[]! -> bool[]",
    "distinct_chosen_count": "int[] bool[] -> int",
    "distinct_count": "int[] -> int",
    "distinct_row_count": "int[,] -> int",
    "extents_overlap": "int int int int -> bool",
    "finished_period_length": "set! int -> int",
    "first_chosen": "bool[] -> int",
    "grid_coordinate": "int[] int[] int[] int[] -> int[]",
    "group_items": "int[] int[]! int! -> int[]",
    "inner_true_runs": "bool[] -> bool[]",
    "is_forest": "int[] -> bool",
    "keyed_entry": "int int[]! int[]! int! -> int",
    "last_in_component": "bool[,] -> bool[]",
    "least_above": "int int[] -> int",
    "least_reached": "int[] -> int[]",
    "least_used_count": "int[] int! -> int",
    "lex_by_codes": "int[] int[] bool! -> bool",
    "lex_precedes": "int[] int[] bool! -> bool",
    "matching_row": "int[] int[,]! -> int",
    "most_rows_sharing": "int[,] int! -> int",
    "occurrence_counts": "int[] -> int[]",
    "partition_of": "int set[]! -> int",
    "paths": "bool[,] -> bool[,]",
    "reached_nodes": "int[]! int[]! bool[] int[] -> bool[]",
    "reduced_costs": "int[,]! -> int[,]!",
    "row_run_count": "int[,] -> int",
    "running_tasks": "int[] int[] int -> bool[]",
    "series_measure": "string! int[] bool[] -> int",
    "short_true_run_sizes": "bool[] int! int! int! -> int[]",
    "signed_area": "int int int int int int -> int",
    "spare_task_count": "int[]! int[]! int! -> int!",
    "stable_rank": "int[] -> int[]",
    "successor_jumps": "int[] -> int[,]",
    "true_counts": "bool[] -> int[]",
    "true_run_ends": "bool[] -> bool[]",
    "true_run_figures": "bool[] -> int[]",
    "true_run_lengths": "bool[] -> int[]",
    "true_runs_between": "bool[] int! int! -> bool",
    "true_runs_by_windows": "bool[] int! int! -> bool",
    "true_so_far": "bool[] -> bool[]",
    "unmatched_count": "int[] int[] -> int",
    "value_range": "int[] -> int",
    "vector_code": "int[] int! int! -> int",
    "walk_ends": "int[] -> int[]",
}


@pytest.fixture(scope="module")
def own():
    return mzcat.Catalogue([FOLDER])


@pytest.mark.parametrize("released", RELEASED)
def test_a_released_entry_agrees_with_the_oracle(own, released, monkeypatch):
    current = oracles.find(released.removeprefix("released_"))

    def as_released(*arguments):
        if released in REFUSED and REFUSED[released](*arguments):
            raise BadDataError
        return current.definition(*arguments)

    monkeypatch.setitem(oracles.ORACLES, released, replace(current, definition=as_released))
    assert disagreements(own[released], 300) == []


def test_the_released_entries_solve(own, pytestconfig):
    results = mzcat.verify(RELEASED, solver=pytestconfig.getoption("solver"), catalogue=own)
    assert {each.name: each.problems for each in results} == dict.fromkeys(RELEASED, ())


@pytest.mark.parametrize(("shared", "signature"), DEFINITIONS.items())
def test_a_released_definition_can_still_be_called(catalogue, shared, signature):
    *parameters, result = kinds(signature)
    definition = catalogue.callee(shared)
    assert definition, "users' entries may call it"
    assert result.accepts(definition.body.result.type)
    for old, new in zip(parameters, definition.arguments, strict=True):
        assert Kind(new.type.base, new.type.dims, old.fixed) == old
        assert old.fixed or new.type.var
