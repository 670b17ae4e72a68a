"""The marks that give a user's own entry its overloads."""

import pytest

import mzcat

ENTRY = """format: 1
purpose: At most `most` of the items are odd.
arguments:
  most: {{type: int{most}}}
  x: {{type: 'array[int] of var int'{x}}}
requires: most >= 0
formulations:
  counted: {{category: Logic, test: '{test}'}}
examples: {{holds: '1, [1, 2]', fails: '0, [1]'}}
all_solutions: {{instance: '0, [0..2]', solutions: ['0, [0]', '0, [2]']}}
"""


def own(folder, most="", x="", test="sum(v in x)(v mod 2) <= most"):
    (folder / "few_odd.yaml").write_text(ENTRY.format(most=most, x=x, test=test))
    return mzcat.Catalogue([folder])["few_odd"]


@pytest.mark.parametrize("absent", ["", ", absent: 0"])
def test_a_marked_entry_takes_optional_items_and_a_variable(tmp_path, runner_for, absent):
    entry = own(tmp_path, most=", variable: true", x=f", optional: true{absent}")
    found = runner_for(entry).solve(
        """include "gc_few_odd.mzn"; array[1..2] of var opt 1..2: x; var -1..1: most; var bool: b;
        constraint b <-> gc_few_odd(most, x);"""
    )
    assert len(found) == 3 * 3 * 3
    assert all(each["b"] == (each["x"].count(1) <= each["most"]) for each in found)


@pytest.mark.parametrize(
    ("marks", "line", "cause"),
    [
        ({"x": ", variable: true"}, 5, "`variable` is for fixed integers"),
        ({"most": ", optional: true"}, 4, "`optional` is for arrays"),
        ({"x": ", absent: 0"}, 5, "`absent` goes with `optional`"),
        ({"x": ", optional: true, absent: y"}, 5, "unknown name `y`"),
        ({"most": ", one_of: most"}, 4, "`one_of` names an array"),
        ({"most": ", variable: true", "test": "card(1..most) > 0"}, 4, "no formulation takes"),
    ],
)
def test_a_faulty_mark_is_reported_at_its_line(tmp_path, marks, line, cause):
    with pytest.raises(mzcat.EntryError, match=f"few_odd.yaml:{line}: .*{cause}"):
        own(tmp_path, **marks)
