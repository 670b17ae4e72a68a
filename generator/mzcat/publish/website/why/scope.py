"""The value of any part of a formula, for one ground call."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from mzcat.errors import PartialError
from mzcat.formula.evaluate import Function
from mzcat.formula.runtime import Array
from mzcat.formula.text import SIGNS, Printer
from mzcat.formula.tree import (
    Body,
    Call,
    Comprehension,
    Expr,
    Generator,
    Index,
    Name,
    Op,
    body_of,
    children,
    free_names,
)
from mzcat.model.entry import Entry
from mzcat.model.instance import Values, show_value
from mzcat.semantics.evaluator import compile_in, prepare

Item = tuple[str, tuple[int, ...]]  # an array, and indices in it


def shown(value: Any) -> str:
    """Booleans in a list are 0 and 1, which is shorter."""
    if isinstance(value, Array):
        items = [shown(int(each) if isinstance(each, bool) else each) for each in value.values()]
        if len(value.ranges) > 1 and items:
            width = len(value.ranges[-1])
            rows = (", ".join(items[at : at + width]) for at in range(0, len(items), width))
            return f"[| {' | '.join(rows)} |]"
        return f"[{', '.join(items)}]"
    if isinstance(value, range):
        return f"{value.start}..{value.stop - 1}"
    return str(value).lower() if isinstance(value, bool) else show_value(value)


def as_argument(value: Any) -> Any:
    """From a value as formulas have it to one as calls do."""
    if isinstance(value, Array) and len(value.ranges) > 1:
        rows, columns = value.ranges
        return [[as_argument(value[i, j]) for j in columns] for i in rows]
    if isinstance(value, Array):
        return list(map(as_argument, value.values()))
    if isinstance(value, range):
        return frozenset(value)
    return int(value) if isinstance(value, bool) else value


@dataclass
class Scope(Printer):
    """As a printer, it writes the values of loop variables in their place."""

    entry: Entry
    values: dict[str, Any]
    loops: Mapping[str, Any] = field(default_factory=dict)
    compiled: dict[int, tuple[Expr, list[str], Function]] = field(default_factory=dict)
    signs = SIGNS

    @classmethod
    def of(cls, entry: Entry, values: Values, body: Body) -> "Scope":
        names, args = [each.name for each in entry.arguments], prepare(entry.arguments, values)
        known = dict(zip(names, args, strict=True))
        for step in body.steps:
            needed = body_of(Name(step.name, type=step.type), body.blocks)
            known[step.name] = compile_in(entry, needed, "a step")(*args)
        return cls(entry, known)

    def __call__(self, node: Expr) -> Any:
        if id(node) not in self.compiled:  # the node is kept, so that its id stays its own
            names = sorted(free_names(node))
            function = compile_in(self.entry, Body((), node), "a formula", names)
            self.compiled[id(node)] = node, names, function
        _, names, function = self.compiled[id(node)]
        return function(*(self.loops[n] if n in self.loops else self.values[n] for n in names))

    def bound(self, name: str, value: Any) -> "Scope":
        return Scope(self.entry, self.values, {**self.loops, name: value}, self.compiled)

    def bindings(self, generators: Sequence[Generator]) -> Iterator["Scope"]:
        if not generators:
            yield self
            return
        first, source = generators[0], self(generators[0].source)
        for value in source.values() if isinstance(source, Array) else sorted(source):
            inner = self.bound(first.name, value)
            if first.where is None or inner(first.where):
                yield from inner.bindings(generators[1:])

    def reads(self, node: Expr) -> Iterator[Item]:
        """The items of arrays that a formula looks at."""
        try:
            if isinstance(node, Comprehension):
                for inner in self.bindings(node.generators):
                    yield from inner.reads(node.body)
                return
            if isinstance(node, Index) and isinstance(node.array, Name):
                yield node.array.id, tuple(self(plain(index)) for index in node.indices)
            for child in children(node):
                yield from self.reads(child)
        except PartialError:  # in a branch that is not taken
            return

    def flat(self, node: Expr) -> str:
        node = plain(node)
        if isinstance(node, Name) and node.id in self.loops:
            return shown(self.loops[node.id])
        if isinstance(node, Index) and isinstance(node.array, Name):
            return f"{node.array.id}[{', '.join(map(self._index, node.indices))}]"
        if isinstance(node, Op):
            names = free_names(node)
            if node.op in ("+", "-") and names and names <= self.loops.keys():
                return shown(self(node))
            node = replace(node, args=tuple(map(plain, node.args)))  # for their parentheses
        return super().flat(node)

    def _index(self, node: Expr) -> str:
        """`x[3]` rather than `x[2 + 1]`."""
        known = {*self.loops, *self.entry.spec.let.keys() & self.values.keys()}
        is_known = self.loops and free_names(node) <= known
        return shown(self(plain(node))) if is_known else self.flat(node)


def plain(node: Expr) -> Expr:
    """Without what only makes a formula total or well typed."""
    while isinstance(node, Call) and node.name in ("bool2int", "clamp", "nonzero"):
        node = node.args[0]
    return node
