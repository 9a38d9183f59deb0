"""The drawn sites, corrected by the readings of a settlement plate."""

from __future__ import annotations

import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np

from geolib._checks import Array, ValidityWarning, warn
from geolib.consolidation._asaoka import asaoka
from geolib.files._plate import read_settlement_plate
from geolib.ground._plate import SettlementPlate
from geolib.site._files import arguments
from geolib.site._job import Job
from geolib.site._times import at, day
from geolib.units import CM, MM

# A logger's readings share their errors, so sixty tell as much as thousands.
_MOST_READINGS = 60
_LEVELLING, _MODEL = 2 * MM, 0.01  # the error of a reading: a length, and a share of the largest


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Update:
    """An ensemble Kalman update of the drawn sites by a plate at the first point.

    Attributes
    ----------
    times, readings : those of the plate that were used, in s and m.
    sites : the corrected settlement in m, as (sites, times, points).
    misfit : the root mean square by which their median misses the readings, m.
    valid : whether the record is like those of the sites. If not, the update means nothing.
    asaoka : the final settlement by Asaoka's method in words, or the reason why there is none.
    """

    times: Array
    readings: Array
    sites: Array
    misfit: float
    valid: bool
    asaoka: str
    _misses: Array
    _last_of_sites: Array
    _steady_from: float

    def __repr__(self) -> str:
        verdict = f"misfit {self.misfit / CM:.1f} cm" if self.valid else "not valid"
        return f"Update by {self.times.size} readings up to {day(self.times[-1])}: {verdict}"


def read_plate(job: Job) -> SettlementPlate | None:
    if job.plate_file is None:
        return None
    options: dict[str, Any] = {"start": job.start} | arguments("plate_file", job.plate_file)
    plate = read_settlement_plate(**options)
    if plate.start and options["start"] is None:
        warn(f"start is not given, so day 0 is taken as the plate's first date, {plate.start}")
    if plate.time[-1] > job.design_life:
        raise ValueError(f"the plate is read until {day(plate.time[-1])}, beyond design_life")
    if plate.fill_thickness is not None and job._fillings:
        _doubt_fill(job, plate.time, plate.fill_thickness)
    return plate


def _doubt_fill(job: Job, times: Array, measured: Array) -> None:
    x = next(iter(job.points.values()))[0]
    stated = np.zeros(times.size)
    for each in job._fillings:
        share = 1.0
        if each.crest_width is not None and each.base_width is not None:
            widths = [each.crest_width, each.base_width + 1e-9]
            share = float(np.interp(2 * abs(x - each.x), widths, [1, 0]))
        stated += share * each._thickness.at(times)
    gap = abs(measured - stated)
    if gap.max() > 0.15 * max(each._thickness.values.max() for each in job._fillings):
        when = day(times[gap.argmax()])
        warn(f"on {when}, the plate's fill differs from the filling by {gap.max():.1f} m")


def usable_readings(plate: SettlementPlate, times: Array, forecast: Array) -> tuple[Array, Array]:
    """Their times, and the settlement since time zero."""
    chosen: np.ndarray = np.arange(plate.time.size)
    if chosen.size > _MOST_READINGS:
        even = np.linspace(plate.time[0], plate.time[-1], _MOST_READINGS)
        chosen = np.searchsorted(plate.time, even)
    read_on, first = np.unique(plate.time[chosen], return_index=True)
    readings, expected = plate.settlement[chosen][first], at(times, forecast, read_on)[:, 0]
    if np.count_nonzero(expected) < 3:
        raise ValueError("the plate needs three readings under the load; or leave plate_file out")
    if readings[0] == 0 and abs(missed := expected[0]) > MM:
        warn(f"the plate starts on {day(read_on[0])}; the forecast's {missed / CM:.1f} cm is added")
        return read_on, readings + missed
    return read_on, readings


def update_of(
    times: Array, sites: Array, read_on: Array, readings: Array, changes: Array
) -> Update:
    largest = abs(readings).max()
    error = _LEVELLING + _MODEL * largest
    own, flat = at(times, sites, read_on)[..., 0], sites.reshape(len(sites), -1)
    x, y = own - own.mean(axis=0), flat - flat.mean(axis=0)
    slopes = np.linalg.solve(x.T @ x + len(x) * error**2 * np.eye(read_on.size), x.T @ y)
    noise = np.random.default_rng(seed=2).normal(0, error, own.shape)
    corrected = sites + ((readings - own - noise) @ slopes).reshape(sites.shape)

    misses = abs(at(times, np.median(corrected, axis=0), read_on)[:, 0] - readings)
    misfit = float(np.sqrt(np.mean(misses**2)))
    among = own[:, -1].min() <= readings[-1] <= own[:, -1].max()
    steady_from = float(changes[changes <= read_on[-1]].max())
    steady = read_on >= steady_from
    return Update(
        times=read_on,
        readings=readings,
        sites=corrected,
        misfit=misfit,
        valid=bool(among and misfit < 2 * error),
        asaoka=_by_asaoka(read_on[steady], readings[steady]),
        _misses=misses / max(3 * error, 3 * misfit),
        _last_of_sites=own[:, -1],
        _steady_from=steady_from,
    )


def doubt_update(update: Update) -> None:
    readings, worst = update.readings / CM, update._misses.argmax()
    if update._misses[worst] > 1:
        when = day(update.times[worst])
        warn(f"the reading of {readings[worst]:.1f} cm on {when} may be mistyped")
    if not update.valid:
        others = update._last_of_sites / CM
        warn(
            f"the plate is unlike all the sites, so the update is not valid. It ends at "
            f"{readings[-1]:.1f} cm, and they at {others.min():.1f} to {others.max():.1f}. "
            "Check its unit, the loads, the layers and the drains"
        )


def _by_asaoka(times: Array, readings: Array) -> str:
    try:
        with warnings.catch_warnings(record=True) as doubts:
            warnings.simplefilter("always", ValidityWarning)
            total = asaoka(times, readings).total
    except ValueError:
        return "too early to tell"
    return f"{total / CM:.0f} cm" + " (uncertain)" * bool(doubts)
