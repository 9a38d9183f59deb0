"""Reading the record of a settlement plate."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from pathlib import PurePath

import numpy as np

from geolib._checks import Array, instance, warn
from geolib.files._dates import is_date, parse_dates
from geolib.files._quantities import DEPTH_UNITS, TIME_UNITS, Quantity, folded
from geolib.files._reader import choose, read_tables
from geolib.files._readings import Readings
from geolib.files._source import Source, doubt_spelling, opened
from geolib.ground._plate import SettlementPlate
from geolib.units import DAY, MONTH, YEAR

_LARGEST = 50  # m, of a settlement or a fill
_SELDOM = 10  # m, of a settlement
_NEW_ROD = 0.2  # m: no plate rises so far between two readings
_TIME_UNITS = {
    **TIME_UNITS,
    **dict.fromkeys(["dag", "tag"], DAY),
    **dict.fromkeys(["week", "weeks", "uger", "veckor", "wochen"], 7 * DAY),
    **dict.fromkeys(["month", "months", "maneder", "manader", "monate"], MONTH),
    **dict.fromkeys(["year", "years", "yr", "ar", "jahre"], YEAR),
}
_DAYS = "days?|dage?|dogn|dagar|dygn|tage?"
_PLATE = "plate|plade|platta|pegel|marker|point|punkt"
_QUANTITIES = (
    Quantity(
        "time",
        f"time|elapsed|t|tid|zeit|clock|klokken|kl|uhrzeit|weeks?|months?|{_DAYS}",
        _TIME_UNITS,
        "days",
        clock=True,
    ),
    Quantity(
        "date",
        "(?:survey |reading |male )?(?:date|dato|datum)(?: time)?|time stamp",
        _TIME_UNITS,
        "dd/mm/yyyy",
        clock=True,
    ),
    Quantity(
        "settlement",
        "settlement|displacement|δ|s|saetning|sa[e]?ttning|setzung|zetting",
        DEPTH_UNITS,
        "mm",
        _LARGEST,
    ),
    Quantity(
        "level",
        f"(?:(?:{_PLATE}) )?(?:(?:reduced )?level|rl|elevation|kote|niva|ho[e]?he)",
        DEPTH_UNITS,
        "m",
    ),
    Quantity(
        "fill_thickness",
        "(?:fill|embankment|(?:op)?fyld(?:nings?)?|fyllning(?:s)?|schutt)"
        "(?: thickness| height| tykkelse| hojde?| ho[e]?he)?|(?:thickness|height) of fill",
        DEPTH_UNITS,
        "m",
        _LARGEST,
    ),
    Quantity(
        "test",
        f"(?:settlement |saetnings |male )?(?:{_PLATE}|test|instrument)(?: id| no| nr| name)?|id",
        label=True,
    ),
)
_NEEDS = (["time", "date"], ["settlement", "level"])


def read_settlement_plate(
    path: Source,
    *,
    columns: Mapping[str, str | int] | None = None,
    units: Mapping[str, str] | None = None,
    test: int | str | None = None,
    decimal: str | None = None,
    start: str | date | None = None,
    swelling: bool | None = None,
) -> SettlementPlate:
    """Read settlement against time, and the fill if it is given, from text or an .xlsx workbook.

    A row without a reading is left out, with a warning. Where the file is ambiguous, as a date
    such as 01/02/2024 is, a ValueError names the argument that settles it.

    Parameters
    ----------
    path : A path, or an uploaded file as (name, bytes). At most 50 MB.
    columns : The heading, or the number from 0, of "time" (dates, or time elapsed) and of
        "settlement" or "level"; and if you wish of "fill_thickness", and of "test", which
        names the plate.
    units : Units that the file lacks or has wrong: {"settlement": "m", "time": "dd/mm/yyyy"}.
    test : The number from 0, or the name, of one of several plates.
    decimal : "." or ",", for a file in which 1,234 could be read either way.
    start : The date of time zero, as "2024-03-31"; by default that of the first reading.
        Times that the file gives as elapsed keep their own zero.
    swelling : True if the ground rises. False confirms that the file counts downwards as
        negative.

    Examples
    --------
    >>> read_settlement_plate(("P1.csv", b"Date;Settlement (mm)\\n1.3.2024;0\\n31.3.2024;41,5"))
    SettlementPlate 'P1': 2 readings from 0 to 30 days after 2024-03-01, ending at 41.5 mm
    """
    instance("swelling", swelling, bool | None, "True or False")
    zero = _date(start)
    with opened(path) as (name, content):
        tables = read_tables(
            content, _QUANTITIES, _NEEDS, columns=columns, units=units, decimal=decimal
        )
        readings = choose(tables, test)
        key = "settlement" if "settlement" in readings else "level"
        time, zero, order = _time(readings, zero, (units or {}).get("time", ""))
        readings = readings.part(readings.name, order)
        values = readings.without_voids(key).values(key, gaps=True)
        if not (read := ~np.isnan(values)).any():
            raise ValueError(f"there are no readings under {readings.column(key).heading!r}")
        if missed := np.array(readings.rows)[~read].tolist():
            rows = ", ".join(map(str, missed[:8])) + ", …" * (len(missed) > 8)
            warn(f"{name}: rows without a reading are left out: {rows}")
        doubt_spelling(name, content, [readings.name])
        fill = _fill(readings)
        readings = readings.part(readings.name, np.flatnonzero(read).tolist())
        return SettlementPlate(
            time=time[read],
            settlement=_settlement(readings, key, values[read], swelling, name),
            fill_thickness=None if fill is None else fill[read],
            start=zero,
            name=readings.name or PurePath(name).stem,
        )


def _date(start: str | date | None) -> date | None:
    try:
        if isinstance(start, date):
            return date.fromordinal(start.toordinal())
        return None if start is None else date.fromisoformat(start)
    except (TypeError, ValueError):
        raise ValueError(f'start={start!r} must be a date, as in "2024-03-31"') from None


def _time(readings: Readings, zero: date | None, form: str) -> tuple[Array, date | None, list[int]]:
    """Increasing times, the date of their zero, and the order of the rows that gives them."""
    key = "date" if "date" in readings else "time"
    column = readings.column(key)
    cells = list(map(str, column.cells))
    if key == "date" or any(map(is_date, cells)):
        if key == "date" and "time" in readings and ":" not in cells[0]:
            clocks = map(str, readings.columns["time"][0].cells)
            cells = [f"{a} {b}" if ":" in b else a for a, b in zip(cells, clocks, strict=True)]
        with readings.blaming(key):
            time = parse_dates(cells, folded(form or column.unit))
        zero = zero or date.fromordinal(int(time.min() // DAY))
        time = time - zero.toordinal() * DAY
        early = f"is before the start, {zero}. Check the date, or give an earlier start"
    else:
        readings.require(key, [":" not in cell for cell in cells], "needs a date beside it")
        if not column.unit and column.quantity.size(column.heading):  # As in a heading "Days".
            named = {key: [replace(column, unit=column.heading)]}
            readings = replace(readings, columns=readings.columns | named)
        time, zero, early = readings.values(key), None, "is before the start, which is time 0"
    readings.require(key, time >= 0, early)
    order, steps = list(range(time.size)), np.diff(time)
    if (steps <= 0).all() and time[0] > time[-1]:
        order.reverse()
    else:
        complaint = "is before the row above. Sort the rows, or name each plate in a column Plate"
        readings.require(key, np.append(True, steps >= 0), complaint)
    # Two readings on the day of a lift are usual. As many repeats as this are a second plate.
    if np.sum(steps == 0) >= max(2, time.size / 2):
        complaint = "repeats the row above, as most rows do. Name each plate in a column Plate"
        readings.require(key, np.append(True, steps != 0), complaint)
    return time[order], zero, order


def _fill(readings: Readings) -> Array | None:
    """The thickness is often written only when it changes, so an empty cell repeats the last."""
    key = "fill_thickness"
    if key not in readings:
        return None
    values = readings.without_voids(key).values(key, gaps=True)
    if not (given := ~np.isnan(values)).any():
        return None
    readings.require(key, ~(abs(values) > _LARGEST), f"is over {_LARGEST} m. Check its unit")
    return np.append(0, values[given])[np.cumsum(given)]


def _settlement(
    readings: Readings, key: str, values: Array, swelling: bool | None, name: str
) -> Array:
    # Medians, so that one wild reading cannot turn the record over.
    half = max(1, values.size // 2)
    if key == "level":
        rises = np.diff(values, prepend=values[0]) > _NEW_ROD
        complaint = "is far above the reading before. If the rod was extended, subtract that length"
        readings.require(key, ~rises | bool(swelling), complaint)
        values = values[0] - values
    elif np.median(values[-half:]) < np.median(values[:half]) and not swelling:
        if swelling is None:
            warn(
                f"{name}: {readings.column(key).heading!r} falls with time, so downwards is taken "
                "to be negative. Pass swelling=False to confirm it, or swelling=True for heave"
            )
        values = (values[0] if abs(values[0]) > abs(values[-1]) else 0) - values
    elif swelling and np.median(values[-half:]) > np.median(values[:half]):
        values = 0 - values
    readings.require(key, abs(values) <= _LARGEST, f"gives over {_LARGEST} m. Check its unit")
    if key == "settlement" and (largest := abs(values).max()) > _SELDOM:
        warn(f"{name}: the settlement reaches {largest:g} m; check its unit")
    return values
