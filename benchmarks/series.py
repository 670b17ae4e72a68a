"""Five time-series constraints against the formula that a modeller would write, by failures."""

import re
import subprocess

from mzcat.paths import LIBRARY

_STEPS = "i in 1..n - 1"
# The entry, its pattern, the modeller's formula for its result, and what is asked of that.
CASES = (
    (
        "nb_peak",
        "peak",
        "sum(i in 2..n - 1)(x[i] > x[i + 1]"
        " /\\ exists(j in 2..i)(x[j - 1] < x[j] /\\ forall(k in j..i)(x[k] = x[i])))",
        "= 2",
    ),
    (
        "max_width_plateau",
        "plateau",
        "max(i, j in 2..n - 1 where i <= j)((j - i + 1)"
        " * (x[i - 1] < x[i] /\\ x[j] > x[j + 1] /\\ forall(k in i..j)(x[k] = x[i])))",
        "= 3",
    ),
    ("sum_range_increasing", "increasing", f"sum({_STEPS})(max(0, x[i + 1] - x[i]))", "= 3"),
    ("max_range_decreasing", "decreasing", f"max({_STEPS})(max(0, x[i] - x[i + 1]))", "<= 1"),
    (
        "nb_zigzag",
        "zigzag",
        "let { array[int] of var bool: turn = [i in 2..n - 1"
        " /\\ (x[i - 1] < x[i] /\\ x[i] > x[i + 1] \\/ x[i - 1] > x[i] /\\ x[i] < x[i + 1])"
        " | i in 1..n] } in sum(i in 2..n - 2)(turn[i] /\\ turn[i + 1] /\\ not turn[i - 1])",
        "= 1",
    ),
)
# Both have the same solutions. Only the first is small enough to be unfolded.
SIZES = {"small": "1..4", "wide": "1..10000"}


def search(pattern: str, condition: str, size: str) -> tuple[int, int]:
    """The solutions and the failures of a complete search, from left to right."""
    model = f"""include "gc_ts_{pattern}.mzn"; int: n = 7;
        array[1..n] of var {SIZES[size]}: x; constraint {condition};
        constraint array_int_maximum(4, x ++ [4]);  % only the solver narrows the domains by this
        solve :: int_search(x, input_order, indomain_min) satisfy; output [];"""
    command = [
        "minizinc",
        "--solver",
        "gecode",
        "-I",
        str(LIBRARY),
        "-a",
        "-s",
        "--non-unique",
        "-",
    ]
    printed = subprocess.run(
        command, input=model, capture_output=True, text=True, check=True
    ).stdout
    solutions, failures = (
        re.findall(rf": {key}=(\d+)", printed) for key in ("solutions", "failures")
    )
    return int(solutions[-1]), int(failures[-1])


def compared(size: str) -> dict[str, list[tuple[int, int]]]:
    """For each case, the search with the entry and that with the formula."""
    return {
        name: [search(pattern, f"({each}) {asked}", size) for each in (f"gc_ts_{name}(x)", formula)]
        for name, pattern, formula, asked in CASES
    }


if __name__ == "__main__":
    for each in SIZES:
        for name, (ours, theirs) in compared(each).items():
            print(each, name, f"{ours[0]} solutions ({theirs[0]})", ours[1], theirs[1], sep="\t")
