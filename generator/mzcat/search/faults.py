"""Says which part of an entry a ground call breaks, in terms of its arguments."""

from collections.abc import Iterator, Sequence
from typing import Any

from mzcat.formula.budget import attempt, steps_left
from mzcat.formula.runtime import Array, row
from mzcat.formula.text import flat
from mzcat.formula.tree import Body, Call, Comprehension, Expr, Index, Literal, Name, Op, free_names
from mzcat.model.automaton import LETTER, STATE
from mzcat.model.entry import Formulation
from mzcat.model.instance import Values, show_value
from mzcat.semantics.evaluator import Evaluator, compile_in, prepare
from mzcat.semantics.scope import Scope
from mzcat.semantics.trace import Trace, needed_items

_MAX_SHOWN = 60  # characters of one value
_MAX_LISTED = 8  # values of arguments


def _shown(value: Any, base: str) -> str:
    if isinstance(value, Array) and len(value.ranges) == 2:
        text = f"[{', '.join(_shown(row(value, each), base) for each in value.ranges[0])}]"
    elif isinstance(value, Array):
        text = f"[{', '.join(_shown(item, base) for item in value.values())}]"
    elif base == "bool":
        text = str(bool(value)).lower()
    elif isinstance(value, range):
        text = f"{value.start}..{value.stop - 1}"
    else:
        text = show_value(int(value) if isinstance(value, bool) else value)
    return text if len(text) <= _MAX_SHOWN else f"{text[:_MAX_SHOWN]}..."


def _operands(node: Expr) -> Iterator[Expr]:
    """The parts whose values show why `node` is false."""
    for part in node.args if isinstance(node, Op | Call) else ():
        if isinstance(part, Op) and part.type.base == "bool":
            yield from _operands(part)
        elif free_names(part) and not isinstance(part, Comprehension):
            yield part


def _listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))


def _sources(scope: Scope, *nodes: Expr) -> str:
    """The values of the variables that are enough to fix the nodes."""
    items, said = needed_items(scope, *nodes), []
    for argument in (each for each in scope.entry.arguments if each.type.var):
        name, base, value = argument.name, argument.type.base, scope.values[argument.name]
        if (name, ()) in items:
            said.append(f"{name} = {_shown(value, base)}")
            continue
        for key in sorted(at if at[1:] else at[0] for each, at in items if each == name):
            said.append(f"{name}[{str(key).strip('()')}] = {_shown(value[key], base)}")
    if (more := len(said) - _MAX_LISTED) > 1:
        said[_MAX_LISTED:] = [f"{more:,} more of these values"]
    return _listed(said) if said else ""


def _rejection(scope: Scope, names: tuple[str, ...]) -> str:
    states = scope.values[STATE]
    for position, state in states.items():
        if state > len(names):
            before = names[states[position - 1] - 1]
            read = _sources(scope, Index(Name(LETTER), (Literal(position),)))
            where = f", where {read}" if read else ""
            return (
                f"the automaton has no arc from the state `{before}` at position {position}{where}"
            )
    return f"the automaton ends in the state `{names[state - 1]}`, which does not accept"


def _inputs(scope: Scope, derived: Sequence[str]) -> list[str]:
    """The arguments that these steps are computed from."""
    names = set(derived)
    for step in [*reversed(scope.steps.values())] * 2:  # twice, as the steps of a block are mutual
        if step.name in names and step.type.var:
            names |= step.free_names()
    return [each.name for each in scope.entry.arguments if each.name in names]


def _fault(judge: Evaluator, body: Body, args: list[Any], how: Formulation | None = None) -> str:
    """Of a body that is false on these arguments."""
    whole = Trace(body.result, Scope.of(judge.entry, body, args, judge.long), holds=False)
    part = whole.narrowest()
    scope, automaton, names = part.scope, how and how.automaton, free_names(part.node)
    states = getattr(automaton, "states", None)
    if automaton and STATE in names and isinstance(states, tuple):
        return _rejection(scope, states)
    derived = [name for name, step in scope.steps.items() if name in names and step.type.var]
    silent = derived and names.isdisjoint(each.name for each in judge.entry.arguments)
    if silent and (read := _sources(scope, part.node, *part.guards)):
        idea = f". The test: {how.doc.strip()}" if how and how.doc else ""
        return f"no solution has {read}{idea}"
    text, values = flat(part.node), {}
    for node in [*map(Name, scope.loops), *_operands(part.node)]:
        label = flat(node)
        step = scope.steps.get(flat(node.array)) if isinstance(node, Index) else None
        if automaton and step and step.declared:
            # The entry calls the last value of a counter by its bare name.
            text, label = text.replace(label, step.name), step.name
        values[label] = f"{label} is {_shown(scope(node), node.type.base)}"
    text += f" is false, where {', '.join(values.values())}" if values else " is false"
    if inputs := _inputs(scope, derived):
        text += f"; {_listed(derived)} come{'' if derived[1:] else 's'} from {_listed(inputs)}"
    return text


def broken_part(judge: Evaluator, values: Values) -> str:
    """Of a call that does not hold."""
    entry, args = judge.entry, prepare(judge.entry.arguments, values)
    for restriction in entry.restrictions:
        if not compile_in(entry, restriction, "a restriction", long=judge.long)(*args):
            return _fault(judge, restriction, args)
    how = judge.default(args)
    with attempt(steps_left() // 2):
        return _fault(judge, how.body, args, how)
    how, _ = judge.decide(args)
    return _fault(judge, how.body, args, how)
