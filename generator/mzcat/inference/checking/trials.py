"""Small calls to try an entry's rules on: its slot, then seeded variations of its examples."""

import random
from collections.abc import Iterator
from typing import Any

from mzcat.model.entry import Entry
from mzcat.model.instance import Domain, Instance, Values, items_of, map_items

MOST_ASSIGNMENTS = 100
_EDGES = {5: 1, 6: 0}  # the turns that try arrays of one item, and empty ones


def _fitted(value: Any, length: int, kept: int) -> Any:
    """Resizes each dimension of this length, so that arrays that belong together stay alike."""
    if not isinstance(value, list):
        return value
    items = (value * kept)[:kept] if len(value) == length else value
    return [_fitted(item, length, kept) for item in items]


def _resized(values: Values, kept: int, draw: random.Random) -> Values:
    lengths = [len(value) for value in values if isinstance(value, list)]
    length = draw.choice(lengths) if lengths else 0
    return [_fitted(value, length, kept) for value in values]


def _with_other_data(entry: Entry, values: Values, draw: random.Random, rate: float) -> Values:
    changed = []
    for argument, value in zip(entry.arguments, values, strict=True):

        def other(item: Any, choices: tuple[str, ...] = argument.choices) -> Any:
            if isinstance(item, str):
                return draw.choice(choices)
            if isinstance(item, int) and draw.random() < rate:
                return draw.choice([item - 1, item + 1, -item, 0, 1, 2])
            return item

        changed.append(map_items(value, other))
    return changed


def _opened(entry: Entry, values: Values, draw: random.Random) -> Instance:
    """Gives domains to some of the variables."""
    holders = [value for each, value in zip(entry.arguments, values, strict=True) if each.type.var]
    items = items_of(holders)
    seen = [v for item in items for v in (sorted(item) if isinstance(item, frozenset) else [item])]
    size = 1
    for place in draw.sample(range(len(items)), len(items)):
        item = items[place]
        if isinstance(item, frozenset):
            pool = [*sorted(item), *sorted(item), *seen, 0, max(seen, default=0) + 1]
            domain = Domain(sorted(set(draw.choices(pool, k=2))), of_sets=True)
        else:
            pool = [item - 1, item + 1, item - 1, item + 1, draw.choice(seen), draw.randint(-1, 3)]
            domain = Domain(sorted({item, *draw.choices(pool, k=draw.randint(1, 3))}))
        if domain.size > 1 and size * domain.size <= MOST_ASSIGNMENTS:
            items[place], size = domain, size * domain.size
    rest = iter(items)
    opened = Instance(entry.arguments, values).with_variables(lambda *_: next(rest))
    return Instance(entry.arguments, opened)


def trials(entry: Entry, count: int) -> Iterator[Instance]:
    """The fixed data of some may break a requirement."""
    draw = random.Random(entry.name)
    small, examples = list(entry.solutions or entry.holding), [*entry.holding, *entry.failing]
    yield entry.slot
    for turn in range(count - 1):
        values = draw.choice(examples if turn % 2 else small)
        if turn in _EDGES:
            yield _opened(entry, _resized(values, _EDGES[turn], draw), draw)
            continue
        if turn > 1 and draw.random() < 0.4:
            values = _resized(values, draw.randint(0, 4), draw)
        rate = draw.choice([0, 0.1, 0.3, 0.8]) if turn > 1 else 0
        yield _opened(entry, _with_other_data(entry, values, draw, rate), draw)
