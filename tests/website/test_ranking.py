"""Finding a constraint in one's own words."""

import json

import pytest

import mzcat
from mzcat.load.finding import finding_data
from mzcat.load.standard import standard_names
from mzcat.search.ranking import Ranking, record
from website.score_needs import PAGE, figures, ranking
from website.site_checks import NEEDS


def first(need, count=1, **options):
    return [each.name for each in mzcat.find(need, **options)][:count]


@pytest.mark.parametrize("needs", NEEDS)
def test_nine_needs_in_ten_are_met_in_the_first_five(needs):
    missed = [need for need, right in NEEDS[needs].items() if set(right).isdisjoint(first(need, 5))]
    assert len(missed) <= len(NEEDS[needs]) // 10, missed


@pytest.mark.parametrize(
    ("need", "wanted"),
    [
        *(("sum", "sum"), ("gc_in", "in"), ("AND", "and"), ("all different", "alldifferent")),
        *(("all_different", "alldifferent"), ("table", "in_relation"), ("TSP", "circuit")),
        *(("AddAutomaton", "regular"), ("add_no_overlap", "disjunctive"), ("argmax", "arg_max")),
        *(("cumlative", "cumulative"), ("disjunc", "disjunctive"), ("peaks", "peak")),
    ],
)
def test_a_name_comes_first_in_any_spelling(need, wanted):
    assert first(need) == [wanted]


@pytest.mark.parametrize(
    ("name", "standard", "ours"),
    [
        ("symmetric_all_different", "symmetric_alldifferent_loop", "symmetric_alldifferent"),
        *(("disjoint", "disjoint_sets", "disjoint"), ("diffn", "diffn_xy", "diffn")),
        *((name, f"subgraph_{name}", name) for name in ("dag", "path", "tree")),
    ],
)
def test_a_standard_name_means_what_it_does_in_minizinc(name, standard, ours):
    assert first(name, 2) == [standard, ours]
    assert first(f"gc_{ours}") == [ours]


@pytest.mark.parametrize(
    ("need", "wanted"),
    [
        ("each worker gets between 2 and 4 jobs", "global_cardinality_low_up"),
        ("one contiguous piece of the map", "subgraph_rooted"),
        ("ramp by at most 10", "smooth"),
    ],
)
def test_a_need_that_is_met_fits(need, wanted):
    answer = ranking().answer(need)
    assert (answer.names[0], answer.fits) == (wanted, True)


def test_a_stray_word_is_no_fit():
    answer = ranking().answer("battery storage level")
    assert answer.names and not answer.fits


def test_the_manual_gives_the_figures_that_are_measured():
    assert figures() in PAGE.read_text("utf-8"), "run tests/website/score_needs.py"


@pytest.mark.parametrize("need", ["zzzzqq", "?", "*:^~", "the of", "é" * 5000, "q" * 5000])
def test_nonsense_finds_nothing(need):
    assert not first(need)


def test_the_data_names_only_entries_and_each_entry_has_phrases(catalogue):
    known = [name for names in finding_data("known").values() for name in names]
    standard = standard_names().same | standard_names().other
    named = {*known, *finding_data("originals")["names"]}.union(*standard.values())
    assert named <= set(catalogue.names)
    assert not [entry.name for entry in catalogue if not entry.spec.phrases]


def test_an_entry_may_have_several_names_in_one_system(catalogue):
    assert catalogue["in_relation"].spec.known_as["XCSP3"] == ["extension", "supports"]
    names = record(catalogue["in_relation"].slots).names
    assert names["extension"] == names["supports"] == names["addallowedassignments"] == 2


def test_a_crowd_of_variants_leaves_the_well_known_first(catalogue):
    peak = catalogue["peak"].slots
    variant = {**peak, "family": "crowd", "phrases": []}
    crowd = [{**variant, "name": f"variant{n}_peak"} for n in range(101)]
    ranking = Ranking(map(record, [*crowd, catalogue["big_peak"].slots, peak]))
    assert ranking.best_first("number of peaks")[:2] == ["peak", "big_peak"]


def test_an_own_entry_gives_its_own_phrases_and_names(tmp_path):
    entry = {
        **{"format": 1, "purpose": "The sum of `x` is even.", "known_as": {"Other": "EvenSum2"}},
        "phrases": ["checksum of a barcode"],
        "arguments": {"x": "array[int] of var int"},
        "formulations": {"direct": {"category": "Logic", "test": "sum(x) mod 2 = 0"}},
        "examples": {"holds": "[1, 1]", "fails": "[1]"},
        "all_solutions": {"instance": "[0..1]", "solutions": ["[0]"]},
    }
    (tmp_path / "mine.yaml").write_text(json.dumps(entry))
    own = mzcat.Catalogue([tmp_path])
    assert first("barcodes", catalogue=own) == first("even_sum_2", catalogue=own) == ["mine"]
