"""Text files and workbooks as numbered rows of cells."""

from __future__ import annotations

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from itertools import islice
from typing import Any, TypeAlias

from geolib.files._months import in_figures
from geolib.files._numbers import Cell, is_value

Row: TypeAlias = tuple[int, list[Cell]]

LARGEST_WORKBOOK = 500_000_000
COMMENT_MARKS = ("#", "//")
SPACES = " "


@dataclass(frozen=True)
class Sheet:
    """Rows, numbered as an editor or a spreadsheet shows them. They can be gone through once."""

    rows: Iterator[Row]
    name: str = ""
    delimiter: str = ""


def text_sheet(text: str) -> Sheet:
    lines = (line for line in text[:200_000].split("\n") if re.search(r"\d", line))
    sample = [line[:2000] for line in islice(lines, 300) if not line.startswith(COMMENT_MARKS)]
    sample = list(map(in_figures, sample))  # The spaces in 4 March 2024 part no cells.
    scores = {mark: sum(_clean_share(line, mark) for line in sample) for mark in "\t;|, "}
    if not (best := max(scores.values())):
        delimiter = max(",;\t", key=text[:200_000].count)
    else:
        # Commas and spaces also occur inside cells, so they have to fit better than the others.
        certain = (mark for mark in "\t;|" if scores[mark] >= 0.6 * best)
        delimiter = next(certain, "," if scores[","] >= scores[SPACES] else SPACES)
    return Sheet(split(text, delimiter), delimiter=delimiter)


def _clean_share(line: str, delimiter: str) -> float:
    """Of the cells that start like a number, the share that are one, with or without a unit."""
    cells = (cell.strip(' "\t') for cell in line.split(None if delimiter == SPACES else delimiter))
    numeric = [cell for cell in cells if re.match(r"[-+−–]?[.,]?\d", cell)]
    clean = sum(is_value(re.sub(r"\s?[a-zA-Zµμ%/²]{1,7}$", "", cell)) for cell in numeric)
    return clean / len(numeric) if clean >= 2 else 0


def _is_data(line: str, delimiter: str) -> bool:
    cells = line.split(None if delimiter == SPACES else delimiter)
    return sum(is_value(cell.strip().strip('"')) for cell in cells) >= 2


def split(text: str, delimiter: str, *, check_quotes: bool = True) -> Iterator[Row]:
    lines = io.StringIO(text)
    if delimiter == SPACES:
        for number, line in enumerate(lines, 1):
            # Headings hold spaces of their own, so a line of words stays whole.
            cells: list[Any] = line.split(" #")[0].replace('"', " ").split()
            is_data = cells and (
                is_value(cells[0]) or 2 * sum(map(is_value, cells)) >= max(4, len(cells))
            )
            yield number, cells if is_data and cells[0] != "#" else [line.strip()]
        return
    reader, number = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
    try:
        for row in reader:
            if check_quotes and reader.line_num > number:
                swallowed = (line for cell in row for line in cell.split("\n")[1:])
                if any(_is_data(line, delimiter) for line in swallowed):
                    raise csv.Error
            yield number, [cell.strip() for cell in row]
            number = reader.line_num + 1
    except csv.Error:
        raise ValueError(
            f"row {number} has an unclosed quotation mark or an endless cell"
        ) from None


def workbook_sheets(content: bytes) -> Iterator[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            size = sum(member.file_size for member in archive.infolist())
    except zipfile.BadZipFile:
        raise _damaged() from None
    if size > LARGEST_WORKBOOK:
        raise ValueError(
            f"the workbook unpacks to {size / 1e6:.0f} MB, and the limit is "
            f"{LARGEST_WORKBOOK / 1e6:g} MB. Save the one sheet that you need as CSV"
        )
    import openpyxl

    try:
        with warnings.catch_warnings():  # They concern styles and extensions, not values.
            warnings.simplefilter("ignore")
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    except Exception:  # openpyxl passes on whatever its zip and XML parsers raise.
        raise _damaged() from None
    for sheet in book.worksheets:
        yield Sheet(_workbook_rows(sheet), sheet.title)


def _damaged() -> ValueError:
    return ValueError("it is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV")


def _workbook_rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # Some programs state a wrong size, which would cut rows off.
    try:
        for number, row in enumerate(sheet.iter_rows(), 1):
            yield number, [_cell(cell) for cell in row]
    except Exception:
        raise _damaged() from None


def _cell(cell: Any) -> Cell:
    match value := cell.value:
        case None:
            return ""
        case int() | float() if not isinstance(value, bool):
            # A cell that shows 5 % holds 0.05, usually under a heading that says per cent.
            shown_in_per_cent = "%" in re.sub(r'".*?"|\\.', "", cell.number_format)
            return f"{100 * value:.12f}%" if shown_in_per_cent else float(value)
        case timedelta():
            minutes, seconds = divmod(value.total_seconds(), 60)
            return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
        case datetime() | time():
            return value.isoformat()
    return str(value).strip()
