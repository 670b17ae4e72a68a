"""The functions that give a list, in each context, against plain Python."""

from itertools import product

import pytest

from mzcat.assurance.runner import SolveError, find_driver

VALUES = (4, 5, 6)
# By entry: the arguments, the first index of the result, and the result for `x`, indexed from 0.
FUNCTIONS = {
    "inverse": ("x", 4, lambda x: [x.index(v) for v in VALUES] if len(set(x)) == 3 else None),
    "sort": ("x", 0, sorted),
    "arg_sort": ("x", 1, lambda x: sorted(range(3), key=x.__getitem__)),
    "global_cardinality": ("x, array1d(7..8, [6, 4])", 7, lambda x: [x.count(6), x.count(4)]),
    "global_cardinality_closed": (
        "x, array1d(7..8, [6, 4])",
        7,
        lambda x: None if 5 in x else [x.count(6), x.count(4)],
    ),
    "bin_packing_load": (
        "x, [1, 2, 0]",
        4,
        lambda x: [(x[0] == v) + 2 * (x[1] == v) for v in VALUES],
    ),
}
EVERY = [list(x) for x in product(VALUES, repeat=3)]
PARTIAL = ("inverse", "global_cardinality_closed")


@pytest.mark.parametrize("name", FUNCTIONS)
def test_an_undefined_list_makes_the_nearest_boolean_false(catalogue, runner_for, name):
    runner, (arguments, first, meaning) = runner_for(catalogue[name]), FUNCTIONS[name]
    call, some = f"gc_{name}({arguments})", meaning([6, 4, 5]) or [1, 2]
    written = f"array1d({first}..{first + len(some) - 1}, {some})"
    equal, item = f"{call} = {written}", f"{call}[{first + 1}] >= {some[1]}"
    truths = [
        (x, result == some, bool(result) and result != some, bool(result) and result[1] >= some[1])
        for x in EVERY
        for result in [meaning(x)]
    ]

    def solutions(text, *names):
        model = f'include "gc_{name}.mzn"; array[0..2] of var 4..6: x; {text}'
        return sorted((each["x"], *(each[n] for n in names)) for each in runner.solve(model))

    wanted = [(x, is_equal) for x, is_equal, _, is_high in truths if is_high]
    posted, reified = f"constraint {item};", f"constraint q <-> {equal};"
    assert solutions(posted) == [(x,) for x, _ in wanted]
    if name in PARTIAL and find_driver().parsed_version < (2, 8):
        with pytest.raises(SolveError, match=rf"gc_{name}: before MiniZinc 2\.8"):
            solutions(f"var bool: q; {reified}")
        return
    assert solutions(f"var bool: q; {posted} {reified}", "q") == wanted
    assert solutions(f"var bool: q; {reified} {posted}", "q") == wanted
    assert solutions(f"constraint not ({equal});") == [(t[0],) for t in truths if not t[1]]
    named = f"let {{ array[int] of var int: got = {call} }} in forall(v in got)(v >= 0)"
    assert solutions(f"var bool: q; constraint q <-> {named};", "q") == [
        (x, meaning(x) is not None) for x in EVERY
    ]
    together = f"""var bool: p; var bool: q; var bool: r; var 0..1: s;
        constraint p -> {item}; {reified} constraint r <-> not ({call} != {written});
        constraint s = if {item} then 1 else 0 endif;"""
    assert solutions(together, *"pqrs") == [
        (x, p, is_equal, not differs, is_high)
        for x, is_equal, differs, is_high in truths
        for p in (False, True)
        if is_high or not p
    ]


def test_on_fixed_data_and_enums(catalogue, runner_for):
    includes = "".join(f'include "gc_{name}.mzn";' for name in FUNCTIONS)
    (found,) = runner_for(*(catalogue[name] for name in FUNCTIONS)).solve(
        f"""{includes} enum Guest = {{Al, Bo, Cy}}; enum Seat = {{S1, S2, S3}};
        array[Guest] of var Seat: seat;
        array[Seat] of var Guest: sitter :: add_to_output = gc_inverse(seat);
        array[Guest] of var Seat: sorted :: add_to_output = gc_sort(seat);
        array[1..3] of var Guest: order :: add_to_output = gc_arg_sort(seat);
        array[Seat] of var int: load :: add_to_output = gc_bin_packing_load(seat, [5, 6, 7]);
        array[Guest] of Seat: plan = [S3, S1, S2];
        array[Seat] of Guest: planned = gc_inverse(plan);
        constraint sitter = planned;
        constraint assert(
          gc_sort([3, 1, 3]) = [1, 3, 3] /\\ gc_arg_sort([3, -1, 3, 0]) = [2, 4, 1, 3]
          /\\ gc_global_cardinality(plan, [S2]) = [1] /\\ gc_bin_packing_load([1, 1], [2, 3]) = [5]
          /\\ gc_global_cardinality_closed([2, 2], [1, 2]) = [0, 2]
          /\\ not (gc_inverse([1, 1, 3])[1] > 0) /\\ not (gc_inverse([1, 9])[1] > 0), "fixed");
        array[1..0] of var 1..3: none;
        constraint length(gc_inverse(none)) + length(gc_sort(none)) + length(gc_arg_sort(none))
          + length(gc_bin_packing_load(none, [])) = 0;"""
    )
    assert (found["sitter"], found["order"]) == (["Bo", "Cy", "Al"],) * 2
    assert (found["sorted"], found["load"]) == (["S1", "S2", "S3"], [6, 7, 5])


def test_an_inverse_of_unknown_indices_is_refused(catalogue, runner_for):
    model = 'include "gc_inverse.mzn"; array[1..2] of var 0..2: x; constraint gc_inverse(x)[1] = 1;'
    with pytest.raises(SolveError, match=r"gc_inverse: .* no more than 2 values.* 0\.\.2"):
        runner_for(catalogue["inverse"]).solve(model)
