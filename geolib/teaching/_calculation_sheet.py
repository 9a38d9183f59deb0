"""A calculation on one A4 page, as a PDF that is written only when the reader asks."""

from __future__ import annotations

import base64
import html
import io
import os
import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Any, TypeAlias

from geolib._checks import instance, warn
from geolib._table import Table
from geolib.teaching import _book, _display
from geolib.teaching._explorer import Plot
from geolib.teaching._page import FONT, HEIGHT, LINE, MARGIN, WIDTH, Page, unprintable

Section: TypeAlias = str | Sequence[str] | Table | Plot

_TYPE_SIZES = (9, 8.5, 8, 7.5, 7, 6.5, 6)  # points
_LOWEST_FIGURE, _HIGHEST_FIGURE = 150, 260


class CalculationSheet:
    """One A4 page. As the last line of a cell it shows itself, with a link that saves the PDF.

    The type shrinks from 9 to 6 points to fit. What still does not fit raises a ValueError, so
    nothing is ever cut off. Text is printed as it is; only in a table's headings and in the
    figure is c_v set with a subscript.

    Parameters
    ----------
    title : at the top of the page.
    sections : by heading, in order: a paragraph, a list of points, a `Table`, or the one `Plot`.

    Examples
    --------
    >>> CalculationSheet("Footing F1", {"Result": "12 mm", "Assumptions": ["No creep."]})
    CalculationSheet: Footing F1
      one A4 page: Result; Assumptions
    """

    def __init__(self, title: str, sections: Mapping[str, Section]) -> None:
        instance("title", title, str, "text")
        instance("sections", sections, Mapping, "a dictionary from each heading to its content")
        for heading, content in sections.items():
            instance("a heading", heading, str, "text")
            for part in content if isinstance(content, list | tuple) else [content]:
                kinds = str | Table | Plot if part is content else str
                instance(heading, part, kinds, "text, a list of texts, a Table or a Plot")
        plots = [each for each in sections.values() if isinstance(each, Plot)]
        if len(plots) > 1:
            raise ValueError(f"sections has {len(plots)} plots. Make one, with several panels")
        self.title, self._sections = title, dict(sections)
        self._plot = plots[0] if plots else None
        self._page, self._figure_span = self._fitted()
        if lacking := unprintable("".join(text.words for text in self._page.texts)):
            warn(f"the sheet's font has no {lacking[:20]!r}, so a box is printed for each")

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write the PDF, and return where. If sheet.pdf exists, it becomes sheet-2.pdf."""
        instance("path", path, str | os.PathLike, 'a file name, such as "sheet.pdf"')
        wanted = Path(path).expanduser()
        if wanted.suffix.lower() != ".pdf":
            raise ValueError(f"path={str(path)!r} must end in .pdf")
        if not wanted.parent.is_dir():
            raise ValueError(f"path={str(path)!r} must be in a folder that exists")
        with self._drawn() as figure:
            content = self._pdf(figure)
        target, numbers = wanted, count(2)
        while True:
            with suppress(FileExistsError), target.open("xb") as file:
                file.write(content)
                return target
            target = wanted.with_stem(f"{wanted.stem}-{next(numbers)}")

    def _fitted(self) -> tuple[Page, tuple[float, float]]:
        for size in _TYPE_SIZES:
            page, spans = self._set(size, _LOWEST_FIGURE)
            if page.room >= 0 and not page.too_wide:
                page, spans = self._set(size, min(_HIGHEST_FIGURE, _LOWEST_FIGURE + page.room))
                own = (spans[key] for key, each in self._sections.items() if each is self._plot)
                return page, next(own, (0, 0))
        if page.too_wide:
            raise ValueError(f"a table is too wide for A4, even in {size} point type. Split it")
        longest = max(spans, key=lambda key: spans[key][1] - spans[key][0], default="the title")
        raise ValueError(
            f"the sheet does not fit one A4 page, even in {size} point type: it is about "
            f"{1 - page.room // (1.32 * size):.0f} lines too long. Shorten {longest!r}, which is "
            "the longest section"
        )

    def _set(
        self, size: float, figure_height: float
    ) -> tuple[Page, dict[str, tuple[float, float]]]:
        """The page in one size of type, and the top and bottom of each section's content."""
        page, spans = Page(size), {}
        page.paragraph(self.title, scale=1.6, bold=True)
        for heading, content in self._sections.items():
            page.y += 0.6 * size
            page.paragraph(heading, scale=1.1, bold=True)
            page.rule()
            top = page.y
            if isinstance(content, Plot):
                page.y += figure_height
            elif isinstance(content, Table):
                page.table(content)
            elif isinstance(content, str):
                page.paragraph(content)
            else:
                for point in content:
                    page.paragraph(point, bullet=True)
            spans[heading] = top, page.y
        return page, spans

    @contextmanager
    def _drawn(self) -> Iterator[Any]:
        from matplotlib import style
        from matplotlib.figure import Figure

        from geolib.teaching.figures._printed import draw_panels

        # Type 42 keeps text as text, which can be searched and copied.
        look = {"font.family": FONT, "font.size": self._page.size, "pdf.fonttype": 42}
        with style.context(["default", look, {"lines.markersize": 3}]), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing")  # Reported once already.
            figure = Figure(figsize=(WIDTH / 72, HEIGHT / 72))
            self._page.draw(figure)
            if self._plot:
                top, bottom = self._figure_span
                box = MARGIN / WIDTH, 1 - bottom / HEIGHT, LINE / WIDTH, (bottom - top) / HEIGHT
                figure.set_layout_engine("constrained", rect=box)
                draw_panels(figure, self._plot._first, self._plot._panels)
            yield figure

    def _pdf(self, figure: Any) -> bytes:
        buffer = io.BytesIO()
        figure.savefig(buffer, format="pdf", metadata={"Title": self.title, "CreationDate": None})
        return buffer.getvalue()

    def __repr__(self) -> str:
        return f"CalculationSheet: {self.title}\n  one A4 page: {'; '.join(self._sections)}"

    def _still(self) -> str:
        parts = [f"<p><b>{html.escape(self.title)}</b></p>"]
        for heading, content in self._sections.items():
            parts.append(f"<p><b>{html.escape(heading)}</b></p>")
            if isinstance(content, Plot):
                parts.append(content._still())
            elif isinstance(content, Table):
                parts.append(content._repr_html_())
            elif isinstance(content, str):
                parts.append(f"<p>{html.escape(content)}</p>")
            else:
                parts += ["<ul>", *(f"<li>{html.escape(point)}</li>" for point in content), "</ul>"]
        return "\n".join(parts)

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        with self._drawn() as figure:
            pdf, buffer = base64.b64encode(self._pdf(figure)).decode(), io.BytesIO()
            figure.savefig(buffer, format="png", dpi=130, facecolor="white")
        name = re.sub(r"\W+", "_", self.title).strip("_")[:80] or "sheet"
        words = html.escape(" ".join(text.words for text in self._page.texts))
        page = (
            f'<div class="tex2jax_ignore mathjax_ignore"><p><a download="{name}.pdf" '
            f'href="data:application/pdf;base64,{pdf}" style="text-decoration:underline">'
            f'<strong>Save this sheet as a PDF</strong></a></p><img alt="{words}" '
            f'src="data:image/png;base64,{base64.b64encode(buffer.getvalue()).decode()}" '
            'style="width:100%;max-width:760px;border:1px solid #999"></div>'
        )
        if _book.is_building():
            return {"text/plain": repr(self), "text/html": page}
        # In a live view, the PDF and its picture stay out of the stored notebook.
        spec = {"kind": "sheet", "title": self.title, "html": page}
        return _display.bundle(spec, repr(self), self._still())
