"""The support files. A file includes only the parts that it calls, as each takes time to read."""

import re
from collections.abc import Iterable
from functools import cache, partial

from mzcat.formula.runtime import MAX_VALUES
from mzcat.paths import TEMPLATES
from mzcat.templating import render

SUPPORT, COUNT = "mzcat_support.mzn", "mzcat_count.mzn"
_INT, _SET, _BOOL = ("int", "", "0"), ("set of int", "_set", "{}"), ("bool", "_bool", "false")
# The parts that are written once for each item type: the type, its suffix and its default value.
_ITEM_TYPES = {
    "indexing": (_INT, _SET, _BOOL),
    "matrices": (_INT, _SET, _BOOL),
    "positions": (_INT, _SET),
}
_CALLED = re.compile(r"\b(mzcat_\w+)\(")
_DEFINED = re.compile(r"^(?:predicate|test|function [^:]+:) (mzcat_\w+)\(", re.MULTILINE)


@cache
def _parts() -> dict[str, str]:
    parts = {}
    for path in sorted((TEMPLATES / "mzn" / "support").glob("*.mzn.j2")):
        name = path.name.removesuffix(".mzn.j2")
        for base, suffix, nothing in _ITEM_TYPES.get(name, (_INT,)):
            parts[f"mzcat_support_{name}{suffix}.mzn"] = render(
                f"mzn/support/{path.name}",
                base=base,
                s=suffix,
                nothing=nothing,
                max_values=MAX_VALUES,
            )
    return parts


@cache
def _homes() -> dict[str, str]:
    return {name: file for file, text in _parts().items() for name in _DEFINED.findall(text)}


def is_supported(name: str) -> bool:
    return name in _homes()


def support_includes(names: Iterable[str]) -> list[str]:
    """The parts that define these routines."""
    return sorted({_homes()[name] for name in names if name in _homes()})


def support_files() -> dict[str, str]:
    files = {
        file: render(
            "mzn/support_part.mzn.j2",
            includes=[each for each in support_includes(_CALLED.findall(text)) if each != file],
            text=text,
        )
        for file, text in _parts().items()
    }
    whole = render("mzn/mzcat_support.mzn.j2", includes=list(files))
    count = partial(render, "mzn/mzcat_count.mzn.j2")
    counting = support_includes(_CALLED.findall(count(includes=[])))
    return {**files, SUPPORT: whole, COUNT: count(includes=counting)}
