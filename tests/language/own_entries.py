"""Small entries written for one test."""

import re

from mzcat.load.catalogue import Catalogue
from mzcat.paths import ENTRIES

TEMPLATE = """\
format: 1
purpose: A test.
arguments:
  v: var int
  x: array[int] of var int
let: {{n: length(x)}}
formulations:
  only:
    category: GenPat
{body}
examples: {{holds: '0, []', fails: '1, []'}}
all_solutions: {{instance: '0, []', solutions: []}}
"""


def load(folder, text, name="trial"):
    (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return Catalogue([folder])[name]


def with_formulation(folder, *lines):
    """An entry on `v` and `x`, whose formulation's lines start at line 10."""
    return load(folder, TEMPLATE.format(body="\n".join(f"    {line}" for line in lines)))


def altered(folder, name, old, new):
    """A copy of a catalogue entry with one piece of text changed."""
    text = next(ENTRIES.glob(f"*/{name}.yaml")).read_text(encoding="utf-8")
    assert text.count(old) == 1
    text = re.sub(r"^also_as: .*\n", "", text, flags=re.MULTILINE)  # that name is the original's
    return load(folder, text.replace(old, new))
