"""The weight that soil and fill lose as they sink through the water table."""

from __future__ import annotations

import numpy as np

from geolib._checks import Array, Values
from geolib.consolidation._cells import Cells

_NO_LOAD = 0.01  # kPa


class Sinking:
    """The lost weight spreads as the load does. Fill is taken as twice as heavy as water."""

    def __init__(self, cells: Cells, level: float, lost_weight: float) -> None:
        self._cells, self._first_level, self._lost_weight = cells, level, lost_weight
        self._founded = cells.per_point(cells.outlets.founded)
        self._level, self._stress = np.nan, np.empty(0)

    def set(self, stress: Array, water_rise: float, pressure: Values) -> None:
        """The drained stress, the water, and the loads' greatest pressure, as they are now."""
        cells, level = self._cells, self._first_level - water_rise
        if stress is not self._stress:
            self._stress = stress
            shape = np.maximum(stress - cells.initial, 0).reshape(cells.shape)
            peak = shape.max(axis=1, keepdims=True)
            even = np.maximum(_NO_LOAD - peak, 0)  # With no load, all depths lose the same.
            self._lift = ((shape + even) * (self._lost_weight / (peak + even))).ravel()
        if level != self._level:
            self._level = level
            self.submerged = np.clip(cells.mesh.edges[1:] - level, 0, cells.heights)
            self._height = cells.flat(np.maximum(level - cells.depths, 0))
        self._most = level - self._founded + pressure / (2 * cells.site.water_unit_weight)

    def sunk(self, strain: Array) -> Values:
        """How far the soil at the water table has moved down under each point."""
        return self._cells.total(strain, self.submerged)

    def lost(self, sunk: Values) -> tuple[Array, Array]:
        """The stress that is lost, and its slope against the sinking."""
        cells = self._cells
        reached = min(sunk, self._most) if cells.single else np.minimum(sunk, self._most)
        under = np.maximum(cells.spread(reached) - self._height, 0)
        return self._lift * under, self._lift * (under > 0) * cells.spread(sunk < self._most)
