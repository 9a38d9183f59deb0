"""Print the built book with a browser."""

from __future__ import annotations

import io
import tempfile
from pathlib import Path

from playwright.sync_api import Browser, Page
from pypdf import PdfReader

from tools.pdf.binding import Entry, bind, page_numbers, running_heads
from tools.pdf.manuscript import head, manuscript

_LOAD_FONTS = "Promise.all([...document.fonts].map((font) => font.load())).then(() => {})"
_MATHJAX = """window.MathJax = {
  // The hidden copy for screen readers would double each formula in the PDF's text.
  options: { enableMenu: false, enableAssistiveMml: false },
  chtml: { matchFontHeight: false, scale: 0.98 },
  startup: { elements: [...document.querySelectorAll(".math")] },
}"""


def print_book(site: Path, browser: Browser) -> bytes:
    """The PDF of a built book."""
    site = site.resolve()
    with tempfile.TemporaryDirectory() as folder, browser.new_context(offline=True) as context:
        page = context.new_page()
        page.set_default_timeout(0)
        _open(page, Path(folder, "book.html"), manuscript(site))
        title = page.title()
        entries = _typeset(page, site)
        # A browser cannot refer to a page by its number, so a proof shows where everything falls.
        numbers = page_numbers(_print(page))
        page.evaluate("pages => writePageNumbers(pages)", numbers)
        book = _print(page)
        if page_numbers(book) != numbers:
            raise RuntimeError("The pages moved when their numbers were written in.")
        heads = running_heads(entries, numbers, len(book.pages))
        _open(page, Path(folder, "heads.html"), head(title, []) + heads)
        return bind(book, _print(page), entries, title)


def _open(page: Page, path: Path, html: str) -> None:
    path.write_text(html, encoding="utf-8")
    page.goto(path.as_uri())
    page.evaluate(_LOAD_FONTS)


def _typeset(page: Page, site: Path) -> list[Entry]:
    problems: list[str] = []
    page.on("pageerror", lambda error: problems.append(str(error)))
    # The explorers start only now, since they measure their labels in the fonts.
    page.add_script_tag(path=site / "_static/workbook.js")
    page.evaluate("document.dispatchEvent(new Event('DOMContentLoaded'))")
    if problems:
        raise RuntimeError(f"An explorer or an exercise could not be drawn: {problems[0]}")
    for script in ("paper.js", "layout.js"):
        page.add_script_tag(path=Path(__file__).with_name(script))
    entries = [Entry(**entry) for entry in page.evaluate("putOnPaper()")]
    page.add_script_tag(content=_MATHJAX)
    page.add_script_tag(url=(site / "_static/mathjax/tex-chtml.js").as_uri())
    page.evaluate("MathJax.startup.promise.then(() => {})")
    page.evaluate(_LOAD_FONTS)
    if failed := page.locator(".math:not(:has(mjx-math)), mjx-merror").all_text_contents():
        raise RuntimeError(f"A formula could not be typeset: {failed[0]}")
    page.evaluate("layOut()")
    return entries


def _print(page: Page) -> PdfReader:
    return PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True, print_background=True)))
