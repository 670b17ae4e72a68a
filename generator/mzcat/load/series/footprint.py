"""The formulation of a footprint. Only later letters decide a `maybe`, so it takes two passes."""

from collections.abc import Sequence
from typing import Any

from mzcat.load.series.bounds import most_occurrences
from mzcat.model.pattern import SIGNS, Move, Pattern

_COMPARISONS = {"<=": "<=", "<>": "!=", "=>": ">="}


def _taken(pattern: Pattern, moves: Sequence[Move]) -> str:
    """Whether letter `i` makes one of these moves."""
    ways = []
    for number, state in enumerate(pattern.states, 1):
        if signs := "".join(SIGNS[each.letter] for each in moves if each.source == state):
            read = f" /\\ x[i] {_COMPARISONS.get(signs, signs)} x[i + 1]" if len(signs) < 3 else ""
            ways.append(f"(at[i - 1, {number}]{read})")
    return " \\/ ".join(ways) or "false"


def footprint_formulation(pattern: Pattern) -> dict[str, Any]:
    numbers = {state: number for number, state in enumerate(pattern.states, 1)}
    *entered, last = (
        _taken(pattern, [each for each in pattern.moves if each.target == state])
        for state in pattern.states
    )
    cases = "".join(f" elseif q = {number} then {each}" for number, each in enumerate(entered, 1))
    growing = " \\/ ".join(f"at[i - 1, {numbers[each]}]" for each in sorted(pattern.growing))
    number = f"begun[i - 1] + (not ({growing}))" if growing else "begun[i - 1] + 1"
    letters, found = "i in 1..n - 1", _taken(pattern, pattern.giving("found"))
    steps = {
        "at": {
            "for": f"i in 0..max(0, n - 1), q in 1..{len(numbers)}",
            "within": "bool",
            "value": f"if i = 0 then q = 1{cases} else {last} endif",
            "doc": f"the state after each letter: {', '.join(numbers)}",
        },
        "begun": {
            "for": "i in 0..max(0, n - 1)",
            "within": f"0..{most_occurrences(pattern, 'i')}",
            "value": f"if i = 0 then 0 else begun[i - 1] + ({found}) endif",
        },
        "confirms": {"for": letters, "value": _taken(pattern, pattern.giving("found", "in"))},
        "waits": {"for": letters, "value": _taken(pattern, pattern.giving("maybe"))},
        "marked": {
            "for": "k in 0..max(0, n - 1)",
            "within": "bool",
            "value": "if k = 0 then false"
            " else confirms[n - k] \\/ (waits[n - k] /\\ marked[k - 1]) endif",
            "doc": "whether item n - k is in an occurrence",
        },
    }
    return {
        "category": "Logic",
        "doc": "Runs the pattern's transducer, then settles the waiting letters from the end.",
        "determine": steps,
        "test": f"forall(i in 1..n)(occurrence[i] = if marked[n - i] then {number} else 0 endif)",
    }
