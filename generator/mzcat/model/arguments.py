"""The arguments of an entry or a definition."""

from collections.abc import Sequence
from dataclasses import dataclass

from mzcat.formula.tree import Type


@dataclass(frozen=True)
class Argument:
    name: str
    type: Type
    doc: str = ""
    position_in: str | None = None
    axis: int = 1
    one_based: bool = False
    choices: tuple[str, ...] = ()
    variable: bool = False  # an overload takes a variable for it
    optional: str | None = None  # an overload takes optional items; parallel arrays share the word
    kept_below: int | None = None  # a lesser item keeps its row in a call on optional items
    one_of: str | None = None  # the array of which it is an item
    absence: str | None = None  # an overload takes `opt`: the argument that is 0 for <>, or "0"

    def __str__(self) -> str:
        return f"{self.type}: {self.name}"


def signature(name: str, arguments: Sequence[Argument]) -> str:
    return f"{name}({', '.join(map(str, arguments))})"
