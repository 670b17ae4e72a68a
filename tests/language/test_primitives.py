"""The primitives mean the same in Python and in MiniZinc, and formulas print as they parse."""

from itertools import product

import pytest
from own_entries import with_formulation

from mzcat.assurance.batch import run_probes
from mzcat.assurance.probe import Layout, Probe
from mzcat.formula.parse import parse
from mzcat.formula.text import flat, folded
from mzcat.semantics.evaluator import evaluator


def nearest(items, index):
    return items[min(max(index, 1), len(items)) - 1]


@pytest.mark.parametrize(
    ("formula", "meaning"),
    [
        ("x[1] div 3 + 10 * (x[2] mod 3)", lambda a, b: a // 3 + 10 * (b % 3)),
        ("x[1] div -2 + 10 * (x[2] mod -2)", lambda a, b: a // -2 + 10 * (b % -2)),
        ("x[1] div nonzero(x[2])", lambda a, b: a // (b or 1)),
        ("x[1] mod nonzero(x[2])", lambda a, b: a % (b or 1)),
        ("pow(x[1], 3) + pow(x[2], 4) + pow(x[2], 0)", lambda a, b: a**3 + b**4 + 1),
        ("[7, x[2], 9][clamp(x[1])]", lambda a, b: nearest([7, b, 9], a)),
        ("[[1, 2], [3, 4]][clamp(x[1]), clamp(x[2])]", lambda a, b: 1 + 2 * (a > 1) + (b > 1)),
        ("(x[2] in [{1}, {2, 3}][clamp(x[1])])", lambda a, b: b in nearest([{1}, {2, 3}], a)),
        ("[x[2] > 0, false][clamp(x[1])]", lambda a, b: a <= 1 and b > 0),
        ("first_true([x[1] < x[2], x[1] = x[2]])", lambda a, b: 1 + (a >= b) + (a > b)),
        (
            "if x[1] > 0 then x[2] elseif x[2] > 0 then 5 else 2 endif",
            lambda a, b: b if a > 0 else 5 if b > 0 else 2,
        ),
        (
            "sum(i in 1..2 where x[i] < 0)(x[i] - i)",
            lambda a, b: (a < 0) * (a - 1) + (b < 0) * (b - 2),
        ),
        ("sort(x ++ [1, x[1], -1])[2] - log2up(5)", lambda a, b: sorted([a, b, 1, a, -1])[1] - 3),
    ],
)
def test_python_and_minizinc_agree(tmp_path, runner_for, formula, meaning):
    entry = with_formulation(tmp_path, f"test: 'v = {formula}'")
    cases = [
        ([meaning(a, b) + error, [a, b]], "fails" if error else "holds")
        for a, b, error in product(range(-4, 5), range(-3, 4), (0, 1))
    ]
    assert [evaluator(entry).verdict(values) for values, _ in cases] == [v for _, v in cases]
    probes = [
        Probe(entry, "reified", cases, layout=Layout(domains=d)) for d in ("tight", "unbounded")
    ]
    probes += [
        Probe(entry, "reified", [case], layout=Layout(domains="fixed")) for case in cases[::17]
    ]
    assert [str(failure) for failure in run_probes(runner_for(entry), probes)] == []


def test_the_sorting_network_sorts_every_sequence_of_bits(runner_for):
    """A network that does so sorts everything."""
    model = """
        include "mzcat_support.mzn";
        array[1..11] of var 0..1: x;
        constraint exists(n in 2..11)(
          let { array[int] of var int: s = mzcat_sort([x[i] | i in 1..n]) } in
          exists(i in 1..n)(s[i] != bool2int(sum(j in 1..n)(x[j]) > n - i)));
    """
    assert runner_for().solve(model, every=False) == []
    assert runner_for().solve(model.replace("> n - i", ">= n - i"), every=False)


def test_formulas_print_as_they_parse(catalogue, name):
    for body in catalogue[name].bodies():
        for formula in (body.result, *(step.value for step in body.steps)):
            assert parse(flat(formula)) == parse(folded(formula)) == formula
