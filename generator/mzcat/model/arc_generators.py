"""The arc generators."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

from mzcat.formula.budget import spend
from mzcat.formula.runtime import compare
from mzcat.model.graph import ArcGenerator

Positions = Sequence[int]


@dataclass(frozen=True)
class Pattern:
    meaning: str
    pairs: Callable[[Positions, Positions], Iterable[tuple[int, int]]]
    inputs: int = 1
    takes_comparison: bool = False


def _loops(items: Positions, _: Positions) -> Iterable[tuple[int, int]]:
    return ((item, item) for item in items)


PATTERNS = {
    "SELF": Pattern("a loop on each item", _loops),
    "LOOP": Pattern("an arc from each item to itself", _loops),
    "PATH": Pattern("an arc from each item to the next", lambda items, _: pairwise(items)),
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
}


def generated(
    generator: ArcGenerator, tails: Positions, heads: Positions
) -> Iterator[tuple[int, int]]:
    for tail, head in PATTERNS[generator.name].pairs(tails, heads):
        spend(1)
        if generator.comparison is None or compare(tail, generator.comparison, head):
            yield tail, head
