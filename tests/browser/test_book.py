"""The built book, opened from file:// with outside requests blocked."""

import html
import re
from functools import cache
from urllib.parse import unquote, urlsplit
from urllib.request import url2pathname

import nbformat
import pytest
from playwright.sync_api import expect

from tools.notebooks import NOTEBOOKS, ROOT
from tools.preview import clipped_code

PAGES = [*NOTEBOOKS, *sorted((ROOT / "book").glob("*.md"))]
# All that a reader can unfold, and the labels of figures, but no code and no typeset formula.
PROSE = """() => {
  const copy = document.querySelector("article").cloneNode(true);
  copy.querySelectorAll("pre, code, script, style, mjx-container").forEach((each) => each.remove());
  return copy.textContent;
}"""


def page_of(source):
    return source.relative_to(ROOT).with_suffix(".html")


def test_pages_are_small_and_hold_no_widget_state(site):
    for notebook in NOTEBOOKS:
        page = site / page_of(notebook)
        assert page.stat().st_size < 2_000_000, page.name
        assert "widget-state" not in page.read_text(encoding="utf-8"), page.name


@pytest.mark.parametrize("source", PAGES, ids=lambda path: path.stem)
def test_a_page_works_at_phone_width(visit, source):
    page = visit(page_of(source), width=375, height=700)
    explorers = page.locator(".wb-explorer:has(.wb-controls)").all()
    assert explorers or source.suffix == ".md"
    for explorer in explorers:
        height = explorer.bounding_box()["height"]
        before = explorer.locator(".wb-panels").inner_html()
        for slider in explorer.get_by_role("slider").all():
            slider.press("End" if slider.input_value() == "0" else "Home")
        for group in explorer.get_by_role("radiogroup").all():
            group.get_by_role("radio", checked=False).first.click()
        page.wait_for_function(
            "([node, before]) => node.innerHTML !== before",
            arg=[explorer.locator(".wb-panels").element_handle(), before],
        )
        expect(explorer.get_by_role("alert")).to_be_hidden()
        assert explorer.bounding_box()["height"] == pytest.approx(height, abs=0.5)

    page.evaluate("window.MathJax?.startup?.promise")
    assert page.locator(".math:not(:has(mjx-container)), mjx-merror").count() == 0
    assert not re.findall(r".{0,30}(?:\\[a-zA-Z]{2,}|[_^]\{|\$).{0,30}", page.evaluate(PROSE))
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


@pytest.mark.parametrize("source", PAGES, ids=lambda path: path.stem)
def test_no_code_is_clipped_on_a_laptop(visit, source):
    assert clipped_code(visit(page_of(source), width=1280)) == []


def test_every_link_finds_its_page_and_its_place(site):
    @cache
    def text(path):
        return path.read_text(encoding="utf-8")

    broken = []
    for page in (site / page_of(source) for source in PAGES):
        for link in set(re.findall(r'<a [^>]*?href="([^"]+)"', text(page))):
            address = urlsplit(html.unescape(link))
            if address.scheme:
                continue
            target = (page.parent / url2pathname(address.path)).resolve() if address.path else page
            place = unquote(address.fragment).partition("?")[0]
            if not target.is_file() or (place and f' id="{place}"' not in text(target)):
                broken.append((page.name, link))
    assert not broken


def test_an_explorer_gives_the_numbers_of_the_library(visit):
    page = visit("notebooks/00_start_here.html")
    explorer = page.locator(".wb-explorer", has_text="Stiffness decides")
    explorer.get_by_role("slider", name="Modulus K").press("ArrowRight")
    expect(explorer).to_contain_text("70.1 mm")  # 84.1 mm × 2500/3000
    assert "00_start_here.html" in page.url  # The arrow key did not turn the page.
    explorer.get_by_label("Modulus K, typed").fill("4900")
    explorer.get_by_label("Modulus K, typed").press("Enter")
    expect(explorer).to_contain_text("Nearest stored value: 5000")
    expect(explorer).to_contain_text("42.0 mm")
    explorer.get_by_role("button", name="Reset").click()
    expect(explorer).to_contain_text("84.1 mm")


def test_an_exercise_is_checked_and_its_solution_is_folded(visit):
    exercise = visit("notebooks/00_start_here.html").locator(".wb-exercise").first
    for typed, verdict in [
        ("1.6", "strain in per cent"),
        ("<b>ten</b>", "Type a number"),
        ("9,600", "Is that 9600 or 9.600?"),
        ("9,6", "Correct"),
        ("0.96·10^1 cm", "Correct"),
    ]:
        exercise.get_by_label("Your answer").fill(typed)
        exercise.get_by_role("button", name="Check").click()
        expect(exercise.get_by_role("status")).to_contain_text(verdict)
    expect(exercise.locator(".wb-step").first).to_be_hidden()
    exercise.get_by_text("Solution", exact=True).click()
    expect(exercise.locator(".wb-step").first).to_be_visible()
    expect(exercise.locator("pre")).to_be_hidden()
    exercise.get_by_text("The same in Python").click()
    expect(exercise.locator("pre")).to_be_visible()


def test_a_box_turns_by_mouse_and_by_key(visit):
    page = visit("notebooks/08a_state_space.html")
    box = page.locator(".wb-space").first
    box.hover()
    views = [box.locator(".wb-marks").inner_html()]
    page.mouse.down()
    box.hover(position={"x": 100, "y": 100})
    page.mouse.up()
    views.append(box.locator(".wb-marks").inner_html())
    box.press("ArrowLeft")
    views.append(box.locator(".wb-marks").inner_html())
    assert len(set(views)) == 3
    assert "NaN" not in "".join(views)


def test_the_menu_opens_on_a_phone(visit):
    page = visit("index.html", width=375, height=700)
    page.wait_for_url("**/book/index.html")
    page.locator(".primary-toggle:visible").click()
    page.locator(".bd-links").get_by_role("link", name="Start here").click()
    expect(page.locator("article h1")).to_contain_text("Start here")


def test_search_finds_a_chapter(visit):
    page = visit("book/index.html")
    page.locator(".search-button__button:visible").first.click()
    page.keyboard.type("isochrone\n")
    expect(page.locator("#search-results")).to_contain_text("Terzaghi")


def test_the_download_is_the_notebook(site, visit):
    page = visit(page_of(NOTEBOOKS[0]))
    link = page.locator("a.btn-download-source-button").evaluate("link => link.href")
    download = nbformat.read(url2pathname(urlsplit(link).path), as_version=4)
    assert download == nbformat.read(NOTEBOOKS[0], as_version=4)
