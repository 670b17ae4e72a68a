"""A conformance suite: each predicate on a solver, against its entry's all-solutions slot."""

import tempfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import timedelta
from pathlib import Path

from mzcat.api.finding import built_in, lookup
from mzcat.assurance.probe import core_probes, slot_cases
from mzcat.backends.minizinc.library import library_files
from mzcat.load.catalogue import Catalogue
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


def verify(
    names: Iterable[str] = (),
    *,
    solver: str = "gecode",
    catalogue: Catalogue | None = None,
    time_limit: float = 120,
) -> Iterator[Verified]:
    """Yields a result for each named entry, or for all, as it is known.

    `solver` is an id, a tag or a `.msc` file. `time_limit` is in seconds, for one run of it.
    """
    from mzcat.assurance.batch import run_probes
    from mzcat.assurance.runner import Runner

    catalogue = catalogue or built_in()
    wanted = [names] if isinstance(names, str) else list(names) or catalogue.names
    entries = list(dict.fromkeys(lookup(name, catalogue=catalogue) for name in wanted))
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
            for failure in run_probes(runner, probes):
                message = f"{failure.probe} {failure.problem}"
                problems[failure.probe.entry].append(Problem(message, failure.model))
            yield from (Verified(entry.name, tuple(found)) for entry, found in problems.items())
