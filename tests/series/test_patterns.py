"""The time-series constraints against their regular expressions, without a solver."""

import json
from itertools import product

import pytest

import mzcat
import oracles
from checks.agreement import disagreements
from checks.optionals import stand_in_faults
from mzcat.errors import EntryError, MzcatError
from mzcat.inference.selection import reified_selection, selection
from mzcat.paths import CATALOGUE_JSON, LIBRARY
from mzcat.publish.entry_text import entry_text
from mzcat.publish.website.pages import constraint_pages
from mzcat.semantics.consistency import contradictions
from oracles.series_patterns import PATTERNS, occurrences, oracles_of

# Unlike any built-in pattern: letters wait both before and after, with `after: 0`.
TWO_RISES = """format: 1
shape: a climb of two rises or more, and a fall if one follows
expression: '<=*<([<=]*<)?>?'
before: 0
after: 0
features: [max, min, surf, width]
example: [1, 2, 2, 4, 3, 3, 1, 2, 3, 3, 5]
transducer:
  outside: {rise: [maybe, once]}
  once: {rise: [found, up], flat: [maybe, once]}
  up: {rise: [in, up], flat: [maybe, level], fall: [in, outside]}
  level: {rise: [in, up], flat: [maybe, level]}
"""


def pattern_named(catalogue, name):
    return next(each for each in catalogue.patterns if each.name == name)


def with_own(folder, text=TWO_RISES):
    (folder / "surge.pattern.yaml").write_text(text)
    (folder / "slump.pattern.yaml").write_text("mirror_of: surge")
    return mzcat.Catalogue([folder])


def test_there_are_253_constraints_and_22_footprints_in_22_files(catalogue):
    assert [each.name for each in catalogue.patterns] == list(PATTERNS)
    assert len(catalogue.series_names) == 253 + 22
    files = {path.name for path in LIBRARY.glob("gc_ts_*")}
    assert files == {f"gc_ts_{name}.mzn" for name in PATTERNS}
    assert files == set((LIBRARY / "mzcat_ts.mzn").read_text().split('"')[1::2])
    assert "_ts" not in (LIBRARY / "mzcat.mzn").read_text()
    published = json.loads(CATALOGUE_JSON.read_bytes())["patterns"]
    assert [c["name"] for each in published for c in each["constraints"]] == catalogue.series_names


@pytest.mark.parametrize("pattern", PATTERNS)
def test_the_transducer_agrees_on_all_signatures_up_to_length_8(catalogue, pattern, thorough):
    (expression, before, after), own = PATTERNS[pattern], pattern_named(catalogue, pattern)
    assert (own.expression, own.before, own.after) == (expression, before, after)
    # A mirror is made by code that knows no length, so it needs no long signatures.
    lengths = range(7 if own.mirror_of and not thorough else 9)
    for signs in ("".join(each) for length in lengths for each in product("<=>", repeat=length)):
        wanted = [range(i + before, j + 1) for i, j in occurrences.__wrapped__(expression, signs)]
        assert own.marked(signs) == wanted, signs


@pytest.mark.parametrize("pattern", PATTERNS)
def test_every_entry_agrees_with_the_oracle(catalogue, pattern, thorough):
    for entry in map(catalogue.__getitem__, pattern_named(catalogue, pattern).measures):
        assert not disagreements(entry, 2000 if thorough else 60)[:3]
        assert not list(contradictions(entry))
        assert 2 <= len(entry.solutions) < entry.slot.size
        if any(rows.stand_ins for rows in entry.optional):
            assert not list(stand_in_faults(entry, 300 if thorough else 20))[:3]


@pytest.mark.parametrize("pattern", PATTERNS)
def test_the_rules_pass_their_check(catalogue, pattern, thorough):
    names = list(pattern_named(catalogue, pattern).measures)
    for name in names if thorough else [names[list(PATTERNS).index(pattern) % len(names)]]:
        assert selection(catalogue[name]).sets, selection(catalogue[name]).reason
        assert not thorough or reified_selection(catalogue[name]).sets


def test_a_name_without_its_prefix_is_found_where_it_is_free():
    assert mzcat.lookup("max_width_peak").name == "ts_max_width_peak"
    assert mzcat.lookup("min_width_peak").name == "min_width_peak"
    assert 'include "gc_ts_peak.mzn";' in entry_text(mzcat.lookup("gc_ts_min_width_peak"))
    with pytest.raises(MzcatError, match="did you mean ts_"):
        mzcat.lookup("ts_max_range_peak")


@pytest.mark.parametrize(
    ("need", "wanted"),
    [
        ("widest plateau", "ts_max_width_plateau"),
        ("number of zigzags", "ts_nb_zigzag"),
        ("sum_surf_gorge", "ts_sum_surf_gorge"),
    ],
)
def test_the_search_leads_to_them(need, wanted):
    assert wanted in [each.name for each in mzcat.find(need)][:2]


def test_a_pattern_has_one_page(catalogue):
    files = constraint_pages([catalogue["ts_max_width_plateau"]])
    names = ("index.md", "example.svg", "transducer.svg")
    assert files.keys() == {f"constraints/ts_plateau/{each}" for each in names}
    page = files["constraints/ts_plateau/index.md"]
    assert "| `gc_ts_sum_surf_plateau` | total area | 31 | 0 |" in page
    assert 'include "gc_ts_plateau.mzn";\n\nvar' in page and "## Explanation rules" in page


def test_own_patterns_agree_with_their_expressions(tmp_path, monkeypatch):
    own = with_own(tmp_path)
    for name, expression in {"surge": "<=*<([<=]*<)?>?", "slump": ">=*>([>=]*>)?<?"}.items():
        found = oracles_of(name, (expression, 0, 0))
        for each in pattern_named(own, name).measures:
            monkeypatch.setitem(oracles.ORACLES, each, found[each])
            assert not own.is_built_in(each) and not disagreements(own[each], 200)[:3]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("?>?'", "?'", r":3: on the signature `<<>`, .* \[\[1, 2\]\], but .* \[\[1, 2, 3\]\]"),
        ("?>?'", "?(>'", ":3: this is no regular expression"),
        ("?>?'", ".'", ":3: an expression has up to"),
        ("[maybe, once]}", "[maybe, onse]}", ":9: unknown state `onse`; did you mean once"),
        ("{rise: [maybe", "{up: [maybe", ":9: unknown letter `up`"),
        ("[found, up]", "[seen, up]", ":10: transducer.once.rise.0"),
        ("fall: [in, outside]", "fall: [maybe, once]", ":11: .* mixes two kinds of state"),
        ("surf,", "range,", ":6: `range` needs"),
        ("surf,", "height,", ":6: `height` needs"),
        ("surf,", "area,", ":6: unknown feature `area`"),
        ("[1, 2, 2, 4, 3, 3, 1, 2, 3, 3, 5]", "[1]", ":7: this has no occurrence"),
        (TWO_RISES, "mirror_of: slump", "mirror of itself"),
        (TWO_RISES, "mirror_of: peek", ":1: no pattern is called `peek`; did you mean peak"),
    ],
)
def test_a_faulty_pattern_is_refused_at_its_line(tmp_path, old, new, message):
    assert old in TWO_RISES
    with pytest.raises(EntryError, match=message):
        with_own(tmp_path, TWO_RISES.replace(old, new, 1))["ts_nb_surge"]


@pytest.mark.parametrize("file", ["peak.pattern.yaml", "ts_nb_peak.yaml", "ts_peak.yaml"])
def test_a_name_is_defined_once(tmp_path, file):
    (tmp_path / file).write_text("")
    with pytest.raises(EntryError, match="already defined in .*peak.pattern.yaml"):
        mzcat.Catalogue([tmp_path])


def test_an_own_pattern_is_bundled_and_solved(tmp_path, runner_for):
    (model := tmp_path / "model.mzn").write_text(
        """include "gc_ts_slump.mzn"; array[1..4] of var 1..3: x;
        constraint gc_ts_max_width_slump(x) = 4 /\\ x[4] = 1;"""
    )
    own = with_own(tmp_path, TWO_RISES.replace("max, min, surf, ", ""))
    found = runner_for().solve(mzcat.bundle(model, catalogue=own).text)
    assert sorted(each["x"] for each in found) == [[3, 2, 2, 1]]
