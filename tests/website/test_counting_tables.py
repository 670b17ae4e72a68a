"""Counting tables, with their shortcuts, against plain enumeration through the oracles."""

from collections import Counter
from itertools import product

import oracles
from mzcat.search.counting import counting_table


def oracle_counts(entry, length, scalar_values):
    oracle, counts = oracles.find(entry.name), Counter()
    for items, value in product(product(range(length + 1), repeat=length), scalar_values):
        values = [list(items) if each.type.dims else value for each in entry.arguments]
        counts[value] += oracle.verdict(values) == "holds"
    return +counts


def test_counts_agree_with_the_oracle(catalogue, name):
    table = counting_table(catalogue[name], (2, 3, 4), use_symmetries=True)
    for length, counts in table.counts.items() if table else ():
        tried = set(range(length + 1)) if table.scalar else {0}
        tried |= set(counts) if table.complete else set()
        assert counts == oracle_counts(catalogue[name], length, tried), length


def test_known_counts(catalogue):
    table = counting_table(catalogue["alldifferent"], use_symmetries=True)
    assert [column.total() for column in table.counts.values()] == [6, 24, 120, 720]


def test_other_shapes_have_no_table(catalogue):
    assert counting_table(catalogue["cumulative"], use_symmetries=True) is None
