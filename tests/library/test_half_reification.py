"""Faults of MiniZinc and of Chuffed that the support file works round."""

from itertools import product

import pytest


@pytest.mark.parametrize(
    ("condition", "meaning"),
    [
        ("abs(mzcat_int(x < y) - 1) >= z", lambda x, y, z: abs((x < y) - 1) >= z),
        ("mzcat_nonzero(x) * -1 >= z - 1", lambda x, y, z: -(x or 1) >= z - 1),
        ("mzcat_in(x, {1, 3})", lambda x, y, z: x in (1, 3)),
    ],
)
def test_a_half_reified_condition_has_just_its_solutions(shipped, condition, meaning):
    model = 'include "mzcat_support.mzn"; var -1..3: x; var 0..1: y; var 0..1: z; var bool: b;'
    found = shipped.solve(f"{model} constraint b -> {condition};")
    wanted = {each for each in product(range(-1, 4), (0, 1), (0, 1)) if meaning(*each)}
    assert {(each["x"], each["y"], each["z"]) for each in found if each["b"]} == wanted


@pytest.mark.parametrize(
    "members", [{3}, {2, 3, 4}, {1, 3}, set(range(1, 80, 2)), set(range(2, 99))]
)
def test_a_membership_that_turns_out_true_keeps_its_meaning(shipped, members):
    model = 'include "mzcat_support.mzn"; var 0..79: x; var bool: b; var bool: c;'
    found = shipped.solve(
        f"{model} constraint b <-> mzcat_in(x, {members}); constraint b xor c; constraint not c;"
    )
    assert {each["x"] for each in found} == members & set(range(80))


@pytest.mark.parametrize(
    ("condition", "meaning"),
    [
        ("gc_among(x, {1}) >= 1 /\\ gc_among(x, {1}) <= 1", lambda x: x.count(1) == 1),
        ("gc_atleast_nvalue(2, x) /\\ gc_atmost_nvalue(2, x)", lambda x: len(set(x)) == 2),
    ],
)
def test_a_count_that_is_used_in_both_directions_is_exact(shipped, condition, meaning):
    includes = (f'include "gc_{n}.mzn";' for n in ("among", "atleast_nvalue", "atmost_nvalue"))
    model = f"{' '.join(includes)} array[1..3] of var 1..3: x; var bool: b;"
    found = shipped.solve(f"{model} constraint b -> {condition};")
    wanted = set(filter(meaning, product((1, 2, 3), repeat=3)))
    assert {tuple(each["x"]) for each in found if each["b"]} == wanted


@pytest.mark.parametrize(
    ("first", "second", "meaning"),
    [
        ("c -> gc_all_equal_via_chain(x)", "gc_all_equal_via_chain(x)", lambda x: len(set(x)) == 1),
        ("gc_all_equal_imp(x, c)", "gc_all_equal(x)", lambda x: len(set(x)) == 1),
        ("c \\/ mzcat_in(x[1], 2..3)", "gc_in(x[1], 2..3)", lambda x: x[0] in (2, 3)),
        ("c \\/ mzcat_occurs(x[1..2], 2)", "mzcat_occurs(x[1..2], 2)", lambda x: 2 in x[:2]),
        (
            "c \\/ mzcat_def_true_runs_by_windows([v > 2 | v in x], 1, 1)",
            "mzcat_def_true_runs_by_windows([v > 2 | v in x], 1, 1)",
            lambda x: x[1] <= 2 or max(x[0], x[2]) <= 2,
        ),
    ],
)
def test_a_condition_is_exact_after_it_was_half_reified(shipped, first, second, meaning):
    files = ["gc_all_equal", "gc_in", "mzcat_count", "gc_stretch_path"]
    includes = " ".join(f'include "{file}.mzn";' for file in files)
    model = f"{includes} array[1..3] of var 1..4: x; var bool: b; var bool: c;"
    found = shipped.solve(f"{model} constraint {first}; constraint b <-> {second};")
    wanted = {(x, meaning(x)) for x in product(range(1, 5), repeat=3)}
    assert {(tuple(each["x"]), each["b"]) for each in found} == wanted
