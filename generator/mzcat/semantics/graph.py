"""Builds the graphs of a ground call, and says whether they have a model's properties."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import compress
from typing import TYPE_CHECKING, Any

from mzcat.errors import PartialError
from mzcat.formula.runtime import ascending, held, row
from mzcat.formula.tree import SET, Body, Expr, Name
from mzcat.model.arc_generators import generated
from mzcat.model.entry import Entry
from mzcat.model.graph import HEAD, NEIGHBOURS, WEIGHT_SUM, GraphModel
from mzcat.model.instance import Values, show_values
from mzcat.semantics.evaluator import Verdict, compile_in, evaluator, prepare

if TYPE_CHECKING:
    from mzcat.semantics.final_graph import Arc, FinalGraph

Known = Mapping[str, Any]  # values by the names that formulas use
Items = dict[int, list[Any]]  # the values of an input's items, by position


@dataclass(frozen=True)
class Graphs:
    """Those of one model for one call."""

    inputs: list[Items]
    initial: list[Arc]
    finals: dict[int | None, FinalGraph]  # by the iterator's value, if there is one
    grid: Sequence[int]  # its sizes, if the items are the cells of one


class _Formula:
    def __init__(self, entry: Entry, body: Body) -> None:
        self.names = sorted(body.free_names())
        self._function = compile_in(entry, body, "the graph model", self.names)

    def __call__(self, known: Known) -> Any:
        return self._function(*(known[name] for name in self.names))

    def on_arcs(self, arcs: Sequence[Arc], known: Known) -> Iterator[Any]:
        args = [known.get(name) for name in self.names]
        # Only the two ends are not known: the place of each, and which end it is.
        ends = [(k, name == HEAD) for k, name in enumerate(self.names) if name not in known]
        for arc in arcs:
            for place, end in ends:
                args[place] = arc[end][1]
            yield self._function(*args)


class GraphEvaluator:
    def __init__(self, entry: Entry, model: GraphModel) -> None:
        self.entry, self.model = entry, model

        def compiled(formula: Expr) -> _Formula:
            return _Formula(entry, Body((), formula))

        # Steps are computed once for a call, and not for each arc.
        steps = {step.name for body in model.bodies() for step in body.steps}
        self._steps = {name: _Formula(entry, model.body(Name(name))) for name in sorted(steps)}
        self._inputs = [[compiled(column) for column in columns] for columns in model.inputs]
        self._iterated = compiled(model.iterator.source) if model.iterator else None
        self._generators = [(each, [*map(compiled, each.sizes)]) for each in model.generators]
        self._arc = compiled(model.arc)
        self._back = compiled(model.back) if model.back else None
        self._weight = compiled(model.weight) if model.weight else None
        self._properties = [compiled(each) for each in model.properties]
        self._components = [compiled(each) for each in model.components]
        self._sets = {kind: compiled(each) for kind, each in model.sets.items()}

    def graphs(self, args: Sequence[Any]) -> Graphs:
        return self._graphs(self._known(args))

    def _graphs(self, known: Known) -> Graphs:
        from mzcat.semantics.final_graph import final_graph

        inputs = [self._items(side, known) for side in range(len(self._inputs))]
        tails, heads = list(inputs[0]), list(inputs[-1])
        sized = [(each, [size(known) for size in sizes]) for each, sizes in self._generators]
        pairs = (pair for each, sizes in sized for pair in generated(each, tails, heads, sizes))
        onward = [((0, i), (len(inputs) - 1, j)) for i, j in sorted(set(held(pairs)))]
        initial = onward + [(head, tail) for tail, head in onward if self._back]
        finals: dict[int | None, FinalGraph] = {}
        for value in ascending(self._iterated(known)) if self._iterated else [None]:
            kept = [*self._arc.on_arcs(onward, self._at(value, known))]
            kept += self._back.on_arcs(onward, self._at(value, known)) if self._back else []
            finals[value] = final_graph(tuple(compress(initial, kept)))
        grid = next((sizes for each, sizes in sized if each.name == "GRID"), [])
        return Graphs(inputs, initial, finals, grid)

    def holds(self, args: Sequence[Any]) -> bool:
        known = self._known(args)
        graphs = self._graphs(known)
        return all(
            all(self._conditions(final, self._at(value, known), len(graphs.inputs[0])))
            for value, final in graphs.finals.items()
        )

    def broken_classes(self, args: Sequence[Any]) -> list[str]:
        finals = self.graphs(args).finals.values() if self.model.classes else []
        return [name for name in self.model.classes if not all(getattr(f, name) for f in finals)]

    def _known(self, args: Sequence[Any]) -> Known:
        given = {each.name: arg for each, arg in zip(self.entry.arguments, args, strict=True)}
        return given | {name: step(given) for name, step in self._steps.items()}

    def _at(self, value: int | None, known: Known) -> Known:
        return {**known, self.model.iterator.name: value} if self.model.iterator else known

    def _items(self, side: int, known: Known) -> Items:
        columns, values = self.model.inputs[side], [each(known) for each in self._inputs[side]]
        if [column.type for column in columns] == [SET]:
            return {member: [] for member in ascending(values[0])}
        if not columns[0].type.dims:
            return {1: values}
        if len({len(array.ranges[0]) for array in values}) > 1:
            raise PartialError(f"{self.entry.name}: the arrays of an arc input differ in length")
        return {
            position: [
                array[position] if len(array.ranges) == 1 else [*row(array, position).values()]
                for array in values
            ]
            for position in values[0].ranges[0]
        }

    def _conditions(self, final: FinalGraph, known: Known, items: int) -> Iterator[bool]:
        for formula in self._properties:
            yield self._measured(formula, final, known, items)
        for formula in self._components:
            yield all(self._measured(formula, part, known, items) for part in final.components)
        for kind, formula in self._sets.items():
            for vertex, others in final.neighbours(kind).items():
                yield formula({NEIGHBOURS[kind]: vertex, kind: others, **known})

    def _measured(self, formula: _Formula, final: FinalGraph, known: Known, items: int) -> bool:
        measures = {
            name: sum(self._weight.on_arcs(final.arcs, known))
            if name == WEIGHT_SUM and self._weight
            else final.measure(name, items)
            for name in formula.names
            if name not in known
        }
        return bool(formula({**known, **measures}))


@cache
def graph_evaluators(entry: Entry) -> list[GraphEvaluator]:
    return [GraphEvaluator(entry, model) for model in entry.graph_models]


def graph_verdict(entry: Entry, values: Values) -> Verdict:
    """Unlike a formulation, a graph model is evaluated only where the restrictions hold."""
    args = evaluator(entry).require_of(values)
    if not evaluator(entry).restriction(*args):
        return "restricted"
    return "holds" if all(each.holds(args) for each in graph_evaluators(entry)) else "fails"


def graph_fault(entry: Entry, values: Values, *, is_solution: bool) -> str | None:
    """What the graph models get wrong about a call whose answer is known."""
    holds = graph_verdict(entry, values) == "holds"
    if holds != is_solution:
        return f"the graph model {'accepts' if holds else 'rejects'} ({show_values(values)})"
    for each in graph_evaluators(entry) if holds else []:
        for name in each.broken_classes(prepare(entry.arguments, values)):
            return f"the final graph of ({show_values(values)}) is not of the class `{name}`"
    return None
