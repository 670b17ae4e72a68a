"""Makes a large call of an entry out of its first example."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations, product
from typing import Any

from benchmarks.large_calls import LARGE_CALLS
from mzcat.errors import MzcatError
from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry
from mzcat.model.instance import Values, items_of, map_items, show_value
from mzcat.semantics.evaluator import evaluator, prepare


def _shifted(item: Any, amount: int) -> Any:
    if isinstance(item, frozenset):
        return frozenset(member + amount for member in item)
    return item if isinstance(item, str) else item + amount


def _repeated(items: list[Any], length: int, style: str) -> list[Any]:
    """`length` items: the old ones again and again, as they are or moved up each time."""
    if style == "ones":
        return [map_items(items[0], lambda v: 1 if type(v) is int else v)] * length
    numbers = [m for v in items_of(items) for m in (v if type(v) is frozenset else [v])]
    numbers = [number for number in numbers if type(number) is int] or [0]
    step = max(numbers) - min(numbers) + 1 if style == "rising" else 0
    rounds = (divmod(place, len(items)) for place in range(length))
    return [map_items(items[k], partial(_shifted, amount=turn * step)) for turn, k in rounds]


def large_calls(entry: Entry, n: int) -> Iterator[Values]:
    if entry.name in LARGE_CALLS:
        yield LARGE_CALLS[entry.name](n)
        return
    example = entry.holding[0]
    arrays = [place for place, value in enumerate(example) if isinstance(value, list) and value]
    # A matrix gets more columns only if the requirements leave no other way.
    for square, count in product((False, True), range(len(arrays), 0, -1)):
        for grown, style in product(combinations(arrays, count), ("same", "rising", "ones")):
            if any(entry.arguments[place].type.var for place in grown):
                values = list(example)
                for place in grown:
                    values[place] = _repeated(example[place], n, style)
                    if square and entry.arguments[place].type.dims == 2:
                        values[place] = [_repeated(row, n, "same") for row in values[place]]
                yield values


def enlarged(entry: Entry, n: int) -> Values | None:
    """A call in which as many arrays as the requirements allow have n items, or n rows."""
    for values in large_calls(entry, n):
        try:
            evaluator(entry).require(prepare(entry.arguments, values))
        except MzcatError:
            continue
        return values
    return None


def _domain(argument: Argument, value: Any, n: int, top: int | None) -> str:
    used = items_of(value) or [0]
    if argument.position_in or argument.one_based:
        return f"{min(1, *used)}..{n}"
    if argument.type.dims and max(used) <= 1:
        return f"{min(0, *used)}..1"
    return f"{min(0, *used)}..{max(top or (4 if argument.type.dims else n), *used)}"


def reified_model(entry: Entry, values: Values, n: int, top: int | None = None) -> str:
    """Variables range as in the example, or up to `top`."""
    lines = [f'include "{entry.predicate}.mzn";', "var bool: b;"]
    for argument, value in zip(entry.arguments, values, strict=True):
        kind, name = argument.type, f"the_{argument.name}"
        sizes = [len(value), len(items_of(value)) // max(len(value), 1)] if kind.dims else []
        ranges = ", ".join(f"1..{size}" for size in sizes[: kind.dims])
        if kind.var:
            item = f"var {_domain(argument, value, n, top)}: {name};"
            lines.append(f"array[{ranges}] of {item}" if kind.dims else item)
        else:
            data = f"array{kind.dims}d({ranges}, {show_value(items_of(value))})"
            lines.append(f"{kind}: {name} = {data if kind.dims else show_value(value)};")
    arguments = ", ".join(f"the_{argument.name}" for argument in entry.arguments)
    return "\n".join([*lines, f"constraint b <-> {entry.predicate}({arguments});"])
