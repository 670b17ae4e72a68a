"""Graph models: measures, faulty files, and faults that the checks must notice."""

import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from own_entries import TEMPLATE, altered, load

import mzcat
from checks.graph_models import graph_faults
from mzcat.errors import EntryError, PartialError
from mzcat.model.arc_generators import generated
from mzcat.model.graph import ArcGenerator
from mzcat.model.graph_vocabulary import MEASURES
from mzcat.publish.catalogue_json import entry_data
from mzcat.semantics.consistency import contradictions
from mzcat.semantics.final_graph import final_graph
from mzcat.semantics.graph import graph_verdict

FAULTS = {
    "property": ("cycle", "[ntree = 0, ncc = ncycle]", "ncc = ncycle", "accepts"),
    "generator": ("arith_or", "PRODUCT(=)", "PRODUCT(<=)", "rejects"),
    "arc constraint": ("cumulative", "arc: duration[i] > 0", "arc: duration[i] > 1", "accepts"),
    "set": ("cumulative", "(height[j]) <= limit\n  class", "(1) <= limit\n  class", "accepts"),
    "iterator": ("global_cardinality", "\n  for: k in 1..m\n", "\n  for: k in 2..m\n", "accepts"),
    "component": ("same", "  components: nsource = nsink\n", "", "accepts"),
    "second model": ("sort", "arc: y[i] <= y[j]", "arc: y[i] <= y[i]", "accepts"),
    "window": ("sliding_sum", "PATH(seq)", "PATH(seq + 1)", "rejects"),
    "grid": ("connect_points", "GRID(size1, size2, size3)", "GRID(n)", "rejects"),
    "arc back": ("inverse_within_range", "back: y[j] = i", "back: x[i] = j", "accepts"),
    "empty array": ("increasing", "narc = max(n - 1, 0)", "narc = n - 1", "rejects ([])"),
    "class": ("nvalue", "class: equivalence", "class: one_succ", "class `one_succ`"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_the_oracle_notices_a_planted_fault(tmp_path, fault):
    constraint, old, new, symptom = FAULTS[fault]
    entry = replace(altered(tmp_path, constraint, old, new), name=constraint)
    assert any(symptom in line for line in graph_faults(entry, 300))


def test_the_examples_notice_a_planted_fault(tmp_path):
    (found,) = contradictions(altered(tmp_path, "nvalue", "nscc = nval", "nscc >= nval"))
    assert "the graph model accepts" in found


def test_the_core_constraints_have_graph_models(catalogue):
    core = ["alldifferent", "global_cardinality", "global_cardinality_with_costs", "element"]
    core += ["cumulative", "cycle", "diffn", "disjunctive", "minimum_weight_alldifferent"]
    assert all(catalogue[each].graph_models for each in [*core, "nvalue", "sort", "arith_or"])
    assert sum(bool(entry.graph_models) for entry in catalogue) >= 283


def test_the_json_holds_the_model(catalogue):
    (model,) = entry_data(catalogue["cycle"])["graph_model"]
    assert (model["arc"], model["class"]) == ("succ[i] = j", ["one_succ"])


@pytest.mark.parametrize(
    ("generator", "comparison", "arcs"),
    [
        ("SELF", None, "11 22 33"),
        ("PATH", None, "12 23"),
        ("PATH_1", None, "11 12 13"),
        ("PATH_N", None, "11 12 13 22 23 33"),
        ("TO_LAST", None, "13 23"),
        ("CHAIN", None, "12 23 32 21"),
        ("CIRCUIT", None, "12 23 31"),
        ("CLIQUE", ">=", "11 21 22 31 32 33"),
    ],
)
def test_generated_arcs(generator, comparison, arcs):
    pairs = generated(ArcGenerator(generator, comparison), [1, 2, 3], [1, 2, 3])
    assert [f"{tail}{head}" for tail, head in pairs] == arcs.split()
    assert not list(generated(ArcGenerator(generator, comparison), [], []))


@pytest.mark.parametrize(
    ("generator", "sizes", "arcs"),
    [
        ("PATH", [1], "11 22 33 44"),
        ("PATH", [3], "13 24"),
        ("PATH", [5], ""),
        ("GRID", [4], "12 21 23 32 34 43"),
        ("GRID", [2, 1, 2], "12 21 34 43 13 31 24 42"),
    ],
)
def test_arcs_of_a_window_or_a_grid(generator, sizes, arcs):
    pairs = generated(ArcGenerator(generator, None), [1, 2, 3, 4], [1, 2, 3, 4], sizes)
    assert [f"{tail}{head}" for tail, head in pairs] == arcs.split()


@pytest.mark.parametrize(
    ("generator", "cause"), [("PATH(0)", "must be positive"), ("GRID(n, 2)", "has 4 cells")]
)
def test_sizes_that_do_not_fit_are_reported(tmp_path, generator, cause):
    with pytest.raises(PartialError, match=cause):
        graph_verdict(with_model(tmp_path, generator=generator), [0, [1, 2]])


def test_an_arc_back_counts_its_ends_in_their_own_inputs():
    graph = final_graph((((0, 1), (1, 2)), ((1, 1), (0, 2))))
    assert (graph.nsource, graph.nsink, graph.nsink_nsource) == (2, 2, 2)


def test_every_measure_of_one_graph():
    # 1 and 4 lead into the circuit 3, 5; 6 has a loop; 7 has no arc.
    arcs = [(1, 2), (2, 3), (3, 5), (4, 3), (5, 3), (6, 6)]
    graph = final_graph(tuple(((0, tail), (0, head)) for tail, head in arcs))
    found = {each: graph.measure(each, 7) for each in MEASURES}
    lengths = found.pop("path_length")
    assert [lengths[pair] for pair in [(1, 5), (5, 1), (7, 7), (7, 1)]] == [3, -1, 0, -1]
    assert list(found.pop("vertex_rank").values()) == [0, 1, 2, 0, 2, 0, -1]
    assert found == {
        **dict(nsink_nsource=1, min_sink_id=0, max_sink_id=0, range_sink_id=0),
        **dict(narc=6, nvertex=6, ncc=2, nscc=5, nsource=3, nsink=1, ntree=2),
        **dict(min_ncc=1, max_ncc=5, range_ncc=4, min_nscc=1, max_nscc=2, range_nscc=1),
        **dict(min_id=0, max_id=3, range_id=3, min_od=0, max_od=1, range_od=1),
        **dict(min_drg=0, max_drg=2, range_drg=2),
        **dict(vertices={1, 2, 3, 4, 5, 6}, sources={1, 4, 6}, sinks={6}),
        **dict(acyclic=False, bipartite=False, equivalence=False, no_loop=False),
        **dict(one_succ=True, symmetric=False),
    }


SOUND = {"inputs": "x", "generator": "PATH", "arc": "x[i] < x[j]", "properties": "narc = v"}


def with_model(folder, **keys):
    """The keys stand on lines 14 and after, in the order of SOUND."""
    lines = [f"  {key}: {value}\n" for key, value in (SOUND | keys).items()]
    return load(folder, TEMPLATE.format(body="    test: v = 0") + "graph_model:\n" + "".join(lines))


@pytest.mark.parametrize(
    ("key", "value", "line", "cause"),
    [
        ("inputs", "y", 14, "unknown name `y`"),
        ("inputs", "x, v", 14, "either arrays or scalars"),
        ("generator", "CLIQE", 15, "did you mean CLIQUE"),
        ("generator", "PATH(<)", 15, "takes no comparison"),
        ("generator", "CLIQUE(~)", 15, "unknown comparison"),
        ("generator", "PATH(v)", 15, "must be fixed integers"),
        ("generator", "PATH(2, 3)", 15, "takes 0 or 1 size"),
        ("generator", "GRID", 15, "but is given 0"),
        ("back", "true", 18, "only for SYMMETRIC_PRODUCT"),
        ("generator", "PRODUCT", 15, "takes 2 input"),
        ("generator", "[SELF, PATH]", 15, "stands alone"),
        ("generator", "SELF", 16, "unknown name `j`"),
        ("arc", "narc > 0", 16, "unknown name `narc`"),
        ("arc", "__import__(1)", 16, ""),
        ("properties", "[]", 16, "needs `properties`"),
        ("properties", "narcs = v", 17, "did you mean narc"),
        ("properties", "sum_weight_arc = v", 17, "unknown name"),
        ("properties", "narc", 17, "must be of type bool"),
        ("class", "acylic", 18, "did you mean acyclic"),
        ("for", "k in x", 18, "one fixed set"),
        ("for", "i in 1..n", 16, "both a name of the entry"),
        ("sets", "{children: true}", 18, "unknown kind of set"),
        ("clas", "acyclic", 18, "unknown key"),
    ],
)
def test_a_faulty_model_is_reported_at_its_line(tmp_path, key, value, line, cause):
    with pytest.raises(EntryError) as caught:
        with_model(tmp_path, **{key: value})
    assert (caught.value.file, caught.value.line) == (str(tmp_path / "trial.yaml"), line)
    assert cause in caught.value.cause


@pytest.mark.parametrize(
    ("keys", "cause"), [({}, "needs `back`"), ({"back": "true", "weight": "1"}, "stands alone")]
)
def test_a_faulty_symmetric_product_is_reported(tmp_path, keys, cause):
    with pytest.raises(EntryError, match=cause):
        with_model(tmp_path, inputs="[x, x]", generator="SYMMETRIC_PRODUCT", **keys)


def test_steps_and_predecessors(tmp_path):
    total = "{for: i in 1..n, within: 0..99, value: 'x[i] + sum(k in 1..i - 1)(x[k])'}"
    entry = with_model(
        tmp_path,
        generator="CLIQUE(<)",
        arc="total[i] < total[j]",
        determine=f"{{total: {total}}}",
        sets="{predecessors: card(predecessors) = j - 1}",
    )
    assert graph_verdict(entry, [3, [1, 1, 1]]) == "holds"
    assert graph_verdict(entry, [2, [1, 1, 0]]) == "fails"


def test_loading_does_not_import_networkx():
    script = (
        "import sys, mzcat.cli.app, mzcat.semantics.consistency, mzcat.load.catalogue as c;"
        "assert c.Catalogue()['cycle'].graph_models and 'networkx' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], cwd=Path(mzcat.__file__).parents[1], check=True)
