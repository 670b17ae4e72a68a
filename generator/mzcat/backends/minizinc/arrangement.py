"""How the arguments of a call on optional items become those of a plain call.

A row occurs if all its items do. An absent row either gets the stand-ins that the entry names,
which leave the verdict as it is, or the rows that occur move to the front.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from mzcat.backends.minizinc.arguments import Renumbering
from mzcat.backends.minizinc.assertions import validity
from mzcat.backends.minizinc.decomposition import Decomposition
from mzcat.backends.minizinc.naming import FIXED
from mzcat.backends.minizinc.target import (
    NUMBER,
    bind,
    both,
    call,
)
from mzcat.formula.tree import (
    BOOL,
    Body,
    Comprehension,
    Expr,
    Generator,
    Index,
    Items,
    Literal,
    Name,
    Op,
    Type,
    body_of,
    conjuncts,
    substitute,
)
from mzcat.model.arguments import Argument
from mzcat.model.entry import NEAREST, OptionalRows

_I, _R, _ZERO = Name("i"), Name("row_"), Literal(0)


def _occurs(rows: OptionalRows) -> Name:
    return Name(f"{rows.columns[0]}_occurs_")


def size(rows: OptionalRows) -> Name:
    return Name(f"{rows.columns[0]}_size_")


def case(rows: OptionalRows) -> Name:
    return Name(f"{rows.columns[0]}_case_")


def known_size(rows: OptionalRows) -> Expr:
    return call("fix", size(rows))


def sizes(rows: OptionalRows) -> Expr:
    if rows.stand_ins:
        return Items((_ZERO, call("length", _occurs(rows))), is_set=True)
    return call("mzcat_dom", size(rows))


def _length(column: Argument) -> Expr:
    kind = column.type
    return call("length" if kind.dims == 1 else "columns", Name(column.name, type=kind))


class Arrangement:
    """`others` gives the expression for an argument that is no optional list, as `Renumbering`
    takes it."""

    def __init__(
        self,
        routines: Decomposition,
        groups: Sequence[OptionalRows],
        others: Mapping[str, Expr] = {},
    ) -> None:
        self.entry, self._routines, self._groups = routines.entry, routines, groups
        self._is_fixed = routines.flavour == FIXED
        self._arguments = {each.name: each for each in self.entry.arguments}
        self._group_of = {name: rows for rows in groups for name in rows.columns}
        self.flags = [Argument(_occurs(rows).id, Type("bool", True, 1)) for rows in groups]
        lists = [name for name in self._group_of if self._arguments[name].type.dims == 1]
        targets = {each.position_in for each in self.entry.arguments}
        given = {
            name: Name(name) if name in targets else call("array1d", Name(name)) for name in lists
        }
        sources = {**others, **{name: call("mzcat_values", item) for name, item in given.items()}}
        flags = list[Expr]()
        for rows in groups:
            first, *rest = (call("array1d", Name(name)) for name in rows.columns if name in lists)
            occurring: Expr = call("mzcat_occurring", first)
            for other in rest:
                occurring = call("mzcat_also_occurring", occurring, other)
            for name in rows.columns:
                if (least := self._arguments[name].kept_below) is not None:
                    items = call("array1d", Name(name))
                    occurring = call("mzcat_or_below", occurring, items, Literal(least))
            flags.append(bind(Type("bool", not self._is_fixed, 1), _occurs(rows).id, occurring))
        self.renumbering = Renumbering(self.entry.predicate, self.entry.arguments, sources, flags)

    @cached_property
    def _requirements(self) -> tuple[list[Body], list[Body]]:
        """Those that are asserted of the call, and those that the rows which occur must meet."""
        entry, asserted, open_ = self.entry, list[Body](), list[Body]()
        lengths = {_length(self._arguments[name]): rows for name, rows in self._group_of.items()}
        meanings = {step.name: step.value for block in entry.abbreviations for step in block}
        for part in (part for each in entry.requires for part in conjuncts(each.result)):
            body, spelt = body_of(part, entry.abbreviations), substitute(part, meanings)
            ways = spelt.args if isinstance(spelt, Op) and spelt.op == "\\/" else (spelt,)
            equated = [way.args for way in ways if isinstance(way, Op) and way.op == "="]
            is_parallel = any(a in lengths and lengths[a] is lengths.get(b) for a, b in equated)
            is_asserted = is_parallel or body.free_names().isdisjoint(self._group_of)
            (asserted if is_asserted else open_).append(body)
        return asserted, [*open_, *entry.optional_requires]

    @property
    def valid(self) -> Expr | None:
        asserted, open_ = self._requirements
        if not open_:
            return validity(self._routines, self.renumbering)
        return validity(self._routines, self.renumbering, asserted, "valid_optional")

    @cached_property
    def fits(self) -> Expr | None:
        if not self._requirements[1]:
            return None
        body = body_of(
            both(*(each.result for each in self._requirements[1])), self.entry.abbreviations
        )
        used = [each for each in self.entry.arguments if each.name in body.free_names()]
        return self._routines.formula(
            "fits", body, "What the items that occur must meet.", BOOL, used
        )

    def _moves(self, rows: OptionalRows) -> bool:
        return self._is_fixed or not rows.stand_ins

    def _moved_in(self, argument: Argument) -> OptionalRows | None:
        """The rows whose positions the argument holds, if they move."""
        rows = self._group_of.get(argument.position_in or "")
        return rows if rows and self._moves(rows) else None

    def _arranged(self, argument: Argument) -> Expr:
        value: Expr = Name(argument.name, type=argument.type)
        if target := self._moved_in(argument):
            value = call("mzcat_ranked", value, _occurs(target))
        rows = self._group_of.get(argument.name)
        if rows is None:
            return value
        if self._moves(rows):
            return call("mzcat_compacted", value, _occurs(rows))
        stand_in = rows.stand_ins.get(argument.name)
        if stand_in is None or stand_in is NEAREST:
            return call("mzcat_nearest", value, _occurs(rows)) if stand_in else value
        loops = [Generator(_I.id, call("index_set", _occurs(rows)))]
        if argument.type.dims == 2:
            loops.insert(0, Generator(_R.id, call("index_set_1of2", value)))
        item = Index(value, tuple(Name(each.name) for each in loops))
        chosen = call("mzcat_if", Index(_occurs(rows), (_I,)), item, stand_in)
        return call("arrayXd", value, Comprehension(chosen, tuple(loops)))

    @cached_property
    def open(self) -> list[OptionalRows]:
        """The groups whose length depends on what occurs."""
        named = set[str]().union(*(each.free_names() for each in self._requirements[1]))
        varying = (r for r in self._groups if not r.keeps_length or named.intersection(r.columns))
        return [] if self._is_fixed else list(varying)

    @cached_property
    def _bindings(self) -> dict[str, Expr]:
        """Those that arrange an argument, by its name."""
        return {
            each.name: bind(replace(each.type, var=not self._is_fixed), f"{each.name}_", value)
            for each in self.entry.arguments
            if (value := self._arranged(each)) != Name(each.name)
        }

    def at(self, length: Callable[[OptionalRows], Expr], node: Expr) -> Expr:
        """`node` on the arranged arguments, cut to these lengths."""
        values: dict[str, Expr] = {name: Name(f"{name}_") for name in self._bindings}
        for rows in self.open:
            for name in rows.columns:
                values[name] = call("mzcat_first", values.get(name, Name(name)), length(rows))
        return substitute(node, values)

    def items(self, parameters: Sequence[Argument]) -> list[Expr]:
        """The `let` items that `at` relies on."""
        items = [self._bindings[each.name] for each in parameters if each.name in self._bindings]
        for rows in self.open:
            counted = "mzcat_all_or_none" if rows.stand_ins else "mzcat_size"
            items.append(bind(NUMBER, size(rows).id, call(counted, _occurs(rows))))
        return items

    def restored(self, value: Expr, result: Argument) -> Expr:
        """A position among the rows that occur, as one among all."""
        rows = self._moved_in(result)
        return call("mzcat_at", call("mzcat_places", _occurs(rows)), value) if rows else value

    def without_stand_ins(self) -> "Arrangement":
        """A matrix keeps them, as its columns cannot move."""

        def bare(rows: OptionalRows) -> OptionalRows:
            has_matrix = any(self._arguments[name].type.dims == 2 for name in rows.columns)
            return rows if has_matrix else OptionalRows(rows.columns, {})

        return Arrangement(self._routines, [bare(rows) for rows in self._groups])
