"""The internal routines that decompose an entry. A call of one carries it along.

They take arrays and positions that start at 1, and fixed data that is valid. They are right in any
context, because their determine steps are total.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

from mzcat.backends.minizinc.body import BodyWriter
from mzcat.backends.minizinc.comment import wrapped
from mzcat.backends.minizinc.fixed import fixed_type
from mzcat.backends.minizinc.guards import guard
from mzcat.backends.minizinc.naming import FIXED, internal_name
from mzcat.backends.minizinc.plan import Encoding, Options, plan
from mzcat.backends.minizinc.target import CONDITION, NUMBER, Routine, Use, both, names, use
from mzcat.formula.tree import Body, Expr, If, Type, body_of
from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry, Formulation

Encode = Callable[[Encoding], Expr]


class Decomposition:
    def __init__(self, entry: Entry, flavour: str = "") -> None:
        self.entry, self.flavour, self.plan = entry, flavour, plan(entry, flavour)
        self._writer = BodyWriter(entry, flavour)
        self._formulas: dict[str, Use] = {}  # by part, as lowering takes time

    def routine(
        self,
        part: str,
        body: Expr,
        comment: str = "",
        result: Type = CONDITION,
        parameters: Sequence[Argument] | None = None,
        *,
        promises: Sequence[str] = (),
    ) -> Use:
        """A call, on its own parameters, of a routine with this body."""
        parameters = self.entry.arguments if parameters is None else parameters
        if self.flavour == FIXED:
            parameters = [replace(each, type=fixed_type(each.type)) for each in parameters]
            result = fixed_type(result)
        name, declared = internal_name(self.entry, part, self.flavour), list(map(str, parameters))
        made = Routine(name, declared, result, body, wrapped(comment), promises=promises)
        return use(made, *names(parameters))

    def lowered(self, body: Body | Expr, part: str) -> Expr:
        whole = body if isinstance(body, Body) else body_of(body, self.entry.abbreviations)
        return self._writer.lowered(whole, part)

    def formula(
        self,
        part: str,
        body: Body | Expr,
        comment: str = "",
        result: Type = CONDITION,
        parameters: Sequence[Argument] | None = None,
    ) -> Use:
        """As `routine`, for a formula that is not yet lowered."""
        if part not in self._formulas:
            lowered = self.lowered(body, part)
            self._formulas[part] = self.routine(part, lowered, comment, result, parameters)
        return self._formulas[part]

    def chosen(self, context: str, options: Options, encode: Encode) -> Expr:
        """The first of the options whose guard holds."""
        first, *rest = options
        if not (test := guard(first)):
            return encode(first.encoding)
        return If(test, encode(first.encoding), self.chosen(context, tuple(rest), encode))

    def by(self, formulation: Encoding) -> Use:
        assert isinstance(formulation, Formulation)
        label = f"Formulation {formulation.name} ({', '.join(formulation.categories)})."
        part = f"by_{formulation.name}"
        return self.formula(part, formulation.body, f"{label} {formulation.doc}")

    def _value_by(self, formulation: Encoding) -> Use:
        assert isinstance(formulation, Formulation) and formulation.result is not None
        part = f"value_by_{formulation.name}"
        return self.formula(part, formulation.result, "", NUMBER, self.entry.inputs)

    @cached_property
    def restriction(self) -> Use | None:
        if not self.entry.restrictions:
            return None
        return self.formula(
            "restrictions", self.entry.restriction, "The restrictions on variables."
        )

    @cached_property
    def condition(self) -> Expr:
        chosen = self.chosen("reif", self.plan.reif, self.by)
        if isinstance(chosen, If):
            return self.formula("condition", chosen, "Chosen at compile time.")
        return chosen

    @cached_property
    def holds(self) -> Use:
        whole = both(self.restriction, self.condition)
        return self.routine("holds", whole, "The constraint, in any context.")

    @cached_property
    def value(self) -> Use:
        """The only result for which the constraint can hold."""
        first, *others = self.plan.function
        body: Body | Expr | None = None
        if not others and isinstance(first.encoding, Formulation):
            body = first.encoding.result
        body = body or self.chosen("function", self.plan.function, self._value_by)
        comment = f"What `{self.entry.function}` must be."
        return self.formula("value", body, comment, NUMBER, self.entry.inputs)

    @property
    def total_function(self) -> Use:
        """What the formulas of other entries call."""
        return self.value
