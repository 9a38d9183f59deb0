"""What acts on the cells in each stretch of time."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from geolib._checks import Array, Values
from geolib.consolidation._cells import Cells
from geolib.consolidation._conduction import Reached
from geolib.consolidation._drains import Drains
from geolib.consolidation._flow import Action
from geolib.settlement._history import History, Timetable
from geolib.settlement._loading import Loading

# The last columns of the timetable, after those of the loading's terms.
_RISE, _DRAINING, _SUCTION = -3, -2, -1
_NEVER = History(((0.0, 0.0),))


class Stage(NamedTuple):
    """A stretch of time in which all changes at a steady rate, or `holds`."""

    start: float
    end: float
    first: Action
    last: Action
    holds: bool
    jumps: bool

    def action(self, elapsed: float) -> Action:
        if self.holds:
            return self.first
        along = elapsed / (self.end - self.start)

        def between(olds: Any, news: Any) -> Any:
            pairs = zip(olds, news, strict=True)
            return [None if old is None else old + along * (new - old) for old, new in pairs]

        first, last = self.first.reached, self.last.reached
        reached = first if first is last else Reached(*between(first, last))
        return Action(*between(self.first[:-1], self.last[:-1]), reached)  # type: ignore[call-arg]


def timetable(loading: Loading, drains: Drains | None) -> Timetable:
    working = History(((drains.start, 1.0),)) if drains else _NEVER
    suction = History(drains.suction) if drains and drains.suction else _NEVER  # type: ignore[arg-type]
    return Timetable.of([*loading.histories, loading.water_rise, working, suction])


class Course:
    """The stages for some cells. Without `loaded`, nothing is added and no pump runs."""

    def __init__(
        self, cells: Cells, table: Timetable, drains: Drains | None, loaded: bool, *, sinks: bool
    ) -> None:
        self._cells, self._table, self._loaded, self._sinks = cells, table, loaded, sinks
        self._fields = cells.fields.reshape(len(cells.fields), -1)
        terms, z = cells.ground.loading.terms, cells.depths
        self._weighs = np.array([bool(term.loads) for term in terms])
        sucked = np.zeros(z.size)
        if drains:
            # A sand keeps its own head, whatever the drains do.
            self._reach = (
                (z < (drains.depth or np.inf)) * (1 - cells.openness) * ~cells.outlets.free
            )
            self._seepage = np.array([term.seepage(z) + 0 * z for term in terms])
            sucked = self._reach
        others = np.zeros((3, self._fields.shape[1]))
        others[_SUCTION] = cells.flat(sucked)
        self._all_fields = np.vstack([self._fields, others])
        self.least, self.greatest, self.fall = table.extremes(self._all_fields)
        # The ways out and the k of a c_v depend on the loads, but not on those still to come.
        curved_cv = any(layer.cv and not layer._is_linear for layer in cells.site.layers)
        self.adapts = curved_cv or cells.several_levels

    def __iter__(self) -> Iterator[Stage]:
        table = self._table
        ends = np.append(table.starts[1:], np.inf).tolist()
        holds = (table.first == table.last).all(axis=1).tolist()
        jumps = [True, *(table.first[1:] != table.last[:-1]).any(axis=1).tolist()]
        reached = Reached(np.zeros(len(self._fields)), *np.zeros((2, self._fields.shape[1])))
        for index, start in enumerate(table.starts.tolist()):
            reached = self._further(reached, table.first[index])
            first = last = self._action(table.first[index], reached)
            if not holds[index]:
                reached = self._further(reached, table.last[index])
                last = self._action(table.last[index], reached)
            yield Stage(start, ends[index], first, last, holds[index], jumps[index])

    def reached_at(self, times: Array) -> Iterator[Reached]:
        """For each of these increasing times."""
        for stage in self:
            for time in times[slice(*np.searchsorted(times, [stage.start, stage.end]))]:
                yield stage.action(time - stage.start).reached

    def _further(self, so_far: Reached, row: Array) -> Reached:
        if not (self.adapts and self._loaded):
            return so_far
        added, sizes = row @ self._all_fields, np.maximum(so_far.sizes, abs(row[:_RISE]))
        now = Reached(sizes, np.minimum(so_far.least, added), np.maximum(so_far.greatest, added))
        return so_far if all(map(np.array_equal, so_far, now)) else now

    def _action(self, row: Array, reached: Reached) -> Action:
        cells, weights = self._cells, self._loaded * row[:_RISE]
        in_drains: Values = None
        if row[_DRAINING]:
            seepage = cells.site._seepage_pressure(cells.depths) + weights @ self._seepage
            in_drains = cells.flat(-self._reach * (seepage + self._loaded * row[_SUCTION]))
        pressure: Values = 0.0
        if self._sinks:
            weight = ((weights * self._weighs) @ self._fields).reshape(cells.shape)
            pressure = cells.per_point(weight.max(axis=1).clip(0))
        stress = cells.initial + weights @ self._fields
        return Action(stress, in_drains, self._loaded * float(row[_RISE]), pressure, reached)
