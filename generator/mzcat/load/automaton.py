"""From an automaton's part of an entry file to checked data."""

from mzcat.errors import FormulaError, Text, located, suggestion
from mzcat.formula.check import Checker, Scope
from mzcat.formula.names import check_identifier, check_name
from mzcat.formula.parse import parse, parse_generators
from mzcat.formula.steps import range_ends
from mzcat.formula.tree import INT, Expr, Generator, Op, Type, junction
from mzcat.model.automaton import Arc, Automaton, ComputedAutomaton, Counter
from mzcat.model.spec import AutomatonSpec, ComputedAutomatonSpec


def _over(text: Text, scope: Scope, checker: Checker) -> tuple[Generator, Scope]:
    with located(text):
        generators, inner = checker.generators(parse_generators(text), scope)
        if len(generators) != 1 or generators[0].where:
            raise FormulaError("`over` takes one range, such as `i in 1..n`")
        range_ends(generators[0].source)
    return generators[0], inner


def _member(name: Text, known: list[str], what: str) -> str:
    if name not in known:
        raise name.error(f"unknown {what} `{name}`{suggestion(name, known)}")
    return str(name)


def _letters(
    spec: AutomatonSpec, scope: Scope, checker: Checker
) -> tuple[dict[str, Expr], str | None]:
    letters: dict[str, Expr] = {}
    for name, text in spec.letters.items():
        if text != "otherwise":
            letters[str(name)] = checker.read(text, scope, "bool")
        elif not letters or len(letters) != len(spec.letters) - 1:
            raise text.error("only the last of several letters may be `otherwise`")
        else:
            others = junction("\\/", letters.values())
            return {**letters, str(name): Op("not", (others,), type=others.type)}, str(name)
    return letters, None


def _arcs(spec: AutomatonSpec, scope: Scope, checker: Checker) -> list[Arc]:
    arcs = []
    for state, leaving in spec.states.items():
        for key in leaving:
            _member(key, [*spec.letters, "any"], "letter")
        for letter in spec.letters:
            arc = leaving.get(letter, leaving.get(Text("any")))
            if arc is None:
                continue
            target = _member(arc.get(Text("to"), state), list(spec.states), "state")
            updates = {
                _member(key, list(spec.counters), "counter"): checker.read(text, scope, "int")
                for key, text in arc.items()
                if key != "to"
            }
            arcs.append(Arc(str(state), str(letter), target, updates))
    return arcs


def build_automaton(spec: AutomatonSpec, scope: Scope, checker: Checker) -> Automaton:
    over, reading = _over(spec.over, scope, checker)
    for name in [*spec.letters, *spec.states]:
        with located(name):
            check_identifier(name)
    counters = []
    for name, counter in spec.counters.items():
        with located(name):
            check_name(name, {*reading, "to"})
        start = checker.read(counter.start, scope, "int")
        within = checker.read(counter.within, reading, "set", fixed=True)
        counters.append(Counter(str(name), start, within, counter.doc, counter.monotone))
    counting = {**reading, **{counter.name: Type("int", var=True) for counter in counters}}
    letters, otherwise = _letters(spec, counting, checker)
    accepting = [_member(name, list(spec.states), "state") for name in spec.accept or spec.states]
    return Automaton(
        over=over,
        letters=letters,
        otherwise=otherwise,
        counters=tuple(counters),
        states=tuple(map(str, spec.states)),
        arcs=tuple(_arcs(spec, counting, checker)),
        accepting=tuple(accepting),
    )


def build_computed(
    spec: ComputedAutomatonSpec, scope: Scope, checker: Checker
) -> ComputedAutomaton:
    over, reading = _over(spec.over, scope, checker)
    for text in (spec.alphabet, spec.states):
        with located(text):
            range_ends(parse(text))
    return ComputedAutomaton(
        over=over,
        read=checker.read(spec.read, reading, "int"),
        alphabet=checker.read(spec.alphabet, scope, "set", fixed=True),
        states=checker.read(spec.states, scope, "set", fixed=True),
        start=checker.read(spec.start, scope, "int", fixed=True),
        next=checker.read(spec.next, {**scope, "q": INT, "a": INT}, "int", fixed=True),
        accept=checker.read(spec.accept, {**scope, "q": INT}, "bool", fixed=True),
    )
