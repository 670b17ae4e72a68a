"""The LaTeX of a formula means what the formula does."""

import pytest

from mzcat.formula.latex import latex
from mzcat.formula.parse import parse


@pytest.mark.parametrize(
    ("formula", "wanted"),
    [
        ("x[i + 1] != max_load", r"x_{i + 1} \neq \mathit{max\_load}"),
        ("x[clamp(y[i])]", r"x[\operatorname{clamp}(y_{i})]"),
        ("a - (b - c)", "a - (b - c)"),
        ("(a + b) div 2 * c", r"\lfloor (a + b) / 2 \rfloor \cdot c"),
        ("a * (b mod c)", r"a \cdot (b \bmod c)"),
        ("pow(a + 1, 2)", "(a + 1)^{2}"),
        ("a + (b < c)", "a + [b < c]"),
        ("not (a in {})", r"(a \notin \emptyset)"),
        (r"(p \/ q) /\ r", r"(p \lor q) \land r"),
        (r"forall(i in s)(p) /\ q", r"(\forall i \in s : p) \land q"),
        (r"forall(i in s)(p /\ q)", r"\forall i \in s : p \land q"),
        ("exists(i, j in s where i < j)(p)", r"\exists i, j \in s,\; i < j : p"),
        ("exists(i in s where j in t)(p)", r"\exists i \in s \text{ where } j \in t : p"),
        ("sum(i in 1..n)(i + 1)", r"\sum_{i = 1}^{n} (i + 1)"),
        ("sum(i in 1..n)(i) * 2", r"(\sum_{i = 1}^{n} i) \cdot 2"),
        ("sum(i in s where i > 0)(i)", r"\sum_{i \in s,\; i > 0} i"),
        ("[i | i in 1..n - 1]", r"\langle i \mid i \in 1 .. (n - 1) \rangle"),
        (
            "if p then 1 elseif q then 2 else 3 endif",
            r"\begin{cases} 1 & \text{if } p \\ 2 & \text{if } q"
            r" \\ 3 & \text{otherwise} \end{cases}",
        ),
    ],
)
def test_notation(formula, wanted):
    assert latex(parse(formula)) == wanted
