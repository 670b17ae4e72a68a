"""Says which part of an entry a ground call breaks."""

from collections.abc import Iterator
from typing import Any

from mzcat.formula.runtime import Array
from mzcat.formula.text import flat
from mzcat.formula.tree import Body, Call, Comprehension, Expr, If, Index, Name, Op, free_names
from mzcat.model.entry import Entry, Formulation
from mzcat.model.instance import Values, show_value
from mzcat.search.partial import Scope, bindings, compiled, formula
from mzcat.semantics.evaluator import evaluator, prepare

_MAX_SHOWN = 60  # characters of one value


def _shown(value: Any, node: Expr) -> str:
    if isinstance(value, Array):
        text = f"[{', '.join(_shown(item, node) for item in value.values())}]"
    elif node.type.base == "bool":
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


def _narrowest(entry: Entry, node: Expr, scope: Scope) -> tuple[Expr, list[Expr]]:
    """The smallest part that makes `node` false, and the loop variables that lead to it."""
    match node:
        case Op("/\\", parts):
            false = next(part for part in parts if not formula(entry, part)(scope))
            return _narrowest(entry, false, scope)
        case If(condition, then, otherwise):
            return _narrowest(entry, then if formula(entry, condition)(scope) else otherwise, scope)
        case Call("forall", (Comprehension(body, generators),)):
            holds = formula(entry, body)
            next(_ for _ in bindings(entry, generators)(scope) if not holds(scope))
            part, inner = _narrowest(entry, body, scope)
            return part, [*(Name(each.name) for each in generators), *inner]
    return node, []


def _describe(entry: Entry, body: Body, args: list[Any], how: Formulation | None = None) -> str:
    scope = compiled(entry, body).scope(args)
    part, loops = _narrowest(entry, body.result, scope)
    if how and how.automaton and "state" in free_names(part):
        return _rejection(how, scope["state"])
    counters = {step.name for step in body.steps if step.declared} if how and how.automaton else ()
    text, values = flat(part), {}
    for node in [*loops, *_operands(part)]:
        label = flat(node)
        if isinstance(node, Index) and flat(node.array) in counters:
            # The entry calls the last value of a counter by its bare name.
            text, label = text.replace(label, flat(node.array)), flat(node.array)
        values[label] = f"{label} is {_shown(formula(entry, node)(scope), node)}"
    return f"{text} is false" + (f", where {', '.join(values.values())}" if values else "")


def _rejection(how: Formulation, states: Array) -> str:
    names = getattr(how.automaton, "states", None)
    if not isinstance(names, tuple):
        return "the automaton does not accept"
    for position, state in states.items():
        if state > len(names):
            before = names[states[position - 1] - 1]
            return f"the automaton has no arc from the state `{before}` at position {position}"
    return f"the automaton ends in the state `{names[state - 1]}`, which does not accept"


def broken_part(entry: Entry, values: Values) -> str:
    """Of a call that does not hold."""
    args = prepare(entry.arguments, values)
    for restriction in entry.restrictions:
        if not compiled(entry, restriction)(args):
            return _describe(entry, restriction, args)
    how = evaluator(entry).default(args)
    return _describe(entry, how.body, args, how)
