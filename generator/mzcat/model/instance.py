"""The arguments of one call, where a variable may have a domain in place of a value."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, combinations, pairwise, product, starmap
from typing import Any

from mzcat.model.arguments import Argument
from mzcat.model.facts import Cell

# One for each argument: an int, a string, a frozenset, a list of those, or a list of rows.
Values = list[Any]


Piece = tuple[Any, Any]  # from low to high; in a search, an end may be infinite


@dataclass(init=False, unsafe_hash=True)
class Domain:
    """The integers that a variable may take, or that a set variable may hold.

    They are given in order, one by one or as disjoint `pieces`.
    """

    pieces: tuple[Piece, ...]
    of_sets: bool

    def __init__(
        self, members: Sequence[int] = (), of_sets: bool = False, *, pieces: Iterable[Piece] = ()
    ) -> None:
        if members and isinstance(members, range) and members.step == 1:
            pieces = [(members[0], members[-1])]
        elif members:
            pieces = _merged((value, value) for value in members)
        self.pieces, self.of_sets = tuple(pieces), of_sets
        self.count: Any = sum([high - low + 1 for low, high in self.pieces])

    @cached_property
    def members(self) -> Sequence[int]:
        runs = [range(low, high + 1) for low, high in self.pieces]
        return runs[0] if len(runs) == 1 else tuple(chain(*runs))

    @property
    def size(self) -> int:
        return int(1 << self.count if self.of_sets else self.count)

    def values(self) -> Sequence[Any]:
        if not self.of_sets:
            return self.members
        sizes = range(self.count + 1)
        return [frozenset(part) for size in sizes for part in combinations(self.members, size)]

    def __contains__(self, value: Any) -> bool:
        return any(low <= value <= high for low, high in self.pieces)

    def gaps(self) -> list[Piece]:
        """The holes, then all that is below, then all that is above."""
        holes = [(before[1] + 1, after[0] - 1) for before, after in pairwise(self.pieces)]
        return [*holes, (-math.inf, self.pieces[0][0] - 1), (self.pieces[-1][1] + 1, math.inf)]


def _merged(pieces: Iterable[Piece]) -> list[Piece]:
    merged: list[Piece] = []
    for low, high in pieces:
        merged.append((merged.pop()[0] if merged and merged[-1][1] + 1 == low else low, high))
    return merged


def interval(low: Any, high: Any) -> Domain:
    return Domain(pieces=[(low, high)])


def cells(name: str, item: Any, universe: Sequence[int] | None = None) -> dict[Cell, Domain]:
    """A variable, open or not, as integers. A set has a flag for each member of the `universe`."""
    if isinstance(item, int) or (isinstance(item, Domain) and not item.of_sets):
        return {Cell(name): interval(item, item) if isinstance(item, int) else item}
    must, may = ((), item.members) if isinstance(item, Domain) else (item, item)
    members = may if universe is None else universe
    return {Cell(name, each): interval(int(each in must), int(each in may)) for each in members}


def map_items(value: Any, change: Callable[[Any], Any]) -> Any:
    if isinstance(value, list):
        return [map_items(item, change) for item in value]
    return change(value)


def named_items(name: str, value: Any, indices: tuple[int, ...] = ()) -> Iterator[tuple[str, Any]]:
    """Each item of an argument, under a name such as `x[2]` or `m[1,3]`."""
    if isinstance(value, list):
        for index, item in enumerate(value, 1):
            yield from named_items(name, item, (*indices, index))
    else:
        yield f"{name}[{','.join(map(str, indices))}]" if indices else name, value


def items_of(value: Any) -> list[Any]:
    if isinstance(value, list):
        return [item for part in value for item in items_of(part)]
    return [value]


@dataclass(frozen=True)
class Instance:
    arguments: tuple[Argument, ...]
    values: Values  # with a `Domain` for each open variable

    @property
    def open(self) -> dict[str, Domain]:
        return {
            name: item
            for argument, value in zip(self.arguments, self.values, strict=True)
            for name, item in named_items(argument.name, value)
            if isinstance(item, Domain)
        }

    @property
    def size(self) -> int:
        return math.prod(domain.size for domain in self.open.values())

    def filled(self, choices: Sequence[Any]) -> Values:
        """The call in which the open variables, in order, take these values."""
        rest = iter(choices)
        filled: Values = map_items(self.values, lambda v: next(rest) if type(v) is Domain else v)
        return filled

    def first(self) -> Values:
        """The call in which each open variable takes its first value."""
        domains = self.open.values()
        return self.filled([frozenset() if d.of_sets else d.pieces[0][0] for d in domains])

    def with_variables(self, change: Callable[[str, Any], Any]) -> Values:
        """The arguments with `change(name, item)` for each variable, open or not."""

        def changed(name: str, value: Any) -> Any:
            items = starmap(change, named_items(name, value))
            return map_items(value, lambda _: next(items))

        pairs = zip(self.arguments, self.values, strict=True)
        return [changed(each.name, value) if each.type.var else value for each, value in pairs]

    def assignments(self) -> Iterator[Values]:
        return map(self.filled, product(*(domain.values() for domain in self.open.values())))

    def __str__(self) -> str:
        return show_values(self.values)


def _show_set(members: Sequence[int], shortest_range: int) -> str:
    if len(members) >= shortest_range and members[-1] - members[0] + 1 == len(members):
        return f"{members[0]}..{members[-1]}"
    return "{" + ", ".join(map(str, members)) + "}"


def show_value(value: Any) -> str:
    """As `read_arguments` reads it back."""
    if isinstance(value, list):
        return f"[{show_values(value)}]"
    if isinstance(value, Domain):
        return ("set of " if value.of_sets else "") + _show_set(value.members, 2)
    if isinstance(value, frozenset):
        return _show_set(sorted(value), 10)
    return f'"{value}"' if isinstance(value, str) else str(value)


def show_values(values: Values) -> str:
    return ", ".join(map(show_value, values))


def abridged(value: Any) -> str:
    """One argument, with the end of a long one left out."""
    if len(text := show_value(value)) <= 120:
        return text
    start = text[:60].rpartition(", ")[0]
    closing = "".join(end * (start.count(begin) - start.count(end)) for begin, end in ("{}", "[]"))
    return f"{start}, ...{closing}"
