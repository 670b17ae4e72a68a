"""Measures what including the library adds to compiling, and how long generating it takes."""

import resource
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path
from statistics import median

from benchmarks.measure import run_minizinc
from benchmarks.report import publish, table
from mzcat.paths import LIBRARY

TARGET = 1.1
# Every file gets a few rounds. One that may be over the target gets enough to tell.
FIRST_ROUNDS, CLOSE_ROUNDS, CLOSE = 5, 31, 1.08


def _compile_seconds(text: str, folder: Path) -> float:
    model = folder / "model.mzn"
    model.write_text(text, encoding="utf-8")
    run = run_minizinc(["--solver", "gecode", "-I", LIBRARY, "-c", model], 60)
    if not run.ok:
        raise SystemExit(f"MiniZinc failed on {text}\n{run.output[-1500:]}")
    return run.seconds


def _against_empty(file: str, rounds: int, folder: Path) -> tuple[float, float]:
    """The median ratio and difference. Each run has an empty model's beside it, to cancel drift."""
    pairs = [
        (_compile_seconds(f'include "{file}";', folder), _compile_seconds("", folder))
        for _ in range(rounds)
    ]
    return median(a / b for a, b in pairs), median(a - b for a, b in pairs)


def _measured(files: Iterable[str], folder: Path) -> dict[str, tuple[float, float]]:
    first = {file: _against_empty(file, FIRST_ROUNDS, folder) for file in files}
    close = [file for file, (ratio, _) in first.items() if ratio > CLOSE]
    return first | {file: _against_empty(file, CLOSE_ROUNDS, folder) for file in close}


def _generate_seconds(folder: Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "mzcat", "generate", "--no-pages", "--output", str(folder)]
    subprocess.run(command, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        files = _measured(sorted(path.name for path in LIBRARY.glob("gc_*.mzn")), folder)
        ranked = sorted(files, key=files.__getitem__)
        shown = {
            "the median file": files[ranked[len(ranked) // 2]],
            f"the slowest file, `{ranked[-1]}`": files[ranked[-1]],
            "everything, `mzcat.mzn`": _against_empty("mzcat.mzn", CLOSE_ROUNDS, folder),
            "the standard `globals.mzn`": _against_empty("globals.mzn", CLOSE_ROUNDS, folder),
        }
        generating = _generate_seconds(folder / "output")
    rows = [[label, f"{ratio:.2f}", f"{added:.3f}"] for label, (ratio, added) in shown.items()]
    over = [f"`{Path(f).stem}` ({files[f][0]:.2f})" for f in ranked[::-1] if files[f][0] >= TARGET]
    text = (
        f"{table(['Including', 'Ratio to an empty model', 'Added, s'], rows)}\n"
        f"{len(files) - len(over)} of {len(files)} files add under a tenth. "
        f"Over it: {', '.join(over) or 'none'}.\n\n"
        f"Generating the library takes {generating:.1f} s.\n"
    )
    print(text)
    publish("overhead", text)


if __name__ == "__main__":
    main()
