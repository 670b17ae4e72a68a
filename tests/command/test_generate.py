"""`generate` changes all of the output or none, and only what it wrote."""

import json
import os
from pathlib import Path

import pytest

from mzcat.model.spec import EntrySpec

pytestmark = pytest.mark.usefixtures("few_entries")
GENERATE = ("generate", "--no-pages")
OWN = ("--entries", "entries")


def _tree(folder="output"):
    files = filter(Path.is_file, Path(folder).rglob("*"))
    return {path.relative_to(folder): path.read_bytes() for path in files}


def test_output_is_repeatable_and_holds_every_slot(command):
    command(*GENERATE)
    command(*GENERATE, "--output", "again")
    assert _tree() == _tree("again")
    peak = json.loads(Path("output/catalogue.json").read_bytes())["constraints"][-1]
    assert peak.keys() >= {*EntrySpec.model_fields, "rules"} - {"format"}
    assert [each["name"] for each in peak["arguments"]] == ["number", "x"]
    assert peak["examples"]["holds"][0].keys() == {"number", "x"}


def test_check_names_stale_files_and_writes_nothing(command):
    assert command(*GENERATE, "--check").status == 1
    assert not Path("output").exists()
    command(*GENERATE)
    assert command("generate", "--check").status == 0
    Path("output/mzn/gc_peak.mzn").write_text("edited")
    before, result = _tree(), command(*GENERATE, "--check")
    assert (result.status, result.out) == (1, f"stale: {Path('output/mzn/gc_peak.mzn')}\n")
    assert _tree() == before


def test_only_its_own_untouched_files_are_removed(command, own):
    own(called="dropped")
    own(called="edited")
    command(*GENERATE, *OWN)
    library = Path("output/mzn")
    (library / "gc_copy.mzn").write_bytes((library / "gc_peak.mzn").read_bytes())
    (library / "gc_edited.mzn").write_text("my work")
    assert command(*GENERATE).status == 0
    assert not (library / "gc_dropped.mzn").exists()
    assert (library / "gc_copy.mzn").exists() and (library / "gc_edited.mzn").exists()


@pytest.mark.parametrize("file", ["mzn/gc_peak.mzn", "catalogue.json", "mzn"])
def test_a_file_in_the_way_is_left_alone(command, file):
    path = Path("output", file)
    path.parent.mkdir(parents=True)
    path.write_text("my work")
    assert command(*GENERATE).status == 2
    assert _tree() == {Path(file): b"my work"}


def test_the_list_of_files_cannot_point_outside(command):
    command(*GENERATE)
    Path("kept.mzn").write_bytes(Path("output/mzn/gc_peak.mzn").read_bytes())
    listing = Path("output/mzn/.mzcat-files")
    listing.write_text(listing.read_text().replace(" gc_peak.mzn", " ../../kept.mzn"))
    assert "outside" in command(*GENERATE).err
    assert Path("kept.mzn").exists()


def test_a_faulty_entry_leaves_the_output_whole(command, own):
    command(*GENERATE)
    before = _tree()
    own(("<= limit", "<= limt"))
    assert command(*GENERATE, *OWN).status == 2
    assert _tree() == before


@pytest.mark.parametrize("fault", [OSError("disk full"), KeyboardInterrupt()], ids=repr)
@pytest.mark.parametrize("after", [0, 1, 4, 6])
def test_an_interruption_leaves_the_output_whole(command, own, monkeypatch, fault, after):
    command(*GENERATE)
    before, rename, renames = _tree(), os.replace, iter(range(99))
    own()

    def failing(source, target):
        if next(renames) == after:
            raise fault
        rename(source, target)

    monkeypatch.setattr(os, "replace", failing)
    assert command(*GENERATE, *OWN).status != 0
    assert _tree() == before


def test_an_entry_that_contradicts_itself_gets_a_warning(command, own):
    own(("<= limit", "< limit"))
    assert "warning: " in command(*GENERATE, *OWN).err
