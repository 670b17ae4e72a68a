"""Finds entry files, and loads each when it is first asked for."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from mzcat.errors import FormulaError, MzcatError, Text, located, suggestion
from mzcat.formula.builtins import FUNCTIONS
from mzcat.formula.names import check_identifier, check_name
from mzcat.load.namesakes import guests
from mzcat.load.resolve import resolve_definition, resolve_entry
from mzcat.load.series.entries import FAMILY, entry_spec
from mzcat.load.series.shelf import Shelf
from mzcat.load.standard import standard_names
from mzcat.model.entry import Definition, Entry
from mzcat.model.pattern import Pattern
from mzcat.paths import ENTRIES, PATTERNS

DEFINITIONS = "definitions"  # the folder of shared definitions
OWN_FAMILY = "own"  # for entries that lie directly in a user's folder
PATTERN = ".pattern"  # before the extension of a pattern's file
MAX_CALL_DEPTH = 12
_GENERATED_ENDINGS = ("_reif", "_imp", "_strict")


def check_entry_name(name: str) -> None:
    check_identifier(name)
    if name.startswith(("gc_", "std_")) or name.endswith(_GENERATED_ENDINGS) or "_via_" in name:
        raise MzcatError(f"the name `{name}` would clash with generated names")


def _entry_files(folder: Path) -> Iterator[Path]:
    """In order of name. Hidden files and folders are passed over."""
    for each in sorted(os.scandir(folder), key=lambda each: each.name):
        if each.name.startswith("."):
            continue
        if each.is_dir(follow_symlinks=False):
            yield from _entry_files(folder / each.name)
        elif each.name.lower().endswith((".yaml", ".yml")):
            yield folder / each.name


class Catalogue:
    """The built-in entries, and those in any further folders.

    `names`, `families` and iteration cover the entries that have a file. `all_names` adds those
    that are generated from patterns.
    """

    def __init__(self, folders: Iterable[str | Path] = ()) -> None:
        self._paths: dict[str, Path] = {}  # by the name that formulas use
        self._families: dict[str, str] = {}
        self._loaded: dict[str, Entry | Definition] = {}
        self._loading: list[str] = []
        self._patterns = Shelf()
        for folder in (PATTERNS, ENTRIES, *map(Path, folders)):
            if not folder.is_dir():
                raise MzcatError(f"{folder} is not a folder")
            for path in _entry_files(folder):
                self._register(path, folder)
            if folder is ENTRIES:
                self._built_in = set(self._families)
        for name in (each for each in self._families if each.startswith("ts_")):
            source = self._patterns.source_of(name)
            if other := source.paths[0] if source else self._patterns.paths.get(name[3:]):
                place = Text("", str(self._paths[f"gc_{name}"]))
                raise place.error(f"`{name}` is already defined in {other}")

    def _register(self, path: Path, folder: Path) -> None:
        place, name = Text("", str(path)), path.stem
        if name.endswith(PATTERN):
            with located(place):
                check_entry_name(name := name.removesuffix(PATTERN))
            self._patterns.add(name, path)
            return
        family = OWN_FAMILY if path.parent == folder else path.parent.name
        with located(place):
            check_entry_name(name)
            check_identifier(family)
            if family == DEFINITIONS:
                check_name(name, {*FUNCTIONS, "clamp"})
        key = name if family == DEFINITIONS else f"gc_{name}"
        if key in self._paths:
            raise place.error(f"`{name}` is already defined in {self._paths[key]}")
        self._paths[key] = path
        if family != DEFINITIONS:
            self._families[name] = family

    def _with_namesakes(self, entry: Entry) -> Entry:
        """A user's entry keeps its name, even if a built-in one has that as a further name."""
        for name in () if self.is_built_in(entry.name) else entry.spec.also_as:
            with located(name):
                check_entry_name(name)
            if name in self or name in standard_names().same:
                raise name.error(f"the name `gc_{name}` is taken")
        aliases = tuple(f"gc_{name}" for name in entry.spec.also_as if name not in self)
        return replace(entry, aliases=aliases, guests=partial(guests, entry, self.callee))

    def _generated(self, name: str, pattern: Pattern) -> Entry:
        short = name.removeprefix("ts_")
        spec = entry_spec(pattern, pattern.measures[name], [] if short in self else [short])
        return replace(
            resolve_entry(pattern.paths[0], FAMILY, self.callee, spec),
            name=name,
            pattern=pattern,
            siblings=lambda: [self[each] for each in pattern.measures],
        )

    def callee(self, key: str) -> Entry | Definition | None:
        """An entry or a definition, by the name that formulas call it."""
        pattern = self._patterns.source_of(key[3:]) if key.startswith("gc_") else None
        if pattern and key not in self._loaded:
            self._loaded[key] = self._generated(key[3:], pattern)
        if key in self._loaded or key not in self._paths:
            return self._loaded.get(key)
        if key in self._loading:
            raise FormulaError(f"cyclic calls: {' -> '.join([*self._loading, key])}")
        if len(self._loading) >= MAX_CALL_DEPTH:
            raise FormulaError(f"calls are nested more than {MAX_CALL_DEPTH} deep")
        self._loading.append(key)
        path = self._paths[key]
        try:
            if key.startswith("gc_"):
                entry = resolve_entry(path, self._families[path.stem], self.callee)
                self._loaded[key] = self._with_namesakes(entry)
            else:
                self._loaded[key] = resolve_definition(path, self.callee)
        except RecursionError:
            raise Text("", str(path)).error("the entry is nested too deeply") from None
        finally:
            self._loading.pop()
        return self._loaded[key]

    @property
    def families(self) -> dict[str, str]:
        """The family of each entry, known without loading it."""
        return dict(sorted(self._families.items()))

    @property
    def names(self) -> list[str]:
        return sorted(self._families)

    @property
    def patterns(self) -> list[Pattern]:
        return [self._patterns[name] for name in sorted(self._patterns.paths)]

    @property
    def series_names(self) -> list[str]:
        """Of the entries that are generated from patterns."""
        return [name for pattern in self.patterns for name in pattern.measures]

    @property
    def all_names(self) -> list[str]:
        return sorted([*self.names, *self.series_names])

    def is_built_in(self, name: str) -> bool:
        if pattern := self._patterns.source_of(name):
            return pattern.paths[0].parent == PATTERNS
        return name in self._built_in

    def __contains__(self, name: object) -> bool:
        return name in self._families or bool(self._patterns.source_of(str(name)))

    def __getitem__(self, name: str) -> Entry:
        entry = self.callee(f"gc_{name}")
        if not isinstance(entry, Entry):
            raise MzcatError(f"no constraint is called `{name}`{suggestion(name, self.all_names)}")
        return entry

    def __iter__(self) -> Iterator[Entry]:
        return (self[name] for name in self.names)

    def path_of(self, name: str) -> Path:
        return self._paths[f"gc_{name}"]

    def definitions(self, *, only_own: bool = False) -> list[Definition]:
        keys = [key for key in sorted(self._paths) if not key.startswith("gc_")]
        own = [key for key in keys if self._paths[key].parent.parent != ENTRIES]
        loaded = map(self.callee, own if only_own else keys)
        return [each for each in loaded if isinstance(each, Definition)]
