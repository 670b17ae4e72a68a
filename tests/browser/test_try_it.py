"""Real solves with MiniZinc's WebAssembly build."""

import re

import pytest
from playwright.sync_api import expect

from browser.trying import solve
from website.test_guides import GUIDES, guide

# A pigeonhole problem, which takes longer than anyone waits.
ENDLESS = """
array[1..30] of var 1..29: x;
constraint forall(i, j in 1..30 where i < j)(x[i] != x[j] \\/ x[i] + x[j] = 1);
solve satisfy;
"""
# Searched from the bottom, it improves more often than a listing may go on.
KNAPSACK = """
array[1..3] of var 0..700: take;
constraint 3 * take[1] + 4 * take[2] + 5 * take[3] <= 5600;
solve :: int_search(take, input_order, indomain_min)
  maximize 4 * take[1] + 5 * take[2] + 7 * take[3];
"""


@pytest.mark.parametrize("solver", ["Gecode", "Chuffed"])
def test_the_model_has_the_listed_solutions(page, requested, catalogue, solver):
    page.goto("constraints/cycle/")
    page.get_by_label("Solver").select_option(label=solver)
    assert not [url for url in requested if "/minizinc/" in url or "/mzn/" in url]
    status, output = solve(page)
    solutions = catalogue["cycle"].solutions
    expect(status).to_contain_text(f"{len(solutions)} solutions. That is all")
    found = [list(map(int, re.findall(r"\d+", line))) for line in output.inner_text().splitlines()]
    assert "SUCC = [" in output.inner_text()
    assert sorted(found) == sorted([count, *successors] for count, successors in solutions)


def test_an_optimisation_runs_to_its_optimum_and_shows_that_first(page):
    page.goto("constraints/peak/")
    status, output = solve(page, KNAPSACK)
    expect(status).to_have_text("This solution is optimal.")
    assert output.inner_text().splitlines() == ["take = [700, 0, 700];", "% objective: 7700"]
    earlier = page.locator(".earlier summary")
    assert re.search(r"of the 1,[1-9]\d\d solutions", earlier.inner_text())
    earlier.click()
    values = re.findall(r"objective: (\d+)", page.locator(".earlier pre").inner_text())
    assert 7700 > int(values[0]) > int(values[-1])


def test_a_stopped_optimisation_claims_no_optimum(page):
    page.goto("constraints/peak/")
    model = ENDLESS.replace("1..29", "1..30").replace("satisfy", "minimize max(x)")
    status, output = solve(page, model)
    expect(status).to_contain_text("best of 1 so far")
    page.get_by_role("button", name="Stop").click()
    expect(status).to_contain_text("there may be a better one")
    assert "objective: 30" in output.inner_text()


def test_a_listing_says_when_it_is_cut_off(page):
    page.goto("constraints/peak/")
    for last, said in {1001: "first 1,000 solutions. There are more", 1000: "all of them"}.items():
        status, output = solve(page, f"% not to maximize\nvar 1..{last}: x;")
        expect(status).to_contain_text(said)
        assert len(output.inner_text().splitlines()) == 1000


def test_a_stack_overflow_is_explained(page):
    page.goto("constraints/peak/")
    status, output = solve(page, "function int: f(int: n) = 1 + f(n + 1); var 0..f(1): x;")
    expect(status).to_have_text("Failed: stack overflow.")
    assert "on your own machine" in output.inner_text()


def test_an_edited_model_may_include_other_constraints(page):
    page.goto("constraints/peak/")
    page.get_by_label("Solver").select_option(label="HiGHS")
    status, output = solve(
        page,
        'include "gc_nvalue.mzn"; array[1..3] of var 1..5: x;'
        " constraint not gc_nvalue(1, x); solve maximize sum(x); output [show(sum(x))];",
    )
    expect(status).to_contain_text("optimal")
    assert output.inner_text().split()[-1] == "14"


@pytest.mark.parametrize(
    ("model", "wanted"),
    [
        ('\nconstraint assert(false, "<b>bold</b>");', "line 2: assertion failed: <b>bold</b>"),
        ('include "gc_nothing.mzn";', "gc_nothing.mzn"),
        ("var 1..3 x", "syntax error"),
    ],
)
def test_an_error_is_shown_as_text(page, model, wanted):
    page.goto("constraints/peak/")
    status, output = solve(page, model)
    expect(status).to_have_text("Failed.")
    assert wanted in output.inner_text()


def test_a_model_with_no_output_item_shows_its_variables(page):
    page.goto("constraints/peak/")
    status, output = solve(page, "var 1..2: x; var 3..3: y; solve satisfy;")
    expect(status).to_contain_text("2 solutions")
    assert {"x = 1;", "x = 2;", "y = 3;"} <= set(output.inner_text().splitlines())


@pytest.mark.parametrize("name", GUIDES)
def test_a_guides_model_runs_in_its_page(page, name):
    page.goto(f"guides/{name}/")
    status, output = solve(page)
    expect(status).to_contain_text(re.compile("optimal|unsatisfiable"))
    assert guide(name)[1].lower() in f"{output.inner_text()} {status.inner_text()}"


def test_stop_ends_a_search_and_the_next_one_works(page):
    page.goto("constraints/peak/")
    status, _ = solve(page, ENDLESS)
    expect(status).to_have_text("Solving…")
    page.get_by_role("button", name="Stop").click()
    expect(status).to_contain_text("Stopped")
    solve(page, "var 1..2: x; constraint x > 2;")
    expect(status).to_contain_text("unsatisfiable")


def test_a_failed_download_is_reported(page):
    page.route("**/minizinc.wasm", lambda route: route.fulfill(status=503))
    page.goto("constraints/peak/")
    _, output = solve(page)
    expect(output).to_contain_text("minizinc.wasm could not be fetched")


def test_a_library_file_that_does_not_arrive_is_not_blamed_on_the_model(page):
    page.goto("constraints/peak/")
    for reason, fail in {
        "503": lambda route: route.fulfill(status=503),
        "404": lambda route: route.fulfill(status=404),
        "no connection": lambda route: route.abort(),
    }.items():
        page.route("**/mzn/mzcat_*", fail)
        status, output = solve(page)
        expect(output).to_contain_text(f".mzn could not be fetched ({reason})")
        expect(status).to_have_text("A file did not arrive.")
        assert "line" not in output.inner_text()
    page.unroute("**/mzn/mzcat_*")
    solve(page)
    expect(status).to_contain_text("all of them")
