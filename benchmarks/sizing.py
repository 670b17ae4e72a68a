"""Varies each model's instance until its peer takes long enough to dwarf the start-up.

Our side is never run, so an instance cannot be picked for the ratio that it gives.
"""

import argparse
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from benchmarks.model import GROUPS, SIZED_FOR, Instance, Model, chosen_models, solve

LEAST_SECONDS, MOST_SECONDS = 8, 24
MOST_TRIES = 16


def fitting_instance(start: Instance, seconds: Callable[[Instance], float]) -> Instance:
    """The first instance found that takes long enough, or else the slowest that is not too slow.

    One more item can take a hundred times longer, so each try also draws other data.
    """
    quick: dict[Instance, float] = {}
    instance = start
    for _ in range(MOST_TRIES):
        taken = seconds(instance)
        if LEAST_SECONDS <= taken <= MOST_SECONDS:
            return instance
        if taken < LEAST_SECONDS:
            quick[instance] = taken
        instance = Instance(instance.size + (1 if instance in quick else -1), instance.seed + 1)
    return max(quick, key=quick.__getitem__, default=start)


def _peer_seconds(model: Model, solver: str, folder: Path, instance: Instance) -> float:
    peer = solve(model.text(False, model.data(solver, instance)), solver, folder, MOST_SECONDS)
    print(model.name, solver, instance, f"{peer.seconds:.1f} s", sep="  ", flush=True)
    return peer.seconds if peer.optimum else float("inf")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", default=GROUPS, help="groups or models")
    parser.add_argument("--solver", choices=SIZED_FOR)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for model in (each for group in GROUPS for each in chosen_models(group, options.only)):
            for solver in [options.solver] if options.solver else SIZED_FOR:
                seconds = partial(_peer_seconds, model, solver, Path(folder))
                model.store(solver, fitting_instance(model.instance(solver), seconds))


if __name__ == "__main__":
    main()
