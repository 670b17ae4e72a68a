"""The conflicts of an automaton, over its states as auxiliary variables.

`state[i]` is the state after position i. A state is impossible when no arc leads into it or none
leads on, and a letter when none of its arcs is left. These are the usual rules for `regular`.
With counters, or reified, its letters, states and counters are defined as any other step is.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import product

from mzcat.formula.linear import shifted
from mzcat.formula.negation import negated
from mzcat.formula.steps import range_ends
from mzcat.formula.terms import NO, ONE, YES, number, operation
from mzcat.formula.tree import (
    INT,
    SET,
    Comprehension,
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
from mzcat.inference.derivation.auxiliary import Auxiliary, Case
from mzcat.inference.derivation.conditions import compared, conj, disj, factored, member
from mzcat.inference.derivation.definitions import range_conflict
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
from mzcat.inference.derivation.parts import Parts
from mzcat.inference.derivation.terms import call, local, only_variable, span
from mzcat.model.automaton import LETTER, STATE, TRANSITION, Arc, Automaton, ComputedAutomaton

STATE_DOC = "the automaton's state after position i"
Labelled = tuple[str, Formula]


def state_at(index: Expr) -> Expr:
    return Index(Name(STATE, type=Type("int", True, 1, True)), (index,), type=Type("int", True))


def state_is(index: Expr, op: str, value: Expr) -> Atom:
    return Atom(state_at(index), operation(op, "bool", state_at(index), value))


class _Run:
    def __init__(self, over: Generator, evidence: Evidence) -> None:
        self.evidence, self.inliner = evidence, evidence.inliner
        self.over = Generator(self.inliner.fresh(over.name), self.inliner.read(over.source))
        self.states: Auxiliary | None = None
        self.here = local(self.over.name)
        self.before = shifted(self.here, -1)
        self.reading = {over.name: self.here}
        low, high = range_ends(self.over.source)
        self.first = shifted(low, -1)
        reaches = evidence.bounds.is_at_least(high, self.first)
        self.last = high if reaches else call("max", "int", self.first, high)

    def somewhere(self, *parts: Formula, loops: Sequence[Generator] = ()) -> Formula:
        return quantified(False, [self.over, *loops], all_of(*parts))

    def declare(self, values: Expr, names: tuple[str, ...] = ()) -> None:
        scope = (Generator(self.over.name, span(self.first, self.last)),)
        self.states = Auxiliary(STATE, scope, values, STATE_DOC, names=names)

    def ends(self, states: Auxiliary, start: Expr) -> Iterator[Labelled]:
        yield range_conflict(states, self.evidence)[:2]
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
        if len(automaton.states) > 1:
            self.declare(span(ONE, number(len(automaton.states))), automaton.states)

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

    def conflicts(self) -> Iterator[Labelled]:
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
        self.values = read(automaton.states)
        self.declare(self.values)
        loops = self._state(), self._letter()
        target = read(automaton.next, {"q": local(loops[0].name), "a": local(loops[1].name)})
        self._table = Name(TRANSITION, type=Type("int", False, 2, True))
        self.inliner.abbreviations[TRANSITION] = Step(
            TRANSITION, target, loops, type=self._table.type
        )

    def _state(self) -> Generator:
        return Generator(self.inliner.fresh("q"), self.values)

    def _letter(self) -> Generator:
        return Generator(self.inliner.fresh("a"), self.alphabet)

    def target(self, state: Generator, letter: Generator) -> Expr:
        return Index(self._table, (local(state.name), local(letter.name)), type=INT)

    def reads(self, op: str, letter: Generator) -> Formula:
        return self.evidence.compare(self.letter, op, local(letter.name))

    def conflicts(self) -> Iterator[Labelled]:
        inliner, values = self.inliner, self.values
        assert self.states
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


class CountedRun(_Run):
    """Takes the place of the steps that the automaton was lowered to, and keeps its names."""

    def __init__(self, automaton: Automaton, parts: Parts, evidence: Evidence) -> None:
        super().__init__(automaton.over, evidence)
        self.automaton, self.parts = automaton, parts
        self.positions = Generator(self.over.name, span(self.first, self.last))
        self.at_start = compared(self.here, "=", self.first)
        self.letters = (*automaton.letters, *(() if automaton.otherwise else ("none",)))
        self.arcs = {(arc.source, arc.letter): arc for arc in automaton.arcs}
        self.nodes = (*automaton.states, *(("rejected",) if automaton.can_stick else ()))
        self.letter = self._step(LETTER, self.over, "the letter at position i", self.letters)
        self.state = self._step(STATE, self.positions, STATE_DOC, self.nodes)

    def _step(self, name: str, loop: Generator, doc: str, names: tuple[str, ...] = ()) -> Auxiliary:
        within = span(ONE, number(len(names))) if names else None
        variable = self.parts.declare(name, (loop,), within, doc)
        variable.names = names
        whole = Type("int", True, 1, offset=True)
        self.parts.frame.steps[name] = Comprehension(variable.at(self.here), (loop,), type=whole)
        return variable

    def _cases(self, start: Expr, outcome: Callable[[Arc | None], Expr]) -> Iterator[Case]:
        """For each outcome, the states and letters that give it."""
        yield Case(self.at_start, YES, start)
        ways: dict[Expr, dict[str, list[str]]] = {}
        for letter, node in product(self.letters, self.nodes):
            value = outcome(self.arcs.get((node, letter)))
            ways.setdefault(value, {}).setdefault(letter, []).append(node)
        for value, sources in ways.items():
            taken = []
            for nodes in dict.fromkeys(map(tuple, sources.values())):
                letters = [name for name in sources if {*nodes} <= {*sources[name]}]
                was = _among(self.state, self.before, nodes)
                taken.append(conj([was, _among(self.letter, self.here, letters)]))
            yield Case(negated(self.at_start), disj(taken), value)

    def define(self, *, total: bool) -> None:
        """If `total`, the counters must also have a value once the automaton has rejected."""
        automaton, parts = self.automaton, self.parts
        counters = {
            each: self._step(each.name, self.positions, each.doc or "a counter after position i")
            for each in automaton.counters
        }
        old = {**self.reading, **{c.name: own.at(self.before) for c, own in counters.items()}}

        def read(node: Expr) -> Expr:
            return parts.shortened(parts.read(node, old, self.over), (self.over,))

        holds = [read(c) for name, c in automaton.letters.items() if name != automaton.otherwise]
        holds.append(negated(factored(holds)))
        self.letter.cases = [Case(YES, c, number(place)) for place, c in enumerate(holds, 1)]
        numbers = {name: number(place) for place, name in enumerate(self.nodes, 1)}
        cases = [*self._cases(ONE, lambda arc: numbers[arc.target if arc else self.nodes[-1]])]
        never = [each for each in numbers.values() if all(c.value != each for c in cases[1:])]
        self.state.cases = [*cases, *(Case(negated(self.at_start), NO, each) for each in never)]
        for counter, variable in counters.items():
            kept, name = Name(counter.name, type=Type("int", var=True)), counter.name
            cases = [
                *self._cases(
                    counter.start,
                    lambda arc: arc.updates.get(name, kept) if arc else kept,  # noqa: B023
                )
            ]
            variable.cases = [case._replace(value=read(case.value)) for case in cases]
            if not (total and automaton.can_stick):
                variable.within = parts.read(counter.within, self.reading)


def _among(variable: Auxiliary, index: Expr, names: Sequence[str]) -> Expr:
    inside = tuple(number(k) for k, name in enumerate(variable.names, 1) if name in names)
    others = [number(k) for k, name in enumerate(variable.names, 1) if name not in names]
    item = variable.at(index)
    if not others:
        return YES
    if len(inside) == 1 or len(others) == 1:
        return compared(item, "=", inside[0]) if len(inside) == 1 else compared(item, "!=", *others)
    return member(item, Items(inside, True, type=SET))


def run_of(
    automaton: Automaton | ComputedAutomaton, evidence: Evidence
) -> WrittenRun | ComputedRun:
    if isinstance(automaton, Automaton):
        return WrittenRun(automaton, evidence)
    return ComputedRun(automaton, evidence)


def speaks_of_states(node: Expr) -> bool:
    return STATE in free_names(node)
