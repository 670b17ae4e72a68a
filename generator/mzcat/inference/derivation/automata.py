"""The conflicts of an automaton without counters, over its states as auxiliary variables.

`state[i]` is the state after position i. A state is impossible when no arc leads into it or none
leads on, and a letter when none of its arcs is left. These are the usual rules for `regular`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from mzcat.formula.steps import range_ends
from mzcat.formula.tree import (
    INT,
    SET,
    Expr,
    Generator,
    Index,
    Items,
    Name,
    Op,
    Step,
    Type,
    free_names,
)
from mzcat.inference.derivation.conditions import compared, factored, member, negated
from mzcat.inference.derivation.evidence import Evidence
from mzcat.inference.derivation.logic import (
    FALSE,
    Atom,
    Formula,
    all_of,
    any_of,
    only_premise,
    quantified,
)
from mzcat.inference.derivation.terms import (
    ONE,
    call,
    local,
    number,
    only_variable,
    operation,
    shifted,
    span,
)
from mzcat.model.automaton import Automaton, ComputedAutomaton

STATE, TRANSITION = "state", "transition"
Conflict = tuple[str, Formula]  # a label for its rules, and evidence against the constraint


@dataclass(frozen=True)
class States:
    """The auxiliary variables: their indices, their values, and the names of those if any."""

    positions: Expr
    values: Expr
    names: tuple[str, ...] = ()


def state_at(index: Expr) -> Expr:
    return Index(Name(STATE, type=Type("int", True, 1, True)), (index,), type=Type("int", True))


def state_is(index: Expr, op: str, value: Expr) -> Atom:
    return Atom(state_at(index), operation(op, "bool", state_at(index), value))


class _Run:
    def __init__(self, over: Generator, evidence: Evidence) -> None:
        self.evidence, self.inliner = evidence, evidence.inliner
        self.over = Generator(self.inliner.fresh(over.name), self.inliner.read(over.source))
        self.here = local(self.over.name)
        self.before = shifted(self.here, -1)
        self.reading = {over.name: self.here}
        low, high = range_ends(self.over.source)
        self.first = shifted(low, -1)
        reaches = evidence.bounds.is_at_least(high, self.first)
        self.last = high if reaches else call("max", "int", self.first, high)

    def somewhere(self, *parts: Formula, loops: Sequence[Generator] = ()) -> Formula:
        return quantified(False, [self.over, *loops], all_of(*parts))

    def ends(self, states: States, start: Expr) -> Iterator[Conflict]:
        each = Generator(self.over.name, states.positions)
        outside = Atom(state_at(self.here), negated(member(state_at(self.here), states.values)))
        yield "state-range", quantified(False, [each], outside)
        yield "start", state_is(self.first, "!=", start)


class WrittenRun(_Run):
    def __init__(self, automaton: Automaton, evidence: Evidence) -> None:
        super().__init__(automaton.over, evidence)
        self.automaton = automaton
        self.letters = {
            name: self.inliner.read(condition, self.reading)
            for name, condition in automaton.letters.items()
        }
        self.numbers = {name: number(place) for place, name in enumerate(automaton.states, 1)}
        self.states: States | None = None
        if len(automaton.states) > 1:
            values = span(ONE, number(len(automaton.states)))
            self.states = States(span(self.first, self.last), values, automaton.states)

    def known(self, condition: Expr) -> Formula:
        """Letters on a single variable stay whole, which loses no pruning."""
        variable = only_variable(condition)
        compound = isinstance(condition, Op) and condition.args[0].type.base == "bool"
        if variable and compound and not self.evidence.bounds.is_zero_one(variable):
            return Atom(variable, condition)
        return self.evidence.of(condition)

    def none_of(self, letters: Sequence[str]) -> Formula:
        if self.automaton.otherwise in letters:
            return self.known(factored([c for a, c in self.letters.items() if a not in letters]))
        return self.known(negated(factored([self.letters[name] for name in letters])))

    def _arcs_gone(self, letter: str) -> Formula:
        sources: dict[str, list[Formula]] = {}
        for arc in self.automaton.arcs:
            if arc.letter == letter:
                left = state_is(self.before, "!=", self.numbers[arc.source])
                sources.setdefault(arc.target, []).append(left)
        return all_of(
            *(
                any_of(
                    all_of(*left) if len(left) < len(self.numbers) else FALSE,
                    state_is(self.here, "!=", self.numbers[target]),
                )
                for target, left in sources.items()
            )
        )

    def conflicts(self) -> Iterator[Conflict]:
        automaton, numbers = self.automaton, self.numbers
        if self.states is None:
            yield "", self.somewhere(self.none_of([arc.letter for arc in automaton.arcs]))
            return
        yield from self.ends(self.states, ONE)
        if len(automaton.accepting) < len(numbers):
            accepting = tuple(numbers[name] for name in automaton.accepting)
            end = state_at(self.last)
            inside = member(end, Items(accepting, True, type=SET))
            accepts = inside if len(accepting) > 1 else compared(end, "=", accepting[0])
            yield "accept", Atom(end, negated(accepts))
        between: dict[tuple[str, str], list[str]] = {}
        for arc in automaton.arcs:
            between.setdefault((arc.source, arc.target), []).append(arc.letter)
        closed = {pair: self.none_of(letters) for pair, letters in between.items()}
        for label, end_of, here, there in (
            ("unreached", 1, self.here, self.before),
            ("dead-end", 0, self.before, self.here),
        ):
            for state, value in numbers.items():
                blocked = [
                    any_of(state_is(there, "!=", numbers[pair[1 - end_of]]), closed[pair])
                    for pair in between
                    if pair[end_of] == state
                ]
                taken = state_is(here, "=", value)
                yield f"{state}-{label}", self.somewhere(taken, only_premise(all_of(*blocked)))
        for letter, condition in self.letters.items():
            gone = only_premise(self._arcs_gone(letter))
            yield f"{letter}-", self.somewhere(self.known(condition), gone)
        if automaton.otherwise is None:
            yield "letter-", self.somewhere(self.none_of(list(self.letters)))


class ComputedRun(_Run):
    def __init__(self, automaton: ComputedAutomaton, evidence: Evidence) -> None:
        super().__init__(automaton.over, evidence)
        self.automaton = automaton
        read = self.inliner.read
        self.letter = read(automaton.read, self.reading)
        self.alphabet = read(automaton.alphabet)
        self.states = States(span(self.first, self.last), read(automaton.states))
        loops = self._state(), self._letter()
        target = read(automaton.next, {"q": local(loops[0].name), "a": local(loops[1].name)})
        self._table = Name(TRANSITION, type=Type("int", False, 2, True))
        self.inliner.abbreviations[TRANSITION] = Step(
            TRANSITION, target, loops, type=self._table.type
        )

    def _state(self) -> Generator:
        return Generator(self.inliner.fresh("q"), self.states.values)

    def _letter(self) -> Generator:
        return Generator(self.inliner.fresh("a"), self.alphabet)

    def target(self, state: Generator, letter: Generator) -> Expr:
        return Index(self._table, (local(state.name), local(letter.name)), type=INT)

    def reads(self, op: str, letter: Generator) -> Formula:
        return self.evidence.compare(self.letter, op, local(letter.name))

    def conflicts(self) -> Iterator[Conflict]:
        inliner, values = self.inliner, self.states.values
        yield from self.ends(self.states, inliner.read(self.automaton.start))
        q, r, a = self._state(), self._state(), self._letter()
        accepts = inliner.read(self.automaton.accept, {"q": local(q.name)})
        rejecting = Generator(q.name, values, negated(accepts))
        yield "accept", quantified(False, [rejecting], state_is(self.last, "=", local(q.name)))

        target = self.target(q, a)
        left = state_is(self.before, "!=", local(q.name))
        into = Generator(a.name, a.source, compared(target, "=", local(r.name)))
        blocked = quantified(True, [q, into], any_of(left, self.reads("!=", a)))
        reached = state_is(self.here, "=", local(r.name))
        yield "unreached", self.somewhere(reached, only_premise(blocked), loops=[r])

        exists = operation("in", "bool", target, values)
        missed = state_is(self.here, "!=", target)
        onward = Generator(a.name, a.source, exists)
        blocked = quantified(True, [onward], any_of(self.reads("!=", a), missed))
        yield "dead-end", self.somewhere(left.opposite(), only_premise(blocked), loops=[q])

        gone = quantified(True, [Generator(q.name, values, exists)], any_of(left, missed))
        yield "arcs-", self.somewhere(self.reads("=", a), only_premise(gone), loops=[a])
        foreign = self.evidence.of(negated(member(self.letter, self.alphabet)))
        yield "letter-", self.somewhere(foreign)


def run_of(
    automaton: Automaton | ComputedAutomaton, evidence: Evidence
) -> WrittenRun | ComputedRun:
    if isinstance(automaton, Automaton):
        return WrittenRun(automaton, evidence)
    return ComputedRun(automaton, evidence)


def speaks_of_states(node: Expr) -> bool:
    return STATE in free_names(node)
