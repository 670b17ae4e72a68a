"""`gc_` before the name of a standard global, in the include and the call, keeps the meaning."""

import re

import pytest

from mzcat.assurance.runner import SolveError, find_driver
from mzcat.load.standard import standard_names
from mzcat.model.entry import with_guests

X, SETS = "array[1..3] of var 0..2: x;", "array[1..2] of var set of 1..2: s;"
BOXES = "array[1..2] of var 0..1: x; array[1..2] of var 0..2: d;"
TASKS = "var opt 0..2: a; var 0..3: l; array[1..2] of var opt 0..1: x; array[1..2] of var 1..2: d;"
STATES = "enum L = {U, V}; array[1..3] of var L: x;"
# The name, the variables and the arguments.
CALLS = [
    ("all_different", X, "x"),
    ("all_different", SETS, "s"),
    ("alternative", TASKS, "a, l, x, d"),
    ("diffn", BOXES, "x, [0, 0], d, [1, 1]"),
    ("disjoint", SETS, "s[1], s[2]"),
    ("global_cardinality", X, "x, [2, 0], [1, 0], [2, 1]"),
    ("global_cardinality_closed", X, "x, [2, 0], [1, 0], [2, 1]"),
    ("inverse_in_range", f"{X} array[1..2] of var 2..4: y;", "x, y"),
    ("member", f"{SETS} var set of 2..3: t;", "s, t"),
    ("regular", X, "x, 2, 2, [| 1, 2 | 1, 0 |], 1, {1}"),
    ("regular", STATES, "x, array2d(1..2, L, [1, 2, 1, <>]), 1, {1}"),
    ("span", TASKS, "a, l, x, d"),
    ("symmetric_all_different", "array[1..3] of var 1..3: x;", "x"),
    ("table", X, "x, [| 0, 1, 2 | 2, 2, 0 |]"),
    ("value_precede", SETS, "2, 1, s"),
]
# Debian's Gecode library hides these standard forms, so there they are spelt out.
COUNTED = "sum(v in x)(v = 2) in 1..2 /\\ sum(v in x)(v = 0) <= 1"
HIDDEN = {
    ("global_cardinality", X): COUNTED,
    ("global_cardinality_closed", X): f"{COUNTED} /\\ forall(v in x)(v != 1)",
    ("regular", STATES): "x[3] = U /\\ (x[1] = U \\/ x[2] = U)",
}


def named(catalogue, name):
    """The entries from which the file of this name is made."""
    return [catalogue[each] for each in (name, *standard_names().same[name]) if each in catalogue]


@pytest.mark.parametrize(("name", "variables", "arguments"), CALLS, ids=[c[0] for c in CALLS])
def test_a_renamed_call_has_the_same_solutions(catalogue, runner_for, name, variables, arguments):
    runner, shown = runner_for(*named(catalogue, name)), re.findall(r": (\w+);", variables)

    def solutions(called, text, where="true"):
        found = runner.solve(
            f"""include "{called}.mzn"; {variables} var bool: p; var bool: q;
            constraint {where}; constraint {text.replace("C", f"{called}({arguments})")};"""
        )
        return {(repr([each[n] for n in shown]), each["p"], each["q"]) for each in found}

    theirs = HIDDEN.get((name, variables), "C") if find_driver().parsed_version < (2, 7) else "C"
    wanted = {values for values, _, _ in solutions(name, theirs, "p /\\ q")}
    assert len(wanted) > 1
    assert {values for values, _, _ in solutions(f"gc_{name}", "C", "p /\\ q")} == wanted
    found = solutions(f"gc_{name}", "(q -> C) /\\ (p <-> C)")
    every = {values for values, _, _ in found}
    assert found == {
        (values, values in wanted, q)
        for values in every | wanted
        for q in (False, values in wanted)
    }


def test_fixed_data_empty_lists_and_absent_values(catalogue, runner_for):
    names = ("all_different", "disjoint", "member", "regular", "span", "value_precede")
    names += ("increasing", "link_set_to_booleans", "seq_precede_chain", "value_precede_chain")
    claims = [
        "gc_all_different([]) /\\ gc_all_different([{1}, {2}]) /\\ not gc_all_different([1, 1])",
        "gc_disjoint([], []) /\\ gc_disjoint({}, {}) /\\ not gc_disjoint(1..2, 2..3)",
        "gc_disjoint([1], 2..3) /\\ not gc_member([], 1) /\\ gc_member([{1}], {1})",
        "gc_value_precede(1, 2, []) /\\ gc_value_precede_chain([], []) /\\ gc_increasing([])",
        "gc_increasing([1, <>, 1]) /\\ gc_increasing(1..3) /\\ not gc_increasing([{2}, {1, 3}])",
        "gc_seq_precede_chain([]) /\\ gc_link_set_to_booleans({2}, [false, true])",
        "gc_regular([<>, 2], [| <>, 1 |], 1, {1}) /\\ not gc_regular([1, <>], [| <>, 1 |], 1, {1})",
        "gc_regular([2], 1, 2, [| 0, 1 |], 1, {1}) /\\ not gc_regular([1], [| <>, 1 |], 1, {1})",
        "gc_span(2, 3, [<>, 2], [9, 3]) /\\ not gc_span(2, 9, [<>, 2], [9, 3])",
        "let { opt int: no = <> } in gc_span(no, 0, [no], [4])",
    ]
    model = "".join(f'include "gc_{name}.mzn";' for name in names)
    model += "".join(f'constraint assert({claim}, "{k}");' for k, claim in enumerate(claims))
    runner = runner_for(*(entry for name in names for entry in named(catalogue, name)))
    assert len(runner.solve(f"{model} var 1..2: x;")) == 2
    with pytest.raises(SolveError, match="optional moves to be indexed from 1"):
        moves = "array2d(0..1, 1..1, [1, <>])"
        runner.solve(f"{model} var 1..2: x; constraint gc_regular([x], {moves}, 1, {{1}});")


OPTIONAL = "array[1..3] of var opt 1..3: x;"
COUNTS = "[count([v = 3 | v in x]), count([v = 1 | v in x])] = [1, 1]"
# Calls that not every version's standard library has, each with what it means.
SPELT_OUT = [
    (
        "regular",
        "gc_regular(x, [| 1, 2 | 1, <> |], 1, {1})",
        "gc_regular(x, 2, 2, [| 1, 2 | 1, 0 |], 1, {1})",
    ),
    (
        "global_cardinality",
        "gc_global_cardinality(x, [3, 1])[1] = 2",
        "count([v = 3 | v in x]) = 2",
    ),
    ("global_cardinality", "gc_global_cardinality(x, [3, 1]) = [1, 1]", COUNTS),
    (
        "global_cardinality_closed",
        "gc_global_cardinality_closed(x, [3, 1]) = [1, 1]",
        f"{COUNTS} /\\ forall(v in x)(v != 2)",
    ),
]


@pytest.mark.parametrize(("name", "call", "meaning"), SPELT_OUT)
def test_further_calls_on_optional_items(catalogue, runner_for, name, call, meaning):
    runner = runner_for(*named(catalogue, name))

    def solutions(text):
        model = f'include "gc_{name}.mzn"; {OPTIONAL} var bool: p; constraint {text};'
        return {(repr(each["x"]), each["p"]) for each in runner.solve(model)}

    assert len(solutions(meaning)) > 2
    for context in ("C", "p <-> (C)", "p -> (C)", "not (C)"):
        if context != "C" and "closed" in name and find_driver().parsed_version < (2, 8):
            with pytest.raises(SolveError, match="only be called where it must be defined"):
                solutions(context.replace("C", call))
        else:
            assert solutions(context.replace("C", call)) == solutions(context.replace("C", meaning))


@pytest.mark.parametrize("large", [55, 55_000])
def test_a_table_bounds_its_variables(catalogue, runner_for, large):
    """A linear solver cannot do without bounds."""
    (found,) = runner_for(catalogue["in_relation"]).solve(
        f"""include "gc_table.mzn"; array[1..2] of var int: v;
        constraint gc_table(v, [| 1, 40 | 2, {large} | 3, 20 |]) /\\ v[1] + v[2] < 30;""",
        every=False,
    )
    assert found["v"] == [3, 20]


@pytest.mark.parametrize("values", ["", ", [1, 2, 3, 4]"])
def test_a_fixed_set_fixes_its_booleans(catalogue, runner_for, values):
    """Gecode 6.2.0 leaves some free."""
    sets = [{v for v in range(1, 5) if bits >> (v - 1) & 1} for bits in range(16)]
    calls = (
        f"constraint gc_link_set_to_booleans({{{str(sorted(s))[1:-1]}}}, b[{k}, ..]{values});"
        for k, s in enumerate(sets)
    )
    model = 'include "gc_link_set_to_booleans.mzn"; array[0..15, 1..4] of var bool: b;'
    (found,) = runner_for(catalogue["link_set_to_booleans"]).solve(model + "".join(calls))
    assert found["b"] == [[v in each for v in range(1, 5)] for each in sets]


def test_the_map_of_standard_names_agrees_with_the_entries(catalogue):
    standard = standard_names()
    for name, listed in standard.same.items():
        owners = [e for e in named(catalogue, name) if f"gc_{name}" in (e.predicate, *e.aliases)]
        assert set(listed) <= {each.name for each in with_guests(owners)}, name
    assert {alias[3:] for entry in catalogue for alias in entry.aliases} <= standard.same.keys()
    names = [*standard.same, *standard.other, *standard.none]
    assert len(names) == len(set(names))
    assert standard.notes.keys() <= set(names)


def test_an_entry_that_only_recalls_a_standard_global_has_a_warning(catalogue):
    standard = standard_names()
    spellings = {}
    for name in (*standard.same, *standard.other, *standard.none):
        spellings.setdefault(name.replace("_", ""), []).extend(standard.same.get(name, []))
    alike = {n for n in catalogue.names if n not in spellings.get(n.replace("_", ""), [n])}
    assert {"lex_chain_less", "symmetric_alldifferent"} <= alike <= standard.namesakes.keys()
    assert standard.namesakes.keys() <= set(catalogue.names)
