"""Evaluates the fixed parts of rules, where `dom`, `lb` and `ub` see real domains."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import reduce
from itertools import product
from typing import Any

from mzcat.errors import LimitError
from mzcat.formula import runtime
from mzcat.formula.builtins import DOMAIN_FUNCTIONS, FUNCTIONS, primitive
from mzcat.formula.evaluate import Function, callee_key, compile_body, operation
from mzcat.formula.spans import MAYBE, UndecidedError, ends, span
from mzcat.formula.text import quoted
from mzcat.formula.tree import (
    Body,
    Call,
    Comprehension,
    Expr,
    Generator,
    If,
    Index,
    Literal,
    Name,
    Op,
    Step,
    children,
    map_children,
)
from mzcat.inference.derivation.arrays import Group
from mzcat.inference.derivation.auxiliary import KTH_LEAST
from mzcat.inference.derivation.conditions import AND, OR
from mzcat.inference.derivation.inline import Inliner
from mzcat.inference.derivation.terms import is_variable, local, names_in

MAX_PAIRS = 200_000
_ENV = "Env"  # the name under which a compiled formula hands the environment back to `spread`
_FOLDS: dict[str, Function] = {
    **{"sum": operator.add, "product": operator.mul},
    **{"min": min, "max": max, "forall": min, "exists": max},
}
_FEW_PAIRS = 100  # past these, a condition is taken to be open


class Env(dict[str, Any]):
    """The value of each name. One that is missing is worked out when it is first needed."""

    def __init__(self, values: Mapping[str, Any], missing: Callable[[str], Any]) -> None:
        super().__init__({**values, _ENV: self})
        self._missing = missing

    def __missing__(self, name: str) -> Any:
        value = self[name] = self._missing(name)
        return value


Reader = Callable[[Env], Any]


def _pointwise(function: Function, *operands: set[int]) -> set[int]:
    if math.prod(map(len, operands)) > MAX_PAIRS:
        raise LimitError(f"a term of a rule combines more than {MAX_PAIRS} pairs of values")
    return {function(*values) for values in product(*operands)}


class Fixed:
    def __init__(self, inliner: Inliner, subject: str) -> None:
        self._inliner, self._subject = inliner, subject
        self._readers: dict[int, tuple[Expr, Reader]] = {}  # by identity, which is quick
        self._shared: dict[Expr, Reader] = {}
        self._groups: dict[int, tuple[Expr, list[Group]]] = {}
        self._spelt: dict[int, tuple[Expr, Expr]] = {}
        self._steps = {name: self._step(step) for name, step in inliner.abbreviations.items()}

    def environment(self, known: Mapping[str, Any], other: Callable[[str], Any]) -> Env:
        env: Env = Env(known, lambda n: self._steps[n](env) if n in self._steps else other(n))
        return env

    def spelt_out(self, node: Expr) -> Expr:
        if not self._inliner.aliases:
            return node
        if id(node) not in self._spelt:
            self._spelt[id(node)] = node, self._inliner.spelt_out(node)
        return self._spelt[id(node)][1]

    def value(self, node: Expr, env: Env) -> Any:
        if isinstance(node, Name):
            return env[node.id]
        if isinstance(node, Literal):
            return node.value
        if id(node) not in self._readers:
            if node not in self._shared:
                self._shared[node] = self._step(Step("result", node))
            self._readers[id(node)] = node, self._shared[node]
        return self._readers[id(node)][1](env)

    def bindings(self, generators: Sequence[Generator], env: Env) -> Iterator[bool]:
        """Sets the loop variables in `env`, and tells for each value whether to go on with it."""
        if not generators:
            yield True
            return
        first = generators[0]
        for value in runtime.ascending(self.value(first.source, env)):
            env[first.name] = value
            if first.where is None or self.value(first.where, env):
                yield from self.bindings(generators[1:], env)
            else:
                yield False

    def _step(self, step: Step) -> Reader:
        callees: dict[str, Function] = {}

        def redirected(node: Expr) -> Expr:
            if not (isinstance(node, Call) and node.name in DOMAIN_FUNCTIONS):
                return map_children(node, redirected)
            if not node.args[0].type.var:
                return map_children(node, redirected)
            term = self._inliner.spelt_out(node.args[0])
            names = list(names_in(term, {}))
            finish = frozenset if node.type.base == "set" else FUNCTIONS[node.name].python
            passed = tuple(map(local, [_ENV, *names]))
            stand_in = Call(f"domain{len(callees)}", passed, type=node.type)

            def read(env: Env, *values: Any) -> Any:
                inner = Env(dict(zip(names, values, strict=True)), env.__getitem__)
                return finish(self.spread(term, inner))

            callees[callee_key(stand_in)] = read
            return stand_in

        loops = tuple(Generator(each.name, redirected(each.source)) for each in step.generators)
        step = Step(step.name, redirected(step.value), loops)
        names = list(names_in(Comprehension(step.value, loops), {}))
        body = Body(((step,),), Name(step.name)) if loops else Body((), step.value)
        function = compile_body(body, names, callees, self._subject)
        return lambda env: function(*[env[name] for name in names])

    def _items(self, array: Expr, env: Env) -> list[set[int]]:
        if id(array) not in self._groups:
            self._groups[id(array)] = array, self._inliner.groups(array)
        return [
            self.spread(item, env)
            for loops, item in self._groups[id(array)][1]
            for wanted in self.bindings(loops, env)
            if wanted
        ]

    def spread(self, term: Expr, env: Env) -> set[int]:
        """At least all the values of a term, or all the members of a set term."""
        if term.type.dims:
            return set[int]().union(*self._items(term, env))
        if not term.type.var:
            value = self.value(term, env)
            return set(runtime.ascending(value)) if term.type.base == "set" else {value}
        if is_variable(term):
            return set(self.value(term, env).members)
        match term:
            case If(condition, then, otherwise):
                branches = (then if truth else otherwise for truth in self.spread(condition, env))
                return set[int]().union(*(self.spread(each, env) for each in branches))
            case Op("union" | "intersect" | "diff", (first, last)):
                return self.spread(first, env) | self.spread(last, env)
            case Index():
                return self._looked_up(term, env)
            case Call(name, (array,)) if name in _FOLDS:
                items = self._items(array, env) or [{int(name in ("product", "forall"))}]
                return reduce(lambda a, b: _pointwise(_FOLDS[name], a, b), items)
            case Call(name, (array, rank)) if name == KTH_LEAST:
                items, place = self._items(array, env), self.value(rank, env) - 1
                low, high = (sorted(map(end, items))[place] for end in (min, max))
                return {value for item in items for value in item if low <= value <= high}
            case Op() | Call():
                return (self._truths if term.type.base == "bool" else self._results)(term, env)
        raise LimitError(f"the values that {quoted(term)} may take cannot be listed")

    def _looked_up(self, term: Index, env: Env) -> set[int]:
        if id(term) not in self._groups:
            inliner, axes = self._inliner, range(len(term.indices))
            loops = tuple(
                Generator(inliner.fresh("k"), inliner.extent(term.array, a)) for a in axes
            )
            item = inliner.item(term.array, [local(each.name) for each in loops])
            self._groups[id(term)] = term, [(loops, item)]
        [(loops, item)] = self._groups[id(term)][1]
        places = []
        for each, index in zip(loops, term.indices, strict=True):
            if not (extent := self.value(each.source, env)):
                return {0}
            inner = index.args[0] if isinstance(index, Call) and index.name == "clamp" else index
            places.append({max(extent[0], min(k, extent[-1])) for k in self.spread(inner, env)})
        found = set[int]()
        for indices in product(*places):
            env.update(zip((each.name for each in loops), indices, strict=True))
            found |= self.spread(item, env)
        return found

    def _truths(self, term: Op | Call, env: Env) -> set[int]:
        match term:
            case Op(op, parts) if op in (AND, OR):
                settling, found = int(op == OR), {int(op == AND)}
                for part in parts:
                    if (truths := self.spread(part, env)) == {settling}:
                        return truths
                    found |= truths
                return found
            case Op("in", (item, whole)) if not whole.type.var:
                members = self.value(whole, env)
                return {value in members for value in self.spread(item, env)}
            case Op("in", (item, whole)) if is_variable(whole) and not item.type.var:
                value, variable = self.value(item, env), self.value(whole, env)
                return {0, 1} if value in variable.open else {value in variable.members}
        record = primitive(term)
        if record and not any(each.type.dims or each.type.base == "set" for each in children(term)):
            operands = [self.spread(each, env) for each in term.args]
            if math.prod(map(len, operands)) <= _FEW_PAIRS:
                return _pointwise(record.python, *operands)
        return {0, 1}

    def _results(self, term: Op | Call, env: Env) -> set[int]:
        """Value by value if the operands are numbers, and else by interval arithmetic."""
        record, types = primitive(term), [each.type for each in (term, *term.args)]
        if record and all(each.base in ("int", "bool") and not each.dims for each in types):
            return _pointwise(record.python, *(self.spread(each, env) for each in term.args))
        if not any(each.var and (each.base == "set" or each.dims > 1) for each in types):
            with suppress(UndecidedError):
                low, high = ends(operation(term)(*(self._hull(each, env) for each in term.args)))
                if high - low < MAX_PAIRS:
                    return set(range(low, high + 1))
        raise LimitError(f"the values that {quoted(term)} may take cannot be listed")

    def _hull(self, term: Expr, env: Env) -> Any:
        if not term.type.var:
            return self.value(term, env)
        items = self._items(term, env) if term.type.dims else [self.spread(term, env)]
        hulls = [MAYBE if term.type.base == "bool" else span(min(v), max(v)) for v in items]
        return runtime.vector(hulls) if term.type.dims else hulls[0]
