"""Runs the command in this process, in an empty folder, where it is quick."""

from dataclasses import dataclass

import pytest

from mzcat import new_entry
from mzcat.cli import app as cli
from mzcat.load import catalogue


@dataclass
class Result:
    status: int
    out: str
    err: str


@pytest.fixture
def command(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)

    def run(*words):
        with pytest.raises(SystemExit) as stop:
            cli.run([str(word) for word in words])
        return Result(stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def own(tmp_path):
    """Writes the entry of `mzcat new` to entries/, with some of its text replaced."""

    def write(*replacements, called="mine"):
        path = new_entry(called, tmp_path / "entries")
        text = path.read_text(encoding="utf-8")
        for old, new in replacements:
            assert old in text
            text = text.replace(old, new)
        path.write_text(text, encoding="utf-8")
        return path

    return write


@pytest.fixture
def few_entries(monkeypatch):
    """Leaves three of the built-in entries listed, so that `generate` is quick."""
    every = catalogue.Catalogue.names.fget

    def names(self):
        kept = ("alldifferent", "nvalue", "peak")
        return [each for each in every(self) if each in kept or not self.is_built_in(each)]

    monkeypatch.setattr(catalogue.Catalogue, "names", property(names))
    patterns = catalogue.Catalogue.patterns.fget

    def own_patterns(self):
        return [each for each in patterns(self) if each.paths[0].parent != catalogue.PATTERNS]

    monkeypatch.setattr(catalogue.Catalogue, "patterns", property(own_patterns))
