"""The times of a study, and curves read between them."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array
from geolib.units import DAY, YEAR

_AFTER_A_CHANGE = np.array([1e-6, 2e-3, 8e-3])  # of the early period
_MOST_CHANGES = 20


def early_period(changes: Array, handover: float, last_reading: float, life: float) -> float:
    """The time up to which the figures have a linear axis."""
    return min(life, max(3 * handover, 2 * changes[-1], last_reading, 2 * YEAR))


def study_times(changes: Array, handover: float, early: float, life: float) -> Array:
    """Close together early on and after each change of load, and even in log t after that."""
    if changes.size > _MOST_CHANGES:
        changes = changes[np.linspace(0, changes.size - 1, _MOST_CHANGES).round().astype(int)]
    parts: list[ArrayLike] = [
        early * np.linspace(0, 1, 70) ** 2,
        np.geomspace(early, life, 20),
        (changes[:, None] + early * _AFTER_A_CHANGE).ravel(),
    ]
    between = np.concatenate(parts).round()
    times = np.unique([*between[abs(between - early) > 1], *changes, handover, early, life])
    return times[times <= life]


def at(times: Array, curves: Array, wanted: ArrayLike) -> Array:
    """Curves that are as (..., times, points), at other times."""
    place = np.interp(wanted, times, np.arange(times.size))  # type: ignore[arg-type]
    index = np.minimum(place.astype(int), times.size - 2)
    along = (place - index)[..., None]
    return (1 - along) * curves[..., index, :] + along * curves[..., index + 1, :]


def after(times: Array, curves: Array, time: float) -> Array:
    return curves[..., -1, :] - at(times, curves, time)


def settled_from(times: Array, curve: Array, limit: float) -> float:
    """The time from which what is still to come stays within the limit."""
    left = curve[-1] - curve
    if not (beyond := np.flatnonzero(abs(left) > limit)).size:
        return 0.0
    last = beyond[-1]
    along = (left[last] - np.sign(left[last]) * limit) / (left[last] - left[last + 1])
    return float(times[last] + along * (times[last + 1] - times[last]))


def day(time: float) -> str:
    return f"day {time / DAY:.5g}"


def years(time: float) -> str:
    return "1 year" if time == YEAR else f"{time / YEAR:.4g} years"
