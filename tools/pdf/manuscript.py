"""Gather the pages of the built book into one document, without the site around them."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date
from html import escape
from importlib.metadata import version
from pathlib import Path
from urllib.parse import urljoin

from bs4 import BeautifulSoup

from tools.pdf.fonts import text_fonts

LANDING_PAGE = "book/index.html"
_GALLERY = "book/gallery"
_SCREEN_ONLY = (
    ".screen-only, .headerlink, .toctree-wrapper, .viewcode-link, details.above-input, "
    "a[href^='data:']"
)
_ON_PAPER = """
<aside class="on-paper"><p><strong>On paper.</strong> This is the printed form of a book that is
written for the screen. A figure with sliders is shown at its starting values, which stand below it.
Where the text asks you to move, type or press something, open the same chapter in the online book
or in JupyterLab. The code that only draws is left out. Hints, solutions and the answers to the
predictions are at the end of each chapter.</p></aside>
"""


def manuscript(site: Path) -> str:
    """HTML with a title page, room for the contents, and an article for each page of the site."""
    landing = BeautifulSoup((site / LANDING_PAGE).read_text(encoding="utf-8"), "html.parser")
    title = _text(landing, "article h1")
    author = _text(landing, ".component-author")
    articles = [_article(site / LANDING_PAGE, "")]
    articles += [_article(site / "book" / link, part) for part, link in _menu(landing)]
    sheets = [site / "_static/pygments.css", site / "_static/workbook.css"]
    return f"""{head(title, sheets)}
<header class="title-page">
  <h1>{escape(title)}</h1>
  <p class="subtitle">A workbook on how much the ground sinks, and how fast</p>
  <p class="author">{escape(author)}</p>
  <p class="edition">Version {version("soil-settlement-workbook")}, made on {date.today()}</p>
</header>
<nav id="contents"><h1>Contents</h1></nav>
{"".join(articles)}"""


def head(title: str, sheets: list[Path]) -> str:
    """The start of a document in the book's type."""
    links = "".join(
        f'<link rel="stylesheet" href="{sheet.as_uri()}">'
        for sheet in [*sheets, Path(__file__).with_name("print.css")]
    )
    return (
        '<!doctype html><html lang="en-GB" data-theme="light"><meta charset="utf-8">'
        f"<title>{escape(title)}</title><style>{text_fonts()}</style>{links}<body>"
    )


def _menu(landing: BeautifulSoup) -> Iterator[tuple[str, str]]:
    """The part and the address of each page, from the menu that the build made of _toc.yml."""
    menu = landing.select("nav.bd-links :is(p.caption, p.caption + ul a.internal)")
    if not menu:
        raise RuntimeError(f"The menu of {LANDING_PAGE} lists no chapters.")
    for node in menu:
        if node.name == "p":
            part = node.get_text(strip=True)
        elif not urljoin(LANDING_PAGE, address := str(node["href"])).startswith(_GALLERY):
            yield part, address


def _article(path: Path, part: str) -> str:
    address = path.resolve().as_uri()
    # Only the article is parsed, since the menus around it would double the time.
    text = path.read_text(encoding="utf-8")
    text = text[text.index('<article class="bd-article"') : text.rindex("</article>")]
    article = BeautifulSoup(text, "html.parser").select("article")[0]
    for node in article.select(_SCREEN_ONLY):
        node.extract()
    for tag, attribute in (("a", "href"), ("img", "src")):
        for node in article.find_all(tag):
            if node.has_attr(attribute):
                node[attribute] = urljoin(address, str(node[attribute]))
    if not part:
        for cards in article.select(".sd-container-fluid"):  # The contents take their place.
            cards.extract()
        title = article.select("h1")[0]
        title.string = "Preface"
        title.insert_after(BeautifulSoup(_ON_PAPER, "html.parser"))
    article.attrs.update({"data-address": address, "data-part": part, "data-name": path.stem})
    return str(article)


def _text(page: BeautifulSoup, selector: str) -> str:
    return page.select(selector)[0].get_text().strip().removesuffix("#")
