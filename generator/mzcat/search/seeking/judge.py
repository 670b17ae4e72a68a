"""What the seeker asks of a constraint, with its parameters tied to arguments or constants."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from mzcat.search.seeking.outline import Outline
from mzcat.search.seeking.views import Case

CALL_STEPS = 30  # what an evaluation costs beside its own steps


@dataclass(frozen=True, slots=True)
class Given:
    place: int  # among the arguments of the examples


# For each parameter: a `Given`, a constant, or None while it is open.
Slots = list[Any]


@dataclass(eq=False)
class Judge(ABC):
    name: str
    include: str
    parameters: Outline
    is_own: bool
    see_also: Mapping[Any, str] = field(default_factory=dict)
    refused: bool = False  # whether some call was too much work

    @abstractmethod
    def holds(self, slots: Slots, case: Case) -> bool | None:
        """None if the call has no verdict: MiniZinc would stop at an assertion."""

    def refutes(self, slots: Slots, latest: int, case: Case) -> bool:
        """Whether the latest choice rules the call out, whatever the open parameters become."""
        return False

    @abstractmethod
    def determines(self, slots: Slots, place: int) -> bool:
        """Whether `result` can work this parameter out from those that are settled."""

    @abstractmethod
    def result(self, slots: Slots, place: int, case: Case) -> Any:
        """An integer or a list of them, or None if there is none."""

    @abstractmethod
    def typical(self, slots: Slots, case: Case) -> list[bool]:
        """Whether each typical condition holds."""
