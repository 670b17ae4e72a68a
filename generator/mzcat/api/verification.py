"""A conformance suite: each predicate on a solver, against its entry's all-solutions slot."""

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from pathlib import Path

from mzcat.api.finding import built_in, lookup
from mzcat.assurance.probe import Probe, core_probes, slot_cases
from mzcat.backends.minizinc.library import library_files
from mzcat.load.catalogue import Catalogue
from mzcat.model.entry import Entry
from mzcat.semantics.consistency import contradictions

_BATCH = 6  # entries a run, since starting MiniZinc costs more than most entries do


@dataclass(frozen=True)
class Problem:
    message: str
    model: str | None  # reproduces it; None if the entry contradicts itself without a solver


@dataclass(frozen=True)
class Verified:
    name: str
    problems: tuple[Problem, ...]  # empty if it passes
    excused: tuple[str, ...] = ()  # known crashes, after which the same tests passed


def verify(
    names: Iterable[str] = (),
    *,
    solver: str = "gecode",
    catalogue: Catalogue | None = None,
    time_limit: float = 120,
) -> Iterator[Verified]:
    """Yields a result for each named entry, or for all, as it is known.

    `solver` is whatever `minizinc --solver` takes. `time_limit` is in seconds, for one run of it.
    """
    from mzcat.assurance.batch import run_probes
    from mzcat.assurance.runner import Runner

    catalogue = catalogue or built_in()
    wanted = [names] if isinstance(names, str) else list(names) or catalogue.all_names
    entries = list(dict.fromkeys(lookup(name, catalogue=catalogue) for name in wanted))
    excused: dict[Entry, list[str]] = {entry: [] for entry in entries}

    def excuse(probes: Sequence[Probe], crash: str) -> None:
        for probe in probes:
            if crash not in excused[probe.entry]:
                excused[probe.entry].append(crash)

    with tempfile.TemporaryDirectory(prefix="mzcat-") as scratch:
        runner = Runner.find(solver, [Path(scratch)])
        runner = replace(runner, time_limit=timedelta(seconds=time_limit))
        for start in range(0, len(entries), _BATCH):
            problems = {
                each: [Problem(text, None) for text in contradictions(each)]
                for each in entries[start : start + _BATCH]
            }
            sound = [entry for entry, found in problems.items() if not found]
            for file, text in library_files(sound).items():
                Path(scratch, file).write_text(text, encoding="utf-8")
            probes = [probe for each in sound for probe in core_probes(each, slot_cases(each))]
            for failure in run_probes(runner, probes, excuse):
                message = f"{failure.probe} {failure.problem}"
                problems[failure.probe.entry].append(Problem(message, failure.model))
            for entry, found in problems.items():
                yield Verified(entry.name, tuple(found), tuple(excused[entry]))
