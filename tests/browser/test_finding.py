"""The search box and the table of all constraints."""

import re
from html import unescape

import pytest
from playwright.sync_api import expect

import mzcat
from browser.screens import PHONE
from mzcat.load.standard import standard_names
from website.score_needs import ranking
from website.site_checks import NEEDS

UNMET = ["battery storage level", "currency exchange rate"]

# Asks the site's own search worker, without the page's delay between keystrokes.
RESULTS = """async (queries) => {
  const worker = new Worker(JSON.parse(document.getElementById("__config").textContent).search);
  const ask = (type, data) => new Promise((resolve) => {
    worker.onmessage = (message) => resolve(message.data.data);
    worker.postMessage({type, data});
  });
  await ask(0, {...await (await fetch("search/search_index.json")).json(), options: {}});
  const found = [];
  const heading = (result) => result.find((each) => !each.location.includes("#")) ?? result.at(-1);
  for (const query of queries) found.push((await ask(2, query)).items.map(heading));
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


def search(page, query, heading):
    """Types a query, and waits until this heads the results."""
    page.get_by_role("textbox", name="Search").fill(query)
    page.keyboard.press("End")  # the theme listens for keys
    expect(page.locator(".md-search-result__link h1").first).to_have_text(heading)


@pytest.mark.parametrize(
    ("query", "wanted"),
    [("regular", "regular"), ("value_precede_chain", "int_value_precede_chain")],
)
def test_enter_opens_the_first_result(page, address, query, wanted):
    page.goto("")
    search(page, query, wanted)
    page.keyboard.press("Enter")
    page.wait_for_url(lambda url: url != address)
    assert page.url == f"{address}constraints/{wanted}/"


def test_every_constraint_is_the_first_result_for_its_predicate(page, catalogue):
    page.goto("")
    found = page.evaluate(RESULTS, [f"gc_{name}" for name in catalogue.all_names])
    assert [results[0]["title"] for results in found] == catalogue.all_names


def test_a_name_leads_to_its_meaning_in_minizinc_and_then_to_its_entry(page, catalogue):
    standard = standard_names().same | standard_names().other
    names = sorted({*catalogue.all_names, *standard})
    page.goto("")
    for name, results in zip(names, page.evaluate(RESULTS, names), strict=True):
        wanted = [*standard.get(name, [])[:1], *([name] if name in catalogue else [])]
        wanted = list(dict.fromkeys(wanted))
        assert [each["title"] for each in results[: len(wanted)]] == wanted

    tree, steiner = page.evaluate(RESULTS, ["tree", "steiner"])
    assert "For MiniZinc's tree. Leave out N and E." in unescape(tree[0]["text"])
    assert "For MiniZinc" not in tree[1]["text"]
    assert steiner[0]["location"] == "manual/standard/"


def test_a_time_series_result_lands_on_its_own_call(page):
    page.set_viewport_size(PHONE)
    page.goto("")
    page.locator('.md-header__button[for="__search"]').click()
    search(page, "widest plateau", "ts_max_width_plateau")
    page.locator(".md-search-result__link").first.click()
    row = page.locator("tr:has(:target)")
    expect(row).to_contain_text(
        'include "gc_ts_plateau.mzn"; constraint gc_ts_max_width_plateau(result, x);'
    )
    expect(row).to_be_in_viewport(ratio=1)
    page.goto("indexes/all/?need=ts_footprint_peak")
    page.get_by_role("link", name=re.compile("^ts_ ?footprint_ ?peak")).click()
    expect(page.locator("p:has(:target) + div")).to_contain_text("gc_ts_footprint_peak(x, occ")


def test_the_search_box_ranks_as_the_command_does(page):
    needs = [*NEEDS["set_aside"], *NEEDS["tuned_on"], "AddNoOverlap2D", "cumul", "constructor", "?"]
    needs += [*UNMET, "Diffn", "gc_symmetric_all_different"]
    page.goto("")
    for need, results in zip(needs, page.evaluate(RESULTS, needs), strict=True):
        assert constraints_in(results) == [each.name for each in mzcat.find(need)], need


def test_it_is_said_when_nothing_fits_well(page):
    needs = [*UNMET, *NEEDS["tuned_on"]]
    page.goto("")
    firsts = [results[0]["title"] for results in page.evaluate(RESULTS, needs)]
    said = [title == "No constraint fits this well" for title in firsts]
    assert all(said[: len(UNMET)])
    assert said == [not ranking().answer(need).fits for need in needs]
    page.goto("indexes/all/")
    page.get_by_label("Filter").fill(UNMET[0])
    expect(page.get_by_text("No constraint fits this well")).to_be_visible()
    page.get_by_label("Filter").fill("no overlap")
    expect(page.get_by_text("No constraint fits this well")).to_be_hidden()


def test_the_search_box_finds_the_manual(page):
    page.goto("")
    wanted = {
        "install": "manual/install/",
        "how do I install": "manual/install/",
        "time series": "manual/time-series/",
    }
    found = page.evaluate(RESULTS, list(wanted))
    assert [results[0]["location"] for results in found] == list(wanted.values())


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


def test_back_brings_the_tables_rows_back(page):
    page.goto("indexes/all/")
    shown = page.locator(".filterable tbody td:first-child a")
    page.get_by_label("Filter").fill("no overlap")
    page.get_by_label("Family").select_option("Geometry")
    rows = shown.all_inner_texts()
    assert "diffn" in rows and "disjunctive" not in rows
    shown.first.click()
    page.wait_for_url("**/constraints/**")
    for arrive in (page.go_back, page.reload):
        arrive()
        expect(page.get_by_label("Family")).to_have_value("Geometry")
        expect(page.get_by_label("Filter")).to_have_value("no overlap")
        expect(shown).to_have_text(rows)
    page.goto("indexes/all/?family=Gone")
    expect(page.locator(".filterable output")).to_have_text(re.compile(r"^(\d+) of \1$"))


def test_the_keywords_have_letters_and_a_filter(page):
    page.set_viewport_size(PHONE)
    page.goto("indexes/keywords/")
    letters = page.get_by_label("Letters")
    letters.get_by_role("link", name="S", exact=True).click()
    expect(page.locator("#letter-s + h4")).to_be_in_viewport()
    expect(letters).to_be_in_viewport(ratio=1)
    page.get_by_label("Filter").fill("Sudoku")
    expect(page.locator("article :is(h2, h4):visible")).to_have_text([re.compile("^S")] * 2)
    expect(page.locator("#sudoku + p")).to_be_in_viewport()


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
