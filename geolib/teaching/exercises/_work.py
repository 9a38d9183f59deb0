"""A calculation by hand, in which every number shown comes from the formula shown."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Values, numbers
from geolib._text import as_html
from geolib.teaching.exercises import _notation
from geolib.teaching.exercises._formula import SYMBOL, evaluate, parse
from geolib.teaching.exercises._markup import inline, paragraphs
from geolib.teaching.exercises._notation import Written, numeral, quantity, written
from geolib.teaching.exercises._units import factor


class Work:
    """The sheet that an exercise hands to its `by_hand` function.

    Each result is rounded as it is shown, and later steps use the rounded number, so a reader's
    calculator gives the same digits. The last value is the answer. A value may be a list, with an
    entry for each sublayer; such values are shown as a table.

    Examples
    --------
    >>> work = Work()
    >>> side = work.given("B", 3, "m")
    >>> pressure = work.let("q", "500 / B^2", "kPa", why="The load is spread over the base.")
    >>> work
    B = 3 m
    The load is spread over the base.
    q = 500/B² = 500/3² = 55.56 kPa
    """

    def __init__(self) -> None:
        self._values: dict[str, Values] = {}
        self._units: dict[str, str] = {}
        self._lines: list[tuple[str, str]] = []  # as text and as HTML
        self._columns: list[str] = []  # lists that no table has shown yet
        self._last = ""

    def given(self, symbol: str, value: ArrayLike, unit: str = "") -> Values:
        """Name a number of the question, or a constant."""
        value = self._keep(symbol, value, unit, digits=10)
        if not np.ndim(value):
            self._equation(symbol, [quantity(value, unit)], style="wb-given")
        return value

    def read(
        self, symbol: str, value: ArrayLike, unit: str = "", *, source: str, digits: int = 3
    ) -> Values:
        """State a value from a chart, a table or an explorer. `source` is a sentence on where."""
        self.say(source)
        value = self._keep(symbol, value, unit, digits)
        if not np.ndim(value):
            self._equation(symbol, [quantity(value, unit)])
        return value

    def let(
        self, symbol: str, formula: str, unit: str = "", *, why: str = "", digits: int = 4
    ) -> Values:
        """Evaluate a formula in the known symbols, and show it with the numbers put in."""
        try:
            tree = parse(formula)
            with np.errstate(all="ignore"):
                value = numbers(symbol, evaluate(tree, self._values))
        except ValueError as error:
            raise ValueError(f"in {symbol} = {formula}: {error}") from None
        sides = [written(tree), written(tree, self._values)]
        if not value.ndim and set(SYMBOL.findall(formula)) & set(self._columns):
            self.table()
        self.say(why)
        value = self._keep(symbol, value, unit, digits)
        first = np.ravel(value)[0]
        sides = [side for side in dict.fromkeys(sides) if side.text != numeral(first).text]
        note = "in the first row" if np.ndim(value) else ""
        self._equation(symbol, [*sides, quantity(first, unit)], note=note)
        return value

    def convert(self, symbol: str, unit: str, *, digits: int = 4) -> Values:
        """Show a known value in another unit, which later steps then use."""
        before, old = self._known(symbol), self._units[symbol]
        value = self._keep(symbol, before * factor(old, unit), unit, digits)
        sides = [quantity(np.ravel(before)[0], old), quantity(np.ravel(value)[0], unit)]
        note = "in the first row" if np.ndim(value) else ""
        self._equation(symbol, list(dict.fromkeys(sides)), note=note)
        return value

    def say(self, text: str) -> None:
        """Write a sentence."""
        if text:
            self._lines.append((text, paragraphs(text)))

    def table(self, *symbols: str, rows: Sequence[str] = (), heading: str = "Row") -> None:
        """Show lists side by side: those named, or all that no table has shown yet."""
        columns = {name: np.ravel(self._known(name)) for name in symbols or self._columns}
        lengths = {len(each) for each in (*columns.values(), *([rows] if rows else []))}
        if len(lengths) != 1 or not columns:
            raise ValueError(f"a table needs lists of one length, not {list(columns)}")
        self._columns = [name for name in self._columns if name not in columns]
        units = {name: self._units[name] and f" ({self._units[name]})" for name in columns}
        head = [heading, *(name + units[name] for name in columns)]
        body = [
            [label, *(numeral(column[index]).text for column in columns.values())]
            for index, label in enumerate(rows or [str(n + 1) for n in range(lengths.pop())])
        ]
        cells = "".join(
            f"<th><math>{_notation.symbol(name).mathml}</math>{as_html(units[name])}</th>"
            for name in columns
        )
        html = f"<tr><th>{inline(heading)}</th>{cells}</tr>" + "".join(
            f"<tr>{''.join(f'<td>{inline(cell)}</td>' for cell in row)}</tr>" for row in body
        )
        text = "\n".join(" | ".join(row) for row in [head, *body])
        self._lines.append((text, f'<div class="wb-rows"><table>{html}</table></div>'))

    def __repr__(self) -> str:
        return "\n".join(text for text, _ in self._lines)

    def _repr_html_(self) -> str:
        return f'<div class="wb-work">{"".join(html for _, html in self._lines)}</div>'

    def _new_sheet(self) -> None:
        """The next part of a problem starts with no lines, and keeps the symbols."""
        self._lines, self._columns, self._last = [], [], ""

    def _finish(self, unit: str) -> float:
        """The last value, in the unit that the question asks for."""
        while self._columns:
            length = len(self._values[self._columns[0]])
            self.table(*(name for name in self._columns if len(self._values[name]) == length))
        if not self._last or np.ndim(self._values[self._last]):
            raise ValueError("by_hand must end with a step that gives the answer as one number")
        if self._units[self._last] != unit:
            self.convert(self._last, unit)
        return self._values[self._last]

    def _known(self, symbol: str) -> Values:
        if symbol not in self._values:
            raise ValueError(f"{symbol} has no value yet; known are {', '.join(self._values)}")
        return self._values[symbol]

    def _keep(self, symbol: str, value: ArrayLike, unit: str, digits: int) -> Values:
        if not SYMBOL.fullmatch(symbol) or symbol in ("π", "pi"):
            raise ValueError(f"{symbol!r} cannot be a symbol; write one like c_v, Δσ′ or OCR")
        exact = numbers(symbol, value)
        if exact.ndim > 1 or not exact.size:
            raise ValueError(f"{symbol} must be a number, or a list of numbers")
        rounded = [float(f"{each:.{digits}g}") for each in exact.flat]
        self._values[symbol] = np.array(rounded) if exact.ndim else rounded[0]
        self._units[symbol], self._last = unit, symbol
        self._columns = [name for name in self._columns if name != symbol]
        self._columns += [symbol] if exact.ndim else []
        return self._values[symbol]

    def _equation(
        self, symbol: str, sides: list[Written], *, note: str = "", style: str = "wb-step"
    ) -> None:
        text = " = ".join([symbol, *(side.text for side in sides)]) + (note and f" {note}")
        # One element for each side, since a browser breaks no line inside one.
        pieces = [f'<mo form="infix">=</mo>{side.mathml}' for side in sides]
        pieces[0] = _notation.symbol(symbol).mathml + pieces[0]
        html = "".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces)
        html += note and f"<span>{note}</span>"
        self._lines.append((text, f'<div class="{style}">{html}</div>'))
