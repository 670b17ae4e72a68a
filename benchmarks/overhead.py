"""Measures what including the library adds to compiling, and how long generating it takes."""

import resource
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.measure import run_minizinc
from benchmarks.report import publish, table
from mzcat.paths import LIBRARY

ROUNDS = 15


def _compile_seconds(includes: list[str], folder: Path) -> list[float]:
    """The best of several rounds for each include, taken in turn so that load falls on all."""
    model, times = folder / "model.mzn", list[list[float]]([] for _ in includes)
    for _ in range(ROUNDS):
        for file, own in zip(includes, times, strict=True):
            model.write_text(f'include "{file}";' if file else "solve satisfy;", encoding="utf-8")
            own.append(run_minizinc(["--solver", "gecode", "-I", LIBRARY, "-c", model], 60).seconds)
    return [min(own) for own in times]


def _generate_seconds(folder: Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "mzcat", "generate", "--no-pages", "--output", str(folder)]
    subprocess.run(command, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> None:
    by_size = sorted(LIBRARY.glob("gc_*.mzn"), key=lambda file: file.stat().st_size)
    files = {
        "the file of median size": by_size[len(by_size) // 2].name,
        "the largest file": by_size[-1].name,
        "everything": "mzcat.mzn",
    }
    with tempfile.TemporaryDirectory() as folder:
        empty, *times = _compile_seconds(["", *files.values()], Path(folder))
        generating = _generate_seconds(Path(folder, "output"))
    rows = [
        [f"{label}, `{file}`", f"{time / empty:.2f}", f"{time - empty:.3f}"]
        for (label, file), time in zip(files.items(), times, strict=True)
    ]
    text = table(["Including", "Ratio to an empty model", "Added, s"], rows)
    print(text := f"{text}\nGenerating the library takes {generating:.1f} s.\n")
    publish("overhead", text)


if __name__ == "__main__":
    main()
