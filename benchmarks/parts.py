"""Compiles many independent problems in one start of MiniZinc, and solves each alone on Gecode."""

import re
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from benchmarks.measure import run_minizinc
from mzcat.errors import MzcatError

_DECLARATION = re.compile(r"^(?:var|array) [^:]*: (\w+)")
_WORD = re.compile(r"[A-Za-z]\w*")
_OUTPUT = re.compile(r":: ?output_(var|array\([^)]*\))")


@dataclass(frozen=True)
class Part:
    """The FlatZinc of one problem, without a solve item. `cells` are the variables to search."""

    cells: Sequence[str]
    lines: Sequence[str]


@dataclass(frozen=True)
class Counts:
    failures: int
    solutions: int


def _split(flat: str) -> list[Part]:
    """Each array that is searched, with the lines that variables link to it and the fixed data."""
    *lines, solve = _OUTPUT.sub("", flat).splitlines()
    declared = {found[1]: line for line in lines if (found := _DECLARATION.match(line))}
    variables = {name for name, line in declared.items() if "var " in line.partition(":")[0]}
    mentioned = [variables.intersection(_WORD.findall(line)) for line in lines]
    places: dict[str, list[int]] = {}
    for place, names in enumerate(mentioned):
        for name in names:
            places.setdefault(name, []).append(place)
    parts = []
    for array in re.findall(r"int_search\((.*?),input_order", solve):
        kept = {place for place, names in enumerate(mentioned) if not names}
        cells = (
            (array if "[" in array else declared[array]).rpartition("[")[2].strip("];").split(",")
        )
        reached = variables.intersection(cells)
        pending = list(reached)
        while pending:
            for place in set(places.get(pending.pop(), ())) - kept:
                kept.add(place)
                pending += mentioned[place] - reached
                reached |= mentioned[place]
        parts.append(Part(cells, [lines[place] for place in sorted(kept)]))
    return parts


def compile_parts(
    preamble: Sequence[str], problems: Sequence[tuple[Sequence[str], Sequence[str]]], library: Path
) -> list[Part]:
    """A problem is its lines and its cells. All must have solutions."""
    searches = (f"int_search([{', '.join(c)}], input_order, indomain_min)" for _, c in problems)
    lines = [*preamble, *(line for own, _ in problems for line in own)]
    lines.append(f"solve :: seq_search([{', '.join(searches)}]) satisfy;")
    with tempfile.TemporaryDirectory() as scratch:
        source, flat = Path(scratch, "model.mzn"), Path(scratch, "model.fzn")
        source.write_text("\n".join(lines), encoding="utf-8")
        run = run_minizinc(["--solver", "gecode", "-I", library, "-c", "-O-", source], 120)
        if not run.ok:
            raise MzcatError(f"{preamble[0]} does not compile: {run.output[-1000:]}")
        return _split(flat.read_text(encoding="utf-8"))


def on_gecode(part: Part, solve: str, *flags: str) -> Counts:
    command = ["fzn-gecode", "-s", "-r", "1", *flags, "-"]
    text = "\n".join([*part.lines, solve])
    run = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
    found = dict(re.findall(r"mzn-stat: (failures|solutions)=(\d+)", run.stdout))
    if len(found) < 2:
        raise MzcatError(f"Gecode stopped: {run.stderr[-1000:]}")
    return Counts(int(found["failures"]), int(found["solutions"]))
