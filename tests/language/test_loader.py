"""A faulty entry is refused, with its file, its line and the cause."""

import pytest
from own_entries import altered, with_formulation

from mzcat.errors import EntryError

STEP = ["determine:", "  c:", "    for: i in 1..n", "    within: 0..n"]
AUTOMATON = ["automaton:", "  over: i in 1..n", "  letters: {one: 'x[i] = 1'}"]


@pytest.mark.parametrize(
    ("lines", "line", "cause"),
    [
        (["test: v = = 1"], 10, "syntax error at `= 1`"),
        (["test: |", "  v = 1 /\\", "  v ? 2"], 12, "syntax error at `? 2`"),
        (["test: v = (1"], 10, "ends too early"),
        (["test: v = lenght(x)"], 10, "did you mean length"),
        (["test: w = 1"], 10, "unknown name `w`"),
        (["test: v + 1"], 10, "must be of type bool"),
        (["test: x = 1"], 10, "cannot take (array[int] of var int, int)"),
        (["test: x[v] = 1"], 10, "is partial: the index"),
        (["test: 6 div v = 1"], 10, "is partial: the divisor"),
        (["test: forall(i in 1..v)(true)"], 10, "! means fixed"),
        (["test: forall(n in 1..2)(v = n)"], 10, "`n` already means something else"),
        (["test: v = max(i in 1..n where x[i] > 0)(i)"], 10, "must be a fixed bool"),
        (["test: std_all_different(x)"], 10, "only in root"),
        (["test: by_domain(v = 1)"], 10, "one call of a standard global"),
        (["test: v = gc_cycle(x)"], 10, "gc_cycle is partial"),
        (["test: gc_peak(x, v)"], 10, "gc_peak takes (var int, array[int] of var int)"),
        (["test: gc_trial(v, x)"], 10, "cyclic calls: gc_trial -> gc_trial"),
        (["tets: v = 1"], 10, "unknown key; did you mean test"),
        (["doc: nothing"], 8, "needs a `test`"),
        ([*STEP, "    value: c[i]", "test: v = 1"], 11, "may not be determined"),
        ([*STEP, "    value: c[i + 1]", "test: v = 1"], 11, "may not be determined"),
        ([*STEP, "    value: c[clamp(x[i])]", "test: v = 1"], 11, "may not be determined"),
        ([*STEP, "    value: sum(c)", "test: v = 1"], 11, "may not be determined"),
        ([*STEP[:3], "    value: c[i - 1]", "test: v = 1"], 11, "needs `within`"),
        ([*AUTOMATON, "  states: {s: {one: t}}"], 13, "unknown state `t`"),
        ([*AUTOMATON, "  states: {s: {two: s}}"], 13, "unknown letter `two`"),
        ([*AUTOMATON, "  states: {s: {one: {c: 1}}}"], 13, "unknown counter `c`"),
    ],
)
def test_a_faulty_formulation(tmp_path, lines, line, cause):
    with pytest.raises(EntryError) as caught:
        with_formulation(tmp_path, *lines)
    assert (caught.value.file, caught.value.line) == (str(tmp_path / "trial.yaml"), line)
    assert cause in caught.value.cause


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format: 1", "format: 2", "needs a newer mzcat"),
        ("category: Auto(1,2)", "category: Auto(2,2)", "an automaton with 2 counter"),
        ("category: Auto(1,2)", "category: Sort", "a step that sorts"),
        ("category: Auto(1,2)", "category: GenPat", "no formulation has the category Auto"),
        ("test: number = peaks", "test: number <= peaks", "needs a part `number = ...`"),
        ("number >= 0", "n >= 0", "belongs under `requires`"),
        ("size: O(n)", "half: {post: b, within: 0..n}", "`within` belongs in the `root`"),
        ("size: O(n)", "root: {post: u > 0, unknowns: {u: {within: 0..number}}}", "! means fixed"),
        ("size: O(n)", "root: {post: n > 0, unknowns: {x: {within: 0..n}}}", "already means"),
        (
            "size: O(n)",
            "root: {post: u > 0, unknowns: {u: {for: i in 1..n}}}",
            "this key is missing",
        ),
        ("{reverse: x}", "{reverse: y}", "`y` is not an argument"),
        ("'1, [1, 2, 2, 3]'", "'[1, 2], 1'", "`number` must be of type var int"),
    ],
)
def test_a_faulty_slot(tmp_path, old, new, cause):
    with pytest.raises(EntryError, match=r"trial\.yaml:\d+: ") as caught:
        altered(tmp_path, "peak", old, new)
    assert cause in caught.value.cause


def test_see_also_does_not_say_what_calls_what(catalogue):
    """A page derives that from the formulas, and a written claim would drift."""
    said = {how for entry in catalogue for how in entry.spec.see_also.values()}
    assert [how for how in said if how.startswith(("used ", "uses "))] == []


def test_see_also_names_exist(catalogue):
    assert [n for entry in catalogue for n in entry.spec.see_also if n not in catalogue] == []
