"""The constraint network that an automaton is reformulated into, at three positions in a row.

Each constraint is a small square, joined to the variables that it holds.
"""

from collections.abc import Iterable, Iterator

from mzcat.formula.linear import plus
from mzcat.formula.text import flat
from mzcat.formula.tree import (
    Comprehension,
    Expr,
    Index,
    Literal,
    Name,
    Op,
    children,
    free_names,
    map_children,
)
from mzcat.model.automaton import LETTER, STATE, Automaton, ComputedAutomaton
from mzcat.publish.website.figures.graphviz import INK, MUTED, Drawing

_SHIFTS = (-1, 0, 1)
_ROW = 0.5  # inches


def _moved(node: Expr, position: str, shift: int) -> Expr:
    """`node` as it reads `shift` positions on, with `i + 1 - 1` written as `i`."""
    match node:
        case Op("+" | "-" as sign, (Name(name), Literal(int(amount)))) if name == position:
            shift += amount if sign == "+" else -amount
        case Name(name) if name == position:
            pass
        case _:
            return map_children(node, lambda child: _moved(child, position, shift))
    return plus(Name(position), shift)


def _variables(node: Expr, bound: frozenset[str] = frozenset()) -> Iterator[Expr]:
    """The variables that a formula reads. An array stands for itself if it is searched."""
    match node:
        case Index(Name(), indices) if node.array.type.var and not (
            free_names(node) & bound or any(index.type.var for index in indices)
        ):
            yield node
        case Name(name) if node.type.var and name not in bound:
            yield node
        case _:
            if isinstance(node, Comprehension):
                bound |= {each.name for each in node.generators}
            for child in children(node):
                yield from _variables(child, bound)


class _Network:
    def __init__(self, position: str, counters: list[str]) -> None:
        self.position, self.counters = position, counters
        self.places: dict[str, tuple[float, float]] = {}  # column and row
        self.constraints: dict[str, list[str]] = {}
        self.readers: dict[str, list[int]] = {}  # the positions that read each input

    def item(self, array: str, shift: int) -> str:
        return self.label(Index(Name(array), (Name(self.position),)), shift)

    def label(self, node: Expr, shift: int) -> str:
        return flat(_moved(node, self.position, shift)).replace(" ", "").replace("-", "−")

    def inputs(self, formulas: Iterable[Expr], shift: int) -> list[str]:
        found = []
        for node in (variable for formula in formulas for variable in _variables(formula)):
            if isinstance(node, Name) and node.id in self.counters:
                found.append(self.item(node.id, shift - 1))
            else:
                found.append(self.label(node, shift))
                self.readers.setdefault(found[-1], []).append(shift)
        return found

    def add_position(self, shift: int, letters: list[Expr], updates: list[Expr]) -> None:
        letter, carried = self.item(LETTER, shift), []
        for row, array in enumerate([STATE, *self.counters]):
            for side, back in ((-0.5, 1), (0.5, 0)):
                carried.append(self.item(array, shift - back))
                self.places[carried[-1]] = shift + side, -3.4 - row
        reads, steps = f"<signature {shift}>", f"<transition {shift}>"
        self.places |= {reads: (shift, -1.3), letter: (shift, -2.2)}
        self.places[steps] = shift, -3.4 - len(self.counters) / 2
        self.constraints[reads] = [letter, *self.inputs(letters, shift)]
        self.constraints[steps] = [letter, *carried, *self.inputs(updates, shift)]

    def place_inputs(self) -> None:
        """In the order of their readers; those that every position reads go a row higher."""
        for row, shared in ((0.0, False), (1.1, True)):
            names = [n for n in self.readers if ("[" not in n) == shared]
            names.sort(key=lambda name: sum(set(self.readers[name])) / len(set(self.readers[name])))
            gap = min(1, 4 / max(len(names), 1))
            for number, name in enumerate(names):
                self.places[name] = (number - (len(names) - 1) / 2) * gap, row

    def drawing(self) -> Drawing:
        widths = {name: 0.085 * len(name) + 0.25 for name in self.places if name[0] != "<"}
        rows = {row for _, row in self.places.values()}
        needed = (sum(w for n, w in widths.items() if self.places[n][1] == row) for row in rows)
        column = max(max(needed) / 4 + 0.2, max(widths.values()) + 0.5)
        drawing = Drawing("neato", {"splines": "true"})
        for name, (x, y) in self.places.items():
            pinned = f"{x * column:.2f},{y * _ROW:.2f}!"
            if name in self.constraints:
                square = {"shape": "square", "width": "0.12", "height": "0.12", "label": ""}
                drawing.node(name, pos=pinned, color=INK, fillcolor=INK, **square)
            else:
                drawing.node(name, pos=pinned, shape="box", style="filled,rounded", height="0.3")
        for constraint, scope in self.constraints.items():
            for name in dict.fromkeys(scope):
                drawing.edge(constraint, name, dir="none", color=MUTED)
        return drawing


def hypergraph_figure(automaton: Automaton | ComputedAutomaton) -> str | None:
    if isinstance(automaton, Automaton):
        letters = list(automaton.letters.values())
        updates = [update for arc in automaton.arcs for update in arc.updates.values()]
        counters = [counter.name for counter in automaton.counters]
    else:
        letters, updates, counters = [automaton.read], [], []
    network = _Network(automaton.over.name, counters)
    for shift in _SHIFTS:
        network.add_position(shift, letters, updates)
    network.place_inputs()
    return network.drawing().svg()
