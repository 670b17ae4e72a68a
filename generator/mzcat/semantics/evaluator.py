"""Says whether a ground call of an entry holds, through any of its formulations."""

from collections.abc import Mapping, Sequence
from functools import cache, partial
from types import MappingProxyType
from typing import Any, Literal

from mzcat.errors import BadDataError, PartialError, PlacedPartialError
from mzcat.formula.budget import attempt
from mzcat.formula.evaluate import Function, callee_key, compile_body
from mzcat.formula.runtime import Array, matrix, vector
from mzcat.formula.text import flat
from mzcat.formula.tree import Body
from mzcat.model.arguments import Argument
from mzcat.model.entry import Definition, Entry, Formulation, calls
from mzcat.model.instance import Values, abridged, items_of, show_values
from mzcat.semantics.totality import partial_place

Verdict = Literal["holds", "fails", "restricted"]
LONG = 300  # items in a call
_STEPS_AN_ITEM = 20


def compile_in(
    owner: Entry | Definition,
    body: Body,
    subject: str,
    parameters: Sequence[str] | None = None,
    *,
    long: bool = False,
    further: Mapping[str, Function] = MappingProxyType({}),
) -> Function:
    """A formula of `owner` as a function of prepared arguments, or of other `parameters`."""
    callees = {
        callee_key(call): _callee(owner.callees[call.name], len(call.args), long)
        for call in calls(body)
        if call.name in owner.callees
    } | dict(further)
    if long:
        from mzcat.formula.bulk import InBulk

        body = (rewriting := InBulk()).body(body)
        callees |= rewriting.callees
    names = [each.name for each in owner.arguments] if parameters is None else parameters
    return compile_body(body, names, callees, f"{owner.name}: {subject}")


@cache
def _callee(callee: Entry | Definition, arity: int, long: bool) -> Function:
    if isinstance(callee, Definition):
        return compile_in(callee, callee.body, "the definition", long=long)
    inner = evaluator(callee, long=True) if long else evaluator(callee)

    def call(*args: Any) -> bool | int:
        try:
            if arity < len(callee.arguments):
                return inner.result(args)
            inner.require(args)
        except BadDataError as fault:
            raise PartialError(str(fault)) from None
        if long:
            return bool(inner.restriction(*args) and inner.decide(args)[1])
        return bool(inner.restriction(*args) and inner.condition(inner.default(args))(*args))

    return call


def prepare(arguments: Sequence[Argument], values: Values) -> list[Any]:
    """Values as compiled formulas take them."""
    return [
        value if not each.type.dims else vector(value) if each.type.dims == 1 else matrix(value)
        for each, value in zip(arguments, values, strict=True)
    ]


class Evaluator:
    """With `long`, it is slower to start and much quicker on long arrays."""

    def __init__(self, entry: Entry, long: bool = False) -> None:
        self.entry, self.long = entry, long
        self._compile = partial(compile_in, entry, long=long)
        self.restriction = self._compile(entry.restriction, "a restriction")
        self._requires = [self._compile(body, "a requirement") for body in entry.requires]
        self._conditions: dict[Formulation, Function] = {}
        self._results: dict[Formulation, Function] = {}
        self._defaults = {
            context: [
                (each, self._compile(each.when, "`when`") if each.when else None)
                for each in entry.defaults(context)
            ]
            for context in ("reif", "function")
        }

    def condition(self, formulation: Formulation) -> Function:
        if formulation not in self._conditions:
            subject = f"the formulation `{formulation.name}`"
            self._conditions[formulation] = self._compile(formulation.body, subject)
        return self._conditions[formulation]

    def default(self, args: Sequence[Any], context: str = "reif") -> Formulation:
        return next(each for each, when in self._defaults[context] if when is None or when(*args))

    def decide(self, args: Sequence[Any]) -> tuple[Formulation, bool]:
        """The condition, by the default. On long arrays, any that takes about linear time wins."""
        default = self.default(args)
        items = sum(len(each) for each in args if type(each) is Array) if self.long else 0
        if items > LONG and len(self.entry.formulations) > 1:
            for each in dict.fromkeys([default, *self.entry.formulations]):
                with attempt(_STEPS_AN_ITEM * items):
                    return each, self.condition(each)(*args)
        return default, self.condition(default)(*args)

    def require(self, args: Sequence[Any]) -> None:
        for argument, value in zip(self.entry.arguments, args, strict=True):
            if argument.choices:
                for word in value.values() if argument.type.dims else [value]:
                    if word not in argument.choices:
                        raise BadDataError(
                            f"{self.entry.predicate}: {argument.name} must be one of"
                            f" {', '.join(argument.choices)}, but is {word!r}"
                        )
        for body, holds in zip(self.entry.requires, self._requires, strict=True):
            if not holds(*args):
                raise BadDataError(f"{self.entry.predicate}: requires {flat(body.result)}")

    def result(self, inputs: Sequence[Any]) -> int:
        """The value of the function form."""
        rest = iter(inputs)
        args = [0 if a.name == self.entry.function else next(rest) for a in self.entry.arguments]
        self.require(args)
        chosen = self.default(args, "function")
        if chosen not in self._results and chosen.result is not None:
            self._results[chosen] = self._compile(chosen.result, "the function form")
        return int(self._results[chosen](*args))

    def require_of(self, values: Values) -> list[Any]:
        """The prepared arguments, if their fixed data is allowed."""
        args = prepare(self.entry.arguments, values)
        try:
            self.require(args)
        except BadDataError as fault:
            raise BadDataError(f"{fault} (given {self._fixed_data(values)})") from None
        return args

    def verdict(self, values: Values, formulation: Formulation | None = None) -> Verdict:
        """Raises `BadDataError` where the predicate would stop at an assertion."""
        try:
            return self._verdict(values, formulation)
        except PartialError as fault:
            args = prepare(self.entry.arguments, values)
            place = partial_place(
                self.entry, formulation, lambda body: compile_in(self.entry, body, "")(*args)
            )
            if place is None:
                raise
            cause = f"{fault}, on ({show_values(values)[:200]})"
            raise PlacedPartialError(place.file, place.line, cause) from None

    def _verdict(self, values: Values, formulation: Formulation | None) -> Verdict:
        args = self.require_of(values)
        # The condition is evaluated even if a restriction fails, since it must be total.
        holds = self.condition(formulation)(*args) if formulation else self.decide(args)[1]
        return ("holds" if holds else "fails") if self.restriction(*args) else "restricted"

    def holds(self, values: Values) -> bool:
        return self.verdict(values) == "holds"

    def _fixed_data(self, values: Values) -> str:
        return ", ".join(
            f"{len(items_of(value))} item(s) in {each.name}"
            if each.type.var
            else f"{each.name} = {abridged(value)}"
            for each, value in zip(self.entry.arguments, values, strict=True)
            if each.type.dims or not each.type.var
        )


@cache
def evaluator(entry: Entry, long: bool = False) -> Evaluator:
    return Evaluator(entry, long)


def evaluator_for(entry: Entry, values: Values) -> Evaluator:
    return evaluator(entry, long=True) if len(items_of(values)) > LONG else evaluator(entry)
