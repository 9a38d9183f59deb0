"""The book around the chapters: the landing page, the usual terms, and the switch for code."""

import re
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect

START = "notebooks/00_start_here.html"
# Leaving a page while it loads fonts would count as a missing file.
SETTLED = "MathJax.startup.promise.then(() => document.fonts.ready)"
HREFS = "links => links.map((link) => link.href)"
REFUSE_STORAGE = """for (const name of ["getItem", "setItem"]) {
  const real = Storage.prototype[name];
  Storage.prototype[name] = function (key, value) {
    if (key.endsWith("-code")) throw new Error("refused");
    return real.call(this, key, value);
  };
} undefined"""
LEADS = {
    "m_v": "05a",
    "mv": "05a",
    "Constrained modulus": "05a",
    "recompression index": "05a",
    "C_α": "03",
    "Calpha": "03",
    "secondary compression": "03",
    "secondary compression index": "03",
    "wick drains": "04c",
    "PVD": "04c",
    "primary consolidation": "04a",
    "hydraulic conductivity": "04a",
    "immediate settlement": "01",
    "µ*": "08c",
}


@pytest.mark.parametrize(("query", "chapter"), [*LEADS.items(), ("spacing of wick drains", "04c")])
def test_search_leads_from_a_usual_term_to_its_chapter(visit, query, chapter):
    page = visit("search.html")
    page.locator(".bd-search-container input").fill(query)
    page.keyboard.press("Enter")
    results = page.locator("#search-results li a")
    expect(results.first).to_have_attribute("href", re.compile(f"^notebooks/{chapter}_"))
    expect(page.locator("#search-results a[href='book/translation.html']")).to_have_count(1)


def test_the_filter_leads_from_a_usual_term_to_its_chapter(visit):
    page = visit("book/gallery.html")
    cards = page.locator(".wb-card:visible > a:last-child")
    box, before = page.get_by_label("Filter the explorers"), cards.evaluate_all(HREFS)
    for query, chapter in LEADS.items():
        box.fill(query)
        expect(cards.first, query).to_have_attribute("href", re.compile(f"/{chapter}_"))
        assert cards.count() < len(before), query
    box.fill("")
    assert cards.evaluate_all(HREFS) == before


@pytest.mark.parametrize("storage", ["works", "is refused"])
def test_the_switch_hides_or_shows_all_code_and_is_remembered(visit, storage):
    page = visit(START)
    page.evaluate(SETTLED)
    if storage == "is refused":
        page.evaluate(REFUSE_STORAGE)
        page.add_init_script(REFUSE_STORAGE)
    code, shown = page.locator(".cell_input"), page.locator(".cell_input:visible")
    switch = page.get_by_label("Code in the book")
    assert 0 < shown.count() < code.count()
    switch.press("ArrowDown")
    expect(shown).to_have_count(code.count())
    expect(page.locator(".wb details pre:visible")).to_have_count(0)  # No solution is given away.
    switch.press("Home")
    expect(shown).to_have_count(0)
    expect(page.get_by_text("Show the code").first).to_be_hidden()
    expect(page.locator(".wb-explorer").first).to_be_visible()

    page.locator(".bd-links a[href^='03_creep']").press("Enter")
    page.wait_for_url("**/03_creep.html")
    page.evaluate(SETTLED)
    expect(switch).to_have_value("none")
    expect(shown).to_have_count(0)
    switch.press("ArrowDown")
    assert 0 < shown.count() < code.count()
    if storage == "works":
        switch.press("End")
        page.reload()
        expect(shown).to_have_count(code.count())


@pytest.mark.parametrize(("width", "height"), [(1280, 720), (375, 800)])
def test_the_landing_page_opens_on_a_working_explorer(visit, width, height):
    page = visit("book/index.html", width=width, height=height)
    explorer = page.locator(".wb-explorer")
    slider = explorer.get_by_role("slider", name="Modulus K")
    expect(explorer.locator(".wb-panels")).to_be_in_viewport(ratio=0.99)
    expect(slider).to_be_in_viewport(ratio=0.99)
    slider.press("ArrowRight")
    expect(explorer).to_contain_text("70.1 mm")  # 84.1 mm × 2500/3000


def test_the_landing_page_gives_the_notebooks(site, new_page):
    page = new_page()  # To `visit`, a download looks like a request that failed.
    page.goto((site / "book/index.html").as_uri())
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the notebooks").click()
    with ZipFile(download.value.path()) as archive:
        assert "settlement-workbook/notebooks/00_start_here.ipynb" in archive.namelist()
    page.close()
