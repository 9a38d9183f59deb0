"""A browser, pages in it that are cut off from the network, and the built book."""

import os
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from tools.browser import NO_BROWSER, chromium, find_browser
from tools.build_book import build


@pytest.fixture(scope="module")
def browser():
    if not find_browser():
        pytest.skip(NO_BROWSER)
    with chromium() as running:
        yield running


@pytest.fixture(scope="module")
def new_page(browser):
    """Opens pages that cannot reach outside, and note each attempt and each script error."""

    def open_page(width=1280, height=900, **options):
        page = browser.new_page(viewport={"width": width, "height": height}, **options)
        page.problems = []

        def is_outside(url):
            return url.startswith("http") and urlsplit(url).hostname != "127.0.0.1"

        def block(route):
            page.problems.append(f"outside request: {route.request.url}")
            route.abort()

        page.route(is_outside, block)
        page.on("pageerror", lambda error: page.problems.append(f"script error: {error}"))
        return page

    return open_page


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The book, built once. WORKBOOK_SITE names one that is built already."""
    if built := os.environ.get("WORKBOOK_SITE"):
        return Path(built).resolve()
    return build(tmp_path_factory.mktemp("book"))


@pytest.fixture
def visit(site, new_page):
    pages = []

    def open_at(name, **options):
        pages.append(page := new_page(**options))
        page.on("requestfailed", lambda request: page.problems.append(f"missing: {request.url}"))
        page.goto((site / name).as_uri())
        return page

    yield open_at
    for page in pages:
        page.close()
        assert not page.problems
