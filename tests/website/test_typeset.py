"""LaTeX becomes MathML in pieces, with nothing lost."""

import re
from html import unescape

import pytest

from mzcat.errors import MzcatError
from mzcat.formula.latex import latex
from mzcat.publish.website.typeset import typeset


def shown(markup):
    return unescape(re.sub("<.*?>", "", markup)).replace("\xa0", " ")


def pieces(formula):
    return [shown(piece) for piece in re.findall("<math>.*?</math>", typeset(formula))]


def test_a_name_is_one_identifier():
    assert typeset(r"\mathit{max\_load2}") == "<math><mi>max_load2</mi></math>"


def test_a_long_formula_is_cut_at_its_loosest_operators():
    formula = r"\forall i \in 1 .. n : \mathit{start}_{i} + 1 < t \lor \lvert u - v \rvert \geq 100"
    assert pieces(formula) == ["∀i∈1..n:", "starti+1<t", "∨|u−v|≥100"]


def test_cases_become_rows():
    markup = typeset(r"\begin{cases} a & \text{if } p \\ {}[q] & \text{otherwise} \end{cases}")
    assert list(map(shown, markup.split('class="case">')[1:]))[1] == "[q]otherwise"


def test_text_stays_text():
    assert "<b>" not in typeset(r"\text{<b>} < 1")


@pytest.mark.parametrize("formula", [r"\nosuchcommand x", "x_", r"\left( x"])
def test_bad_latex_is_an_error(formula):
    with pytest.raises(MzcatError, match="cannot typeset"):
        typeset(formula)


def test_every_name_and_number_of_an_entry_is_typeset(catalogue, name):
    for body in catalogue[name].bodies():
        for formula in map(latex, [body.result, *(step.value for step in body.steps)]):
            words = re.sub(r"\\(begin|end)\{cases\}|\\(?!min|max|log)[a-zA-Z]+", "", formula)
            wanted = re.findall("[a-zA-Z0-9]", words.replace("mod", ""))
            assert re.findall("[a-zA-Z0-9]", shown(typeset(formula)).replace("mod", "")) == wanted
