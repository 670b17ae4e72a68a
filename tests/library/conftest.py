import pytest

from mzcat.paths import LIBRARY
from mzcat.solver.runner import Runner


@pytest.fixture
def shipped(pytestconfig):
    """A runner on the committed library, as a user has it."""
    return Runner.find(pytestconfig.getoption("solver"), [LIBRARY])
