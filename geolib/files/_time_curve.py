"""Reading the time curve of a load step."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from pathlib import PurePath

import numpy as np

from geolib._checks import Array, instance, warn
from geolib.files._laboratory import DATE, HEIGHT, LOAD_STEP, SETTLEMENT, STRESS, TIME, is_dial
from geolib.files._quantities import LENGTH_UNITS
from geolib.files._reader import choose, read_tables
from geolib.files._readings import Readings
from geolib.files._source import Source, opened
from geolib.laboratory._time_curve import TimeCurve

_QUANTITIES = (TIME, replace(SETTLEMENT, units=LENGTH_UNITS), HEIGHT, DATE, STRESS, LOAD_STEP)
_NEEDS = (["time"], ["settlement", "height"])


def read_time_curve(
    path: Source,
    *,
    columns: Mapping[str, str | int] | None = None,
    units: Mapping[str, str] | None = None,
    test: int | str | None = None,
    decimal: str | None = None,
    swelling: bool | None = None,
) -> TimeCurve:
    """Read settlement against time, for one load step, from a text file or an .xlsx workbook.

    Clock times count from the first row, and so does a dial, which may run up or down. Where the
    file is ambiguous, a ValueError names the argument that settles it.

    Parameters
    ----------
    path : A path, or an uploaded file as (name, bytes). At most 50 MB.
    columns : The heading, or the number from 0, of "time" and of "settlement" or "height".
    units : Units that the file lacks or has wrong: {"time": "min", "settlement": "0.002 mm"}.
    test : The number from 0, or the name, of one of several load steps.
    decimal : "." or ",", for a file in which 1,234 could be read either way.
    swelling : True for a step in which the sample rises. A dial cannot show this itself.

    Examples
    --------
    >>> read_time_curve(("step.csv", b"Clock;Dial (mm)\\n23:59:00;8,50\\n00:03:00;8,25"))
    TimeCurve 'step': 2 readings from 0 to 240 s, moving 0.25 mm
    """
    instance("swelling", swelling, bool | None, "True or False")
    with opened(path) as (name, content):
        tables = read_tables(
            content, _QUANTITIES, _NEEDS, columns=columns, units=units, decimal=decimal
        )
        if len(tables) == 1:
            time = tables[0].values("time")
            steps = _steps(tables[0], time)
        readings = choose(steps if len(tables) == 1 else tables, test)
        if len(tables) > 1 or len(steps) > 1:
            time = readings.values("time")
        order = slice(None, None, -1 if (np.diff(time) <= 0).all() and time[0] > time[-1] else 1)
        readings.require("time", time >= 0, "is negative. Count from the change of load")
        if order.step == 1:
            readings.require("time", np.diff(time, prepend=0) >= 0, "is before the row above")
        if len(tables) > 1 and time.min() > 0.1 * time.max():
            warn(f"{name}: the time runs on between steps, so it is counted from the first row")
            time = time - time.min()
        _check_one_load(readings)
        settlement = _settlement(readings, order, swelling)
        return TimeCurve(
            time=time[order], settlement=settlement, name=readings.name or PurePath(name).stem
        )


def _steps(readings: Readings, time: Array) -> list[Readings]:
    """A new step begins wherever the time goes back to about where it started."""
    starts = np.flatnonzero((np.diff(time) < 0) & (time[1:] <= time[0] + 1e-3 * time.max())) + 1
    edges = [0, *starts, time.size]
    if not starts.size or np.diff(edges).min() < 3:
        return [readings]
    return [
        readings.part(f"step {number}", range(*ends))
        for number, ends in enumerate(pairwise(edges), 1)
    ]


def _check_one_load(readings: Readings) -> None:
    if "stress" in readings:
        with suppress(ValueError):  # The load is not needed, so a fault in it is no error.
            low, high = np.percentile(abs(readings.numbers("stress")[1:]).tolist() or 0, [10, 90])
            if low < 0.8 * high:
                warn(
                    f"{readings.column('stress').heading!r} changes from {low:g} to {high:g}, but "
                    "a time curve has one load. Add a column Step, and choose with test="
                )


def _settlement(readings: Readings, order: slice, swelling: bool | None) -> Array:
    if "settlement" not in readings:
        height = readings.values("height")[order]
        return height[0] - height
    values, heading = readings.values("settlement")[order], readings.column("settlement").heading
    # Medians, so that one wild reading cannot turn the curve over.
    half = max(1, values.size // 2)
    falls = np.median(values[-half:]) < np.median(values[:half])
    if falls and swelling is None and not is_dial(heading):
        warn(
            f"{heading!r} falls with time, and is read as a gauge that counts down as the sample "
            "is compressed. Pass swelling=False to confirm it, or swelling=True if it swells"
        )
    turned = falls != bool(swelling)
    if is_dial(heading) or (turned and abs(values[0]) > abs(values[-1])):
        values = values - values[0]
    return 0 - values if turned else values
