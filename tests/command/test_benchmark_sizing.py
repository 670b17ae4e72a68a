"""How the benchmarks pick an instance from the peer's times."""

from math import inf

import pytest
from benchmarks.model import Instance
from benchmarks.sizing import fitting_instance


@pytest.mark.parametrize(
    ("seconds", "chosen"),
    [
        ({(10, 0): 9}, (10, 0)),
        ({(10, 0): 1, (11, 1): 3, (12, 2): 12}, (12, 2)),
        ({(10, 0): 1, (11, 1): 25, (10, 2): 20}, (10, 2)),
        ({(10, 0): 1, (11, 1): 5, (12, 2): 2}, (11, 1)),
        ({}, (10, 0)),
    ],
)
def test_the_first_instance_that_fits_or_else_the_slowest_in_time(seconds, chosen):
    found = fitting_instance(Instance(10, 0), lambda each: seconds.get((each.size, each.seed), inf))
    assert found == Instance(*chosen)
