"""What differs between the versions of MiniZinc."""

import re
import shutil
from dataclasses import replace

import pytest

from mzcat.assurance.runner import SolveError
from mzcat.paths import LIBRARY


@pytest.mark.parametrize(
    ("name", "domain", "constraint", "solutions"),
    [
        # Inequalities that the optimiser dropped before 2.9.4.
        ("among_seq", "{1, 2, 5, 6}", "{}(0, 0, 2, x[1..3], {{1, 2}}) /\\ x[4] = 1", 2**3),
        ("sliding_sum", "1..3", "{}(0, 0, 2, [v = 1 | v in x])", 2**4),
        ("k_used_by_partition", "0..2", "{}(x, [1, 1, 1, 1], [{{0}}, {{1}}])", 9),
        # 2.8 has no way to ask for the context. One path of four nodes has 24 orders.
        ("path", "1..4", "(x[1] > 0) -> {}(1, x)", 24),
        # The wrappers of deprecated globals.
        ("alldifferent_except_0", "0..2", "{}(x)", 1 + 4 * 2 + 6 * 2),
        ("global_cardinality_low_up", "1..2", "{}(x, [1], [1], [2])", 4 + 6),
    ],
)
def test_a_plain_model_has_its_solutions(shipped, name, domain, constraint, solutions):
    model = f"""include "gc_{name}.mzn"; array[1..4] of var {domain}: x;
      constraint {constraint.format(f"gc_{name}")};"""
    assert len(shipped.solve(model)) == solutions


def test_an_older_version_is_told_which_one_is_needed(shipped, tmp_path):
    part = "mzcat_support_versions.mzn"
    shutil.copytree(LIBRARY, tmp_path / "mzn")
    text = (LIBRARY / part).read_text(encoding="utf-8")
    (tmp_path / "mzn" / part).write_text(text.replace("mzn_compiler_version()", "25005"))
    older = replace(shipped, folders=[tmp_path / "mzn"])
    with pytest.raises(SolveError, match=r"needs MiniZinc 2\.6 or later, but this is 2\.5\.5"):
        older.solve('include "gc_peak.mzn"; var 0..1: x;')


def test_only_a_wrapper_calls_what_is_deprecated_and_nothing_what_is_internal():
    deprecated = re.compile(r"\b(alldifferent_except_0|global_cardinality_low_up)\(")
    internal = re.compile(r"\bmzn_(?!compiler_version|version_to_string)|:: *(domain|bounds)\b")
    for path in LIBRARY.glob("*.mzn"):
        code = re.sub(r"%.*", "", path.read_text(encoding="utf-8"))
        assert not internal.search(code), path.name
        assert path.name.startswith("mzcat_standard_") or not deprecated.search(code), path.name


def test_no_constant_is_of_the_size_that_2_8_garbles_in_webassembly():
    code = "".join(path.read_text(encoding="utf-8") for path in LIBRARY.glob("*.mzn"))
    constants = {int(each) for each in re.findall(r"\b\d{9,10}\b(?!\.0)", code)}  # no floats
    assert "1000000000.0" in code
    assert not {each for each in constants if 2**29 <= each < 2**30}


def test_a_message_quotes_positions_as_they_were_written(shipped):
    model = """include "gc_two_layer_edge_crossing.mzn";
      array[1..2] of var 1..2: upper; array[9..10] of var 1..2: lower;
      constraint gc_two_layer_edge_crossing(0, upper, lower, [1, 2], [1, 2]);"""
    with pytest.raises(SolveError, match=r"vertex2 = \[1, 2\] \(where position 1 in pos2 is 9\)"):
        shipped.solve(model)


def test_a_graph_with_no_possible_edge_compiles(shipped):
    model = (
        'include "gc_bipartite.mzn"; var set of {0}: s; constraint gc_bipartite_via_layers([s]);'
    )
    assert len(shipped.solve(model)) == 1
