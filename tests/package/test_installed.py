"""The package as users get it: in a clean environment, and run far from the checkout."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

REPOSITORY = Path(__file__).resolve().parents[2]
CLEAN = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}


class Environment:
    def __init__(self, folder, requirement):
        self.bin, self.home = folder / "venv" / "bin", folder / "elsewhere"
        self.home.mkdir()
        subprocess.run([sys.executable, "-m", "venv", self.bin.parent], check=True)
        self.run("pip", "install", "--quiet", requirement)

    def run(self, program, *words, status=0, **variables):
        done = subprocess.run(
            [self.bin / program, *words],
            cwd=self.home,
            env=CLEAN | variables,
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == status, done.stdout + done.stderr
        assert "Traceback" not in done.stderr
        return done.stdout + done.stderr


@pytest.fixture(scope="module")
def bare(tmp_path_factory):
    """The wheel, built from the sdist, without extras."""
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "build", "--outdir", folder, REPOSITORY]
    subprocess.run(build, env=CLEAN, check=True)
    return Environment(folder, next(folder.glob("*.whl")))


@pytest.fixture(scope="module")
def full(tmp_path_factory):
    """The last commit, from its git URL, with the extras."""
    url = REPOSITORY.as_uri().replace("file://", "file://localhost")  # older pips want a host
    requirement = f"mzcat[solver,site] @ git+{url}"
    return Environment(tmp_path_factory.mktemp("git"), requirement)


@pytest.fixture(params=["bare", "full"])
def installed(request):
    return request.getfixturevalue(request.param)


def test_the_commands_that_need_no_extra(installed):
    run = installed.run
    assert "not installed" not in run("mzcat", "--version")
    assert "cumulative" in run("mzcat", "list", "resource")
    assert run("mzcat", "show", "alldiff").startswith("gc_alldifferent(")
    run("mzcat", "check", "peak(1, ⟨1, 2, 1⟩)")
    run("python", "-m", "mzcat", "check", "peak(0, [1, 2, 1])", status=1)
    assert "did you mean" in run("mzcat", "check", "peek(1)", status=2)
    assert "peak(1, [1, 2, 1])" in run("mzcat", "solutions", "peak(1, [1..2, 2, 1])")
    assert "x[2] != 1" in run("mzcat", "explain", "alldifferent([1, 1..2])")
    assert json.loads(run("mzcat", "rules", "alldifferent([1..2, 1..2])", "--json"))["clauses"]
    assert run("mzcat", "rules", "alldifferent", PYTHONIOENCODING="ascii")
    assert "properties" in json.loads(run("mzcat", "schema"))


def test_the_carried_library_is_current_and_runs(installed):
    library = Path(installed.run("mzcat", "path").strip())
    assert library.is_relative_to(installed.bin.parent.resolve())
    assert (library.parents[2] / "py.typed").is_file()
    installed.run("mzcat", "generate", "--check", "--output", library.parent)
    model = installed.home / "model.mzn"
    model.write_text('include "gc_peak.mzn"; var 1..2: y; constraint gc_peak(1, [1, y, 1]);')
    words = ["minizinc", "--solver", "gecode", "-I", library, model]
    assert "y = 2;" in subprocess.check_output(words, text=True)


def test_a_missing_extra_says_what_to_install(bare):
    assert "pip install" in bare.run("mzcat", "verify", "peak", status=2)
    bare.run("mzcat", "new", "mine")
    assert "`site` extra: pip install" in bare.run("mzcat", "generate", "--entries", "entries")
    assert (bare.home / "output/mzn/gc_mine.mzn").is_file()


def test_a_missing_minizinc_says_what_to_install(full):
    assert "install MiniZinc" in full.run("mzcat", "verify", "peak", status=2, PATH=str(full.bin))


def test_an_own_entry_is_verified_and_gets_a_page(full):
    full.run("mzcat", "new", "mine")
    assert "1 of 1" in full.run("mzcat", "verify", "--entries", "entries")
    full.run("mzcat", "generate", "--entries", "entries")
    pages = (full.home / "output/pages").rglob("*.md")
    assert any("gc_mine" in page.read_text(encoding="utf-8") for page in pages)
