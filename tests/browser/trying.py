"""Works "Try it" as a reader does."""


def editor(page):
    """CodeMirror, which comes when it is scrolled to."""
    page.locator(".try-it").scroll_into_view_if_needed()
    page.locator(".cm-editor").wait_for()
    return page.get_by_label("Model")


def solve(page, model=None):
    if model is not None:
        editor(page).fill(model)
    page.get_by_role("button", name="Solve").click()
    return page.locator(".try-it output"), page.locator(".try-it .output")
