"""`python -m mzcat.record_rules`, on a copy of the record."""

import json
import os
import subprocess
import sys

import pytest

from mzcat import record_rules
from mzcat.inference import selection
from mzcat.paths import PACKAGE

TRUE = dict(selection.recorded())
KEY = next(key for key in TRUE if key.startswith("abs_value "))
ALTERED = {**TRUE, KEY: {**TRUE[KEY], "calls": 99}}


@pytest.fixture
def record(tmp_path, monkeypatch):
    path = tmp_path / "rules.json"
    for module in (record_rules, selection):
        monkeypatch.setattr(module, "RECORD", path)
    selection.recorded.cache_clear()
    yield path
    selection.recorded.cache_clear()


def refreshed(record, before, *arguments):
    record.write_text(json.dumps(before))
    assert record_rules.main(["abs_value", *arguments]) == 0
    return json.loads(record.read_text(encoding="utf-8"))


def test_a_named_entry_is_checked_afresh_and_the_others_are_kept(record):
    other = {"among made_up 0": {"calls": 1}}
    assert refreshed(record, {**ALTERED, **other}) == {**TRUE, **other}


def test_missing_keeps_what_is_recorded(record):
    assert refreshed(record, ALTERED, "--missing") == ALTERED


def test_missing_fills_gaps_and_drops_what_is_stale(record):
    before = {**TRUE, "abs_value absolute 0": {}, "no_longer_there only 0": {}}
    del before[KEY]
    assert list(refreshed(record, before, "--missing").items()) == list(TRUE.items())


def test_a_record_that_a_merge_has_doubled_is_mended(record):
    line = f"{json.dumps(KEY)}: {json.dumps(ALTERED[KEY])}"
    record.write_text(f"{{\n{line}\n{json.dumps(KEY)}: {{}},\n}}\n")
    assert record_rules.main(["abs_value", "--missing"]) == 0
    assert json.loads(record.read_text(encoding="utf-8"))[KEY] == ALTERED[KEY]


def test_an_installed_package_is_not_written_to(record, monkeypatch, capsys):
    monkeypatch.setattr(record_rules, "PACKAGE", record.parent)
    assert refreshed(record, ALTERED) == ALTERED
    assert list(record.parent.iterdir()) == [record]
    printed = capsys.readouterr()
    assert "1 of 1 entries have rules" in printed.out and "installed package" in printed.err


@pytest.mark.parametrize(
    ("text", "name", "cause"),
    [("{}", "abs_valu", "no constraint is called"), ("<<<", "abs_value", "is damaged")],
)
def test_bad_input_leaves_the_record_alone(record, capsys, text, name, cause):
    record.write_text(text)
    assert record_rules.main([name]) == 2
    assert cause in capsys.readouterr().err and record.read_text() == text


@pytest.mark.parametrize("module", ["mzcat.record_rules", "mzcat.explain"])
def test_it_runs_under_both_names(module):
    environment = {**os.environ, "PYTHONPATH": str(PACKAGE.parent)}
    words = [sys.executable, "-m", module, "abs_valu"]
    done = subprocess.run(words, env=environment, capture_output=True, text=True)
    assert done.returncode == 2 and "no constraint is called `abs_valu`" in done.stderr
