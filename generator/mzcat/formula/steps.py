"""Checks determine steps: their types, and that every recurrence is well founded."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from mzcat.errors import FormulaError, Text, located
from mzcat.formula.check import Checker, Scope
from mzcat.formula.names import check_name
from mzcat.formula.text import quoted
from mzcat.formula.tree import (
    Block,
    Comprehension,
    Expr,
    Generator,
    Index,
    Literal,
    Name,
    Op,
    Step,
    Type,
    children,
    free_names,
)

Placed = tuple[Step, Text]  # an unchecked step, and where it was written


def check_steps(
    steps: Sequence[Placed], scope: Scope, checker: Checker
) -> tuple[list[Block], Scope]:
    """The checked blocks, and the scope that they extend."""
    known, blocks = dict(scope), []
    for group in _groups(steps):
        names = [step.name for step, _ in group]
        outer = dict(known)
        for step, place in group:
            with located(place):
                check_name(step.name, known)
                if step.declared:
                    known[step.name] = _shaped(step, "bool" if step.within is None else "int", True)
                elif len(group) > 1 or step.name in step.free_names():
                    raise FormulaError(
                        f"the recurrence `{step.name}` needs `within`: a range, or `bool`"
                    )
        block = []
        for step, place in group:
            with located(place):
                block.append(_check_step(step, outer, known, checker))
                _check_founded(step, step.value, names, frozenset())
                if len(group) > 1 and (step.within is None or not step.generators):
                    raise FormulaError("steps that refer to each other must be arrays of integers")
            known[step.name] = block[-1].type
        blocks.append(tuple(block))
    return blocks, known


def _groups(steps: Sequence[Placed]) -> Iterator[Sequence[Placed]]:
    """Runs of steps, each as long as it must be to hold its references to later steps."""
    places = {step.name: place for place, (step, _) in enumerate(steps)}
    start = end = 0
    for place, (step, _) in enumerate(steps):
        end = max(end, place, *(places.get(name, 0) for name in step.free_names()))
        if end == place:
            yield steps[start : place + 1]
            start = place + 1


def range_ends(source: Expr) -> tuple[Expr, Expr]:
    match source:
        case Op("..", (low, high)):
            return low, high
    raise FormulaError(f"a range such as 1..n is expected, not {quoted(source)}")


def _shaped(step: Step, base: str, var: bool) -> Type:
    offset = any(range_ends(each.source)[0] != Literal(1) for each in step.generators)
    return Type(base, var, len(step.generators), offset)


def _check_step(step: Step, outer: Scope, scope: Scope, checker: Checker) -> Step:
    indices = {each.name for each in step.generators}
    if len(indices) > 3 or any(g.where or free_names(g.source) & indices for g in step.generators):
        raise FormulaError("`for` takes up to three independent ranges, with no `where`")
    generators, without_block = checker.generators(step.generators, outer)
    inner = {**scope, **without_block}
    if step.declared:
        declared = scope[step.name]
        within = step.within and checker.expect(step.within, without_block, "set", fixed=True)
        if within:
            range_ends(within)
        value = (step.unknown and within) or checker.expect(step.value, inner, declared.base)
        return replace(step, generators=generators, value=value, within=within, type=declared)
    value = checker.check(step.value, inner)
    if generators and value.type.dims:
        raise FormulaError(f"with `for`, the value of `{step.name}` is one item, not an array")
    whole = _shaped(step, value.type.base, value.type.var) if generators else value.type
    return replace(step, generators=generators, value=value, type=whole)


def _is_before(index: Expr, own: str) -> bool:
    match index:
        case Op("-", (Name(name), Literal(int(distance)))):
            return name == own and distance > 0
    return False


def _bounded_before(generator: Generator, own: str) -> bool:
    source = generator.source
    return isinstance(source, Op) and source.op == ".." and _is_before(source.args[1], own)


def _check_founded(step: Step, node: Expr, block: list[str], earlier: frozenset[str]) -> None:
    """`earlier` holds the loop variables that stay below the step's first index."""
    parts = children(node)
    match node:
        case Index(Name(name), indices) if name in block:
            parts = indices
            founded = _precedes(step, name, indices, block, earlier)
        case Name(name):
            founded = name not in block
        case Comprehension(generators=generators) if step.generators:
            own = step.generators[0].name
            earlier |= {each.name for each in generators if _bounded_before(each, own)}
            founded = True
        case _:
            founded = True
    if not founded:
        raise FormulaError(
            f"{quoted(node)} may not be determined before `{step.name}` needs it:"
            " a recurrence looks only at earlier indices, such as k - 1"
        )
    for part in parts:
        _check_founded(step, part, block, earlier)


def _precedes(
    step: Step, name: str, indices: Sequence[Expr], block: list[str], earlier: frozenset[str]
) -> bool:
    if isinstance(indices[0], Name) and indices[0].id in earlier:
        return True
    for index, own in zip(indices, step.generators, strict=False):
        if _is_before(index, own.name):
            return True
        if index != Name(own.name):
            return False
        if name != step.name:
            return block.index(name) < block.index(step.name)
    return False
