"""Measures how the FlatZinc of each entry grows with its arrays and with its domains."""

import math
import re
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from benchmarks.enlarge import enlarged, reified_model
from benchmarks.measure import Run, run_minizinc, write_library
from benchmarks.report import publish, table
from mzcat.load.catalogue import Catalogue
from mzcat.model.entry import Entry

SMALL_SIZE = {0: 100, 1: 100, 2: 8, 3: 3}  # by the power of n; the large size is ten times as much
LINEAR_SECONDS, LINEAR_MEGABYTES = 5, 500
WIDE_ALLOWANCE = 1.5


@dataclass(frozen=True)
class Compiled:
    run: Run
    terms: int


@dataclass(frozen=True)
class Growth:
    entry: Entry
    n: int
    small: Compiled
    large: Compiled
    modest: Compiled  # the small size on domains up to 1,000
    wide: Compiled  # and on domains up to 10^9

    @property
    def faults(self) -> list[str]:
        power, logs = _stated(self.entry)
        if not all(each.run.ok for each in (self.small, self.large, self.modest, self.wide)):
            return ["fails to compile, or takes over a minute"]
        stated = 10**power * (math.log(10 * self.n) / math.log(self.n)) ** logs
        # Terms such as n(n - 1)(n - 2) lag behind n^3 at the small size.
        allowance = 1.3 if power < 2 else 2 if power == 2 else 4.5
        found = []
        if self.large.terms > allowance * stated * self.small.terms:
            found.append(f"grows {self.large.terms / self.small.terms:.0f} times")
        run = self.large.run
        if (power, logs) <= (1, 0) and (
            run.seconds > LINEAR_SECONDS or run.megabytes > LINEAR_MEGABYTES
        ):
            found.append(f"takes {run.seconds:.1f} s and {run.megabytes:.0f} MB")
        if self.wide.terms > WIDE_ALLOWANCE * self.modest.terms:
            found.append(f"is {self.wide.terms / self.modest.terms:.1f} times larger when wide")
        return found


def _stated(entry: Entry) -> tuple[int, int]:
    """The powers of n and of log n."""
    powers = (re.search(rf"{term}(\^(\d))?", entry.spec.size) for term in (r"\(n", "log"))
    power, logs = (int(found[2] or 1) if found else 0 for found in powers)
    return power, logs


def _compile(model: str, folder: Path) -> Compiled:
    with tempfile.TemporaryDirectory() as scratch:
        source, flat = Path(scratch, "model.mzn"), Path(scratch, "model.fzn")
        source.write_text(model, encoding="utf-8")
        run = run_minizinc(["--solver", "gecode", "-I", folder, "-c", source], 60)
        text = flat.read_text(encoding="utf-8") if flat.exists() else ""
    return Compiled(run, text.count(";") + text.count(","))


def _measure(entry: Entry, folder: Path) -> Growth | None:
    n = SMALL_SIZE.get(_stated(entry)[0], 2)
    small, large = enlarged(entry, n), enlarged(entry, 10 * n)
    if small is None or large is None:
        return None
    models = [reified_model(entry, small, n), reified_model(entry, large, 10 * n)]
    models += [reified_model(entry, small, n, min(top, entry.spec.reach)) for top in (1000, 10**9)]
    growth = Growth(entry, n, *(_compile(model, folder) for model in models))
    figures = f"{growth.small.terms} {growth.large.terms} {growth.large.run.seconds:.1f}s"
    print(entry.name, entry.spec.size, figures, *growth.faults, sep="\t", flush=True)
    return growth


def _report(measured: list[Growth], left: list[str]) -> str:
    rows = []
    for size in sorted({each.entry.spec.size for each in measured}, key=lambda s: s.strip(")")):
        same = [each for each in measured if each.entry.spec.size == size and each.small.terms]
        slowest = max(same, key=lambda each: each.large.run.seconds)
        rows.append(
            [
                f"`{size}`",
                str(len(same)),
                f"{slowest.n}, {10 * slowest.n}",
                f"{max(each.large.terms / each.small.terms for each in same):.0f}",
                f"{slowest.large.run.seconds:.1f} (`{slowest.entry.name}`)",
            ]
        )
    heading = ["Stated", "Entries", "n", "Most growth", "Slowest, s"]
    flagged = [f"`{g.entry.name}` {' and '.join(g.faults)}" for g in measured if g.faults]
    return (
        f"{table(heading, rows)}\nFlagged: {'; '.join(flagged) or 'none'}.\n\n"
        f"Not measured, because they admit no larger call: "
        f"{', '.join(f'`{name}`' for name in left) or 'none'}.\n"
    )


def main() -> None:
    catalogue, only = Catalogue(), sys.argv[1:]
    entries = [
        entry
        for entry in map(catalogue.__getitem__, only or catalogue.names)
        if any(each.type.var and each.type.dims for each in entry.arguments)
        and not any(each.type.var and each.type.base == "set" for each in entry.arguments)
    ]
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
        write_library(Path(folder), catalogue, [entry.name for entry in entries])
        results = list(pool.map(lambda entry: _measure(entry, Path(folder)), entries))
    left = [entry.name for entry, result in zip(entries, results, strict=True) if result is None]
    print("Not enlarged:", *left)
    if not only:
        publish("growth", _report([each for each in results if each], left))


if __name__ == "__main__":
    main()
