"""Unusual fixed data is answered, not refused."""

from itertools import product

import pytest

ASSIGNMENTS = [list(x) for x in product([1, 2, 3], repeat=3)]
CALLS = [
    ("global_cardinality_low_up", "x, [1, 2], [2, -1], [9, 9]", lambda x: x.count(1) >= 2),
    ("among_low_up", "1, 9, x, {2}", lambda x: 2 in x),
    ("sliding_sum", "0, 1, 4, x", lambda _: True),
    ("sliding_sum", "5, 4, 2, x", lambda _: False),
    ("bin_packing", "3, x, [1, 4, 1]", lambda _: False),
    ("cumulative", "x, [0, 0, 0], [1, 1, 1], -1", lambda _: False),
    ("all_equal", "[x[i] | i in 1..0]", lambda _: True),
    ("lex_less", "[2, 2], x", lambda x: x[:2] >= [2, 2]),
    ("lex_lesseq", "x, [2, 2]", lambda x: x[:2] < [2, 2]),
]


@pytest.mark.parametrize("negated", [False, True])
@pytest.mark.parametrize(("entry", "arguments", "holds"), CALLS)
def test_the_call_has_its_plain_solutions(shipped, entry, arguments, holds, negated):
    model = f"""include "gc_{entry}.mzn"; array[1..3] of var 1..3: x;
    constraint {"not" if negated else ""} gc_{entry}({arguments});"""
    found = sorted(solution["x"] for solution in shipped.solve(model))
    assert found == [x for x in ASSIGNMENTS if holds(x) != negated]


def test_optional_items_that_the_model_fixes_later_draw_no_warning(shipped):
    model = """include "gc_change_pair.mzn";
    var 0..1: k; var opt 0..3: p; var opt 0..3: q; var opt {0}: r; var opt {-1}: s; var bool: b;
    array[1..2] of var 0..3: x;
    constraint gc_change_pair(k, [p, 1], [0, q], "<", "=");
    constraint b -> gc_change_pair(0, x, [r, s], "<", "=");
    constraint forall([p = 1, q = <>, x[1] = 3, x[2] = 2, r = 0, s = <>, b = false]);"""
    assert [solution["k"] for solution in shipped.solve(model)] == [0]
