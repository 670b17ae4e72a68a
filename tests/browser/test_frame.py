"""What surrounds the pages: the menu, colours, the error page and the sitemap."""

import re
from xml.etree import ElementTree

from playwright.sync_api import expect

from browser.screens import NARROW, PHONE

# Of an element's text against the page, as WCAG defines it.
CONTRAST = """(one) => {
  const light = (colour) => colour.match(/[\\d.]+/g).slice(0, 3).map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
    .reduce((sum, part, place) => sum + part * [0.2126, 0.7152, 0.0722][place], 0.05);
  const [text, page] = [getComputedStyle(one), getComputedStyle(document.body)];
  const ratio = light(text.color) / light(page.backgroundColor);
  return Math.max(ratio, 1 / ratio);
}"""


def test_tab_enters_the_menu_only_when_it_is_open(page):
    def tabs_in_the_menu():
        places = []
        for _ in range(15):
            page.keyboard.press("Tab")
            inside = page.locator(".md-sidebar--primary :focus")
            places += [each.bounding_box()["x"] for each in inside.all()]
        return places

    page.set_viewport_size(NARROW)
    page.goto("")
    assert not tabs_in_the_menu()
    page.get_by_role("button", name="Menu").press("Enter")
    expect(page.locator(".md-sidebar--primary")).to_be_in_viewport(ratio=0.99)
    places = tabs_in_the_menu()
    assert places and all(-5 < left < 240 for left in places)


def test_the_menu_opens_at_the_page_that_is_shown(page):
    page.set_viewport_size(PHONE)
    page.goto("constraints/peak/")
    page.get_by_role("button", name="Menu").click()
    page.locator(".md-sidebar--primary").get_by_role("link", name="valley", exact=True).click()
    expect(page.locator("h1")).to_contain_text("valley")


def test_the_download_button_can_be_read_in_the_dark(page):
    page.emulate_media(color_scheme="dark")
    page.goto("")
    assert page.get_by_role("link", name="Download the library").evaluate(CONTRAST) >= 4.5


def test_the_maps_notes_are_on_a_phones_screen(page):
    page.set_viewport_size(PHONE)
    page.goto("manual/standard/")
    notes = page.locator("td:nth-child(3):not(:empty)")
    edges = notes.evaluate_all("all => all.map(one => one.getBoundingClientRect().right)")
    assert edges and all(0 < edge <= PHONE["width"] for edge in edges)


def test_a_wrong_address_leads_back_into_the_site(page, address):
    assert page.goto("constraints/no_such/thing/").status == 404
    expect(page.locator("h1")).to_have_text("Page not found")
    link = page.get_by_role("link", name="Find a constraint")
    expect(link).to_have_js_property("href", f"{address}indexes/all/")
    link.click()
    expect(page).to_have_title(re.compile("All constraints"))


def test_the_sitemap_is_no_template(site):
    root = ElementTree.parse(site / "sitemap.xml").getroot()
    assert root.tag.endswith("urlset") and "{%" not in "".join(root.itertext())
