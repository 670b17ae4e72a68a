"""Looks for a small example on which two matches differ."""

from collections.abc import Iterator, Sequence
from typing import Any

from mzcat.formula.budget import attempt
from mzcat.model.examples import Example
from mzcat.search.seeking.ranking import Fit
from mzcat.search.seeking.sampling import Samples
from mzcat.search.seeking.views import Case

_SIZES = (2, 3, 4, 6)
_TRIES = 40
_STEPS = 300_000


def _verdict(fits: Sequence[Fit], example: Case) -> bool | None:
    verdicts = {
        fit.judge.holds(fit.slots, case)
        for fit in fits
        for case in fit.evidence.view.cases(example)
    }
    return None if None in verdicts else False not in verdicts


def _cut(value: Any, size: int) -> Any:
    return [_cut(item, size) for item in value[:size]] if isinstance(value, list) else value


def _candidates(examples: Sequence[Example], shrinks: bool) -> Iterator[Case]:
    whole = [Case(each.values, each.starts) for each in examples[:_TRIES]]
    whole.sort(key=lambda case: len(str(case.values)))
    samples = Samples(whole)
    for size in _SIZES if shrinks else ():
        for k in range(_TRIES):
            case = whole[k % len(whole)]
            yield samples.random(Case([_cut(each, size) for each in case.values], case.starts))
    for k in range(5 * _TRIES):
        case = whole[k // 4 % len(whole)]
        yield samples.near(case)
        yield samples.random(case) if k % 2 else samples.near(samples.near(case))


def telling_apart(
    first: Sequence[Fit], second: Sequence[Fit], examples: Sequence[Example]
) -> tuple[Case, bool] | None:
    """The example, and whether the first holds on it."""
    # A constant that was filled in belongs to the size of the examples, and so do boxes.
    shrinks = all(not fit.filled and fit.evidence.view.fills for fit in (*first, *second))
    with attempt(_STEPS):
        for case in _candidates(examples, shrinks):
            verdicts = _verdict(first, case), _verdict(second, case)
            if set(verdicts) == {True, False}:
                return case, bool(verdicts[0])
    return None
