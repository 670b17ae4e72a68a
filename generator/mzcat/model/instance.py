"""The arguments of one call, where a variable may have a domain in place of a value."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, product
from typing import Any

from mzcat.model.arguments import Argument

# One for each argument: an int, a string, a frozenset, a list of those, or a list of rows.
Values = list[Any]


@dataclass(frozen=True)
class Domain:
    """The integers that a variable may take, or that a set variable may hold, in order."""

    members: Sequence[int]
    of_sets: bool = False

    @property
    def size(self) -> int:
        return 1 << len(self.members) if self.of_sets else len(self.members)

    def values(self) -> Sequence[Any]:
        if not self.of_sets:
            return self.members
        sizes = range(len(self.members) + 1)
        return [frozenset(part) for size in sizes for part in combinations(self.members, size)]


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
