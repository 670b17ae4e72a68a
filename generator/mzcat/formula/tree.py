"""The syntax tree. The parser leaves types unset; the checker returns a copy that has them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace


@dataclass(frozen=True, slots=True)
class Type:
    base: str  # "int", "bool", "set" or "string"
    var: bool = False
    dims: int = 0
    offset: bool = False  # an array whose index sets may not start at 1

    def __str__(self) -> str:
        item = ("var " if self.var else "") + ("set of int" if self.base == "set" else self.base)
        return f"array[{','.join(['int'] * self.dims)}] of {item}" if self.dims else item


UNCHECKED = Type("unchecked")
INT, BOOL, SET, STRING = Type("int"), Type("bool"), Type("set"), Type("string")
COMPARISONS = ("=", "!=", "<", "<=", ">", ">=")


@dataclass(frozen=True, slots=True)
class Node:
    type: Type = field(default=UNCHECKED, compare=False, kw_only=True, repr=False)


@dataclass(frozen=True, slots=True)
class Literal(Node):
    value: int | bool | str


@dataclass(frozen=True, slots=True)
class Name(Node):
    id: str


@dataclass(frozen=True, slots=True)
class Op(Node):
    """An operator. `/\\` and `\\/` take two or more operands; `not` and `neg` take one."""

    op: str
    args: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Call(Node):
    """A built-in, an entry (`gc_`), a standard global (`std_`) or a shared definition."""

    name: str
    args: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Index(Node):
    array: Expr
    indices: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class If(Node):
    condition: Expr
    then: Expr
    otherwise: Expr


@dataclass(frozen=True, slots=True)
class Items(Node):
    """`[a, b]`, `{a, b}`, or a matrix as an array of rows."""

    items: tuple[Expr, ...]
    is_set: bool = False


@dataclass(frozen=True, slots=True)
class Generator:
    name: str
    source: Expr
    where: Expr | None = None


@dataclass(frozen=True, slots=True)
class Comprehension(Node):
    """`[body | generators]`. `sum(i in s)(e)` is a call of `sum` on one of these."""

    body: Expr
    generators: tuple[Generator, ...]
    is_set: bool = False


Expr = Literal | Name | Op | Call | Index | If | Items | Comprehension


@dataclass(frozen=True, slots=True)
class Step:
    """A determine step: a value, or an array of them over the ranges of `generators`.

    A `declared` step gets variables of its own, bounded by `within` unless they are Boolean.
    An `unknown` one has no equation, and its `value` only stands in for one.
    """

    name: str
    value: Expr
    generators: tuple[Generator, ...] = ()
    within: Expr | None = None
    declared: bool = False
    type: Type = UNCHECKED
    doc: str = ""
    unknown: bool = False

    def expressions(self) -> list[Expr]:
        bounds = [] if self.within is None else [self.within]
        return [*(generator.source for generator in self.generators), self.value, *bounds]

    def free_names(self) -> set[str]:
        names = set[str]().union(*map(free_names, self.expressions()))
        return names - {generator.name for generator in self.generators}


Block = tuple[Step, ...]  # one step, or several that are defined in terms of each other


@dataclass(frozen=True, slots=True)
class Body:
    """A result, and the determine steps that it needs."""

    blocks: tuple[Block, ...]
    result: Expr

    @property
    def steps(self) -> list[Step]:
        return [step for block in self.blocks for step in block]

    def nodes(self) -> Iterator[Expr]:
        for step in self.steps:
            for expression in step.expressions():
                yield from walk(expression)
        yield from walk(self.result)

    def free_names(self) -> set[str]:
        used = free_names(self.result).union(*(step.free_names() for step in self.steps))
        return used - {step.name for step in self.steps}


def body_of(result: Expr, blocks: Iterable[Block]) -> Body:
    """`result` with just those of the blocks that it depends on."""
    wanted, kept = free_names(result), []
    for block in reversed(list(blocks)):
        if any(step.name in wanted for step in block):
            kept.append(block)
            wanted.update(*(step.free_names() for step in block))
    return Body(tuple(reversed(kept)), result)


def children(node: Expr) -> tuple[Expr, ...]:
    match node:
        case Op() | Call():
            return node.args
        case Index():
            return (node.array, *node.indices)
        case If():
            return (node.condition, node.then, node.otherwise)
        case Items():
            return node.items
        case Comprehension():
            parts = (part for each in node.generators for part in (each.source, each.where))
            return (*(part for part in parts if part is not None), node.body)
    return ()


def walk(node: Expr) -> Iterator[Expr]:
    pending = [node]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(children(node)))


def map_children(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    match node:
        case Op() | Call():
            return replace(node, args=tuple(map(change, node.args)))
        case Index():
            return replace(node, array=change(node.array), indices=tuple(map(change, node.indices)))
        case If():
            return If(*map(change, children(node)), type=node.type)
        case Items():
            return replace(node, items=tuple(map(change, node.items)))
        case Comprehension():
            generators = tuple(
                Generator(each.name, change(each.source), each.where and change(each.where))
                for each in node.generators
            )
            return replace(node, body=change(node.body), generators=generators)
    return node


def free_names(node: Expr) -> set[str]:
    if isinstance(node, Name):
        return {node.id}
    names = set[str]().union(*map(free_names, children(node)))
    if isinstance(node, Comprehension):
        names -= {generator.name for generator in node.generators}
    return names


def substitute(node: Expr, values: Mapping[str, Expr]) -> Expr:
    """Replaces names. The caller sees to it that no generator in `node` captures a new one."""
    if isinstance(node, Name):
        return values.get(node.id, node)
    return map_children(node, lambda child: substitute(child, values))


def unclamped(index: Expr) -> Expr:
    return index.args[0] if isinstance(index, Call) and index.name == "clamp" else index


def conjuncts(node: Expr) -> tuple[Expr, ...]:
    return node.args if isinstance(node, Op) and node.op == "/\\" else (node,)


def junction(op: str, operands: Iterable[Expr]) -> Expr:
    """A flat `/\\` or `\\/` of any number of operands."""
    flat = tuple(
        part
        for operand in operands
        for part in (operand.args if isinstance(operand, Op) and operand.op == op else (operand,))
    )
    if len(flat) <= 1:
        return flat[0] if flat else Literal(op == "/\\", type=BOOL)
    return Op(op, flat, type=Type("bool", any(part.type.var for part in flat)))
