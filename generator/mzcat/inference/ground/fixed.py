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
    map_children,
)
from mzcat.inference.derivation.inline import Inliner
from mzcat.inference.derivation.terms import is_variable, local, names_in

MAX_PAIRS = 200_000
_ENV = "Env"  # the name under which a compiled formula hands the environment back to `spread`
_FOLDS: dict[str, Function] = {"sum": operator.add, "product": operator.mul, "min": min, "max": max}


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
        self._groups: dict[Expr, list[tuple[tuple[Generator, ...], Expr]]] = {}
        self._steps = {name: self._step(step) for name, step in inliner.abbreviations.items()}

    def environment(self, arguments: Mapping[str, Any]) -> Env:
        env: Env = Env(arguments, lambda name: self._steps[name](env))
        return env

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
        if array not in self._groups:
            self._groups[array] = self._inliner.groups(array)
        return [
            self.spread(item, env)
            for loops, item in self._groups[array]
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
            case Call("bool2int"):
                return {0, 1}
            case If(condition, then, otherwise) if not condition.type.var:
                return self.spread(then if self.value(condition, env) else otherwise, env)
            case If(_, first, last) | Op("union" | "intersect" | "diff", (first, last)):
                return self.spread(first, env) | self.spread(last, env)
            case Index(array):
                return self.spread(array, env) or {0}
            case Call(name, (array,)) if name in _FOLDS:
                items = self._items(array, env) or [{int(name == "product")}]
                return reduce(lambda a, b: _pointwise(_FOLDS[name], a, b), items)
            case Op() | Call() if term.type.base != "bool":
                return self._results(term, env)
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
