"""The marks that give a user's own entry its overloads."""

import pytest

import mzcat
from mzcat.backends.minizinc.library import library_files

ENTRY = """format: 1
purpose: At most `most` of the items are odd.
arguments:
  most: {{type: int{most}}}
  x: {{type: 'array[int] of var int'{x}}}
requires: most >= 0
{more}
formulations:
  counted: {{category: Logic, test: '{test}'}}
examples: {{holds: '1, [1, 2]', fails: '0, [1]'}}
all_solutions: {{instance: '0, [0..2]', solutions: ['0, [0]', '0, [2]']}}
"""


def own(folder, most="", x="", more="", test="sum(v in x)(v mod 2) <= most"):
    (folder / "few_odd.yaml").write_text(ENTRY.format(most=most, x=x, more=more, test=test))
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
        ({"x": ", absence: most"}, 5, "`absence` names another argument"),
        ({"more": "also_as: circuit"}, 7, "`gc_circuit` is taken"),
        ({"more": "also_as: table"}, 7, "`gc_table` is taken"),
        ({"more": "also_as: ../odd"}, 7, "odd"),
        ({"more": "also_takes: nothing"}, 7, "no constraint is called `nothing`"),
        ({"more": "also_takes: nvalue"}, 7, "a call could mean either"),
        ({"more": "array_function: {result: most, within: 0..1, value: x}"}, 7, "names a list"),
        ({"more": "array_function: {result: x, within: 0..1, value: x}"}, 7, "from `like`"),
        ({"most": ", variable: true", "test": "card(1..most) > 0"}, 4, "no formulation takes"),
    ],
)
def test_a_faulty_mark_is_reported_at_its_line(tmp_path, marks, line, cause):
    with pytest.raises(mzcat.EntryError, match=f"few_odd.yaml:{line}: .*{cause}"):
        library_files([own(tmp_path, **marks)])


def test_an_entry_shares_its_names(tmp_path, runner_for):
    entry = own(tmp_path, more="also_as: even_enough\nalso_takes: increasing")
    found = runner_for(entry).solve(
        """include "gc_even_enough.mzn"; array[1..2] of var 1..3: x;
        constraint gc_even_enough(1, x) /\\ not gc_even_enough(x);"""
    )
    assert sorted(each["x"] for each in found) == [[2, 1], [3, 2]]


def test_an_entry_keeps_a_name_that_a_built_in_one_also_has(tmp_path):
    own(tmp_path).path.rename(tmp_path / "table.yaml")
    catalogue = mzcat.Catalogue([tmp_path])
    files = library_files([catalogue["table"], catalogue["in_relation"]])
    assert "are odd" in files["gc_table.mzn"]
