"""The state diagram of an automaton."""

import textwrap
from collections.abc import Collection, Iterable
from typing import Any

from mzcat.formula.text import SIGNS, Printer
from mzcat.formula.tree import Expr, body_of
from mzcat.model.automaton import Automaton, ComputedAutomaton
from mzcat.model.entry import Entry, Formulation
from mzcat.publish.website.figures.graphviz import INK, Drawing
from mzcat.semantics.evaluator import compile_in, prepare

_MOST_STATES, _MOST_LETTERS = 16, 10
_LABEL_WIDTH = 32
Transition = tuple[str, str, str, tuple[str, ...]]  # source, target, letter, counter updates


class _Labels(Printer):
    signs = {**SIGNS, "-": "−", "in": "in", "union": "union"}


def _label(letters: list[str], updates: tuple[str, ...]) -> str:
    lines = [", ".join(letters), *updates]
    return "\n".join(f" {part} " for line in lines for part in textwrap.wrap(line, _LABEL_WIDTH))


def _diagram(
    states: Iterable[str], start: str, accepting: Collection[str], arcs: Iterable[Transition]
) -> str | None:
    drawing = Drawing(attributes={"rankdir": "LR", "nodesep": "0.3", "ranksep": "0.3"})
    drawing.node("<start>", label="", shape="point", width="0.06", color=INK)
    drawing.edge("<start>", start)
    for state in states:
        shape = "ellipse" if len(state) > 3 else "circle"
        drawing.node(state, shape=shape, peripheries="2" if state in accepting else "1")
    letters: dict[tuple[str, str, tuple[str, ...]], list[str]] = {}
    for source, target, letter, updates in arcs:
        letters.setdefault((source, target, updates), []).append(letter)
    # Several loops on one state would be drawn through each other's labels.
    loops: dict[str, list[str]] = {}
    for (source, target, updates), names in letters.items():
        if source == target:
            loops.setdefault(source, []).append(_label(names, updates))
        else:
            drawing.edge(source, target, label=_label(names, updates))
    for state, labels in loops.items():
        drawing.edge(state, state, label="\n \n".join(labels))
    return drawing.svg()


def _written(automaton: Automaton) -> str | None:
    flat = _Labels().flat
    arcs = (
        (a.source, a.target, a.letter, tuple(f"{c} := {flat(v)}" for c, v in a.updates.items()))
        for a in automaton.arcs
    )
    return _diagram(automaton.states, automaton.states[0], automaton.accepting, arcs)


def _computed(entry: Entry, formulation: Formulation, automaton: ComputedAutomaton) -> str | None:
    """The states that can be reached for the first example, if they are few."""
    args = prepare(entry.arguments, entry.holding[0])

    def function(node: Expr, *extra: str) -> Any:
        names = [*(each.name for each in entry.arguments), *extra]
        return compile_in(entry, body_of(node, formulation.body.blocks), "the automaton", names)

    states, alphabet = function(automaton.states)(*args), function(automaton.alphabet)(*args)
    if len(alphabet) > _MOST_LETTERS:
        return None
    following, accepts = function(automaton.next, "q", "a"), function(automaton.accept, "q")
    reached = [int(function(automaton.start)(*args))]
    arcs: list[Transition] = []
    for state in reached:
        if len(reached) > _MOST_STATES or state not in states:
            return None
        for letter in alphabet:
            if (target := int(following(*args, state, letter))) in states:
                arcs.append((str(state), str(target), str(letter), ()))
                reached += [] if target in reached else [target]
    accepting = [str(state) for state in reached if accepts(*args, state)]
    return _diagram(map(str, reached), str(reached[0]), accepting, arcs)


def automaton_figure(entry: Entry, formulation: Formulation) -> str | None:
    match formulation.automaton:
        case Automaton() as automaton:
            return _written(automaton)
        case ComputedAutomaton() as computed:
            return _computed(entry, formulation, computed)
    return None
