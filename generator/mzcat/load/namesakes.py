"""Resolves `also_as` and `also_takes`, by which several entries answer to one name."""

from collections.abc import Iterable
from itertools import combinations

from mzcat.errors import Text
from mzcat.load.context import Lookup
from mzcat.model.entry import Entry


def _shapes(entry: Entry) -> set[tuple[tuple[str, bool], ...]]:
    """Of its calls, as far as MiniZinc can tell those of two entries apart."""
    results = {None, entry.function, entry.array_function and entry.array_function.result}
    flags = {each.absence for each in entry.arguments}
    forms = [
        [each for each in entry.arguments if each.name not in {result, *hidden}]
        for result in results
        for hidden in ((), flags)
    ]
    return {tuple((each.type.base, each.type.dims > 0) for each in form) for form in forms}


def check_distinct(entries: Iterable[Entry], place: Text) -> None:
    for one, other in combinations(entries, 2):
        if _shapes(one) & _shapes(other):
            raise place.error(
                f"`{one.name}` and `{other.name}` cannot share a name, as a call could mean either"
            )


def guests(host: Entry, lookup: Lookup) -> tuple[Entry, ...]:
    found = list[Entry]()
    for name in host.spec.also_takes:
        guest = lookup(f"gc_{name}")
        if not isinstance(guest, Entry):
            raise name.error(f"no constraint is called `{name}`")
        found.append(guest)
        check_distinct([host, *found], name)
    return tuple(found)
