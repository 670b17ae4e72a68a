"""Runs a model through the `minizinc` Python driver."""

import asyncio
import json
import os
import subprocess
import warnings
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import timedelta
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any, TypeVar

from mzcat.errors import MzcatError

try:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # a missing MiniZinc gets our own message
        import minizinc
except ImportError:
    raise MzcatError(
        "running a solver needs the `solver` extra: pip install 'minizinc>=0.10'"
    ) from None

# Debian's Gecode library draws the first two on any model; the third only means unsatisfiable,
# and the last two that a function has no value on fixed arguments.
_NOT_OURS = (
    "overrides a global constraint file",
    "Further warnings have been suppressed",
    "model inconsistency detected",
    "constraint in let failed",
    "evaluation of `gc_",
)
# When a constraint fails as it is posted, Chuffed says so outside the JSON that the driver expects.
_BARE_UNSATISFIABLE = repr(b"=====UNSATISFIABLE=====")

T = TypeVar("T")


class SolveError(MzcatError):
    """MiniZinc stopped with an error, gave a warning, or did not finish."""


class _Satisfaction(minizinc.Instance):  # type: ignore[misc]
    """Spares the driver's extra run of MiniZinc to learn what kind of model this is."""

    method = minizinc.Method.SATISFY
    has_output_item = False


@cache
def find_driver(executable: Path | None = None) -> minizinc.Driver:
    driver = minizinc.default_driver if executable is None else minizinc.Driver(executable)
    if driver is None:
        raise MzcatError("no `minizinc` is on PATH: install MiniZinc 2.6.4 or later")
    return driver


def _resolved(driver: minizinc.Driver, name: str) -> minizinc.Solver:
    """Asks MiniZinc, which takes more names and laxer files than the driver does."""
    is_file = name.endswith(".msc")
    wanted = os.path.abspath(name) if is_file else name
    command = [str(driver.executable), "--solver-json", wanted]
    answer = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
    if answer.returncode and is_file:
        cause = " ".join(answer.stderr.split()) if os.path.exists(name) else "no such file"
        raise MzcatError(f"{name} is not a solver configuration: {cause}")
    if answer.returncode:
        known = sorted({each.id for all_ in driver.available_solvers().values() for each in all_})
        raise MzcatError(f"no solver `{name}`; MiniZinc has {', '.join(known)}")
    found = json.loads(answer.stdout)
    solver = minizinc.Solver(
        found["name"], found["version"], found["id"], stdFlags=found.get("stdFlags", [])
    )
    solver._identifier = wanted  # what the driver gives to `--solver`
    return solver


_resolved_once = cache(_resolved)


def _outside_event_loop(job: Callable[[], T]) -> T:
    """The driver starts an event loop, which a thread that has one, as in Jupyter, cannot."""
    try:
        asyncio.get_running_loop()
    except RuntimeError:
        pass
    else:
        with ThreadPoolExecutor(1) as pool:
            return pool.submit(job).result()
    return job()


@dataclass(frozen=True)
class Runner:
    driver: minizinc.Driver
    solver: minizinc.Solver
    folders: Sequence[Path]  # where included files are looked for
    time_limit: timedelta = timedelta(seconds=300)
    level: int = 1  # of the compiler's optimisation, as in -O1

    @classmethod
    def find(cls, solver: str, folders: Sequence[Path], executable: Path | None = None) -> "Runner":
        driver = find_driver(executable)
        resolve = _resolved if solver.endswith(".msc") else _resolved_once  # a file may be edited
        return cls(driver, resolve(driver, solver), folders)

    @property
    def optimises(self) -> bool:
        return self.level > 0

    @property
    def enumerates(self) -> bool:
        return "-a" in self.solver.stdFlags

    @property
    def is_cp_sat(self) -> bool:
        return bool(self.solver.id.startswith(("com.google.or", "cp-sat")))

    def solve(self, model: str, *, every: bool = True, **flags: Any) -> list[dict[str, Any]]:
        """All solutions, or all improving ones, or at most one. Any warning counts as an error."""
        return _outside_event_loop(lambda: self._solve(model, every, every, flags))

    def optimum(self, model: str, **flags: Any) -> dict[str, Any] | None:
        """A solution that is proved best, or any if there is no objective."""
        proved = "solve satisfy" not in model
        return next(
            iter(_outside_event_loop(lambda: self._solve(model, False, proved, flags))), None
        )

    def flatten(self, model: str, **flags: Any) -> str:
        """The FlatZinc that the solver would get."""
        try:
            with self._instance(model).flat(self.time_limit, **self._flags(flags)) as (flat, _, _):
                return Path(flat.name).read_text(encoding="utf-8")
        except minizinc.MiniZincError as fault:
            raise SolveError(str(fault).strip() or "the compiler crashed") from None

    def _instance(self, model: str) -> minizinc.Instance:
        instance = _Satisfaction(self.solver, driver=self.driver)
        instance.output_type = SimpleNamespace
        instance.add_string(model)
        return instance

    def _flags(self, flags: dict[str, Any]) -> dict[str, Any]:
        # The driver passes one value for a flag, so further folders use other spellings of it.
        folders = dict(zip(("-I", "--search-dir"), map(str, self.folders), strict=False))
        return flags | folders | ({} if self.level == 1 else {"optimisation_level": self.level})

    def _solve(
        self, model: str, every: bool, to_the_end: bool, flags: dict[str, Any]
    ) -> list[dict[str, Any]]:
        instance, flags = self._instance(model), self._flags(flags)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            try:
                result = instance.solve(
                    time_limit=self.time_limit,
                    all_solutions=every,
                    intermediate_solutions=False,
                    **flags,
                )
            except (minizinc.MiniZincError, ProcessLookupError) as fault:
                # After an error the driver stops MiniZinc, which may have ended by then.
                cause = fault.__context__ if isinstance(fault, ProcessLookupError) else fault
                if not str(cause).endswith(_BARE_UNSATISFIABLE):
                    raise SolveError(str(cause).strip() or "the solver crashed") from None
                result = minizinc.Result(minizinc.Status.UNSATISFIABLE, None, {})
        for warning in caught:
            ours = issubclass(warning.category, minizinc.error.MiniZincWarning)
            if ours and not any(text in str(warning.message) for text in _NOT_OURS):
                raise SolveError(f"warning: {warning.message}")
        if result.status == minizinc.Status.UNSATISFIABLE:
            return []
        complete = (minizinc.Status.ALL_SOLUTIONS, minizinc.Status.OPTIMAL_SOLUTION)
        if not result.status.has_solution() or (to_the_end and result.status not in complete):
            raise SolveError(f"the search did not finish ({result.status.name})")
        return [vars(each) for each in (result.solution if every else [result.solution])]
