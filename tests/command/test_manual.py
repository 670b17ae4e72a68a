"""The manual's examples, run as they are written."""

import doctest
import re
import shlex
import subprocess
from pathlib import Path

import pytest

from mzcat.paths import DATA

MANUAL = DATA / "site" / "manual"
BLOCK = re.compile(r'^```(\w+)(?: title="(.*?)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("page", ["command.md", "own-entries.md", "seeking.md"])
def test_the_commands_print_what_the_page_shows(command, request, page):
    """A block with a title is a file. In output, `...` stands for any text."""
    if page != "seeking.md":
        request.getfixturevalue("few_entries")
    ran = 0
    for language, file, text in BLOCK.findall((MANUAL / page).read_text(encoding="utf-8")):
        if file:
            Path(file).write_text(text, encoding="utf-8")
        for step in (
            re.split(r"^\$ ", text, flags=re.MULTILINE)[1:] if language == "console" else ()
        ):
            line, _, shown = step.partition("\n")
            program, *words = shlex.split(line)
            if program == "mzcat":
                result = command(*words)
                printed = result.out + result.err
            else:
                printed = subprocess.check_output([program, *words], text=True)
            assert doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS), printed
            ran += 1
    assert ran >= 5


@pytest.mark.parametrize("page", ["python.md", "seeking.md"])
def test_the_python_examples_give_what_the_page_shows(page):
    blocks = BLOCK.findall((MANUAL / page).read_text(encoding="utf-8"))
    text = "\n".join(text for language, _, text in blocks if language == "pycon")
    examples = doctest.DocTestParser().get_doctest(text, {}, page, None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert attempted and not failed
