"""How the benchmarks pick the size of an instance from the peer's times."""

from math import inf

import pytest
from benchmarks.sizing import fitting_size


@pytest.mark.parametrize(
    ("seconds", "size"),
    [
        ({10: 9}, 10),
        ({10: 1, 11: 3, 12: 12}, 12),
        ({10: 1, 11: inf, 12: 2, 13: 20}, 13),
        ({10: 1, 11: 5, 12: 2}, 11),
        ({}, 10),
    ],
)
def test_the_first_size_that_fits_or_else_the_slowest_in_time(seconds, size):
    assert fitting_size(10, lambda n: seconds.get(n, inf)) == size
