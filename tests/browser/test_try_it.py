"""Real solves with MiniZinc's WebAssembly build."""

import re

import pytest
from playwright.sync_api import expect

from website.test_guides import GUIDES, guide

# A pigeonhole problem, which takes longer than anyone waits.
ENDLESS = """
array[1..30] of var 1..29: x;
constraint forall(i, j in 1..30 where i < j)(x[i] != x[j] \\/ x[i] + x[j] = 1);
solve satisfy;
"""


def solve(page, model=None):
    if model is not None:
        page.get_by_label("Model").fill(model)
    page.get_by_role("button", name="Solve").click()
    return page.locator(".try-it output"), page.locator(".try-it .output")


@pytest.mark.parametrize("solver", ["Gecode", "Chuffed"])
def test_the_model_has_the_listed_solutions(page, requested, catalogue, solver):
    page.goto("constraints/cycle/")
    page.get_by_label("Solver").select_option(label=solver)
    assert not [url for url in requested if "/minizinc/" in url or "/mzn/" in url]
    status, output = solve(page)
    solutions = catalogue["cycle"].solutions
    expect(status).to_contain_text(f"{len(solutions)} solutions. That is all")
    found = [
        [int(word) for word in line.split()[2::3]] for line in output.inner_text().splitlines()
    ]
    assert sorted(found) == sorted([count, *successors] for count, successors in solutions)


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
