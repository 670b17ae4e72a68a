"""The support files. A file includes only the parts that it calls, as each takes time to read."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache

from mzcat.formula.runtime import MAX_VALUES
from mzcat.formula.tree import Type
from mzcat.paths import TEMPLATES
from mzcat.templating import render

SUPPORT, VERSIONS = "mzcat_support.mzn", "mzcat_support_versions.mzn"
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
def _on_globals() -> dict[str, str]:
    """The parts that take names of the standard library, and so stay out of mzcat_support.mzn."""
    parts = {"mzcat_count.mzn": render("mzn/mzcat_count.mzn.j2")}
    parts["mzcat_unfolding.mzn"] = render("mzn/mzcat_unfolding.mzn.j2")
    for solver in ("gecode", "linear"):
        parts[f"mzcat_is_{solver}.mzn"] = render("mzn/mzcat_solver_class.mzn.j2", solver=solver)
    for path in sorted((TEMPLATES / "mzn" / "standard").glob("*.mzn.j2")):
        name = path.name.removesuffix(".mzn.j2")
        text = render(f"mzn/standard/{path.name}")
        if re.search(rf"\b{name}\(", text):  # else the model may keep that name for itself
            text = f'include "{name}.mzn";\n\n{text}'
        parts[f"mzcat_standard_{name}.mzn"] = text
    return parts


@cache
def _homes() -> dict[str, str]:
    parts = _parts() | _on_globals()
    return {name: file for file, text in parts.items() for name in _DEFINED.findall(text)}


def is_supported(name: str) -> bool:
    return name in _homes()


def standard_wrapper(name: str, given: Sequence[Type]) -> str | None:
    """The predicate that works round the faults of this overload of a standard global."""
    wrapper = f"mzcat_standard_{name}"
    header = re.search(rf"{wrapper}\(([^)]*)\)", _on_globals().get(f"{wrapper}.mzn", ""))
    taken = re.findall(r"([a-z][\w\[\] ]*):", header[1]) if header else []
    fits = len(taken) == len(given) and all(
        each in (str(kind), str(replace(kind, var=True)))
        for each, kind in zip(taken, given, strict=True)
    )
    return wrapper if header and fits else None


def support_includes(names: Iterable[str]) -> list[str]:
    """The parts that define these routines, and the one that checks MiniZinc's version."""
    return sorted({VERSIONS} | {_homes()[name] for name in names if name in _homes()})


def support_files() -> dict[str, str]:
    files = {
        file: render(
            "mzn/support_part.mzn.j2",
            includes=[each for each in support_includes(_CALLED.findall(text)) if each != file],
            text=text,
        )
        for file, text in (_parts() | _on_globals()).items()
    }
    return {**files, SUPPORT: render("mzn/mzcat_support.mzn.j2", includes=list(_parts()))}
