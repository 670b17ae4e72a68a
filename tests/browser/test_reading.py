"""Formulas and figures, and what must hold of every page."""

import pytest

from browser.screens import DESKTOP, PHONE
from website.site_checks import LARGEST_PAGE, bad_references, raw_markup, read_pages

# Lays out the article of each page in the one that is open, which is far quicker than loading it.
MISPLACED = """async (paths) => {
  const article = document.querySelector("article"), found = [];
  for (const path of paths) {
    const text = await (await fetch(path)).text();
    const other = new DOMParser().parseFromString(text, "text/html").querySelector("article");
    other.querySelectorAll("img, .highlight, table").forEach((scrolling) => scrolling.remove());
    other.querySelectorAll("details").forEach((details) => (details.open = true));
    article.replaceChildren(...other.childNodes);
    for (const part of [article, ...article.querySelectorAll("div.formula")]) {
      const start = part.textContent.slice(0, 80);
      if (part.scrollWidth > part.clientWidth + 1) found.push(`${path}: ${start}`);
    }
    // A piece of a formula never stands above the one before it.
    for (const row of article.querySelectorAll(".formula, .case > *")) {
      const pieces = [...row.querySelectorAll("math")].filter(
        (piece) => piece.textContent.trim() && piece.closest(".formula, .case > *") === row,
      );
      const places = pieces.map((piece) => piece.getBoundingClientRect());
      const at = places.findIndex((place, n) => n && place.bottom <= places[n - 1].top + 1);
      if (at > 0) found.push(`${path}: ${pieces[at].textContent} floats`);
    }
  }
  return found;
}"""


@pytest.fixture(scope="module")
def pages(site):
    return read_pages(site)


def test_no_link_is_dead_and_nothing_comes_from_another_host(site):
    assert not bad_references(site)


def test_no_page_shows_raw_markup(pages):
    assert not {path: raw[:2] for path, page in pages.items() if (raw := raw_markup(page))}


def test_pages_are_small(pages):
    sizes = {path: len(page.encode()) for path, page in pages.items()}
    assert sizes
    assert not {path: size for path, size in sizes.items() if size >= LARGEST_PAGE}


@pytest.mark.parametrize("screen", [PHONE, DESKTOP], ids=["phone", "desktop"])
def test_nothing_overflows_and_no_formula_is_scrambled(page, pages, screen):
    page.set_viewport_size(screen)
    page.goto("")
    assert not page.evaluate(MISPLACED, sorted(pages))


def test_a_long_formula_takes_more_lines_on_a_phone(page):
    page.goto("constraints/diffn/")
    page.get_by_text("How the predicate is built").click()
    formula = page.locator("div.formula", has_text="∃").first
    heights = []
    for screen in (DESKTOP, PHONE):
        page.set_viewport_size(screen)
        heights.append(formula.bounding_box()["height"])
        assert page.evaluate("document.documentElement.scrollWidth") <= screen["width"]
    assert 0 < heights[0] < heights[1]


def test_a_subscript_is_set_lower(page):
    page.goto("constraints/alldifferent/")
    page.get_by_text("How the predicate is built").click()
    base, script = (each.bounding_box() for each in page.locator("msub > *:visible").all()[:2])
    assert script["y"] + script["height"] > base["y"] + base["height"]


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_figures_load_and_follow_the_colour_scheme(page, scheme):
    page.emulate_media(color_scheme=scheme)
    page.goto("constraints/peak/")
    figures = page.locator("article img").evaluate_all(
        "all => all.map(one => [one.naturalWidth, getComputedStyle(one).filter])"
    )
    assert len(figures) >= 3
    assert all(width > 100 and ("invert" in look) == (scheme == "dark") for width, look in figures)
