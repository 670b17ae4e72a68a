"""Calls of an entry as MiniZinc: ground examples, and the model that a reader can try."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry
from mzcat.model.instance import Domain, Values, items_of, map_items, named_items, show_value
from mzcat.publish.website.templating import render

_WIDTH = 76


def _variable(item_name: str) -> str:
    """`m[1,3]` is `M_1_3`. Capitals cannot clash with a name from the standard library."""
    return item_name.upper().replace("[", "_").replace(",", "_").removesuffix("]")


def _literal(argument: Argument, value: Any, variable: Callable[[str], str] = _variable) -> str:
    items = [
        variable(name) if isinstance(item, Domain) else show_value(item)
        for name, item in named_items(argument.name, value)
    ]
    if argument.type.dims < 2:
        return f"[{', '.join(items)}]" if argument.type.dims else items[0]
    if not items:
        return f"array2d(1..{len(value)}, 1..0, [])"
    width = len(value[0])
    rows = (", ".join(items[start : start + width]) for start in range(0, len(items), width))
    return f"[| {' | '.join(rows)} |]"


def folded_call(head: str, arguments: Sequence[str], comments: Sequence[str] = ()) -> str:
    """On one line if that fits; otherwise an argument a line, each with its comment."""
    line = f"{head}({', '.join(arguments)})"
    if len(line) <= _WIDTH:
        return line
    lines = [*(f"  {each}," for each in arguments[:-1]), f"  {arguments[-1]}"]
    for place, comment in enumerate(comments):
        lines[place] += f"  % {comment}"
    return "\n".join([f"{head}(", *lines, ")"])


def call_text(entry: Entry, values: Values, prefix: str = "") -> str:
    literals = list(map(_literal, entry.arguments, values))
    return folded_call(prefix + entry.predicate, literals, [each.name for each in entry.arguments])


def slot_variables(entry: Entry) -> dict[str, Domain]:
    return {_variable(name): domain for name, domain in entry.slot.open.items()}


def slot_rows(entry: Entry) -> Iterator[list[Any]]:
    """What the open variables are in each solution."""
    names = list(entry.slot.open)
    for solution in entry.solutions:
        pairs = zip(entry.arguments, solution, strict=True)
        items = dict(pair for each, value in pairs for pair in named_items(each.name, value))
        yield [items[name] for name in names]


@dataclass(frozen=True)
class _Declared:
    """An argument that has open variables, as the model declares it."""

    name: str
    declaration: str
    narrowed: dict[str, Domain]  # the items that may not take all that the array may hold


def _declared(argument: Argument, value: Any) -> _Declared:
    name, is_set = argument.name.upper(), argument.type.base == "set"
    # MiniZinc finds no type for `[_, {}]`.
    value = map_items(value, lambda item: Domain((), True) if item == frozenset() else item)
    items = dict(named_items(name, value))
    domains = {each: item for each, item in items.items() if isinstance(item, Domain)}
    members = {member for domain in domains.values() for member in domain.members}
    for fixed in (item for item in items.values() if not isinstance(item, Domain)):
        members.update(fixed if is_set else [fixed])
    whole = Domain(sorted(members), is_set)
    declaration = f"var {show_value(whole)}: {name}"
    if argument.type.dims:
        sizes = [len(value), *([len(value[0])] if argument.type.dims > 1 else [])]
        declaration = f"array[{', '.join(f'1..{size}' for size in sizes)}] of {declaration}"
    if len(domains) < len(items):
        literal = _literal(argument, value, lambda _: "_")
        declaration += (" = " if len(declaration + literal) < _WIDTH else " =\n  ") + literal
    return _Declared(name, declaration, {n: each for n, each in domains.items() if each != whole})


def _is_open(value: Any) -> bool:
    return any(isinstance(item, Domain) for item in items_of(value))


def slot_call(entry: Entry, prefix: str = "") -> str:
    """The call of the model to try, with a name for each argument that has open variables."""
    given = [
        each.name.upper() if _is_open(value) else _literal(each, value)
        for each, value in zip(entry.arguments, entry.slot.values, strict=True)
    ]
    return folded_call(prefix + entry.predicate, given, [each.name for each in entry.arguments])


def slot_model(entry: Entry) -> str:
    pairs = zip(entry.arguments, entry.slot.values, strict=True)
    return render(
        "model.mzn.j2",
        entry=entry,
        variables=[_declared(each, value) for each, value in pairs if _is_open(value)],
        constraint=slot_call(entry, "constraint "),
    )
