"""The search box and the table of all constraints."""

import re

import pytest
from playwright.sync_api import expect

import mzcat
from website.site_checks import NEEDS

# Asks the site's own search worker, without the page's delay between keystrokes.
RESULTS = """async (queries) => {
  const worker = new Worker(JSON.parse(document.getElementById("__config").textContent).search);
  const ask = (type, data) => new Promise((resolve) => {
    worker.onmessage = (message) => resolve(message.data.data);
    worker.postMessage({type, data});
  });
  await ask(0, {...await (await fetch("search/search_index.json")).json(), options: {}});
  const found = [];
  for (const query of queries) found.push((await ask(2, query)).items.map(([page]) => page));
  return found;
}"""


def constraints_in(results):
    return [each["title"] for each in results if each["location"].startswith("constraints/")]


@pytest.mark.parametrize(
    ("query", "wanted"),
    [
        ("cumulative", "cumulative"),
        ("alldistinct", "alldifferent"),
        ("all_different", "alldifferent"),
        ("gc_peak", "peak"),
        ("no two boxes overlap", "diffn"),
    ],
)
def test_search_leads_to_the_page(page, address, query, wanted):
    page.goto("")
    page.get_by_role("textbox", name="Search").press_sequentially(query)
    first = page.locator(".md-search-result__link").first
    expect(first).to_have_attribute("href", re.compile(f"/constraints/{wanted}/"))
    first.click()
    expect(page).to_have_url(re.compile(f"{re.escape(address)}constraints/{wanted}/"))


@pytest.mark.parametrize("prefix", ["", "gc_"])
def test_every_constraint_is_the_first_result_for_its_name(page, catalogue, prefix):
    page.goto("")
    found = page.evaluate(RESULTS, [prefix + name for name in catalogue.all_names])
    assert [results[0]["title"] for results in found] == catalogue.all_names


def test_the_search_box_ranks_as_the_command_does(page):
    needs = [*NEEDS["set_aside"], *NEEDS["tuned_on"], "AddNoOverlap2D", "cumul", "constructor", "?"]
    page.goto("")
    for need, results in zip(needs, page.evaluate(RESULTS, needs), strict=True):
        assert constraints_in(results) == [each.name for each in mzcat.find(need)], need


def test_the_search_box_finds_the_manual(page):
    page.goto("")
    (results,) = page.evaluate(RESULTS, ["install"])
    assert results[0]["location"].startswith("manual/install/")


def test_the_table_ranks_by_words_and_filters_by_choices(page, catalogue):
    page.goto("indexes/all/")
    shown = page.locator(".filterable tbody td:first-child a")
    expect(shown).to_have_count(len(catalogue.all_names))
    page.get_by_label("Filter").fill("at most 3 night shifts in a row")
    expect(shown).to_have_text([e.name for e in mzcat.find("at most 3 night shifts in a row")])
    page.get_by_label("Family").select_option("Boolean")
    expect(shown).to_have_count(0)
    page.get_by_label("Filter").fill("")
    assert "xor" in shown.all_inner_texts()
    assert "peak" not in shown.all_inner_texts()


def test_from_a_folder_links_and_the_table_work_and_the_rest_is_explained(browser, site):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto((site / "index.html").as_uri())
        expect(page.locator(".notice")).to_contain_text("need a server")
        page.get_by_role("link", name="Find a constraint").first.click()
        page.get_by_label("Filter").fill("TSP")
        page.locator(".filterable tbody a").first.click()
        expect(page.locator("h1")).to_contain_text("circuit")
        expect(page.locator(".try-it output")).to_contain_text("needs a server")
