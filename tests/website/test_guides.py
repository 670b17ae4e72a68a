"""Each guide's model gives the result that its text states."""

import re
import subprocess

import pytest

from mzcat.paths import LIBRARY
from mzcat.publish.website.build import WRITTEN

GUIDES = sorted(path.stem for path in (WRITTEN / "guides").iterdir())


def guide(name):
    """Its model, and the first thing that it quotes after that."""
    text = (WRITTEN / "guides" / f"{name}.md").read_text("utf-8")
    return re.search(r"```minizinc\n(.*?)```.*?`(.*?)`", text, re.DOTALL).groups()


def solved(model, folder):
    (folder / "model.mzn").write_text(model)
    command = ["minizinc", "--solver", "gecode", "-I", LIBRARY, "model.mzn"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("name", GUIDES)
def test_the_stated_result_is_proved(name, tmp_path):
    model, result = guide(name)
    assert re.search(rf"{result}(\n-+\n=+|=+)\n$", solved(model, tmp_path))


@pytest.mark.parametrize(
    ("name", "old", "new", "result"),
    [
        ("packing", '"<=", 2', '"<=", 1', "vans: 4"),
        ("comparing", "0, 3, 4", "0, 3, 5", "runs: true  windows: false"),
    ],
)
def test_a_suggested_change_does_what_is_said(name, old, new, result, tmp_path):
    assert result in solved(guide(name)[0].replace(old, new), tmp_path)
