"""What a page shows of an entry's graph models."""

from dataclasses import dataclass

from mzcat.formula.budget import MAX_STEPS, Budget
from mzcat.formula.latex import SYMBOLS, latex
from mzcat.formula.text import flat
from mzcat.formula.tree import Expr, Name, Step, free_names, substitute
from mzcat.model.arc_generators import PATTERNS
from mzcat.model.entry import Entry
from mzcat.model.graph import HEAD, NEIGHBOURS, TAIL, WEIGHT_SUM, ArcGenerator, GraphModel
from mzcat.model.graph_vocabulary import CLASSES, MEASURES
from mzcat.publish.website.figures.graph_model import final_figure, initial_figure
from mzcat.publish.website.markup import code
from mzcat.semantics.evaluator import prepare
from mzcat.semantics.graph import Graphs, graph_evaluators

_MEANINGS = {
    **{
        name: f"{'says that' if name in CLASSES else 'is'} {measure.meaning}"
        for name, measure in MEASURES.items()
    },
    WEIGHT_SUM: "is the sum of the weights of the arcs",
}


def _described(generator: ArcGenerator) -> str:
    pattern, name = PATTERNS[generator.name], latex(Name(generator.name))
    if generator.comparison:
        symbol = SYMBOLS[generator.comparison]
        return f"${name}({symbol})$, {pattern.meaning}, where ${TAIL} {symbol} {HEAD}$"
    if sizes := [latex(size) for size in generator.sizes]:
        meaning = pattern.sized_meaning.format(" by ".join(f"${size}$" for size in sizes))
        return f"${name}({', '.join(sizes)})$, {meaning}"
    return f"${name}$, {pattern.meaning}"


@dataclass(frozen=True)
class GraphSection:
    entry: Entry
    model: GraphModel
    graphs: Graphs  # of the first example

    def steps(self) -> list[Step]:
        steps = (step for block in self.model.blocks for step in block)
        return [step for step in steps if step.name not in self.entry.spec.let]

    def inputs(self) -> list[str]:
        return [code(", ".join(map(flat, columns))) for columns in self.model.inputs]

    def generators(self) -> list[str]:
        return [_described(each) for each in self.model.generators]

    def sets(self) -> list[tuple[str, str, Expr]]:
        return [(kind, NEIGHBOURS[kind], formula) for kind, formula in self.model.sets.items()]

    def classes(self) -> dict[str, str]:
        return {name.upper(): CLASSES[name] for name in self.model.classes}

    def _measures(self) -> list[str]:
        used = set[str]().union(*map(free_names, (*self.model.properties, *self.model.components)))
        used -= {each.name for each in self.entry.arguments}
        used -= {step.name for block in self.model.blocks for step in block}
        return [name for name in _MEANINGS if name in used]

    def meanings(self) -> dict[str, str]:
        return {name.upper(): _MEANINGS[name] for name in self._measures()}

    def capitalised(self, formula: Expr) -> Expr:
        """The literature writes graph measures in capitals."""
        return substitute(formula, {name: Name(name.upper()) for name in self._measures()})

    def initial_figure(self) -> str | None:
        return initial_figure(self.graphs)

    def final_figure(self) -> str | None:
        return final_figure(self.model, self.graphs)

    def final_is_empty(self) -> bool:
        return not any(final.arcs for final in self.graphs.finals.values())


def graph_sections(entry: Entry) -> list[GraphSection]:
    args = prepare(entry.arguments, entry.holding[0])
    with Budget(MAX_STEPS, "the graph model"):
        return [GraphSection(entry, e.model, e.graphs(args)) for e in graph_evaluators(entry)]
