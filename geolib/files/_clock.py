"""Clock times and time stamps as seconds since the first reading."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date, datetime

import numpy as np

from geolib._checks import Array, warn
from geolib.files._numbers import BadCell
from geolib.units import DAY, HOUR, MINUTE

DATE_ORDERS = ("dd/mm/yyyy", "mm/dd/yyyy")
DAY_FORM = re.compile(r"\d{1,4}([./-])\d\d?\1\d{1,4}")
_STAMP = re.compile(
    r"(?:(\d{1,4}[./-]\d\d?[./-]\d{1,4})[ T]+)?"
    r"(\d+):([0-5]\d(?:[.,]\d+)?)(?::([0-5]\d(?:[.,]\d+)?))? ?([AP]M)?(Z|[-+]\d\d:?\d\d)?",
    re.I,
)


def parse_clock(cells: Sequence[str], form: str, *, heading: str) -> Array:
    """`form` is the stated unit, if any. A stopwatch keeps its zero, and a clock has none."""
    seconds, days = np.empty(len(cells)), []
    for index, cell in enumerate(cells):
        if not (found := _STAMP.fullmatch(cell)):
            raise BadCell(index, "is not a time such as 14:05:30. Correct it, or delete the row")
        day, first, second, third, half, zone = found.groups()
        hours = int(first) % 12 + 12 * (half.upper() == "PM") if half else int(first)
        seconds[index] = hours * HOUR + float(second.replace(",", ".")) * MINUTE
        if third:
            seconds[index] += float(third.replace(",", "."))
        elif form == "mm:ss":
            seconds[index] /= 60
        elif not (day or half or form.startswith("hh:mm")):
            raise BadCell(
                index,
                'may be hours and minutes, or minutes and seconds. Pass units={"time": "hh:mm"} '
                'or units={"time": "mm:ss"}',
            )
        if zone and (offset := datetime.strptime(zone.upper(), "%z").utcoffset()):
            seconds[index] -= offset.total_seconds()
        days.append(day or "")
    if days[0]:
        seconds += DAY * parse_days(days, form, relative=True)
    elif form == "mm:ss" or seconds.max() > DAY or _is_stopwatch(heading, seconds[0]):
        # A stopwatch that starts again at 24 h is treated as a clock, but keeps its zero.
        return _past_midnight(seconds) if seconds.max() < DAY and form != "mm:ss" else seconds
    else:
        seconds = _past_midnight(seconds)
    return seconds - seconds.min()


def _is_stopwatch(heading: str, start: float) -> bool:
    if re.search("clock|of day|kl|uhr|punkt|stamp", heading):
        return False
    return start <= 5 * MINUTE or bool(re.search("elapsed|forlobet|dauer", heading))


def _past_midnight(seconds: Array) -> Array:
    steps = np.diff(seconds)
    gaps = steps % DAY
    before = np.append(0, gaps[:-1])
    if (backwards := (gaps > 23 * HOUR) & (before < HOUR)).any():
        raise BadCell(
            int(backwards.argmax()) + 1,
            "is earlier than the row above. Put the rows in order, or add a column of dates",
        )
    if ((before > 6 * HOUR) & (gaps < before / 10)).any():
        warn(
            "after a long pause, two readings have nearly the same clock time, and are taken to "
            "be from one day. If they are a day apart, add a column of dates"
        )
    return seconds + DAY * np.append(0, np.cumsum(steps < 0))


def parse_days(cells: Sequence[str], form: str, *, relative: bool) -> Array:
    """Dates as day numbers, or as days since the first. Points mean that the day leads."""
    stated = [order for order in DATE_ORDERS if re.sub("[.-]", "/", form).startswith(order[:5])]
    readings, failures = [], []
    for order in stated or DATE_ORDERS[: 1 if "." in cells[0] else 2]:
        known: dict[str, int] = {}
        for index, cell in enumerate(cells):
            try:
                known[cell] = known.get(cell) or _day_number(cell, order)
            except ValueError:
                failures.append(index)
                break
        else:
            zero = known[cells[0]] if relative else 0
            readings.append(np.array([known[cell] - zero for cell in cells], float))
    if not readings:
        raise BadCell(max(failures), "has no valid date. Correct it, or delete the row")
    if (differs := readings[0] != readings[-1]).any():
        raise BadCell(
            int(differs.argmax()),
            'may have the day or the month first. Pass units={"time": "dd/mm/yyyy"} or '
            'units={"time": "mm/dd/yyyy"}',
        )
    return readings[0]


def _day_number(cell: str, order: str) -> int:
    first, second, third = map(int, re.split("[./-]", cell))
    if first > 31:
        return date(first, second, third).toordinal()
    day, month = (first, second) if order.startswith("dd") else (second, first)
    return date(third + 2000 * (third < 100), month, day).toordinal()
