"""A shape that may occur in a sequence, and the time-series constraints that measure it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from pathlib import Path

SIGNS = {"rise": "<", "flat": "=", "fall": ">"}  # the letters, between one item and the next
AGGREGATORS = ("max", "min", "sum")
FEATURES = ("height", "max", "min", "range", "surf", "width")
_NAME = re.compile(rf"ts_(?:nb|footprint|(?:{'|'.join(AGGREGATORS)})_[a-z]+)_(\w+)")


@dataclass(frozen=True)
class Measure:
    """What a constraint says of the occurrences."""

    aggregator: str  # or `nb` or `footprint`, which have no feature
    feature: str = ""


COUNT, FOOTPRINT = Measure("nb"), Measure("footprint")


@dataclass(frozen=True)
class Move:
    """An arc of a transducer. Its output says what becomes of the letter.

    With `maybe` it waits. With `found`, it and those that wait begin an occurrence; with `in` they
    join the last one; with `out` they belong to none.
    """

    source: str
    letter: str
    output: str
    target: str

    @property
    def confirms(self) -> bool:
        return self.output in ("found", "in")


@dataclass(frozen=True, eq=False)
class Pattern:
    name: str
    paths: tuple[Path, ...]  # its file, and that of the pattern which it mirrors
    shape: str
    phrases: tuple[str, ...]
    expression: str
    before: int  # how many items at each end of an occurrence it does not cover
    after: int
    features: tuple[str, ...]
    example: tuple[int, ...]
    moves: tuple[Move, ...]  # one for each state and letter; the first state starts
    mirror_of: str | None = None

    @property
    def stem(self) -> str:
        return f"ts_{self.name}"

    @property
    def file(self) -> str:
        return f"gc_{self.stem}.mzn"

    @cached_property
    def measures(self) -> dict[str, Measure]:
        """By the name of the entry."""
        aggregated = (Measure(each, feature) for feature in self.features for each in AGGREGATORS)
        return {self.entry_name(each): each for each in (COUNT, *aggregated, FOOTPRINT)}

    def entry_name(self, measure: Measure) -> str:
        return "_".join(filter(None, ("ts", measure.aggregator, measure.feature, self.name)))

    @cached_property
    def states(self) -> list[str]:
        return list(dict.fromkeys(each.source for each in self.moves))

    def giving(self, *outputs: str) -> list[Move]:
        return [each for each in self.moves if each.output in outputs]

    def waiting_for(self, output: str) -> set[str]:
        """The states from which some `maybe`s and then this output can follow."""
        found = {each.source for each in self.giving(output)}
        for _ in self.states:
            found |= {each.source for each in self.giving("maybe") if each.target in found}
        return found

    @cached_property
    def growing(self) -> set[str]:
        """The states in which the last occurrence may still grow."""
        return self.waiting_for("in")

    def letters_to_find(self, states: Iterable[str]) -> int | None:
        """The fewest that lead from one of these states to a new occurrence."""
        reached = set(states)
        for count in range(1, len(self.states) + 1):
            if any(each.source in reached for each in self.giving("found")):
                return count
            reached = {each.target for each in self.moves if each.source in reached}
        return None

    @cached_property
    def _by_sign(self) -> dict[tuple[str, str], Move]:
        return {(each.source, SIGNS[each.letter]): each for each in self.moves}

    def marked(self, signs: str) -> list[range]:
        """The letters of each occurrence but its first `before`, counted from 0."""
        found, state, first = list[range](), self.states[0], 0
        for place, sign in enumerate(signs):
            move = self._by_sign[state, sign]
            if move.confirms:
                found.append(range(found.pop().start if move.output == "in" else first, place + 1))
            state, first = move.target, first if move.output == "maybe" else place + 1
        return found

    def covered(self, x: Sequence[int]) -> Iterator[range]:
        """The items of each occurrence, counted from 0."""
        return (range(each.start, each.stop + 1 - self.after) for each in self.marked(signature(x)))


def signature(x: Sequence[int]) -> str:
    return "".join("<" if a < b else "=" if a == b else ">" for a, b in pairwise(x))


def pattern_in(entry_name: str) -> str | None:
    """The pattern that an entry of this name would come from."""
    found = _NAME.fullmatch(entry_name)
    return found[1] if found else None
