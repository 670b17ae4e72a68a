"""Which encoding a call gets: by the class of solver, and when a wrapper declines."""

import pytest

from language.own_entries import load
from mzcat.errors import MzcatError

# The formulations differ in meaning, so that the solutions show which one was posted.
MARKED = """\
format: 1
purpose: A test.
arguments:
  v: var int
  x: array[int] of var int
function: v
root: {{post: 'std_element(1, [0], v)', include: element}}
formulations:
  usual: {{category: GenPat, default: true, test: v = 0 * sum(x)}}
  special: {{category: GenPat, test: v = 1 + 0 * sum(x), {keys}}}
examples: {{holds: '0, []', fails: '2, []'}}
all_solutions: {{instance: '0, []', solutions: ['0, []']}}
"""
CALLS = {
    "root": "gc_trial(v, x)",
    "reif": "gc_trial_reif(v, x, b) /\\ (b xor p) /\\ (p -> q) /\\ (p -> not q)",
    "function": "v = gc_trial(x)",
}
CLASSES = ("propagating", "learning", "linear")


def _class_of(runner):
    if "gecode" in runner.solver.id:
        return "propagating"
    return "linear" if ".mip." in runner.solver.id else "learning"


def _posted(runner_for, folder, keys, call="root"):
    runner = runner_for(load(folder, MARKED.format(keys=keys)))
    model = f"""include "gc_trial.mzn"; var 0..1: v; array[1..2] of var 1..2: x;
        var bool: b; var bool: p; var bool: q; constraint {CALLS[call]};"""
    (found,) = runner.solve(model, every=False)
    return ["usual", "special"][found["v"]], _class_of(runner)


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize("wanted", [*CLASSES, "learning, linear"])
def test_a_formulation_reaches_just_its_classes_of_solver(runner_for, tmp_path, wanted, call):
    posted, own = _posted(runner_for, tmp_path, f"solvers: [{wanted}]", call)
    assert posted == ("special" if own in wanted else "usual")


@pytest.mark.parametrize(
    ("keys", "call", "applies"),
    [
        ("when: length(x) = 2", "root", True),
        ("when: length(x) = 3", "root", False),
        ("default: root", "root", True),
        ("default: root", "reif", False),
    ],
)
def test_when_and_default_narrow_it(shipped, runner_for, tmp_path, keys, call, applies):
    posted, _ = _posted(runner_for, tmp_path, f"solvers: {_class_of(shipped)}, {keys}", call)
    assert posted == ("special" if applies else "usual")


@pytest.mark.parametrize(
    ("word", "message"),
    [("mip", "names some of propagating"), (f"[{', '.join(CLASSES)}]", "all solvers")],
)
def test_a_wrong_class_is_named_with_its_line(tmp_path, word, message):
    with pytest.raises(MzcatError, match=rf"trial\.yaml:10.*{message}"):
        load(tmp_path, MARKED.format(keys=f"solvers: {word}"))


@pytest.mark.parametrize(("elements", "is_posted"), [("1..2", True), ("1..3", False)])
def test_a_wrapper_that_declines_leaves_the_default(shipped, elements, is_posted):
    model = f"""include "gc_sum_set.mzn"; var set of {elements}: s; var 0..9: total;
        constraint gc_sum_set(s, [1, 2], [4, 5], "=", total);"""
    flat = shipped.flatten(model, **{"--keep-paths": True})
    assert ("mzcat_standard_sum_set" in flat) == is_posted
    assert ("mzcat_sum_set__by_" in flat or "mzcat_sum_set__posted_by_" in flat) != is_posted
