"""A limit on the work of evaluating formulas. It counts steps, so a refusal is repeatable."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Self

from mzcat.errors import LimitError

MAX_STEPS = 30_000_000  # for one job of the command or the API: some seconds
MAX_SOLUTIONS = 100_000
MAX_SEEKING = 2_000_000  # steps for each constraint that is tried on examples
MAX_EXPLAINED = 2_000  # values over all domains; a set variable has two for each possible member


class BudgetError(LimitError):
    """The steps of a budget ran out."""


class Budget:
    """Inside `with`, evaluation draws on these steps. Outside any budget it is unlimited."""

    def __init__(self, steps: int, job: str, advice: str = "") -> None:
        self.steps = self.left = steps
        self.job, self.advice = job, advice

    def __enter__(self) -> Self:
        self._before = _current.set(self)
        return self

    def __exit__(self, *_: object) -> None:
        _current.reset(self._before)


_current: ContextVar[Budget | None] = ContextVar("budget", default=None)


def spend(steps: int) -> None:
    if budget := _current.get():
        budget.left -= steps
        if budget.left < 0:
            limit = f"the limit of {budget.steps:,} steps{budget.advice}"
            raise BudgetError(f"{budget.job} would pass {limit}")


def steps_left() -> int:
    return max(budget.left, 0) if (budget := _current.get()) else sys.maxsize


@contextmanager
def attempt(steps: int) -> Iterator[None]:
    """Gives the block so many of the steps that are left, and goes on after it at any limit."""
    outer, inner = _current.get(), Budget(min(steps, steps_left()), "an attempt")
    try:
        with suppress(LimitError), inner:
            yield
    finally:
        if outer:
            outer.left -= inner.steps - max(inner.left, 0)
