"""The primitives on graphs, against lists of all walks."""

from itertools import product

import pytest
from own_entries import with_formulation

import mzcat
from mzcat.errors import PartialError
from mzcat.semantics.evaluator import evaluator

N = 4
ARCS = [(1, 2), (2, 1), (2, 3), (2, 3), (3, 3), (4, 1), (3, 4)]
GRAPH = f"{[tail for tail, _ in ARCS]}, {[head for _, head in ARCS]}"
NODES = range(1, N + 1)


def walks_to(node, arcs):
    """The first node and the length of each walk of up to N arcs."""
    found = {(node, 0)}
    for length in range(N):
        found |= {(tail, length + 1) for tail, head in arcs if (head, length) in found}
    return found


def expected(primitive, flags):
    arcs = [arc for arc, flag in zip(ARCS, flags, strict=True) if flag]
    if primitive == "greatest_connected":
        arcs += [arc[::-1] for arc in arcs]
    starts = {node for node in (1, 3) if not flags[node]}
    measure = {
        "shortest_walks": lambda walks: min([k for first, k in walks if first in starts] + [N]),
        "longest_walks": lambda walks: max(k for _, k in walks),
    }.get(primitive, lambda walks: max(walks)[0])
    return [measure(walks_to(node, arcs)) for node in NODES]


@pytest.fixture(
    params=["shortest_walks", "longest_walks", "greatest_ancestors", "greatest_connected"]
)
def primitive(request):
    return request.param


def call(primitive):
    last = "[x[2] = 0, false, x[4] = 0, false]" if primitive == "shortest_walks" else N
    return f"{primitive}({GRAPH}, [item = 1 | item in x], {last})"


FLAGS = list(product((0, 1), repeat=len(ARCS)))


def test_the_evaluator_and_the_search(tmp_path, primitive):
    test = f"test: 'v = sum(i in 1..{N})(pow(10, {N} - i) * found[i])'"
    entry = with_formulation(tmp_path, f"determine: {{found: '{call(primitive)}'}}", test)
    codes = [int("".join(map(str, expected(primitive, flags)))) for flags in FLAGS]
    for flags, code in zip(FLAGS, codes, strict=True):
        assert evaluator(entry).verdict([code, list(flags)]) == "holds"
    own, open_flags = mzcat.Catalogue([tmp_path]), ", ".join(["0..1"] * len(ARCS))
    found = mzcat.solutions(f"trial({codes[77]}, [{open_flags}])", catalogue=own)
    assert [tuple(each["x"]) for each in found] == [
        flags for flags, code in zip(FLAGS, codes, strict=True) if code == codes[77]
    ]


def test_minizinc_has_one_solution_for_each_graph(runner_for, primitive):
    model = f"""
        include "mzcat_support.mzn";
        array[1..{len(ARCS)}] of var 0..1: x;
        array[1..{N}] of var 0..9: found;
        constraint found = mzcat_{call(primitive)};
    """
    solutions = sorted((tuple(each["x"]), each["found"]) for each in runner_for().solve(model))
    assert solutions == [(flags, expected(primitive, flags)) for flags in FLAGS]


def test_minizinc_on_fixed_graphs(runner_for, primitive):
    checks = (
        f"constraint let {{ array[int] of int: x = {list(flags)} }} in assert("
        f'mzcat_{call(primitive)} = {expected(primitive, flags)}, "wrong on \\(x)");'
        for flags in FLAGS
    )
    assert runner_for().solve("\n".join(['include "mzcat_support.mzn"; var 1..1: y;', *checks]))


def test_a_long_fixed_path_needs_no_deep_recursion(runner_for):
    model = """
        include "mzcat_support.mzn";
        var 1..1: y;
        array[int] of int: found = mzcat_longest_walks(
          [v | v in 1..599], [v | v in 2..600], [true | v in 1..599], 600);
        constraint assert(found = [v | v in 0..599], "wrong");
    """
    assert runner_for().solve(model)


def test_a_malformed_graph_is_an_error(tmp_path):
    def entry(graph):
        return with_formulation(tmp_path, f"test: 'v = sum(longest_walks({graph}, 2))'")

    with pytest.raises(mzcat.EntryError, match="cannot take"):
        entry("x, x, [true]")
    for graph, cause in [("[1], [3], [v > 0]", "leaves the nodes"), ("[1], [], [v > 0]", "differ")]:
        with pytest.raises(PartialError, match=cause):
            evaluator(entry(graph)).verdict([0, []])
