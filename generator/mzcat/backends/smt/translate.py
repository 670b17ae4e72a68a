"""Runs an entry's formulas on terms, which gives a term.

The evaluator's compiler does the work. Loops, steps and fixed parts stay as they are, and each
operation on variables becomes a call that builds its term:

    forall(i in 1..n)(x[i] < v)    becomes    every(apply("<", x[i], v) for i in 1..n)
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from mzcat.backends.smt.primitives import apply, by_cases, narrowed
from mzcat.backends.smt.terms import Term, choice, every, junction, some
from mzcat.errors import LimitError, PartialError
from mzcat.formula.budget import BudgetError
from mzcat.formula.builtins import primitive
from mzcat.formula.evaluate import Function, StandIns, compile_body, lazy, stream
from mzcat.formula.runtime import NOTHING, Array, shaped
from mzcat.formula.spans import UndecidedError, ends
from mzcat.formula.tree import (
    Body,
    Call,
    Comprehension,
    Expr,
    If,
    Index,
    Literal,
    Op,
    Step,
    conjuncts,
    map_children,
    unclamped,
)
from mzcat.formula.tree import junction as joined
from mzcat.model.entry import Definition, Entry

_NEUTRAL = {"forall": True, "exists": False, "sum": 0}


def _conditional(condition: Any, then: Callable[[], Any], otherwise: Callable[[], Any]) -> Any:
    if isinstance(condition, Term):
        return choice(condition, then(), otherwise())
    return then() if condition else otherwise()


def _look_up(node: Index, array: Array, *indices: Any, key: tuple[int, ...] = ()) -> Any:
    if len(key) == len(indices):
        return array[key if key[1:] else key[0]]
    if not all(array.ranges):
        return NOTHING[node.type.base]
    index, axis = indices[len(key)], array.ranges[len(key)]
    low, high = ends(index)
    if unclamped(node.indices[len(key)]) is not node.indices[len(key)]:
        low, high = (min(max(end, axis[0]), axis[-1]) for end in (low, high))
    return by_cases(index, low, high, lambda at: _look_up(node, array, *indices, key=(*key, at)))


def _declared(value: Any, within: range) -> Any:
    return narrowed(value, within.start, within.stop - 1)


def _as_integers(truths: Array) -> Array:
    return shaped((apply("bool2int", each) for each in truths.values()), *truths.ranges)


def _unfiltered(items: Comprehension, neutral: int) -> Comprehension:
    """With the conditions on variables moved from each `where` into the body."""
    loops, body = [], items.body
    for each in reversed(items.generators):
        parts = conjuncts(each.where) if each.where else ()
        if varying := [part for part in parts if part.type.var]:
            body = If(joined("/\\", varying), body, Literal(neutral))
            each = replace(each, where=joined("/\\", [p for p in parts if not p.type.var]))
        loops.append(each)
    return replace(items, body=body, generators=tuple(reversed(loops)))


class _Rewriting(StandIns):
    def __init__(self, owner: Entry | Definition) -> None:
        super().__init__()
        self._owner = owner

    def step(self, step: Step) -> Step:
        step = super().step(step)
        if step.within is None:
            return step
        return replace(step, value=self.call(_declared, step.value, step.within), within=None)

    def node(self, node: Expr) -> Expr:
        def to(function: Function, *args: Expr) -> Expr:
            return replace(self.call(function, *map(self.node, args)), type=node.type)

        match node:
            case Call(name, args) if name in self._owner.callees:
                return to(partial(_call, self._owner.callees[name]), *args)
            case Call("bool2int", (truths,)) if truths.type.dims:
                return to(_as_integers, truths)
            case Call(name, (Comprehension() as items,)) if name in _NEUTRAL and items.type.var:
                items = _unfiltered(items, _NEUTRAL[name])
                if name == "sum":
                    return to(partial(apply, name), items)
                return to(every if name == "forall" else some, stream(items))
            case Op("/\\" | "\\/" as op, args) if node.type.var:
                word = "or" if op == "\\/" else "and"
                return to(lambda *parts: junction(word, (p() for p in parts)), *map(lazy, args))
            case Op("->", (left, right)) if node.type.var:
                return self.node(joined("\\/", [Op("not", (left,), type=left.type), right]))
            case If(condition, then, otherwise) if condition.type.var:
                return to(_conditional, condition, lazy(then), lazy(otherwise))
            case Index(array, indices) if any(index.type.var for index in indices):
                return to(partial(_look_up, node), array, *map(unclamped, indices))
            case Op(name, args) | Call(name, args) if any(arg.type.var for arg in args):
                if (record := primitive(node)) and not record.structural:
                    return to(partial(apply, name), *args)
        return map_children(node, self.node)


_compiled: dict[tuple[Entry | Definition, int], Function] = {}


def _run(owner: Entry | Definition, body: Body, args: Sequence[Any]) -> Any:
    """`body` is one of the owner's, so its identity lasts, and is quicker than its hash."""
    if (key := (owner, id(body))) not in _compiled:
        rewriting, names = _Rewriting(owner), [each.name for each in owner.arguments]
        _compiled[key] = compile_body(rewriting.body(body), names, rewriting.callees, owner.name)
    return _compiled[key](*args)


def _formulated(entry: Entry, args: Sequence[Any], context: str) -> Any:
    """By the default formulation or, if that loops over too many values, by another."""
    defaults = [f for f in entry.defaults(context) if not f.when or _run(entry, f.when, args)]
    for each in dict.fromkeys([*defaults, *entry.formulations]):
        try:
            if body := each.result if context == "function" else each.body:
                return _run(entry, body, args)
        except BudgetError:
            raise
        except (LimitError, PartialError, UndecidedError):
            continue
    raise UndecidedError


def _call(callee: Entry | Definition, *args: Any) -> Any:
    if isinstance(callee, Definition):
        return _run(callee, callee.body, args)
    if len(args) < len(callee.arguments):
        rest = iter(args)
        padded = [0 if each.name == callee.function else next(rest) for each in callee.arguments]
        return _formulated(callee, padded, "function")
    return every([_run(callee, callee.restriction, args), _formulated(callee, args, "reif")])


def formula(entry: Entry, args: Sequence[Any]) -> Any:
    """What holds in each solution of the call. It is a free variable if nothing can be said."""
    try:
        return _call(entry, *args)
    except BudgetError:
        raise
    except (LimitError, PartialError, UndecidedError):
        return Term(0, 1, "bool", hard=True)
