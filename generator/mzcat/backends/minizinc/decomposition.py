"""The internal routines that decompose an entry. Each is written when it is first asked for.

They take arrays and positions that start at 1, and fixed data that is valid. They are right in any
context, because their determine steps are total.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

from mzcat.backends.minizinc.body import BodyWriter
from mzcat.backends.minizinc.comment import wrapped
from mzcat.backends.minizinc.fixed import fixed_type
from mzcat.backends.minizinc.naming import FIXED, internal_name
from mzcat.backends.minizinc.target import CONDITION, NUMBER, Routine, both, call, names
from mzcat.formula.tree import Body, Expr, If, Type, body_of
from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry, Formulation


class Decomposition:
    def __init__(self, entry: Entry, flavour: str = "") -> None:
        self.entry, self.flavour = entry, flavour
        self.writer = BodyWriter(entry, flavour)
        self.bodies: dict[str, Expr] = {}  # by the routine's name

    def add(
        self,
        part: str,
        body: Expr,
        comment: str = "",
        result: Type = CONDITION,
        parameters: Sequence[Argument] | None = None,
        *,
        is_total: bool = False,
    ) -> Expr:
        """Adds a routine, unless it is there, and returns a call of it."""
        parameters = self.entry.arguments if parameters is None else parameters
        name = internal_name(self.entry, part, self.flavour)
        if name not in self.bodies:
            self.bodies[name] = body
            if self.flavour == FIXED:
                parameters = [replace(each, type=fixed_type(each.type)) for each in parameters]
                result = fixed_type(result)
            declared = [str(each) for each in parameters]
            self.writer.routines.append(
                Routine(name, declared, result, body, wrapped(comment), is_total=is_total)
            )
        return call(name, *names(parameters))

    def lowered(self, body: Body | Expr, part: str) -> Expr:
        whole = body if isinstance(body, Body) else body_of(body, self.entry.abbreviations)
        return self.bodies.get(internal_name(self.entry, part, self.flavour)) or (
            self.writer.lowered(whole, part)
        )

    def formula(
        self,
        part: str,
        body: Body | Expr,
        comment: str = "",
        result: Type = CONDITION,
        parameters: Sequence[Argument] | None = None,
    ) -> Expr:
        """As `add`, for a formula that is not yet lowered."""
        return self.add(part, self.lowered(body, part), comment, result, parameters)

    def chosen(self, context: str, form: Callable[[Formulation], Expr]) -> Expr:
        """That form of the first of the context's defaults whose `when` holds."""
        *conditional, last = self.entry.defaults(context)
        chosen = form(last)
        for each in reversed(conditional):
            if each.when is not None:
                chosen = If(each.when.result, form(each), chosen)
        return chosen

    def by(self, formulation: Formulation) -> Expr:
        label = f"Formulation {formulation.name} ({', '.join(formulation.categories)})."
        part = f"by_{formulation.name}"
        return self.formula(part, formulation.body, f"{label} {formulation.doc}")

    @cached_property
    def restriction(self) -> Expr | None:
        if not self.entry.restrictions:
            return None
        return self.formula(
            "restrictions", self.entry.restriction, "The restrictions on variables."
        )

    @cached_property
    def condition(self) -> Expr:
        chosen = self.chosen("reif", self.by)
        if isinstance(chosen, If):
            return self.formula("condition", chosen, "Chosen at compile time.")
        return chosen

    @cached_property
    def holds(self) -> Expr:
        whole = both(self.restriction, self.condition)
        return self.add("holds", whole, "The constraint, in any context.")

    @cached_property
    def value(self) -> Expr:
        """The only result for which the constraint can hold."""
        return self.folded_value("value")

    def folded_value(self, name: str) -> Expr:
        entry = self.entry

        def by(formulation: Formulation) -> Expr:
            assert formulation.result is not None
            part = f"value_by_{formulation.name}"
            return self.formula(part, formulation.result, "", NUMBER, entry.inputs)

        first, *others = entry.defaults("function")
        body = self.chosen("function", by) if others or first.result is None else first.result
        comment = f"What `{entry.function}` must be."
        return self.formula(name, body, comment, NUMBER, entry.inputs)
