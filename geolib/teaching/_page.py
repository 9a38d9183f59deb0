"""Lines of text and tables set on one A4 page. All lengths are in points, from the top left."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache
from typing import Any

from geolib._table import Table
from geolib._text import SUBSCRIPT
from geolib.teaching._style import literal

WIDTH, HEIGHT = 210 / 25.4 * 72, 297 / 25.4 * 72
MARGIN = 42.0
LINE = WIDTH - 2 * MARGIN
FONT = "DejaVu Sans"  # It comes with matplotlib, so a page is the same on every machine.
_LEADING = 1.32


@dataclass(frozen=True)
class Text:
    """One line, with its baseline at y. Only with `symbols` is c_v set with a subscript."""

    x: float
    y: float
    words: str
    size: float
    bold: bool = False
    right: bool = False
    symbols: bool = False


@dataclass
class Page:
    """Things placed one below another. It has run over if `room` is negative."""

    size: float
    y: float = MARGIN
    texts: list[Text] = field(default_factory=list)
    rules: list[float] = field(default_factory=list)
    too_wide: bool = False

    @property
    def room(self) -> float:
        return HEIGHT - MARGIN - self.y

    def paragraph(
        self, words: str, *, scale: float = 1, bold: bool = False, bullet: bool = False
    ) -> None:
        size, indent = scale * self.size, self.size * bullet
        if bullet:
            self.texts.append(Text(MARGIN, self.y + size, "•", size))
        for line in _wrapped(words, (LINE - indent) / size, bold):
            self.texts.append(Text(MARGIN + indent, self.y + size, line, size, bold))
            self.y += _LEADING * size

    def rule(self) -> None:
        self.rules.append(self.y + 0.1 * self.size)
        self.y += 0.3 * self.size

    def table(self, table: Table) -> None:
        if table.caption:
            self.paragraph(table.caption)
        columns, size = table._shown_columns(), self.size
        room = LINE / size - (len(columns) - 1)
        widths = _column_widths([texts for texts, _ in columns], room)
        self.too_wide |= sum(widths) > room + 1e-6
        gap = min(3, 1 + (room - sum(widths)) / max(1, len(columns) - 1))
        for row, cells in enumerate(zip(*(texts for texts, _ in columns), strict=True)):
            left, lines = MARGIN, 1
            for cell, width, (_, is_words) in zip(cells, widths, columns, strict=True):
                x = left if is_words else left + width * size
                for count, line in enumerate(_wrapped(cell, width, not row), 1):
                    y = self.y + size * (1 + _LEADING * (count - 1))
                    self.texts.append(Text(x, y, line, size, not row, not is_words, not row))
                    lines = max(lines, count)
                left += (width + gap) * size
            self.y += lines * _LEADING * size
        self.y += 0.3 * size

    def draw(self, figure: Any) -> None:
        from matplotlib.lines import Line2D

        for text in self.texts:
            is_math = text.symbols and bool(SUBSCRIPT.search(text.words))
            figure.text(
                text.x / WIDTH,
                1 - text.y / HEIGHT,
                literal(text.words) if is_math else text.words,
                size=text.size,
                weight="bold" if text.bold else "normal",
                ha="right" if text.right else "left",
                parse_math=is_math,
            )
        ends = [MARGIN / WIDTH, 1 - MARGIN / WIDTH]
        for y in self.rules:
            figure.add_artist(Line2D(ends, [1 - y / HEIGHT] * 2, color="0.6", linewidth=0.5))


def unprintable(words: str) -> str:
    """The characters that the font lacks."""
    font = _font(False)
    return "".join(dict.fromkeys(each for each in words if not font.get_char_index(ord(each))))


def _column_widths(columns: list[list[str]], room: float) -> list[float]:
    """In ems. Headings wrap first, and then the widest columns, but a number is never cut."""
    natural = [max(_ems(texts[0], True), *map(_ems, texts)) for texts in columns]
    if sum(natural) <= room:
        return natural
    widths = [
        max([*(_ems(word, True) for word in texts[0].split()), *map(_ems, texts[1:]), 1])
        for texts in columns
    ]
    limit = max(widths)
    while limit > 8 and sum(min(each, limit) for each in widths) > room:
        limit = max(8, 0.97 * limit)
    return [min(each, limit) for each in widths]


def _wrapped(words: str, ems: float, bold: bool) -> list[str]:
    """Lines no wider than `ems`. A word that is wider, such as a long path, is cut."""
    lines, ems = [""], ems + 1e-6
    for word in words.split():
        if _ems(joined := f"{lines[-1]} {word}".lstrip(), bold) <= ems:
            lines[-1] = joined
            continue
        lines += [""] if lines[-1] else []
        for letter in word:
            if lines[-1] and _ems(lines[-1] + letter, bold) > ems:
                lines.append("")
            lines[-1] += letter
    return lines


def _ems(words: str, bold: bool = False) -> float:
    return sum(_advance(letter, bold) for letter in " ".join(words.split()))


@cache
def _advance(letter: str, bold: bool) -> float:
    font = _font(bold)
    if not font.get_char_index(ord(letter)):
        return 1.2
    font.set_size(100, 72)
    return float(font.load_char(ord(letter)).linearHoriAdvance / 65536 / 100)


@cache
def _font(bold: bool) -> Any:
    from matplotlib import font_manager

    wanted = font_manager.FontProperties(family=[FONT], weight="bold" if bold else "normal")
    return font_manager.get_font(font_manager.findfont(wanted))
