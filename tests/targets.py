"""The versions of MiniZinc and the solvers that are tested."""

import shutil
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import minizinc
from benchmarks.model import CP_SAT_CONFIGURATION, TOOLS

from resident import ResidentDriver

SID = "sid"


@dataclass(frozen=True)
class Target:
    version: str  # as the folder in .tools is called
    solver_name: str

    @property
    def name(self):
        return f"{self.version}-{self.solver_name}"

    @property
    def on_path(self):
        """2.6 is the system's `minizinc`. Sid's is native too, and the others are WebAssembly."""
        return self.version == "2.6"

    @property
    def moves(self):
        """Sid changes from day to day, so it runs only when it is asked for."""
        return self.version == SID

    @property
    def executable(self):
        if self.on_path:
            return Path(shutil.which("minizinc") or "minizinc")
        return TOOLS / self.version / "minizinc"

    @property
    def missing(self):
        """What has to be installed first, or None."""
        if not self.executable.exists():
            advice = f"{self.executable}: run `make {SID if self.moves else 'wasm'}`"
            return "`minizinc` on PATH" if self.on_path else advice
        if self.solver_name == "cp-sat" and not CP_SAT_CONFIGURATION.exists():
            return f"{CP_SAT_CONFIGURATION}: run `make cp-sat`"
        return None

    @property
    def solver(self):
        """What `minizinc --solver` takes."""
        return str(CP_SAT_CONFIGURATION) if self.solver_name == "cp-sat" else self.solver_name


@cache
def driver_for(executable):
    place = executable.resolve()
    is_wasm = place.is_relative_to(TOOLS.resolve()) and place.parent.name != SID
    return ResidentDriver(executable) if is_wasm else minizinc.Driver(executable)


TARGETS = {
    target.name: target
    for target in [
        Target("2.6", "gecode"),
        Target("2.6", "cp-sat"),
        Target("2.8", "gecode"),
        Target("2.8", "chuffed"),
        Target("2.9", "gecode"),
        Target("2.9", "chuffed"),
        Target("2.10", "gecode"),
        Target("2.10", "chuffed"),
        Target("2.10", "highs"),
        Target(SID, "gecode"),
        Target(SID, "chuffed"),
        Target(SID, "highs"),
    ]
}
