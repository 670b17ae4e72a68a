"""Runs the long inner loops of `sum`, `forall` and `exists` on NumPy arrays, all items at once.

Where that could give another result, as with an index out of range or numbers beyond 64 bits, the
loop is run as written.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial, reduce
from typing import Any

import numpy as np

from mzcat.errors import PartialError
from mzcat.formula.budget import spend
from mzcat.formula.builtins import OPERATORS
from mzcat.formula.evaluate import StandIns, lazy
from mzcat.formula.runtime import MAX_VALUES, Array, ascending, compare, listed
from mzcat.formula.tree import (
    COMPARISONS,
    Call,
    Comprehension,
    Expr,
    If,
    Index,
    Literal,
    Name,
    Op,
    children,
    free_names,
    map_children,
    unclamped,
)

_SHORT = 100  # a shorter loop is quicker as written
_ITEMS_A_STEP = 500
_LARGEST = 2**45  # so that a sum over the longest loop still fits
_AGGREGATES: dict[str, Any] = {"sum": np.sum, "forall": np.all, "exists": np.any}
_ON_ITEMS: dict[str, Callable[..., Any]] = {
    **{op: OPERATORS[op].python for op in (*COMPARISONS, "+", "-", "neg", "div", "mod")},
    **{op: OPERATORS[op].python for op in ("<->", "->", "xor")},
    "/\\": lambda *parts: reduce(np.logical_and, parts),
    "\\/": lambda *parts: reduce(np.logical_or, parts),
    "not": np.logical_not,
    "if": np.where,
    "bool2int": lambda truths: truths.astype(np.int64),
    "*": np.multiply,
    "abs": np.abs,
    "min": np.minimum,
    "max": np.maximum,
    "compare": compare,
}
Sized = tuple[Any, int]  # values, and a bound on their magnitude
Plan = Callable[[Any, Sequence[Any]], Sized]  # of the loop's source, and the parts that stay alike


def _packed(array: Array) -> Sized:
    if not hasattr(array, "packed"):
        # A recurrence that is under way does not fill its shape, which is a ValueError.
        values = np.fromiter(listed(array), np.int64).reshape([len(a) for a in array.ranges])
        array.packed = values, max(map(abs, array.values()))
    return array.packed  # type: ignore[no-any-return]


def _loop_values(source: Any, _: Sequence[Any]) -> Sized:
    if isinstance(source, range):
        return np.arange(source.start, source.stop), max(-source.start, source.stop)
    if type(source) is Array:
        return _packed(source)
    return np.fromiter(ascending(source), np.int64), max(map(abs, source))


def _fixed(place: int, _: Any, parts: Sequence[Any]) -> Sized:
    part = parts[place]
    return (int(part), abs(part)) if isinstance(part, int) else (part, 0)


def _look_up(operands: Sequence[Plan], source: Any, parts: Sequence[Any]) -> Sized:
    array, key = operands[0](source, parts)[0], list[Any]()
    for index, axis in zip(operands[1:], array.ranges, strict=True):
        if index is _loop_values and isinstance(source, range) and len(array.ranges) == 1:
            key.append(slice(axis.index(source[0]), axis.index(source[-1]) + 1))
        elif np.min(places := index(source, parts)[0] - axis.start) >= 0:
            key.append(places)
        else:
            raise IndexError
    values, size = _packed(array)
    return values[tuple(key)], size


def _operation(name: str, operands: Sequence[Plan], source: Any, parts: Sequence[Any]) -> Sized:
    values, sizes = zip(*(each(source, parts) for each in operands), strict=True)
    spend(10 + len(source) // _ITEMS_A_STEP)
    if max(*sizes, size := sizes[0] * sizes[1] if name == "*" else sum(sizes)) > _LARGEST:
        raise OverflowError
    result = _ON_ITEMS[name](*values)
    return result, 1 if result.dtype == bool else size


def _plan(node: Expr, loop: str, parts: list[Expr]) -> Plan | None:
    """Adds to `parts` what does not depend on the loop."""
    if unclamped(node) is not node:
        return None
    if loop not in free_names(node):
        parts.append(node)
        return partial(_fixed, len(parts) - 1)
    if node.type.dims or node.type.base not in ("int", "bool"):
        return None
    if isinstance(node, Name):
        return _loop_values
    operands = [plan for each in children(node) if (plan := _plan(each, loop, parts))]
    if len(operands) < len(children(node)):
        return None
    if isinstance(node, Index):
        return partial(_look_up, operands)
    name = node.op if isinstance(node, Op) else node.name if isinstance(node, Call) else "if"
    plain = not any(each.type.dims or each.type.base == "set" for each in children(node))
    return partial(_operation, name, operands) if plain and name in _ON_ITEMS else None


def _run(name: str, plan: Plan, source: Any, as_written: Any, *parts: Callable[[], Any]) -> Any:
    if _SHORT <= len(source) <= MAX_VALUES:
        try:
            with np.errstate(all="raise"):
                values, size = plan(source, [part() for part in parts])
            if size <= _LARGEST:
                return _AGGREGATES[name](values).item()
        except (LookupError, ValueError, ArithmeticError, PartialError):
            pass
    return as_written()


class InBulk(StandIns):
    def node(self, node: Expr) -> Expr:
        match node:
            case Call(name, (Comprehension(body, (*outer, last)) as items,)) if name in _AGGREGATES:
                if outer:
                    inner = replace(node, args=(replace(items, generators=(last,)),))
                    nested = Comprehension(self.node(inner), tuple(outer), type=items.type)
                    return replace(node, args=(nested,))
                if last.where:
                    neutral = {"sum": 0, "forall": True, "exists": False}[name]
                    body = If(last.where, body, Literal(neutral), type=body.type)
                parts: list[Expr] = []
                if last.name in free_names(body) and (plan := _plan(body, last.name, parts)):
                    late = [map_children(node, self.node), *map(self.node, parts)]
                    call = self.call(partial(_run, name, plan), last.source, *map(lazy, late))
                    return replace(call, type=node.type)
        return map_children(node, self.node)
