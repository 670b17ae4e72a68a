"""Each command, on input as people write it."""

import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

import mzcat


@pytest.mark.parametrize(
    "call",
    [
        "peak(1, [1, 2, 1])",
        "constraint gc_peak(1, [1,2,1]);",
        "constraint\n  gc_peak(1, [1, 2, 1]) ; % one peak (at most)",
        "PEAK(1, [1, 2, 1,],)",
        "\ufeff`peak(1,\u00a0⟨−1, 2, − 3⟩)`.",
        "peak(true, [false, TRUE, false])",
        "AllDiff([1, 2])",
        "all_different([1, 2])",
        "arith([1, 2], ≤, 2)",
        "arith([1, 2], <, 3)",
        "arith([1, 2], “≠”, 3)",
        "arith([2, 2], '==', 2)",
        "lex_chain_less([| 1, 2 | 1, 3 |])",
        "lex_chain_less([[1, 2], [1, 3]])",
        "in(2, {1, 2})",
        "in(2, 1..3)",
        "and(1, [1, 1])",
        "lex2(array2d(1..2, 1..2, [1, 2, 2, 1]))",
        "lex_chain_less(array2d(0..2, -1..0, [| 1, 2, 1 | 3, 2, 0 |]))",
        "lex2(array2d(1..2, 1..0, []))",
        "increasing([| 1, 2 | 3, 4 |])",
        "increasing(array1d([[1, 2], [3, 4]]))",
        "increasing(array3d(1..2, 1..1, 0..1, [1, 2, 3, 4]))",
        "circuit(array1d(0..2, [1, 2, 0]))",
        "element(5, array1d(4..6, [7, 8, 9]), 8)",
    ],
)
def test_calls_that_hold(command, call):
    result = command("check", call)
    assert (result.status, result.err) == (0, "")
    assert result.out.endswith(" holds\n")


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ("peak(1, [1, 2, 2])", ["condition", "number is 1, peaks is 0"]),
        ("peak(−1, [1, 2, 1])", ["restriction", "number >= 0 is false"]),
        ("alldifferent([4, 1, 4])", ["x[i] != x[j]", "i is 1, j is 3"]),
        ("circuit([2, 1, 4, 3])", ["no solution has succ[1] = 2 and succ[2] = 1."]),
        ("nvalue(1, [4, 1, 4])", ["nval is 1", "comes from x"]),
        ("increasing([| 1, 3 | 2, 4 |])", ["i is 2"]),
        ("arith([1, 2], ≥, 2)", ["fails"]),
        ("lex_chain_less([| 1, 3 | 1, 2 |])", ["fails"]),
    ],
)
def test_a_failing_call_names_the_part(command, call, words):
    result = command("check", call)
    assert result.status == 1
    assert all(word in result.out for word in words), result.out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["check", "peek(1, [1])"], "did you mean peak"),
        (["check", "peak([1, 2], 1)"], "gc_peak(var int: number, array[int] of var int: x)"),
        (["check", "peak([1, 2])"], "2 argument(s) expected"),
        (["check", "peak"], "The signature is"),
        (["check", "peak(1, [1, 2)"], "is a bracket missing?"),
        (["check", "peak(1, [1, 2]"], "is not a call"),
        (["check", "peak(1, [1.5])"], "cannot read"),
        (["check", "peak(1, [1, 2, 1]) \\/ peak(0, [])"], "cannot read"),
        (["check", f"peak(1, [{'9' * 5000}])"], "at most 18 digits"),
        (["check", "peak(1, [1..2])"], "`x[1]` has a domain"),
        (["check", "arith([1], lt, 2)"], "must be one of"),
        (["check", "lex_chain_less([[1], [1, 2]])"], "differ in length"),
        (["solutions", "cumulative([1..2], [], [1], 1)"], "requires length(duration) = n"),
        (["solutions", "peak(1, [2..1])"], "empty domain"),
        (["check", "lex2(array2d(1..2, 1..2, [1, 2, 2]))"], "hold 4 item(s), not 3"),
        (["check", "lex2(array2d(1..4, [1, 2, 2, 1]))"], "takes 2 range(s)"),
        (["check", "lex2(array2d({1, 3}, 1..1, [1, 2]))"], "takes 2 range(s)"),
        (["check", "lex2(array2d(1..999999999999, 1..0, []))"], "more than 1,000,000 indices"),
        (["check", "alldifferent(reverse([1, 2]))"], "only array1d to array6d"),
        (["check", "alldifferent([[1], [2, 3]])"], "differ in length"),
        (["check", "circuit([| 2, 3 | 4, 1 |])"], "values are positions in it"),
        (["solutions", "circuit(array1d(0..1, [0..1, 0..1]))"], "index `succ` from 1"),
        (["check", "alldifferent([1, 2, 3])", "--max-steps", "9"], "--max-steps raises it"),
        (["solutions", "alldifferent([1..9, 1..9])", "--max-steps", "99"], "limit of 99 steps"),
        (["explain", "alldifferent([0..1000000000, 1])"], "2,000 values; --max-values"),
        (["explain", "in_set(1, set of 1..100000)"], "2,000 values"),
        (["rules", "alldifferent", "--formulation", "none"], "no rules from `none`"),
        (["list", "--keyword", "sequense"], "did you mean sequence"),
        (["show", "peak", "--entries", "nowhere"], "nowhere is not a folder"),
        (["verify", "peak", "--solver", "none"], "no solver `none`"),
        (["verify", "peak", "--solver", "none.msc"], "not a solver configuration"),
        (["new", "peak"], "already has"),
        (["new", "../up"], "not a name"),
        (["new", "x_reif"], "clash"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_bad_input_exits_2_with_its_cause(command, words, message):
    result = command(*words)
    assert (result.status, result.out) == (2, "")
    assert message in result.err


def test_a_call_may_come_unquoted_or_from_standard_input(command, monkeypatch):
    assert command("check", "peak(1,", "[1,", "2,", "1])").status == 0
    monkeypatch.setattr(sys, "stdin", io.StringIO("peak(0, [1, 2, 1])\n"))
    assert json.loads(command("check", "-", "--json").out)["verdict"] == "fails"


def test_a_name_beats_a_synonym_and_a_shared_synonym_is_refused(command, own):
    own(("synonyms: []", "synonyms: [peak, twice, once]"), called="first")
    own(("synonyms: []", "synonyms: [twice]"), called="second")
    assert command("show", "peak", "--entries", "entries").out.startswith("gc_peak(")
    assert command("show", "once", "--entries", "entries").out.startswith("gc_first(")
    assert "may mean first or second" in command("show", "twice", "--entries", "entries").err


def test_list_finds_by_text_keyword_and_category(command):
    def listed(*words):
        return {line.split()[0] for line in command("list", *words).out.splitlines()}

    assert listed() == set(mzcat.Catalogue().all_names)
    assert "cumulative" in listed("Resource", "tasks") - listed("valleys")
    assert "peak" in listed("--category", "auto(1,2)") & listed("--category", "Auto(i,j)")
    assert "peak" not in listed("--category", "Sort")
    assert "cumulative" in listed("--keyword", "core") - listed("--family", "graph")


def test_solutions_as_text_and_json(command):
    call = "peak(1, [1..2, 2, {0, 2}])"
    assert command("solutions", call).out == "peak(1, [1, 2, 0])\n"
    found = json.loads(command("solutions", "in_set(2, set of 1..2)", "--json").out)
    assert [[*each.values()] for each in found["solutions"]] == [[2, [2]], [2, [1, 2]]]
    assert json.loads(command("solutions", "peak(1, [1..2])", "--json").out) == {"solutions": []}


def test_explain_keeps_only_the_facts_that_matter(command):
    lines = command("explain", "alldifferent([1..2, 1..2, 1..3, 7..9])").out.splitlines()
    facts = "x[1] >= 1, x[1] <= 2, x[2] >= 1, x[2] <= 2"
    assert lines == [f"x[3] != 1 because {facts}", f"x[3] != 2 because {facts}"]
    assert command("explain", "alldifferent([1..2, 1..2])").out == "Every value has support.\n"
    assert "x[1] = 3, x[3] = 3" in command("explain", "alldifferent([3, 1..9, 3])").out


def test_explain_names_a_rule_that_the_ground_rules_have(command):
    call = "alldifferent([2, 1..3, 5])"
    (inference,) = json.loads(command("explain", call, "--json").out)["inferences"]
    assert (inference.pop("minimal"), inference.pop("checked_within")) == (True, None)
    assert inference["premises"] == [{"var": "x[1]", "op": "=", "value": 2}]
    assert inference["conclusion"] == {"var": "x[2]", "op": "!=", "value": 2}
    clauses = json.loads(command("rules", call, "--json").out)["clauses"]
    assert inference["rule"] in {clause["rule"] for clause in clauses}


def test_rules_in_three_forms(command):
    rule = json.loads(command("rules", "alldiff", "--json").out)["sets"][0]["rules"][0]
    assert rule["text"] in command("rules", "alldifferent").out
    assert rule["latex"] in command("rules", "alldifferent", "--latex").out


def test_verify_gives_a_model_that_shows_a_solver_fault(command, few_entries, tmp_path):
    solvers = json.loads(subprocess.check_output(["minizinc", "--solvers-json"]))
    gecode = min((each for each in solvers if each["name"] == "Gecode"), key=lambda s: s["id"])
    (tmp_path / "lib").mkdir()
    faulty = "predicate fzn_all_different_int(array[int] of var int: x) = x[1] != x[2];"
    (tmp_path / "lib/fzn_all_different_int.mzn").write_text(faulty)
    config = {"id": "org.test.faulty", "name": "Faulty", "version": "1", "stdFlags": ["-a"]}
    config["mznlib"] = str(tmp_path / "lib")
    # A solver that is built into MiniZinc has no executable, and is found by its id.
    executable = gecode["extraInfo"].get("executable")
    config |= {"executable": executable} if executable else {"id": gecode["id"]}
    Path("faulty.msc").write_text(json.dumps(config))

    result = command("verify", "alldifferent", "peak", "--solver", "faulty.msc", "--save", "bad")
    assert result.status == 1
    assert "wrongly accepts" in result.out and "1 of 2 constraints passed" in result.out
    command("generate", "--no-pages")
    for solver, solved in (("faulty.msc", True), ("gecode", False)):
        words = ["--solver", solver, "-I", "output/mzn", "bad/alldifferent_1.mzn"]
        output = subprocess.check_output(["minizinc", *words], text=True)
        assert ("UNSATISFIABLE" not in output) == solved


def test_verify_finds_an_entry_that_contradicts_its_slot(command, own):
    own(("x[i] < x[i + 1]", "x[i] <= x[i + 1]"))
    result = command("verify", "--entries", "entries")
    assert result.status == 1
    assert "mine.yaml:" in result.out and "rejects (0, [2, 2, 2])" in result.out
