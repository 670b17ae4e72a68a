"""The numbers that violations give, their bounds and sizes, and those of a user's entries."""

import re
import subprocess
from itertools import combinations, pairwise, product

import pytest

import mzcat
from mzcat.load.catalogue import Catalogue
from mzcat.paths import LIBRARY
from mzcat.semantics.consistency import contradictions

WORDS = [list(word) for size in range(5) for word in product(range(3), repeat=size)]
MOVES = [[1, 2, 0], [0, 3, 2], [3, 0, 1]]


def _changes(word, letters, accepts):
    others = filter(accepts, map(list, product(letters, repeat=len(word))))
    return min(sum(a != b for a, b in zip(word, other, strict=True)) for other in others)


def _outside(count, low, up):
    return max(0, low - count) + max(0, count - up)


@pytest.mark.parametrize(
    ("name", "arguments", "cost"),
    [
        ("alldifferent", lambda x: [x], lambda x: sum(a == b for a, b in combinations(x, 2))),
        ("increasing", lambda x: [x], lambda x: sum(max(0, a - b) for a, b in pairwise(x))),
        ("among", lambda x: [len(x), x, {1}], lambda x: len(x) - x.count(1)),
        ("nvalue", lambda x: [1, [0, *x]], lambda x: len({0, *x}) - 1),
        (
            "among_seq",
            lambda x: [1, 1, 3, x, {0}],
            lambda x: sum(_outside(x[i : i + 3].count(0), 1, 1) for i in range(len(x) - 2)),
        ),
        (
            "global_cardinality",
            lambda x: [[5, 5, *x], [0, 1], [2, 0]],
            lambda x: abs(x.count(0) - 2) + x.count(1),
        ),
    ],
)
def test_the_usual_measures_come_out(catalogue, name, arguments, cost):
    for x in WORDS:
        assert mzcat.violation(name, *arguments(x), catalogue=catalogue) == cost(x), x


@pytest.mark.parametrize(
    ("name", "data", "letters", "size"),
    [
        ("global_contiguity", [], (0, 1), 6),
        ("regular", [MOVES, 1, {3}], (1, 2, 3), 3),
        ("regular_nfa", [[[{1, 2}, {1}], [set(), {2}]], 2, {2}], (1, 2), 3),
        (
            "mdd_nondet",
            [[1, 2, 2], [1, 1, 2, 3], [{1}, {2}, {1, 3}, {2}], [2, 3, 0, 0]],
            (1, 2, 3),
            2,
        ),
    ],
)
def test_an_automaton_costs_the_fewest_changes(catalogue, name, data, letters, size):
    words = list(map(list, product(letters, repeat=size)))
    accepted = [word for word in words if mzcat.check(name, word, *data, catalogue=catalogue)]
    for word in words:
        fewest = _changes(word, letters, accepted.__contains__)
        assert mzcat.violation(name, word, *data, catalogue=catalogue) == fewest, word


@pytest.mark.parametrize(
    ("name", "soft", "arguments"),
    [
        ("alldifferent", "soft_alldifferent_ctr", lambda x: [x]),
        ("same", "soft_same_var", lambda x: [x, [1, 1, 0, 2]]),
        ("same_modulo", "soft_same_modulo_var", lambda x: [x, [1, 1, 0, 2], 2]),
        ("same_interval", "soft_same_interval_var", lambda x: [x, [1, 1, 0, 2], 2]),
        ("used_by", "soft_used_by_var", lambda x: [x, [1, 1, 2]]),
        ("used_by_modulo", "soft_used_by_modulo_var", lambda x: [x, [1, 1, 2], 2]),
        ("used_by_interval", "soft_used_by_interval_var", lambda x: [x, [1, 1, 2], 2]),
        ("used_by_partition", "soft_used_by_partition_var", lambda x: [x, [1, 1, 2], [{1}, {2}]]),
    ],
)
def test_it_is_the_least_cost_that_the_soft_constraint_allows(catalogue, name, soft, arguments):
    for args in map(arguments, WORDS[-81::4]):
        least = next(c for c in range(9) if mzcat.check(soft, c, *args, catalogue=catalogue))
        assert mzcat.violation(name, *args, catalogue=catalogue) == least, args


def _flatzinc(folder, name, items):
    (folder / "model.mzn").write_text(f'include "gc_{name}.mzn"; {items}')
    command = ["minizinc", "--solver", "gecode", "-I", LIBRARY, "-c", "model.mzn"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return (folder / "model.fzn").read_text()


@pytest.mark.parametrize(
    ("name", "arguments", "most"),
    [
        ("alldifferent", "x", 15),
        ("among", "2, x, {1}", 4),
        ("increasing", "x", 5),
        ("global_contiguity", "x", 7),
    ],
)
def test_it_is_tightly_bounded_and_no_larger_in_order(tmp_path, name, arguments, most):
    def compiled(size, declaration):
        items = f"array[1..{size}] of var 0..1: x; {declaration}({arguments});"
        return _flatzinc(tmp_path, name, items)

    cost = f"var int: cost :: output = gc_{name}_violation"
    short = compiled(6, cost)
    assert int(re.search(r"var 0\.\.(\d+): cost", short)[1]) <= most
    order = 2 if name == "alldifferent" else 1
    assert compiled(24, cost).count("\nconstraint") <= 1.5 * 4**order * short.count("\nconstraint")


OWN = """\
format: 1
purpose: A test.
arguments: {{v: var int, x: 'array[int] of var int'}}
let: {{n: length(x)}}
formulations:
  only:
    category: GenPat
    {lines}
examples: {{holds: '0, [0]', fails: '9, [1, 1]'}}
all_solutions: {{instance: '0, [0]', solutions: ['0, [0]']}}
"""


def _own(folder, *lines, name="trial"):
    (folder / f"{name}.yaml").write_text(OWN.format(lines="\n    ".join(lines)))
    return Catalogue([folder])


@pytest.mark.parametrize(
    ("test", "cost"),
    [
        ("v <= x[1]", 5),
        ("v < x[1]", 6),
        ("not (v != x[1])", 5),
        ("v != 7", 1),
        ("v in {1, 4, 20}", 3),
        ("v in {}", 1),
        ("not (v in {7, 8})", 1),
        ("v = x[1] /\\ v = x[2]", 8),
        ("v = x[1] \\/ v = x[2]", 3),
        ("not exists(i in 1..n)(x[i] < v)", 8),
        ("not forall(i in 1..n)(x[i] < v)", 3),
        ("exists(i in 3..n)(x[i] = v)", 1),
        ("v > 3 -> x[1] > 20", 4),
        ("v > 3 <-> x[1] > 4", 3),
        ('not compare(v, ">", x[1])', 5),
        ("n > 2 /\\ x[3] = v", 1),
        ("n < 3 \\/ x[3] = v", 0),
        ("gc_increasing([v] ++ x)", 5),
        ("not gc_increasing(x)", 1),
        ("forall(above)", 8),
        ("above[1] \\/ above[2]", 3),
        ("v <= x[1] /\\ v <= ub(x)", 5),  # the part that reads domains does not count
        ("forall(t in dom(x))(t >= v)", 1),
    ],
)
def test_each_part_of_a_test_has_its_cost(tmp_path, runner_for, test, cost):
    step = "determine: {above: {for: i in 1..n, value: 'x[i] >= v'}}"
    catalogue = _own(tmp_path, step, f"test: '{test}'")
    assert mzcat.violation("trial", 7, [2, 4], catalogue=catalogue) == cost
    model = """include "gc_trial.mzn"; var 0..9: v; array[1..2] of var 1..5: x;
    var int: cost :: output = gc_trial_violation(v, x);
    constraint cost >= 0 -> v = 7 /\\ x = [2, 4] /\\ cost = gc_trial_violation(7, [2, 4]);"""
    assert runner_for(catalogue["trial"]).solve(model, every=False)[0]["cost"] == cost


def test_a_measure_that_says_something_else_is_found(tmp_path):
    entry = _own(tmp_path, "test: v <= x[1]", "measures: v < x[1]")["trial"]
    (fault,) = contradictions(entry)
    assert "`measures` gives (0, [0]) the violation 1" in fault


def test_an_entry_keeps_the_name_of_a_violation(tmp_path, runner_for):
    lines = ("test: v = 9 - 9 * gc_alldifferent(x)",)
    name = "alldifferent_violation"
    _own(tmp_path, *lines, name=name)
    with (tmp_path / f"{name}.yaml").open("a") as file:
        file.write("function: v\n")
    model = f"""include "gc_{name}.mzn"; array[1..2] of var 1..2: x;
    var int: v :: output = gc_{name}(x); constraint x[1] = x[2];"""
    assert runner_for(Catalogue([tmp_path])[name]).solve(model, every=False)[0]["v"] == 9


def test_bad_data_stops_the_compiler(shipped):
    model = 'include "gc_same.mzn"; var 1..2: x; var int: c = gc_same_violation([x], [1, 2]);'
    with pytest.raises(mzcat.MzcatError, match="gc_same: requires"):
        shipped.solve(model)
