"""Arithmetic on constants."""

import pytest

from mzcat.formula.parse import parse
from mzcat.formula.simplify import simplified
from mzcat.formula.text import flat


@pytest.mark.parametrize(
    ("text", "simpler"),
    [
        ("n - 1 + 1", "n"),
        ("n + 1 - 3", "n - 2"),
        ("m - (n - 1) + 1", "m - (n - 1) + 1"),
        ("m - (n - 1 + 1)", "m - n"),
        ("2 * (n - 1) + 1", "2 * (n - 1) + 1"),
        ("1 - n + 1", "1 - n + 1"),
        ("x[1 - 3]", "x[-2]"),
        ("n + bool2int(true) * sum([card(2..3), 1])", "n + 3"),
        ("1 * sum([card(1..n)]) + card(3..1)", "card(1..n)"),
        ("sum([n, 1])", "sum([n, 1])"),
        ("1000000 * 1000", "1000000 * 1000"),
    ],
)
def test_constants_are_worked_out(text, simpler):
    assert flat(simplified(parse(text))) == simpler
