"""What a first entry gets wrong is accepted, or named at its line."""

import pytest

from mzcat import website
from mzcat.errors import EntryError
from mzcat.load.catalogue import Catalogue
from mzcat.semantics.consistency import contradictions

ENTRY = """format: 1
purpose: Just one item of `x` is 2.
arguments:
  x: array[int] of var int
let: {n: length(x)}
formulations:
  direct:
    category: Logic
    determine:
      hit: {for: i in 1..n, value: 'x[i] = 2'}
    test: sum(hit) = 1
examples: {holds: '[1, 2]', fails: '[2, 2]'}
all_solutions: {instance: '[0..2, 1..2]', solutions: ['[0, 2]', '[1, 2]', '[2, 1]']}
"""


def faults(folder, old, new):
    assert old in ENTRY
    (folder / "mine.yaml").write_text(ENTRY.replace(old, new), encoding="utf-8")
    return list(contradictions(Catalogue([folder])["mine"]))


@pytest.mark.parametrize(
    "count",
    [
        *("count(hit)", "count(x, 2)", "count(i in 1..n where x[i] > 1)(x[i] < 3)"),
        *("count(x[2..n], 2) + hit[1]", "sum(k in 1..n)(count(x[k..k], 2))"),
    ],
)
def test_count_and_slices_mean_what_they_do_in_minizinc(tmp_path, count):
    assert not faults(tmp_path, "sum(hit)", count)


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("sum(hit)", "count(x)", 11, "count(x, v)"),
        ("sum(hit)", "sum(hit[2..])", 11, "both its ends"),
        ("sum(hit)", "sum(hit[..2])", 11, "both its ends"),
        ("sum(hit) = 1", "if n > 0 then sum(hit) = 1 endif", 11, "`else true`"),
        ("sum(hit)", "hit[n + 1]", 11, "is not total"),
        ("x[i] = 2", "x[i + 1] = 2", 10, "is not total"),
        ("let: {n: length(x)}", "let: {n: length(x)}\nrestrictions: x[3] > 0", 6, "is not total"),
        ("    test", "\ttest", 11, "a tab"),
        ("    test", "\xa0\xa0\xa0\xa0test", 11, "no-break space"),
        ("category: ", "category:\xa0", 8, "no-break space"),
        ("  x: ", "  x:\xa0", 4, "no-break space"),
    ],
)
def test_a_fault_is_named_at_its_own_line(tmp_path, old, new, line, cause):
    with pytest.raises(EntryError) as caught:
        faults(tmp_path, old, new)
    assert (caught.value.line, cause in caught.value.cause) == (line, True), caught.value


def test_all_missing_keys_are_reported_at_once(tmp_path):
    with pytest.raises(EntryError) as caught:
        faults(tmp_path, ENTRY, "arguments: {x: var int}\nformulations: {direct: {test: x > 0}}")
    places = [line.split(": ")[1] for line in str(caught.value).splitlines()]
    assert places == [
        "format",
        "purpose",
        "formulations.direct.category",
        "examples",
        "all_solutions",
    ]
    assert "Sort, Conj, PFD" in str(caught.value)


def test_the_website_without_its_extra_says_what_to_install(monkeypatch, capsys):
    monkeypatch.setattr("mzcat.extras.find_spec", lambda name: None if name == "material" else name)
    assert website.main([]) == 2
    assert "pip install mkdocs-material" in capsys.readouterr().err
