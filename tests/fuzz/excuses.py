"""Tells the faults that lie in MiniZinc from the library's."""

import re
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from fuzz.faults import find_fault
from fuzz.models import STAND_INS, Source
from mzcat.assurance.runner import SolveError

NOT_OURS, TOLD = "not ours", "told"
# Sid builds HiGHS with its assertions, and these check its bookkeeping of the objective's bounds.
_INSIDE_HIGHS = re.compile(r"HighsMipSolverData\.cpp.*Assertion `[lu]b_consistent'")


def _without_the_library(runner, fault):
    if fault.kind == "repeats" or "did not finish" in fault.detail or "gc_" in fault.detail:
        return None
    models = (replace(fault.model, bare=way) for way in STAND_INS)
    found = (find_fault(runner, model, fault.context) for model in models)
    return next((each for each in found if each and each.outcome == fault.outcome), None)


def _draws_the_notice(runner, fault):
    with TemporaryDirectory() as folder:
        errors, text = Path(folder) / "errors", Source(fault.model, fault.context).text
        try:
            replace(runner, level=fault.model.level).optimum(text, debug_output=errors)
        except SolveError:
            return True  # whoever runs it is told too
        return "Use -O1" in errors.read_text(encoding="utf-8")


def _is_told(runner, fault):
    """By the notice of two passes, or of `b <-> not p(x)` on 2.6 by an error or the page."""
    if fault.model.level > 1 and _draws_the_notice(runner, fault):
        return True
    fails = any(
        words in fault.detail for words in ("xor true", "(0 solution", "(no solution found)")
    )
    return runner.driver.parsed_version < (2, 8) and fails


def judged(runner, fault):
    """The fault to report, and its excuse if it has one.

    A fault that the user is told of is excused only if the model is right once its calls are
    shielded, so that it cannot hide one of ours.
    """
    if _INSIDE_HIGHS.search(fault.detail):
        return fault, NOT_OURS
    if bare := _without_the_library(runner, fault):
        return bare, NOT_OURS
    if fault.model.shielded or not _is_told(runner, fault):
        return fault, None
    remaining = find_fault(runner, replace(fault.model, shielded=True), fault.context)
    return judged(runner, remaining) if remaining else (fault, TOLD)
