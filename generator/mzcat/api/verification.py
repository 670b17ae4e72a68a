"""A conformance suite: each predicate on a solver, against its entry's all-solutions slot."""

import tempfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import timedelta
from pathlib import Path

from mzcat.api.finding import built_in, lookup
from mzcat.entry.catalogue import Catalogue
from mzcat.entry.evaluator import evaluator
from mzcat.entry.instance import show_values
from mzcat.entry.model import Entry
from mzcat.errors import located
from mzcat.formula.budget import MAX_STEPS, Budget
from mzcat.render.library import library_files
from mzcat.solver.probe import core_probes, slot_cases

MAX_SLOT = 1_000
_BATCH = 6  # entries a run, since starting MiniZinc costs more than most entries do


@dataclass(frozen=True)
class Problem:
    message: str
    model: str | None  # reproduces it; None if the entry contradicts itself without a solver


@dataclass(frozen=True)
class Verified:
    name: str
    problems: tuple[Problem, ...]  # empty if it passes


def _contradictions(entry: Entry) -> Iterator[Problem]:
    """Where a formulation disagrees with the entry's own examples or slot."""
    spec, slot = entry.spec, entry.spec.all_solutions
    if entry.slot.size > MAX_SLOT:
        raise slot.instance.error(f"the slot allows more than {MAX_SLOT:,} assignments")
    assignments = list(entry.slot.assignments())
    listed = list(zip(slot.solutions, entry.solutions, strict=True))
    for text, values in listed:
        if values not in assignments:
            yield Problem(str(text.error("this solution is outside the slot's domains")), None)
    claims = [
        *((text, values, True) for text, values in listed),
        *(
            (slot.instance, values, False)
            for values in assignments
            if values not in entry.solutions
        ),
        *((t, v, True) for t, v in zip(spec.examples.holds, entry.holding, strict=True)),
        *((t, v, False) for t, v in zip(spec.examples.fails, entry.failing, strict=True)),
    ]
    for formulation in entry.formulations:
        for text, values, claimed in claims:
            with located(text), Budget(MAX_STEPS, "evaluating this"):
                holds = evaluator(entry).verdict(values, formulation) == "holds"
            if holds != claimed:
                verb = "accepts" if holds else "rejects"
                cause = f"the formulation `{formulation.name}` {verb} ({show_values(values)})"
                yield Problem(str(text.error(f"{cause}, against what is listed here")), None)
                break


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
    from mzcat.solver.batch import run_probes
    from mzcat.solver.runner import Runner

    catalogue = catalogue or built_in()
    wanted = [names] if isinstance(names, str) else list(names) or catalogue.names
    entries = list(dict.fromkeys(lookup(name, catalogue=catalogue) for name in wanted))
    with tempfile.TemporaryDirectory(prefix="mzcat-") as scratch:
        runner = Runner.find(solver, [Path(scratch)])
        runner = replace(runner, time_limit=timedelta(seconds=time_limit))
        for start in range(0, len(entries), _BATCH):
            problems = {each: [*_contradictions(each)] for each in entries[start : start + _BATCH]}
            sound = [entry for entry, found in problems.items() if not found]
            for file, text in library_files(sound).items():
                Path(scratch, file).write_text(text, encoding="utf-8")
            probes = [probe for each in sound for probe in core_probes(each, slot_cases(each))]
            for failure in run_probes(runner, probes):
                message = f"{failure.probe} {failure.problem}"
                problems[failure.probe.entry].append(Problem(message, failure.model))
            yield from (Verified(entry.name, tuple(found)) for entry, found in problems.items())
