"""Pipes carry UTF-8, also where the locale's encoding is another, as on Windows."""

import os
import subprocess
import sys

import pytest

from mzcat.paths import PACKAGE

LOCALES = {
    "Windows": {"PYTHONIOENCODING": "cp1252"},
    "C": {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"},
}


def piped(locale, *words, given=b""):
    environment = os.environ | LOCALES[locale] | {"PYTHONPATH": str(PACKAGE.parent)}
    command = [sys.executable, "-m", "mzcat", *words]
    return subprocess.run(command, input=given, capture_output=True, env=environment)


@pytest.mark.parametrize(("locale", "encoding"), [("Windows", "utf-8-sig"), ("C", "utf-8")])
def test_a_call_on_standard_input_is_read_as_utf_8(locale, encoding):
    done = piped(locale, "check", "-", given="arith(⟨−1, 2⟩, ≤, 2)\r\n".encode(encoding))
    assert (done.returncode, done.stdout.strip()) == (0, b'arith([-1, 2], "<=", 2) holds')


@pytest.mark.parametrize("locale", LOCALES)
def test_output_and_errors_are_written_as_utf_8(locale, own):
    folder = own(("how often a level may go up", "Größe ≤ 3")).parent
    assert "Größe ≤ 3".encode() in piped(locale, "show", "mine", "--entries", folder).stdout
    assert "∞".encode() in piped(locale, "check", "-", given="eq(1, ∞)".encode()).stderr


def test_input_in_another_encoding_is_refused():
    done = piped("Windows", "check", "-", given="eq(1, 1) % é".encode("cp1252"))
    assert done.returncode == 2 and b"standard input is not UTF-8, at byte 12" in done.stderr
