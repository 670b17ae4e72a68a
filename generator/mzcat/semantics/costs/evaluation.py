"""The violation of a ground call, as a number."""

from functools import cache, reduce
from typing import Any

from mzcat.errors import BadDataError, PartialError
from mzcat.formula.budget import spend
from mzcat.formula.comparisons import OPPOSITE
from mzcat.formula.evaluate import Function, StandIns, callee_key
from mzcat.formula.runtime import IntSet
from mzcat.formula.tree import Call, Expr, Items, Literal, Op, map_children
from mzcat.model.entry import Definition, Entry
from mzcat.model.instance import Values
from mzcat.semantics.costs.formula import cost_formula
from mzcat.semantics.costs.terms import COST, number
from mzcat.semantics.evaluator import compile_in, evaluator, evaluator_for


def _distance(value: int, members: IntSet) -> int:
    if value in members:
        return 0
    spend(len(members))
    return min((abs(value - each) for each in members), default=1)


def _comparison(left: int, relop: str, right: int, holds: bool) -> int:
    op = relop if holds else OPPOSITE[relop]
    if op in ("=", "!="):
        return abs(left - right) if op == "=" else int(left == right)
    return max(0, (left - right if "<" in op else right - left) + ("=" not in op))


class _Linked(StandIns):
    """Hands the parts that are left to a back end to Python functions."""

    def __init__(self, owner: Entry | Definition, long: bool) -> None:
        super().__init__()
        self._owner, self._long = owner, long

    def _call(self, node: Expr, function: Function, *args: Expr) -> Expr:
        call = Call(f"{COST}{len(self.callees)}", args, type=node.type)
        self.callees[callee_key(call)] = function
        return call

    def node(self, node: Expr) -> Expr:
        owner, long = self._owner, self._long
        match node := map_children(node, self.node):
            case Call("min", (Items((_, *_) as items) as array,)) if array.type.dims == 1:
                return reduce(lambda a, b: number("min", a, b), items)  # this form runs in bulk
            case Call(name, args) if isinstance(owner, Entry) and name == owner.predicate:
                judge = evaluator(owner, long=True) if long else evaluator(owner)
                return self._call(node, lambda *inputs: judge.result(inputs), *args)
            case Call(name, (part,)) if name == COST:
                match part:
                    case Op("in", args):
                        return self._call(node, _distance, *args)
                    case Call("compare", args) | Op("not", (Call("compare", args),)):
                        return self._call(node, _comparison, *args, Literal(isinstance(part, Call)))
                    case Call(callee, args):
                        return self._call(node, _callee(owner.callees[callee], long), *args)
        return node


@cache
def _compiled(owner: Entry | Definition, long: bool) -> Function:
    linked = _Linked(owner, long)
    body = linked.body(cost_formula(owner))
    return compile_in(owner, body, "the violation", long=long, further=linked.callees)


def _callee(callee: Entry | Definition, long: bool) -> Function:
    cost = _compiled(callee, long)
    if isinstance(callee, Definition):
        return cost
    require = evaluator(callee).require

    def call(*args: Any) -> Any:
        try:
            require(args)
        except BadDataError as fault:
            raise PartialError(str(fault)) from None
        return cost(*args)

    return call


def violation_of(entry: Entry, values: Values) -> int:
    """Raises `BadDataError` where the predicate would stop at an assertion."""
    judge = evaluator_for(entry, values)
    return int(_compiled(entry, judge.long)(*judge.require_of(values)))
