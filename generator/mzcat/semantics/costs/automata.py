"""What it costs that an automaton rejects its word."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from mzcat.errors import Text
from mzcat.formula.check import Checker
from mzcat.formula.parse import parse, parse_generators
from mzcat.formula.steps import check_steps, range_ends
from mzcat.formula.terms import ONE
from mzcat.formula.tree import Body, Expr, Generator, Name, Step, junction, substitute
from mzcat.model.automaton import STATE, TRANSITION, Automaton, ComputedAutomaton, Run
from mzcat.semantics.costs.terms import Names, difference, flag, listed, number

_CHECKER = Checker(lambda *_: None)


def _step(name: str, value: str, loops: str = "", within: str = "", doc: str = "") -> Step:
    generators = parse_generators(loops) if loops else ()
    return Step(
        name, parse(value), generators, parse(within) if within else None, bool(within), doc=doc
    )


def _filled(over: Generator, steps: Sequence[Step], result: str, parts: Mapping[str, Expr]) -> Body:
    """Checks a pattern, and then puts the parts in. Their names end in `_`, as no entry's can."""
    first, last = range_ends(over.source)
    before = difference(first, ONE)  # the position of the start
    end = number("max", before, last)
    ends = {"first_": first, "last_": last, "before_": before, "end_": end}
    parts = {**ends, "too_many_": difference(end, before, 1), **parts}
    scope = {name: part.type for name, part in parts.items()}
    blocks, known = check_steps([(step, Text("")) for step in steps], scope, _CHECKER)

    def fill(step: Step) -> Step:
        loops = tuple(replace(g, source=substitute(g.source, parts)) for g in step.generators)
        within = step.within and substitute(step.within, parts)
        return replace(step, value=substitute(step.value, parts), generators=loops, within=within)

    cost = substitute(_CHECKER.check(parse(result), known), parts)
    return Body(tuple(tuple(map(fill, block)) for block in blocks), cost)


def _too_many(names: Names) -> Step:
    doc = "more changes than there are letters; it stands for a state that cannot be reached"
    return _step(names.new("too_many"), "too_many_", doc=doc)


def _change(automaton: Automaton, source: str, target: str) -> Expr | None:
    """1 if the letter has to change to lead from one state to the other. None if none does."""
    leading = [arc.letter for arc in automaton.arcs if (arc.source, arc.target) == (source, target)]
    is_rest = automaton.otherwise in leading
    tests = [test for name, test in automaton.letters.items() if (name in leading) != is_rest]
    return flag(junction("\\/", tests), not is_rest) if leading else None


def _written(automaton: Automaton, names: Names) -> Body:
    over, (start, *others) = automaton.over, automaton.states
    if not others and (change := _change(automaton, start, start)):
        return Body((), number("sum", listed(change, [over])))
    limit, parts = _too_many(names), dict[str, Expr]()
    i, steps = over.name, [limit]
    fewest = {state: names.new(f"changes_{state}") for state in automaton.states}
    for target, name in fewest.items():
        ways = [limit.name]
        for source, before in fewest.items():
            if change := _change(automaton, source, target):
                parts[key := f"change{len(parts)}_"] = change
                ways.append(f"{before}[{i} - 1]" + f" + {key}" * (change != parse("0")))
        begins = 0 if target == start else limit.name
        value = f"if {i} = before_ then {begins} else min([{', '.join(ways)}]) endif"
        doc = f"the fewest of the letters so far to change, to be in the state `{target}`"
        steps.append(_step(name, value, f"{i} in before_..end_", f"0..{limit.name}", doc))
    ends = [f"{fewest[state]}[end_]" for state in automaton.accepting]
    return _filled(over, steps, f"min([{', '.join(ends)}])" if ends[1:] else ends[0], parts)


def _computed(automaton: ComputedAutomaton, transition: Name, names: Names) -> Body:
    limit, i = _too_many(names), automaton.over.name
    r, targets, sources, changes = map(names.new, ("r", "targets", "sources", "changes"))
    low, high = range_ends(automaton.states)
    letters = f"{{a | a in alphabet_ where transition_[q, a] = {r}}}"
    way = f"{changes}[{i} - 1, q] + (not (read_ in {letters}))"
    steps = [
        limit,
        _step(targets, "{transition_[q, a] | a in alphabet_}", "q in low_..high_"),
        _step(
            sources, f"{{q | q in low_..high_ where {r} in {targets}[q]}}", f"{r} in low_..high_"
        ),
        _step(
            changes,
            f"if {i} = before_ then {limit.name} * ({r} != start_)"
            f" else min([{limit.name}] ++ [{way} | q in {sources}[{r}]]) endif",
            f"{i} in before_..end_, {r} in low_..high_",
            f"0..{limit.name}",
            "the fewest of the letters so far to change, to be in each state",
        ),
    ]
    result = f"min([{limit.name}] ++ [{changes}[end_, q] | q in low_..high_ where accept_])"
    parts = {"low_": low, "high_": high, "transition_": transition, "read_": automaton.read}
    parts |= {"alphabet_": automaton.alphabet, "start_": automaton.start}
    return _filled(automaton.over, steps, result, parts | {"accept_": automaton.accept})


def _unread(automaton: Automaton, state: Name) -> Body:
    """The letters from the one that it sticks at, or 1 if it only ends in a wrong state."""
    i, stuck = automaton.over.name, len(automaton.states) + 1
    terms = [f"sum({i} in first_..last_)(state_[{i}] >= {stuck})"] * automaton.can_stick
    wrong = [str(k) for k, q in enumerate(automaton.states, 1) if q not in automaton.accepting]
    terms += [f"bool2int(state_[end_] in {{{', '.join(wrong)}}})"] * bool(wrong)
    return _filled(automaton.over, [], " + ".join(terms), {"state_": state})


def rejection_cost(run: Run, names: Names) -> Body:
    """Its further steps come after those of the run."""
    automaton = run.automaton
    if isinstance(automaton, ComputedAutomaton):
        return _computed(automaton, run.steps[TRANSITION], names)
    return (
        _unread(automaton, run.steps[STATE]) if automaton.counters else _written(automaton, names)
    )
