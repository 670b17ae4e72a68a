"""Enlarges each model's instance until its peer takes long enough to dwarf the start-up.

Our side is never run, so a size cannot be picked for the ratio that it gives.
"""

import argparse
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from benchmarks.model import GROUPS, SOLVERS, Model, chosen_models, solve

LEAST_SECONDS, MOST_SECONDS = 8, 24
MOST_OVERSHOOTS = 2


def fitting_size(start: int, seconds: Callable[[int], float]) -> int:
    """The first size found that takes long enough, or else the slowest that is not too slow."""
    quick: dict[int, float] = {}
    slow: list[int] = []
    size = start
    while len(slow) < MOST_OVERSHOOTS:
        taken = seconds(size)
        if LEAST_SECONDS <= taken <= MOST_SECONDS:
            return size
        if taken < LEAST_SECONDS:
            quick[size] = taken
        else:
            slow.append(size)
        last = max(quick, default=start)
        size = last + (1 if slow else max(1, last // 12))
        while size in slow:
            size += 1
    return max(quick, key=quick.__getitem__, default=start)


def _peer_seconds(model: Model, solver: str, folder: Path, size: int) -> float:
    peer = solve(model.text(False, model.data(solver, size)), solver, folder, MOST_SECONDS)
    print(model.name, solver, f"n = {size}", f"{peer.seconds:.1f} s", sep="  ", flush=True)
    return peer.seconds if peer.optimum else float("inf")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", default=GROUPS, help="groups or models")
    wanted = parser.parse_args().only
    with tempfile.TemporaryDirectory() as folder:
        for model in (each for group in GROUPS for each in chosen_models(group, wanted)):
            for solver in SOLVERS:
                seconds = partial(_peer_seconds, model, solver, Path(folder))
                model.resize(solver, fitting_size(model.size(solver), seconds))


if __name__ == "__main__":
    main()
