"""The value of any part of a formula, for one ground call."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from mzcat.formula.evaluate import Function
from mzcat.formula.runtime import Array
from mzcat.formula.tree import Body, Expr, Generator, Items, Name, Step, Type, free_names
from mzcat.model.entry import Entry
from mzcat.semantics.evaluator import compile_in


@dataclass(slots=True, eq=False, repr=False)
class Scope:
    entry: Entry
    long: bool  # as for an `Evaluator`
    steps: dict[str, Step]
    values: dict[str, Any]  # of the arguments and the steps
    loops: dict[str, Any] = field(default_factory=dict)  # outermost first
    compiled: dict[int, tuple[Expr, list[str], Function]] = field(default_factory=dict)

    @classmethod
    def of(cls, entry: Entry, body: Body, args: Sequence[Any], long: bool = False) -> "Scope":
        steps = {step.name: step for step in body.steps}
        each_step = Body(body.blocks, Items(tuple(map(Name, steps)), type=Type("int", dims=1)))
        values = [*args, *compile_in(entry, each_step, "a step", long=long)(*args).values()]
        names = [*(each.name for each in entry.arguments), *steps]
        return cls(entry, long, steps, dict(zip(names, values, strict=True)))

    def __call__(self, node: Expr) -> Any:
        if isinstance(node, Name):
            return (self.loops if node.id in self.loops else self.values)[node.id]
        if id(node) not in self.compiled:  # the node is kept, so that its id stays its own
            names = sorted(free_names(node))
            function = compile_in(self.entry, Body((), node), "a part", names, long=self.long)
            self.compiled[id(node)] = node, names, function
        _, names, function = self.compiled[id(node)]
        return function(*[self.loops[n] if n in self.loops else self.values[n] for n in names])

    def bound(self, values: dict[str, Any]) -> "Scope":
        loops = self.loops | values
        return Scope(self.entry, self.long, self.steps, self.values, loops, self.compiled)

    def bindings(self, generators: Sequence[Generator]) -> Iterator["Scope"]:
        if not generators:
            yield self
            return
        first, source = generators[0], self(generators[0].source)
        for value in source.values() if isinstance(source, Array) else sorted(source):
            inner = self.bound({first.name: value})
            if first.where is None or inner(first.where):
                yield from inner.bindings(generators[1:])
