"""Runs MiniZinc once, and measures the CPU time and memory of that run alone."""

import os
import signal
import subprocess
import tempfile
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from mzcat.backends.minizinc.library import library_files
from mzcat.load.catalogue import Catalogue


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    output: str
    ok: bool


def run_minizinc(
    arguments: Sequence[str | Path], time_limit: float, executable: str | Path = "minizinc"
) -> Run:
    with tempfile.TemporaryFile("w+") as output:
        process = subprocess.Popen(
            [executable, *arguments], stdout=output, stderr=output, start_new_session=True
        )
        timer = threading.Timer(time_limit, os.killpg, (process.pid, signal.SIGKILL))
        timer.start()
        _, status, usage = os.wait4(process.pid, 0)
        timer.cancel()
        process.returncode = status
        output.seek(0)
        seconds = usage.ru_utime + usage.ru_stime
        return Run(seconds, usage.ru_maxrss / 1024, output.read(), status == 0)


def write_library(folder: Path, catalogue: Catalogue, names: Sequence[str]) -> None:
    """Generates afresh, so that a change to an entry is measured at once."""
    for file, text in library_files(catalogue[name] for name in names).items():
        (folder / file).write_text(text, encoding="utf-8")
