"""Rules are skipped only if they have passed on the same input."""

from dataclasses import replace
from pathlib import Path

import passes
import pytest
from recheck import recheck

import oracles
from mzcat.inference.selection import recorded
from mzcat.paths import DATA


@pytest.fixture(autouse=True)
def record(tmp_path, monkeypatch):
    monkeypatch.setattr(passes, "RECORD", tmp_path / "passes.json")
    passes._passes.cache_clear()
    yield passes.RECORD
    passes._passes.cache_clear()
    passes._code.cache_clear()


@pytest.mark.parametrize(
    ("file", "matters"),
    [
        ("catalogue/*/k_alldifferent.yaml", True),
        ("catalogue/*/alldifferent.yaml", True),
        ("generator/mzcat/inference/derivation/derive.py", True),
        ("generator/mzcat/inference/checking/check.py", True),
        ("generator/mzcat/formula/grammar.lark", True),
        ("generator/mzcat/semantics/evaluator.py", True),
        ("tests/explain/unit_propagation.py", True),
        ("tests/oracles/alldifferent.py", True),
        ("tests/oracles/kit.py", True),
        ("catalogue/*/peak.yaml", False),
        ("generator/mzcat/backends/minizinc/entry.py", False),
    ],
)
def test_a_change_to_its_input_makes_a_pass_stale(catalogue, monkeypatch, file, matters):
    entry, (edited,), read = catalogue["k_alldifferent"], DATA.glob(file), Path.read_bytes
    passes.write({entry.name: {"key": passes.key(entry)}})
    assert passes.earlier(entry)
    monkeypatch.setattr(Path, "read_bytes", lambda path: read(path) + b"#" * (path == edited))
    passes._code.cache_clear()
    assert bool(passes.earlier(entry)) != matters


def test_so_does_a_change_to_its_results(catalogue, monkeypatch):
    before = passes.key(catalogue["peak"])
    monkeypatch.setitem(recorded(), next(k for k in recorded() if k.startswith("peak ")), {})
    assert passes.key(catalogue["peak"]) != before


def test_only_what_passes_is_noted(catalogue, monkeypatch, record):
    record.write_text("<<<<<<< a conflict")
    true = oracles.find("abs_value")
    wrong = replace(true, definition=lambda y, x: y == x)
    monkeypatch.setitem(oracles.ORACLES, "abs_value", wrong)
    assert recheck(catalogue, ["abs_value", "eq"]) == 1
    assert passes.earlier(catalogue["eq"]) and not passes.earlier(catalogue["abs_value"])
