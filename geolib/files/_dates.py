"""A column of calendar dates, each perhaps with a time of day."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from geolib._checks import Array
from geolib.files._clock import DAY_FORM, parse_clock, parse_days
from geolib.files._months import in_figures
from geolib.files._numbers import BadCell
from geolib.units import DAY


def is_date(cell: str) -> bool:
    return bool(DAY_FORM.match(in_figures(cell)))


def parse_dates(cells: Sequence[str], form: str) -> Array:
    """Seconds, such that whole days give `date.toordinal`. `form` is the stated order, if any."""
    days, clocks = [], []
    for index, cell in enumerate(map(in_figures, cells)):
        if not (found := DAY_FORM.match(cell)):
            raise BadCell(index, "is not a date such as 2024-03-31. Correct it, or delete the row")
        if re.fullmatch(r"\d\d-\d\d-\d\d", found[0]) and not form.startswith(("dd", "mm")):
            raise BadCell(
                index,
                "may have the year first or last. Write the year in full, or if it is last, pass "
                'units={"time": "dd/mm/yyyy"} or units={"time": "mm/dd/yyyy"}',
            )
        days.append(found[0])
        clocks.append(cell[found.end() :].lstrip(" T") or "0:00")
    seconds = DAY * parse_days(days, form, relative=False)
    # On one day and after a row for its midnight, a clock keeps its zero.
    stamps = [f"2000-01-01 {clock}" for clock in (*clocks, "0:00")]
    of_day = parse_clock(stamps, "", heading="")
    return seconds + np.round(of_day[:-1] - of_day[-1], 3)
