"""Calls of an entry as MiniZinc: ground examples, and the model that a reader can try."""

from collections.abc import Iterator, Sequence
from typing import Any

from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry
from mzcat.model.instance import Domain, Values, named_items, show_value
from mzcat.publish.website.templating import render

_WIDTH = 76


def _variable(item_name: str) -> str:
    """`m[1,3]` is `M_1_3`. Capitals cannot clash with a name from the standard library."""
    return item_name.upper().replace("[", "_").replace(",", "_").removesuffix("]")


def _literal(argument: Argument, value: Any) -> str:
    items = [
        _variable(name) if isinstance(item, Domain) else show_value(item)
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


def slot_model(entry: Entry) -> str:
    return render(
        "model.mzn.j2",
        entry=entry,
        variables=slot_variables(entry),
        constraint=call_text(entry, entry.slot.values, "constraint "),
    )
