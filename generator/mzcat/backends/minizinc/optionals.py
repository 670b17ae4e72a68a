"""The internal routines for optional items, with a case for each number of rows that may occur."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

from mzcat.backends.minizinc.arrangement import Arrangement, case, known_size, size, sizes
from mzcat.backends.minizinc.contexts import Contexts
from mzcat.backends.minizinc.decomposition import Decomposition
from mzcat.backends.minizinc.target import (
    CONDITION,
    NUMBER,
    B,
    bind,
    both,
    call,
    constraint,
    iff,
    implies,
    let,
    reusable,
)
from mzcat.formula.tree import (
    Comprehension,
    Expr,
    Generator,
    If,
    Index,
    Literal,
    Name,
    Op,
    Type,
)
from mzcat.model.arguments import Argument
from mzcat.model.entry import OptionalRows

_FALSE, _ZERO = Literal(False), Literal(0)
_PLACE, _LIST = Name("place_"), Type("int", var=True, dims=1)
UNDEFINED = let([constraint(_FALSE)], _ZERO)


def if_known(rows: Arrangement, value: Expr, otherwise: Expr) -> Expr:
    """`value`, if the compiler knows how many rows occur and these meet the requirements."""
    known: list[Expr] = [call("is_fixed", size(each)) for each in rows.open]
    if rows.fits:
        known.append(rows.at(known_size, rows.fits))
    plain = rows.at(known_size, value)
    return If(both(*known), plain, otherwise) if known else plain


def _cases(rows: Arrangement, item: Callable[[Expr, Expr], Expr], value: Expr, unfit: Expr) -> Expr:
    """A list with an item for each case, made of its condition and of the value in it."""
    loops = tuple(Generator(case(each).id, sizes(each)) for each in rows.open)
    applies = both(*(Op("=", (size(each), case(each))) for each in rows.open))
    guarded = If(rows.fits, value, unfit) if rows.fits else value
    return Comprehension(item(applies, rows.at(case, guarded)), loops)


def on_rows(
    routines: Decomposition,
    rows: Arrangement,
    part: str,
    body: Expr,
    parameters: Sequence[Argument],
    result: Type,
) -> Expr:
    whole = let(rows.items(parameters), body)
    return routines.formula(part, whole, "", result, [*parameters, *rows.flags])


class Optionals:
    """`root` is the plain constraint where it must hold, in the best form that the entry has."""

    def __init__(
        self,
        routines: Contexts,
        root: Expr,
        groups: Sequence[OptionalRows],
        others: Mapping[str, Expr] = {},
    ) -> None:
        self._routines, self._root, self._entry = routines, root, routines.entry
        self.rows = Arrangement(routines, groups, others)
        self._groups = groups
        self._conditions = [each.when for each in groups if each.when]
        self._ways = {"optional": self.rows}
        if any(each.stand_ins for each in groups):
            self._ways["optional_moved"] = self.rows.without_stand_ins()

    def _predicate(
        self,
        part: str,
        rows: Arrangement,
        known: Expr,
        anywhere: Expr,
        parameters: Sequence[Argument],
    ) -> Expr:
        otherwise: Expr = _FALSE
        if rows.open:
            implied = _cases(rows, lambda *sides: Op("->", sides), reusable(anywhere), _FALSE)
            otherwise = call("forall", implied)
        body = if_known(rows, known, otherwise)
        return on_rows(self._routines, rows, part, body, parameters, CONDITION)

    def _holds(self, part: str, rows: Arrangement) -> Expr:
        return self._predicate(part, rows, self._root, self._routines.holds, self._entry.arguments)

    def _function(self, part: str, rows: Arrangement) -> Expr:
        routines, entry, result = self._routines, self._entry, self._entry.result
        assert result is not None
        otherwise = UNDEFINED
        if rows.open:
            applies = _cases(rows, lambda applies, _: call("mzcat_exact", applies), _ZERO, _ZERO)
            values = _cases(rows, lambda _, value: value, routines.value, _ZERO)
            value = call("mzcat_at", values, call("mzcat_first_true", applies))
            holds, parameters = self._holds(part, rows), [*entry.arguments, *rows.flags]
            sealed = call("mzcat_sealed", holds)
            defined = routines.twins(f"{part}_defined", holds, sealed, "", parameters)
            items = [bind(NUMBER, result.name, rows.restored(value, result)), constraint(defined)]
            otherwise = let(items, Name(result.name))
        body = if_known(rows, rows.restored(routines.function, result), otherwise)
        return on_rows(routines, rows, f"{part}_function", body, entry.inputs, NUMBER)

    def _chosen(
        self,
        part: str,
        form: Callable[[str, Arrangement], Expr],
        parameters: Sequence[Argument],
        result: Type,
    ) -> Expr:
        if not self._conditions:
            return form("optional", self.rows)
        chosen = If(both(*self._conditions), *(form(*way) for way in self._ways.items()))
        return self._routines.formula(part, chosen, "", result, [*parameters, *self.rows.flags])

    @cached_property
    def root(self) -> Expr:
        """It is right in any context."""
        return self._chosen("optional_any", self._holds, self._entry.arguments, CONDITION)

    @property
    def equivalence(self) -> Expr:
        return iff(B, self.root)

    @property
    def implication(self) -> Expr:
        return implies(B, self.root)

    @property
    def function(self) -> Expr:
        return self._chosen("optional_any_function", self._function, self._entry.inputs, NUMBER)

    def listed(self, value: Expr, indices: Expr) -> Expr:
        """The list `value`, which has these indices, on the rows that occur."""

        def form(part: str, rows: Arrangement) -> Expr:
            item = Index(value, (_PLACE,))
            otherwise: Expr = _ZERO
            if rows.open:
                applies = _cases(rows, lambda case, _: call("mzcat_exact", case), _ZERO, _ZERO)
                values = _cases(rows, lambda _, value: value, item, _ZERO)
                otherwise = call("mzcat_at", values, call("mzcat_first_true", applies))
            body = Comprehension(if_known(rows, item, otherwise), (Generator(_PLACE.id, indices),))
            return on_rows(self._routines, rows, f"{part}_list", body, arguments, _LIST)

        arguments = self._entry.arguments
        return self._chosen("optional_any_list", form, arguments, _LIST)

    def violation(self, cost: Expr) -> Expr:
        """Stand-ins keep the verdict but not the cost, so the rows that occur always move."""
        routines, unfit = self._routines, Literal(1)
        rows = Arrangement(routines, [OptionalRows(each.columns, {}) for each in self._groups])
        applies = _cases(rows, lambda applies, _: call("mzcat_exact", applies), _ZERO, _ZERO)
        costs = _cases(rows, lambda _, value: value, cost, unfit)
        chosen = call("mzcat_at", costs, call("mzcat_first_true", applies))
        body = If(rows.fits, cost, unfit) if rows.fits else cost
        known = both(*(call("is_fixed", size(each)) for each in rows.open))
        body = If(known, rows.at(known_size, body), chosen)
        return on_rows(routines, rows, "optional_violation", body, self._entry.arguments, NUMBER)

    @property
    def strict(self) -> Expr:
        """Stand-ins keep the verdict, but not whether it is a restriction that fails."""
        routines = self._routines
        if not (self._entry.restrictions or self.rows.fits):
            return self.equivalence
        *_, moved = self._ways.values()
        return self._predicate(
            "optional_strict", moved, routines.strict, routines.strict, routines.controlled
        )
