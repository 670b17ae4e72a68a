"""Finds the ways in which one entry holds on all cases: an order of arguments, and constants."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import combinations, product
from typing import Any

from mzcat.model.examples import Kind
from mzcat.model.instance import items_of
from mzcat.search.seeking.judge import Given, Judge, Slots
from mzcat.search.seeking.outline import GUESSED, Parameter, Role
from mzcat.search.seeking.views import Case

LARGEST = 10**9  # a constant must fit a solver's integers
_MOST_VALUES = 12  # in a list of values, or to try one by one
_LONGEST_WINDOW = 7
_BOUNDS = (Role.LOWER, Role.UPPER, Role.COMPARED)
_RELATIONS = ("=", "<=", ">=")  # with a bound that is filled in, the others add nothing


class Cases:
    """The calls that must hold, and the constants that are worth trying on them."""

    def __init__(self, cases: Sequence[Case], kinds: Sequence[Kind]) -> None:
        numbers = [[n for value in case.values for n in numbers_in(value)] for case in cases]
        # A case with many different values refutes the most.
        order = sorted(range(len(cases)), key=lambda k: -len(set(numbers[k])))
        self.all, self.kinds = [cases[k] for k in order], kinds
        self.repeat_values = any(len(set(each)) < len(each) for each in numbers)
        self.items = sum(map(len, numbers))
        self.length = max(len(items_of(value)) for case in cases for value in case.values)
        self.total = min(max(sum(map(abs, each)) for each in numbers) + self.length, LARGEST)
        seen = Counter(n for each in numbers for n in set(each))
        self.has_few_values = len(seen) <= _MOST_VALUES
        self.values = sorted(n for n, _ in seen.most_common(_MOST_VALUES))
        self.magnitude = max(map(abs, seen), default=0)

    def guesses(self, parameter: Parameter) -> Sequence[Any]:
        if parameter.role is Role.WORD:
            return parameter.choices
        if parameter.role is Role.SET:
            sizes = {1, 2, len(self.values) - 1} if len(self.values) <= 5 else {1}
            parts = (combinations(self.values, n) for n in sorted(sizes) if n > 0)
            return [frozenset(each) for part in parts for each in part]
        if parameter.role is Role.RESULT:
            reach = min(max(self.length, 2 * self.magnitude), 50)
            return sorted({*range(-reach, reach + 1), *range(self.length + 1)}, key=abs)
        if "val" in parameter.name:
            return self.values
        small = range(min(max(self.length, self.magnitude), _LONGEST_WINDOW) + 1)
        return sorted({*small, *self.values}) if parameter.var else small


def numbers_in(value: Any) -> list[int]:
    items = (item for item in items_of(value) if not isinstance(item, str))
    return [n for item in items for n in (sorted(item) if isinstance(item, frozenset) else [item])]


def _with(slots: Slots, place: int, value: Any) -> Slots:
    return [*slots[:place], value, *slots[place + 1 :]]


class Fitting:
    """Settles the parameters one by one, and drops a choice at the first part that it breaks."""

    def __init__(self, judge: Judge, cases: Cases, missing: Sequence[int]) -> None:
        self.judge, self.cases, self.missing = judge, cases, missing
        self.roles = {k: judge.parameters[k].role for k in missing}
        self.bounds = [k for k in missing if self.roles[k] in _BOUNDS]
        given = [k for k in range(len(judge.parameters)) if k not in missing]
        self.order = [
            *sorted(given, key=lambda k: -judge.parameters[k].kind.dims),
            *(
                k
                for r in (Role.VALUES, *GUESSED, Role.RESULT)
                for k in missing
                if self.roles[k] is r
            ),
        ]
        self.tried = list(cases.all)
        alike = Counter(judge.parameters[k].kind for k in given)
        # With few choices, compiling the parts would cost more than it saves.
        self.prunes = max(alike.values()) > 2 or len(self.order) > len(given) + 1

    def fits(self) -> Iterator[Slots]:
        return self._extended([None] * len(self.judge.parameters), 0)

    def _all(self, test: Callable[[Case], Any]) -> bool:
        for k, case in enumerate(self.tried):
            if not test(case):
                self.tried.insert(0, self.tried.pop(k))  # it may well refute the next choice too
                return False
        return True

    def _holds(self, slots: Slots) -> bool:
        return self._all(lambda case: self.judge.holds(slots, case))

    def _may_hold(self, slots: Slots, latest: int) -> bool:
        if not self.prunes or None not in slots:
            return True
        return not any(self.judge.refutes(slots, latest, case) for case in self.tried[:3])

    def _extended(self, slots: Slots, depth: int) -> Iterator[Slots]:
        if depth < len(self.order):
            for choice in self._choices(slots, self.order[depth]):
                longer = _with(slots, self.order[depth], choice)
                if self._may_hold(longer, self.order[depth]):
                    yield from self._extended(longer, depth + 1)
        elif (bounded := self._bounded(slots) if self.bounds else slots) and self._holds(bounded):
            yield bounded

    def _choices(self, slots: Slots, place: int) -> Sequence[Any]:
        parameter, role = self.judge.parameters[place], self.roles.get(place)
        if role is None:
            kinds = enumerate(self.cases.kinds)
            return [
                Given(k) for k, kind in kinds if kind.fits(parameter.kind) and Given(k) not in slots
            ]
        if role is Role.VALUES:
            return [self.cases.values] if self.cases.has_few_values else []
        if role is Role.RESULT:
            return self._results(slots, place)
        if role is Role.WORD and self.roles.get(place + 1) is Role.COMPARED:
            return [word for word in parameter.choices if word in _RELATIONS]
        return self.cases.guesses(parameter)

    def _results(self, slots: Slots, place: int) -> Sequence[Any]:
        judge, parameter = self.judge, self.judge.parameters[place]
        if not judge.determines(slots, place):
            return [] if parameter.kind.dims else self.cases.guesses(parameter)
        result = judge.result(slots, place, self.tried[0])
        if result is None or any(abs(number) > LARGEST for number in items_of(result)):
            return []
        # A few cases mostly settle it. The finished call is checked on all.
        is_constant = all(judge.result(slots, place, case) == result for case in self.tried[1:3])
        return [result] if is_constant else []

    def _bounded(self, slots: Slots) -> Slots | None:
        """Starts from bounds that let every case pass, and makes each as tight as it can be."""
        signs, asked = {}, list(slots)
        for k in self.bounds:
            word = slots[k - 1] if self.roles[k] is Role.COMPARED else None
            if type(word) is Given:
                word = self.tried[0].values[word.place]
            elif word == "=":
                asked[k - 1] = word = "<="
            signs[k] = -1 if self.roles[k] is Role.LOWER or word in (">", ">=") else 1
        for loosest in product(*(self._loosest(slots, k, signs[k]) for k in self.bounds)):
            for k, bound in zip(self.bounds, loosest, strict=True):
                asked[k] = bound
            if self._holds(asked):
                self._tighten(asked, signs)
                return [asked[k] if k in self.bounds else slot for k, slot in enumerate(slots)]
        return None

    def _loosest(self, slots: Slots, place: int, sign: int) -> list[Any]:
        if self.judge.parameters[place].kind.dims:
            values = slots[[each.name for each in self.judge.parameters].index("values")]
            values = self.tried[0].values[values.place] if type(values) is Given else values
            return [[self.cases.length if sign > 0 else 0] * len(values)]
        if self.roles[place] is Role.COMPARED:
            return [sign * self.cases.total, sign * LARGEST]
        if sign > 0:
            return [self.cases.length, self.cases.total]
        return [0, 1, -self.cases.total]

    def _tighten(self, slots: Slots, signs: dict[int, int]) -> None:
        """From the tightest, each bound gives way as far as a case that fails needs it to."""
        cells: list[tuple[list[Any], int, int]] = []  # where each bound is kept, and its sign
        tight: list[int] = []
        for place, sign in signs.items():
            if isinstance(bounds := slots[place], list):
                cells += [(bounds, k, sign) for k in range(len(bounds))]
                tight += [0 if sign > 0 else self.cases.length] * len(bounds)
            else:
                cells.append((slots, place, sign))
                tight.append(-sign * self.cases.total)
        loose = [holder[k] for holder, k, _ in cells]

        def put(bounds: Sequence[int]) -> None:
            for (holder, k, _), bound in zip(cells, bounds, strict=True):
                holder[k] = bound

        def holds(case: Case, cell: int, bound: int) -> bool:
            put([*tight[:cell], bound, *loose[cell + 1 :]])
            return bool(self.judge.holds(slots, case))

        for case in self.tried:
            if tight != loose and not holds(case, len(cells) - 1, tight[-1]):
                for cell, (_, _, sign) in enumerate(cells):
                    if tight[cell] != loose[cell] and not holds(case, cell, tight[cell]):
                        between = range(tight[cell] + sign, loose[cell], sign)
                        steps = bisect_left(between, True, key=partial(holds, case, cell))
                        tight[cell] += sign * (1 + steps)
        put(tight)
