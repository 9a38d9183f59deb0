"""A table that shows as HTML in Jupyter and as stable text everywhere else."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from numbers import Integral
from typing import Any

from geolib._text import as_html, significant, typeset

_QUANTITY = re.compile(r"[-+−]?\d[\d.e+-]*( \S+)?")


class Table:
    """Columns of numbers or text, by heading. Numbers are shown to `digits` significant digits.

    >>> Table({"Layer": ["sand", "clay"], "Thickness (m)": [2.0, 14.0]}, caption="The site")
    The site
    Layer  Thickness (m)
    sand            2.00
    clay            14.0
    """

    def __init__(
        self, columns: Mapping[str, Iterable[Any]], *, caption: str = "", digits: int = 3
    ) -> None:
        self.columns = {heading: list(cells) for heading, cells in columns.items()}
        self.caption = caption
        self._digits = digits
        lengths = {heading: len(cells) for heading, cells in self.columns.items()}
        if len(set(lengths.values())) != 1:
            raise ValueError(f"a table needs columns of one length, not {lengths}")

    def _show(self, cell: Any) -> str:
        if cell is None:
            return ""
        if isinstance(cell, str | Integral):
            return str(cell)
        return significant(float(cell), self._digits)

    def _shown_columns(self) -> list[tuple[list[str], bool]]:
        """Each column's text, heading first, and whether it holds words rather than numbers."""
        return [
            ([heading, *map(self._show, cells)], all(map(_is_words, cells)))
            for heading, cells in self.columns.items()
        ]

    def __repr__(self) -> str:
        padded = [
            [(text.ljust if words else text.rjust)(max(map(len, texts))) for text in texts]
            for texts, words in self._shown_columns()
        ]
        lines = ["  ".join(row).rstrip() for row in zip(*padded, strict=True)]
        return "\n".join([self.caption, *lines] if self.caption else lines)

    def _repr_html_(self) -> str:
        columns = self._shown_columns()

        def row(index: int, tag: str) -> str:
            cells = (
                f'<{tag} style="text-align:{"left" if words else "right"}">'
                f"{as_html(texts[index] if words else typeset(texts[index]))}</{tag}>"
                for texts, words in columns
            )
            return f"<tr>{''.join(cells)}</tr>\n"

        caption = self.caption and f"<p><strong>{as_html(self.caption)}</strong></p>"
        body = "".join(row(index, "td") for index in range(1, len(columns[0][0])))
        # The two classes keep MathJax from reading dollar signs in a cell as mathematics.
        return (
            f'<div class="wb-table tex2jax_ignore mathjax_ignore">{caption}<table>\n'
            f"<thead>{row(0, 'th')}</thead><tbody>\n{body}</tbody></table></div>"
        )


def _is_words(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not _QUANTITY.fullmatch(cell))


class Tabular:
    """A result that shows itself as a table."""

    def _table(self) -> Table:
        raise NotImplementedError

    def __repr__(self) -> str:
        return repr(self._table())

    def _repr_html_(self) -> str:
        return self._table()._repr_html_()
