"""Tries each entry whose outline suits the examples, and ranks those that agree with all."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from mzcat.formula.budget import Budget, BudgetError
from mzcat.model.examples import Example, common_kinds
from mzcat.model.instance import items_of, show_values
from mzcat.search.seeking.candidates import Candidate
from mzcat.search.seeking.fitting import Cases, Fitting
from mzcat.search.seeking.judge import Judge, Slots
from mzcat.search.seeking.outline import Outline, omissions
from mzcat.search.seeking.ranking import Evidence, Fit, best_of, ranked
from mzcat.search.seeking.sampling import Samples
from mzcat.search.seeking.views import views
from mzcat.semantics.evaluator import LONG

_FILLING_SHARE = 10  # filling in gets this much less work than a call that is complete
_USUAL_ITEMS = 500  # the limit on the work grows with each so many items of the examples
_MOST_FITS = 100  # of one entry under one view
_WORTH_ADDING = 0.75  # of the best score of the entry, for its fit under another view


class Seeker:
    def __init__(self, holding: Sequence[Example], failing: Sequence[Example], steps: int) -> None:
        examples = [*holding, *failing]
        kinds = common_kinds(examples)
        self.undecided: list[str] = []  # entries that were too much work to settle
        self._steps, self._failing = steps, len(failing)
        self._long = any(len(items_of(each.values)) > LONG for each in examples)
        self._evidence = []
        for view in views(kinds, examples):
            cases = {show_values(c.values): c for each in holding for c in view.cases(each)}
            if cases:
                calls = Cases(list(cases.values()), view.kinds(kinds))
                others = [view.cases(each) for each in failing]
                self._evidence.append(Evidence(view, calls, others, Samples(calls.all)))

    def _omissions(self, outline: Outline, evidence: Evidence) -> list[tuple[int, ...]]:
        # Two free choices would fit one or two calls by chance.
        guesses = 2 if len(evidence.holding.all) + self._failing > 2 else 1
        if evidence.view.loop and not evidence.holding.repeat_values:
            guesses = 0  # nearly every guess would fit such lines, and add nothing
        kinds = evidence.holding.kinds
        return list(omissions(outline, kinds, guesses if evidence.view.fills else None))

    def _rejected(self, judge: Judge, slots: Slots, evidence: Evidence) -> frozenset[int] | None:
        """The failing examples on which it fails, or None if it cannot be a part of a match."""
        rejected = set()
        for k, cases in enumerate(evidence.failing):
            verdicts = {judge.holds(slots, case) for case in cases}
            if None in verdicts or (False not in verdicts and len(self._evidence) == 1):
                return None
            if False in verdicts:
                rejected.add(k)
        return frozenset(rejected)

    def _fits(self, judge: Judge, evidence: Evidence) -> Iterator[Fit]:
        for missing in self._omissions(judge.parameters, evidence):
            for slots in Fitting(judge, evidence.holding, missing).fits():
                if (rejected := self._rejected(judge, slots, evidence)) is not None:
                    yield Fit(judge, slots, evidence, rejected)

    def _best_fit(self, judge: Judge, evidence: Evidence) -> Fit | None:
        fills = len(judge.parameters) > len(evidence.holding.kinds)
        steps = self._steps * (1 + evidence.holding.items // _USUAL_ITEMS)
        fits: list[Fit] = []
        try:
            with Budget(steps // _FILLING_SHARE if fills else steps, "seeking"):
                for fit in islice(self._fits(judge, evidence), _MOST_FITS):
                    fits.append(fit)
        except BudgetError:
            judge.refused = True
        most = max((len(fit.rejected) for fit in fits), default=0)
        fits = [fit for fit in fits if len(fit.rejected) == most]
        return best_of(fits) if fits else None

    def _accounts_for_all(self, fits: Sequence[Fit]) -> bool:
        return len({k for fit in fits for k in fit.rejected}) == self._failing

    def _match(self, fits: Sequence[Fit]) -> list[Fit]:
        """An entry's best fit, with those under other views that say as much or are needed."""
        chosen = [fits[0]]
        for fit in fits[1:]:
            is_needed = fit.rejected.difference(*(each.rejected for each in chosen))
            if is_needed or fit.score >= _WORTH_ADDING * fits[0].score > 0:
                chosen.append(fit)
        return chosen

    def matches(
        self,
        candidates: Sequence[Candidate],
        progress: Callable[[str], object],
    ) -> list[list[Fit]]:
        """Best first. Each has the fits of one entry, under different views, which all hold."""
        found: list[Fit] = []
        for done, (outline, make_judge) in enumerate(candidates):
            if suited := [each for each in self._evidence if self._omissions(outline, each)]:
                progress(f"{done} of {len(candidates)} constraints")
                judge = make_judge(self._long)
                fits = [fit for each in suited if (fit := self._best_fit(judge, each))]
                if fits and self._accounts_for_all(fits):
                    found += fits
                elif judge.refused:
                    self.undecided.append(judge.name)
        progress("ranking")
        by_name: dict[str, list[Fit]] = {}
        for fit in ranked(found):
            # Constants can be chosen so that a call says nothing.
            if not (fit.filled and fit.verdicts and all(fit.verdicts)) or fit.rejected:
                by_name.setdefault(fit.judge.name, []).append(fit)
        return list(map(self._match, by_name.values()))
