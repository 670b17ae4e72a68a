"""Calls as modellers write them: on enums, matrices, optionals, variable limits and fixed data."""

import json
import re
import subprocess
from itertools import product

import pytest

from mzcat.assurance.runner import SolveError
from mzcat.paths import LIBRARY

ROSTER = (
    "enum Shift = {day, night, off}; enum Day = {mon, tue, wed}; array[Day] of var Shift: week;"
)


def including(*names):
    return "".join(f'include "gc_{name}.mzn";' for name in names)


def printed(runner, model):
    found = runner.solve(model, **{"output-output-item": True})
    return sorted(each["_output_item"] for each in found)


def minizinc(runner, folder, *words):
    command = [runner.driver.executable, "--solver", runner.solver._identifier, "-I", LIBRARY]
    done = subprocess.run([*command, *words], cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_a_function_gives_an_item_or_a_position_in_its_enum(shipped):
    model = f"""{including("among", "maximum", "arg_min", "element")} {ROSTER}
      constraint gc_among(1, week, {{night}}) /\\ not gc_among(0, week, {{day}});
      var Shift: last = gc_maximum(week);
      var Day: first = gc_arg_min(week);
      constraint gc_element(first, week) = day /\\ first != mon;
      output ["\\(week) \\(last) \\(first) \\(gc_maximum(week)) \\(gc_arg_min(week))"];"""
    assert printed(shipped, model) == [
        "[night, day, day] night tue night tue",
        "[night, day, off] off tue off tue",
        "[night, off, day] off wed off wed",
        "[off, day, night] off tue off tue",
        "[off, night, day] off wed off wed",
    ]


def test_a_matrix_is_read_row_by_row(shipped):
    model = f"""{including("alldifferent", "peak")} array[1..2, 0..1] of var 1..4: grid;
      constraint gc_alldifferent(grid) /\\ gc_peak(grid) = 0;"""
    assert len(shipped.solve(model)) == 2**3  # each of 2, 3 and 4 lies left or right of 1


def test_a_variable_filter_leaves_the_items_that_pass_it(shipped):
    model = f"""{including("nvalue")} array[1..3] of var 0..2: x;
      constraint gc_nvalue([x[i] | i in 1..3 where x[i] > 0]) <= 1;
      output ["\\(gc_nvalue([x[i] | i in 1..3 where fix(x[i]) > 0]))"];"""
    assert printed(shipped, model) == ["0"] + ["1"] * 2 * (2**3 - 1)


def test_too_few_items_make_a_call_false_but_unequal_lengths_stop_it(shipped):
    model = f"{including('maximum', 'disjunctive')} array[1..2] of var opt 1..2: x;"
    assert len(shipped.solve(f"{model} constraint not (gc_maximum(x) > 0);")) == 1
    with pytest.raises(SolveError, match=r"gc_disjunctive: requires length\(duration\) = n"):
        shipped.solve(f"{model} constraint gc_disjunctive(x, [1, 2, 3]);")


def test_optional_items_need_no_bounds(shipped):
    model = f"""{including("alldifferent")} array[1..2] of var opt int: x;
      constraint gc_alldifferent(x) /\\ occurs(x[1]) /\\ (occurs(x[2]) -> x[1] = 7);"""
    (found,) = shipped.solve(model, every=False)
    assert found["x"][0] not in (None, found["x"][1])


TASKS = "array[1..3] of var opt 0..2: start; var 1..2: crew;"


def test_optional_tasks_under_a_variable_limit(shipped):
    call = "gc_cumulative(start, [2, 2, 1], [1, 2, 1], crew)"
    found = shipped.solve(f"{including('cumulative')} {TASKS} constraint {call};")

    def peak(start):
        tasks = [
            each for each in zip(start, [2, 2, 1], [1, 2, 1], strict=True) if each[0] is not None
        ]
        return max(sum(h for s, d, h in tasks if s <= t < s + d) for t in range(4))

    wanted = {(s, c) for s in product([None, 0, 1, 2], repeat=3) for c in (1, 2) if peak(s) <= c}
    assert {(tuple(each["start"]), each["crew"]) for each in found} == wanted


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("cumulative", "start, [2, 2, 1], [1, 2, 1], crew"),
        ("cumulative", "start, [2, 2, 1], [1, 2, 1], 3"),
        ("disjunctive", "start, [2, 2, 1]"),
    ],
)
def test_optional_tasks_reach_the_solvers_propagator(shipped, tmp_path, name, arguments):
    def propagators(tasks):
        model = f"{including(name)} {tasks} constraint gc_{name}({arguments});"
        (tmp_path / "tasks.mzn").write_text(model)
        minizinc(shipped, tmp_path, "-c", "tasks.mzn")
        flat = (tmp_path / "tasks.fzn").read_text()
        return len(re.findall(r"constraint \w*(cumulative|disjunctive|schedule)", flat))

    # The Gecode inside MiniZinc 2.8 has no propagator for `disjunctive`.
    wanted = 1 if name == "cumulative" else propagators(TASKS.replace("opt ", ""))
    assert propagators(TASKS) == wanted


def test_fixed_forms_serve_in_parameters_filters_and_assertions(shipped):
    model = f"""{including("peak", "alldifferent", "cycle")}
      int: peaks = gc_peak([1, 2, 1, 3, 1]);
      set of int: fresh = {{v | v in 1..4 where gc_alldifferent([1, 3, v])}};
      constraint assert(gc_cycle([2, 1, 3]) = 2, "two cycles");
      var 0..0: unused;
      output ["\\(peaks) \\(card(fresh)) \\(max(fresh))"];"""
    assert printed(shipped, model) == ["2 2 4"]


@pytest.mark.parametrize(
    ("name", "expression", "value"),
    [
        ("peak", "gc_peak(x)", 999),
        ("highest_peak", "gc_highest_peak(x)", 2),
        ("stretch_path", "bool2int(gc_stretch_path(x, [0], [1], [1]))", 1),
    ],
)
def test_a_fixed_form_takes_three_thousand_items(shipped, name, expression, value):
    model = f"""{including(name)} array[int] of int: x = [i mod 3 | i in 0..2999];
      var 0..1000: found; constraint found = {expression};"""
    assert [each["found"] for each in shipped.solve(model)] == [value]


def test_a_solution_checker_calls_the_fixed_forms(shipped, tmp_path):
    (tmp_path / "m.mzn").write_text("array[1..3] of var 1..2: x; constraint x = [1, 2, 1];")
    checker = 'array[1..3] of int: x; output ["\\(gc_peak(x)) \\(gc_peak(0, x))\\n"];'
    (tmp_path / "m.mzc.mzn").write_text(
        f'include "{(LIBRARY / "gc_peak.mzn").as_posix()}"; {checker}'
    )
    said = minizinc(shipped, tmp_path, "--json-stream", "m.mzn", "m.mzc.mzn")
    reports = [each for each in map(json.loads, said.splitlines()) if each["type"] == "checker"]
    assert "1 false" in json.dumps(reports)


def test_enough_entries_take_optional_items(catalogue):
    assert sum(bool(entry.optional) for entry in catalogue) >= 150
