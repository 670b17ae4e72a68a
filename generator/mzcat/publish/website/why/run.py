"""The run of an automaton on one ground call."""

from dataclasses import dataclass

from mzcat.model.automaton import Automaton
from mzcat.semantics.scope import Scope


@dataclass(frozen=True)
class Move:
    position: int
    letter: str | None  # None if no letter's condition holds
    state: str | None  # None if it rejects here
    counters: dict[str, int]


@dataclass(frozen=True)
class Run:
    automaton: Automaton
    start: Move
    moves: list[Move]

    @property
    def last(self) -> Move:
        return self.moves[-1] if self.moves else self.start

    @property
    def accepts(self) -> bool:
        return self.last.state in self.automaton.accepting


def run_of(automaton: Automaton, scope: Scope) -> Run:
    counters = {each.name: int(scope(each.start)) for each in automaton.counters}
    run = Run(automaton, Move(0, None, automaton.states[0], counters), [])
    arcs = {(arc.source, arc.letter): arc for arc in automaton.arcs}
    for position in scope(automaton.over.source):
        here = scope.bound({automaton.over.name: position, **counters})
        letter = next((name for name, test in automaton.letters.items() if here(test)), None)
        if not (arc := arcs.get((run.last.state or "", letter or ""))):
            run.moves.append(Move(position, letter, None, {}))
            break
        counters = counters | {name: int(here(update)) for name, update in arc.updates.items()}
        run.moves.append(Move(position, letter, arc.target, counters))
    return run
