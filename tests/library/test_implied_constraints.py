"""Formulas that read the domains to prune more still have just the oracle's solutions.

Each instance has domains that turn such a formula on, which the probes' own domains may not.
"""

from dataclasses import replace
from itertools import product

import pytest

import oracles
from mzcat.load.call_text import read_arguments
from mzcat.model.instance import show_value
from mzcat.publish.website.calls import call_text, slot_variables

BITS = ", ".join(["0..1"] * 9)
INSTANCES = [
    ("group", f"1..3, 2..3, 2..3, 1..2, 1..2, 4..6, [{BITS}], {{1}}"),
    ("group", f"2..3, 1..2, 1..2, 2, 2..3, 2..5, [{BITS}], {{0}}"),
    ("group", "0..2, 0..3, 0..3, 0..3, 0..3, 0..3, [0..2, 0..1, 0..1], {1, 2}"),
    ("group", f"1..2, 1..7, 7, 2, 2, 7, [{BITS}], {{1}}"),
    ("nvalue", "0..4, [{1, 3}, {1, 4}, 2..4, {1, 2, 4}]"),
    ("assign_and_nvalues", '[1..2, 1..3, 1..2, 2..3], [5, 7, 5, 9], "<=", 1'),
    ("assign_and_nvalues", '[1..2, 1..3, 1..2], [5, 6..7, 5..6], "=", 1..2'),
    ("soft_alldifferent_var", "0..2, [{1, 3}, {1, 3}, 2..3, {1, 4}]"),
    ("sum_of_weights_of_distinct_values", "[1..2, 2..4, {1, 4}], [1, 2, 3, 4], [2, 5, 3, 2], 0..9"),
    ("sum_of_weights_of_distinct_values", "[0..2, 2..3], [1, 2, 3], [0, 1, 4], 0..5"),
    ("used_by", "[1..3, 1..2, 2..4], [0..3, 1..3]"),
    ("interval_and_sum", "2, [-1..5, 0..3, {0, 5}, 1..4], [2, 3, 1, 2], 4"),
    ("minimum_weight_alldifferent", "[0..3, 1..3, 1..4], [[4, 1, 3], [2, -1, 5], [3, 2, 2]], 0..9"),
    ("minimum_weight_alldifferent", "[1..2], [[-7]], -8..-6"),
    ("coloured_cumulative", "[-1..3, 0..4, {0, 2, 5}, 1..3], [2, 3, 0, 1], [4, 7, 7, 4], 1"),
    ("coloured_cumulative", "[0..2, 0..3, 1..3, 0..2], [3, 1, 2, 2], [1, 1, -2, 5], 2"),
    ("cycle", "1..3, [0..4, 1..4, {1, 3, 4}, 1..5]"),
    ("balance", "0..3, [1..3, 1..3, {1, 3}, 2..3, 0..2]"),
    ("balance", "-1..1, [0..1, 1..2]"),
    ("balance_modulo", "0..2, [-2..0, 0..2, 1..3, 3..4], 3"),
    ("inflexion", "0..2, [0..2, 0..2, 1, 0..2, 0..2]"),
    ("tree", "0..3, [0..4, 1..4, 1..4, 1..5]"),
    ("binary_tree", "1..2, [1..4, 1..4, 1..4, 1..4]"),
    ("path", "1..2, [1..4, 1..4, 1..4, 1..4]"),
    ("disjunctive", "[-1..3, 0..4, {0, 2, 5}], [2, 1, 3]"),
    ("lex_less", "[-1..1, 0..1, 1], [-1..0, {-1, 1}, 0..2]"),
    ("lex_greatereq", "[2..3, 2..4, 2..3], [3, 2, 3]"),
    ("lex_alldifferent", "[[-1..1, 0..1], [0, {-1, 1}], [0..1, 0..1]]"),
    ("sort", "[1..3, 0..2, 2..4], [1, 2, 2]"),
    ("cumulative", "[0..3, 0..2, {0, 3}], [2, 0..2, 3], [2, 1, 1..2], 3"),
]
USES = {
    "root": ("{call} /\\ b", {(True, True)}),
    "half-reified": ("b -> {call}", {(True, True), (True, False), (False, False)}),
    "reified": ("b <-> {call}", {(True, True), (False, False)}),
}


@pytest.mark.parametrize(("name", "text"), INSTANCES)
def test_all_solutions_are_the_oracles(catalogue, shipped, name, text):
    entry, oracle = catalogue[name], oracles.find(name)
    instance = read_arguments(text, entry.arguments)
    choices = product(*(domain.values() for domain in instance.open.values()))
    holds = {each: oracle.verdict(instance.filled(each)) == "holds" for each in choices}
    assert set(holds.values()) == {True, False}
    variables = slot_variables(replace(entry, slot=instance))
    lines = [f"var {show_value(domain)}: {variable};" for variable, domain in variables.items()]
    for use in USES if len(holds) < 1000 else ["root"]:
        template, allowed = USES[use]
        constraint = template.format(call=call_text(entry, instance.values))
        model = [f'include "gc_{name}.mzn";', *lines, "var bool: b;", f"constraint {constraint};"]
        found = [
            (tuple(each[variable] for variable in variables), each["b"])
            for each in shipped.solve("\n".join(model))
        ]
        expected = {(each, b) for each in holds for b in (0, 1) if (holds[each], b) in allowed}
        assert set(found) == expected, use
