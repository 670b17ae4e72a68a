"""Scores a fit in bits: what the examples tell for it, less what it costs to state."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from mzcat.formula.budget import attempt
from mzcat.load.finding import finding_data
from mzcat.model.instance import show_value
from mzcat.search.seeking.fitting import Cases
from mzcat.search.seeking.judge import Given, Judge, Slots
from mzcat.search.seeking.outline import Role
from mzcat.search.seeking.sampling import Samples
from mzcat.search.seeking.views import Case, View

# How many examples count, and how many rows or the like. More would multiply the noise of sampling.
_MOST_EXAMPLES, _MOST_LINES = 3, 8
_NEAR_WEIGHT = 0.5
_FAME = {"best": 4.0, "well": 2.5}
_OWN = 2.5  # a user's entry is well known to that user
_SERIES = -7.0  # among hundreds of variants, some fit by chance
_UNTYPICAL = 5.0
_IMPLIED = 0.5  # what is left of the evidence
_FILLING = {Role.RESULT: 3.0, Role.VALUES: 0.5, Role.WORD: 2.5, Role.SET: 3.5, Role.NUMBER: 3.5}
_BOUND = 3.0
_RESULT_ITEM = 0.6
_STEPS_A_SAMPLE = 4_000
_SMALL = 30  # items; a longer array gets fewer samples
_LEADERS = (20, 14, 14)  # in each round
_SUPPORT = 6  # samples that must satisfy one fit before it is said to imply another


@dataclass(frozen=True, eq=False)
class Evidence:
    """The examples under one view."""

    view: View
    holding: Cases
    failing: Sequence[Sequence[Case]]  # for each example, the calls of which one must fail
    samples: Samples


@dataclass(eq=False)
class Fit:
    """An entry that holds on all calls of a view."""

    judge: Judge
    slots: Slots
    evidence: Evidence
    rejected: frozenset[int]  # the failing examples that it accounts for
    verdicts: list[bool] = field(default_factory=list)  # on the first samples
    implied_by: "Fit | None" = None

    @cached_property
    def filled(self) -> list[int]:
        return [k for k, slot in enumerate(self.slots) if type(slot) is not Given]

    def call(self, names: Sequence[str]) -> str:
        words = (names[s.place] if type(s) is Given else show_value(s) for s in self.slots)
        return f"gc_{self.judge.name}({', '.join(words)})"

    def sample(self, count: int) -> None:
        count = min(count, max(count * _SMALL // max(self.evidence.holding.length, 1), 4))
        with attempt(_STEPS_A_SAMPLE * (count - len(self.verdicts))):
            for k in range(len(self.verdicts), count):
                self.verdicts.append(bool(self.judge.holds(self.slots, self.evidence.samples[k])))

    @cached_property
    def typical(self) -> float:
        """The share of its typical conditions that hold."""
        met = []
        with attempt(100 * _STEPS_A_SAMPLE):
            for case in self.evidence.holding.all[:4]:
                met += self.judge.typical(self.slots, case)
        return sum(met) / len(met) if met else 1.0

    @cached_property
    def _fame(self) -> float:
        if self.judge.include != f"gc_{self.judge.name}.mzn":
            return _SERIES + _OWN * self.judge.is_own
        if self.judge.is_own:
            return _OWN
        known = finding_data("known").items()
        return next((_FAME[rank] for rank, names in known if self.judge.name in names), 0.0)

    @cached_property
    def _prior(self) -> float:
        roles = [self.judge.parameters[k].role for k in self.filled]
        cost = sum(_FILLING.get(role, _BOUND) for role in roles if role)
        for k, role in zip(self.filled, roles, strict=True):
            if role is Role.RESULT and isinstance(self.slots[k], list):
                cost += _RESULT_ITEM * len(self.slots[k])
        places = [slot.place for slot in self.slots if type(slot) is Given]
        reordered = 0.1 * (places != sorted(places))
        return self._fame - cost - reordered - _UNTYPICAL * (1 - self.typical)

    @property
    def score(self) -> float:
        def bits(verdicts: Sequence[bool]) -> float:
            return -math.log2((sum(verdicts) + 0.5) / (len(verdicts) + 0.5))

        told = bits(self.verdicts[::2]) + _NEAR_WEIGHT * bits(self.verdicts[1::2])
        most = _MOST_LINES if self.evidence.view.loop else _MOST_EXAMPLES
        weight = min(len(self.evidence.holding.all), most)
        return weight * told * (_IMPLIED if self.implied_by else 1) + self._prior

    def implies(self, other: "Fit") -> bool:
        """As far as the samples show; on few of them, only if the entries say so too."""
        if self.evidence is not other.evidence:
            return False
        theirs = [b for a, b in zip(self.verdicts, other.verdicts, strict=False) if a]
        stated = (
            self.judge.see_also.get(other.judge.name) == "implies"
            or other.judge.see_also.get(self.judge.name) == "implied by"
        )
        return all(theirs) and (stated or len(theirs) >= _SUPPORT) and not all(other.verdicts)

    def why(self) -> str:
        random = self.verdicts[::2]
        share = f"{sum(random)} of {len(random)} random assignments satisfy it"
        names = ", ".join(self.judge.parameters[k].name for k in self.filled)
        remarks = [
            share if random else "too large to sample",
            "well known" if self._fame > 0 and not self.judge.is_own else "",
            "one of a long series" if self._fame < 0 else "",
            "not a typical use" if self.typical < 0.75 else "",
            f"seems to follow from {self.implied_by.judge.name}" if self.implied_by else "",
            f"{names} filled in" if names else "",
        ]
        words = self.evidence.view.words
        return (f"{words}: " if words else "") + "; ".join(filter(None, remarks))


def _sorted(fits: Sequence[Fit], samples: int = 0) -> list[Fit]:
    for fit in fits:
        fit.sample(samples)
    return sorted(fits, key=lambda fit: -fit.score)


def best_of(fits: Sequence[Fit]) -> Fit:
    """Of one entry."""
    return fits[0] if len(fits) == 1 else _sorted(_sorted(fits, 12)[:4], 40)[0]


def ranked(fits: Sequence[Fit]) -> list[Fit]:
    """All get a few samples, and the leaders many. As some are demoted, others come to lead."""
    order = _sorted(fits, 24)
    for leaders in _LEADERS:
        for fit in order:
            fit.implied_by = None
        for fit in order[:leaders]:
            fit.sample(200)
        order = _sorted(order)
        for k, fit in enumerate(order):
            better = (each for each in order[: min(k, leaders)] if each.judge is not fit.judge)
            fit.implied_by = next((each for each in better if each.implies(fit)), None)
        order = _sorted(order)
    return order
