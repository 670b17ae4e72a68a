"""Writes MiniZinc predicates and functions from bodies.

A plain step becomes a `let` item. A recurrence needs variables of its own, which MiniZinc allows
only at root, so it becomes a function that promises to be total.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from mzcat.backends.minizinc.comment import wrapped
from mzcat.backends.minizinc.lower import Lowering, call, internal_name, reads_domains
from mzcat.formula.steps import range_ends
from mzcat.formula.text import WIDTH, fill, flat, folded
from mzcat.formula.tree import (
    Block,
    Body,
    Comprehension,
    Expr,
    Generator,
    If,
    Index,
    Items,
    Literal,
    Name,
    Op,
    Step,
    Type,
    free_names,
    walk,
)
from mzcat.model.entry import Definition, Entry


@dataclass(frozen=True)
class Routine:
    """One predicate, test or function of a file."""

    header: str
    body: str
    comment: list[str] = field(default_factory=list)
    documentation: list[str] = field(default_factory=list)


def header(result: Type, name: str, parameters: Sequence[str], annotation: str = "") -> str:
    is_condition = (result.base, result.dims) == ("bool", 0)
    start = ("predicate" if result.var else "test") if is_condition else f"function {result}:"
    line = f"{start} {name}({', '.join(parameters)}){annotation}"
    if len(line) + 2 <= WIDTH:
        return line
    return f"{start} {name}(\n  {fill(parameters, 2)}\n){annotation}"


def let(items: Sequence[str], result: Expr) -> str:
    if not items:
        return folded(result, 2)
    declarations = "".join(f"\n    {item}" for item in items)
    return f"let {{{declarations}\n  }} in\n  {folded(result, 2)}"


def definition(declared: str, name: str, value: Expr) -> str:
    start = f"{declared}: {name} ="
    if len(f"    {start} {flat(value)};") <= WIDTH:
        return f"{start} {flat(value)};"
    return f"{start}\n      {folded(value, 6)};"


class BodyWriter:
    """Collects the routines of one file, in the order in which they are written."""

    def __init__(self, owner: Entry | Definition) -> None:
        self._owner = owner
        self.routines: list[Routine] = []
        self._recurrences: dict[Block, Expr] = {}

    def text(self, body: Body, part: str) -> str:
        """`part` goes into the names of the functions that the body's recurrences become."""
        domain_names: set[str] = set()
        lower = Lowering(self._owner, domain_names)
        items: list[str] = []
        for block in body.blocks:
            for step in block:
                items += [f"% {line}" for line in wrapped(step.doc)]
                if not step.type.var and reads_domains(step.value, domain_names):
                    domain_names.add(step.name)
            items += self._items(block, part, lower)
        return let(items, lower(body.result))

    def _items(self, block: Block, part: str, lower: Lowering) -> list[str]:
        first = block[0]
        if first.unknown:
            return [_declaration(first, lower)]
        if not first.declared:
            item = lower.item(first.value) if first.generators else lower(first.value)
            value = _shaped(first, item, lower)
            return [definition(str(first.type), first.name, value)]
        if block not in self._recurrences:
            self._recurrences[block] = self._recurrence(block, part, lower)
        determined = self._recurrences[block]
        if len(block) == 1:
            return [definition(str(first.type), first.name, determined)]
        joined = f"{first.name}_etc_"
        items = [definition("array[int] of var int", joined, determined)]
        sizes = Items(tuple(_size(step, lower) for step in block))
        for number, step in enumerate(block, 1):
            own = call("mzcat_part", Name(joined), sizes, Literal(number))
            items.append(definition(str(step.type), step.name, _reshaped(step, own, lower)))
        return items

    def _recurrence(self, block: Block, part: str, lower: Lowering) -> Expr:
        needed = set[str]().union(*(step.free_names() for step in block))
        needed -= {step.name for step in block}
        nodes = (node for step in block for each in step.expressions() for node in walk(each))
        types = {n.id: n.type for n in nodes if isinstance(n, Name) and n.id in needed}
        items = [_declaration(step, lower) for step in block]
        items += [f"constraint {folded(_equation(step, lower), 4, 11)};" for step in block]
        result: Expr = Name(block[0].name)
        result_type = block[0].type
        if len(block) > 1:
            result = Op("++", tuple(call("array1d", Name(step.name)) for step in block))
            result_type = Type("int", var=True, dims=1)
        name = internal_name(self._owner, f"{part}_{block[0].name}")
        parameters = [f"{types[each]}: {each}" for each in sorted(types)]
        if not result_type.dims:  # MiniZinc honours no promise on a single Boolean
            result, result_type = Items((result,)), Type(result_type.base, var=True, dims=1)
        promised = header(result_type, name, parameters, " :: promise_total")
        self.routines.append(Routine(promised, let(items, result)))
        determined = call(name, *map(Name, sorted(types)))
        return determined if block[0].generators else Index(determined, (Literal(1),))


def _loops(step: Step, lower: Lowering) -> tuple[Generator, ...]:
    return tuple(Generator(each.name, lower.source(each)) for each in step.generators)


def _size(step: Step, lower: Lowering) -> Expr:
    counts = tuple(call("card", each.source) for each in _loops(step, lower))
    return counts[0] if len(counts) == 1 else Op("*", counts)


def _reshaped(step: Step, items: Expr, lower: Lowering) -> Expr:
    if step.type.dims == 1 and not step.type.offset:
        return items
    return call(f"array{step.type.dims}d", *(each.source for each in _loops(step, lower)), items)


def _shaped(step: Step, item: Expr, lower: Lowering) -> Expr:
    if not step.generators:
        return item
    return _reshaped(step, Comprehension(item, _loops(step, lower)), lower)


def _declaration(step: Step, lower: Lowering) -> str:
    item = "var bool"
    if step.within is not None:
        item = f"var {flat(call('mzcat_within', *map(lower, range_ends(step.within))))}"
        if free_names(step.within) & {each.name for each in step.generators}:
            fresh = Name(f"let {{ {item}: item_ }} in item_")
            return definition(str(step.type), step.name, _shaped(step, fresh, lower))
    ranges = ", ".join(flat(each.source) for each in _loops(step, lower))
    return f"array[{ranges}] of {item}: {step.name};" if ranges else f"{item}: {step.name};"


def _or_both(value: Expr) -> tuple[Expr, Expr, Expr] | None:
    """The parts of a chain's usual link, `a \\/ (b /\\ c)`."""
    match value:
        case Op("\\/", (alone, Op("/\\", (one, other)))) | Op(
            "\\/", (Op("/\\", (one, other)), alone)
        ):
            return alone, one, other
    return None


def _has_or_both(value: Expr) -> bool:
    if isinstance(value, If) and not value.condition.type.var:
        return _has_or_both(value.then) or _has_or_both(value.otherwise)
    return _or_both(value) is not None


def _link(item: Expr, value: Expr, lower: Lowering) -> Expr:
    """The usual link goes straight into clauses, in whichever fixed branch it stands."""
    if parts := _or_both(value):
        return call("mzcat_link_or_both", item, *map(lower, parts))
    if isinstance(value, If) and _has_or_both(value):
        then, otherwise = (_link(item, each, lower) for each in (value.then, value.otherwise))
        return If(lower(value.condition), then, otherwise)
    return call("mzcat_link", item, lower(value))


def _equation(step: Step, lower: Lowering) -> Expr:
    indices = tuple(Name(each.name) for each in step.generators)
    item = Index(Name(step.name), indices) if indices else Name(step.name)
    if step.within is None and len(indices) < 3:  # with three, the extra clauses cost more
        equation = _link(item, step.value, lower)
    else:
        equation = Op("<->" if step.within is None else "=", (item, lower(step.value)))
    return call("forall", Comprehension(equation, _loops(step, lower))) if indices else equation
