"""The overloads of an entry's predicates, and how each declares its parameters.

Each parameter has type variables of its own, so that any enum is taken with no warning, and two
parameters may have different ones.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from mzcat.backends.minizinc.fixed import fixed_type
from mzcat.formula.tree import Type
from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry

_LETTERS = "EFGHIJKLMNOPQRSTUVWXYZABCD"


def _letter(place: int) -> str:
    return _LETTERS[place % len(_LETTERS)] + "_" * (place // len(_LETTERS))


@dataclass(frozen=True)
class Overload:
    label: str
    entry: Entry  # with variables for its marked arguments, where this overload takes them
    is_fixed: bool = False
    is_optional: bool = False

    def typed(self, kind: Type) -> Type:
        return fixed_type(kind) if self.is_fixed else kind

    def _letter_of(self, name: str) -> str:
        return _letter([each.name for each in self.entry.arguments].index(name))

    def _index_sets(self, argument: Argument) -> str:
        entry, letter = self.entry, self._letter_of(argument.name)
        named = argument.one_based or any(argument.name == a.position_in for a in entry.arguments)
        if argument.type.dims == 1 and not named:
            return f"${letter}s"
        sets = ["int"] * argument.type.dims
        if entry.result and entry.result.position_in == argument.name:
            sets[entry.result.axis - 1] = f"$${letter}s"
        return ",".join(sets)

    def _declared(self, argument: Argument) -> str:
        kind = self.typed(argument.type)
        if kind.base == "bool" or kind == Type("string"):
            return f"{kind}: {argument.name}"
        optional = self.is_optional and argument.optional and kind.dims == 1
        item = "string" if kind.base == "string" else f"$${self._letter_of(argument.name)}"
        item = "var " * kind.var + "opt " * bool(optional) + "set of " * (kind.base == "set") + item
        array = f"array[{self._index_sets(argument)}] of " if kind.dims else ""
        return f"{array}{item}: {argument.name}"

    def declared(self, parameters: Sequence[Argument]) -> list[str]:
        return [self._declared(each) for each in parameters]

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
        """Those of the constraint itself, and of its function."""
        entry = self.entry
        forms = [("test" if self.is_fixed else "predicate", entry.arguments)]
        if entry.function:
            forms.append((f"function {self.result}:", entry.inputs))
        return [f"{start} {entry.predicate}({', '.join(self.declared(p))})" for start, p in forms]


def overloads(entry: Entry) -> list[Overload]:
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
    return found
