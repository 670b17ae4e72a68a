"""The built-in part of the output that comes with mzcat, where it is known to be current.

A stamp beside the library has one digest of that part and of all that it is made from. So a change
to either side means that the output is not used, and never that it is used wrongly.
"""

import hashlib
import json
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from mzcat import paths
from mzcat.backends.minizinc.series import ALL_SERIES
from mzcat.publish.json_lists import Lists, lists_in

STAMP = ".mzcat-stamp"
INDEXES = ("mzcat.mzn", ALL_SERIES)  # the files that list a user's entries too
_SUFFIXES = (".py", ".lark", ".yaml", ".yml", ".j2", ".json")


@dataclass(frozen=True)
class Output:
    files: Mapping[str, str]  # of the library
    lists: Lists  # of catalogue.json


def _sources() -> Iterable[tuple[str, Path]]:
    """Each under a name that is the same in a checkout and in an installed package."""
    data = (paths.ENTRIES, paths.PATTERNS, paths.STANDARD, paths.MEASUREMENTS)
    for folder in (paths.PACKAGE, paths.TEMPLATES / "mzn", *data):
        for path in folder.rglob("*"):
            name = path.relative_to(folder).as_posix()
            is_data = folder == paths.PACKAGE and name.startswith("data/")
            if path.suffix in _SUFFIXES and not is_data and path.is_file():
                yield f"{folder.name}/{name}", path


def _hashed(parts: Iterable[tuple[str, bytes]]) -> str:
    found = hashlib.sha256()
    for name, content in sorted(parts):
        found.update(f"{name} {len(content)}\n".encode() + content)
    return found.hexdigest()


def sources_digest() -> str:
    return _hashed((name, path.read_bytes().replace(b"\r\n", b"\n")) for name, path in _sources())


def _digest(sources: str, output: Output) -> str:
    texts = {"": sources, **output.files}
    for key, items in output.lists.items():
        texts |= {f"{key} {name}": text for name, text in items.items()}
    return _hashed((name, text.encode()) for name, text in texts.items())


def _on_disk(own: Collection[str]) -> Output:
    """Without these files and items, and without the lines that include them."""
    names = {path.name for path in paths.LIBRARY.glob("*.mzn")}.difference(own)
    files = {name: (paths.LIBRARY / name).read_text(encoding="utf-8") for name in names}
    including = {f'include "{name}";\n' for name in own}
    for name in files.keys() & INDEXES:
        lines = files[name].splitlines(keepends=True)
        files[name] = "".join(line for line in lines if line not in including)
    lists = {
        key: {name: text for name, text in items.items() if f"{key} {name}" not in own}
        for key, items in lists_in(paths.CATALOGUE_JSON.read_text(encoding="utf-8")).items()
    }
    return Output(files, lists)


def _names(output: Output) -> set[str]:
    return {*output.files, *(f"{key} {n}" for key, items in output.lists.items() for n in items)}


def is_shipped(root: Path) -> bool:
    return (root / "mzn").resolve() == paths.LIBRARY.resolve()


def write_stamp(sources: str, built_in: Output, whole: Output) -> None:
    """`whole` has just been written in the shipped place, with or without a user's entries."""
    own = sorted(_names(whole) - _names(built_in))
    text = json.dumps({"digest": _digest(sources, built_in), "own": own}) + "\n"
    path = paths.LIBRARY / STAMP
    if not path.is_file() or path.read_bytes() != text.encode():
        path.write_bytes(text.encode())


def shipped_output(*, alone: bool = False) -> Output | None:
    """None unless it is current. With `alone`, nor if a user's entries lie beside it."""
    try:
        stamp = json.loads((paths.LIBRARY / STAMP).read_bytes())
        found = _on_disk(() if alone else set(stamp["own"]))
        return found if stamp["digest"] == _digest(sources_digest(), found) else None
    except (OSError, ValueError, LookupError, TypeError):
        return None
