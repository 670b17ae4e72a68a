"""A call compiles to no more than the loop that it replaces."""

from benchmarks.graphs import constraints

SLABS = """array[1..30] of var 1..30: slab;
array[1..30] of int: colour = [7 * i mod 24 | i in 1..30];
"""


def test_many_fixed_values_are_still_counted_by_bin():
    loop = """constraint forall(s in 1..30)(
      sum(c in 0..23)(exists(i in 1..30 where colour[i] = c)(slab[i] = s)) <= 2);"""
    call = """include "gc_assign_and_nvalues.mzn";
      constraint gc_assign_and_nvalues(slab, colour, "<=", 2);"""
    ours, plain = (constraints(SLABS + each, "gecode") for each in (call, loop))
    assert len(ours) <= len(plain)
    assert not any("int_ne" in line for line in ours)
