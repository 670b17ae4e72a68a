"""The rules as their users see them: texts, ground clauses, refusals, and entries of one's own."""

import json
import re
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from unit_propagation import decomposition, further_prunings

from mzcat.errors import BadDataError, EntryError, LimitError, MzcatError
from mzcat.inference import ahead
from mzcat.inference.checking.check import check
from mzcat.inference.checking.measure import measure
from mzcat.inference.rule_sets import ground, rule_sets, with_usual_case
from mzcat.inference.sections import sections
from mzcat.inference.selection import select, selection
from mzcat.load.catalogue import Catalogue
from mzcat.model.instance import Domain, Instance

PUBLISHED = """alldifferent all_equal nvalue atleast_nvalue atmost_nvalue cumulative element
global_cardinality increasing decreasing among roots xor range in_relation"""
# An entry, a formulation, and the names of its rules.
RELEASED = [
    *map(str.split, Path(__file__).with_name("released_names.txt").read_text().splitlines())
]
OWN = """format: 1
purpose: A test.
arguments: {{x: 'array[int] of var int', top: var int}}
let: {{n: length(x)}}
formulations:
  only: {{category: Logic, test: '{test}'}}
examples: {{holds: '[1, 2], 3', fails: '[3, 3], 1'}}
all_solutions: {{instance: '[0..2, 1..3, 0..1], 1..3', solutions: []}}
"""


def texts(entry, place=0):
    return {rule.name: rule.text for rule in rule_sets(entry).sets[place].rules}


def call(entry, *values):
    return Instance(entry.arguments, list(values))


def own(tmp_path, test):
    (tmp_path / "mine.yaml").write_text(OWN.format(test=test), encoding="utf-8")
    return Catalogue([tmp_path])["mine"]


def test_rules_read_as_an_expert_writes_them(catalogue):
    assert texts(catalogue["alldifferent"]) == {"x-remove": "∃ j ≠ i: x[j] = t ⊢ x[i] ≠ t"}
    assert texts(catalogue["all_equal"], 1)["x-lower"] == "∃ j ≠ i: x[j] ≥ t ⊢ x[i] ≥ t"
    assert texts(catalogue["element"])["value-fix"] == "index = i ∧ entries[i] = t ⊢ value = t"
    assert texts(catalogue["cumulative"])["origin-lower"] == (
        "origin[i] + duration[i] > t ∧ height[i] ≥ h ∧ (∃ S ⊆ 1..n \\ {i} and g with"
        " sum(j ∈ S)(g[j]) > limit - h: ∀ j ∈ S: origin[j] ≤ t ∧ origin[j] + duration[j] > t"
        " ∧ height[j] ≥ g[j]) ⊢ origin[i] > t  for limit ≥ 0"
    )
    [rule] = rule_sets(catalogue["alldifferent"]).sets[0].rules
    assert rule.sentence == (
        "Take any index `i` and value `t`."
        " If, for some index `j` other than `i`, `x[j]` is `t`, then `x[i]` cannot be `t`."
    )
    assert rule.latex == r"\exists j \neq i : x_{j} = t \;\vdash\; x_{i} \neq t"
    assert rule.example.instance == str(catalogue["alldifferent"].slot)


@pytest.mark.parametrize("entry", PUBLISHED.split())
def test_rules_of_the_published_constraints_mention_arguments_only(catalogue, entry):
    entry = catalogue[entry]
    assert rule_sets(entry).sets
    for each in rule_sets(entry).sets:
        clauses = ground(entry, entry.slot, each.formulation).clauses
        used = {lit.var for c in clauses for lit in (*c.premises, c.conclusion) if lit}
        assert used and used <= entry.slot.open.keys()


def test_every_rule_is_written_out(catalogue, name):
    found = json.loads(json.dumps(with_usual_case(catalogue[name]).to_json()))
    assert found["sets"] and not found["reason"]
    sets = [*found["sets"], *filter(None, [found["usual"]])]
    for rule in (rule for each in sets for rule in each["rules"]):
        assert "Z" not in rule["text"] + rule["sentence"] + rule["latex"]  # an inner name
        assert "⊢" in rule["example"]["clause"] and rule["sentence"].count("`") % 2 == 0
        assert rule["latex"].count("{") == rule["latex"].count("}")


def test_a_sentence_introduces_each_name_before_it_uses_it(catalogue, name):
    rules = selection(catalogue[name]).sets[0][0].as_read
    for rule in rule_sets(catalogue[name]).sets[0].rules:
        # A condition on the data has names of its own.
        pieces = re.sub(r"^Suppose that `.*?`", "", rule.sentence).split("`")[1::2]
        for each in rules[rule.name].parameters:
            uses = (piece for piece in pieces if re.search(rf"\b{each.name}\b(?! ∈)", piece))
            assert next(piece for piece in uses if f"{each.name} ∈" not in piece) == each.name


def test_rules_that_other_processes_derive_are_the_same(catalogue, monkeypatch):
    monkeypatch.setattr(ahead, "_FEWEST", 2)
    monkeypatch.setattr(ahead.threading, "active_count", lambda: 1)
    monkeypatch.setattr(ahead.os, "cpu_count", lambda: 2)
    fresh = [replace(catalogue[name]) for name in ("peak", "cumulative")]
    with ahead.rules_ahead(fresh):
        assert len(ahead.AHEAD) == 2 * (sys.platform == "linux")
        assert list(map(rule_sets, fresh)) == [rule_sets(catalogue[each.name]) for each in fresh]


def test_released_rule_names_stay(catalogue, name):
    sets = {each.formulation: each.rules for each in rule_sets(catalogue[name]).sets}
    for _, formulation, *released in (line for line in RELEASED if line[0] == name):
        names = {each for rule in sets[formulation] for each in (rule.name, *rule.former_names)}
        assert names >= set(released)


def test_ground_clauses_have_the_documented_form(catalogue):
    entry = catalogue["alldifferent"]
    clauses = ground(entry, call(entry, [Domain([1, 3]), Domain([2, 3])])).to_json()["clauses"]
    assert len(clauses) == 2
    assert clauses[0] == {
        "rule": "x-remove",
        "premises": [{"var": "x[2]", "op": "=", "value": 3}],
        "conclusion": {"var": "x[1]", "op": "!=", "value": 3},
    }
    assert ground(entry, call(entry, [4, 4])).to_json() == {
        "clauses": [{"rule": "x-remove", "premises": [], "conclusion": None}]
    }
    roots = catalogue["roots"]
    ops = {c.conclusion.op for c in ground(roots, roots.slot).clauses if c.conclusion}
    assert {"contains", "excludes"} <= ops


def test_the_time_table_blames_just_the_tasks_that_fill_the_limit(catalogue):
    entry = catalogue["cumulative"]
    instance = call(entry, [Domain(range(3))] * 3, [2, 2, 2], [2, 1, 2], 3)
    clauses = set(map(str, ground(entry, instance).clauses))
    assert "origin[3] ≤ 1 ⊢ origin[1] > 1" in clauses
    assert not any("origin[2]" in clause for clause in clauses if "⊢ origin[1]" in clause)


def test_bad_calls_are_refused(catalogue):
    nvalue, cumulative, wide = catalogue["nvalue"], catalogue["cumulative"], Domain(range(10**9))
    with pytest.raises(LimitError, match="100000 clauses"):
        ground(nvalue, call(nvalue, Domain(range(1, 20)), [Domain(range(20))] * 20))
    with pytest.raises(LimitError, match="2000 values"):
        ground(nvalue, call(nvalue, 1, [wide, wide]))
    with pytest.raises(BadDataError, match="requires"):
        ground(cumulative, call(cumulative, [1, 2], [1], [1, 1], 1))
    with pytest.raises(MzcatError, match="only from values"):
        ground(nvalue, nvalue.slot, "count")


@pytest.mark.parametrize(
    "test",
    [
        "sum(x) <= top",
        "2 * sum(i in 1..n)(i * x[i]) != top + 1",
        "forall(i in 2..n)(abs(x[i] - x[i - 1]) < top)",
        "n > 0 -> x[clamp(top)] = max(x)",
        "sum(i in 1..n where x[i] mod 2 = 1)(x[i]) < top",
        "exists(i in 1..n)(x[i] * top = 3) xor top in {1, 2}",
    ],
)
def test_an_entry_of_ones_own_gets_checked_rules_without_a_record(tmp_path, test):
    found = rule_sets(own(tmp_path, test))
    assert found.sets, found.reason
    assert all(rule.example for rule in found.sets[0].rules)


ARCS = "[1, 2, 3, 3], [2, 3, 1, 2], [x[clamp(a)] > 1 | a in 1..4]"


@pytest.mark.parametrize(
    ("test", "auxiliary"),
    [
        ("forall(i in 1..n)(sort(x)[i] <= top + i - 2)", "sorted"),
        ("product(x) < top", "product"),
        (f"shortest_walks({ARCS}, [v = top | v in 1..3])[2] < 2", "distance"),
        (f"longest_walks({ARCS}, 3)[2] < top", "depth"),
        (f"greatest_ancestors({ARCS}, 3)[1] = top", "top2"),
        (f"greatest_connected({ARCS}, 3)[1] = top", "top2"),
    ],
)
def test_what_does_not_unfold_gets_an_auxiliary_variable(tmp_path, test, auxiliary):
    entry = own(tmp_path, test)
    for found in (rule_sets(entry), rule_sets(entry, reified=True)):
        assert found.sets, found.reason
        assert f"{auxiliary}-range" in [rule.name for rule in found.sets[0].rules]


def test_a_counter_stands_in_the_rules_of_its_automaton(catalogue):
    assert texts(catalogue["peak"])["peaks-lower-2"] == (
        "state[i - 1] = high ∧ letter[i] = fall ∧ peaks[i - 1] ≥ t - 1 ⊢ peaks[i] ≥ t"
        "  for i ∈ 1..n - 1"
    )


def test_the_usual_case_of_cumulative_is_the_time_table_rule(catalogue):
    found = with_usual_case(catalogue["cumulative"])
    assert found.usual.fixed[:2] == ("duration", "height")
    assert found.usual.rules[0].sentence.splitlines()[1:] == [
        "- `origin[i]` is above `t - duration[i]`",
        "- for some choices of index `j` other than `i` whose `height[j]` add up to more than"
        " `limit - height[i]`, all of these hold:",
        "    - `origin[j]` is at most `t`",
        "    - `origin[j]` is above `t - duration[j]`",
    ]
    assert next(sections(found)).title == "The usual case"


def test_only_a_variable_argument_can_be_usually_fixed(tmp_path):
    (tmp_path / "mine.yaml").write_text(OWN.format(test="top > n") + "usually_fixed: n\n")
    with pytest.raises(EntryError, match="`n` is none"):
        Catalogue([tmp_path])["mine"]


def test_mirror_images_are_one_rule_that_keeps_their_names(catalogue):
    [found] = rule_sets(catalogue["alldifferent_on_intersection"]).sets
    assert len(found.rules) == 4
    assert found.rules[0].text == "x[k] = t ∧ y[j] = t ⊢ x[i] ≠ t  for i ≠ k"
    assert {name for rule in found.rules for name in (rule.name, *rule.former_names)} == {
        f"{array}-remove{f'-{k}' * (k > 1)}" for array in "xy" for k in range(1, 7)
    }


def test_the_rules_of_restrictions_are_shown_once(catalogue):
    *own_sets, last = sections(with_usual_case(catalogue["elem_from_to"]))
    kinds = [rule.kind for each in own_sets for _, rules in each.groups for rule in rules]
    assert len(own_sets) >= 2 and "restriction" not in kinds
    assert len(last.groups[0][1]) == 4


def test_reified_rules_say_what_forces_the_flag_and_what_it_forces(catalogue):
    entry = catalogue["increasing"]
    pair = call(entry, [Domain([1, 2]), Domain([1, 2])])
    clauses = set(map(str, ground(entry, pair, reified=True).clauses))
    assert {"x[1] ≥ 2 ∧ x[2] < 2 ⊢ b = 0", "x[1] < 2 ⊢ b = 1", "b = 0 ⊢ x[1] ≥ 2"} <= clauses


def test_rules_that_fail_their_check_are_withheld(catalogue):
    chosen = select(catalogue["alldifferent"], lambda r: measure(r.derivation, lambda _: True))
    assert not chosen.sets and "unsound" in chosen.reason


@pytest.mark.parametrize(
    ("entry", "rule"),
    [("among", "x-restrict"), ("element", "index-remove"), ("regular", "arcs-x-remove")],
)
def test_the_comparison_with_unit_propagation_sees_a_lost_rule(catalogue, entry, rule):
    derivation = selection(catalogue[entry]).sets[0][0].derivation
    weaker = replace(derivation, rules={k: v for k, v in derivation.rules.items() if k != rule})
    assert len(weaker.rules) < len(derivation.rules)
    slot = catalogue[entry].slot
    clauses = [c for c in ground(catalogue[entry], slot).clauses if c.rule in weaker.rules]
    run = check(clauses, slot, lambda _: False).propagation
    assert further_prunings(derivation, decomposition(derivation), slot, run)
