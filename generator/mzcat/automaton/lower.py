"""Turns an automaton into determine steps and a test, as in section 4 of the reification report.

The automaton is completed with one more state that rejects for good, so it runs on any input.
`letter[i]` is what it reads at position i; `state[i]` and each counter are as they stand after it.
Only the question whether the last state accepts is left for the test.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from mzcat.automaton.model import Arc, Automaton, ComputedAutomaton, Counter
from mzcat.formula.parse import parse
from mzcat.formula.steps import range_ends
from mzcat.formula.tree import (
    Call,
    Expr,
    Generator,
    If,
    Index,
    Items,
    Literal,
    Name,
    Op,
    Step,
    free_names,
    junction,
    substitute,
)


@dataclass(frozen=True)
class Run:
    steps: list[Step]
    accepted: list[Expr]  # empty if every input is accepted
    finals: Mapping[str, Expr]  # each counter at the end


def _formula(text: str, **parts: Expr) -> Expr:
    return substitute(parse(text), parts)


def _plus(node: Expr, amount: int) -> Expr:
    if isinstance(node, Literal) and isinstance(node.value, int):
        return Literal(node.value + amount)
    return Op("+" if amount > 0 else "-", (node, Literal(abs(amount))))


class _Positions:
    def __init__(self, over: Generator) -> None:
        low, high = range_ends(over.source)
        self.here = Name(over.name)
        self.before = _plus(low, -1)
        self.last = Call("max", (self.before, high))
        self._all = (Generator(over.name, Op("..", (self.before, self.last))),)

    def previous(self, array: str) -> Expr:
        return Index(Name(array), (_plus(self.here, -1),))

    def final(self, array: str) -> Expr:
        return Index(Name(array), (self.last,))

    def recurrence(self, name: str, start: Expr, advance: Expr, within: Expr, doc: str) -> Step:
        value = If(Op("=", (self.here, self.before)), start, advance)
        return Step(name, value, self._all, within, declared=True, doc=doc)

    def states(self, start: Expr, within: Expr, doc: str) -> Step:
        advance = _formula("transition[clamp(state[i - 1]), clamp(letter[i])]", i=self.here)
        return self.recurrence("state", start, advance, within, doc)


def _legend(names: list[str], extra: str) -> str:
    numbered = [f"{number} {name}" for number, name in enumerate([*names, extra], 1) if name]
    return ", ".join(numbered)


class _Lowering:
    def __init__(self, automaton: Automaton) -> None:
        self.automaton = automaton
        self.positions = _Positions(automaton.over)
        self.old = {each.name: self.positions.previous(each.name) for each in automaton.counters}
        self.letters = {a: substitute(holds, self.old) for a, holds in automaton.letters.items()}
        self.number = {state: number for number, state in enumerate(automaton.states, 1)}
        self.can_stick = automaton.otherwise is None or (
            len(automaton.arcs) < len(automaton.states) * len(self.letters)
        )

    def state_steps(self) -> list[Step]:
        automaton, sink = self.automaton, len(self.number) + 1
        targets = {(arc.source, arc.letter): self.number[arc.target] for arc in automaton.arcs}
        columns = [*self.letters, *([] if automaton.otherwise else [""])]
        rows = [*automaton.states, *([""] if self.can_stick else [])]
        table = Items(
            tuple(Items(tuple(Literal(targets.get((q, a), sink)) for a in columns)) for q in rows)
        )
        tested = [holds for name, holds in self.letters.items() if name != automaton.otherwise]
        reads_counters = any(free_names(holds) & set(self.old) for holds in tested)
        letter = Step(
            "letter",
            Call("first_true", (Items(tuple(tested)),)),
            (automaton.over,),
            Op("..", (Literal(1), Literal(len(columns)))) if reads_counters else None,
            declared=reads_counters,
            doc=_legend(list(self.letters), "" if automaton.otherwise else "none"),
        )
        legend = _legend(list(automaton.states), "rejected" if self.can_stick else "")
        state = self.positions.states(
            Literal(1), Op("..", (Literal(1), Literal(len(rows)))), legend
        )
        return [Step("transition", table, doc="the next state, by state and letter"), letter, state]

    def in_states(self, state: Expr, names: list[str]) -> Expr:
        numbers = tuple(Literal(self.number[name]) for name in names)
        if len(numbers) == 1:
            return Op("=", (state, numbers[0]))
        return Op("in", (state, Items(numbers, is_set=True)))

    def taken(self, arcs: list[Arc]) -> Expr:
        """Whether one of the arcs is taken. After a rejection the counters no longer matter."""
        letters_by_sources: dict[tuple[str, ...], list[Expr]] = {}
        for letter, holds in self.letters.items():
            if sources := tuple(arc.source for arc in arcs if arc.letter == letter):
                letters_by_sources.setdefault(sources, []).append(holds)
        ways = []
        for sources, conditions in letters_by_sources.items():
            parts = []
            if len(sources) < len(self.number):
                parts.append(self.in_states(self.positions.previous("state"), list(sources)))
            if len(conditions) < len(self.letters):
                parts.append(junction("\\/", conditions))
            ways.append(junction("/\\", parts))
        return junction("\\/", ways)

    def always_updates(self, counter: Counter) -> bool:
        arcs = self.automaton.arcs
        return not self.can_stick and all(counter.name in arc.updates for arc in arcs)

    def counter_step(self, counter: Counter) -> Step:
        old = self.old[counter.name]
        arcs_by_update: dict[Expr, list[Arc]] = {}
        for arc in self.automaton.arcs:
            if counter.name in arc.updates:
                update = substitute(arc.updates[counter.name], self.old)
                arcs_by_update.setdefault(update, []).append(arc)
        cases = [(self.taken(arcs), update) for update, arcs in arcs_by_update.items()]
        advance = old
        for taken, update in cases:
            if not (isinstance(update, Op) and update.op in ("+", "-") and update.args[0] == old):
                advance = _first_case(cases, old, complete=self.always_updates(counter))
                break
            # A running sum propagates far better than a choice between sums.
            amount = update.args[1]
            gain = taken if amount == Literal(1) else _choice(taken, amount, Literal(0))
            advance = Op(update.op, (advance, gain))
        return self.positions.recurrence(
            counter.name, counter.start, advance, counter.within, counter.doc
        )

    def run(self) -> Run:
        automaton = self.automaton
        can_reject = self.can_stick or len(automaton.accepting) < len(automaton.states)
        accepted = self.in_states(self.positions.final("state"), list(automaton.accepting))
        return Run(
            [*self.state_steps(), *map(self.counter_step, automaton.counters)],
            [accepted] if can_reject else [],
            {name: self.positions.final(name) for name in self.old},
        )


def _choice(condition: Expr, then: Expr, otherwise: Expr) -> Expr:
    return then if condition == Literal(True) else If(condition, then, otherwise)


def _first_case(cases: list[tuple[Expr, Expr]], otherwise: Expr, *, complete: bool) -> Expr:
    """If the cases are `complete`, the last one needs no test."""
    chosen = cases[-1][1] if complete else otherwise
    for condition, value in reversed(cases[:-1] if complete else cases):
        chosen = _choice(condition, value, chosen)
    return chosen


def _lower_computed(automaton: ComputedAutomaton) -> Run:
    positions = _Positions(automaton.over)
    first_state, last_state = range_ends(automaton.states)
    first_letter, last_letter = range_ends(automaton.alphabet)
    parts = {
        "states": automaton.states,
        "alphabet": automaton.alphabet,
        "next": automaton.next,
        "read": automaton.read,
        "accept": automaton.accept,
        "sink": _plus(last_state, 1),
        "foreign": _plus(last_letter, 1),
    }
    all_states = Op("..", (first_state, parts["sink"]))
    all_letters = Op("..", (first_letter, parts["foreign"]))
    target = "if q < sink /\\ a < foreign then if next in states then next else sink endif"
    transition = Step(
        "transition",
        _formula(target + " else sink endif", **parts),
        (Generator("q", all_states), Generator("a", all_letters)),
        doc="the next state, by state and letter; the last state rejects for good",
    )
    read = _formula("if read in alphabet then read else foreign endif", **parts)
    steps = [
        transition,
        Step("letter", read, (automaton.over,)),
        positions.states(automaton.start, all_states, ""),
    ]
    final = positions.final("state")
    return Run(steps, [_formula("end in {q | q in states where accept}", end=final, **parts)], {})


def lower(automaton: Automaton | ComputedAutomaton) -> Run:
    if isinstance(automaton, ComputedAutomaton):
        return _lower_computed(automaton)
    return _Lowering(automaton).run()
