"""Turns an automaton into determine steps and a test, as in section 4 of the reification report.

The automaton is completed with one more state that rejects for good, so it runs on any input.
`letter[i]` is what it reads at position i; `state[i]` and each counter are as they stand after it.
Only the question whether the last state accepts is left for the test.
An automaton that never rejects, and whose letters read no counter, has a flag for each state.
"""

from mzcat.errors import Text, located
from mzcat.formula.check import Checker, Scope
from mzcat.formula.comparisons import OUTCOMES, with_outcomes
from mzcat.formula.linear import plus
from mzcat.formula.negation import contrary
from mzcat.formula.parse import parse
from mzcat.formula.steps import check_steps, range_ends
from mzcat.formula.tree import (
    Block,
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
    conjuncts,
    free_names,
    junction,
    substitute,
)
from mzcat.model.automaton import (
    LETTER,
    STATE,
    TRANSITION,
    Arc,
    Automaton,
    ComputedAutomaton,
    Counter,
    Run,
)

_Lowered = tuple[list[Step], Expr | None]  # the steps, and the test that the last state accepts


def _formula(text: str, **parts: Expr) -> Expr:
    return substitute(parse(text), parts)


class _Positions:
    def __init__(self, over: Generator) -> None:
        low, high = range_ends(over.source)
        self.here = Name(over.name)
        self.before = plus(low, -1)
        self.last = Call("max", (self.before, high))
        self._all = (Generator(over.name, Op("..", (self.before, self.last))),)

    def previous(self, array: str) -> Expr:
        return Index(Name(array), (plus(self.here, -1),))

    def final(self, array: str) -> Expr:
        return Index(Name(array), (self.last,))

    def recurrence(self, name: str, start: Expr, advance: Expr, within: Expr, doc: str) -> Step:
        value = If(Op("=", (self.here, self.before)), start, advance)
        return Step(name, value, self._all, within, declared=True, doc=doc)

    def flags(self, entered: list[Expr], doc: str) -> Step:
        """A Boolean `state[i, q]` for each state but the first, from when it is entered."""
        cases = [(_formula(f"q = {q}"), each) for q, each in enumerate(entered, 2)]
        advance = _first_case(cases, Literal(False), complete=True)
        value = If(Op("=", (self.here, self.before)), Literal(False), advance)
        states = Generator("q", _formula(f"2..{len(entered) + 1}"))
        return Step(STATE, value, (*self._all, states), None, declared=True, doc=doc)

    def previous_flag(self, state: int) -> Expr:
        return Index(Name(STATE), (plus(self.here, -1), Literal(state)))

    def looked_up_state(self) -> Expr:
        indices = self.previous(STATE), Index(Name(LETTER), (self.here,))
        return Index(Name(TRANSITION), tuple(Call("clamp", (each,)) for each in indices))


def _legend(names: list[str], extra: str) -> str:
    numbered = [f"{number} {name}" for number, name in enumerate([*names, extra], 1) if name]
    return ", ".join(numbered)


def _any_of(conditions: list[Expr]) -> Expr:
    """Merges comparisons of the same operands: `a < b \\/ a = b` becomes `a <= b`."""
    outcomes: dict[tuple[Expr, ...], frozenset[int]] = {}
    others = []
    for each in conditions:
        if isinstance(each, Op) and _compares_numbers(each):
            outcomes[each.args] = OUTCOMES[each.op].union(outcomes.get(each.args, ()))
        else:
            others.append(each)
    merged = [with_outcomes(signs, *operands) for operands, signs in outcomes.items()]
    return junction("\\/", [*merged, *others])


def _strict(condition: Expr) -> Expr:
    """`a <= b` as `not (a > b)`, so that the solver has one literal for the two."""
    if isinstance(condition, Op) and condition.op in ("<=", ">=") and _compares_numbers(condition):
        return Op("not", (contrary(condition),))
    return condition


def _compares_numbers(node: Op) -> bool:
    return node.op in OUTCOMES and all(each.type.base != "set" for each in node.args)


class _Lowering:
    def __init__(self, automaton: Automaton) -> None:
        self.automaton = automaton
        self.positions = _Positions(automaton.over)
        self.old = {each.name: self.positions.previous(each.name) for each in automaton.counters}
        self.letters = {a: substitute(holds, self.old) for a, holds in automaton.letters.items()}
        self.number = {state: number for number, state in enumerate(automaton.states, 1)}
        self.can_reject = automaton.can_stick or len(automaton.accepting) < len(automaton.states)
        self.reads_counters = any(free_names(c) & set(self.old) for c in self.letters.values())
        # Flags learn the state before the letter is known exactly, which a look-up does not.
        self.has_flags = len(self.number) > 1 and not (self.can_reject or self.reads_counters)

    def entered(self, state: str) -> Expr:
        return self.taken([arc for arc in self.automaton.arcs if arc.target == state])

    def state_steps(self) -> list[Step]:
        automaton, sink = self.automaton, len(self.number) + 1
        if self.has_flags:
            doc = f"{_legend(list(automaton.states), '')}; no flag is set in the first"
            return [self.positions.flags(list(map(self.entered, automaton.states[1:])), doc)]
        targets = {(arc.source, arc.letter): self.number[arc.target] for arc in automaton.arcs}
        columns = [*self.letters, *([] if automaton.otherwise else [""])]
        rows = [*automaton.states, *([""] if automaton.can_stick else [])]
        table = Items(
            tuple(Items(tuple(Literal(targets.get((q, a), sink)) for a in columns)) for q in rows)
        )
        tested = [holds for name, holds in self.letters.items() if name != automaton.otherwise]
        letter = Step(
            LETTER,
            Call("first_true", (Items(tuple(tested)),)),
            (automaton.over,),
            Op("..", (Literal(1), Literal(len(columns)))) if self.reads_counters else None,
            declared=self.reads_counters,
            doc=_legend(list(self.letters), "" if automaton.otherwise else "none"),
        )
        legend = _legend(list(automaton.states), "rejected" if automaton.can_stick else "")
        advance = self.positions.looked_up_state()
        # One condition is far cheaper than a look-up.
        if len(rows) == 2 and not automaton.can_stick:
            advance = If(self.entered(rows[1]), Literal(2), Literal(1))
        within = Op("..", (Literal(1), Literal(len(rows))))
        state = self.positions.recurrence(STATE, Literal(1), advance, within, legend)
        return [Step(TRANSITION, table, doc="the next state, by state and letter"), letter, state]

    def in_states(self, state: Expr, names: list[str]) -> Expr:
        numbers = tuple(Literal(self.number[name]) for name in names)
        if len(numbers) == 1:
            return Op("=", (state, numbers[0]))
        return Op("in", (state, Items(numbers, is_set=True)))

    def was_in(self, names: list[str]) -> Expr:
        if not self.has_flags:
            return self.in_states(self.positions.previous(STATE), names)
        first, *flagged = self.automaton.states
        if first in names:
            return Op("not", (self.was_in([each for each in flagged if each not in names]),))
        return junction("\\/", [self.positions.previous_flag(self.number[each]) for each in names])

    def reads(self, names: list[str]) -> Expr:
        """Whether one of these letters is read, as a single comparison if it can be."""
        otherwise = self.automaton.otherwise
        if otherwise not in names:
            return _any_of([self.letters[name] for name in names])
        return contrary(_any_of([holds for a, holds in self.letters.items() if a not in names]))

    def taken(self, arcs: list[Arc]) -> Expr:
        """Whether one of the arcs is taken. After a rejection the counters no longer matter."""
        sources_of = {a: [arc.source for arc in arcs if arc.letter == a] for a in self.letters}
        ways = []
        for sources in dict.fromkeys(map(tuple, filter(None, sources_of.values()))):
            # Letters that serve more states count here too, so the way is known to hold sooner.
            letters = [a for a, served in sources_of.items() if set(sources) <= set(served)]
            parts = []
            if len(sources) < len(self.number):
                parts.append(self.was_in(list(sources)))
            if len(letters) < len(self.letters):
                read = self.reads(letters)
                parts.append(_strict(read) if self.has_flags else read)
            ways.append(junction("/\\", parts))
        return junction("\\/", ways)

    def always_updates(self, counter: Counter) -> bool:
        arcs = self.automaton.arcs
        return not self.automaton.can_stick and all(counter.name in arc.updates for arc in arcs)

    def running_extreme(self, counter: Counter, cases: list[tuple[Expr, Expr]]) -> Expr | None:
        """One `max` around the choice, through which a bound on the last value reaches them all."""
        old, complete = self.old[counter.name], self.always_updates(counter)
        for name in ("max", "min") if cases else ():
            offers = [
                (taken, new.args[1])
                for taken, new in cases
                if isinstance(new, Call) and new.name == name and new.args[:-1] == (old,)
            ]
            if len(offers) == len(cases):
                return Call(name, (old, _first_case(offers, counter.start, complete=complete)))
        return None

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
        if counter.monotone:
            advance = self.running_extreme(counter, cases) or advance
        return self.positions.recurrence(
            counter.name, counter.start, advance, counter.within, counter.doc
        )

    def lowered(self) -> _Lowered:
        steps = [*self.state_steps(), *map(self.counter_step, self.automaton.counters)]
        accepted = self.in_states(self.positions.final(STATE), list(self.automaton.accepting))
        return steps, accepted if self.can_reject else None


def _choice(condition: Expr, then: Expr, otherwise: Expr) -> Expr:
    return then if condition == Literal(True) else If(condition, then, otherwise)


def _first_case(cases: list[tuple[Expr, Expr]], otherwise: Expr, *, complete: bool) -> Expr:
    """If the cases are `complete`, the last one needs no test."""
    chosen = cases[-1][1] if complete else otherwise
    for condition, value in reversed(cases[:-1] if complete else cases):
        chosen = _choice(condition, value, chosen)
    return chosen


def _lower_computed(automaton: ComputedAutomaton) -> _Lowered:
    positions = _Positions(automaton.over)
    first_state, last_state = range_ends(automaton.states)
    first_letter, last_letter = range_ends(automaton.alphabet)
    parts = {
        "states": automaton.states,
        "alphabet": automaton.alphabet,
        "next": automaton.next,
        "read": automaton.read,
        "accept": automaton.accept,
        "sink": plus(last_state, 1),
        "foreign": plus(last_letter, 1),
    }
    all_states = Op("..", (first_state, parts["sink"]))
    all_letters = Op("..", (first_letter, parts["foreign"]))
    target = "if q < sink /\\ a < foreign then if next in states then next else sink endif"
    transition = Step(
        TRANSITION,
        _formula(target + " else sink endif", **parts),
        (Generator("q", all_states), Generator("a", all_letters)),
        doc="the next state, by state and letter; the last state rejects for good",
    )
    read = _formula("if read in alphabet then read else foreign endif", **parts)
    steps = [
        transition,
        Step(LETTER, read, (automaton.over,)),
        positions.recurrence(STATE, automaton.start, positions.looked_up_state(), all_states, ""),
    ]
    final = positions.final(STATE)
    return steps, _formula("end in {q | q in states where accept}", end=final, **parts)


def lower(
    automaton: Automaton | ComputedAutomaton,
    test: Text | None,
    place: Text,
    scope: Scope,
    checker: Checker,
) -> tuple[list[Block], Run]:
    """The checked steps, and the run. `test` is the entry's own, on the counters at the end."""
    if isinstance(automaton, Automaton):
        (steps, accepted), counters = _Lowering(automaton).lowered(), automaton.counters
    else:
        (steps, accepted), counters = _lower_computed(automaton), ()
    blocks, scope = check_steps([(step, place) for step in steps], scope, checker)
    final = _Positions(automaton.over).final
    with located(place):
        accepted = accepted and checker.check(accepted, scope)
        finals = {each.name: checker.check(final(each.name), scope) for each in counters}
    ending = {**scope, **{name: value.type for name, value in finals.items()}}
    tests = conjuncts(checker.read(test, ending, "bool")) if test else ()
    names = {step.name: Name(step.name, type=scope[step.name]) for step in steps}
    return blocks, Run(automaton, names, accepted, tests, finals)
