"""`generate --entries` copies the built-in part, and gives the same bytes as writing all of it."""

import shutil
from pathlib import Path

import pytest

from mzcat import paths
from mzcat.api import generation
from mzcat.load.catalogue import Catalogue
from mzcat.publish.shipped import STAMP, shipped_output

GENERATE = ("generate", "--no-pages", "--entries", "entries")
BUILT_IN = ("alldifferent", "in_relation", "nvalue", "peak")
PATTERN = "{mirror_of: steady, shape: a level step}"
DEFINITION = "{format: 1, purpose: Twice., arguments: {a: var int}, value: 2 * a}"


@pytest.fixture
def afresh(monkeypatch):
    """Has an item for each time that the built-in part was generated."""
    runs, write = [], generation._afresh
    monkeypatch.setattr(generation, "_afresh", lambda each: runs.append(each) or write(each))
    return runs


@pytest.fixture(scope="module")
def first_written(tmp_path_factory):
    return tmp_path_factory.mktemp("kept") / "shipped"


@pytest.fixture(autouse=True)
def shipped(command, monkeypatch, tmp_path, afresh, first_written):
    """A small catalogue, whose output stands for the one that comes with mzcat."""
    names, patterns = Catalogue.names.fget, Catalogue.patterns.fget

    def few_names(self):
        return [name for name in names(self) if name in BUILT_IN or not self.is_built_in(name)]

    def few_patterns(self):
        return [each for each in patterns(self) if each.name in ("steady", "level")]

    monkeypatch.setattr(Catalogue, "names", property(few_names))
    monkeypatch.setattr(Catalogue, "patterns", property(few_patterns))
    monkeypatch.setattr(generation, "repair_files", lambda _: {})  # slow, and only copied
    monkeypatch.setattr(paths, "LIBRARY", tmp_path / "shipped/mzn")
    monkeypatch.setattr(paths, "CATALOGUE_JSON", tmp_path / "shipped/catalogue.json")
    monkeypatch.setattr(paths, "STANDARD", shutil.copytree(paths.STANDARD, tmp_path / "standard"))
    if not first_written.exists():
        assert command("generate", "--no-pages", "--output", "shipped").status == 0
        shutil.copytree("shipped", first_written)
    shutil.copytree(first_written, "shipped", dirs_exist_ok=True)
    afresh.clear()


def _tree(folder):
    files = filter(Path.is_file, Path(folder).rglob("*"))
    return {path.relative_to(folder): path.read_bytes() for path in files if path.name != STAMP}


def _the_slow_way(command):
    (paths.LIBRARY / STAMP).unlink()
    assert command(*GENERATE, "--output", "slow").status == 0
    return _tree("slow")


def test_entries_patterns_and_definitions_are_added(command, own, afresh):
    own(("format: 1", "format: 1\nalso_as: yours"), ("<= limit", "<= limit + gc_nvalue(x)"))
    own(("<= limit", "<= twice(limit)"), called="a_first")
    Path("entries/level.pattern.yaml").write_text(PATTERN)
    Path("entries/definitions").mkdir()
    Path("entries/definitions/twice.yaml").write_text(DEFINITION)
    assert command(*GENERATE).status == 0 and not afresh
    assert _tree("output") == _the_slow_way(command) and afresh


@pytest.mark.parametrize("called", ["all_different", "peak_violation", "nb_steady"])
def test_an_entry_that_takes_a_name_changes_the_built_in_part(command, own, afresh, called):
    own(called=called)
    assert command(*GENERATE).status == 0 and afresh


def test_it_may_be_written_over_the_shipped_output_again_and_again(command, own, afresh):
    dropped = own(called="dropped")
    assert command(*GENERATE, "--output", "shipped").status == 0
    assert shipped_output() and not shipped_output(alone=True)
    dropped.unlink()
    own()
    assert command(*GENERATE, "--output", "shipped").status == 0 and not afresh
    assert _tree("shipped") == _the_slow_way(command)


def test_a_change_to_a_source_or_to_the_output_is_noticed():
    changes = {
        "standard/globals.yaml": (b"same", b"sane"),
        "shipped/mzn/gc_peak.mzn": (b"peak", b"beak"),
        "shipped/catalogue.json": (b"peaks", b"beaks"),
        f"shipped/mzn/{STAMP}": (b"{", b"<<<"),
    }
    for name, (old, new) in changes.items():
        assert shipped_output()
        before = Path(name).read_bytes()
        Path(name).write_bytes(before.replace(old, new))
        assert not shipped_output(), name
        Path(name).write_bytes(before)


def test_without_entries_everything_is_generated(command, afresh):
    assert command("generate", "--no-pages", "--check", "--output", "shipped").status == 0
    assert afresh
