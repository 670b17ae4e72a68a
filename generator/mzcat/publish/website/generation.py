"""Writes the pages of many entries, on all cores, and only those whose sources have changed."""

import json
import os
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import asdict, dataclass
from functools import cache, partial
from pathlib import Path

from mzcat.backends.minizinc.entry import entry_files
from mzcat.backends.minizinc.naming import body_file_name
from mzcat.errors import MzcatError
from mzcat.load.catalogue import Catalogue
from mzcat.model.entry import Entry, with_guests
from mzcat.publish.shipped import Output, shipped_output
from mzcat.publish.website.digests import digest, files_digest
from mzcat.publish.website.pages import Surroundings, page_files, with_callees
from mzcat.publish.website.summary import Summary, summary

PROCESSES = min(os.cpu_count() or 1, 8)
_BATCH = 8  # entries that a process takes at a time; fewer than this are not worth a process


@dataclass(frozen=True)
class Generated:
    key: str
    sources: list[str]  # the entry's file, and those of all that it calls
    files: dict[str, str]
    summary: Summary
    minizinc: dict[str, str]  # by file name


def _key(setting: str, sources: Sequence[str]) -> str:
    return digest(setting, files_digest(map(Path, sources)))


@cache
def _catalogue(folders: tuple[Path, ...]) -> Catalogue:
    return Catalogue(folders)


@cache
def _shipped() -> Output | None:
    return shipped_output()


def _minizinc(entry: Entry, folders: tuple[Path, ...]) -> dict[str, str]:
    if folders or not (shipped := _shipped()):
        return entry_files(entry)
    return {name: shipped.files[name] for name in (entry.file, body_file_name(entry.file))}


def _generate(
    name: str, folders: tuple[Path, ...], surroundings: Surroundings, setting: str
) -> Generated:
    try:
        entry = _catalogue(folders)[name]
        sources = [str(owner.path) for owner in with_callees(with_guests([entry]))]
        sources += map(str, entry.pattern.paths if entry.pattern else ())
        source = {} if entry.pattern else _minizinc(entry, folders)
        key, files = _key(setting, sources), page_files(entry, surroundings, source)
        return Generated(key, sources, files, summary(entry), source)
    except MzcatError as fault:  # its subclasses do not survive the way back from a process
        raise MzcatError(f"the page of {name}: {fault}") from None


def _cached(path: Path, setting: str) -> Generated | None:
    try:
        stored = json.loads(path.read_text(encoding="utf-8"))
        found = Generated(**{**stored, "summary": Summary(**stored["summary"])})
    except (OSError, ValueError, TypeError, KeyError):
        return None
    return found if found.key == _key(setting, found.sources) else None


def generate(
    names: Sequence[str],
    folders: tuple[Path, ...],
    surroundings: Surroundings,
    store: Path,
    tools: str,
) -> list[Generated]:
    """`tools` is a digest of everything besides the entries that a page depends on."""
    setting = digest(tools, repr(surroundings))
    store.mkdir(parents=True, exist_ok=True)
    found = {name: each for name in names if (each := _cached(store / f"{name}.json", setting))}
    missing = [name for name in names if name not in found]
    work = partial(_generate, folders=folders, surroundings=surroundings, setting=setting)
    _catalogue.cache_clear()
    _shipped.cache_clear()
    with ProcessPoolExecutor(PROCESSES) as pool:
        many = len(missing) > _BATCH
        fresh = pool.map(work, missing, chunksize=_BATCH) if many else map(work, missing)
        for name, each in zip(missing, fresh, strict=True):
            (store / f"{name}.json").write_text(json.dumps(asdict(each)), encoding="utf-8")
            found[name] = each
    return [found[name] for name in names]
