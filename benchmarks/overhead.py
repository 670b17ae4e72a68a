"""Measures what including the library adds to compiling, and how long generating it takes."""

import resource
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
TARGET = 1.1
# Every file gets a few rounds. One that may be over the target gets enough to tell.
FIRST_ROUNDS, CLOSE_ROUNDS, CLOSE = 5, 31, 1.08


@dataclass(frozen=True, order=True)
class Overhead:
    ratio: float
    seconds: float


@dataclass(frozen=True)
class Compiler:
    executable: str | Path
    folder: Path

    def seconds(self, text: str) -> float:
        model = self.folder / "model.mzn"
        model.write_text(text, encoding="utf-8")
        run = run_minizinc(["--solver", "gecode", "-I", LIBRARY, "-c", model], 60, self.executable)
        if not run.ok:
            raise SystemExit(f"MiniZinc failed on {text}\n{run.output[-1500:]}")
        return run.seconds

    def overhead(self, file: str, rounds: int = CLOSE_ROUNDS) -> Overhead:
        """Medians. Each run has an empty model's beside it, which cancels drift."""
        pairs = [(self.seconds(f'include "{file}";'), self.seconds("")) for _ in range(rounds)]
        return Overhead(median(a / b for a, b in pairs), median(a - b for a, b in pairs))


def _of_every_file(compiler: Compiler) -> dict[str, Overhead]:
    files = sorted(path.name for path in LIBRARY.glob("gc_*.mzn"))
    first = {file: compiler.overhead(file, FIRST_ROUNDS) for file in files}
    return first | {file: compiler.overhead(file) for file in files if first[file].ratio > CLOSE}


def _generate_seconds(folder: Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "mzcat", "generate", "--no-pages", "--output", str(folder)]
    subprocess.run(command, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        native, wasm = (Compiler(each, Path(scratch)) for each in ("minizinc", WASM))
        files = _of_every_file(native)
        ranked = sorted(files, key=files.__getitem__, reverse=True)
        shown = {
            "the median file": ranked[len(ranked) // 2],
            "the slowest file": ranked[0],
            "everything": "mzcat.mzn",
        }
        rows = []
        for label, file in shown.items():
            figures = (each.overhead(file) for each in (native, wasm))
            rows.append(
                [f"{label}, `{file}`", *(f"{f.ratio:.2f} ({f.seconds:+.3f} s)" for f in figures)]
            )
        generating = _generate_seconds(Path(scratch, "output"))
    over = [f"`{Path(f).stem}` ({files[f].ratio:.2f})" for f in ranked if files[f].ratio >= TARGET]
    text = (
        f"{table(['Including', 'MiniZinc 2.6.4, native', 'MiniZinc 2.10, WebAssembly'], rows)}\n"
        f"Natively, {len(files) - len(over)} of {len(files)} files add under a tenth. "
        f"The others: {', '.join(over) or 'none'}.\n\n"
        f"Generating the library takes {generating:.1f} s.\n"
    )
    print(text)
    publish("overhead", text)


if __name__ == "__main__":
    main()
