"""What the shape of a settlement record says: that it is early, or that the load has changed."""

from __future__ import annotations

from functools import cache

import numpy as np

from geolib._checks import Array
from geolib.consolidation._terzaghi import degree_of_consolidation

_MOST_READINGS = 60
_SCATTERS = 7  # Among 60 readings, the highest and the lowest are nearly 5 scatters apart.
_CLEARLY = 8  # variances of a reading, by which one fit must beat another
_DIP = (0.02, 0.1)  # the least and the most of a record's range that is put down to scatter
_AGES = np.append(0, np.geomspace(1e-3, 0.2, 15))  # T at the first reading
_SPANS = np.geomspace(0.05, 3, 40)  # T from the first reading to the last


class RecordShape:
    """A record scaled to run from 0 to 1 in time, and to rise by 1, whether it sinks or heaves."""

    def __init__(self, times: Array, readings: Array) -> None:
        # A logger's readings share their errors, so a few tell as much as thousands.
        spread = np.linspace(0, times.size - 1, min(times.size, _MOST_READINGS))
        kept = spread.round().astype(int)
        self._times, self._origin = times[kept], float(readings[0])
        self._range = float(np.copysign(np.ptp(readings) or 1, readings.mean() - readings[0]))
        self._t = (self._times - times[0]) / np.ptp(times)
        self._s = (readings[kept] - self._origin) / self._range
        self._tolerance = float(np.clip(_SCATTERS * _scatter(self._t, self._s), *_DIP))

    def last_change(self) -> float | None:
        """The time after which the record last speeds up or turns back, if it does.

        Under a constant load it can only slow down, so no reading lies below a chord.
        """
        t, s = self._t, self._s
        if s.max() - s[-2:].max() > self._tolerance:
            return float(self._times[s.argmax()])
        change = 0
        while (dips := _dips(t[change:], s[change:])).max() > self._tolerance:
            change += int(dips.argmax())
        return float(self._times[change]) if change else None

    def is_beyond(self, total: float) -> bool:
        """Whether the last readings have passed `total` by more than their scatter."""
        return bool(self._s[-1] - self._scaled(total) > self._tolerance)

    def shortfall(self, total: float) -> float:
        """By what share Terzaghi's curve ends beyond `total`, if it beats an exponential; or 0."""
        fading = np.exp(-self._t / np.geomspace(0.01, 100, 400)[:, None])
        factors = _AGES[:, None, None] + _SPANS[:, None] * self._t
        degrees = np.interp(np.sqrt(factors), *_terzaghi()).reshape(-1, self._t.size)
        misfit, end = _line_fits(degrees, self._s)
        gain, spare = _line_fits(fading, self._s)[0].min() - misfit.min(), self._t.size - 3
        if gain * spare <= _CLEARLY * misfit.min():
            return 0.0
        return float(end[misfit.argmin()] / self._scaled(total) - 1)

    def _scaled(self, settlement: float) -> float:
        return (settlement - self._origin) / self._range


def _scatter(t: Array, s: Array) -> float:
    """The standard deviation of a reading, from how far four in a row are from a parabola."""
    if t.size < 4:
        return 0.0
    times, values = (np.lib.stride_tricks.sliding_window_view(each, 4) for each in (t, s))
    weights = 1 / (times[:, :, None] - times[:, None, :] + np.eye(4)).prod(axis=2)
    misses = abs((weights * values).sum(axis=1)) / np.linalg.norm(weights, axis=1)
    # The median passes over the corners that stages make.
    return float(np.median(misses) / 0.6745)


def _dips(t: Array, s: Array) -> Array:
    """How far each reading lies below the highest chord from an earlier to a later one."""
    dips = np.zeros(t.size)
    for at in range(1, t.size - 1):
        before, after = t[at] - t[:at, None], t[at + 1 :] - t[at]
        chords = (after * s[:at, None] + before * s[at + 1 :]) / (before + after)
        dips[at] = chords.max() - s[at]
    return dips


@cache
def _terzaghi() -> tuple[Array, Array]:
    """√T and U, since a table is much quicker than the series."""
    roots = np.linspace(0, 1.8, 400)
    return roots, np.asarray(degree_of_consolidation(roots**2))


def _line_fits(curves: Array, s: Array) -> tuple[Array, Array]:
    """For each row c, the squared misfit of a + b c, and its value at c = 1."""
    mean = curves.mean(axis=1)
    varying, rise = curves - mean[:, None], s - s.mean()
    slope = varying @ rise / np.sum(varying**2, axis=1)
    return np.sum((rise - slope[:, None] * varying) ** 2, axis=1), s.mean() + slope * (1 - mean)
