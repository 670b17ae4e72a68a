"""What a modeller sees of the committed library, beyond each predicate's solutions."""

import re
import subprocess
import sys
from collections import Counter

import pytest

from mzcat.assurance.runner import Runner, SolveError, find_driver
from mzcat.paths import DATA, LIBRARY

X = "array[1..3] of var 1..3: x; var bool: b;"


def flatzinc(tmp_path, text):
    (tmp_path / "model.mzn").write_text(text)
    command = ["minizinc", "--solver", "gecode", "-I", LIBRARY, "-c", "model.mzn"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    return (tmp_path / "model.fzn").read_text()


def test_the_committed_output_is_current():
    command = [sys.executable, "-m", "mzcat", "generate", "--check", "--no-pages"]
    checked = subprocess.run([*command, "--output", DATA / "output"], cwd=DATA / "generator")
    assert checked.returncode == 0, "run `make library`"


@pytest.mark.parametrize("every", [True, False])
def test_a_constraint_that_fails_as_it_is_posted_has_no_solutions(every):
    model = """include "table.mzn"; array[1..2] of var 1..2: x;
    constraint table(x, [| 3, 1 | 1, 3 |]); solve satisfy;"""
    solver = "chuffed" if "chuffed" in find_driver().available_solvers() else "gecode"
    assert Runner.find(solver, []).solve(model, every=every) == []


def test_everything_can_be_included_at_once(shipped):
    # Debian's Gecode library cannot include globals.mzn even on its own.
    standard = 'include "globals.mzn";' if find_driver().parsed_version >= (2, 10) else ""
    model = f'{standard} include "mzcat.mzn"; include "mzcat_std.mzn"; {X}'
    assert len(shipped.solve(f"{model} constraint b <-> gc_alldifferent(x);")) == 27


@pytest.mark.parametrize(
    ("entry", "call", "message"),
    [
        ("same", "(x, [1, 2])", r"gc_same: .*length\(y\) = 2, n = 3"),
        ("same_modulo", "(x, x, 0)", "gc_same_modulo: requires m > 0, but m = 0"),
        ("arith_or", '(x, x, "=<", 1)', 'gc_arith_or: .* one of .* but relop = "=<"'),
        ("symmetric_alldifferent_except_0", "(array1d(0..2, x))", "_0: .*indexed from 1.*0..2"),
        (
            "alldifferent",
            "_via_values([1, x[1] * 1000000 + u])",
            "gc_alldifferent: .*100000 values",
        ),
    ],
)
def test_bad_fixed_data_is_an_assertion_even_when_negated(shipped, entry, call, message):
    model = f'include "gc_{entry}.mzn"; {X} var int: u; constraint not gc_{entry}{call};'
    with pytest.raises(SolveError, match=message):
        shipped.solve(model)


@pytest.mark.parametrize(
    ("entry", "standard", "arguments"),
    [
        ("alldifferent", "all_different", "x"),
        ("circuit", "circuit", "x"),
        ("cumulative", "cumulative", "x, [2, 1, 2], [1, 1, 2], 2"),
        ("global_cardinality", "global_cardinality", "x, [1, 2], [1, 1]"),
        ("nvalue", "nvalue", "2, x"),
        ("sort", "sort", "x, [1, 2, 2]"),
    ],
)
def test_a_call_at_root_compiles_to_the_standard_global(tmp_path, entry, standard, arguments):
    def constraints(predicate):
        model = f'include "{predicate}.mzn"; {X} constraint {predicate}({arguments});'
        return sorted(re.findall(r"^constraint (\w+)", flatzinc(tmp_path, model), re.MULTILINE))

    assert Counter(constraints(f"gc_{entry}")) >= Counter(constraints(standard)) > Counter()


def test_a_function_without_a_value_makes_only_its_context_false(shipped):
    model = f'include "gc_cycle.mzn"; {X} constraint b <-> gc_cycle(x) >= 1;'
    found = shipped.solve(model)
    assert len(found) == 27
    assert all(each["b"] == (sorted(each["x"]) == [1, 2, 3]) for each in found)


def test_a_control_variable_that_is_fixed_keeps_the_constraint(shipped):
    for first, second in (("b", "b <-> gc_alldifferent(x)"), ("b -> gc_alldifferent(x)", "b")):
        model = f'include "gc_alldifferent.mzn"; {X} constraint {first}; constraint {second};'
        assert len(shipped.solve(model)) == 6


def test_a_constant_call_in_two_contexts_keeps_its_value(shipped):
    """MiniZinc 2.6's optimiser loses an equivalence with a constant."""
    call = 'gc_arith([], "<", 1)'
    model = f'include "gc_arith.mzn"; var bool: b; var bool: c; constraint c -> {call};'
    found = shipped.solve(f"{model} constraint b <-> {call};")
    assert sorted((each["b"], each["c"]) for each in found) == [(True, False), (True, True)]


@pytest.mark.parametrize(
    ("call", "meaning"),
    [
        ("mzcat_count(x, 1) = 2", lambda x: x.count(1) == 2),
        ("mzcat_occurs(x, 3)", lambda x: 3 in x),
    ],
)
def test_counting_sees_each_item_once_when_one_is_fixed_on_the_way(shipped, call, meaning):
    found = shipped.solve(
        f"""include "mzcat_count.mzn";
        array[1..5] of var 1..3: x; var bool: before; var bool: after;
        constraint before <-> {call}; constraint x[1] = 1; constraint after <-> {call};"""
    )
    assert len(found) == 3**4
    assert all(each["before"] == each["after"] == meaning(each["x"]) for each in found)


def test_each_file_includes_what_it_calls():
    """A batch of several entries would hide a part of the support that one of them lacks."""
    texts = {path.name: re.sub("%.*", "", path.read_text()) for path in LIBRARY.glob("*.mzn")}
    defined = {
        name: set(re.findall(r"(?m)^(?:predicate|test|function .*?:) (\w+)\(", text))
        for name, text in texts.items()
    }

    def visible(name):
        reached = [name]  # files that share a name may include each other
        for file in reached:
            included = re.findall(r'include "(.*)"', texts[file])
            reached += [each for each in included if each in texts and each not in reached]
        return set().union(*(defined[file] for file in reached))

    missing = {
        name: set(re.findall(r"\b(mzcat_\w+)\(", text)) - visible(name)
        for name, text in texts.items()
    }
    assert not {name: calls for name, calls in missing.items() if calls}
