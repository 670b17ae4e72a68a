"""Solves each model in models/ twice, with our predicates and with a peer, and compares."""

import argparse
import tempfile
from concurrent.futures import ThreadPoolExecutor, as_completed
from functools import partial
from pathlib import Path

from benchmarks.cores import Cores, usable_cores
from benchmarks.measure import write_library
from benchmarks.model import CP_SAT, GROUPS, SOLVERS, Model, chosen_models, solve
from benchmarks.solving_record import Comparison, publish_record, store
from mzcat.load.catalogue import Catalogue

SECONDS = 60
CP_SAT_SECONDS = 20  # no instance was sized for it, and some are far out of its reach


def _compare(
    model: Model, solver: str, folder: Path, cores: Cores, options: argparse.Namespace
) -> Comparison:
    data = options.data or model.data(solver)
    seconds = options.time_limit or (CP_SAT_SECONDS if solver == CP_SAT else SECONDS)
    shared_limit = 2 * seconds  # by the clock, and each side has half of a core
    sides = [
        partial(solve, model.text(side, data), solver, folder, shared_limit)
        for side in (True, False)
    ]
    rounds = [cores.together(sides) for _ in range(options.rounds)]
    # Load only ever slows a round down, so the quickest counts.
    ours, peer = min(rounds, key=lambda runs: sum(run.seconds for run in runs))
    if ours.optimum and peer.optimum and ours.optimum != peer.optimum:
        raise SystemExit(f"{model.name} on {solver}: optimum {ours.optimum}, not {peer.optimum}")
    return Comparison(model.path.parent.name, model.name, model.held_out, solver, ours, peer)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", default=GROUPS, help="groups or models")
    parser.add_argument("--solver", choices=SOLVERS, action="append")
    parser.add_argument("--data", help="another instance, such as 'n = 9;'; it is not recorded")
    parser.add_argument("--time-limit", type=float)
    parser.add_argument("--rounds", type=int, default=1)
    parser.add_argument("--jobs", type=int, default=len(usable_cores()))
    options, cores = parser.parse_args(), Cores()
    models = [each for group in GROUPS for each in chosen_models(group, options.only)]
    if unknown := set(options.only) - {*GROUPS, *(each.name for each in models)}:
        parser.error(f"no group or model {', '.join(sorted(unknown))}")
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(options.jobs) as pool:
        write_library(Path(folder), Catalogue(), [e for each in models for e in each.entries])
        runs = [
            pool.submit(_compare, model, solver, Path(folder), cores, options)
            for model in models
            for solver in options.solver or SOLVERS
        ]
        for run in as_completed(runs):
            comparison = run.result()
            print(*comparison.cells(), sep="  ", flush=True)
            if not options.data:
                store(comparison)
    publish_record()


if __name__ == "__main__":
    main()
