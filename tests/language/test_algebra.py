"""Negation and the linear form keep a formula's meaning."""

from itertools import product

import pytest

from mzcat.formula.check import Checker
from mzcat.formula.comparisons import MIRRORED
from mzcat.formula.evaluate import compile_body
from mzcat.formula.linear import combined, plus
from mzcat.formula.negation import contrary, negated
from mzcat.formula.parse import parse
from mzcat.formula.tree import COMPARISONS, Body, Type

SCOPE = dict.fromkeys("xy", Type("int", var=True))
CASES = ["x < y <-> y = 0", "if x < y then x = 0 else y > 0 endif"]
CONDITIONS = [
    *(f"x {op} y" for op in COMPARISONS),
    *CASES,
    "true",
    "not (x in {0, 2})",
    "x < y /\\ (x = 0 \\/ y in {1})",
    "x <= y -> (x > 0 xor y > 0)",
    "true <-> x > y",
]


def read(text):
    return Checker(lambda *_: None).check(parse(text), SCOPE)


def values(node):
    function = compile_body(Body((), node), list(SCOPE), {}, "it")
    return [function(*pair) for pair in product(range(-2, 3), repeat=2)]


@pytest.mark.parametrize("text", CONDITIONS)
def test_a_negation_holds_just_where_the_condition_fails(text):
    node = read(text)
    for negation in (negated(node), negated(node, into_cases=False), contrary(node)):
        assert values(negation) == [not each for each in values(node)]


@pytest.mark.parametrize("text", CASES)
def test_a_negation_enters_cases_unless_told_not_to(text):
    node, whole = read(f"x = 1 /\\ ({text})"), read(f"x != 1 \\/ not ({text})")
    assert negated(node, into_cases=False) == whole != negated(node)


@pytest.mark.parametrize("op", COMPARISONS)
def test_a_mirrored_comparison_swaps_its_sides(op):
    assert values(read(f"y {MIRRORED[op]} x")) == values(read(f"x {op} y"))


def test_the_linear_form_gathers_terms_and_constants():
    whole = combined((1, read("2 * (x - y) + 3")), (-1, read("x - y * 2 + x * y - 1")))
    assert whole == read("x - x * y + 4")


@pytest.mark.parametrize(
    ("text", "amount", "result"), [("2", -1, "1"), ("x", 0, "x"), ("x + 1", -1, "x + 1 - 1")]
)
def test_plus_leaves_a_sum_as_written(text, amount, result):
    assert plus(read(text), amount) == read(result)
