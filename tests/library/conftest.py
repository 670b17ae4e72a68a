import pytest

from mzcat.assurance.runner import Runner
from mzcat.paths import LIBRARY


@pytest.fixture
def shipped(pytestconfig):
    """A runner on the committed library, as a user has it."""
    return Runner.find(pytestconfig.getoption("solver"), [LIBRARY])
