"""The tally of worked examples, read from the tables that the notebooks have stored.

nbval holds those tables to what the notebooks compute, so the tally cannot drift from them.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from bs4 import BeautifulSoup

from geolib._text import as_html
from geolib.teaching._comparison import agrees
from tools.notebooks import NOTEBOOKS, ROOT, read

_SOURCE = re.compile(r"Brinch Hansen and Hessner \(1966\), (?:Example (\d+)|(concrete) sections)")


@dataclass(frozen=True)
class Value:
    """One printed value. `example` is its number, or "concrete" for the closing note."""

    example: str
    notebook: Path
    quantity: str
    printed: str
    computed: str
    difference: str
    reason: str = ""

    @property
    def agrees(self) -> bool:
        """Only a value with a reason can have passed its table without agreeing."""
        if not self.reason:
            return True
        as_typed = _untypeset(self.printed)
        printed, difference = float(as_typed), float(_untypeset(self.difference).removesuffix(" %"))
        return agrees(as_typed, printed * (1 + difference / 100) if printed else difference)


def _untypeset(number: str) -> str:
    return unicodedata.normalize("NFKC", number.replace("·10", "e").replace(",", "")).replace(
        "−", "-"
    )


def values() -> list[Value]:
    found = [value for path in NOTEBOOKS for value in _stored(path)]
    return sorted(found, key=lambda value: value.example.zfill(2))


def _stored(path: Path) -> Iterator[Value]:
    for cell in read(path).cells:
        for output in cell.get("outputs", []):
            page = BeautifulSoup(output.get("data", {}).get("text/html", ""), "html.parser")
            for subscript in page.select("sub"):
                subscript.replace_with(f"_{subscript.text}")
            headings = [each.text for each in page.select("th")]
            if headings[1:3] == ["Printed", "Computed"] and (source := _SOURCE.match(page.text)):
                for row in page.select("tbody tr"):
                    yield Value(source[1] or source[2], path, *(td.text for td in row.select("td")))


def markdown() -> str:
    """The body of the book's page."""
    found = values()
    differing = [value for value in found if not value.agrees]
    lines = [
        f"Of **{len(found)}** printed values, **{len(found) - len(differing)}** agree with ours "
        f"within 2 % or the printed rounding. The other {len(differing)} are explained below.",
        "\n## Example by example\n",
        "| Example | Values | Agree | Differ |\n|---|--:|--:|--:|",
    ]
    for example in dict.fromkeys(value.example for value in found):
        own = [value for value in found if value.example == example]
        good = sum(value.agrees for value in own)
        lines.append(f"| {_link(own[0])} | {len(own)} | {good} | {len(own) - good or ''} |")
    lines += ["\n## The differences\n", "| Example | Quantity | Printed | Ours | Why |"]
    lines.append("|---|---|--:|--:|---|")
    for value in differing:
        cells = map(_literal, (value.quantity, value.printed, value.computed, value.reason))
        lines.append(f"| {' | '.join([_link(value), *cells])} |")
    return "\n".join(lines)


def _link(value: Value) -> str:
    return f"[{value.example.title()}](../{value.notebook.relative_to(ROOT).as_posix()})"


def _literal(text: str) -> str:
    """A table cell that Markdown leaves alone, apart from its subscripts."""
    return re.sub(r"([|*_`$\[\]\\])", r"\\\1", as_html(text))
