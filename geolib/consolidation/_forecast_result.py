"""What `forecast` gives."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, numbers, plain, warn
from geolib._table import Table, Tabular
from geolib._text import duration, significant
from geolib.consolidation._doubts import looks_like_days, too_few_seconds
from geolib.consolidation._modes import Follower
from geolib.consolidation._result import wanted_degrees
from geolib.settlement._history import History
from geolib.units import MM

_SCANNED = 2000  # times, at the least


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Forecast(Tabular):
    """The result of `forecast`. For arrays of points, their shape is added as trailing axes.

    Attributes
    ----------
    total : the final settlement, m.
    """

    total: Values
    _drained_depths: tuple[float, ...]
    _histories: list[History]
    _followers: list[Follower]
    _amplitudes: Array  # m, as (histories, modes, points)
    _at_once: Array  # m, as (histories, points)
    _slowest: float
    _is_sample: bool

    def settlement(self, times: ArrayLike) -> Values:
        """The settlement in m at `times` in seconds."""
        elapsed = numbers("times", times, at_least=0, unit="s", infinite=True)
        if looks_like_days(latest := float(elapsed.max(initial=0))) and not self._is_sample:
            total = np.ravel(self.total)
            left, later = abs(total - self._settlement(np.array([latest, 10 * latest])))
            if np.any((left > 0.02 * abs(total)) & (later > left / 2)):
                warn(too_few_seconds(latest))
        return plain(self._settlement(elapsed).reshape(elapsed.shape + np.shape(self.total)))

    def time_to(self, degree: ArrayLike) -> Values:
        """The time in seconds until a fraction `degree` of the total has first been reached."""
        total = np.ravel(self.total)
        target = wanted_degrees(degree, total)[..., None] * (total != 0)
        scale = np.where(total == 0, 1, total)
        # A scan brackets the first crossing: loading beside unloading can overshoot the total.
        corners = np.unique(np.concatenate([[0.0], *(each.times for each in self._histories)]))
        waits = np.geomspace(
            1e-9, 10 * self._slowest, int(np.clip(_SCANNED / corners.size, 1, 100))
        )
        last = corners[-1] + np.geomspace(1e-9, 10 * self._slowest, 100)
        scan = np.unique([*corners, *(corners[:-1, None] + waits).ravel(), *last])
        reached = np.maximum.accumulate(self._settlement(scan) / scale)
        index = np.stack(
            [np.searchsorted(each, target[..., at]) for at, each in enumerate(reached.T)], axis=-1
        ).clip(max=scan.size - 1)
        early, late = scan[np.maximum(index - 1, 0)], scan[index]
        for _ in range(36):
            middle = (early + late) / 2
            short = self._each_at(middle) / scale < target
            early, late = np.where(short, middle, early), np.where(short, late, middle)
        return plain(
            np.where(target == 0, 0.0, late).reshape(late.shape[:-1] + np.shape(self.total))
        )

    def _terms(self) -> zip[tuple[History, Follower, Array, Array]]:
        return zip(self._histories, self._followers, self._amplitudes, self._at_once, strict=True)

    def _settlement(self, times: Array) -> Array:
        """As (*times, points)."""
        times, found = np.minimum(times, 1e100), np.zeros((*times.shape, self._at_once.shape[1]))
        for history, follower, amplitudes, at_once in self._terms():
            found += follower.at(times) @ amplitudes
            if at_once.any():
                found += history.at(times)[..., None] * at_once
        return found

    def _each_at(self, times: Array) -> Array:
        """Each point at a time of its own, along the last axis."""
        found = np.zeros(times.shape)
        for history, follower, amplitudes, at_once in self._terms():
            found += (follower.at(times) * amplitudes.T).sum(axis=-1)
            if at_once.any():
                found += history.at(times) * at_once
        return found

    def _of_point(self, at: int) -> Forecast:
        own = {"_amplitudes": self._amplitudes[..., [at]], "_at_once": self._at_once[:, [at]]}
        return replace(self, total=float(np.ravel(self.total)[at]), **own)  # type: ignore[arg-type]

    def _table(self) -> Table:
        if np.ndim(self.total):
            most = self._of_point(int(abs(self.total).argmax()))._table()
            most.caption = f"The one of {self.total.size} points that moves most. {most.caption}"
            return most
        degrees = np.array([0.25, 0.5, 0.75, 0.9, 0.95] if self.total else [])
        times = self.time_to(degrees) if self.total else []
        depths = ", ".join(f"{depth:g}" for depth in self._drained_depths)
        return Table(
            {
                "Consolidated": [f"{100 * degree:.0f} %" for degree in degrees],
                "Settlement (mm)": degrees * self.total / MM,
                "After": map(duration, times),
            },
            caption=f"Final settlement {significant(self.total / MM)} mm"
            + (depths and f"; drained at depth {depths} m"),
        )
