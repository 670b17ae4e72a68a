"""Examples for the seeker: the arguments of a call whose constraint is not known."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from mzcat.errors import MzcatError
from mzcat.model.instance import items_of

_NOUNS = {"int": "integer", "set": "set", "string": "string", None: "item"}


class Kind(NamedTuple):
    """The type of a value. An array with no items has no base, and `[]` may be a matrix too."""

    base: str | None
    dims: int

    def fits(self, other: "Kind") -> bool:
        if self.base is None:
            return other.dims >= self.dims
        return self == other

    def __str__(self) -> str:
        noun = _NOUNS[self.base]
        one = f"an {noun}" if self.base == "int" else f"a {noun}"
        return (one, f"a list of {noun}s", f"a matrix of {noun}s")[self.dims]


def kind_of(value: Any) -> Kind:
    dims = 0 if not isinstance(value, list) else 2 if value and isinstance(value[0], list) else 1
    bases = {{int: "int", frozenset: "set", str: "string"}[type(each)] for each in items_of(value)}
    if len(bases) > 1:
        raise MzcatError(f"an array mixes {' and '.join(sorted(f'{_NOUNS[b]}s' for b in bases))}")
    return Kind(next(iter(bases), None), dims)


@dataclass(frozen=True)
class Example:
    values: list[Any]
    starts: tuple[tuple[int, ...], ...]  # for each value, its first index on each axis
    place: str = ""
    names: tuple[str, ...] = ()  # of the variables, if it is a solution that MiniZinc printed


def common_kinds(examples: Sequence[Example]) -> list[Kind]:
    """The kind of each argument, on which all examples must agree."""
    first = examples[0]
    kinds = list(map(kind_of, first.values))
    for example in examples:
        if len(example.values) != len(kinds):
            raise MzcatError(
                f"{example.place}: it has {len(example.values)} argument(s),"
                f" but {first.place} has {len(kinds)}"
            )
        for place, kind in enumerate(map(kind_of, example.values)):
            if kinds[place].fits(kind):
                kinds[place] = kind
            elif not kind.fits(kinds[place]):
                raise MzcatError(
                    f"{example.place}: argument {place + 1} is {kind}, but was {kinds[place]}"
                    " before; give the arguments in the same order each time"
                )
    return kinds
