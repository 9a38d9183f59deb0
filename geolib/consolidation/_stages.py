"""What acts on the cells in each stretch of time."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from geolib._checks import Array, Values
from geolib.consolidation._cells import Cells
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
        pairs: Iterator[Values] = zip(self.first, self.last, strict=True)
        between: list[Values] = [
            None if old is None else old + along * (new - old) for old, new in pairs
        ]
        return Action(*between)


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
        self.least, self.greatest, self.fall = table.extremes(np.vstack([self._fields, others]))

    def __iter__(self) -> Iterator[Stage]:
        table = self._table
        ends = np.append(table.starts[1:], np.inf).tolist()
        holds = (table.first == table.last).all(axis=1).tolist()
        jumps = [True, *(table.first[1:] != table.last[:-1]).any(axis=1).tolist()]
        for index, start in enumerate(table.starts.tolist()):
            first = self._action(table.first[index])
            last = first if holds[index] else self._action(table.last[index])
            yield Stage(start, ends[index], first, last, holds[index], jumps[index])

    def _action(self, row: Array) -> Action:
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
        return Action(stress, in_drains, self._loaded * float(row[_RISE]), pressure)
