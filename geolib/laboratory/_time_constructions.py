"""Taylor's and Casagrande's constructions, as they are drawn by hand.

`guide` is a first estimate of t_c. It stands in for the eye: it only picks the readings to use.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from geolib._checks import Array, number
from geolib.laboratory._time_all_points import CORNER_FACTOR
from geolib.laboratory._time_readings import Construction, Readings

_FACTOR_50, _FACTOR_90 = 0.1967, 0.8481
_TAYLOR_STRETCH = 1.15
_STRAIGHT = (0.01, 0.36)  # t/t_c, which is U² there: from 10 to 60 %
_CREEP_ALONE = 3.0  # t/t_c at which 0.2 % of consolidation is left
_CHORD = 1.25  # a tangent is the chord from t/1.25 to 1.25 t, so that noise does not turn it


def late_range(readings: Readings, guide: float) -> tuple[float, float] | None:
    """The times that show creep alone, or None if they are too few to give it a slope."""
    late = readings.time[readings.time >= _CREEP_ALONE * guide]
    return (float(late[0]), float(late[-1])) if late.size and late[-1] >= 1.5 * late[0] else None


def taylor(
    readings: Readings, guide: float, root_range: Any = None, creep_range: Any = None
) -> Construction:
    """The line with 1.15 times the abscissae of the early line cuts the curve at U = 90 %."""
    time = readings.time
    if root_range is None:
        last = max(int(np.searchsorted(time, _STRAIGHT[1] * guide)) - 1, 1)
        first = min(int(np.searchsorted(time, _STRAIGHT[0] * guide)), max(last - 2, 0))
        root_range = time[first], time[last]
    early = readings.within("root_range", root_range, fewest=2)
    slope, start = np.polyfit(np.sqrt(early.time), early.movement, 1)
    chosen = float(early.time[0]), float(early.time[-1])

    later = np.geomspace(np.sqrt(chosen[0] * chosen[1]), time[-1], 600)
    gap = start + slope / _TAYLOR_STRETCH * np.sqrt(later) - readings.at(later)
    time_90 = _last_crossing(later, gap) if slope > 0 else None
    if time_90 is None:
        raise ValueError(
            f"Taylor's second line does not cut the curve: the record stops before primary "
            f"consolidation ends, or root_range=({chosen[0]:g}, {chosen[1]:g}) is not straight"
        )
    moved_90 = slope / _TAYLOR_STRETCH * np.sqrt(time_90)
    drawn = 1.3 * time_90 * np.linspace(0, 1, 30) ** 2
    lines = {
        "root line": (drawn, start + slope * np.sqrt(drawn)),
        "1.15 line": (drawn, start + slope / _TAYLOR_STRETCH * np.sqrt(drawn)),
    }
    creep = None
    if creep_range is None:
        creep_range = late_range(readings, guide)
    if creep_range is not None:
        creep, level, creep_range = _creep_line(readings, creep_range)
        lines["creep line"] = _log_line(creep, level, time_90, time[-1])
    return Construction(
        consolidation_time=time_90 * CORNER_FACTOR / _FACTOR_90,
        start=start,
        end=start + moved_90 / 0.9,
        creep=creep,
        points={"0 %": (0.0, start), "90 %": (time_90, start + moved_90)},
        lines=lines,
        choices={"root_range": chosen, "creep_range": creep_range},
    )


def casagrande(
    readings: Readings,
    guide: float,
    early_time: float | None = None,
    tangent_time: float | None = None,
    creep_range: Any = None,
) -> Construction:
    """Zero from the readings at t₁ and 4t₁, the end where two tangents meet, and t₅₀ between."""
    time = readings.time
    if creep_range is None:
        creep_range = late_range(readings, guide)
    if creep_range is None:
        raise ValueError(
            f"the record stops at {time[-1]:g} s, too soon after consolidation to draw "
            "Casagrande's creep line: use method='brinch_hansen' or 'taylor', or give creep_range"
        )
    creep, level, creep_range = _creep_line(readings, creep_range)

    if early_time is None:
        early_time = max(guide / 16, time[0])  # U = 25 %, and 50 % at 4t₁
    first, last = time[0] * (1 - 1e-9), time[-1] * (1 + 1e-9)
    early_time = number("early_time", early_time, at_least=first, at_most=last / 4, unit="s")
    once, twice = readings.at([early_time, 4 * early_time])
    start = 2 * once - twice

    if tangent_time is None:
        tried = np.clip(guide * np.geomspace(0.2, 1.5, 40), first * _CHORD, last / _CHORD)
    else:
        limits = {"at_least": first * _CHORD, "at_most": last / _CHORD, "unit": "s"}
        tried = np.array([number("tangent_time", tangent_time, **limits)])
    before, after = readings.at([tried / _CHORD, tried * _CHORD])
    best = np.argmax(after - before)
    touch, touched = float(tried[best]), (before[best] + after[best]) / 2
    slope = (after[best] - before[best]) / np.log10(_CHORD**2)
    offset = touched - slope * np.log10(touch)

    log_end = (level - offset) / (slope - creep) if slope > creep else np.inf
    end = level + creep * min(log_end, np.log10(last))
    fine = np.geomspace(time[0], time[-1], 1000)
    time_50 = _last_crossing(fine, readings.at(fine) - (start + end) / 2)
    if time_50 is None or end <= start or not np.log10(first) < log_end < np.log10(last):
        raise ValueError(
            f"Casagrande's construction does not close with early_time={early_time:g}, "
            f"tangent_time={touch:g} and creep_range=({creep_range[0]:g}, {creep_range[1]:g}): "
            "it needs an S-shaped curve, with readings before half of consolidation is over"
        )
    time_100 = float(10**log_end)
    return Construction(
        consolidation_time=time_50 * CORNER_FACTOR / _FACTOR_50,
        start=start,
        end=end,
        creep=creep,
        points={
            "0 %": (early_time, start),
            "t₁": (early_time, once),
            "4t₁": (4 * early_time, twice),
            "50 %": (time_50, (start + end) / 2),
            "100 %": (time_100, end),
        },
        lines={
            "tangent": _log_line(slope, offset, min(touch, time_100) / 4, 1.3 * time_100),
            "creep line": _log_line(creep, level, time_100 / 3, time[-1]),
        },
        choices={"early_time": early_time, "tangent_time": touch, "creep_range": creep_range},
    )


def _creep_line(readings: Readings, span: Any) -> tuple[float, float, tuple[float, float]]:
    """The slope per decade, the level at one second, and the times of the readings used."""
    late = readings.within("creep_range", span, fewest=2)
    slope, level = np.polyfit(np.log10(late.time), late.movement, 1)
    return float(slope), float(level), (float(late.time[0]), float(late.time[-1]))


def _log_line(slope: float, level: float, first: float, last: float) -> tuple[Array, Array]:
    times = np.geomspace(first, last, 30)
    return times, level + slope * np.log10(times)


def _last_crossing(times: Array, gap: Array) -> float | None:
    """When `gap` turns positive for good."""
    below = np.flatnonzero(gap < 0)
    if not below.size or below[-1] == gap.size - 1:
        return None
    pair = slice(below[-1], below[-1] + 2)
    return float(np.interp(0, gap[pair], times[pair]))
