"""A job, worked out step by step."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import cached_property
from numbers import Integral

from numpy.typing import ArrayLike

from geolib._checks import Array, instance, number, numbers
from geolib._table import Table
from geolib.site._band import (
    Tornado,
    Variants,
    Varier,
    both_ends,
    doubt_sites,
    latin_hypercube,
    tornado_of,
)
from geolib.site._differences import differences_table
from geolib.site._files import doubt_mixture
from geolib.site._forecast import Forecast, forecast_of
from geolib.site._ground import read_ground
from geolib.site._ground_table import ground_table
from geolib.site._inputs import uncertain_inputs
from geolib.site._job import Job
from geolib.site._model import Model
from geolib.site._notes import noted
from geolib.site._plate import Update, doubt_update, read_plate, update_of, usable_readings
from geolib.site._sheet import sheet_of
from geolib.site._times import after, early_period, study_times
from geolib.teaching import CalculationSheet, progress


class Study:
    """The forecast for a `Job`, the doubt in it, and its sheet.

    The files are read at once, and the rest is worked out when it is first asked for. Every
    `ValidityWarning` is given once, and kept for the sheet. Where a load jumps, a curve has the
    settlement just before the jump.

    Parameters
    ----------
    job : the settings.
    count : the number of sites that are drawn for the band; 10 to 10,000.
    seed : of the draws.
    verbose : for a notebook: show a bar for the long loops, and print the warnings as plain text.

    Attributes
    ----------
    job : as given.
    site : the `Profile` that the files describe.
    ground : a table of its layers, with the source of each law. The column δ is the settlement
        under the first point by `final_settlement`.
    times : of all curves, in s, from zero to the design life.
    early : the time in s that takes in the building work, the handover and the plate.
    notes : the warnings so far.

    Examples
    --------
    >>> import geolib as gl
    >>> from geolib.site import Filling
    >>> from geolib.units import DAY, YEAR
    >>> law = gl.LinearCompression(modulus=2000)
    >>> clay = gl.Layer(thickness=4, unit_weight=17, compression=law, cv=1 / YEAR)
    >>> sand = gl.Layer(name="Sand", thickness=3, unit_weight=20, drainage="free")
    >>> job = Job(
    ...     title="A yard", layers=[clay, sand], firm=["Sand"], water_table=1, buoyancy=False,
    ...     loads=[Filling([(0, 0), (30 * DAY, 2)], unit_weight=20)],
    ...     handover=365 * DAY, limit=0.05,
    ... )
    >>> Study(job).forecast
    Settlement in cm after 50 years
    Point   Initial    Consolidation  Creep      Total  After day 365
    Centre  not given            8.0  not given    8.0            3.5
    """

    def __init__(self, job: Job, *, count: int = 100, seed: int = 1, verbose: bool = False) -> None:
        instance("job", job, Job, "a Job(...)")
        for name, value in (("count", count), ("seed", seed)):
            instance(name, value, Integral, "a whole number")
        number("count", count, at_least=10, at_most=10_000)
        number("seed", seed, at_least=0)
        instance("verbose", verbose, bool, "True or False")
        self._count, self._seed, self._verbose = count, seed, verbose
        self.job = job
        self.notes: list[str] = []
        with self._noted():
            job._doubt()
            doubt_mixture([file for _, file in job._files])
            self.site, origins = read_ground(job)
            # These gave their warnings when they were made, before any was kept.
            laws = (law for each in job._listed_layers for law in (each.compression, each.creep))
            for each in filter(None, (job.drains, *laws)):
                replace(each)
            self._plate = read_plate(job)
            self._model = Model.of(job, self.site)
            self.ground = ground_table(self._model, origins)
        self._inputs = uncertain_inputs(self._model)
        changes, last_reading = self._model.changes, self._plate.time[-1] if self._plate else 0
        self.early = early_period(changes, job.handover, last_reading, job.design_life)
        self.times = study_times(changes, job.handover, self.early, job.design_life)

    def __repr__(self) -> str:
        return f"Study: {self.job.title}"

    @cached_property
    def forecast(self) -> Forecast:
        """The settlement of the site as it is stated. It shows as a table of its parts."""
        with self._noted():
            return forecast_of(self._model, self.times)

    def after(self, time: float, curves: ArrayLike) -> Array:
        """What is to come between a time in s and the design life, for (..., times, points)."""
        values = numbers("curves", curves)
        if values.ndim < 2 or values.shape[-2] != self.times.size:
            shape = f"(..., {self.times.size}, points)"
            raise ValueError(f"curves must have the shape {shape}, not {values.shape}")
        return after(self.times, values, number("time", time, at_least=0, unit="s"))

    @cached_property
    def tornado(self) -> Tornado:
        """Which inputs matter."""
        ends = self._varier.variants(self._progress(both_ends(len(self._inputs)), "Inputs"))
        with self._noted():
            return tornado_of(self._inputs, ends)

    @property
    def sites(self) -> Array:
        """The settlement in m of sites with all inputs drawn at random, as (sites, times, points).

        A value beyond its physical bound, such as an OCR below 1, is held at the bound. A site
        that is still impossible is moved towards the stated one. The sheet counts both.
        """
        return self._drawn.settlement

    @property
    def differences(self) -> Table | None:
        """Each structure's differential settlement and tilt after the handover, if there is one."""
        if not self.job._structures:
            return None
        return differences_table(self._model, self.times, self.forecast.settlement, self.sites)

    def update(self, until: float | None = None) -> Update | None:
        """The `sites` corrected by the plate's readings up to a time in s; None without a plate.

        Only the whole record, with `until` left out, is checked for mistyped readings.
        """
        if self._record is None:
            return None
        read_on, readings = self._record
        if until is not None:
            seen = read_on <= number("until", until, at_least=read_on[0], unit="s")
            read_on, readings = read_on[seen], readings[seen]
        update = update_of(self.times, self.sites, read_on, readings, self._model.changes)
        if until is None:
            with self._noted():
                doubt_update(update)
        return update

    def sheet(self) -> CalculationSheet:
        """One A4 page with the results, the warnings, the inputs and the assumptions."""
        return sheet_of(self)

    def _noted(self) -> AbstractContextManager[None]:
        return noted(self.notes, printed=self._verbose)

    def _progress(self, cases: Array, label: str) -> Iterable[Array]:
        return progress(cases, label) if self._verbose and cases.size else cases

    @cached_property
    def _varier(self) -> Varier:
        return Varier(self._model, self._inputs, self.times, self.forecast.settlement)

    @cached_property
    def _drawn(self) -> Variants:
        steps = latin_hypercube(self._count, len(self._inputs), self._seed)
        sites = self._varier.variants(self._progress(steps, "Sites"))
        with self._noted():
            doubt_sites(sites)
        return sites

    @cached_property
    def _record(self) -> tuple[Array, Array] | None:
        if self._plate is None:
            return None
        forecast = self.forecast.settlement
        with self._noted():
            return usable_readings(self._plate, self.times, forecast)
