"""Seeded small instances of an entry, made by opening the variables of its examples."""

from collections.abc import Sequence
from random import Random
from typing import Any

from benchmarks.enlarge import large_calls
from mzcat.errors import MzcatError
from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry
from mzcat.model.instance import Domain, Instance, Values, items_of, map_items, show_value
from mzcat.semantics.evaluator import evaluator, prepare


def _pool(value: Any) -> list[int]:
    """The values that an argument's variables may be given besides their own."""
    items = items_of(value)
    used = {v for item in items for v in (item if isinstance(item, frozenset) else [item])} or {1}
    low, high = min(used), max(used)
    if not isinstance(value, list) and not isinstance(value, frozenset):
        return list(range(low - 2, high + 3))
    if low == high:
        return [0, 1] if low in (0, 1) else [low - 1, low, low + 1]
    return list(range(low, high + 1)) if high - low < 12 else sorted(used)


def _domain(item: Any, pool: Sequence[int], others: int, draw: Random) -> Domain:
    own = item if isinstance(item, frozenset) else {item}
    rest = [value for value in pool if value not in own]
    members = sorted({*own, *draw.sample(rest, min(len(rest), others))})
    return Domain(members, of_sets=isinstance(item, frozenset))


def opened(
    entry: Entry, solution: Values, draw: Random, most: int, keep: str | None = None
) -> Instance:
    """Gives variables uneven domains, in a random order, up to `most` assignments in all."""
    variables = [
        (item, _pool(value), argument.name)
        for argument, value in zip(entry.arguments, solution, strict=True)
        for item in items_of(value)
        if argument.type.var
    ]
    chosen, size = [item for item, _, _ in variables], 1
    for place in draw.sample(range(len(variables)), len(variables)):
        item, pool, name = variables[place]
        domain = _domain(item, pool, draw.choice([1, 2, 2, 3]), draw)
        if (name != keep or len(variables) == 1) and 1 < domain.size <= most // size:
            chosen[place], size = domain, size * domain.size
    rest = iter(chosen)
    ground = Instance(entry.arguments, solution)
    return Instance(entry.arguments, ground.with_variables(lambda *_: next(rest)))


def small_instances(entry: Entry, count: int, most: int) -> list[Instance]:
    """Each has a solution. Every other one keeps the function's result fixed."""
    draw, examples = Random(f"{entry.name} {most}"), entry.holding
    return [
        opened(entry, examples[k // 2 % len(examples)], draw, most, entry.function if k % 2 else "")
        for k in range(count)
    ]


def larger_solution(entry: Entry, n: int) -> Values:
    """The first example with its arrays repeated to n items, if some way of doing so holds."""
    judge, example = evaluator(entry), entry.holding[0]
    if any(isinstance(value, list) and len(items_of(value)) >= n for value in example):
        return example
    for values in large_calls(entry, n):
        try:
            if entry.result is not None:
                place = entry.arguments.index(entry.result)
                inputs = prepare(entry.inputs, [*values[:place], *values[place + 1 :]])
                values[place] = judge.result(inputs)
            if judge.holds(values):
                return values
        except MzcatError:
            continue
    return example


class Declared:
    """An instance in MiniZinc. `cells` are integers that stand for all of its open variables."""

    def __init__(self, instance: Instance, prefix: str) -> None:
        self._prefix = prefix
        self.lines: list[str] = []
        self.cells: list[str] = []
        self.arguments = ", ".join(map(self._argument, instance.arguments, instance.values))

    def _item(self, item: Any) -> str:
        if not isinstance(item, Domain):
            return show_value(item)
        name = f"{self._prefix}_{len(self.lines)}"
        self.lines.append(f"var {show_value(item)}: {name};")
        self.cells += [f"bool2int({v} in {name})" for v in item.members] if item.of_sets else [name]
        return name

    def _argument(self, argument: Argument, value: Any) -> str:
        items = ", ".join(items_of(map_items(value, self._item)))
        if argument.type.dims == 2:
            return f"array2d(1..{len(value)}, 1..{len(value[0]) if value else 0}, [{items}])"
        return f"[{items}]" if argument.type.dims else items
