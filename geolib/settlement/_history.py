"""Quantities that change in time along straight pieces."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, numbers, within_limit

Points: TypeAlias = tuple[tuple[float, float], ...]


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


def history_points(name: str, given: ArrayLike, meaning: str = "fraction of the load") -> Points:
    """A caller's list of (time, value), checked."""
    points = numbers(name, given)
    if points.ndim != 2 or points.shape[1] != 2:
        raise ValueError(f"{name}={given!r} must be a list of (time, {meaning})")
    within_limit(f"points in {name}", len(points), 100_000, "thin them out")
    ordered_times(f"the times in {name}", points[:, 0])
    return tuple(map(tuple, points.tolist()))


@dataclass(frozen=True)
class History:
    """Zero before the first point, straight between points, and steady after the last."""

    points: Points = ((0.0, 1.0),)

    @classmethod
    def through(cls, times: Array, values: Array) -> History:
        return cls(tuple(zip(times.tolist(), values.tolist(), strict=True)))

    @cached_property
    def _padded(self) -> Array:
        return np.transpose([(-1, 0), (self.points[0][0], 0), *self.points, (1e300, self.final)])

    @property
    def times(self) -> Array:
        return self._padded[0, 1:-1]

    @property
    def values(self) -> Array:
        return self._padded[1, 1:-1]

    @property
    def final(self) -> float:
        return self.points[-1][1]

    def at(self, times: Array, *, before: bool = False) -> Array:
        """The value just after each time, or just `before`."""
        known, values = self._padded
        end = np.searchsorted(known, times, side="left" if before else "right")
        along = (times - known[end - 1]) / (known[end] - known[end - 1])
        return np.where(along < 1, values[end - 1] + along * np.diff(values)[end - 1], values[end])

    def mapped(self, knots: ArrayLike, images: ArrayLike) -> History:
        """The history of a function of this value, which is straight between its `knots`."""
        times, values = self.times, self.values
        found_times, found = [times], [values]
        order = [np.arange(times.size, dtype=float)]
        for knot in np.asarray(knots, dtype=float):
            at = np.flatnonzero(
                ((values[:-1] - knot) * (values[1:] - knot) < 0) & (np.diff(times) > 0)
            )
            along = (knot - values[at]) / np.diff(values)[at]
            found_times.append(times[at] + along * np.diff(times)[at])
            found.append(np.full(at.size, knot))
            order.append(at + along)
        rank = np.argsort(np.concatenate(order), kind="stable")
        image = np.interp(np.concatenate(found)[rank], knots, images)  # type: ignore[arg-type]
        return History.through(np.concatenate(found_times)[rank], image)


@dataclass(frozen=True)
class Timetable:
    """Several histories, cut into stages in which each changes at a steady rate.

    The last stage has no end. `first` and `last` are as (stages, histories).
    """

    starts: Array
    first: Array
    last: Array

    @classmethod
    def of(cls, histories: Sequence[History]) -> Timetable:
        starts = np.unique(np.concatenate([[0.0], *(each.times for each in histories)]))
        count = starts.size * len(histories)
        within_limit("stages × histories", count, 20_000_000, "give loads one history")
        first, last = np.empty((2, starts.size, len(histories)))
        for column, each in enumerate(histories):
            first[:, column], last[-1, column] = each.at(starts), each.final
            last[:-1, column] = each.at(starts[1:], before=True)
        return cls(starts, first, last)

    @cached_property
    def corners(self) -> Array:
        """The values at the start and at the end of each stage in turn."""
        return np.stack([self.first, self.last], axis=1).reshape(2 * self.starts.size, -1)

    def summed(self, weights: Array) -> History:
        ends = np.append(self.starts[1:], self.starts[-1])
        return History.through(np.column_stack([self.starts, ends]).ravel(), self.corners @ weights)

    def extremes(self, fields: Array) -> tuple[Array, Array, Array]:
        """For a sum of `fields`, one to a history: its least, its greatest and its largest fall."""
        flat = fields.reshape(len(fields), -1)
        least = greatest = fall = np.zeros(flat.shape[1])
        rows = max(1, 1_000_000 // max(flat.shape[1], 1))
        for at in range(0, len(self.corners), rows):
            sums = self.corners[at : at + rows] @ flat
            peaks = np.maximum(np.maximum.accumulate(sums), greatest)
            least, greatest = np.minimum(least, sums.min(axis=0)), peaks[-1]
            fall = np.maximum(fall, (peaks - sums).max(axis=0))
        shape = fields.shape[1:]
        return least.reshape(shape), greatest.reshape(shape), fall.reshape(shape)
