"""The committed library of time-series constraints. Each pattern has a different entry tested."""

from itertools import groupby

import pytest
from benchmarks.series import compared

import mzcat
from checks.probes import entry_probes
from fuzz.drawing import CONTEXTS, draw_model
from fuzz.faults import find_fault
from mzcat.assurance.batch import run_probes
from mzcat.assurance.runner import Runner, SolveError
from mzcat.paths import DATA, LIBRARY
from oracles.kit import Draw
from oracles.series_patterns import PATTERNS, footprint, series, value

PROBED = ("ts_min_surf_peak", "ts_max_range_decreasing_sequence", "ts_footprint_valley")


@pytest.fixture
def shipped(pytestconfig):
    return Runner.find(pytestconfig.getoption("solver"), [LIBRARY])


@pytest.mark.parametrize("probed", PROBED)
def test_every_context_and_layout(catalogue, probed, shipped, pytestconfig, thorough):
    probes = entry_probes(catalogue[probed], pytestconfig.getoption("solver"), thorough=thorough)
    failures = run_probes(shipped, probes)
    assert not failures, "\n".join(str(failure)[:1500] for failure in failures[:2])


@pytest.mark.parametrize("pattern", PATTERNS)
def test_a_plain_model_has_the_oracles_solutions(catalogue, pattern, shipped, thorough):
    if not shipped.enumerates:
        pytest.skip("this solver cannot list all solutions")
    turn = list(PATTERNS).index(pattern)
    names = list(catalogue.patterns[turn].measures)
    for name in names if thorough else [names[5 * turn % len(names)]]:
        model = draw_model(catalogue, name, seed=turn, unusual=turn % 2)
        assert not find_fault(shipped, model, CONTEXTS[turn // 2 % 4])


@pytest.mark.parametrize("pattern", PATTERNS)
def test_each_function_on_variables_and_on_fixed_data(catalogue, pattern, shipped):
    """The domains are too wide to unfold, so the counters must stay within their bounds."""
    own, draw = catalogue.patterns[list(PATTERNS).index(pattern)], Draw(pattern)
    rows = [(series(draw, PATTERNS[pattern]) * 8 + [0] * 8)[:8] for _ in range(12)]
    rows += [[0] * 8, [0, 1] * 4, list(range(8)), list(range(8, 0, -1)), list(own.example[:8])]
    rows = [[max(-2, min(item, 7)) * 300 for item in row] for row in rows]
    measures = {name: each for name, each in own.measures.items() if catalogue[name].function}
    calls = [", ".join(f"gc_{name}({x})" for name in measures) for x in ("x", rows[-1])]
    model = f"""include "{own.file}"; var 1..{len(rows)}: row; array[1..8] of var -600..2100: x;
        array[1..8] of var 0..8: marks; constraint gc_ts_footprint_{pattern}(x, marks);
        array[int] of var int: found :: add_to_output = [{calls[0]}] ++ marks ++ [row];
        constraint forall(i in 1..8)(x[i] = {sum(rows, [])}[8 * row + i - 8]);
        constraint row = {len(rows)} -> found[1..{len(measures)}] = [{calls[1]}];"""
    if not shipped.enumerates:
        pytest.skip("this solver cannot list all solutions")
    wanted = [
        [value(PATTERNS[pattern], m.aggregator, m.feature, x) for m in measures.values()]
        + [*footprint(PATTERNS[pattern], x), number]
        for number, x in enumerate(rows, 1)
    ]
    assert sorted(each["found"] for each in shipped.solve(model)) == sorted(wanted)


@pytest.mark.parametrize("domain", ["{0, 600000, 2000000}", "{-2000000, -1000001, 5}"])
def test_a_value_beyond_maxint_is_not_taken_for_no_occurrence(shipped, domain):
    if not shipped.enumerates:
        pytest.skip("this solver cannot list all solutions")
    model = f"""include "gc_ts_peak.mzn"; array[1..4] of var {domain}: x :: add_to_output;
        array[int] of var int: r :: add_to_output =
          [gc_ts_min_surf_peak(x), gc_ts_max_max_peak(x)];"""
    found = shipped.solve(model)
    assert len(found) == 81
    for each in found:
        measures = (("min", "surf"), ("max", "max"))
        assert each["r"] == [value(PATTERNS["peak"], *m, each["x"]) for m in measures]


def test_the_violation_is_the_distance_to_the_result(shipped):
    model = """include "gc_ts_peak.mzn"; array[1..5] of var 0..9: x;
        constraint sum(i in 1..5)(abs(x[i] - [1, 4, 6, 2, 2][i])) < 1;
        array[int] of var int: costs :: add_to_output = [gc_ts_min_surf_peak_violation(7, x),
          gc_ts_footprint_peak_violation(x, [0, 1, 1, 0, 0]),
          gc_ts_footprint_peak_violation(x, [0, 1, 1, 1, 2])];"""
    assert shipped.solve(model, every=False)[0]["costs"] == [3, 0, 3]
    assert mzcat.violation("min_surf_peak", 7, [1, 4, 6, 2, 2]) == 3


def test_an_extreme_value_needs_bounds(shipped):
    model = (
        'include "gc_ts_peak.mzn"; array[1..3] of var int: x; constraint gc_ts_max_max_peak(2, x);'
    )
    with pytest.raises(SolveError, match="requires x_has_bounds"):
        shipped.solve(model)


def test_the_results_get_their_bounds(shipped):
    model = """include "gc_ts_zigzag.mzn"; include "gc_ts_strictly_increasing_sequence.mzn";
        array[1..12] of var 0..5000: x;
        array[int] of var int: r = [gc_ts_nb_zigzag(x), gc_ts_max_width_zigzag(x),
          gc_ts_sum_surf_zigzag(x), gc_ts_max_range_strictly_increasing_sequence(x)];
        array[int] of var int: most :: add_to_output = [ub(each) | each in r];"""
    assert shipped.solve(model, every=False)[0]["most"] == [3, 10, 50000, 5000]


def test_on_small_domains_the_search_never_fails():
    for name, (ours, theirs) in compared("small").items():
        assert ours == (theirs[0], 0), name


def test_the_production_plan_is_the_best(shipped):
    demand = [1, 1, 2, 5, 3, 4, 3, 3, 5, 4, 2, 1]

    def allowed(x):
        runs = [(level, len(list(run))) for level, run in groupby(x)]
        tops = [
            b[1] for a, b, c in zip(runs, runs[1:], runs[2:], strict=False) if a[0] < b[0] > c[0]
        ]
        return len(tops) <= 2 and 1 not in tops

    def plans(x, room):
        if len(x) == len(demand):
            yield x
        for level in range(1, 6) if len(x) < len(demand) else ():
            left = room - abs(level - demand[len(x)])
            if left >= 0 and (not x or -1 <= level - x[-1] <= 2):
                yield from plans([*x, level], left)

    model = (DATA / "examples" / "production.mzn").read_text(encoding="utf-8")
    assert model in (DATA / "site" / "manual" / "time-series.md").read_text(encoding="utf-8")
    best = next(room for room in range(20) if any(map(allowed, plans([], room))))
    within = model.replace("solve minimize mismatch;", "constraint mismatch <= {};").format
    assert shipped.solve(within(best - 1), every=False) == []
    (found,) = shipped.solve(within(best), every=False)
    assert found["power"] in filter(allowed, plans([], best))
