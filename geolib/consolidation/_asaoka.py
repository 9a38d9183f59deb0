"""A forecast from settlement readings alone, by the construction of Asaoka (1978)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, number, numbers, plain, warn
from geolib._table import Table, Tabular
from geolib._text import duration, significant
from geolib.consolidation._record_shape import RecordShape
from geolib.units import DAY, HOUR, MM

_FEWEST_STEPS, _USUAL_STEPS = 3, 10
_PASSES = 12
_LARGEST_SETTLEMENT = 20  # m
_MORE_THAN_A_SAMPLE = 0.02  # m
_ROUND_OFF = 1e-9
_SHORTFALL = 0.1


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class AsaokaForecast(Tabular):
    """The result of `asaoka`.

    Attributes
    ----------
    total : the final settlement δ_∞, m.
    time_constant : τ, the time in which the remaining settlement falls by the factor e, s.
    interval : Δt, the time between the points of the construction, s.
    sampled_time, sampled_settlement : those points, in s and m. Asaoka's diagram is
        `sampled_settlement[1:]` against `sampled_settlement[:-1]`.
    intercept, slope : β₀ in m and β₁, of the line δ₊ = β₀ + β₁ δ through that diagram.
    """

    total: float
    time_constant: float
    interval: float
    sampled_time: Array
    sampled_settlement: Array
    intercept: float
    slope: float

    def settlement(self, times: ArrayLike) -> Values:
        """The settlement in m at `times` in seconds, from the first point of the fit onwards."""
        start, hint = self.sampled_time[0], "the forecast says nothing of the time before its start"
        later = numbers("times", times, at_least=start, unit="s", hint=hint, infinite=True)
        decay = np.exp((start - self.sampled_time) / self.time_constant)
        # Fitted to all the points, so that the error of no single reading shifts the curve.
        remaining = decay @ (self.total - self.sampled_settlement) / (decay @ decay)
        return plain(self.total - remaining * np.exp((start - later) / self.time_constant))

    def _table(self) -> Table:
        rows = {
            "Final settlement": f"{significant(self.total / MM)} mm",
            "At the last point": f"{significant(self.sampled_settlement[-1] / MM)} mm",
            "Time constant": duration(self.time_constant),
            "Slope of the line": significant(self.slope),
        }
        count = self.sampled_time.size
        return Table(
            {"Quantity": rows.keys(), "Value": rows.values()},
            caption=f"Asaoka's method on {count} points, {duration(self.interval)} apart",
        )


def asaoka(
    time: ArrayLike,
    settlement: ArrayLike,
    *,
    interval: float | None = None,
    start: float | None = None,
) -> AsaokaForecast:
    """Forecast the end of consolidation from readings taken under a constant load.

    If the remaining settlement fades as exp(−t/τ), readings Δt apart lie on the straight line
    δ₊ = β₀ + β₁ δ, where δ₊ follows δ and β₁ = exp(−Δt/τ). The settlement ends where δ₊ = δ, at
    β₀/(1 − β₁) (Asaoka 1978). That holds with vertical drains, and without them once about half
    of the settlement is over. Earlier readings give too small a total, and so does creep, which
    has no end. Heave that levels off is forecast in the same way.

    It warns if the shape of the record shows that it is too early or that the load has changed,
    and if the last reading is already beyond the total.

    Parameters
    ----------
    time : of the readings, s; increasing, at any spacing. At least four from `start` onwards.
    settlement : the readings, m.
    interval : Δt in s. By default the record is cut into ten steps, or fewer if the readings
        are few. Between readings, the settlement follows the shape of the fitted curve.
    start : the time in s from which the readings count; by default the first. Choose a time
        after the last change of load.

    Examples
    --------
    >>> from geolib.units import DAY
    >>> course = asaoka(np.array([0, 30, 60, 120]) * DAY, [0.40, 0.60, 0.70, 0.775])
    >>> round(course.total, 3), round(course.time_constant / DAY, 1)
    (0.8, 43.3)
    >>> round(course.settlement(90 * DAY), 3)
    0.75
    """
    read_at, readings = _record(time, settlement)
    points, interval = _even_times(read_at, interval, start)
    values = np.interp(points, read_at, readings)
    # Chords cut the corners of a curve, so interpolate again along the curve just fitted.
    for _ in range(_PASSES):
        time_constant = -interval / np.log(_line(values)[1])
        values = _interpolate(points, read_at, readings, time_constant)
    intercept, slope = _line(values)
    total = intercept / (1 - slope)
    counted = read_at >= points[0]
    _doubt(read_at[counted], readings[counted], total, covered=1 - slope ** (points.size - 1))
    return AsaokaForecast(
        total=total,
        time_constant=float(-interval / np.log(slope)),
        interval=interval,
        sampled_time=points,
        sampled_settlement=values,
        intercept=intercept,
        slope=slope,
    )


def _doubt(read_at: Array, readings: Array, total: float, covered: float) -> None:
    """Give one warning at most, since each cause brings the signs of those after it."""
    shape = RecordShape(read_at, readings)
    if (change := shape.last_change()) is not None:
        warn(
            f"the record speeds up or turns back after day {change / DAY:g}, as under a new load "
            "stage, so the total is not valid. Set start= after the last change of load, or "
            "leave out a wrong reading"
        )
    elif covered < 0.5:
        warn(
            f"the readings cover only {100 * covered:.0f} % of the settlement that is forecast "
            "from their start, so it is too early and the total is uncertain; wait for more"
        )
    elif shape.shortfall(total) > _SHORTFALL:
        warn(
            "the record is too early for Asaoka's method: it follows the start of Terzaghi's "
            "curve better than an exponential, so the total may be far too small. Wait for more "
            "readings, and set start= after about half of the settlement"
        )
    elif shape.is_beyond(total):
        warn(
            f"the total of {significant(total / MM, 4)} mm is short of the last reading, "
            f"{significant(readings[-1] / MM, 4)} mm. Creep, early readings or a change of load "
            "do that; set a later start="
        )


def _record(time: ArrayLike, settlement: ArrayLike) -> tuple[Array, Array]:
    read_at = numbers("time", time)
    readings = numbers("settlement", settlement, hint="leave out a missing reading and its time")
    if read_at.ndim != 1 or read_at.shape != readings.shape:
        raise ValueError(
            "time and settlement must be two lists of one length, "
            f"not of shapes {read_at.shape} and {readings.shape}"
        )
    if read_at.size <= _FEWEST_STEPS:
        raise ValueError(f"time must hold at least 4 readings, not {read_at.size}")
    for index in np.flatnonzero(np.diff(read_at) <= 0)[:1]:
        raise ValueError(
            f"time must increase, but {read_at[index + 1]:g} follows {read_at[index]:g}"
        )
    if (largest := abs(readings).max()) > _LARGEST_SETTLEMENT:
        warn(f"settlement reaches {largest:g} m; is it in mm?")
    if np.ptp(read_at) < HOUR and np.ptp(readings) > _MORE_THAN_A_SAMPLE:
        last = read_at[-1]
        warn(f"time is in seconds, and ends at {last:g} s; for days, write {last:g} * DAY")
    return read_at, readings


def _even_times(read_at: Array, interval: float | None, start: float | None) -> tuple[Array, float]:
    """The times of the construction, and the interval between them."""
    first = float(read_at[0])
    if start is not None:
        limits = dict(at_least=first, at_most=read_at[-_FEWEST_STEPS - 1], unit="s")
        first = number(
            "start", start, hint="it must lie in the record, with 4 readings left", **limits
        )
    span, gaps = float(read_at[-1] - first), int(np.sum(read_at >= first)) - 1
    if interval is None:
        interval = span / min(gaps, _USUAL_STEPS)
    interval = number(
        "interval",
        interval,
        at_least=span / gaps / 10,
        at_most=span / _FEWEST_STEPS * (1 + _ROUND_OFF),
        unit="s",
        hint="it must give at least 4 points, and not far more points than there are readings",
    )
    return first + interval * np.arange(int(span / interval + 10 * _ROUND_OFF) + 1), interval


def _interpolate(points: Array, read_at: Array, readings: Array, time_constant: float) -> Array:
    """Join each reading to the next by a piece of an exponential curve."""
    before = np.clip(np.searchsorted(read_at, points) - 1, 0, read_at.size - 2)
    passed, gap = points - read_at[before], np.diff(read_at)[before]
    share = np.expm1(-passed / time_constant) / np.expm1(-gap / time_constant)
    return readings[before] + share * np.diff(readings)[before]


def _line(values: Array) -> tuple[float, float]:
    """The intercept and slope of each value against the one before, if they level off."""
    if np.ptp(values[:-1]) <= _ROUND_OFF * abs(values).max():
        raise ValueError("settlement does not change, so there is nothing to forecast from")
    before, after = values[:-1] - values[:-1].mean(), values[1:] - values[1:].mean()
    slope = float(before @ after / (before @ before))
    scatter = np.sum((after - slope * before) ** 2) / (before.size - 2)
    doubt = 2 * np.sqrt(scatter / (before @ before)) + _ROUND_OFF
    found = f"Asaoka's line has the slope {slope:.3f} ± {doubt:.3f}"
    if slope <= doubt:
        raise ValueError(
            f"settlement shows no steady trend: {found}, which must be above 0. It may have "
            "ended within the first interval, or be lost in the scatter of the readings"
        )
    if slope + doubt >= 1:
        raise ValueError(
            f"settlement does not level off: {found}, which must be below 1. Set start= after the "
            "last change of load, or wait for more readings"
        )
    return float(values[1:].mean() - slope * values[:-1].mean()), slope
