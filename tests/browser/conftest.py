"""Headless Chromium, and the built site served on localhost under a sub-path.

The site is output/site, or the folder that MZCAT_SITE names.
"""

import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from mzcat.publish.website.build import Job
from mzcat.publish.website.preview import serve

QUIET = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"),
    *("--disable-component-update", "--disable-sync"),
]
PATIENCE = 60_000  # milliseconds, for a machine that is busy


@pytest.fixture(scope="session")
def site():
    folder = Path(os.environ.get("MZCAT_SITE", Job.output)).resolve()
    assert (folder / "index.html").is_file(), f"no site in {folder}: run `make site`"
    return folder


@pytest.fixture(scope="session")
def address(site, tmp_path_factory):
    root = tmp_path_factory.mktemp("www")
    (root / "some").mkdir()
    (root / "some" / "path").symlink_to(site)
    with serve(root, 0) as server:
        yield f"http://127.0.0.1:{server.server_port}/some/path/"
        server.shutdown()


@pytest.fixture(scope="session")
def browser():
    program = shutil.which("chromium")
    assert program, "`chromium` is not on PATH"
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def requested():
    return []


@pytest.fixture
def page(browser, address, requested):
    """Fails its test on a script error, or on a request for anything outside the site."""
    errors = []
    with browser.new_context(base_url=address) as context:
        context.set_default_timeout(PATIENCE)
        context.on("request", lambda request: requested.append(request.url))
        context.on("weberror", lambda error: errors.append(error.error))
        yield context.new_page()
    assert not errors
    assert not [url for url in requested if not url.startswith((address, "blob:", "data:"))]
