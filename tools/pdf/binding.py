"""What is added once the pages are known: running heads, page numbers and bookmarks."""

from __future__ import annotations

import io
from dataclasses import dataclass
from html import escape
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import Fit


@dataclass(frozen=True)
class Entry:
    """A line of the contents. Its level is "part", "chapter" or "section"."""

    level: str
    title: str
    target: str


def page_numbers(book: PdfReader) -> dict[str, int]:
    """The page, counted from the title page, of everything that a link leads to."""
    numbers = {page.indirect_reference: number for number, page in enumerate(book.pages, 1)}
    return {
        name.removeprefix("/"): numbers[place.raw_get("/Page")]
        for name, place in book.named_destinations.items()
    }


def running_heads(entries: list[Entry], numbers: dict[str, int], count: int) -> str:
    """HTML with a sheet for each page: the part on the left-hand ones, the chapter on the right."""
    parts, chapters = (
        {numbers[entry.target]: entry.title for entry in entries if entry.level == level}
        for level in ("part", "chapter")
    )
    chapters[2] = "Contents"
    sheets, part, chapter = [""], "", ""
    for number in range(2, count + 1):
        part, chapter = parts.get(number, part), chapters.get(number, chapter)
        words = escape(chapter if number % 2 else part or chapter)
        opening = f"<footer>{number}</footer>"
        sheets.append(
            opening if number in chapters else f"<header><b>{number}</b><i>{words}</i></header>"
        )
    return "".join(f'<div class="sheet">{sheet}</div>' for sheet in sheets)


def bind(book: PdfReader, heads: PdfReader, entries: list[Entry], title: str) -> bytes:
    """The finished file: each page with its sheet of `heads` on it, and the bookmarks."""
    writer = PdfWriter(book, full=True)
    for page, sheet in zip(writer.pages, heads.pages, strict=True):
        page.merge_page(sheet)
        page.compress_content_streams()
    _add_bookmarks(writer, book, entries)
    writer.metadata = {"/Title": title}
    writer.page_mode = "/UseOutlines"
    writer.compress_identical_objects()
    writer.write(result := io.BytesIO())
    return result.getvalue()


def _add_bookmarks(writer: PdfWriter, book: PdfReader, entries: list[Entry]) -> None:
    numbers, places = page_numbers(book), book.named_destinations
    writer.add_outline_item(title="Contents", page_number=1)
    latest: dict[str, Any] = {}
    for entry in entries:
        latest[entry.level] = writer.add_outline_item(
            title=entry.title,
            page_number=numbers[entry.target] - 1,
            parent=latest.get({"section": "chapter", "chapter": "part"}.get(entry.level, "")),
            fit=Fit.xyz(top=places[f"/{entry.target}"].top),
            is_open=entry.level == "part",
        )
