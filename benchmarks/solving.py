"""Solves each model in models/ twice, with our predicates and with a peer, and compares."""

import argparse
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from statistics import geometric_mean

from benchmarks.cores import Cores, usable_cores
from benchmarks.measure import write_library
from benchmarks.model import GROUPS, SOLVERS, Model, Side, chosen_models, solve
from benchmarks.report import publish, table
from mzcat.load.catalogue import Catalogue


@dataclass(frozen=True)
class Comparison:
    model: Model
    solver: str
    ours: Side
    peer: Side

    @property
    def ratio(self) -> float:
        return self.ours.seconds / self.peer.seconds

    def cells(self) -> list[str]:
        ours, peer = self.ours, self.peer
        bound = "> " if ours.optimum is None else "< " if peer.optimum is None else ""
        return [
            self.model.name + (" (held out)" if self.model.held_out else ""),
            self.solver,
            f"{peer.seconds:.1f}" + (" (cut off)" if peer.optimum is None else ""),
            f"{bound}{self.ratio:.2f}",
            f"{ours.failures:,} / {peer.failures:,}",
            f"{ours.constraints:,} / {peer.constraints:,}",
        ]


def _compare(
    model: Model, solver: str, folder: Path, cores: Cores, options: argparse.Namespace
) -> Comparison:
    data = options.data or model.data(solver)
    shared_limit = 2 * options.time_limit  # by the clock, and each side has half of a core
    sides = [
        partial(solve, model.text(side, data), solver, folder, shared_limit)
        for side in (True, False)
    ]
    rounds = [cores.together(sides) for _ in range(options.rounds)]
    # Load only ever slows a round down, so the quickest counts.
    ours, peer = min(rounds, key=lambda runs: sum(run.seconds for run in runs))
    if ours.optimum and peer.optimum and ours.optimum != peer.optimum:
        raise SystemExit(f"{model.name} on {solver}: optimum {ours.optimum}, not {peer.optimum}")
    comparison = Comparison(model, solver, ours, peer)
    print(*comparison.cells(), f"optimum {ours.optimum or peer.optimum}", sep="  ", flush=True)
    return comparison


def _summary(comparisons: list[Comparison]) -> str:
    rows = []
    for label, held_out in (("Tuned on", False), ("Held out", True), ("All", None)):
        for solver in (*SOLVERS, "both"):
            chosen = [c for c in comparisons if held_out in (None, c.model.held_out)]
            if ratios := [c.ratio for c in chosen if solver in ("both", c.solver)]:
                figures = [f"{geometric_mean(ratios):.2f}", f"{max(ratios):.2f}"]
                rows.append([label, solver, str(len(ratios)), *figures])
    return table(["Models", "Solver", "Runs", "Geometric mean", "Worst"], rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "only", nargs="*", help="groups or models; a whole group updates the manual"
    )
    parser.add_argument("--solver", choices=SOLVERS)
    parser.add_argument("--data", help="another instance, such as 'n = 9;'")
    parser.add_argument("--time-limit", type=float, default=60)
    parser.add_argument("--rounds", type=int, default=1)
    parser.add_argument("--jobs", type=int, default=len(usable_cores()))
    options = parser.parse_args()
    wanted, cores = set(options.only or GROUPS), Cores()
    for group in GROUPS:
        models = chosen_models(group, wanted)
        solvers = [options.solver] if options.solver else SOLVERS
        with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(options.jobs) as pool:
            write_library(Path(folder), Catalogue(), [e for each in models for e in each.entries])
            runs = [
                pool.submit(_compare, model, solver, Path(folder), cores, options)
                for model in models
                for solver in solvers
            ]
            comparisons = [run.result() for run in runs]
        if group in wanted and not options.solver and not options.data:
            heading = ["Model", "Solver", "Peer, s", "Time ratio", "Failures", "Constraints"]
            print(summary := _summary(comparisons))
            publish(group, f"{summary}\n{table(heading, (c.cells() for c in comparisons))}")


if __name__ == "__main__":
    main()
