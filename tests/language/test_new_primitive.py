"""A primitive that is added by one record is checked, evaluated, typeset and searched."""

from itertools import product

import pytest

import mzcat
from mzcat.backends.smt.primitives import LINES, apply
from mzcat.formula import spans
from mzcat.formula.builtins import FUNCTIONS, Primitive
from mzcat.formula.latex import latex
from mzcat.formula.parse import parse
from mzcat.formula.runtime import vector
from mzcat.inference.rule_sets import rule_sets

ENTRY = """\
format: 1
purpose: A test.
arguments: {{v: var int, x: 'array[int] of var int'}}
requires: ['length(x) = 3']
formulations:
  only: {{category: GenPat, test: '{test}'}}
examples: {{holds: '0, [0, 0, 0]', fails: '1, [0, 0, 0]'}}
all_solutions: {{instance: '0..2, [0..2, 1..2, 0..1]', solutions: []}}
"""


def squares(items):
    return sum(item * item for item in items)


def squares_of_spans(array):
    return spans.monotone(sum)(*(spans.power(item, 2) for item in array.values()))


BARE = Primitive("int[] -> int", lambda array: squares(array.values()))
FULL = Primitive("int[] -> int", squares, squares_of_spans, r"\lVert {0} \rVert^2", streams=True)


@pytest.fixture
def with_primitive(tmp_path, monkeypatch):
    def load(name, record, test):
        monkeypatch.setitem(FUNCTIONS, name, record)
        (tmp_path / "trial.yaml").write_text(ENTRY.format(test=test))
        return mzcat.Catalogue([tmp_path])

    return load


@pytest.mark.parametrize(
    ("name", "record", "typeset"),
    [("bare", BARE, r"\operatorname{bare}(x)"), ("full", FULL, r"\lVert x \rVert^2")],
)
def test_one_record_is_enough(with_primitive, name, record, typeset):
    own = with_primitive(name, record, f"v = {name}(x)")
    assert mzcat.check("trial(14, [1, -2, 3])", catalogue=own)
    assert f"{name}(x) is 14" in mzcat.check("trial(13, [1, -2, 3])", catalogue=own).cause
    assert latex(parse(f"{name}(x)")) == typeset
    assert mzcat.solutions("trial(5..6, [-3..3, -3..3, -3..3])", catalogue=own) == [
        {"v": v, "x": list(x)}
        for v, x in product((5, 6), product(range(-3, 4), repeat=3))
        if squares(x) == v
    ]
    (inference,) = mzcat.explain_call("trial(2..3, [1, 1, 1])", catalogue=own).inferences
    assert str(inference.conclusion) == "v != 2"
    assert f"`{name}` of many variables does not unfold" in rule_sets(own["trial"]).reason


def test_its_arguments_are_checked(with_primitive):
    with pytest.raises(mzcat.EntryError, match=r"cannot take \(var int\); it takes int\[\] -> int"):
        with_primitive("bare", BARE, "v = bare(v)")["trial"]


def test_one_line_lets_z3_reason_about_it(with_primitive, monkeypatch):
    own = with_primitive("full", FULL, "v = full(x)")
    monkeypatch.setitem(
        LINES, "full", lambda x: apply("sum", vector(apply("pow", v, 2) for v in x.values()))
    )
    call = "trial(0, [0..200, 0..200, 0..200])"
    assert mzcat.solutions(call, catalogue=own, max_steps=100_000) == [{"v": 0, "x": [0, 0, 0]}]


def test_rules_are_grounded_on_all_its_values(with_primitive):
    record = Primitive("int -> int", lambda value: 3 * value)
    own = with_primitive("triple", record, "v + x[2] <= triple(x[1])")
    (rules,) = rule_sets(own["trial"]).sets
    assert all("triple" in rule.text for rule in rules.rules)
