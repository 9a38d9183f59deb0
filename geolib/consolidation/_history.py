"""Times, and the share of a load that acts at each of them."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, numbers, warn
from geolib.units import DAY

_LEVELS = 24
_LARGEST_SHARE = 10
_LIKE_YEARS = 0.01, 1000  # the numbers that someone who thinks in years or days would write
_TALLEST_SAMPLE = 1.0  # m


class Stage(NamedTuple):
    """A stretch of time in which the load changes at a steady rate, or not at all."""

    start: float
    end: float
    first: float
    last: float
    jumps: bool

    def fraction(self, elapsed: float) -> float:
        return self.first + (self.last - self.first) * elapsed / (self.end - self.start)


def ordered_times(name: str, times: ArrayLike) -> Array:
    values = np.atleast_1d(numbers(name, times, at_least=0, unit="s"))
    if values.ndim != 1 or not values.size:
        raise ValueError(f"{name} must be a list of one or more times, not of shape {values.shape}")
    if (back := np.flatnonzero(np.diff(values) < 0)).size:
        before, after = values[back[0] : back[0] + 2]
        raise ValueError(
            f"{name} must be in increasing order, but {after:g} s follows {before:g} s"
        )
    return values


def doubt_seconds(latest: float, thickness: float) -> None:
    """For ground that has hardly begun to drain at the `latest` time asked for."""
    if _LIKE_YEARS[0] <= latest <= _LIKE_YEARS[1] and thickness > _TALLEST_SAMPLE:
        warn(
            f"times are in seconds, and after {latest:g} s this ground has hardly begun to "
            f"consolidate; for years, write {latest:g} * YEAR"
        )


def doubt_history(course: list[Stage], latest: float, thickness: float) -> None:
    """For a history in per cent or kPa, or in days beside a `latest` time in seconds."""
    if thickness <= _TALLEST_SAMPLE:  # Its load doubles many times, and may come in seconds.
        return
    if (largest := max(abs(stage.last) for stage in course)) > _LARGEST_SHARE:
        warn(f"history multiplies the load by {largest:g}; its points are (time, fraction of it)")
    end = course[-1].start
    if 1 < end <= _LIKE_YEARS[1] and latest > DAY:
        warn(f"history is in seconds, and ends after {end:g} s; for days, write {end:g} * DAY")


def stages(history: ArrayLike | None) -> list[Stage]:
    """The load is zero before the first point of `history`, and holds after the last."""
    points = numbers("history", [(0, 1)] if history is None else history)
    if points.ndim != 2 or points.shape[1] != 2:
        raise ValueError(f"history={history!r} must be a list of (time, fraction of the load)")
    times = ordered_times("the times in history", points[:, 0]).tolist()
    shares = points[:, 1].tolist()
    corners = [(0.0, 0.0), (times[0], 0.0), *zip(times, shares, strict=True), (np.inf, shares[-1])]
    found: list[Stage] = []
    for (start, first), (end, last) in pairwise(corners):
        if end > start:
            found.append(Stage(start, end, first, last, not found or first != found[-1].last))
    return found


def load_levels(course: list[Stage]) -> Array:
    """A sample of the shares of the load that act at some time."""
    held = np.unique([(stage.first, stage.last) for stage in course])
    if held.size > _LEVELS or any(stage.first != stage.last for stage in course):
        return np.linspace(held[0], held[-1], _LEVELS)
    return held
