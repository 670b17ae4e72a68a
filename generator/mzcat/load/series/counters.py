"""Puts counters on a transducer, as the formulation of an entry file would have them.

`pending` is the feature of the items that wait, `current` that of the occurrence under way, and
`overall` the aggregate of the earlier ones. Each is left out where the transducer shows that it
can be, and rests at a constant while it is not in use, so that the automaton unfolds to few states.
"""

from typing import Any

from mzcat.load.series import bounds
from mzcat.model.pattern import COUNT, Measure, Move, Pattern

_LETTERS = {"rise": "x[i] < x[i + 1]", "flat": "x[i] = x[i + 1]", "fall": "otherwise"}
_STEPS = {"rise": "x[i + 1] - x[i]", "fall": "x[i] - x[i + 1]", "flat": ""}
_WAYS = {"max": ("rise", "fall"), "min": ("fall", "rise")}  # towards the extreme, and away from it


def _joined(operation: str, one: str, other: str) -> str:
    if operation != "sum":
        return f"{operation}({one}, {other})"
    return f"{one} + ({other})" if one and other else one or other


def needs_bounds(measure: Measure) -> bool:
    """Whether "no occurrence" must be told from every value that the feature can take."""
    if measure.aggregator == "max":
        return measure.feature not in ("width", "range")
    return measure.aggregator == "min" and measure.feature != "width"


class _Additive:
    """A width, a surface or a range, which is a sum with a term for each letter."""

    operation, pending_start = "sum", "0"

    def __init__(self, pattern: Pattern, feature: str) -> None:
        self.pattern, self.feature = pattern, feature
        self.has_pending = any(map(self._term, pattern.giving("maybe")))
        self.grows = bool(pattern.growing)

    def _term(self, move: Move) -> str:
        if self.feature == "range":
            return _STEPS[move.letter]
        if not self.pattern.after and move.output == "found":
            return "2" if self.feature == "width" else "x[i] + x[i + 1]"
        is_ahead = not self.pattern.after and move.source in self.pattern.growing
        return "1" if self.feature == "width" else "x[i + 1]" if is_ahead else "x[i]"

    def confirmed(self, move: Move) -> str:
        """The feature of the items that this move adds to an occurrence."""
        return _joined("sum", "pending" * self.has_pending, self._term(move)) or "0"

    def pending(self, move: Move) -> str:
        return self.confirmed(move) if move.output == "maybe" else "0"


class _Extreme:
    """A greatest or least item. `pending` takes in the next item too, so it is never empty."""

    pending_start = "x[clamp(1)]"

    def __init__(self, pattern: Pattern, feature: str) -> None:
        self.pattern, self.operation = pattern, "min" if feature == "min" else "max"
        self.towards, away = _WAYS[self.operation]
        marking, growing = pattern.giving("maybe", "found", "in"), pattern.growing
        later = {each.letter for each in marking if {each.source, each.target} & growing}
        self.grows = self.towards in later
        self.has_pending = any(
            self.grows and away in later if each.source in growing else each.letter == away
            for each in pattern.giving("maybe")
        )

    def confirmed(self, move: Move) -> str:
        is_ahead = not self.pattern.after and move.letter == self.towards
        if self.has_pending:
            return f"{self.operation}(pending, x[i + 1])" if is_ahead else "pending"
        return "x[i + 1]" if is_ahead else "x[i]"

    def pending(self, move: Move) -> str:
        return f"{self.operation}(pending, x[i + 1])" if move.output == "maybe" else "x[i + 1]"


class _Aggregate:
    def __init__(self, pattern: Pattern, measure: Measure) -> None:
        self.pattern, self.measure, self.aggregator = pattern, measure, measure.aggregator
        is_additive = measure.feature in ("width", "surf", "range")
        self.feature = (_Additive if is_additive else _Extreme)(pattern, measure.feature)
        self.has_current = self.feature.grows and self.feature.operation != self.aggregator
        # What only grows can count towards a maximum before it is complete.
        self.is_eager = self.aggregator == "max" and not needs_bounds(measure)
        self.idle = "none" if needs_bounds(measure) else "n" if self.aggregator == "min" else "0"

    def _on_every_letter(self) -> str | None:
        """A term that needs no state, where each rise, or each fall, counts by itself."""
        pattern, is_sum = self.pattern, self.aggregator == "sum"
        if self.measure.feature != "range" or self.aggregator == "min" or self.has_current:
            return None
        if not self.feature.has_pending:
            for letter in ("rise", "fall"):
                if all(each.confirms for each in pattern.moves if each.letter == letter):
                    return f"max(0, {_STEPS[letter]})" if is_sum else _STEPS[letter]
        return None

    def _of_occurrences(self, move: Move) -> dict[str, str]:
        feature, growing = self.feature, self.pattern.growing

        def counted(value: str) -> dict[str, str]:
            return {"overall": _joined(self.aggregator, "overall", value)}

        if term := self._on_every_letter():
            return counted(term)
        if not self.has_current:
            counts = move.output == "found" or (move.output == "in" and feature.grows)
            return counted(feature.confirmed(move)) if counts else {}
        ended = {"current": self.idle} if move.source in growing else {}
        if not move.confirms:
            if move.output == "maybe" or not ended:
                return {}
            return ended if self.is_eager else ended | counted("current")
        value = feature.confirmed(move)
        if move.output == "in":
            value = _joined(feature.operation, "current", value)
        if move.target not in growing:
            return ended | counted(value)
        return {"current": value} | (counted(value) if self.is_eager else {})

    def updates(self, move: Move) -> dict[str, str]:
        pending = {"pending": self.feature.pending(move)} if self.feature.has_pending else {}
        return pending | self._of_occurrences(move)

    def _one(self, letters: str = "i") -> tuple[str, str]:
        return bounds.feature_range(self.measure.feature, bounds.widest(self.pattern, letters))

    def counters(self) -> dict[str, dict[str, str]]:
        (low, high), is_sum = self._one(), self.aggregator == "sum"
        if is_sum:
            current = "low..high"
            overall = "{}..{}".format(*bounds.sum_range(self.pattern, self.measure.feature, "i"))
        elif self.aggregator == "max":
            current = overall = f"{self.idle}..{high}" if self.is_eager else f"none..{high}"
        else:
            least = f"min(n, {bounds.narrowest(self.pattern)})" if self.idle == "n" else low
            current = overall = f"{least}..{self.idle}"
        found = {
            "pending": {"start": self.feature.pending_start, "within": f"{low}..{high}"},
            "current": {"start": self.idle, "within": current},
            "overall": {"start": self.idle, "within": overall, "monotone": str(not is_sum)},
        }
        used = {"pending": self.feature.has_pending, "current": self.has_current, "overall": True}
        return {name: counter for name, counter in found.items() if used[name]}

    def steps(self) -> dict[str, str]:
        low, high = self._one("max(0, n - 1)")
        beyond = (
            f"min(MININT, {low} - 1)" if self.aggregator == "max" else f"max(MAXINT, {high} + 1)"
        )
        return bounds.STEPS | ({"none": beyond} if self.idle == "none" else {})

    def result(self) -> str:
        is_unfinished = self.has_current and not self.is_eager
        value = _joined(self.aggregator, "overall", "current") if is_unfinished else "overall"
        if self.idle != "none":
            return value
        default = "MININT" if self.aggregator == "max" else "MAXINT"
        return (
            f"if none = {default} then {value}"
            f" elseif {value} = none then {default} else {value} endif"
        )


def automaton_formulation(pattern: Pattern, measure: Measure) -> dict[str, Any]:
    if measure == COUNT:
        within = f"0..{bounds.most_occurrences(pattern, 'i')}"
        counters, steps, result = {"overall": {"start": "0", "within": within}}, {}, "overall"
        updates = {each: {"overall": "overall + 1"} for each in pattern.giving("found")}
    else:
        aggregate = _Aggregate(pattern, measure)
        counters, steps, result = aggregate.counters(), aggregate.steps(), aggregate.result()
        updates = {each: aggregate.updates(each) for each in pattern.moves}
    states: dict[str, dict[str, Any]] = {each: {} for each in pattern.states}
    for move in pattern.moves:
        states[move.source][move.letter] = {"to": move.target, **updates.get(move, {})}
    return {
        "category": f"Auto({len(counters)},2)",
        "doc": "The pattern's transducer, with counters.",
        "determine": steps,
        "automaton": {
            "over": "i in 1..n - 1",
            "letters": _LETTERS,
            "counters": counters,
            "states": states,
        },
        "test": f"result = {result}",
    }
