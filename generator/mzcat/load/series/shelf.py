"""Knows the pattern files, and reads each when it is first asked for."""

from pathlib import Path

from mzcat.errors import Text, suggestion
from mzcat.load.series.patterns import read_pattern
from mzcat.model.pattern import Pattern, pattern_in
from mzcat.paths import PATTERNS


class Shelf:
    def __init__(self) -> None:
        self.paths: dict[str, Path] = {}
        self._read: dict[str, Pattern] = {}
        self._mirroring: set[str] = set()

    def add(self, name: str, path: Path) -> None:
        if name in self.paths:
            raise Text("", str(path)).error(f"`{name}` is already defined in {self.paths[name]}")
        self.paths[name] = path

    def _mirrored(self, name: Text) -> Pattern:
        if name not in self.paths:
            raise name.error(f"no pattern is called `{name}`{suggestion(name, list(self.paths))}")
        if name in self._mirroring:
            raise name.error(f"`{name}` would be a mirror of itself")
        self._mirroring.add(name)
        try:
            return self[str(name)]
        finally:
            self._mirroring.remove(name)

    def __getitem__(self, name: str) -> Pattern:
        if name not in self._read:
            path = self.paths[name]
            is_tested = path.parent == PATTERNS
            self._read[name] = read_pattern(name, path, self._mirrored, is_trusted=is_tested)
        return self._read[name]

    def source_of(self, entry_name: str) -> Pattern | None:
        name = pattern_in(entry_name)
        return self[name] if name in self.paths and entry_name in self[name].measures else None
