import pytest

from mzcat.assurance.runner import Runner
from mzcat.backends.minizinc.library import library_files
from mzcat.backends.minizinc.repairs import repair_files
from mzcat.load.repairs import load_repairs


@pytest.fixture(scope="session")
def repairs(catalogue):
    return {repair.name: repair for repair in load_repairs(catalogue)}


@pytest.fixture(scope="session")
def repaired_library(catalogue, repairs):
    used = {name for repair in repairs.values() for name in repair.entries}
    return library_files(catalogue[name] for name in {*used, "alldifferent"}) | repair_files(
        catalogue
    )


@pytest.fixture(scope="session")
def runner(repaired_library, tmp_path_factory, pytestconfig):
    folder = tmp_path_factory.mktemp("mzn")
    for file, text in repaired_library.items():
        (folder / file).write_text(text, encoding="utf-8")
    return Runner.find(pytestconfig.getoption("solver"), [folder])
