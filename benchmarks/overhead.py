"""Measures what including the library adds to compiling, and how long generating it takes."""

import argparse
import re
import resource
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from benchmarks.measure import run_minizinc
from benchmarks.report import publish, table
from mzcat.paths import DATA, LIBRARY

WASM = DATA / ".tools" / "bin" / "minizinc"
# One round ranks the files. The slowest few then get enough rounds to tell them apart.
ROUNDS, SLOWEST = 15, 5


@dataclass(frozen=True, order=True)
class Overhead:
    ratio: float
    seconds: float

    def __str__(self) -> str:
        return f"{self.ratio:.2f} ({self.seconds:+.3f} s)"


@dataclass(frozen=True)
class Compiler:
    executable: Path
    folder: Path

    @property
    def label(self) -> str:
        about = run_minizinc(["--version"], 60, self.executable).output
        version = re.findall(r"version ([\d.]+)", about)[0]
        return f"{version}, {'WebAssembly' if self.executable == WASM.resolve() else 'native'}"

    def seconds(self, text: str) -> float:
        model = self.folder / "model.mzn"
        model.write_text(text, encoding="utf-8")
        run = run_minizinc(["--solver", "gecode", "-I", LIBRARY, "-c", model], 60, self.executable)
        if not run.ok:
            raise SystemExit(f"{self.executable} failed on `{text}`\n{run.output[-1500:]}")
        return run.seconds

    def overhead(self, file: str, rounds: int = ROUNDS) -> Overhead:
        """Medians. Each run has an empty model's beside it, which cancels drift."""
        pairs = [(self.seconds(f'include "{file}";'), self.seconds("")) for _ in range(rounds)]
        return Overhead(median(a / b for a, b in pairs), median(a - b for a, b in pairs))


def _row(compiler: Compiler) -> list[str]:
    ranked = sorted((compiler.overhead(p.name, 1), p.name) for p in LIBRARY.glob("gc_*.mzn"))
    slowest, file = max((compiler.overhead(file), file) for _, file in ranked[-SLOWEST:])
    middle, _ = ranked[len(ranked) // 2]
    everything = compiler.overhead("mzcat.mzn")
    return [compiler.label, str(middle), f"{slowest}, `{file}`", str(everything)]


def _report(compilers: list[Compiler]) -> str:
    heading = ["MiniZinc", "Median file", "Slowest file", "All of `mzcat.mzn`"]
    return table(heading, map(_row, compilers))


def _generate_seconds(folder: Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "mzcat", "generate", "--no-pages", "--output", str(folder)]
    subprocess.run(command, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def _executable(name: str) -> Path:
    found = shutil.which(name)
    if found is None:
        raise SystemExit(f"{name} is not an executable")
    return Path(found).resolve()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("minizinc", nargs="*", help="executables; by default, the one on PATH")
    executables = [_executable(name) for name in parser.parse_args().minizinc or ["minizinc"]]
    with tempfile.TemporaryDirectory() as scratch:
        includes = _report([Compiler(each, Path(scratch)) for each in executables])
        generating = _generate_seconds(Path(scratch, "output"))
    text = f"{includes}\nGenerating the library takes {generating:.1f} s.\n"
    print(text)
    publish("overhead", text)


if __name__ == "__main__":
    main()
