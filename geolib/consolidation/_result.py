"""What `consolidate` gives. What needs a further run is worked out when it is asked for."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, fractions, plain, warn, within_limit
from geolib._table import Table, Tabular
from geolib.consolidation._fields import shown_fields
from geolib.consolidation._problem import Problem, first_reached
from geolib.settlement._unevenness import best_plane, steepest
from geolib.units import DAY, HOUR, MINUTE, MM, YEAR

_MOST_ROWS = 12
_NOTHING = 1e-9  # of the greatest settlement
_FINER_STEPS = 5  # Late on, a small error in settlement is a large one in time.


def wanted_degrees(degree: ArrayLike, total: Values) -> Array:
    hint = "consolidation is never quite complete"
    target = fractions("degree", degree, at_least=0, below=1, hint=hint)
    if not np.any(total):
        raise ValueError("nothing settles at this point, so no degree is ever reached")
    return target


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Consolidation(Tabular):
    """The result of `consolidate`. At the time of a jump in load, it holds the state just after.

    For arrays of points, their shape is added as trailing axes to all that varies in plan.

    Attributes
    ----------
    times : s.
    settlement : at each time, m.
    depths : before loading, m; unevenly spaced, with every layer boundary among them.
    """

    times: Array
    settlement: Array
    depths: Array
    _problem: Problem
    _kept_fields: Array | None
    _expelled_water: Array  # m, through all outlets: it must equal the settlement

    @property
    def _shape(self) -> tuple[int, ...]:
        return self.settlement.shape[1:]

    @cached_property
    def _fields(self) -> Array:
        fields = self._kept_fields
        if fields is None:
            size = self.settlement.size * self.depths.size
            within_limit("times × depths × points", size, 100_000_000, "ask for fewer of them")
            fields = np.empty((3, self.times.size, self.depths.size, self._problem.x.size))
            for batch in self._problem.batches():
                states = batch.march(self.times, lambda state: state)[0]
                points = batch.cells.mesh.points
                fields[..., points] = shown_fields(batch, self.times, states, self.depths)
        return fields.reshape(*fields.shape[:3], *self._shape)

    @property
    def excess_pore_pressure(self) -> Array:
        """In kPa, as (times, depths); with drains, the mean between them.

        It counts from the steady pressure that the water table and the heads give at that time.
        """
        return self._fields[0]

    @property
    def effective_stress(self) -> Array:
        """In kPa, as (times, depths)."""
        return self._fields[1]

    @property
    def strain(self) -> Array:
        """Shortening over original thickness, as (times, depths); at a boundary, just below it."""
        return self._fields[2]

    @cached_property
    def without_creep(self) -> Array:
        """The settlement in m at each time if no layer crept. The rest is due to creep."""
        if not self._problem.creeps:
            return self.settlement
        return self._problem.settlement(self.times, creep=False).reshape(self.settlement.shape)

    @cached_property
    def without_load(self) -> Array:
        """The settlement in m at each time that the ground would have had without the new loads."""
        return self._problem.settlement(self.times, loaded=False).reshape(self.settlement.shape)

    @cached_property
    def _traces(self) -> list[tuple[np.ndarray, Array, Array]]:
        return self._problem.traces(creep=False, fineness=_FINER_STEPS)

    @cached_property
    def _creeping_traces(self) -> list[tuple[np.ndarray, Array, Array]]:
        if not self._problem.creeps:
            return self._traces
        return self._problem.traces(creep=True, fineness=_FINER_STEPS)

    @property
    def total(self) -> Values:
        """The settlement in m when all has drained, whatever the `times`. It leaves out creep."""
        if self._problem.creeps:
            warn("creep has no end, so total leaves it out; read settlement at the design life")
        total = np.zeros(self._problem.x.size)
        for points, _, settlement in self._traces:
            gone = abs(settlement[-1]) < _NOTHING * abs(settlement).max(axis=0)
            total[points] = np.where(gone, 0, settlement[-1])
        return plain(total.reshape(self._shape))

    def time_to(self, degree: ArrayLike) -> Values:
        """The time in s until the settlement first reaches a fraction `degree` of `total`."""
        total = np.ravel(self.total)
        goals = wanted_degrees(degree, total)[..., None] * total
        found = np.empty(goals.shape)
        for points, times, settlement in self._creeping_traces:
            found[..., points] = first_reached(times, settlement, goals[..., points])
        return plain(found.reshape(goals.shape[:-1] + self._shape))

    @property
    def _in_plan(self) -> tuple[Array, Array]:
        if self._problem.x.size < 2:
            raise ValueError("a difference needs several points; give x or y as an array")
        points = np.column_stack([self._problem.x, self._problem.y])
        return points, self.settlement.reshape(self.times.size, -1)

    @property
    def differential(self) -> Array:
        """The largest settlement less the smallest at each time, m."""
        return np.ptp(self._in_plan[1], axis=1)

    @property
    def tilt(self) -> Array:
        """The slope of the least-squares plane through the points, at each time."""
        return best_plane(*self._in_plan)[1]

    @property
    def angular_distortion(self) -> Array:
        """The steepest slope between any two points once that plane is taken off, at each time."""
        points, settlement = self._in_plan
        within_limit("the number of points", len(points), 20_000, "take those of one building")
        return steepest(points, settlement - best_plane(points, settlement)[0])

    def _table(self) -> Table:
        count = self.times.size
        rows = np.linspace(0, count - 1, min(count, _MOST_ROWS)).round().astype(int)
        units = ("years", YEAR), ("days", DAY), ("hours", HOUR), ("minutes", MINUTE)
        name, unit = next((each for each in units if self.times[-1] >= 2 * each[1]), ("s", 1))
        columns, caption = {f"Time ({name})": self.times[rows] / unit}, "Consolidation"
        if self._shape:
            settlement = self.settlement[rows].reshape(rows.size, -1) / MM
            columns["Least settlement (mm)"] = settlement.min(axis=1)
            columns["Most (mm)"] = settlement.max(axis=1)
            columns["Differential (mm)"] = np.ptp(settlement, axis=1)
            caption += f" of {settlement.shape[1]} points"
        else:
            columns["Settlement (mm)"] = self.settlement[rows] / MM
            if self._problem.creeps:
                columns["Without the load (mm)"] = (self.without_load[rows] / MM).round(1) + 0.0
            pressure = self.excess_pore_pressure[rows]
            peak = pressure[np.arange(rows.size), abs(pressure).argmax(axis=1)]
            columns["Largest excess pore pressure (kPa)"] = peak.round(1) + 0.0
        caption += f", at {rows.size} of {count} times" * (rows.size < count)
        return Table(columns, caption=caption)
