"""Runs a model through the `minizinc` Python driver."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from mzcat.errors import MzcatError

try:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # a missing MiniZinc gets our own message
        import minizinc
except ImportError:
    raise MzcatError(
        "running a solver needs the `solver` extra: pip install 'minizinc>=0.10'"
    ) from None

# Debian's Gecode library draws the first two on any model; the third only means unsatisfiable.
_NOT_OURS = (
    "overrides a global constraint file",
    "Further warnings have been suppressed",
    "model inconsistency detected",
)
# When a constraint fails as it is posted, Chuffed says so outside the JSON that the driver expects.
_BARE_UNSATISFIABLE = repr(b"=====UNSATISFIABLE=====")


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


@dataclass(frozen=True)
class Runner:
    driver: minizinc.Driver
    solver: minizinc.Solver
    folders: Sequence[Path]  # where included files are looked for
    time_limit: timedelta = timedelta(seconds=300)

    @classmethod
    def find(cls, solver: str, folders: Sequence[Path], executable: Path | None = None) -> "Runner":
        driver = find_driver(executable)
        if solver.endswith(".msc"):
            try:
                return cls(driver, minizinc.Solver.load(Path(solver)), folders)
            except (OSError, ValueError, TypeError, AttributeError) as fault:
                cause = str(fault) or "no such file"
                raise MzcatError(f"{solver} is not a solver configuration: {cause}") from None
        try:
            return cls(driver, minizinc.Solver.lookup(solver, driver), folders)
        except LookupError:
            known = sorted(
                {each.id for all_ in driver.available_solvers().values() for each in all_}
            )
            raise MzcatError(f"no solver `{solver}`; MiniZinc has {', '.join(known)}") from None

    @property
    def enumerates(self) -> bool:
        return "-a" in self.solver.stdFlags

    def solve(self, model: str, *, every: bool = True, **flags: Any) -> list[dict[str, Any]]:
        """All solutions, or at most one. Any warning counts as an error."""
        instance = _Satisfaction(self.solver, driver=self.driver)
        instance.output_type = SimpleNamespace
        instance.add_string(model)
        # The driver passes one value for a flag, so further folders use other spellings of it.
        flags |= dict(zip(("-I", "--search-dir"), map(str, self.folders), strict=False))
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            try:
                result = instance.solve(
                    time_limit=self.time_limit,
                    all_solutions=every,
                    intermediate_solutions=False,
                    **flags,
                )
            except minizinc.MiniZincError as fault:
                if str(fault).endswith(_BARE_UNSATISFIABLE):
                    return []
                raise SolveError(str(fault).strip() or "the solver crashed") from None
        for warning in caught:
            ours = issubclass(warning.category, minizinc.error.MiniZincWarning)
            if ours and not any(text in str(warning.message) for text in _NOT_OURS):
                raise SolveError(f"warning: {warning.message}")
        if result.status == minizinc.Status.UNSATISFIABLE:
            return []
        if not result.status.has_solution() or (
            every and result.status != minizinc.Status.ALL_SOLUTIONS
        ):
            raise SolveError(f"the search did not finish ({result.status.name})")
        return [vars(each) for each in (result.solution if every else [result.solution])]
