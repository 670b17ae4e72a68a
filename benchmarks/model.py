"""The models in models/, and one run of a side of one.

A model is a Jinja template in which `ours` is true or false. Its made-up data depend on `seed`.
Its comments `% gecode: n = 9; seed = 0;` and `% chuffed: ...` give each solver's instance, and
`% held out` marks one that is never tuned on.
"""

import os
import re
import shutil
import tempfile
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from jinja2 import Template

from benchmarks.measure import run_minizinc
from mzcat.paths import DATA

MODELS = Path(__file__).with_name("models")
GROUPS = ("root", "reified", "absent")
SIZED_FOR = ("gecode", "chuffed")
CP_SAT = "cp-sat"  # it takes Chuffed's instance
SOLVERS = (*SIZED_FOR, CP_SAT)
TOOLS = DATA / ".tools"
CP_SAT_CONFIGURATION = TOOLS / "cp-sat" / "share" / "minizinc" / "solvers" / "ortools.msc"


@dataclass(frozen=True)
class Instance:
    size: int
    seed: int

    def __str__(self) -> str:
        return f"n = {self.size}; seed = {self.seed};"


@dataclass(frozen=True)
class Side:
    seconds: float
    failures: int
    constraints: int
    optimum: str | None  # None if the search was cut off


@dataclass(frozen=True)
class Model:
    path: Path

    @property
    def name(self) -> str:
        return self.path.name.split(".")[0]

    @property
    def source(self) -> str:
        return self.path.read_text(encoding="utf-8")

    @property
    def held_out(self) -> bool:
        return "% held out" in self.source

    @property
    def entries(self) -> list[str]:
        return re.findall(r'"gc_(\w+)\.mzn"', self.source)

    def _data_line(self, solver: str) -> tuple[str, str, str]:
        """The size, the seed, and whatever other data follow them."""
        solver = "chuffed" if solver == CP_SAT else solver
        pattern = rf"^% {solver}: n = (\d+); seed = (\d+);(.*)"
        size, seed, rest = re.findall(pattern, self.source, re.MULTILINE)[0]
        return size, seed, rest

    def instance(self, solver: str) -> Instance:
        size, seed, _ = self._data_line(solver)
        return Instance(int(size), int(seed))

    def store(self, solver: str, instance: Instance) -> None:
        old, new = (f"% {solver}: {each}" for each in (self.instance(solver), instance))
        self.path.write_text(self.source.replace(old, new), encoding="utf-8")

    def data(self, solver: str, instance: Instance | None = None) -> str:
        return f"{instance or self.instance(solver)}{self._data_line(solver)[2]}"

    def text(self, ours: bool, data: str) -> str:
        seed = "int: seed;" if re.search(r"\bseed\b", data) else "int: seed = 0;"
        return f"{Template(self.source).render(ours=ours)}\n{seed}\n{data}"


def chosen_models(group: str, wanted: Collection[str]) -> list[Model]:
    """`wanted` holds names of groups and of models."""
    models = map(Model, sorted((MODELS / group).glob("*.mzn.j2")))
    return [each for each in models if group in wanted or each.name in wanted]


def _command(solver: str) -> tuple[str, list[str | Path]]:
    if solver != CP_SAT:
        return "minizinc", ["--solver", solver]
    # A WebAssembly build cannot start another program.
    folders = [each for each in os.get_exec_path() if not Path(each).is_relative_to(TOOLS)]
    native = shutil.which("minizinc", path=os.pathsep.join(folders))
    if native is None:
        raise SystemExit("CP-SAT needs a native `minizinc` on PATH")
    return native, ["--solver", CP_SAT_CONFIGURATION, "--free-search"]


def solve(text: str, solver: str, folder: Path, time_limit: float) -> Side:
    with tempfile.NamedTemporaryFile("w", suffix=".mzn", dir=folder) as model:
        model.write(text)
        model.flush()
        flags = ["-s", "--output-objective", "--output-mode", "dzn"]
        flags += ["--time-limit", str(int(time_limit * 1000))]
        executable, choice = _command(solver)
        run = run_minizinc([*choice, *flags, model.name], 2 * time_limit + 10, executable)
    if not run.ok:
        raise SystemExit(f"MiniZinc failed on {text.splitlines()[0]}\n{run.output[-1500:]}")
    figures = dict(re.findall(r"%%%mzn-stat: (\w+)=(\d+)\n", run.output))
    objectives = re.findall(r"_objective = (-?\d+)", run.output)
    optimum = "unsatisfiable" if "=====UNSATISFIABLE" in run.output else None
    if "==========" in run.output:
        optimum = objectives[-1]
    constraints = sum(int(v) for k, v in figures.items() if re.fullmatch("flat.*Constraints", k))
    return Side(round(run.seconds, 2), int(figures.get("failures", 0)), constraints, optimum)
