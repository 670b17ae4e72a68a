"""Automata as their authors wrote them, for figures and explanation rules."""

from collections.abc import Mapping
from dataclasses import dataclass

from mzcat.formula.tree import Expr, Generator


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
