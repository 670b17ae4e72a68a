import minizinc
import pytest

import mzcat


def test_every_exported_name_exists():
    assert sorted(mzcat.__all__) == sorted(n for names in mzcat._EXPORTS.values() for n in names)
    assert all(callable(getattr(mzcat, each)) for each in mzcat.__all__)


def test_python_values_mean_what_the_text_does():
    given = mzcat.parse_call("peak", True, (range(1, 3), 3, {0, 2}, range(0, 5, 2)))
    assert str(given) == "peak(1, [1..2, 3, {0, 2}, {0, 2, 4}])"
    assert mzcat.check("arith", [1, 2], "<", 3)
    assert not mzcat.check("in_set", 1, set())


@pytest.mark.parametrize("value", [1.0, None, '1", "2', range(0), {"a": 1}])
def test_other_python_values_are_refused(value):
    with pytest.raises(mzcat.MzcatError):
        mzcat.solutions("alldifferent", [value])


def test_bad_data_keeps_its_class():
    with pytest.raises(mzcat.BadDataError, match=r"length\(height\) = n"):
        mzcat.check("cumulative([0], [1], [], 1)")


def test_the_search_skips_what_cannot_hold():
    found = mzcat.solutions("peak", range(10**7), [1, 2, range(1, 3)], max_steps=100_000)
    assert found == [{"number": 0, "x": [1, 2, 2]}, {"number": 1, "x": [1, 2, 1]}]


def test_a_reason_does_not_lean_on_values_being_small():
    """Among non-negative values, one bound would do."""
    (inference,) = mzcat.explain_call("sum_ctr([4..5, 4..5, 4..5], =, {1, 13})").inferences
    assert {fact.var for fact in inference.reason.facts} == {"x[1]", "x[2]", "x[3]"}
    assert inference.reason.minimal and inference.reason.checked_within is None


@pytest.mark.parametrize("included", [(), ("AllDifferent", "gc_nvalue", "peak")])
def test_the_library_is_added_to_a_model(few_entries, tmp_path, included):
    mzcat.generate(tmp_path / "a földer")
    model = minizinc.Model()
    mzcat.add_library(model, *included, library=tmp_path / "a földer" / "mzn")
    model.add_string(
        "array[1..3] of var 1..3: x; constraint gc_alldifferent(x) /\\ gc_peak(x) = 1;"
    )
    instance = minizinc.Instance(minizinc.Solver.lookup("gecode"), model)
    found = instance.solve(all_solutions=True).solution
    assert sorted(each.x for each in found) == [[1, 3, 2], [2, 3, 1]]
