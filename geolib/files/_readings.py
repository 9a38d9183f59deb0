"""The rows of one test, as found in a file, and their conversion to the library's units."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from geolib._checks import Array
from geolib.files._clock import parse_clock
from geolib.files._numbers import BadCell, Cell, parse_numbers
from geolib.files._quantities import Quantity, folded
from geolib.files._sheets import Row

NO_READING = {"nan", "na", "n/a", "#n/a", "n.a.", "null", "none", "-", "--", "–", "—"}


@dataclass(frozen=True)
class Column:
    quantity: Quantity
    index: int
    heading: str
    unit: str
    cells: list[Cell]


@dataclass(frozen=True)
class Readings:
    """A column is converted when it is asked for, so one that is not used cannot do harm.

    `unread` has the headings of the other columns of numbers, and `notes` the rows of words that
    were passed over, for a reader to which an omission matters.
    """

    name: str
    rows: list[int]
    columns: dict[str, list[Column]]
    decimal: str | None
    decimal_marks: set[str]
    unread: list[str]
    notes: list[Row]

    def __contains__(self, name: str) -> bool:
        return name in self.columns

    def part(self, name: str, indices: Sequence[int]) -> Readings:
        columns = {
            key: [replace(each, cells=[each.cells[at] for at in indices]) for each in rivals]
            for key, rivals in self.columns.items()
        }
        return replace(self, name=name, rows=[self.rows[at] for at in indices], columns=columns)

    def without_voids(self, name: str) -> Readings:
        """With words such as n/a as empty cells, in the columns of one quantity."""
        rivals = [
            replace(each, cells=["" if str(c).lower() in NO_READING else c for c in each.cells])
            for each in self.columns[name]
        ]
        return replace(self, columns=self.columns | {name: rivals})

    def column(self, name: str) -> Column:
        """The one column of a quantity. Of "Load (kg)" and "Stress (kPa)", the unit decides."""
        rivals = self.columns[name]
        rivals = [each for each in rivals if each.quantity.size(each.unit)] or rivals
        if len(rivals) > 1:
            listed = " and ".join(f"{each.heading!r} (column {each.index})" for each in rivals)
            raise ValueError(
                f"{listed} could each be the {name}. Choose with "
                f'columns={{"{name}": {rivals[0].index}}}, counting from 0'
            )
        return rivals[0]

    def numbers(self, name: str, *, gaps: bool = False) -> Array:
        """The numbers as they are written. With `gaps`, an empty cell is NaN and not an error."""
        column = self.column(name)
        units = column.quantity.units
        size = column.quantity.size(self.unit(name)) or min(units.values(), default=1)
        with self.blaming(name):
            values = parse_numbers(
                _without_unit(column),
                decimal=self.decimal,
                nearby=self.decimal_marks,
                small=not self.decimal and 1000 * size > column.quantity.largest,
            )
            if not gaps and np.isnan(values).any():
                raise BadCell(
                    int(np.isnan(values).argmax()), "is empty. Fill it, or delete the row"
                )
        return values

    def unit(self, name: str) -> str:
        column = self.column(name)
        return column.unit or unit_in_cells(column)

    def values(self, name: str, *, gaps: bool = False) -> Array:
        """The numbers in the library's units."""
        column, unit = self.column(name), self.unit(name)
        if column.quantity.clock and ":" in str(column.cells[0]):
            return self._clock(name)
        values, size = self.numbers(name, gaps=gaps), column.quantity.size(unit)
        if size is None and column.quantity.units:
            cause = f"has the unknown unit {unit!r}" if unit else "has no unit"
            raise ValueError(
                f"the column {column.heading!r} {cause}. Give one in the heading, or pass "
                f'units={{"{name}": "{column.quantity.example}"}} with the right unit'
            )
        return values * (size or 1)

    def _clock(self, name: str) -> Array:
        column = self.column(name)
        cells, form = list(map(str, column.cells)), folded(column.unit).replace("tt:", "hh:")
        if "date" in self and not re.match(r"\d+[./-]\d+[./-]", cells[0]):
            dates, day = self.column("date"), ""
            form = form if form.startswith(("dd", "mm/")) else dates.unit or form
            for index, cell in enumerate(dates.cells):  # A date is often written once a day.
                day = re.split("[ T]", str(cell))[0] or day
                if not re.fullmatch(r"\d+[./-]\d+[./-]\d+", day):
                    with self.blaming("date"):
                        raise BadCell(index, "is not a date such as 2024-03-31")
                cells[index] = f"{day} {cells[index]}".strip()
        with self.blaming(name):
            return parse_clock(cells, form, heading=folded(column.heading))

    def require(self, name: str, valid: Sequence[bool] | np.ndarray, complaint: str) -> None:
        """Report the first row of a column that is not valid."""
        if not np.all(valid):
            with self.blaming(name):
                raise BadCell(int(np.argmin(valid)), complaint)

    @contextmanager
    def blaming(self, name: str) -> Iterator[None]:
        try:
            yield
        except BadCell as bad:
            column = self.column(name)
            cell = column.cells[bad.index]
            shown = "the cell" if cell == "" else repr(str(cell)[:40])
            where = f"{self.name}, " if self.name else ""
            raise ValueError(
                f"{where}row {self.rows[bad.index]}: {shown} under {column.heading!r} {bad}"
            ) from None


def unit_in_cells(column: Column) -> str:
    """The unit in a column of cells such as "25 kPa", judged by the last that is filled."""
    last = next((cell for cell in reversed(column.cells) if cell != ""), "")
    found = re.fullmatch(r"[-+−\d\s.,]*\d\s?([^\d\s.,].*)", str(last))
    return found[1] if found and column.quantity.size(found[1]) else ""


def _without_unit(column: Column) -> list[Cell]:
    unit, size = unit_in_cells(column), column.quantity.size
    if not unit or (column.unit and size(column.unit) != size(unit)):
        return column.cells
    return [str(cell).removesuffix(unit).strip() for cell in column.cells]
