"""`mzcat_std_inverse` is the standard function `inverse`, and undefined where that would fail."""

from itertools import product

import pytest

from mzcat.assurance.runner import SolveError, find_driver

IS_OLD = find_driver().parsed_version < (2, 8)
later = pytest.mark.skipif(IS_OLD, reason="the function needs MiniZinc 2.8")


def _inverse(values, first_place, first_value):
    wanted = range(first_value, first_value + len(values))
    return [first_place + values.index(v) for v in wanted] if set(values) == set(wanted) else None


@later
def test_the_inverse_in_every_context(runner):
    found = runner.solve("""
        include "mzcat_std_inverse_fn.mzn";
        array[0..2] of var 4..6: f;
        var bool: equal;
        var bool: implied;
        var 0..1: chosen;
        constraint equal <-> array1d(mzcat_std_inverse(f)) = [1, 2, 0];
        constraint implied -> mzcat_std_inverse(f)[4] >= 1;
        constraint chosen = if mzcat_std_inverse(f)[6] = 2 then 1 else 0 endif;
    """)
    given = [(tuple(each["f"]), each["equal"], each["implied"], each["chosen"]) for each in found]
    assert sorted(given) == [
        (f, g == [1, 2, 0], implied, int(bool(g) and g[2] == 2))
        for f in product((4, 5, 6), repeat=3)
        for g in [_inverse(f, 0, 4)]
        for implied in (False, True)
        if not implied or (g and g[0] >= 1)
    ]


@later
def test_a_negated_inverse_keeps_its_enums(runner):
    found = runner.solve("""
        include "mzcat_std_inverse_fn.mzn";
        enum Person = {A, B, C};
        enum Seat = {S1, S2, S3};
        array[Person] of var Seat: seat;
        constraint not (mzcat_std_inverse(seat) = array1d(Seat, [B, C, A]));
    """)
    given = {tuple(each["seat"]) for each in found}
    assert given == set(product(("S1", "S2", "S3"), repeat=3)) - {("S3", "S1", "S2")}


def test_the_model_on_the_site_is_answered_or_refused(runner, repairs):
    model = repairs["inverse_fn"].model
    if IS_OLD:
        with pytest.raises(SolveError, match=r"needs MiniZinc 2\.8"):
            runner.solve(model)
    else:
        given = sorted((tuple(each["x"]), each["b"]) for each in runner.solve(model))
        assert given == [(x, x == (3, 1, 2)) for x in product((1, 2, 3), repeat=3)]
