"""Evaluates an entry's formulas on partly known arguments, to rule out many calls at once.

Where all operands are known, an operation is left to the ordinary evaluator.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import product
from typing import Any

from mzcat.errors import LimitError, PartialError
from mzcat.formula.budget import BudgetError, spend
from mzcat.formula.evaluate import Function, on_parameters, operation
from mzcat.formula.runtime import Array, ascending, empty, matrix, vector
from mzcat.formula.spans import MAYBE, Span, UndecidedError, either, ends, is_known, monotone
from mzcat.formula.tree import (
    Block,
    Body,
    Call,
    Comprehension,
    Expr,
    Generator,
    If,
    Index,
    Items,
    Literal,
    Name,
    Op,
    Type,
    walk,
)
from mzcat.model.entry import Definition, Entry
from mzcat.semantics.evaluator import compile_in

Owner = Entry | Definition
Scope = dict[str, Any]
Formula = Callable[[Scope], Any]
_EMPTY_ITEM = {"int": 0, "bool": False, "set": frozenset[int]()}


def _junction(parts: Iterator[Any], decisive: bool) -> Any:
    result: Any = not decisive
    for value in parts:
        if type(value) is Span:
            result = MAYBE
        elif value == decisive:
            return decisive
    return result


@cache
def _on_known(owner: Owner, node: Call, types: tuple[Type, ...]) -> Function:
    body, names = on_parameters(node, types)
    return compile_in(owner, body, "a call", names)


def _operation(owner: Owner, node: Op | Call) -> Function:
    if isinstance(node, Op) or node.name not in owner.callees:
        return operation(node)
    callee = owner.callees[node.name]
    on_known = _on_known(owner, replace(node, args=()), tuple(arg.type for arg in node.args))
    return lambda *args: on_known(*args) if all(map(is_known, args)) else _call(callee, args)


def bindings(owner: Owner, generators: Sequence[Generator]) -> Callable[[Scope], Iterator[Any]]:
    """Binds the generators in the scope, and yields for each binding whether its `where` holds."""
    first = generators[0]
    source = formula(owner, first.source)
    where = first.where and formula(owner, first.where)
    inner = bindings(owner, generators[1:]) if generators[1:] else None

    def each(outer: Scope) -> Iterator[Any]:
        values = source(outer)
        spend(10 * len(values))
        for value in values.values() if type(values) is Array else ascending(values):
            outer[first.name] = value
            if kept := where(outer) if where else True:
                for also in inner(outer) if inner else (True,):
                    yield MAYBE if type(kept) is Span else also

    return each


def _stream(owner: Owner, node: Comprehension, neutral: Any) -> Callable[[Scope], Iterator[Any]]:
    each, body = bindings(owner, node.generators), formula(owner, node.body)
    cost = 4 * sum(1 for _ in walk(node.body))

    def items(scope: Scope) -> Iterator[Any]:
        for kept in each(scope):
            spend(cost)
            yield either([neutral, body(scope)]) if type(kept) is Span else body(scope)

    return items


def _index(owner: Owner, node: Index) -> Formula:
    array = formula(owner, node.array)
    clamps = [isinstance(index, Call) and index.name == "clamp" for index in node.indices]
    indices = [
        formula(owner, index.args[0] if clamp and isinstance(index, Call) else index)
        for index, clamp in zip(node.indices, clamps, strict=True)
    ]
    if clamps == [False]:
        return lambda scope: array(scope)[indices[0](scope)]

    def evaluate(scope: Scope) -> Any:
        items, axes = array(scope), []
        if any(clamps) and not items:
            return _EMPTY_ITEM[node.type.base]
        for index, clamp, axis in zip(indices, clamps, items.ranges, strict=True):
            low, high = ends(index(scope))
            if clamp:
                low, high = (min(max(end, axis[0]), axis[-1]) for end in (low, high))
            axes.append(range(low, high + 1))
        found = [items[key] for key in (product(*axes) if axes[1:] else axes[0])]
        spend(10 + 2 * len(found))
        return either(found) if found[1:] else found[0]

    return evaluate


def _conditional(condition: Formula, then: Formula, otherwise: Formula) -> Formula:
    def evaluate(scope: Scope) -> Any:
        chosen = condition(scope)
        if type(chosen) is Span:
            return either([then(scope), otherwise(scope)])
        return then(scope) if chosen else otherwise(scope)

    return evaluate


def formula(owner: Owner, node: Expr) -> Formula:
    match node:
        case Literal(value):
            return lambda _: value
        case Name(name):
            return lambda scope: scope[name]
        case Op("/\\" | "\\/" as op, args):
            parts = [formula(owner, arg) for arg in args]
            return lambda scope: _junction((part(scope) for part in parts), op == "\\/")
        case Op("->", (left, right)):
            return formula(owner, Op("\\/", (Op("not", (left,), type=left.type), right)))
        case Call("forall" | "exists" as name, (Comprehension() as items,)):
            stream = _stream(owner, items, name == "forall")
            return lambda scope: _junction(stream(scope), name == "exists")
        case Call("sum", (Comprehension() as items,)):
            stream, total = _stream(owner, items, 0), monotone(sum)
            return lambda scope: total(vector(stream(scope)))
        case Op() | Call():
            parts, apply = [formula(owner, arg) for arg in node.args], _operation(owner, node)
            return lambda scope: apply(*[part(scope) for part in parts])
        case Index():
            return _index(owner, node)
        case If(condition, then, otherwise):
            return _conditional(*(formula(owner, part) for part in (condition, then, otherwise)))
        case Items(listed, is_set):
            parts = [formula(owner, item) for item in listed]
            if node.type.dims == 2:
                return lambda scope: matrix([list(part(scope).values()) for part in parts])
            return lambda scope: (frozenset if is_set else vector)(part(scope) for part in parts)
        case Comprehension(is_set=is_set):
            stream = _stream(owner, node, None)
            return lambda scope: (frozenset if is_set else vector)(stream(scope))


def _block(owner: Owner, block: Block) -> Callable[[Scope], None]:
    steps = [
        (step, formula(owner, step.value), [formula(owner, g.source) for g in step.generators])
        for step in block
    ]
    cost = 4 * max(sum(1 for _ in walk(step.value)) for step in block)

    def determine(scope: Scope) -> None:
        if not block[0].generators:
            scope[block[0].name] = steps[0][1](scope)
            return
        for step, _, sources in steps:
            scope[step.name] = empty(*(source(scope) for source in sources))
        # The steps of a block advance together along their first index.
        for leading in sorted({index for step in block for index in scope[step.name].ranges[0]}):
            for step, value, _ in steps:
                array = scope[step.name]
                if leading in array.ranges[0]:
                    for key in product([leading], *array.ranges[1:]):
                        spend(cost)
                        scope.update(zip((g.name for g in step.generators), key, strict=True))
                        array[key if key[1:] else leading] = value(scope)

    return determine


class Compiled:
    """A formula with its determine steps."""

    def __init__(self, owner: Owner, body: Body) -> None:
        self._names = [argument.name for argument in owner.arguments]
        self._blocks = [_block(owner, block) for block in body.blocks]
        self._result = formula(owner, body.result)

    def scope(self, args: Sequence[Any]) -> Scope:
        scope = dict(zip(self._names, args, strict=True))
        for determine in self._blocks:
            determine(scope)
        return scope

    def __call__(self, args: Sequence[Any]) -> Any:
        spend(40)
        try:
            return self._result(self.scope(args))
        except BudgetError:
            raise
        except (KeyError, ArithmeticError, PartialError, LimitError):
            # A branch that no real call takes may have no value.
            raise UndecidedError from None


_compiled: dict[tuple[Owner, int], Compiled] = {}


def compiled(owner: Owner, body: Body) -> Compiled:
    """`body` is one of the owner's, so its identity lasts, and is quicker than its hash."""
    if (key := (owner, id(body))) not in _compiled:
        _compiled[key] = Compiled(owner, body)
    return _compiled[key]


def _by_default(entry: Entry, args: Sequence[Any], *, function: bool) -> Any:
    for each in entry.defaults("reif"):
        try:
            if each.when is None or compiled(entry, each.when)(args):
                return compiled(entry, each.result if function and each.result else each.body)(args)
        except UndecidedError:
            continue
    raise UndecidedError


def _call(callee: Owner, args: Sequence[Any]) -> Any:
    if isinstance(callee, Definition):
        return compiled(callee, callee.body)(args)
    if len(args) == len(callee.arguments):
        return may_hold(callee, args)
    rest = iter(args)
    padded = [0 if each.name == callee.function else next(rest) for each in callee.arguments]
    return _by_default(callee, padded, function=True)


def may_hold(entry: Entry, args: Sequence[Any]) -> Any:
    """False if no call that the arguments allow holds, True if all do, or else a `Span`."""
    try:
        restricted = compiled(entry, entry.restriction)(args)
    except UndecidedError:
        restricted = MAYBE
    try:
        condition = restricted and _by_default(entry, args, function=False)
    except UndecidedError:
        condition = MAYBE
    return _junction(iter((restricted, condition)), False)
