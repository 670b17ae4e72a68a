"""Options and fixtures. A test that takes `name` runs for each entry, one that takes `names` for
each batch of entries, and one that takes `many_names` or `names_and_series` for larger batches."""

import gc
import os
import zlib
from functools import cache

import minizinc
import pytest

from mzcat.assurance.runner import Runner, find_driver
from mzcat.backends.minizinc.library import library_files
from mzcat.load.catalogue import Catalogue
from mzcat.paths import LIBRARY
from targets import TARGETS, driver_for

BATCH = 4
LARGE_BATCH = 24
NEVER_SAMPLED = {"test_examples.py", "test_resident.py", "test_solver_faults.py"}
ON_NO_SOLVER = {"test_the_committed_output_is_current", "test_formulas_print_as_they_parse"}


def pytest_addoption(parser):
    parser.addoption("--entry", default="", help="only these entries or families, comma-separated")
    parser.addoption("--every", type=int, default=1, help="only every n-th entry")
    parser.addoption("--solver", default="gecode", help="the solver, as `minizinc` knows it")
    parser.addoption("--thorough", action="store_true", help="more cases and contexts an entry")
    parser.addoption("--target", choices=TARGETS, help="a version and a solver, not PATH's")
    parser.addoption("--on-solver", action="store_true", help="only what --target can affect")
    parser.addoption("--sample", type=int, default=1, help="about one entry and one test in n")


def pytest_configure(config):
    """A target's `minizinc` comes first on PATH, for the tests that run it themselves."""
    gc.set_threshold(50_000)  # the catalogue is large, and each collection walks through it
    if target := TARGETS.get(config.getoption("target")):
        if target.missing:
            raise pytest.UsageError(f"{target.name} needs {target.missing}")
        if not target.on_path:
            os.environ["PATH"] = f"{target.executable.parent}{os.pathsep}{os.environ['PATH']}"
        config.option.solver = target.solver
    if target or minizinc.default_driver:
        driver_for((target or minizinc.default_driver).executable).make_default()
        find_driver.cache_clear()
    if target and not target.moves:
        version = "{}.{}".format(*find_driver().parsed_version)
        if version != target.version:
            raise pytest.UsageError(f"{target.name} cannot run on PATH's MiniZinc {version}")


def _sampled(config, key):
    """Each target has a different sample, which stays as it is when tests are added."""
    target = config.getoption("target")
    turn = list(TARGETS).index(target) if target else 0
    return (zlib.crc32(key.encode()) + turn) % config.getoption("sample") == 0


def _depends_on_target(item):
    if item.originalname in ON_NO_SOLVER:
        return False
    if item.path.parent.name == "entries":
        return not {"runner_for", "shipped"}.isdisjoint(item.fixturenames)
    # A test that does not read the solver from the options runs once for each version.
    return "pytestconfig" in item.fixturenames or item.config.getoption("solver") == "gecode"


def _is_wanted(item):
    if item.config.getoption("on_solver") and not _depends_on_target(item):
        return False
    # The entries have been sampled already, before they were put in batches.
    by_entry = not {"name", "marked_name", "names", "many_names", "names_and_series"}.isdisjoint(
        set(item.fixturenames) - _parametrized(item)
    )
    return by_entry or item.path.name in NEVER_SAMPLED or _sampled(item.config, item.nodeid)


def pytest_collection_modifyitems(config, items):
    config.hook.pytest_deselected(items=[item for item in items if not _is_wanted(item)])
    items[:] = filter(_is_wanted, items)


@cache
def shared_catalogue():
    return Catalogue()


@cache
def _chosen(config):
    families = shared_catalogue().families
    wanted = set(filter(None, config.getoption("entry").replace(",", " ").split()))
    if unknown := wanted - {*families, *families.values()}:
        raise pytest.UsageError(f"no entry or family: {', '.join(sorted(unknown))}")
    by_family = wanted - set(families)
    names = [
        n for n, family in families.items() if not wanted or n in wanted or family in by_family
    ]
    return [name for name in names[:: config.getoption("every")] if _sampled(config, name)]


def _chosen_series(config):
    names = [] if config.getoption("entry") else list(shared_catalogue().series_names)
    return [name for name in names[:: config.getoption("every")] if _sampled(config, name)]


def _parametrized(test):
    return {
        argument.strip()
        for mark in test.iter_markers("parametrize")
        for argument in (mark.args[0].split(",") if isinstance(mark.args[0], str) else mark.args[0])
    }


def pytest_generate_tests(metafunc):
    names = _chosen(metafunc.config)
    wanted = set(metafunc.fixturenames) - _parametrized(metafunc.definition)
    if "name" in wanted:
        metafunc.parametrize("name", names)
    if "marked_name" in wanted:  # the entries with overloads beyond the usual ones
        entries = (shared_catalogue()[name] for name in names)
        metafunc.parametrize("marked_name", [e.name for e in entries if e.optional or e.variable])
    if "names" in wanted:
        size = 1 if metafunc.config.getoption("entry") else BATCH
        batches = [names[start : start + size] for start in range(0, len(names), size)]
        metafunc.parametrize("names", batches, ids=["+".join(batch) for batch in batches])
    for fixture in wanted & {"many_names", "names_and_series"}:
        listed = names + (_chosen_series(metafunc.config) if "series" in fixture else [])
        batches = [listed[k : k + LARGE_BATCH] for k in range(0, len(listed), LARGE_BATCH)]
        metafunc.parametrize(fixture, batches, ids=[f"{b[0]}..{b[-1]}" for b in batches])


@pytest.fixture(scope="session")
def catalogue():
    return shared_catalogue()


@pytest.fixture(scope="session")
def thorough(pytestconfig):
    return pytestconfig.getoption("thorough")


@pytest.fixture
def runner_for(pytestconfig, tmp_path):
    """Makes a runner on a library generated afresh from the given entries."""

    def make(*entries):
        folder = tmp_path / "mzn"
        folder.mkdir(exist_ok=True)
        for file, text in library_files(entries).items():
            (folder / file).write_text(text, encoding="utf-8")
        return Runner.find(pytestconfig.getoption("solver"), [folder])

    return make


@pytest.fixture
def library_for(pytestconfig, runner_for):
    """Makes a runner on the committed library, which another test holds to be current. With --entry
    it is generated afresh, since the entry may be newer."""
    if pytestconfig.getoption("entry"):
        return runner_for
    return lambda *entries: Runner.find(pytestconfig.getoption("solver"), [LIBRARY])
