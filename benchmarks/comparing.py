"""Compares each entry's default with its formulations, by failures on seeded optimisation problems.

`make compare ENTRY=peak` shows some entries or families. It keeps the other records.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from random import Random

from benchmarks.instances import Declared, larger_solution, opened
from benchmarks.parts import compile_parts, on_gecode
from benchmarks.report import publish, table
from benchmarks.strength import PAGE, chosen_names
from mzcat.backends.minizinc.library import library_files
from mzcat.backends.minizinc.unfolding import unfolding
from mzcat.errors import MzcatError
from mzcat.formula.tree import Body
from mzcat.load.catalogue import Catalogue
from mzcat.model.entry import Definition, Entry, calls
from mzcat.paths import DATA

INSTANCES, ITEMS, ASSIGNMENTS = 2, 12, 1_000_000
LIMIT, NOISE = 1.25, 10  # a loss is over that many times the failures, and that many more
DEFAULT = ""
RECORD = Path(__file__).with_name("comparison.jsonl")

Problem = tuple[list[str], list[str]]  # its lines, and its cells with the objective last
Solver = Callable[[Entry, Sequence[Problem], Path], list[int]]


@dataclass(frozen=True)
class Outcome:
    entry: str
    solver: str
    plainest: str
    failures: dict[str, int]  # by formulation

    def loses_to(self, formulation: str) -> bool:
        own, other = self.failures[DEFAULT], self.failures[formulation]
        return own > max(LIMIT * other, other + NOISE)


def _length(body: Body, owner: Entry | Definition) -> int:
    """The size of a formula, with all that it calls written out."""
    size = len(list(body.nodes()))
    for callee in filter(None, (owner.callees.get(each.name) for each in calls(body))):
        inner = callee.formulations if isinstance(callee, Entry) else [callee]
        size += min(_length(each.body, callee) for each in inner)
    return size


def plainest_of(entry: Entry) -> str:
    return min(entry.formulations, key=lambda each: _length(each.body, entry)).name


def _with_via_forms(entry: Entry) -> Entry:
    """An only formulation has no `_via_` form, so it gets company."""
    first, *others = entry.formulations
    spare = replace(first, name="spare", default_in=(), unfold=False)
    return entry if others else replace(entry, formulations=(first, spare))


def _problems(entry: Entry, formulation: str) -> Iterator[Problem]:
    draw, solution = Random(entry.name), larger_solution(entry, ITEMS)
    predicate = f"{entry.predicate}_via_{formulation}" if formulation else entry.predicate
    for number in range(INSTANCES):
        instance = opened(entry, solution, draw, ASSIGNMENTS, entry.function if number % 2 else "")
        declared = Declared(instance, f"{formulation}_v{number}".lstrip("_"))
        cost = " + ".join(
            f"{draw.choice([-1, 1]) * draw.randint(1, 9)} * {c}" for c in declared.cells
        )
        lines = [*declared.lines, f"constraint {predicate}({declared.arguments});"]
        yield lines, [*draw.sample(declared.cells, len(declared.cells)), cost or "0"]


def _goal(cells: Sequence[str], cost: str) -> str:
    search = f"int_search([{', '.join(cells)}], input_order, indomain_min, complete)"
    return f"solve :: {search} minimize {cost};"


def _gecode(entry: Entry, problems: Sequence[Problem], library: Path) -> list[int]:
    parts = compile_parts([f'include "{entry.predicate}.mzn";'], problems, library)
    goals = (_goal(part.cells[:-1], part.cells[-1]) for part in parts)
    return [on_gecode(part, goal).failures for part, goal in zip(parts, goals, strict=True)]


@contextmanager
def _chuffed() -> Iterator[Solver]:
    """MiniZinc 2.10's WebAssembly build, kept running."""
    command = [str(DATA / ".tools" / "2.10" / "minizinc"), "--serve"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as mzn:

        def failures(entry: Entry, problem: Problem, library: Path) -> int:
            lines, (*cells, cost) = problem
            model = library / "model.mzn"
            text = [f'include "{entry.predicate}.mzn";', *lines, _goal(cells, cost), "output [];"]
            model.write_text("\n".join(text), encoding="utf-8")
            request = {"cwd": str(library), "args": ["--solver", "chuffed", "-s", str(model)]}
            print(json.dumps(request), file=mzn.stdin, flush=True)
            answer = json.loads(mzn.stdout.readline() if mzn.stdout else "")
            if "==========" not in answer["stdout"]:
                raise MzcatError(f"Chuffed proves no optimum of {entry.name}: {answer}")
            return int(re.findall(r"mzn-stat: failures=(\d+)", answer["stdout"])[-1])

        yield lambda entry, problems, library: [failures(entry, p, library) for p in problems]


def compare(entry: Entry, chuffed: Solver, library: Path, *, in_full: bool) -> Iterator[Outcome]:
    """Chuffed is slow to start, so it tries only what can be a loss, unless `in_full`."""
    every = [DEFAULT, *(each.name for each in entry.formulations)]
    plainest = plainest_of(entry)
    defaults = [each.name for each in entry.defaults("root")]
    is_plain = defaults == [plainest] and not (entry.root or unfolding(entry))
    few = [] if is_plain else [DEFAULT, plainest]
    runs = [("Gecode", _gecode, every), ("Chuffed", chuffed, every if in_full else few)]
    for solver, solve, names in (run for run in runs if run[2]):
        problems = [problem for name in names for problem in _problems(entry, name)]
        counts = iter(solve(entry, problems, library))
        failures = {name: sum(next(counts) for _ in range(INSTANCES)) for name in names}
        yield Outcome(entry.name, solver, plainest, failures)


def _report(outcomes: Sequence[Outcome]) -> str:
    rows = []
    for solver in ("Gecode", "Chuffed"):
        own = [each for each in outcomes if each.solver == solver]
        losses = [
            f"`{each.entry}` ({each.failures[DEFAULT]} against {each.failures[each.plainest]})"
            for each in own
            if each.loses_to(each.plainest)
        ]
        ours = sum(each.failures[DEFAULT] for each in own)
        plain = sum(each.failures[each.plainest] for each in own)
        rows.append([solver, str(len(own)), f"{ours:,}", f"{plain:,}", ", ".join(losses) or "none"])
    return table(["Solver", "Constraints", "Default", "Plainest", "Losses"], rows)


def main() -> None:
    catalogue, faults = Catalogue(), list[str]()
    names = chosen_names(catalogue, sys.argv[1:])
    old = (Outcome(**json.loads(line)) for line in RECORD.read_text(encoding="utf-8").splitlines())
    outcomes = [each for each in old if each.entry in catalogue.families.keys() - names]
    entries = [
        entry
        for entry in map(catalogue.__getitem__, names)
        if len(entry.formulations) > 1 or entry.root or unfolding(entry)
    ]
    with tempfile.TemporaryDirectory() as folder, _chuffed() as chuffed:
        library = Path(folder)
        for entry in entries:
            for file, text in library_files([_with_via_forms(entry)]).items():
                (library / file).write_text(text, encoding="utf-8")
            try:
                found = list(compare(entry, chuffed, library, in_full=len(entries) == 1))
            except MzcatError as fault:
                faults.append(f"{entry.name}: {fault}")
                continue
            for each in found:
                outcomes.append(each)
                counts = (f"{name or 'default'} {count}" for name, count in each.failures.items())
                verdict = f"loses to {each.plainest}" if each.loses_to(each.plainest) else ""
                print(entry.name, each.solver, *counts, verdict, sep="\t", flush=True)
    print(report := _report(outcomes))
    if faults:
        sys.exit("\n".join(faults))
    outcomes.sort(key=lambda each: each.entry)
    RECORD.write_text(
        "".join(f"{json.dumps(asdict(each))}\n" for each in outcomes), encoding="utf-8"
    )
    publish("comparison", report, PAGE)


if __name__ == "__main__":
    main()
