"""A limit on the work of evaluating formulas. It counts steps, so a refusal is repeatable."""

from contextvars import ContextVar
from typing import Self

from mzcat.errors import LimitError

MAX_STEPS = 30_000_000  # for one job of the command or the API: some seconds


class BudgetError(LimitError):
    """The steps of a budget ran out."""


class Budget:
    """Inside `with`, evaluation draws on these steps. Outside any budget it is unlimited."""

    def __init__(self, steps: int, job: str) -> None:
        self.steps = self.left = steps
        self.job = job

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
            raise BudgetError(f"{budget.job} would pass the limit of {budget.steps:,} steps")
