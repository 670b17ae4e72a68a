"""The overloads of an entry's predicates, and how each declares its parameters.

Each parameter has type variables of its own, so that any enum is taken with no warning, and two
parameters may have different ones.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from mzcat.backends.minizinc.fixed import fixed_type
from mzcat.formula.tree import Type
from mzcat.model.arguments import Argument
from mzcat.model.entry import ArrayFunction, Entry

_LETTERS = "EFGHIJKLMNOPQRSTUVWXYZABCD"


def _letter(place: int) -> str:
    return _LETTERS[place % len(_LETTERS)] + "_" * (place // len(_LETTERS))


@dataclass(frozen=True)
class Overload:
    label: str
    entry: Entry  # with variables for its marked arguments, where this overload takes them
    is_fixed: bool = False
    is_optional: bool = False
    takes_absence: bool = False  # `opt` for the arguments marked `absence`, without their flags
    alias: str = ""  # the name that it goes by, if not the entry's own
    offers_via: bool = True

    @property
    def has_via(self) -> bool:
        return self.offers_via and not (self.is_optional or self.takes_absence)

    def typed(self, kind: Type) -> Type:
        return fixed_type(kind) if self.is_fixed else kind

    def typed_all(self, parameters: Sequence[Argument]) -> list[Argument]:
        return [replace(each, type=self.typed(each.type)) for each in parameters]

    def _letter_of(self, name: str) -> str:
        return _letter([each.name for each in self.entry.arguments].index(name))

    def is_folded(self, argument: Argument) -> bool:
        """Whether this list may come as an array of any dimension."""
        is_target = any(argument.name == each.position_in for each in self.entry.arguments)
        return argument.type.dims == 1 and not (argument.one_based or is_target)

    def _index_sets(self, argument: Argument) -> str:
        entry, letter = self.entry, self._letter_of(argument.name)
        if self.is_folded(argument):
            return f"${letter}s"
        sets = ["int"] * argument.type.dims
        if entry.result and entry.result.position_in == argument.name:
            sets[entry.result.axis - 1] = f"$${letter}s"
        return ",".join(sets)

    def _declared(self, argument: Argument, *, is_generic: bool = True) -> str:
        kind = self.typed(argument.type)
        if kind.base == "bool" or kind == Type("string"):
            return f"{kind}: {argument.name}"
        is_row = self.is_optional and argument.optional and kind.dims == 1
        optional = is_row or (self.takes_absence and argument.absence)
        number = f"$${self._letter_of(argument.name)}" if is_generic else "int"
        item = "string" if kind.base == "string" else number
        item = "var " * kind.var + "opt " * bool(optional) + "set of " * (kind.base == "set") + item
        sets = self._index_sets(argument) if is_generic else ",".join(["int"] * kind.dims)
        array = f"array[{sets}] of " if kind.dims else ""
        return f"{array}{item}: {argument.name}"

    def given(self, parameters: Sequence[Argument]) -> list[Argument]:
        """Those that a caller gives."""
        flags = {each.absence for each in self.entry.arguments if self.takes_absence}
        return [each for each in parameters if each.name not in flags]

    def declared(self, parameters: Sequence[Argument]) -> list[str]:
        return [self._declared(each) for each in self.given(parameters)]

    def on_integers(self, parameters: Sequence[Argument]) -> list[str]:
        """As `declared`, with no type variables."""
        return [self._declared(each, is_generic=False) for each in self.given(parameters)]

    @property
    def name(self) -> str:
        return self.alias or self.entry.predicate

    @property
    def result(self) -> str:
        """The type of the function form."""
        result, item = self.entry.result, "int"
        if result and result.position_in:
            item = f"$${self._letter_of(result.position_in)}s"
        elif result and result.one_of:
            item = f"$${self._letter_of(result.one_of)}"
        return item if self.is_fixed else f"var {item}"

    @property
    def signatures(self) -> list[str]:
        """Those of the constraint itself, of its function and of its violation."""
        entry = self.entry
        forms = [("test" if self.is_fixed else "predicate", entry.arguments)]
        if entry.function:
            forms.append((f"function {self.result}:", entry.inputs))
        named = [(f"{start} {self.name}", parameters) for start, parameters in forms]
        cost = f"function {self.typed(Type('int', var=True))}: {self.name}_violation"
        named.append((cost, entry.arguments))
        return [f"{start}({', '.join(self.declared(p))})" for start, p in named]


class ArrayOverload(Overload):
    """The function that gives a list. Its entry has that list as its `function`."""

    @property
    def result(self) -> str:
        function, result = self.entry.array_function, self.entry.result
        assert function is not None and result is not None
        like = next((each for each in self.entry.inputs if each.name == function.like), None)
        indices = self._index_sets(like) if like and not result.position_in else "int"
        if function.pointer:
            indices = f"$${self._letter_of(function.pointer)}"
        return f"array[{indices}] of {super().result}"

    @property
    def signatures(self) -> list[str]:
        declared = ", ".join(self.declared(self.entry.inputs))
        return [f"function {self.result}: {self.name}({declared})"]


@dataclass(frozen=True)
class HandedOverload(Overload):
    """A call that no formula can state, which goes to the wrapper of a standard global."""

    wrapper: str = ""
    parameters: Sequence[str] = ()

    @property
    def signatures(self) -> list[str]:
        return [f"predicate {self.name}({', '.join(self.parameters)})"]


def handed_overloads(entry: Entry) -> list[HandedOverload]:
    return [
        HandedOverload(each.doc, entry, wrapper=name, parameters=each.parameters)
        for name, each in entry.spec.hands_over.items()
    ]


def constraint_overloads(entry: Entry) -> list[Overload]:
    """Those of the entry's own constraint, under its own name."""
    found = [Overload("Variables, of integers or of any enum", entry)]
    widest = entry.variable or entry
    if entry.variable:
        marked = ", ".join(each.name for each in entry.arguments if each.variable)
        found.append(Overload(f"A variable for {marked}", widest))
    if entry.optional:
        found.append(Overload("Optional items", widest, is_optional=True))
    found.append(Overload("Fixed arguments", entry, is_fixed=True))
    if entry.optional:
        found.append(Overload("Fixed optional items", widest, is_fixed=True, is_optional=True))
    if marked_absence := [each for each in entry.arguments if each.absence]:
        meanings = (
            f"<> in {each.name} for a 0" + ("" if each.absence == "0" else f" in {each.absence}")
            for each in marked_absence
        )
        label = f"With {', and '.join(meanings)}"
        found.append(Overload(label, entry, takes_absence=True))
        found.append(Overload("The same, fixed", entry, is_fixed=True, takes_absence=True))
        # An argument that hides its flags says by itself which items occur.
        if all(each.absence == "0" and not each.optional for each in marked_absence):
            found += [
                replace(each, label=f"{each.label}. {label}", takes_absence=True)
                for each in found
                if each.is_optional
            ]
    return found


def _gives_list_on_optionals(entry: Entry, function: ArrayFunction) -> bool:
    """The list must not depend on which items occur for its length, nor hold their positions."""
    optional = {name for rows in entry.optional for name in rows.columns}
    target = next(each.position_in for each in entry.arguments if each.name == function.result)
    shaping = {function.result, function.like, function.pointer, target}
    return bool(optional) and optional.isdisjoint(shaping) and entry.variable is None


def array_overloads(entry: Entry) -> list[ArrayOverload]:
    if entry.array_function is None:
        return []
    solved = replace(entry, function=entry.array_function.result)
    found = [
        ArrayOverload(f"A function that gives {solved.function}", solved),
        ArrayOverload("The same, fixed", solved, is_fixed=True),
    ]
    if _gives_list_on_optionals(entry, entry.array_function):
        found.append(ArrayOverload("The same, on optional items", solved, is_optional=True))
    return found


def overloads(entry: Entry) -> list[Overload]:
    """All that a modeller can call. One overload stands for all those of each further name."""
    found = [*constraint_overloads(entry), *array_overloads(entry), *handed_overloads(entry)]
    for guest in entry.guests():
        found += [
            replace(each, label=f"As {guest.predicate}. {each.label}", alias=entry.predicate)
            for each in (*constraint_overloads(guest), *array_overloads(guest))
        ]
    label = "All of these under another name, from {}.mzn"
    return found + [Overload(label.format(name), entry, alias=name) for name in entry.aliases]
