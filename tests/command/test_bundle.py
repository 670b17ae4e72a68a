"""`bundle`: what it takes for an include, where it looks, and how it refuses."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest

import mzcat
from mzcat.paths import LIBRARY

PEAK = "% gc_peak: "


@pytest.fixture
def bundled(command):
    def run(text, *options):
        Path("m.mzn").write_bytes(text if isinstance(text, bytes) else text.encode())
        return command("bundle", "m.mzn", *options)

    return run


@pytest.mark.parametrize(
    "text",
    [
        '% include "gc_peak.mzn";\n',
        '/* a\ninclude "gc_peak.mzn"; */\n',
        'output ["include \\"gc_peak.mzn\\";"];\n',
        'output ["\\(f("include", (1)) ++ "\\(2)") include "];\n',
        "int: 'include' = 1; int: included = 2;\n",
        'include "globals.mzn"; include "fzn_circuit.mzn";\n',
        'output ["\x0c é"];\n',
    ],
)
def test_other_text_is_left_as_it_is(bundled, text):
    result = bundled(text)
    assert (result.status, result.out, result.err) == (0, text, "")


@pytest.mark.parametrize(
    "text",
    [
        'include"gc_peak.mzn"',
        'include /* ; */ "gc_peak.mzn" % ;\n;',
        'output ["%", "/*", "\\\\", "\\(")")"]; include "gc_peak.mzn";',
        "int: '\"' = 1; % it's /*\ninclude \"gc_peak.mzn\";",
        'include "gc_peak.mzn"; include "gc_peak.mzn";',
    ],
)
def test_an_include_is_found_and_comes_once(bundled, text):
    out = bundled(text).out
    assert out.count(PEAK) == 1 and 'include "gc_' not in out and 'include "mzcat' not in out


def test_windows_text_keeps_its_line_numbers(bundled):
    out = bundled('\ufeffinclude\r\n"gc_peak.mzn";\r\nint: é = 1;\r\n').out
    assert out.startswith("\n\nint: é = 1;\n") and "\r" not in out


def test_a_standard_file_wins_over_a_local_one(bundled):
    Path("circuit.mzn").write_text("another model")
    assert bundled('include "circuit.mzn";\n').out == 'include "circuit.mzn";\n'


def test_every_standard_file_is_known(bundled):
    folders = json.loads(subprocess.check_output(["minizinc", "--config-dirs"]))
    names = [path.name for path in Path(folders["mznStdlibDir"], "std").glob("*.mzn")]
    if not names:
        pytest.skip("a WebAssembly build has its files inside it")
    assert bundled("".join(f'include "{name}";' for name in names)).err == ""


def test_a_copy_of_the_library_is_not_added_twice(bundled):
    Path("mzcat").mkdir()
    shutil.copy(LIBRARY / "gc_peak.mzn", "mzcat")
    assert bundled('include "mzcat/gc_peak.mzn"; include "gc_peak.mzn";').out.count(PEAK) == 1


def test_own_entries_are_added(bundled, own):
    own()
    assert bundled('include "gc_mine.mzn";').status == 2
    for file, has_peak in (("gc_mine", False), ("mzcat", True)):
        out = bundled(f'include "{file}.mzn";', "--entries", "entries").out
        assert out.count("predicate gc_mine_reif(") >= 1 and (PEAK in out) == has_peak


def test_an_unknown_file_may_be_a_solvers(bundled):
    result = bundled('\ninclude "gecode.mzn"')
    assert (result.status, result.out) == (0, '\ninclude "gecode.mzn";\n')
    assert result.err.startswith("warning: m.mzn:2: there is no gecode.mzn")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            '\ninclude "gc_peek.mzn";',
            "m.mzn:2: the library has no gc_peek.mzn; did you mean gc_peak",
        ),
        ("\n\n/* open", "m.mzn:3: this comment is never closed"),
        ('output ["open];\n"', "m.mzn:1: this string is never closed"),
        ('include "gc_peak.mzn"\nint: n;', "m.mzn:1: an include is written"),
        ("include", "m.mzn:1: an include is written"),
        (b"\n% \xe9", "m.mzn:2: this is not UTF-8"),
    ],
)
def test_a_faulty_model_is_refused_at_its_line(bundled, text, message):
    result = bundled(text)
    assert (result.status, result.out) == (2, "") and message in result.err


@pytest.mark.parametrize("path", ["gone.mzn", "."])
def test_a_model_that_cannot_be_read_is_named(tmp_path, path):
    with pytest.raises(mzcat.MzcatError, match=f"cannot read {tmp_path / path}"):
        mzcat.bundle(tmp_path / path)
