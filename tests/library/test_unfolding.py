"""Automata that are unfolded into `regular`: when that happens, and that it changes no solution."""

import shutil
import subprocess

import pytest
from benchmarks.strength import measure

from mzcat.assurance.runner import Runner, SolveError
from mzcat.backends.minizinc.entry import entry_files
from mzcat.errors import MzcatError
from mzcat.load.catalogue import Catalogue
from mzcat.paths import LIBRARY
from mzcat.publish.catalogue_json import entry_data


def is_unfolded(tmp_path, name, model, solver="gecode"):
    source = tmp_path / "model.mzn"
    source.write_text(f'include "gc_{name}.mzn";\n{model}', encoding="utf-8")
    command = ["minizinc", "--solver", solver, "-I", LIBRARY, "-c", source]
    subprocess.run(command, check=True, capture_output=True)
    return "regular(" in source.with_suffix(".fzn").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "variables", "call", "expected"),
    [
        ("valley", "array[1..30] of var 1..5", "gc_valley(6, x)", True),
        ("valley", "array[1..30] of var 1..5", "gc_valley(x) in {2, 6}", True),
        ("valley", "array[1..30] of var 1..5", "x[1] = 1 \\/ gc_valley(6, x)", True),
        ("valley", "array[1..1000] of var 1..5", "gc_valley(6, x)", False),
        ("valley", "array[1..5] of var 1..1000000", "gc_valley(1, x)", False),
        ("min_width_peak", "array[1..6] of var {100, 200, 900}", "gc_min_width_peak(2, x)", True),
        ("no_peak", "array[1..1000] of var 1..5", "gc_no_peak(x)", True),
        ("change", "array[1..9] of var 1..3", 'gc_change_via_automaton(2, x, "<")', False),
    ],
)
def test_the_budget_decides(tmp_path, name, variables, call, expected):
    assert is_unfolded(tmp_path, name, f"{variables}: x;\nconstraint {call};") == expected


def test_only_gecode_gets_a_wide_automaton(tmp_path, pytestconfig):
    solver = pytestconfig.getoption("solver")
    narrow = "array[1..18] of var 0..2: x; constraint gc_no_peak(x);"
    wide = "array[1..18] of var 0..7: x; constraint gc_peak(x) <= 2;"
    assert is_unfolded(tmp_path, "no_peak", narrow, solver)
    assert is_unfolded(tmp_path, "peak", wide, solver) == (solver == "gecode")


@pytest.mark.parametrize(
    "domain",
    [
        "-2..1",
        "{-900, 9000, 9001, 9003}",
        "9000..9003",
        "{-1000000, 0, 7, 1000000}",
        "{0, 40, 5000, 600000}",
        "{0, 1, 200000000}",
    ],
)
def test_numbers_of_any_size_give_the_folded_result(pytestconfig, domain):
    """Some are small, some have a digit of their own in a code, and some do not fit."""
    runner = Runner.find(pytestconfig.getoption("solver"), [LIBRARY])
    if "chuffed" in runner.solver.id and "200000000" in domain:
        with pytest.raises(SolveError, match="memory access out of bounds"):
            runner.solve(f"array[1..4] of var {domain}: x;")
        pytest.skip("Chuffed runs out of memory on these variables alone")
    model = f"""include "gc_longest_increasing_sequence.mzn";
        array[1..4] of var {domain}: x;
        var int: rise :: add_to_output = gc_longest_increasing_sequence(x);
        array[1..4] of var int: seen :: add_to_output = x;"""
    found = runner.solve(model) if runner.enumerates else pytest.skip("it lists no solutions")
    values = {value for each in found for value in each["seen"]}
    assert len(found) == len(values) ** 4 >= 81
    for each in found:
        x = each["seen"]
        rising = [
            (i, j) for i in range(4) for j in range(i, 4) if x[i : j + 1] == sorted(x[i : j + 1])
        ]
        assert each["rise"] == max(x[j] - x[i] for i, j in rising)


@pytest.mark.parametrize("numbers", [1, 2, 3, 4])
def test_a_code_is_a_small_number_that_gives_its_row_back(shipped, numbers):
    """MiniZinc's WebAssembly builds garble numbers from 2^29 on, but only now and then."""
    model = f"""include "mzcat_unfolding.mzn";
        array[int] of int: plan =
          mzcat_plan([{{-5000, 0, 70000000}}, {{}}, {{}}], 5, 4, {numbers}, true);
        array[int] of int: tried = [-1000000, -5000, -plan[3], 0, plan[3], 1000000, 70000000];
        array[int] of int: codes :: add_to_output =
          [mzcat_code(plan, 1, [3] ++ [each | k in 1..{numbers}]) | each in tried];
        array[int] of int: back :: add_to_output =
          [each | code in codes, each in mzcat_remembered(plan, code)];
        int: bound :: add_to_output = plan[3];
        int: unfit :: add_to_output =
          mzcat_code(plan, 1, [3] ++ [bound + 1 | k in 1..{numbers}]);"""
    (found,) = shipped.solve(model, every=False)
    tried = [-1000000, -5000, -found["bound"], 0, found["bound"], 1000000, 70000000]
    assert all(0 < code < 2**29 for code in found["codes"])
    assert found["back"] == [number for each in tried for number in [3, *[each] * numbers]]
    assert found["unfit"] == -1


@pytest.mark.skipif(not shutil.which("fzn-gecode"), reason="needs a native Gecode")
@pytest.mark.parametrize("entry", ["valley", "big_peak", "pattern", "min_width_peak"])
def test_an_unfolded_automaton_never_fails(catalogue, entry, pytestconfig):
    if pytestconfig.getoption("target"):
        pytest.skip("strength is measured on the native Gecode")
    counts = measure(catalogue[entry], LIBRARY)
    assert counts["root"]["solutions"] > 100
    assert counts["root"]["failures"] == counts["reified"]["failures"] == 0


def own_copy(catalogue, tmp_path, name, old="", new=""):
    (tmp_path / "mine").mkdir()
    text = catalogue[name].path.read_text(encoding="utf-8").replace(old, new)
    (tmp_path / "mine" / "own.yaml").write_text(text, encoding="utf-8")
    return Catalogue([tmp_path])["own"]


def test_an_own_entry_is_unfolded_and_has_no_record(catalogue, tmp_path):
    entry = own_copy(catalogue, tmp_path, "valley")
    assert "mzcat_run(" in entry_files(entry)["mzcat_body_own.mzn"]
    assert entry_data(entry)["strength"]["measured"] is None
    assert entry_data(catalogue["valley"])["strength"]["measured"]["root"]["failures"] == 0


def test_an_entry_may_decline(catalogue, tmp_path):
    entry = own_copy(
        catalogue, tmp_path, "valley", "    automaton:\n", "    unfold: false\n    automaton:\n"
    )
    assert "mzcat_run(" not in entry_files(entry)["mzcat_body_own.mzn"]


def test_two_sequences_cannot_be_unfolded(catalogue, tmp_path):
    entry = own_copy(
        catalogue, tmp_path, "arith_or", "    automaton:\n", "    unfold: true\n    automaton:\n"
    )
    with pytest.raises(
        MzcatError, match=r"own\.yaml:\d+.*cannot be unfolded: it must read one array"
    ):
        entry_files(entry)
