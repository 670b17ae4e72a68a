"""The ways to do without `-I`: a bundle, a configuration file, and the user's preferences."""

import json
import os
import re
import subprocess
from pathlib import Path

import pytest

import mzcat
from mzcat.assurance.runner import find_driver
from mzcat.paths import DATA, LIBRARY

MODEL = 'include "gc_peak.mzn"; array[1..3] of var 1..2: x; constraint gc_peak(1, x);'
SOLUTION = "x = [1, 2, 1];"


@pytest.fixture(autouse=True)
def model(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("model.mzn").write_text(MODEL)


def minizinc(*words, **variables):
    command = ["minizinc", "--solver", "gecode", *words]
    return subprocess.run(command, capture_output=True, text=True, env=os.environ | variables)


def bundled(source, target):
    Path("away").mkdir(exist_ok=True)
    Path("away", target).write_text(mzcat.bundle(source).text, encoding="utf-8")
    return f"away/{target}"


def from_the_manual(file):
    page = (DATA / "site" / "manual" / "install.md").read_text(encoding="utf-8")
    (text,) = re.findall(rf'```json title="{file}"\n(.*?)```', page, re.DOTALL)
    return text.replace('"/path/to/mzcat"', json.dumps(str(LIBRARY)))


def test_a_model_alone_does_not_find_the_library():
    assert "gc_peak.mzn" in minizinc("model.mzn").stderr


def test_a_bundle_prints_what_its_files_do():
    files = {
        "main.mzn": 'include "parts/a.mzn"; include "parts/b.mzn"; include "model.mzn";\n'
        'include "circuit.mzn"; include "mzcat_std.mzn"; constraint not circuit(x);\n'
        'output ["main \\(x) "] % no semicolon',
        "parts/a.mzn": 'include "c.mzn"; include "gc_valley.mzn"; output ["a\\(valleys) "]',
        "parts/b.mzn": 'include "../parts/c.mzn"; output ["b "]; include "all_different.mzn"',
        "parts/c.mzn": 'include "a.mzn"; var int: valleys = gc_valley(x); output ["c "];',
    }
    Path("parts").mkdir()
    for name, text in files.items():
        Path(name).write_text(text)
    wanted = minizinc("-I", LIBRARY, "main.mzn").stdout
    assert sorted(wanted.split()[4:7]) == ["a0", "b", "c"]
    assert minizinc(bundled("main.mzn", "main.mzn")).stdout == wanted


def test_a_bundled_checker_judges_each_solution():
    Path("free.mzn").write_text('include "gc_eq.mzn"; array[1..3] of var 1..2: x;')
    Path("free.mzc.mzn").write_text(
        """include "gc_peak.mzn"; array[1..3] of int: x; var bool: ok = gc_peak(1, x);
        output [if fix(ok) then "CORRECT \\(x)" else "WRONG" endif];"""
    )
    done = minizinc("-a", *(bundled(each, each) for each in ("free.mzn", "free.mzc.mzn")))
    assert re.findall("CORRECT.*", done.stdout) == ["CORRECT [1, 2, 1]"], done.stderr
    assert done.stdout.count("WRONG") == 7


def test_a_configuration_file_sets_the_path():
    Path("mzcat.mpc").write_text(from_the_manual("mzcat.mpc"))
    assert SOLUTION in minizinc("mzcat.mpc", "model.mzn").stdout


def test_the_preferences_set_the_path(tmp_path):
    if find_driver().executable.resolve().is_relative_to((DATA / ".tools").resolve()):
        pytest.skip("a WebAssembly build has preferences of its own")
    Path(".minizinc").mkdir()
    Path(".minizinc/Preferences.json").write_text(from_the_manual("Preferences.json"))
    assert SOLUTION in minizinc("model.mzn", HOME=str(tmp_path)).stdout
