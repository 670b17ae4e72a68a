"""The search box and the table of all constraints."""

import re

import pytest
from playwright.sync_api import expect

# Asks the site's own search worker, without the page's delay between keystrokes.
FIRST_RESULTS = """async (queries) => {
  const worker = new Worker(JSON.parse(document.getElementById("__config").textContent).search);
  const ask = (type, data) => new Promise((resolve) => {
    worker.onmessage = (message) => resolve(message.data.data);
    worker.postMessage({type, data});
  });
  await ask(0, {...await (await fetch("search/search_index.json")).json(), options: {}});
  const found = [];
  for (const query of queries) found.push((await ask(2, query)).items[0]?.[0].title);
  return found.map((title) => title?.replace(/<.*?>/g, ""));
}"""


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
def test_every_constraint_is_the_first_result_for_its_name(page, site, prefix):
    names = sorted(path.name for path in (site / "constraints").iterdir())
    page.goto("")
    found = page.evaluate(FIRST_RESULTS, [prefix + name for name in names])
    assert not {name: first for name, first in zip(names, found, strict=True) if name != first}


def test_the_table_filters_by_words_and_choices(page, site):
    page.goto("indexes/all/")
    shown = page.locator(".filterable tbody tr:visible td:first-child a")
    expect(shown).to_have_count(len(list((site / "constraints").iterdir())))
    page.get_by_label("Filter").fill("ALLDISTINCT gc_alldifferent bound_alldiff")
    expect(shown).to_have_text(["alldifferent"])
    page.get_by_label("Family").select_option("Graph")
    expect(shown).to_have_count(0)
    page.get_by_label("Filter").fill("")
    assert "cycle" in shown.all_inner_texts()
    assert "peak" not in shown.all_inner_texts()
