"""Why a formula has its value on a ground call: the parts that decide it, and what they read."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from mzcat.errors import PartialError
from mzcat.formula import tree
from mzcat.formula.builtins import primitive
from mzcat.formula.evaluate import stream
from mzcat.formula.tree import Call, Comprehension, Expr, If, Index, Literal, Name, Op
from mzcat.semantics.scope import Scope

Item = tuple[str, tuple[int, ...]]  # an argument or a step, and indices in it; none for all of it


class Trace(NamedTuple):
    """A Boolean part. Those in it are found on request, as a long call may have millions."""

    node: Expr
    scope: Scope  # with the values of the loops round it
    holds: bool
    guards: tuple[Expr, ...] = ()  # the conditions and the ranges of loops that lead to it
    is_idle: bool = False  # it only shows that a rule does not apply

    def deciders(self) -> list["Trace"] | None:
        """The first part that settles it, or else all. None if it is not made of Boolean parts."""
        scope, holds = self.scope, self.holds
        match self.node:
            case Op("/\\" | "\\/" as op, parts):
                if holds == (op == "\\/"):
                    parts = (next((p for p in parts[:-1] if scope(p) == holds), parts[-1]),)
                return [self._replace(node=part) for part in parts]
            case Call("forall" | "exists" as name, (Comprehension(body, loops) as items,)):
                ranges = (part for each in loops for part in (each.source, each.where) if part)
                inner = self._replace(node=body, guards=(*self.guards, *ranges))
                if holds == (name == "exists"):
                    return [inner._replace(scope=_witness(self.node, items, scope, holds))]
                return [inner._replace(scope=each) for each in scope.bindings(loops)]
            case If(condition, then, otherwise):
                taken = then if scope(condition) else otherwise
                return [self._replace(node=taken, guards=(*self.guards, condition))]
            case Op("->", (left, _)) if not scope(left):
                return [self._replace(node=left, holds=False, is_idle=True)]
            case Op("not" | "->" | "<->" | "xor" as op, parts):
                truths = [bool(scope(part)) for part in parts]
                idle = self.is_idle or (op == "<->" and not any(truths))
                pairs = zip(parts, truths, strict=True)
                return [Trace(part, scope, truth, self.guards, idle) for part, truth in pairs]
        return [] if isinstance(self.node, Literal) else None

    def leaves(self) -> list["Trace"]:
        """The comparisons and the calls that decide it."""
        parts = self.deciders()
        return [self] if parts is None else [leaf for part in parts for leaf in part.leaves()]

    def narrowest(self) -> "Trace":
        """Of a false part: the smallest in it that has to hold, and does not."""
        match self.node:
            case Op("/\\") | Call("forall") | If() if parts := self.deciders():
                return parts[0].narrowest()
        return self


def _witness(quantifier: Call, items: Comprehension, scope: Scope, holds: bool) -> Scope:
    """The first turn of the loops in which their body has this truth. Each loop is searched by a
    compiled formula, so that those inside it can run in bulk."""
    for depth, loop in enumerate(items.generators, 1):
        inner = replace(items, generators=items.generators[depth:])
        rest = replace(quantifier, args=(inner,)) if inner.generators else items.body
        tests = [loop.where or Literal(True), rest if holds else Op("not", (rest,))]
        settling = replace(loop, where=tree.junction("/\\", tests))
        found = stream(Comprehension(Name(loop.name), (settling,), type=items.type))
        scope = scope.bound({loop.name: next(scope(found))})
    return scope


def named_items(node: Expr, scope: Scope) -> Iterator[Item]:
    """Each single item that a part names in any turn of its loops, whether it is needed or not."""
    with suppress(PartialError):  # in a branch that is not taken
        if isinstance(node, Comprehension):
            for inner in scope.bindings(node.generators):
                yield from named_items(node.body, inner)
            return
        if isinstance(node, Index) and isinstance(node.array, Name):
            yield node.array.id, tuple(scope(tree.unclamped(index)) for index in node.indices)
        for child in tree.children(node):
            yield from named_items(child, scope)


def _needed(node: Expr, scope: Scope) -> Iterator[Item]:
    """What fixes the value of `node`. A loop is taken to need all of the arrays in it."""
    match node:
        case Index(Name(name), parts) if array := scope.values[name]:
            axes = zip(map(tree.unclamped, parts), array.ranges, strict=True)
            yield name, tuple(min(max(scope(index), axis[0]), axis[-1]) for index, axis in axes)
        case Name() | Comprehension():
            yield from ((name, ()) for name in tree.free_names(node))
            return
        case If(condition, then, otherwise):
            parts = (condition, then if scope(condition) else otherwise)
        case Op("/\\" | "\\/" | "->"):
            parts = tuple(each.node for each in Trace(node, scope, scope(node)).deciders() or ())
        case Call() if (record := primitive(node)) and record.structural and record.is_fixed:
            return
        case _:
            parts = tree.children(node)
    for part in parts:
        yield from _needed(part, scope)


def needed_items(scope: Scope, *nodes: Expr) -> set[Item]:
    """Items of the arguments that are enough to fix the nodes, found by following the steps."""
    pending, seen = [item for node in nodes for item in _needed(node, scope)], set[Item]()
    while pending:
        name, indices = item = pending.pop()
        if item not in seen and (step := scope.steps.get(name)):
            if step.generators and not indices:
                pending += [(each, ()) for each in step.free_names()]
            else:
                at = dict(zip((each.name for each in step.generators), indices, strict=False))
                pending += _needed(step.value, scope.bound(at))
        seen.add(item)
    arguments = {each.name for each in scope.entry.arguments}
    return {item for item in seen if item[0] in arguments}
