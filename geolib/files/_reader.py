"""The table reader under every file reader: from bytes to the readings of each test."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice
from numbers import Integral

from geolib._checks import instance, one_of
from geolib.files._ags import ags_sheet
from geolib.files._clock import DAY_FORM
from geolib.files._dates import is_date
from geolib.files._headings import Request
from geolib.files._numbers import Cell, decimal_marks, is_value
from geolib.files._quantities import Quantity, folded
from geolib.files._readings import Column, Readings
from geolib.files._sheets import COMMENT_MARKS, SPACES, Row, Sheet, text_sheet, workbook_sheets
from geolib.files._source import decode

_LONGEST_PREAMBLE = 300
_FEW_COLUMNS = 3
_SUMMARIES = {"total", "sum", "mean", "average", "i alt", "summa", "summe", "mittelwert"}
_MISSING = re.compile(r"n/?a|nan|null|#.+", re.I)
_WITH_UNIT = re.compile(r"[\d.,]{1,20}(?:[eE][-+]?\d+)? ?(\D.{0,10})")
_DIGITS = frozenset("0123456789")


def read_tables(
    content: bytes,
    quantities: Sequence[Quantity],
    needs: Sequence[Sequence[str]],
    *,
    columns: Mapping[str, str | int] | None = None,
    units: Mapping[str, str] | None = None,
    decimal: str | None = None,
    ags_group: str | None = None,
) -> list[Readings]:
    """Every test in a file: one for each sheet, each row of headings and each set of labels.

    Each entry of `needs` lists quantities of which a table must have at least one.
    """
    request = Request(quantities, needs, columns or {}, units or {}, decimal)
    _check(request)
    tests: list[Readings] = []
    starts: list[list[Row]] = []
    for sheet in _sheets(content, ags_group):
        rows = (row for row in sheet.rows if any(row[1]) or 0.0 in row[1])
        starts.append(start := list(islice(rows, _LONGEST_PREAMBLE)))
        if found := _find_headings(start, sheet, request):
            headings: list[Cell] | None = found[0]
            body = chain(start[found[1] :], rows)
            while headings is not None:
                table, headings = _read_table(headings, body, sheet, request)
                tests += _by_label(table) if table.rows else []
            if not tests:
                starts[-1] = [(0, [])]
    if not tests:
        raise ValueError(_why_no_table(starts, request))
    return tests


def choose(tests: Sequence[Readings], test: int | str | None) -> Readings:
    """The test with an index, a name, or a part of a name that no other has."""
    if test is None and len(tests) == 1:
        return tests[0]
    if isinstance(test, Integral) and not isinstance(test, bool):
        if -len(tests) <= int(test) < len(tests):
            return tests[int(test)]
    elif isinstance(test, str):
        named = [each for each in tests if folded(each.name) == folded(test)]
        named = named or [each for each in tests if f" {folded(test)} " in f" {folded(each.name)} "]
        if len(named) == 1:
            return named[0]
    listed = "".join(
        f"\n  test={index}: {each.name or 'unnamed'}, {len(each.rows)} rows"
        for index, each in enumerate(tests[:30])
    )
    cause = f"it holds {len(tests)} tests" if test is None else f"test={test!r} is not one test"
    raise ValueError(f"{cause}. Choose by number or by name:{listed}")


def _check(request: Request) -> None:
    known = {each.name: each for each in request.quantities}
    first = request.quantities[0]
    instance("columns", request.columns, Mapping, f'a dictionary, as {{"{first.name}": 0}}')
    example = f'a dictionary, as {{"{first.name}": "{first.example}"}}'
    instance("units", request.units, Mapping, example)
    for name, column in request.columns.items():
        one_of("a key of columns", name, known)
        instance(f"columns[{name!r}]", column, str | int, "a heading, or a number from 0")
    for name, unit in request.units.items():
        one_of("a key of units", name, [key for key in known if known[key].units])
        if not (isinstance(unit, str) and known[name].knows(unit)):
            one_of(f"units[{name!r}]", unit, known[name].units)
    if request.decimal is not None:
        one_of("decimal", request.decimal, (".", ","))


def _sheets(content: bytes, ags_group: str | None) -> Iterator[Sheet]:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError("it is an old .xls workbook, or has a password. Save it as .xlsx or CSV")
    if content.startswith(b"PK\x03\x04"):
        yield from workbook_sheets(content)
    else:
        text = decode(content)
        yield ags_sheet(text, ags_group) or text_sheet(text)


def _is_data(cells: Sequence[Cell]) -> bool:
    return sum(map(is_value, cells)) >= 2 and not str(cells[0]).startswith(COMMENT_MARKS)


def _is_reading(cells: Sequence[Cell]) -> bool:
    """Like `_is_data`, but a date with the month's name counts as a value."""
    return _is_data([0.0 if is_date(str(cell)) else cell for cell in cells])


def _is_measure(cell: Cell, request: Request) -> bool:
    """Whether a cell is a number, alone or with a unit, as in "30 MPa"."""
    if is_value(cell):
        return True
    found = _WITH_UNIT.fullmatch(str(cell))
    return found is not None and any(each.size(found[1]) for each in request.quantities)


def _find_headings(
    rows: list[Row], sheet: Sheet, request: Request
) -> tuple[list[Cell], int] | None:
    """The headings, and the index of the row after them."""
    for index, (_, cells) in enumerate(rows):
        ways = [cells]
        if sheet.delimiter == SPACES and len(cells) == 1:
            width = next((len(row) for _, row in rows[index:] if _is_data(row)), 0)
            ways = [way for way in request.spaced_headings(str(cells[0])) if len(way) == width]
        if headings := next(filter(request.names, ways), None):
            return headings, index + 1
    if request.is_numbered:
        places = [int(at) for at in request.columns.values()]
        for index, (_, cells) in enumerate(rows):
            # One value is enough, so that a bad cell in the first row is reported, not skipped.
            if 0 <= min(places) <= max(places) < len(cells) and not _is_comment(cells):
                numeric = [is_value(cells[at]) for at in places]
                if numeric[0] or _is_data(cells):
                    return _unknown_headings(rows[:index], len(cells), sheet, request)
    return None


def _unknown_headings(
    above: list[Row], width: int, sheet: Sheet, request: Request
) -> tuple[list[Cell], int]:
    """Columns that are given by number may still have headings, or a row of units, to read."""
    for index in range(max(0, len(above) - 2), len(above)):
        cells = above[index][1]
        ways = request.spaced_headings(str(cells[0])) if sheet.delimiter == SPACES else [cells]
        for way in ways:
            if len(way) == width and not any(map(is_value, way)):
                is_units = any(each.knows(str(c)) for each in request.quantities for c in way)
                return ([""] * width, index) if is_units else (way, index + 1)
    return [""] * width, len(above)


def _is_note(cells: Sequence[Cell], used: Sequence[Cell]) -> bool:
    """Whether a row is words among the readings, and not a reading with a bad cell."""
    if _is_comment(cells) or str(cells[0]).endswith(":"):
        return True
    if sum(cell != "" for cell in cells) == 1:
        return not any(map(is_value, cells))
    return not any(re.search(r"\d", str(cell)) or _MISSING.fullmatch(str(cell)) for cell in used)


def _is_comment(cells: Sequence[Cell]) -> bool:
    first = str(cells[0])
    return first.startswith(COMMENT_MARKS) and not re.fullmatch(r"#[A-Z/0]+[!?]?", first)


def _read_table(
    headings: list[Cell], rows: Iterator[Row], sheet: Sheet, request: Request
) -> tuple[Readings, list[Cell] | None]:
    """The rows under one set of headings, and the next set if there is one."""
    quantities = {each.name: each for each in request.quantities}
    places = request.candidates(headings)
    cells_at: dict[int, list[Cell]] = {at: [] for own in places.values() for at in own}
    needed = [
        (quantities[n], at) for need in request.needs for n in need for at in places.get(n, [])
    ]
    units = {(n, at): quantities[n].parse(str(headings[at]))[1] for n in places for at in places[n]}
    first, width, following = needed[0][1], len(headings), None
    numbers: list[int] = []
    sample: list[Cell] = []
    notes: list[Row] = []
    numeric: set[int] = set()
    for number, cells in rows:
        if sheet.delimiter == SPACES and len(cells) == 1 and not is_value(cells[0]):
            cells = _spaced_words(str(cells[0]), width, request)
            if not cells:
                continue
        if str(cells[0]).lower() in _SUMMARIES:
            continue
        count = len(cells)
        if count < width:
            cells = cells + [""] * (width - count)
        if not numbers or str(cells[first])[:1] not in _DIGITS or _is_comment(cells):
            if numbers and request.names(cells):
                following = cells
                break
            stated = {at: folded(str(cells[at])).strip("#()[] ") for _, at in needed}
            has_value = any(is_value(cells[at]) for at in stated)
            has_unit = any(each.knows(stated[at]) or stated[at] == "-" for each, at in needed)
            if not numbers and has_unit and not has_value:
                for name, own in places.items():
                    for at in own if name not in request.units else []:
                        units[name, at] = _unit(
                            quantities[name], units[name, at], cells[at], number
                        )
                continue
            if request.names(cells):
                continue
            if _is_note(cells, [cells[at] for at in stated]):
                notes += [] if _is_comment(cells) else [(number, cells)]
                continue
        if count != width and (sheet.delimiter == SPACES or any(cells[width:])):
            _check_width(number, cells[:count], width, sheet.delimiter)
        numbers.append(number)
        for at, column in cells_at.items():
            column.append(cells[at])
        if len(sample) < 5000:
            sample += cells
            others = (at for at in range(width) if at not in cells_at and at not in numeric)
            numeric |= {at for at in others if _is_measure(cells[at], request)}
    columns = {
        name: [
            Column(
                quantities[name],
                at,
                str(headings[at]) or f"column {at}",
                request.units.get(name, units[name, at]),
                cells_at[at],
            )
            for at in own
        ]
        for name, own in places.items()
    }
    marks = decimal_marks(chain(sample, *(column[-2000:] for column in cells_at.values())))
    unread = [str(headings[at]) for at in sorted(numeric) if headings[at] != ""]
    return Readings(sheet.name, numbers, columns, request.decimal, marks, unread, notes), following


def _spaced_words(line: str, width: int, request: Request) -> list[Cell]:
    """A line of words as a row of headings, of units or of mistyped readings; otherwise empty."""
    ways = [way for way in request.spaced_headings(line) if len(way) == width]
    if line.startswith(COMMENT_MARKS) and re.search(r"\s\d", line):
        return []
    numeric = sum(word[0].isdigit() for word in line.split()) >= width - 1
    is_row = ways and (numeric or not re.search(r"\s\d", line))
    return next(filter(request.names, ways), ways[-1] if is_row else [])


def _unit(quantity: Quantity, in_heading: str, cell: Cell, number: int) -> str:
    """A column's unit, given what a row of units says."""
    below = folded(str(cell)).strip("#()[] ")
    if not quantity.knows(in_heading):
        return below or in_heading
    if below != "-" and quantity.size(below) not in (None, quantity.size(in_heading)):
        raise ValueError(
            f"row {number} gives the {quantity.name} in {below}, but its heading in {in_heading}. "
            f'Pass the right one, as in units={{"{quantity.name}": "{below}"}}'
        )
    return in_heading


def _check_width(number: int, cells: list[Cell], width: int, delimiter: str) -> None:
    """Refuse a row whose cells may have slipped into the wrong columns."""
    if delimiter in (",", SPACES) and (len(cells) < width or any(map(is_value, cells[width:]))):
        advice = "If the commas are also decimal marks" if delimiter == "," else "If one is empty"
        raise ValueError(
            f"row {number} has {len(cells)} cells where {width} are expected. {advice}, save the "
            "file with semicolons between the cells"
        )


def _by_label(table: Readings) -> list[Readings]:
    # A "Sample" that changes on most rows counts readings, not samples.
    labels = [
        [f"{cell:g}" if isinstance(cell, float) else cell for cell in column.cells]
        for column in chain(*table.columns.values())
        if column.quantity.label and len(set(column.cells)) <= max(1, len(table.rows) / 2 + 1)
        if len(set(column.cells)) < len(table.rows)
    ]
    groups: dict[tuple[str, ...], list[int]] = {}
    key = ("",) * len(labels)
    for index, own in enumerate(zip(*labels, strict=True)):
        key = own if any(own) else key  # A label is often written on its first row alone.
        groups.setdefault(key, []).append(index)
    return [
        table.part(" ".join(filter(None, key)) or table.name, indices)
        for key, indices in groups.items()
    ] or [table]


def _why_no_table(starts: list[list[Row]], request: Request) -> str:
    if [(0, [])] in starts:
        return "there are no readings under its headings"
    if not any(starts):
        return "it is empty"
    needed = " and ".join(f"a {' or '.join(need)}" for need in request.needs).replace("_", " ")
    example = ", ".join(f'"{need[0]}": {at}' for at, need in enumerate(request.needs))
    seen, advice = "It has no rows of numbers", f", as in columns={{{example}}}"
    for rows in starts:
        index = next((at for at, (_, cells) in enumerate(rows) if _is_reading(cells)), None)
        if index is not None:
            above = [" | ".join(map(str, cells))[:200] for _, cells in rows[:index][-2:]]
            seen = f"Above the numbers it has {' and '.join(map(repr, above))}"
            seen = seen if above else "It has no header"
            if len(rows[index][1]) > _FEW_COLUMNS:
                advice = _listed_columns([c for _, c in rows[index:] if _is_reading(c)], request)
            break
    given = f"columns={dict(request.columns)} does not give" if request.columns else "cannot find"
    return (
        f"{given} {needed}. {seen}. Say which column is which, by its heading or by its number "
        f"from 0{advice}"
    )


def _listed_columns(rows: list[list[Cell]], request: Request) -> str:
    """The columns of a table that is too wide to count by eye, and the arguments to fill in."""
    pairs = list(zip(rows[0], rows[-1], strict=False))[:30]
    listed = "".join(f"\n  {at}: {a!s:.30} … {b!s:.30}" for at, (a, b) in enumerate(pairs))
    known = {each.name: each for each in request.quantities}
    wanted = [known[need[0]] for need in request.needs]
    dates = [at for at, (cell, _) in enumerate(pairs) if DAY_FORM.match(str(cell))]
    dated = {each.name: dates[0] for each in wanted if each.clock and len(dates) == 1}
    columns = ", ".join(f'"{each.name}": {dated.get(each.name, "?")}' for each in wanted)
    units = ", ".join(f'"{each.name}": "?"' for each in wanted if each.name not in dated)
    others = ", ".join(f'"{name}"' for name in known if known[name] not in wanted)
    return (
        f". The columns are:{listed}\nFill in columns={{{columns}}}, units={{{units}}}. "
        f"Other keys are {others}"
    )
