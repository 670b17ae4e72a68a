"""Automata as their authors wrote them, and the runs that they are lowered to."""

from collections.abc import Mapping
from dataclasses import dataclass

from mzcat.formula.tree import Expr, Generator, Name, junction, substitute

STATE, LETTER, TRANSITION = "state", "letter", "transition"  # the steps beside a run's counters


@dataclass(frozen=True)
class Counter:
    name: str
    start: Expr
    within: Expr
    doc: str
    monotone: bool = False


@dataclass(frozen=True)
class Arc:
    source: str
    letter: str
    target: str
    updates: Mapping[str, Expr]  # new counter values, in terms of the old ones


@dataclass(frozen=True)
class Automaton:
    """The first state starts. A missing arc, or a position where no letter holds, rejects."""

    over: Generator
    letters: Mapping[str, Expr]  # exclusive conditions, with `otherwise` spelt out
    otherwise: str | None  # the letter that holds when no other does
    counters: tuple[Counter, ...]
    states: tuple[str, ...]
    arcs: tuple[Arc, ...]
    accepting: tuple[str, ...]

    @property
    def can_stick(self) -> bool:
        return self.otherwise is None or len(self.arcs) < len(self.states) * len(self.letters)


@dataclass(frozen=True)
class ComputedAutomaton:
    """States and letters are integers. `next` and `accept` speak of state `q` and letter `a`."""

    over: Generator
    read: Expr
    alphabet: Expr
    states: Expr
    start: Expr
    next: Expr
    accept: Expr


@dataclass(frozen=True)
class Run:
    """An automaton as it was lowered into a formulation's steps and test."""

    automaton: Automaton | ComputedAutomaton
    steps: Mapping[str, Name]  # with their types; a run on flags has no LETTER or TRANSITION
    accepted: Expr | None  # that the last state accepts; None if no input is rejected
    tests: tuple[Expr, ...]  # the entry's own conjuncts, in which a counter is a single variable
    finals: Mapping[str, Expr]  # each counter at the end

    @property
    def condition(self) -> Expr:
        tests = [substitute(each, self.finals) for each in self.tests]
        return junction("/\\", [self.accepted, *tests] if self.accepted else tests)
