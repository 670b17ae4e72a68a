"""`make test-all`: the tests on each version of MiniZinc and each solver."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

from targets import TARGETS

WHOLE_SUITE = "2.6-gecode"  # the tests that need no solver run with this target
ON_SOLVER = ["tests/entries", "tests/library", "tests/repairs", "tests/language/test_primitives.py"]
# HiGHS cannot list solutions, so it takes a run for each one.
ON_HIGHS = [
    "tests/entries/test_solver.py",
    "tests/entries/test_differential.py",
    "tests/library/test_examples.py",
]
HIGHS_EVERY = 40


def _options():
    parser = argparse.ArgumentParser("matrix", description=__doc__)
    parser.add_argument("--targets", default="", help="targets or versions, comma-separated")
    parser.add_argument(
        "--sample", type=int, default=1, help=f"one test in n, and no {WHOLE_SUITE}"
    )
    parser.add_argument("--jobs", default="auto", help="processes; 0 runs pytest without workers")
    options, for_pytest = parser.parse_known_args()
    options.for_pytest = for_pytest
    wanted = set(options.targets.replace(",", " ").split())
    if unknown := wanted - {*TARGETS, *(each.version for each in TARGETS.values())}:
        parser.error(f"no target {', '.join(sorted(unknown))}; there are {', '.join(TARGETS)}")
    if options.sample < 1:
        parser.error("--sample must be at least 1")
    pinned = {name for name, each in TARGETS.items() if not each.moves}
    wanted = wanted or pinned - ({WHOLE_SUITE} if options.sample > 1 else set())
    options.targets = [each for each in TARGETS.values() if wanted & {each.name, each.version}]
    for target in options.targets:
        if target.missing:
            parser.error(f"{target.name} needs {target.missing}")
    return options


def _selection(target, sample):
    if target.solver_name == "highs":
        return [*ON_HIGHS, f"--every={HIGHS_EVERY * sample}"]
    tests = [] if target.name == WHOLE_SUITE else [*ON_SOLVER, "--on-solver"]
    return [*tests, f"--sample={sample}"]


def _cpu_seconds():
    return os.times().children_user + os.times().children_system


def main():
    options, rows, failed = _options(), [], False
    pytest = [sys.executable, "-m", "pytest", "-n", options.jobs, "--dist", "worksteal"]
    for target in options.targets:
        words = [f"--target={target.name}", *_selection(target, options.sample)]
        print(f"== pytest {' '.join(words)}", flush=True)
        before = _cpu_seconds()
        done = subprocess.run([*pytest, *words, *options.for_pytest], cwd=Path(__file__).parents[1])
        failed |= done.returncode != 0
        verdict = "FAILED" if done.returncode else "passed"
        rows.append(f"{target.name:14}{verdict}{_cpu_seconds() - before:7.0f} CPU s")
    print(*rows, sep="\n")
    return failed


if __name__ == "__main__":
    sys.exit(main())
