"""The arc generators."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement, pairwise, product
from math import prod

from mzcat.errors import PartialError
from mzcat.formula.budget import spend
from mzcat.formula.runtime import compare
from mzcat.model.graph import ArcGenerator

Positions = Sequence[int]
Pairs = Iterable[tuple[int, int]]


@dataclass(frozen=True)
class Pattern:
    meaning: str
    pairs: Callable[..., Pairs]  # of the tails, the heads and any sizes
    inputs: int = 1
    takes_comparison: bool = False
    sizes: range = range(1)  # how many it takes
    sized_meaning: str = ""  # with a place for the sizes
    both_ways: bool = False  # each pair also gives an arc from the second input to the first


def _loops(items: Positions, _: Positions) -> Pairs:
    return ((item, item) for item in items)


def _windows(items: Positions, _: Positions, size: int = 2) -> Pairs:
    return zip(items, items[size - 1 :], strict=False)


def _grid(items: Positions, _: Positions, *sizes: int) -> Pairs:
    if prod(sizes) != len(items):
        raise PartialError(f"GRID has {prod(sizes)} cells, but its input has {len(items)} items")
    for axis, size in enumerate(sizes):
        stride = prod(sizes[:axis])
        for cell, item in enumerate(items):
            if cell // stride % size < size - 1:
                yield from ((item, items[cell + stride]), (items[cell + stride], item))


PATTERNS = {
    "SELF": Pattern("a loop on each item", _loops),
    "LOOP": Pattern("an arc from each item to itself", _loops),
    "PATH": Pattern(
        "an arc from each item to the next",
        _windows,
        sizes=range(2),
        sized_meaning="an arc from the first item to the last of each window of {} items",
    ),
    "PATH_1": Pattern(
        "an arc from the first item to the last of each prefix",
        lambda items, _: product(items[:1], items),
    ),
    "PATH_N": Pattern(
        "an arc from the first item to the last of each window of any size",
        lambda items, _: combinations_with_replacement(items, 2),
    ),
    "TO_LAST": Pattern(
        "an arc from each other item to the last", lambda items, _: product(items[:-1], items[-1:])
    ),
    "CHAIN": Pattern(
        "an arc from each item to the next, and one back",
        lambda items, _: [*pairwise(items), *pairwise(items[::-1])],
    ),
    "GRID": Pattern(
        "an arc from each cell of a grid to each neighbour",
        _grid,
        sizes=range(1, 4),
        sized_meaning="an arc from each cell of a grid of {} to each neighbour",
    ),
    "CIRCUIT": Pattern(
        "an arc from each item to the next, and from the last to the first",
        lambda items, _: pairwise([*items, *items[:1]]),
    ),
    "CLIQUE": Pattern("an arc from each item to each item", product, takes_comparison=True),
    "PRODUCT": Pattern(
        "an arc from each item of the first input to each item of the second",
        product,
        inputs=2,
        takes_comparison=True,
    ),
    "SYMMETRIC_PRODUCT": Pattern(
        "an arc from each item of the first input to each item of the second, and one back",
        product,
        inputs=2,
        takes_comparison=True,
        both_ways=True,
    ),
}


def generated(
    generator: ArcGenerator, tails: Positions, heads: Positions, sizes: Sequence[int] = ()
) -> Iterator[tuple[int, int]]:
    if min(sizes, default=1) < 1:
        raise PartialError(f"a size of {generator.name} must be positive, but is {min(sizes)}")
    for tail, head in PATTERNS[generator.name].pairs(tails, heads, *sizes):
        spend(1)
        if generator.comparison is None or compare(tail, generator.comparison, head):
            yield tail, head
