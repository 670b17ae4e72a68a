"""From the `graph_model` of an entry file to checked data."""

import re
from collections.abc import Collection, Sequence

from mzcat.errors import FormulaError, Text, located, suggestion
from mzcat.formula.check import Checker, Scope
from mzcat.formula.parse import parse, parse_generators
from mzcat.formula.text import quoted
from mzcat.formula.tree import COMPARISONS, INT, SET, Expr, Generator, Items, free_names
from mzcat.load.context import FileContext
from mzcat.model.arc_generators import PATTERNS
from mzcat.model.graph import HEAD, NEIGHBOURS, TAIL, WEIGHT_SUM, ArcGenerator, GraphModel
from mzcat.model.graph_vocabulary import CLASSES, MEASURES
from mzcat.model.spec import GraphModelSpec

_GENERATOR = re.compile(r"(\w+) ?\(\s*(.+?)\s*\)")


def _known(name: str, known: Collection[str], what: str, place: Text) -> str:
    if name not in known:
        hint = suggestion(name, list(known)) or f"; use one of {', '.join(known)}"
        raise place.error(f"unknown {what} `{name}`{hint}")
    return str(name)


def _sizes(listed: str, place: Text, scope: Scope, checker: Checker) -> tuple[Expr, ...]:
    with located(place):
        items = parse(f"[{listed}]")
        sizes = [checker.check(e, scope) for e in items.items] if isinstance(items, Items) else []
        if not sizes or any(size.type != INT for size in sizes):
            raise FormulaError("the sizes of an arc generator must be fixed integers")
    return tuple(sizes)


def _generator(text: Text, inputs: int, scope: Scope, checker: Checker) -> ArcGenerator:
    applied = _GENERATOR.fullmatch(text)
    name, operand = applied.groups() if applied else (str(text), None)
    pattern = PATTERNS[_known(name, PATTERNS, "arc generator", text)]
    if inputs != pattern.inputs:
        raise text.error(f"{name} takes {pattern.inputs} input(s), but is given {inputs}")
    if operand is not None and pattern.takes_comparison:
        return ArcGenerator(name, _known(operand, COMPARISONS, "comparison", text))
    if operand in COMPARISONS:
        raise text.error(f"{name} takes no comparison")
    sizes = () if operand is None else _sizes(operand, text, scope, checker)
    if len(sizes) not in pattern.sizes:
        allowed = " or ".join(map(str, pattern.sizes))
        raise text.error(f"{name} takes {allowed} size(s), but is given {len(sizes)}")
    return ArcGenerator(name, None, sizes)


def _goes_both_ways(spec: GraphModelSpec, generators: Sequence[ArcGenerator]) -> bool:
    if not any(PATTERNS[generator.name].both_ways for generator in generators):
        if spec.back is not None:
            raise spec.back.error("`back` is only for SYMMETRIC_PRODUCT")
        return False
    if spec.back is None:
        raise spec.generator[0].error("SYMMETRIC_PRODUCT needs `back`, for the arcs from j to i")
    if len(generators) > 1 or spec.sets or spec.weight is not None:
        raise spec.generator[0].error("SYMMETRIC_PRODUCT stands alone, with no `sets` or `weight`")
    return True


def _input(text: Text, scope: Scope, checker: Checker) -> tuple[Expr, ...]:
    with located(text):
        listed = parse(f"[{text}]")
        if not isinstance(listed, Items) or not listed.items:
            raise FormulaError("an input is a formula, or several with commas between them")
        columns = tuple(checker.check(column, scope) for column in listed.items)
        if len({bool(column.type.dims) for column in columns}) > 1:
            raise FormulaError("an input lists either arrays or scalars, not both")
        for column in columns:
            if column.type.offset or column.type.dims > 2:
                raise FormulaError(f"{quoted(column)} must be a list or a matrix indexed from 1")
    return columns


def _iterator(text: Text | None, scope: Scope, checker: Checker) -> tuple[Generator | None, Scope]:
    if text is None:
        return None, scope
    with located(text):
        generators, inner = checker.generators(parse_generators(text), scope)
        if len(generators) != 1 or generators[0].where or generators[0].source.type != SET:
            raise FormulaError("`for` takes one fixed set, such as `k in 1..m`")
    return generators[0], inner


def _read(text: Text, scope: Scope, added: Scope, checker: Checker, base: str = "bool") -> Expr:
    """`added` holds the names that the graph model gives a meaning in this formula."""
    with located(text):
        if both := sorted(free_names(parse(text)) & scope.keys() & added.keys()):
            raise FormulaError(f"`{both[0]}` is both a name of the entry and one of the graph")
    return checker.read(text, {**added, **scope}, base)


def build_graph_model(spec: GraphModelSpec, context: FileContext) -> GraphModel:
    checker = context.checker
    blocks, outer = context.determine(spec.determine)
    inputs = tuple(_input(text, outer, checker) for text in spec.inputs)
    generators = tuple(_generator(text, len(inputs), outer, checker) for text in spec.generator)
    both_ways = _goes_both_ways(spec, generators)
    is_unary = any(generator.name == "SELF" for generator in generators)
    if is_unary and len(generators) > 1:
        raise spec.generator[0].error("SELF stands alone; beside another generator, use LOOP")
    if not (spec.properties or spec.components or spec.sets):
        raise spec.arc.error("a graph model needs `properties`, `components` or `sets`")
    iterator, scope = _iterator(spec.iterator, outer, checker)
    ends = {TAIL: INT} if is_unary else {TAIL: INT, HEAD: INT}
    measures = {
        name: measure.type
        for name, measure in MEASURES.items()
        if len(inputs) == 1 or not (measure.one_input or (both_ways and measure.type == SET))
    }
    if spec.weight is not None:
        measures[WEIGHT_SUM] = INT
    sets = {}
    for kind, text in spec.sets.items():
        vertex = NEIGHBOURS[_known(kind, NEIGHBOURS, "kind of set", kind)]
        sets[str(kind)] = _read(text, scope, {vertex: INT, str(kind): SET}, checker)
    return GraphModel(
        blocks=tuple(blocks),
        iterator=iterator,
        inputs=inputs,
        generators=generators,
        arc=_read(spec.arc, scope, ends, checker),
        back=None if spec.back is None else _read(spec.back, scope, ends, checker),
        weight=None if spec.weight is None else _read(spec.weight, scope, ends, checker, "int"),
        properties=tuple(_read(text, scope, measures, checker) for text in spec.properties),
        components=tuple(_read(text, scope, measures, checker) for text in spec.components),
        sets=sets,
        classes=tuple(_known(name, CLASSES, "graph class", name) for name in spec.classes),
        note=spec.note,
    )
