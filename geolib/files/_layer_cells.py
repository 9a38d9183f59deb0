"""The further parameters of each layer, cell by cell, so that one bad cell spoils no other."""

from __future__ import annotations

import math
import re
from collections.abc import Set
from dataclasses import dataclass

from geolib._checks import Array
from geolib.files._layer_columns import symbol
from geolib.files._layer_headings import BELOW_GROUND, FURTHER, WORDS
from geolib.files._numbers import BadCell, Cell, parse_numbers
from geolib.files._quantities import folded
from geolib.files._readings import NO_READING, Column, Readings

_ROUNDING = 0.05  # Reports give two figures.
_MEASURE = re.compile(r"([-+]?[\d.,]*\d(?:e[-+]?\d+)?) ?(%|‰|1?/.+|[^\W\d].*)")
_TIMES_TEN = re.compile(r"(?<=\d) ?[x×*·] ?10(?=-\d)")
# A factor beside the unit, or a positive power, may have been applied to the value or to the unit.
_FACTOR = re.compile(r"[(\[][x×*· ]*(?:10\^?[-−⁻]?[\d²³⁴-⁹¹]|1e-?\d)\d*[)\]]|10(?:\^\+?\d|[²³⁴-⁹])")
_DEPTH = re.compile("depth|below|dyb|djup|tiefe|diepte")
_LEVEL = re.compile(r"above|elevation|kote|\b(?:a?od|m?asl|nap|dvr ?90|rl|nh?n)\b")


@dataclass(frozen=True)
class Entry:
    """What a row says of one quantity: a number in the library's units, a word, or a fault.

    `is_remark` marks the fault of a cell that holds only words, such as "not tested".
    """

    heading: str
    value: float = math.nan
    word: str | bool | None = None
    fault: str = ""
    is_remark: bool = False


def agree(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=_ROUNDING)


def further_cells(readings: Readings, chosen: Set[str]) -> list[dict[str, Entry]]:
    """For each row, the entries of its cells that are not empty."""
    rows: list[dict[str, Entry]] = [{} for _ in readings.rows]
    for key in (each.name for each in FURTHER):
        for column in readings.columns.get(key, []):
            entries = _words(column) if key in WORDS else _numbers(column, readings, key in chosen)
            for index, entry in entries.items():
                if entry.fault and key in chosen and not entry.is_remark:
                    raise ValueError(f"row {readings.rows[index]}: {entry.fault}")
                rows[index][key] = _joined(key, rows[index].get(key, entry), entry)
    return rows


def _joined(key: str, first: Entry, second: Entry) -> Entry:
    """Two columns of one quantity, such as C_r and C_s, may both be filled if they agree."""
    is_same = first.word == second.word if key in WORDS else agree(first.value, second.value)
    if first is second or is_same:
        return first
    fault = (
        f"{first.heading!r} and {second.heading!r} could each be the {key}. "
        f'Choose with columns={{"{key}": "{first.heading}"}}'
    )
    return Entry(first.heading, fault=fault)


def _filled(column: Column) -> dict[int, Cell]:
    cells = enumerate(column.cells)
    return {at: cell for at, cell in cells if cell != "" and str(cell).lower() not in NO_READING}


def _faulty(column: Column, cell: Cell, complaint: str) -> Entry:
    fault = f"{str(cell)[:40]!r} under {column.heading!r} {complaint}"
    is_remark = not re.search(r"\d|^#", str(cell))
    return Entry(column.heading, fault=fault, is_remark=is_remark)


def _words(column: Column) -> dict[int, Entry]:
    answers = WORDS[column.quantity.name].items()
    known = {word: answer for answer, words in answers for word in words.split("|")}
    usual = "free nor sealed" if column.quantity.name == "drainage" else "yes nor no"
    entries = {}
    for at, cell in _filled(column).items():
        word = folded(cell).replace("-", " ") if isinstance(cell, str) else f"{cell:g}"
        entries[at] = (
            Entry(column.heading, word=known[word])
            if word in known
            else _faulty(column, cell, f"is neither {usual}")
        )
    return entries


def _numbers(column: Column, readings: Readings, is_chosen: bool) -> dict[int, Entry]:
    cells = _filled(column)
    bare: list[Cell] = [""] * len(column.cells)
    sizes, complaints = {}, {}
    for at, cell in cells.items():
        bare[at], unit = _split(cell)
        try:
            if not is_chosen:
                _check_sense(column, str(cell), unit or column.unit)
            sizes[at] = _size(column, unit)
        except ValueError as error:
            has_digits = re.search(r"\d", str(cell))
            bare[at], complaints[at] = "", str(error) if has_digits else "is not a number"
    is_small = 1000 * min(sizes.values(), default=1) > column.quantity.largest
    values = _parsed(bare, readings, is_small, complaints)
    return {
        at: _faulty(column, cell, complaints[at])
        if at in complaints
        else Entry(column.heading, float(values[at] * sizes[at]))
        for at, cell in cells.items()
    }


def _parsed(
    cells: list[Cell], readings: Readings, is_small: bool, complaints: dict[int, str]
) -> Array:
    """The numbers. A cell that is none is emptied, and added to `complaints`."""
    while True:
        try:
            return parse_numbers(
                cells,
                decimal=readings.decimal,
                nearby=readings.decimal_marks,
                small=is_small and not readings.decimal,
            )
        except BadCell as bad:
            cells[bad.index] = ""
            complaints[bad.index] = str(bad).removesuffix(". Correct it, or delete the row")


def _split(cell: Cell) -> tuple[Cell, str]:
    """The number and the unit of a cell such as "0.5 m²/MN" or "2×10⁻⁸"."""
    if isinstance(cell, float):
        return cell, ""
    text = _TIMES_TEN.sub("e", folded(cell))
    found = _MEASURE.fullmatch(text)
    if found and not re.fullmatch(r"e[-+]?\d+", found[2]):
        return found[1], found[2]
    return (text if _TIMES_TEN.search(folded(cell)) else cell), ""


def _size(column: Column, in_cell: str) -> float:
    quantity = column.quantity
    unit = in_cell or column.unit or "-" * ("-" in quantity.units)
    size = quantity.size(unit)
    if _FACTOR.search(column.heading):
        raise ValueError("has a factor that can be read in two ways. Write the values in full")
    if size is None:
        cause = f"has the unknown unit {unit!r}" if unit.strip("-") else "has no unit"
        raise ValueError(
            f"{cause}. Give one in the heading, or pass "
            f'units={{"{quantity.name}": "{quantity.example}"}} with the right unit'
        )
    if column.unit.strip("-") and quantity.size(column.unit) != size:
        raise ValueError(f"is not in the unit of its column, {column.unit}")
    return size


def _check_sense(column: Column, cell: str, unit: str) -> None:
    """Refuse what has the heading of a quantity, but may well be something else."""
    key, heading = column.quantity.name, folded(column.heading)
    if key == "piezometric_depth":
        is_depth = (
            _DEPTH.search(heading) or folded(unit).replace(" ", "").strip(".") in BELOW_GROUND
        )
        if not is_depth or _LEVEL.search(heading) or cell.startswith("+"):
            raise ValueError(
                "may be a level or a head. Give the depth below the ground, negative above it, "
                "under 'Piezometric depth (m)'"
            )
    if key == "modulus_number" and re.fullmatch("M['′’]?|m['′’]", symbol(column)):
        raise ValueError(
            "is no modulus, and may not be Janbu's m. If it is, pass "
            f'columns={{"modulus_number": {column.index}}}'
        )
    if key == "secondary_index" and column.quantity.size(unit) not in (None, 1):
        raise ValueError(
            "is in a unit of strain, but C_α is a void ratio. If it is a strain, head it C_αε"
        )
