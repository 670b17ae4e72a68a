"""Judges a time-series constraint by running its pattern, since loading them all takes seconds."""

from typing import Any

from mzcat.formula.budget import spend
from mzcat.load.series.samples import footprint_of, result_of
from mzcat.model.examples import Kind
from mzcat.model.pattern import FOOTPRINT, Measure, Pattern
from mzcat.search.seeking.judge import CALL_STEPS, Given, Judge, Slots
from mzcat.search.seeking.outline import Outline, Parameter, Role
from mzcat.search.seeking.views import Case

_X = Parameter("x", Kind("int", 1), True, (), None)
_RESULT = Parameter("result", Kind("int", 0), True, (), Role.RESULT)
_OCCURRENCE = Parameter("occurrence", Kind("int", 1), True, (), None)


def series_outline(measure: Measure) -> Outline:
    return (_X, _OCCURRENCE) if measure == FOOTPRINT else (_RESULT, _X)


class PatternJudge(Judge):
    def __init__(self, pattern: Pattern, measure: Measure, is_own: bool) -> None:
        super().__init__(pattern.entry_name(measure), pattern.file, series_outline(measure), is_own)
        self._pattern, self._measure = pattern, measure

    def _x(self, slots: Slots, case: Case) -> list[int]:
        x: list[int] = case.values[slots[self.parameters.index(_X)].place]
        spend(CALL_STEPS + len(x))
        return x

    def holds(self, slots: Slots, case: Case) -> bool | None:
        x = self._x(slots, case)
        if self._measure == FOOTPRINT:
            marks = case.values[slots[1].place]
            return marks == footprint_of(self._pattern, x) if len(marks) == len(x) else None
        result = case.values[slots[0].place] if type(slots[0]) is Given else slots[0]
        return bool(result == result_of(self._pattern, self._measure, x))

    def determines(self, slots: Slots, place: int) -> bool:
        return True

    def result(self, slots: Slots, place: int, case: Case) -> Any:
        """That the pattern does not occur is left for the count to say."""
        if self._measure.feature and not all(self.typical(slots, case)):
            return None
        return result_of(self._pattern, self._measure, self._x(slots, case))

    def typical(self, slots: Slots, case: Case) -> list[bool]:
        return [any(True for _ in self._pattern.covered(self._x(slots, case)))]
