"""Options and fixtures. A test that takes `name` runs for each entry, one that takes `names` for
each batch of entries."""

import os
from functools import cache

import minizinc
import pytest

from mzcat.assurance.runner import Runner, find_driver
from mzcat.backends.minizinc.library import library_files
from mzcat.load.catalogue import Catalogue
from targets import TARGETS

BATCH = 4


def pytest_addoption(parser):
    parser.addoption("--entry", default="", help="only these entries or families, comma-separated")
    parser.addoption("--every", type=int, default=1, help="only every n-th entry")
    parser.addoption("--solver", default="gecode", help="the solver, as `minizinc` knows it")
    parser.addoption("--thorough", action="store_true", help="more cases and contexts an entry")
    parser.addoption("--target", choices=TARGETS, help="a version and a solver, not PATH's")


def pytest_configure(config):
    """A target's `minizinc` comes first on PATH, for the tests that run it themselves."""
    if target := TARGETS.get(config.getoption("target")):
        if not target.executable.exists():
            raise pytest.UsageError(f"{target.name} needs {target.executable}")
        if minizinc.default_driver is None or find_driver().executable != target.executable:
            os.environ["PATH"] = f"{target.executable.parent}{os.pathsep}{os.environ['PATH']}"
            minizinc.Driver(target.executable).make_default()
            find_driver.cache_clear()
        version = "{}.{}".format(*find_driver().parsed_version)
        if version != target.version:
            raise pytest.UsageError(f"{target.name} cannot run on PATH's MiniZinc {version}")
        config.option.solver = target.solver


@cache
def shared_catalogue():
    return Catalogue()


def _chosen(config):
    families = shared_catalogue().families
    wanted = set(filter(None, config.getoption("entry").replace(",", " ").split()))
    if unknown := wanted - {*families, *families.values()}:
        raise pytest.UsageError(f"no entry or family: {', '.join(sorted(unknown))}")
    by_family = wanted - set(families)
    names = [
        n for n, family in families.items() if not wanted or n in wanted or family in by_family
    ]
    return names[:: config.getoption("every")]


def pytest_generate_tests(metafunc):
    names = _chosen(metafunc.config)
    marked = {
        argument.strip()
        for mark in metafunc.definition.iter_markers("parametrize")
        for argument in (mark.args[0].split(",") if isinstance(mark.args[0], str) else mark.args[0])
    }
    wanted = set(metafunc.fixturenames) - marked
    if "name" in wanted:
        metafunc.parametrize("name", names)
    if "names" in wanted:
        size = 1 if metafunc.config.getoption("entry") else BATCH
        batches = [names[start : start + size] for start in range(0, len(names), size)]
        metafunc.parametrize("names", batches, ids=["+".join(batch) for batch in batches])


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
