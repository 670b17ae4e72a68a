"""Every signature that the library declares is compiled, and holds on a solution of its entry."""

import re
import shutil
import subprocess
from dataclasses import replace
from datetime import timedelta
from itertools import islice

import pytest

from declared import HEADER, Signature, declared_in, model_of, uses
from mzcat.assurance.runner import SolveError
from mzcat.paths import LIBRARY

SHOWN = 3  # the most failures of one batch that are tracked down


def _failures(runner, chosen):
    """Halves a model that fails, down to single calls if they fail alone."""
    try:
        if runner.solve(model_of(chosen), every=False):
            return
        cause = "no solution"
    except SolveError as error:
        cause = str(error)[:600]
    halves = [chosen[: len(chosen) // 2], chosen[len(chosen) // 2 :]] if chosen[1:] else []
    alone = False
    for each in (failure for half in halves for failure in _failures(runner, half)):
        alone = True
        yield each
    if not alone:
        yield f"% {chosen[0].signature}, of {len(chosen)}: {cause}\n{model_of(chosen)[:2000]}"


def test_each_is_compiled_and_holds_on_a_solution(catalogue, names_and_series, library_for):
    entries = [catalogue[name] for name in names_and_series]
    runner = replace(library_for(*entries), time_limit=timedelta(seconds=120))
    chosen = [use for entry in entries for use in uses(entry, runner.folders[0])]
    assert {use.owner for use in chosen} >= set(entries)
    failures = list(islice(_failures(runner, chosen), SHOWN))
    assert not failures, "\n".join(failures)


def test_none_is_left_without_a_call(catalogue, pytestconfig):
    if pytestconfig.getoption("entry"):
        pytest.skip("this is about the whole library")
    declared = {each for found in declared_in(LIBRARY).values() for each in found}
    texts = (path.read_text(encoding="utf-8") for path in LIBRARY.glob("*.mzn"))
    starts = re.compile(r"^(?:predicate|test|function [^(]*?:)\s+gc_", re.MULTILINE)
    assert sum(len(starts.findall(text)) for text in texts) == len(declared), "one was not read"
    names = [*catalogue.families, *catalogue.series_names]
    called = {use.signature for name in names for use in uses(catalogue[name], LIBRARY)}
    assert sorted(map(str, declared - called)) == []


def _traced(text):
    """Each public routine says when the compiler enters it."""
    marked = re.compile(HEADER.pattern + r"[^=;]*=", HEADER.flags)
    return marked.sub(
        lambda each: f'{each[0]} let {{ bool: hit_ = trace("{Signature.of(each)}\\n", true) }} in',
        text,
    )


def test_the_calls_reach_the_overloads_that_they_are_made_for(catalogue, tmp_path, pytestconfig):
    if pytestconfig.getoption("entry"):
        pytest.skip("this is about the whole library")
    entries = [catalogue[name] for name in ("cumulative", "arg_sort", "span", "regular", "among")]
    chosen = [use for entry in entries for use in uses(entry, LIBRARY)]
    folder = shutil.copytree(LIBRARY, tmp_path / "mzn")
    for path in folder.glob("*.mzn"):
        path.write_text(_traced(path.read_text(encoding="utf-8")), encoding="utf-8")
    model = tmp_path / "calls.mzn"
    model.write_text(model_of(chosen), encoding="utf-8")
    command = ["minizinc", "--compile", "--solver", "gecode", "-I", folder, model]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=True)
    entered = (done.stdout + done.stderr).splitlines()
    assert {str(use.signature) for use in chosen} - set(entered) == set()
