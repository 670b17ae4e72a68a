"""Compares the graph models of an entry with the oracle."""

import oracles
from checks.cases import calls
from mzcat.semantics.graph import graph_fault


def graph_faults(entry, count):
    """Over the seeded calls that meet the entry's requirements and restrictions."""
    oracle = oracles.find(entry.name)
    verdicts = {repr(values): (values, oracle.verdict(values)) for values in calls(entry, count)}
    faults = (
        graph_fault(entry, values, is_solution=verdict == "holds")
        for values, verdict in verdicts.values()
        if verdict in ("holds", "fails")
    )
    return sorted(filter(None, faults), key=len)
