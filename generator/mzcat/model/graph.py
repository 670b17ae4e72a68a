"""Graph models as checked data."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from mzcat.formula.tree import Block, Body, Expr, Generator, body_of

TAIL, HEAD = "i", "j"  # what formulas call the two ends of an arc
WEIGHT_SUM = "sum_weight_arc"
# For a condition on each set of neighbours: the name of the vertex that has them.
NEIGHBOURS = {"successors": TAIL, "predecessors": HEAD}


@dataclass(frozen=True)
class ArcGenerator:
    name: str
    comparison: str | None  # between the positions of the two ends
    sizes: tuple[Expr, ...] = ()  # of a window or a grid


@dataclass(frozen=True, eq=False)
class GraphModel:
    """The generators give an initial graph. Its final graph is the arcs that meet the arc
    constraint, with their ends, and must have the properties."""

    blocks: tuple[Block, ...]  # the entry's abbreviations, then the model's own steps
    iterator: Generator | None  # there is one final graph for each of its values
    inputs: tuple[tuple[Expr, ...], ...]  # each is one set, or scalars or arrays side by side
    generators: tuple[ArcGenerator, ...]
    arc: Expr
    back: Expr | None  # for the arcs from the second input to the first
    weight: Expr | None
    properties: tuple[Expr, ...]
    components: tuple[Expr, ...]  # properties of each connected component
    sets: Mapping[str, Expr]  # by a key of NEIGHBOURS
    classes: tuple[str, ...]  # a claim about solutions, and no part of the condition
    note: str

    @property
    def is_unary(self) -> bool:
        return self.generators[0].name == "SELF"

    def body(self, formula: Expr) -> Body:
        return body_of(formula, self.blocks)

    def bodies(self) -> Iterator[Body]:
        formulas = [
            *(column for columns in self.inputs for column in columns),
            *(size for generator in self.generators for size in generator.sizes),
            *(self.iterator.source if self.iterator else None, self.arc, self.back, self.weight),
            *(*self.properties, *self.components, *self.sets.values()),
        ]
        return (self.body(formula) for formula in formulas if formula is not None)
