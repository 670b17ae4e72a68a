"""Restates an automaton over one sequence as a machine on fixed numbers, which MiniZinc can run
at compile time.

The machine reads a word: the single variables that the automaton looks at, then the sequence. It
remembers a row: the state, the counters, and the items that it will need again.
"""

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from mzcat.backends.minizinc.target import NUMBER, bind, let
from mzcat.formula.builtins import FUNCTIONS
from mzcat.formula.linear import plus
from mzcat.formula.steps import range_ends
from mzcat.formula.terms import ZERO
from mzcat.formula.tree import (
    BOOL,
    INT,
    Call,
    Comprehension,
    Expr,
    If,
    Index,
    Items,
    Literal,
    Name,
    Op,
    free_names,
    junction,
    map_children,
    substitute,
    walk,
)
from mzcat.model.automaton import LETTER, STATE, Automaton, ComputedAutomaton, Run
from mzcat.model.entry import Formulation

_STATE, ITEM, PHASE = (Name(name, type=INT) for name in ("state_", "item_", "phase_"))
_LETTER, _TARGET = Name("letter_", type=INT), Name("target_", type=INT)
LOCAL_NAMES = tuple(each.id for each in (ITEM, PHASE, _LETTER, _TARGET))
RUN = Name("run_", type=replace(NUMBER, dims=1))
_ACCEPTED = Op(
    "=", (Index(RUN, (Literal(1),), type=NUMBER), Literal(2)), type=replace(BOOL, var=True)
)
_RESULT = Index(RUN, (Literal(2),), type=NUMBER)
_REJECTED = Items(())


class UnreadableError(Exception):
    """Says why the automaton is not over one sequence."""


@dataclass(frozen=True)
class Machine:
    given: tuple[Expr, ...]  # the single variables
    sequence: Name
    first: Expr  # the positions of the sequence that are read
    last: Expr
    lead: int  # how many items it reads before the automaton's first step
    counts_items: bool  # whether a step depends on its position
    states: Expr  # a bound on the row's first number
    remembered: tuple[str, ...]  # the names of the row's numbers
    constants: Mapping[str, Expr]  # what it reads of the variables' domains, by name
    start: Expr  # the first row
    move: Expr  # the row after ITEM is read in PHASE, or no row
    accepts: Expr  # of the last row
    result: Expr
    test: Expr  # the formulation's test, in terms of RUN


def _variables(node: Expr) -> set[str]:
    return {each.id for each in walk(node) if isinstance(each, Name) and each.type.var}


def _row(numbers: Iterable[Expr]) -> Expr:
    return Items(tuple(numbers))


def _first_case(cases: Sequence[tuple[Expr, Expr]], otherwise: Expr) -> Expr:
    for condition, value in reversed(cases):
        otherwise = otherwise if value == otherwise else If(condition, value, otherwise)
    return otherwise


class _Reader:
    def __init__(self, run: Run, needed: Container[str]) -> None:
        self.automaton = automaton = run.automaton
        self.tests = run.tests
        self.position = automaton.over.name
        self.given: dict[Expr, str] = {}
        self.constants: dict[Expr, str] = {}
        if isinstance(automaton, Automaton):
            self.counters = {c.name: c.start for c in automaton.counters if c.name in needed}
            updates = (new for arc in automaton.arcs for new in arc.updates.values())
            formulas = [*automaton.letters.values(), *updates]
        else:
            self.counters, formulas = {}, [automaton.read]
        reads = {read for each in formulas for node in walk(each) if (read := self._read(node))}
        if len({sequence for sequence, _ in reads}) != 1:
            raise UnreadableError(f"it must read one array of variables at `{self.position}`")
        self.sequence = next(iter(reads))[0]
        self.newest, self.oldest = max(k for _, k in reads), min(k for _, k in reads)
        self.low, self.high = range_ends(automaton.over.source)

    def _read(self, node: Expr) -> tuple[Name, int] | None:
        """The array and the distance from the position, if this is an item such as `x[i + 1]`."""
        if isinstance(node, Index) and isinstance(node.array, Name) and node.type == NUMBER:
            match node.indices:
                case (Name(self.position),):
                    return node.array, 0
                case (Op("+" | "-" as op, (Name(self.position), Literal(int(distance)))),):
                    return node.array, distance if op == "+" else -distance
        return None

    def _item(self, distance: int) -> Name:
        return Name(f"back{self.newest - distance}_", type=INT) if distance < self.newest else ITEM

    def fixed(self, node: Expr) -> Expr:
        """The formula on what the machine has read."""
        if read := self._read(node):
            return self._item(read[1])
        match node:
            case Name(name) if name in self.counters or not node.type.var:
                return Name(name, type=replace(node.type, var=False))
            case Name() | Index(Name(), (Call("clamp", (Literal(),)),)) if node.type == NUMBER:
                return Name(self.given.setdefault(node, f"given{len(self.given) + 1}_"), type=INT)
            case Index(_, (_, _, _)) if node.type.var:
                raise UnreadableError("it looks up an array of three dimensions")
            case Name(name):
                raise UnreadableError(f"it reads `{name}` as well as `{self.sequence.id}`")
            case Call(name) if name not in FUNCTIONS and name not in ("bool2int", "clamp"):
                raise UnreadableError(f"it calls `{name}`")
            case Call(name, (subject,)) if subject.type.var and not node.type.var:
                if not isinstance(subject, Name) or subject.id in self.counters:
                    raise UnreadableError(f"it reads `{name}` of a changing variable")
                known = self.constants.setdefault(node, f"known{len(self.constants) + 1}_")
                return Name(known, type=node.type)
        return replace(map_children(node, self.fixed), type=replace(node.type, var=False))

    def _starts(self) -> list[Expr]:
        """The counters' first values. The item before the first step has just been read."""
        before = plus(self.low, self.newest - 1)
        spellings = [Index(self.sequence, (each,)) for each in (before, Call("clamp", (before,)))]

        def started(node: Expr) -> Expr:
            if node in spellings:
                self.oldest = min(self.oldest, self.newest - 1)
                return ITEM
            return map_children(node, started)

        return [self.fixed(started(start)) for start in self.counters.values()]

    def _written_step(self, automaton: Automaton, kept: Name) -> Expr:
        number = {state: Literal(k, type=INT) for k, state in enumerate(automaton.states)}
        rows = {
            (arc.source, arc.letter): _row(
                [
                    number[arc.target],
                    *(self.fixed(arc.updates.get(c, Name(c, type=INT))) for c in self.counters),
                    kept,
                ]
            )
            for arc in automaton.arcs
        }
        letters = {a: c for a, c in automaton.letters.items() if a != automaton.otherwise}
        *others, last = [
            (
                Op("=", (_STATE, number[state]), type=BOOL),
                _first_case(
                    [(self.fixed(c), rows.get((state, a), _REJECTED)) for a, c in letters.items()],
                    rows.get((state, automaton.otherwise or ""), _REJECTED),
                ),
            )
            for state in automaton.states
        ]
        return _first_case(others, last[1])

    def _computed_step(self, automaton: ComputedAutomaton, kept: Name) -> Expr:
        least, letter = range_ends(automaton.states)[0], self.fixed(automaton.read)
        target = substitute(
            self.fixed(automaton.next), {"q": Op("+", (_STATE, least)), "a": _LETTER}
        )
        alphabet, states = self.fixed(automaton.alphabet), self.fixed(automaton.states)
        moved = If(Op("in", (_TARGET, states)), _row([Op("-", (_TARGET, least)), kept]), _REJECTED)
        known = If(
            Op("in", (_LETTER, alphabet)), let([bind(INT, _TARGET.id, target)], moved), _REJECTED
        )
        return let([bind(INT, _LETTER.id, letter)], known)

    def _control(self, kept: Name) -> tuple[Expr, Expr, Expr, list[Expr]]:
        """A step, the number of states, the first state, and whether a state accepts."""
        automaton = self.automaton
        if isinstance(automaton, Automaton):
            numbers = tuple(Literal(automaton.states.index(each)) for each in automaton.accepting)
            all_accept = len(set(numbers)) == len(automaton.states)
            accepts: list[Expr] = [] if all_accept else [Op("in", (_STATE, Items(numbers, True)))]
            return (
                self._written_step(automaton, kept),
                Literal(len(automaton.states)),
                ZERO,
                accepts,
            )
        if _variables(automaton.states):
            raise UnreadableError("its states depend on the domains")
        least = range_ends(automaton.states)[0]
        accept = substitute(self.fixed(automaton.accept), {"q": Op("+", (_STATE, least))})
        start = Op("-", (self.fixed(automaton.start), least))
        return (
            self._computed_step(automaton, kept),
            Call("card", (automaton.states,)),
            start,
            [accept],
        )

    def _ending(self) -> tuple[list[Expr], Expr, list[Expr]]:
        """The test in three parts: that on the counters alone, the one term in them that other
        variables meet, and the rest."""
        results = set[Expr]()

        def is_final(node: Expr) -> bool:
            return set() < _variables(node) <= set(self.counters)

        def rest(node: Expr, bound: frozenset[str] = frozenset()) -> Expr:
            if is_final(node) and node.type == NUMBER and not free_names(node) & bound:
                results.add(self.fixed(node))
                return _RESULT
            if isinstance(node, Comprehension):
                bound |= {each.name for each in node.generators}
            return map_children(node, lambda child: rest(child, bound))

        remaining = [rest(each) for each in self.tests if not is_final(each)]
        if len(results) > 1 or any({STATE, LETTER} & free_names(each) for each in remaining):
            raise UnreadableError("other variables may meet only one term in its counters")
        accepts = [self.fixed(each) for each in self.tests if is_final(each)]
        return accepts, next(iter(results), ZERO), remaining

    def machine(self) -> Machine:
        kept = Name("kept_")  # stands for the end of a row, which is known only later
        step, states, first_state, accepting = self._control(kept)
        window = [self._item(k) for k in range(self.oldest, self.newest + 1)]
        looked_at = [Name(name, type=INT) for name in self.given.values()]
        starts, (accepts, result, remaining) = self._starts(), self._ending()
        given = [Name(name, type=INT) for name in self.given.values()]
        lead = len(given) + self.newest - self.oldest

        def ended(node: Expr) -> Expr:
            if isinstance(node, Items) and node.items[-1:] == (kept,):
                return _row([*node.items[:-1], *given, *window[1:]])
            return map_children(node, ended)

        def led(phase: int) -> Expr:
            """The row after one of the items that come before the first step."""
            counters = starts if phase == lead else [ZERO] * len(starts)
            needed = (g if phase < lead or g in looked_at else ZERO for g in given)
            shifted = window[1:] if phase > len(given) else window[:-1]
            row = _row([first_state, *counters, *needed, *shifted])
            return substitute(row, {given[phase - 1].id: ITEM}) if phase <= len(given) else row

        remembered = [*self.counters, *(each.id for each in [*given, *window[:-1]])]
        position = Op("+", (PHASE, plus(self.low, -lead - 1)), type=INT)
        leading = [(Op("=", (PHASE, Literal(k)), type=BOOL), led(k)) for k in range(1, lead + 1)]
        return Machine(
            given=tuple(self.given),
            sequence=self.sequence,
            first=plus(self.low, self.oldest),
            last=plus(self.high, self.newest),
            lead=lead,
            counts_items=self.position in free_names(step),
            states=states,
            remembered=(_STATE.id, *remembered),
            constants={name: value for value, name in self.constants.items()},
            start=_row([first_state, *([ZERO] * len(remembered) if lead else starts)]),
            move=_first_case(leading, substitute(ended(step), {self.position: position})),
            accepts=junction("/\\", [*accepting, *accepts]),
            result=result,
            test=junction("/\\", [_ACCEPTED, *remaining]),
        )


def machine(formulation: Formulation) -> Machine:
    if formulation.run is None:
        raise UnreadableError("it has no automaton")
    return _Reader(formulation.run, {step.name for step in formulation.body.steps}).machine()
