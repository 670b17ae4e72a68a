"""Auxiliary variables are determined, so no solution comes twice.

Gecode hides repeats of introduced variables, so they are made visible by searching on all of them.
"""

import re
import subprocess

import pytest

from mzcat.assurance.probe import Probe, slot_cases
from mzcat.assurance.probe_model import ProbeModel
from mzcat.paths import LIBRARY


def count_solutions(tmp_path, model):
    (tmp_path / "model.mzn").write_text(model)
    compile_ = ["minizinc", "--solver", "gecode", "-I", LIBRARY, "--no-half-reifications", "-c"]
    subprocess.run([*compile_, "model.mzn"], cwd=tmp_path, check=True, capture_output=True)
    flat = (tmp_path / "model.fzn").read_text()
    flat = re.sub(r"::\s*(is_defined_var|defines_var\(\w+\))", "", flat)
    flat = re.sub(r"(?m)^(var .*)::\s*var_is_introduced", r"\1:: output_var", flat)
    (tmp_path / "all.fzn").write_text(flat)
    solve = ["minizinc", "--solver", "gecode", "-a", "--non-unique", "all.fzn"]
    return subprocess.run(solve, cwd=tmp_path, capture_output=True, text=True).stdout.count(
        "-" * 10
    )


def repeats(tmp_path, entry, context, via=None):
    probe = Probe(entry, context, slot_cases(entry), via)
    rows, _ = probe.rows()
    model = ProbeModel(probe, rows, "")
    lines = [f'include "gc_{entry.name}.mzn";', *model.lines, f"var 1..{len(rows)}: row;"]
    return count_solutions(tmp_path, "\n".join([*lines, *model.links("row")])) - len(rows)


@pytest.mark.parametrize("entry", ["same_modulo", "cycle", "peak", "connected", "sort", "gcd"])
def test_no_solution_comes_twice(catalogue, tmp_path, entry):
    assert repeats(tmp_path, catalogue[entry], "reified") == 0


@pytest.mark.parametrize(
    ("entry", "context", "via"),
    [
        ("subgraph_rooted", "reified", "candidate"),
        ("connect_points", "reified", "names"),
        ("map", "reified", "arcs"),
        *((each, "root", None) for each in ("connected", "subgraph_tree", "proper_circuit")),
    ],
)
def test_the_equations_of_graphs_have_one_solution(catalogue, tmp_path, entry, context, via):
    assert repeats(tmp_path, catalogue[entry], context, via) == 0


def test_every_unknown_is_determined(catalogue, tmp_path):
    contexts = {"root": "root", "half": "_imp", "implied": "reified"}
    found = {
        (entry.name, key): repeats(tmp_path, entry, context)
        for entry in catalogue
        for key, context in contexts.items()
        if (native := getattr(entry, key)) and any(step.unknown for step in native.body.steps)
    }
    assert found and not any(found.values()), found


def test_the_flags_of_fixed_colours_are_determined(tmp_path):
    """The probes leave colours open, which turns these unknowns off."""
    model = """include "gc_coloured_cumulative.mzn"; array[1..4] of var 0..3: origin;
        constraint gc_coloured_cumulative{}(origin, [2, 1, 0, 2], [5, 5, 8, 8], 1);"""
    by_flags = count_solutions(tmp_path, model.format(""))
    assert by_flags == count_solutions(tmp_path, model.format("_via_tasks")) > 0


def test_a_free_auxiliary_would_be_seen(tmp_path):
    model = "var 1..2: x; constraint let { var 1..3: free } in free != x;"
    assert count_solutions(tmp_path, model) == 4
