"""Print the built book with a browser."""

from __future__ import annotations

import io
import tempfile
from pathlib import Path

from playwright.sync_api import Browser, Page
from pypdf import PdfReader

from tools.pdf.binding import Entry, bind, page_numbers, running_heads
from tools.pdf.fonts import copy_as_truetype
from tools.pdf.manuscript import head, manuscript

_LOAD_FONTS = "Promise.all([...document.fonts].map((font) => font.load())).then(() => {})"
_MATHJAX = """fontURL => { window.MathJax = {
  // The hidden copy for screen readers sticks out, and the browser would shrink every page for it.
  options: { enableMenu: false, menuOptions: { settings: { assistiveMml: false } } },
  chtml: { matchFontHeight: false, scale: 0.98, fontURL },
  startup: { elements: [...document.querySelectorAll(".math")] },
} }"""


def print_book(site: Path, browser: Browser) -> bytes:
    """The PDF of a built book."""
    site = site.resolve()
    with tempfile.TemporaryDirectory() as folder, browser.new_context(offline=True) as context:
        page = context.new_page()
        page.set_default_timeout(600_000)
        _open(page, Path(folder, "book.html"), manuscript(site))
        title = page.title()
        entries = _draw(page, site)
        _typeset(page, site / "_static/mathjax", Path(folder))
        page.evaluate("layOut()")
        book, numbers = _print_with_page_numbers(page)
        heads = running_heads(entries, numbers, len(book.pages))
        _open(page, Path(folder, "heads.html"), head(title, []) + heads)
        return bind(book, _print(page), entries, title)


def _open(page: Page, path: Path, html: str) -> None:
    path.write_text(html, encoding="utf-8")
    page.goto(path.as_uri())
    page.evaluate(_LOAD_FONTS)


def _draw(page: Page, site: Path) -> list[Entry]:
    problems: list[str] = []
    page.on("pageerror", lambda error: problems.append(str(error)))
    # The explorers start only now, since they measure their labels in the fonts.
    page.add_script_tag(path=site / "_static/workbook.js")
    page.evaluate("document.dispatchEvent(new Event('DOMContentLoaded'))")
    if problems:
        raise RuntimeError(f"An explorer or an exercise could not be drawn: {problems[0]}")
    for script in ("paper.js", "layout.js"):
        page.add_script_tag(path=Path(__file__).with_name(script))
    return [Entry(**entry) for entry in page.evaluate("putOnPaper()")]


def _typeset(page: Page, mathjax: Path, folder: Path) -> None:
    copy_as_truetype(mathjax / "output/chtml/fonts/woff-v2", folder)
    page.evaluate(_MATHJAX, folder.as_uri())
    page.add_script_tag(url=(mathjax / "tex-chtml.js").as_uri())
    page.evaluate("MathJax.startup.promise.then(() => {})")
    page.evaluate(_LOAD_FONTS)
    if failed := page.locator(".math:not(:has(mjx-math)), mjx-merror").all_text_contents():
        raise RuntimeError(f"A formula could not be typeset: {failed[0]}")


def _print_with_page_numbers(page: Page) -> tuple[PdfReader, dict[str, int]]:
    """A browser cannot refer to a page by its number, so a proof shows where everything falls."""
    numbers = page_numbers(_print(page))
    page.evaluate("numbers => writePageNumbers(numbers)", numbers)
    book = _print(page)
    if page_numbers(book) != numbers:
        raise RuntimeError("The pages moved when their numbers were written in.")
    return book, numbers


def _print(page: Page) -> PdfReader:
    return PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True, print_background=True)))
