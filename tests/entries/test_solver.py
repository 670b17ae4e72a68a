"""Each entry's generated predicates on a solver, in every context and on awkward inputs."""

from checks.probes import entry_probes
from mzcat.assurance.batch import run_probes


def test_predicates_are_right_on_the_solver(catalogue, names, library_for, pytestconfig, thorough):
    entries = [catalogue[name] for name in names]
    solver = pytestconfig.getoption("solver")
    probes = [probe for each in entries for probe in entry_probes(each, solver, thorough=thorough)]
    failures = run_probes(library_for(*entries), probes)
    assert not failures, "\n".join(str(failure)[:1500] for failure in failures[:2])
