"""Each graph model against the oracle of its entry."""

from checks.graph_models import graph_faults


def test_the_graph_model_agrees_with_the_oracle(catalogue, name, thorough):
    entry = catalogue[name]
    found = graph_faults(entry, 5000 if thorough else 1000) if entry.graph_models else []
    assert not found, "\n".join(found[:3])
