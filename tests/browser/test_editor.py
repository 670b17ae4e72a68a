"""Editing a model, and keeping, sharing and downloading it."""

import re
import subprocess

from playwright.sync_api import expect

from browser.trying import editor, solve

FAULTY = "var 1..3: x;\n\nconstraint x > nowhere;"


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_the_editor_highlights_and_an_error_leads_to_its_place(page):
    page.goto("constraints/peak/")
    solve(page, FAULTY)
    expect(page.locator(".cm-lineNumbers .cm-gutterElement:visible")).to_have_text(["1", "2", "3"])
    colour = "one => getComputedStyle(one).color"
    keyword = editor(page).get_by_text("constraint", exact=True)
    assert keyword.evaluate(colour) != editor(page).evaluate(colour)
    press(page, "line 3")
    expect(editor(page)).to_be_focused()
    page.keyboard.type("2")
    page.keyboard.press("ControlOrMeta+Enter")
    expect(page.locator(".try-it .output")).to_have_text("x = 3;")


def test_without_the_editor_a_textarea_does_the_same(page):
    page.route("**/editor/*", lambda route: route.fulfill(status=404))
    page.goto("constraints/peak/")
    page.locator("textarea").fill(FAULTY)
    solve(page)
    press(page, "line 3")
    page.keyboard.type("2")
    page.reload()
    expect(page.locator("textarea")).to_have_value(FAULTY.replace("nowhere", "2"))


def test_an_edit_survives_a_reload_on_its_own_page_until_it_is_reset(page):
    page.goto("constraints/peak/")
    editor(page).fill("% mine")
    page.goto("constraints/cycle/")
    expect(editor(page)).to_contain_text("gc_cycle")
    page.goto("constraints/peak/")
    expect(editor(page)).to_have_text("% mine")
    press(page, "Reset")
    expect(editor(page)).to_contain_text("gc_peak")
    page.reload()
    expect(editor(page)).to_contain_text("gc_peak")


def test_a_link_carries_a_model_as_text_and_spares_the_readers_own(page, requested):
    shared = 'output ["</textarea><img src=x id=planted> é ≤ 😀"];'
    page.goto("constraints/peak/")
    editor(page).fill(shared)
    press(page, "Share")
    expect(page.get_by_label("Link", exact=True)).to_be_visible()
    link = page.get_by_label("Link", exact=True).input_value()
    editor(page).fill("% mine")
    page.goto("")
    page.goto(link)
    expect(page.locator(".cm-content")).to_have_text(shared)
    expect(page.locator(".cm-content")).to_be_in_viewport()
    assert not [url for url in requested if "/minizinc/" in url]
    _, output = solve(page)
    expect(output).to_contain_text("<img src=x id=planted> é ≤ 😀")
    expect(page.locator("#planted")).to_have_count(0)

    page.goto("")
    page.goto(link[:-8])
    expect(page.locator(".try-it")).to_contain_text("cut short")
    expect(editor(page)).to_have_text("% mine")
    page.goto(link)
    expect(editor(page)).to_have_text(shared)
    editor(page).fill("% changed")
    page.wait_for_url("**/peak/")
    page.reload()
    expect(editor(page)).to_have_text("% changed")


def test_the_download_runs_with_no_library(page, tmp_path):
    page.goto("constraints/peak/")
    for end in (";", " % no semicolon"):
        editor(page).fill(
            'include "gc_peak.mzn"; include\n"gc_ts_peak.mzn"; include "increasing.mzn";\n'
            '/* include "gc_geost.mzn"; */ array[1..3] of var 1..2: x;\n'
            "constraint gc_peak(1, x) /\\ gc_ts_nb_peak(1, x) /\\ increasing(x[1..2])" + end
        )
        with page.expect_download() as download:
            press(page, "Download")
        download.value.save_as(path := tmp_path / download.value.suggested_filename)
        assert "predicate gc_geost" not in path.read_text("utf-8")
        command = ["minizinc", "--solver", "gecode", "-a", path.name]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
        assert re.findall("x = (.*);", run.stdout) == ["[1, 2, 1]"]
