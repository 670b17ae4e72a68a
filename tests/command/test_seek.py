"""Finding constraints from examples."""

import io
import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

import mzcat
from mzcat.load.examples import ExampleReader, decoded
from mzcat.load.lean import lean_entry
from mzcat.model.instance import show_values
from mzcat.search.seeking.judge import Given
from mzcat.search.seeking.pattern_judge import PatternJudge
from mzcat.search.seeking.views import Case
from mzcat.semantics.evaluator import evaluator

SUDOKUS = [
    "[| 1, 2, 3, 4 | 3, 4, 1, 2 | 2, 1, 4, 3 | 4, 3, 2, 1 |]",
    "[| 2, 4, 1, 3 | 1, 3, 4, 2 | 4, 2, 3, 1 | 3, 1, 2, 4 |]",
    "[| 4, 1, 2, 3 | 2, 3, 4, 1 | 3, 2, 1, 4 | 1, 4, 3, 2 |]",
]


def calls(*holds, fails=(), **options):
    return {match.name: match.call for match in mzcat.seek(holds, fails, **options).matches}


def test_a_result_is_filled_in_and_the_question_tells_the_best_two_apart():
    found = mzcat.seek(["[1,3,2,4,1]", "[0,5,0,5,0]"])
    assert found.matches[0].call == "gc_peak(2, a1)" and not found.undecided
    by_name = {match.name: match.call for match in found.matches}
    assert len(by_name) == len(found.matches)
    for call in by_name.values():
        assert mzcat.check(call.replace("a1", "[0,5,0,5,0]")), call
    question = found.question
    assert {question.holds, question.fails} == set(list(by_name)[:2])
    assert mzcat.check(by_name[question.holds].replace("a1", question.example))
    assert not mzcat.check(by_name[question.fails].replace("a1", question.example))


def test_comparisons_bounds_and_sets_are_filled_in():
    found = calls("[1, 2, 7, 7]", "[7, 1, 1, 1]", "[2, 7, 1, 7]", fails=["[7, 7, 7, 2]"])
    assert found["atmost"] == "gc_atmost(2, a1, 7)"
    assert found["sum_ctr"] == 'gc_sum_ctr(a1, "<=", 17)'
    assert "minimum" in found and "maximum" not in found
    assert calls("2, [1, 5, 3]", "0, [3, 3]", "3, [5, 5, 3, 1]")["among"] == (
        "gc_among(a1, a2, {1, 5})"
    )


def test_arguments_come_in_any_order_and_may_start_with_a_minus(command):
    result = command("seek", "-1, [-1, 4]", "2, [3, 2, 5]", "--not", "-2, [-1, -3]", "--json")
    assert json.loads(result.out)["matches"][0] == {"name": "minimum", "call": "gc_minimum(a1, a2)"}
    tasks = ["[2, 1, 2], 3, [0, 1, 3], [3, 4, 2]", "[1, 1], 1, [-2, 5], [7, 2]"]
    found = calls(*tasks, fails=["[2, 2], 3, [0, 1], [2, 1]"])
    assert found["cumulative"] == "gc_cumulative(a3, a4, a1, a2)"


def test_positions_follow_the_index_set():
    assert "circuit" in calls("array1d(0..2, [1, 2, 0])", fails=["array1d(0..2, [2, 3, 1])"])


def test_the_rules_of_sudoku_paste_into_a_model(tmp_path):
    found = mzcat.seek(SUDOKUS)
    assert found.matches[0].name == "alldifferent"
    model = tmp_path / "sudoku.mzn"
    model.write_text(
        f'include "{found.matches[0].include}"; constraint {found.matches[0].call};'
        "array[0..3, 5..8] of var 1..4: a1;"
    )
    run = ["minizinc", "--solver", "gecode", "-a", "-I", mzcat.library_path(), model]
    assert subprocess.check_output(run, text=True).count("-" * 10) == 288


def test_an_entry_of_ones_own_is_found(own, tmp_path):
    own()
    catalogue = mzcat.Catalogue([tmp_path / "entries"])
    entry = catalogue["mine"]
    holds, fails = ([show_values(v[::-1]) for v in some] for some in (entry.holding, entry.failing))
    assert "mine" in calls(*holds, fails=fails, catalogue=catalogue)


def test_time_series_constraints_are_found_as_their_entries_define_them(catalogue):
    holds = ["9, [0, 4, 5, 0]", "17, [1, 8, 1, 9, 2]", "-3, [-5, -3, -4]", "0, [3, 2, 2]"]
    best = mzcat.seek(holds, ["5, [0, 4, 5, 0]"]).matches[0]
    assert (best.call, best.include) == ("gc_ts_sum_surf_peak(a1, a2)", "gc_ts_peak.mzn")
    for entry in map(catalogue.__getitem__, catalogue.series_names[::11]):
        judge = PatternJudge(entry.pattern, entry.pattern.measures[entry.name], False)
        for values in (*entry.holding, *entry.failing):
            verdict = judge.holds([Given(0), Given(1)], Case(values, ()))
            assert verdict == evaluator(entry).holds(values), entry.name


def test_a_lean_entry_gives_the_same_verdicts(catalogue):
    for entry in map(catalogue.__getitem__, catalogue.names[::9]):
        holds = evaluator(lean_entry(entry.name)).holds
        assert all(map(holds, entry.holding)) and not any(map(holds, entry.failing)), entry.name


def test_standard_input_and_the_limits(command, monkeypatch):
    def piped(*options):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"1, 2\n% two\n3, 9\n")))
        return command("seek", *options)

    assert piped().out.count("constraint gc_") == 10
    assert len(json.loads(piped("-", "--json").out)["matches"]) > 10
    result = command("seek", "1, 2", "--not", "1, 2", "--json")
    assert (result.status, result.out) == (0, '{"matches": []}\n')


def test_what_is_too_much_work_is_named(command):
    result = command("seek", "[0, 1], [1, 1], [1, 1], 1", "--max-steps", 1, "--json")
    assert "cumulative" in result.err and '"cumulative"' not in result.out


def read(text):
    reader = ExampleReader(["<"], [["Off", "Day"]], [])
    return reader.file(decoded(text if isinstance(text, bytes) else text.encode(), "f"), "f")


DZN = "r = \n[|  0:  1: \n | Ann: Off, Day\n |];\ns = {1,2,4};\nb = [3: true];\n_objective = 2;\n"
JSON = '{"r": [[{"e":"Off"}, {"e":"Day"}]],\n "s": {"set": [[1,2],4]}, "b": [true], "_objective":2}'
STREAMED = [{"type": "warning"}, {"type": "solution", "output": {"dzn": DZN}}]


@pytest.mark.parametrize(
    "text",
    [
        f"{DZN}----------\n{DZN}----------\n==========\n%%%mzn-stat: nodes=1\n",
        f"{DZN}----------\n{DZN}".replace("\n", "\r\n").encode("utf-16"),
        f"{JSON}\n----------\n{JSON}\n----------\n",
        f"[{JSON}, {JSON}]",
        "\n".join(map(json.dumps, STREAMED * 2)),
        "[| Off, Day |], {1, 2, 4},  [1]\n\n[[1,\n 2]], {4, 2, 1}, [true];",
        "[[1, 2]]\n{1, 2, 4}\n[1]\n----------\n" * 2,
    ],
)
def test_each_form_of_solutions_reads_the_same(text):
    assert [each.values for each in read(text)] == [[[[1, 2]], {1, 2, 4}, [1]]] * 2


def test_names_and_index_sets_are_kept():
    (example,) = read(DZN)
    assert example.names == ("r", "s", "b") and example.starts[::2] == ((1, 0), (3,))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x = [1];\n----------\nx = [1, 2.5];", "f:3: in `x`: cannot read the arguments at `.5]`"),
        ("x = 1;\ny = 2;\n----------\nx = 1;", "f:4: `y` is missing"),
        ("x = 1;\n----------\nx = 1;\ny = 2;", "f:3: `y` is not in f:1"),
        ("x = 1;\nx = 2;", "f:2: `x` is given twice"),
        ("x = [Night];", "f:1: in `x`: `Night` is no number"),
        ("x = [1: 4, 3: 5];", "f:1: in `x`: cannot read"),
        ('{"x": [1]}\n{"x": [1,\n}', "f:3: not valid JSON"),
        ("[1]\n[[1], [2, 3]]", "f:2: the rows of a matrix differ"),
        ("[1]\n[1, {2}]", "f:2: an array mixes"),
        ("[[[1]]]", "f:1: an array has at most two dimensions"),
        ("[1]\n[1, 2\n[3]", "f:2: a bracket is not closed"),
        ("=====UNSATISFIABLE=====", "f holds no example"),
        (b"[1]\n[\xe9]", "f:2: the text is not UTF-8"),
    ],
)
def test_a_fault_is_reported_at_its_place(text, message):
    with pytest.raises(mzcat.MzcatError, match=re.escape(message)):
        read(text)


def test_files_and_their_variables(command):
    Path("out.dzn").write_text("i = {1, 2}; cost = 3.5;\n----------\ni = 3..4; cost = 1.0;")
    assert "gc_sum_free(i)" not in command("seek", "out.dzn", "--var", "i").out
    Path("out.dzn").write_text("i = {1, 3}; cost = 3.5;\n----------\ni = 3..4; cost = 1.0;")
    assert "gc_sum_free(i)" in command("seek", "out.dzn", "--var", "i").out
    assert "cannot read none.dzn" in command("seek", "none.dzn").err
    result = command("seek", "1, 2", "--not", "1")
    assert result.status == 2 and "failing example 1: it has 1 argument(s)" in result.err
