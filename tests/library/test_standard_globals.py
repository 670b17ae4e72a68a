"""An entry with the arguments of a standard global has its solutions, under any index sets."""

import re

import pytest

from mzcat.assurance.runner import Runner, SolveError, find_driver

# `A`, `B` and `C` are index sets of 2, 3 and 4 items, and `at(k)` is the k-th index of each.
PRELUDE = """
    set of int: A = first..first + 1; set of int: B = first..first + 2;
    set of int: C = first..first + 3; function int: at(int: k) = first + k - 1;"""
AROUND = "first - 1..first + 2"
WRITES = f"array[A] of var {AROUND}: p; array[A] of var 1..2: v; array[A] of var 0..2: o;"
BOXES = "array[A] of var 0..1: x; array[A] of var 0..1: y; array[A] of var 0..2: d;"
FLOW = "array2d(B, 1..2, [at(k) | k in [1, 2, 2, 3, 1, 3]]), array1d(B, [2, -1, -1])"
DIAGRAM = "3, [1, 2, 2], 4, [1, 1, 2, 3], [{0}, {1, 2}, {1}, {0, 2}], [2, 3, 0, 0]"

# The entry, the standard file and predicate, the variables, and the arguments of both calls.
CASES = [
    ("subcircuit", "", "", "array[C] of var first..first + 4: x;", "x"),
    ("knapsack", "", "", "array[A] of var -1..2: x; var 0..6: w; var 0..3: p;",
     "array1d(A, [2, 3]), array1d(A, [1, 0]), x, w, p"),
    ("bin_packing_load", "", "", f"array[A] of var 0..5: l; array[B] of var {AROUND}: x;",
     "l, x, array1d(B, [2, 0, 3])"),
    ("global_cardinality_closed", "", "", "array[B] of var 0..3: x; array[A] of var 0..2: c;",
     "x, array1d(A, [3, 1]), c"),
    ("global_cardinality_low_up_closed", "", "", "array[B] of var 0..3: x;",
     "x, array1d(A, [3, 1]), array1d(A, [0, 1]), array1d(A, [4, 2])"),
    ("all_different_except", "", "", "array[B] of var 0..3: x;", "x, {1, 3}"),
    ("arg_max", "", "maximum_arg", f"array[B] of var 0..2: x; var {AROUND}: i;", "x, i"),
    ("arg_min", "arg_min arg_max", "minimum_arg", f"array[B] of var 0..2: x; var {AROUND}: i;",
     "x, i"),
    ("arg_sort", "", "", f"array[B] of var 0..1: x; array[1..3] of var {AROUND}: p;", "x, p"),
    ("member", "", "", "array[A] of var 0..2: x; var 1..3: y;", "x, y"),
    ("member_set", "member", "member", "array[A] of var set of 1..2: x; var set of 2..3: y;",
     "x, y"),
    ("network_flow", "", "", "array[B] of var -1..2: f;", f"{FLOW}, f"),
    ("network_flow_cost", "network_flow", "", "array[B] of var -1..2: f; var 0..9: c;",
     f"{FLOW}, array1d(B, [1, -1, 4]), f, c"),
    ("mdd", "", "", "array[1..2] of var 0..3: x;", f"x, {DIAGRAM}"),
    ("int_set_channel", "", "", f"array[A] of var {AROUND}: x; array[A] of var set of B: s;",
     "x, s"),
    ("partition_set", "", "", "array[A] of var set of 1..4: s;", "s, {1, 2, 4}"),
    ("all_disjoint", "", "", "array[B] of var set of 1..2: s;", "s"),
    ("disjoint_sets", "disjoint", "disjoint", "var set of 1..3: s; var set of 2..4: t;", "s, t"),
    ("write", "", "", f"var {AROUND}: i; var 1..2: v; array[A] of var 0..2: o;",
     "array1d(A, [0, 1]), i, v, o"),
    ("writes", "", "", WRITES, "array1d(A, [0, 1]), p, v, o"),
    ("writes_seq", "", "", WRITES, "array1d(A, [0, 1]), p, v, o"),
    ("diffn_xy", "diffn", "diffn", BOXES, "x, y, d, array1d(A, [2, 2])"),
    ("diffn_xy_nonstrict", "diffn_nonstrict", "diffn_nonstrict", BOXES,
     "x, y, d, array1d(A, [2, 2])"),
    ("strict_disjunctive", "disjunctive_strict", "disjunctive_strict",
     "array[A] of var 0..2: x; array[A] of var -1..2: d;", "x, d"),
    ("regular_counted", "regular", "regular", "array[B] of var 0..3: x;",
     "x, 2, 2, [| 1, 2 | 1, 0 |], 1, {1}"),
    ("regular_set", "regular", "regular", f"array[B] of var {AROUND}: x;",
     "x, 2, A, array2d(1..2, A, [1, 2, 1, 0]), 1, {1}"),
]  # fmt: skip


def solutions(runner, files, variables, constraint, first):
    includes = "".join(f'include "{file}.mzn";' for file in files.split())
    model = f"{includes} int: first = {first}; {PRELUDE} {variables} constraint {constraint};"
    names = re.findall(r": (\w+);", variables)
    return [{name: found[name] for name in names} for found in runner.solve(model)]


def canonical(found):
    def plain(value):
        if isinstance(value, list):
            return tuple(map(plain, value))
        return frozenset(value) if isinstance(value, set | range) else value

    return {plain(list(each.values())) for each in found}


@pytest.mark.parametrize("first", [1, 0, 4])
@pytest.mark.parametrize("case", CASES, ids=[case[0] for case in CASES])
def test_an_entry_has_the_solutions_of_the_standard_global(shipped, case, first):
    name, files, standard, variables, arguments = case
    if name == "regular_set" and find_driver().parsed_version < (2, 7):
        files = "fzn_regular_set"  # Debian's Gecode library hides the public form
        standard = files
    if name == "all_different_except" and find_driver().parsed_version >= (2, 10):
        files = standard = "all_different"  # the longer name is deprecated
    theirs = f"{standard or name}({arguments})"
    # CP-SAT's own network_flow crashes on shifted indices, and its diffn_nonstrict loses solutions.
    reference = Runner.find("gecode", []) if shipped.is_cp_sat else shipped
    wanted = canonical(solutions(reference, files or name, variables, theirs, first))
    assert len(wanted) > 1
    ours = f"gc_{name}({arguments})"
    assert canonical(solutions(shipped, f"gc_{name}", variables, ours, first)) == wanted
    reified = solutions(shipped, f"gc_{name}", f"{variables} var bool: b;", f"b <-> {ours}", first)
    assert canonical([each for each in reified if each.pop("b")]) == wanted


def test_a_matrix_that_must_be_indexed_from_1_is_checked(shipped):
    call = "gc_regular_counted([x], 1, 2, array2d(1..1, 0..1, [1, 0]), 1, {1})"
    with pytest.raises(SolveError, match="rows and columns of d to be indexed from 1"):
        solutions(shipped, "gc_regular_counted", "var 0..2: x;", call, 1)
