"""Solves each model in models/ twice, with our predicates and with a peer, and compares.

A model is a Jinja template in which `ours` is true or false. Its comments `% gecode: n = 9;` and
`% chuffed: ...` give each solver's instance, and `% held out` marks one that is never tuned on.
"""

import argparse
import re
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from jinja2 import Template

from benchmarks.measure import run_minizinc, write_library
from benchmarks.report import publish, table
from mzcat.entry.catalogue import Catalogue

MODELS = Path(__file__).with_name("models")
GROUPS = ("root", "reified", "absent")
SOLVERS = ("gecode", "chuffed")


@dataclass(frozen=True)
class Side:
    seconds: float
    failures: int
    constraints: int
    optimum: str | None  # None if the search was cut off


@dataclass(frozen=True)
class Comparison:
    model: Path
    solver: str
    ours: Side
    peer: Side

    @property
    def ratio(self) -> float:
        return self.ours.seconds / self.peer.seconds

    @property
    def held_out(self) -> bool:
        return "% held out" in self.model.read_text(encoding="utf-8")

    def cells(self) -> list[str]:
        ours, peer = self.ours, self.peer
        bound = "> " if ours.optimum is None else "< " if peer.optimum is None else ""
        return [
            self.model.name.split(".")[0] + (" (held out)" if self.held_out else ""),
            self.solver,
            f"{peer.seconds:.1f}" + (" (cut off)" if peer.optimum is None else ""),
            f"{bound}{self.ratio:.2f}",
            f"{ours.failures:,} / {peer.failures:,}",
            f"{ours.constraints:,} / {peer.constraints:,}",
        ]


def _solve(text: str, solver: str, folder: Path, time_limit: float) -> Side:
    with tempfile.NamedTemporaryFile("w", suffix=".mzn", dir=folder) as model:
        model.write(text)
        model.flush()
        flags = ["-s", "--output-objective", "--output-mode", "dzn"]
        flags += ["--time-limit", str(int(time_limit * 1000))]
        run = run_minizinc(["--solver", solver, *flags, model.name], 2 * time_limit + 10)
    if not run.ok:
        raise SystemExit(f"MiniZinc failed on {text.splitlines()[0]}\n{run.output[-1500:]}")
    figures = dict(re.findall(r"%%%mzn-stat: (\w+)=(\d+)\n", run.output))
    objectives = re.findall(r"_objective = (-?\d+)", run.output)
    optimum = "unsatisfiable" if "=====UNSATISFIABLE" in run.output else None
    if "==========" in run.output:
        optimum = objectives[-1]
    constraints = sum(int(v) for k, v in figures.items() if re.fullmatch("flat.*Constraints", k))
    return Side(run.seconds, int(figures.get("failures", 0)), constraints, optimum)


def _compare(model: Path, solver: str, folder: Path, options: argparse.Namespace) -> Comparison:
    source = model.read_text(encoding="utf-8")
    data = options.data or re.findall(rf"^% {solver}: (.*)", source, re.MULTILINE)[0]
    texts = [f"{Template(source).render(ours=side)}\n{data}" for side in (True, False)]
    # Load only ever slows a run down, so the sides take turns and the best time of each counts.
    rounds = [
        [_solve(text, solver, folder, options.time_limit) for text in texts]
        for _ in range(options.rounds)
    ]
    ours, peer = (min(runs, key=lambda run: run.seconds) for runs in zip(*rounds, strict=True))
    if ours.optimum and peer.optimum and ours.optimum != peer.optimum:
        raise SystemExit(f"{model.name} on {solver}: optimum {ours.optimum}, not {peer.optimum}")
    comparison = Comparison(model, solver, ours, peer)
    print(*comparison.cells(), f"optimum {ours.optimum or peer.optimum}", sep="  ", flush=True)
    return comparison


def _summary(comparisons: list[Comparison]) -> str:
    rows = []
    for label, held_out in (("Tuned on", False), ("Held out", True), ("All", None)):
        for solver in (*SOLVERS, "both"):
            chosen = [c for c in comparisons if held_out in (None, c.held_out)]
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
    parser.add_argument("--rounds", type=int, default=2)
    parser.add_argument("--jobs", type=int, default=1)
    options = parser.parse_args()
    wanted = set(options.only or GROUPS)
    for group in GROUPS:
        models = sorted((MODELS / group).glob("*.mzn.j2"))
        models = [each for each in models if {group, each.name.split(".")[0]} & wanted]
        texts = "".join(each.read_text(encoding="utf-8") for each in models)
        solvers = [options.solver] if options.solver else SOLVERS
        with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(options.jobs) as pool:
            write_library(Path(folder), Catalogue(), re.findall(r'"gc_(\w+)\.mzn"', texts))
            runs = [
                pool.submit(_compare, model, solver, Path(folder), options)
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
