"""The ways to look at an example: whole, or by the rows, columns or boxes of a matrix."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from mzcat.formula.runtime import matrix, vector
from mzcat.model.examples import Example, Kind
from mzcat.model.instance import items_of


def prepared(value: Any, dims: int) -> Any:
    return value if not dims else vector(value) if dims == 1 else matrix(value)


class Case:
    """The arguments of one call. Every entry is tried on it, so it prepares them only once."""

    def __init__(self, values: list[Any], starts: Sequence[Sequence[int]]) -> None:
        self.values, self.starts = values, starts
        self.has_offsets = any(start != 1 for each in starts for start in each)
        self._prepared: dict[tuple[int, int], Any] = {}

    def argument(self, place: int, dims: int) -> Any:
        if (place, dims) not in self._prepared:
            self._prepared[place, dims] = prepared(self.values[place], dims)
        return self._prepared[place, dims]


Matrix = list[list[Any]]


@dataclass(frozen=True, eq=False)
class View:
    """In `loop` and `part`, `{m}` stands for the matrix, and `{i}` and so on for free names."""

    words: str = ""
    place: int | None = None  # of the matrix among the arguments
    lists: Callable[[Matrix], Matrix] = list
    loop: str = ""
    part: str = ""
    axis: int | None = None  # whose index set the lists keep
    fills: bool = True

    def kinds(self, kinds: Sequence[Kind]) -> list[Kind]:
        return [Kind(kind.base, 1) if k == self.place else kind for k, kind in enumerate(kinds)]

    def cases(self, example: Example | Case) -> list[Case]:
        values, starts, k = example.values, list(example.starts), self.place
        if k is None:
            return [Case(values, starts)]
        starts[k] = (1,) if self.axis is None else (starts[k][self.axis],)
        return [Case([*values[:k], one, *values[k + 1 :]], starts) for one in self.lists(values[k])]

    def written(self, call: Callable[[Sequence[str]], str], names: Sequence[str]) -> str:
        if self.place is None:
            return call(names)
        words = {"m": names[self.place]}
        for letter in "ijrc":
            words[letter] = letter
            while words[letter] in names:
                words[letter] += letter
        inner = call([self.part.format(**words) if n == words["m"] else n for n in names])
        return f"forall({self.loop.format(**words)})({inner})" if self.loop else inner


WHOLE = View()


def _columns(rows: Matrix) -> Matrix:
    return list(map(list, zip(*rows, strict=True)))


def _boxes(place: int, side: int) -> View:
    def lists(rows: Matrix) -> Matrix:
        corners = range(0, len(rows), side)
        return [
            [item for row in rows[i : i + side] for item in row[j : j + side]]
            for i in corners
            for j in corners
        ]

    # Through `array1d`, since the model's index sets may not start at 1.
    cell = f"{side**3} * {{i}} + {side} * {{j}} + {side**2} * {{r}} + {{c}} + 1"
    part = f"[array1d({{m}})[{cell}] | {{r}}, {{c}} in 0..{side - 1}]"
    return View("each box", place, lists, f"{{i}}, {{j}} in 0..{side - 1}", part, fills=False)


def views(kinds: Sequence[Kind], examples: Sequence[Example]) -> list[View]:
    found = [WHOLE]
    for k in (k for k, kind in enumerate(kinds) if kind.dims == 2 and kind.base):
        found += [
            View("each row", k, list, "{i} in index_set_1of2({m})", "{m}[{i}, ..]", 1),
            View("each column", k, _columns, "{j} in index_set_2of2({m})", "{m}[.., {j}]", 0),
            View("all cells", k, lambda rows: [items_of(rows)], "", "array1d({m})", fills=False),
        ]
        sizes = {len(part) for each in examples for part in (each.values[k], *each.values[k])}
        side = math.isqrt(max(sizes))
        if side > 1 and sizes == {side * side}:
            found.append(_boxes(k, side))
    return found
