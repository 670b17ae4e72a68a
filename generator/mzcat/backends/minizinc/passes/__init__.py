"""From a checked formula to MiniZinc, in passes. Each module shows one before and after.

Every result is total, so the compiler may place it in any context.
"""

from mzcat.backends.minizinc.passes.comparisons import sharpen_comparisons
from mzcat.backends.minizinc.passes.counts import find_counts
from mzcat.backends.minizinc.passes.empty_sets import type_empty_sets
from mzcat.backends.minizinc.passes.exactness import keep_conditions_exact
from mzcat.backends.minizinc.passes.filters import move_filters
from mzcat.backends.minizinc.passes.inequalities import scale_inequalities
from mzcat.backends.minizinc.passes.large_numbers import spare_large_numbers
from mzcat.backends.minizinc.passes.linking import link_calls
from mzcat.backends.minizinc.passes.loops import limit_loops
from mzcat.backends.minizinc.passes.rewriting import Setting
from mzcat.backends.minizinc.passes.totality import make_total
from mzcat.formula.tree import Expr

PASSES = (
    # Speed.
    find_counts,
    sharpen_comparisons,
    # Faults of compilers and solvers.
    scale_inequalities,
    keep_conditions_exact,
    type_empty_sets,
    spare_large_numbers,
    # Meaning.
    move_filters,
    make_total,
    limit_loops,
    link_calls,
)


def lower(node: Expr, setting: Setting) -> Expr:
    for each in PASSES:
        node = each(node, setting)
    return node
