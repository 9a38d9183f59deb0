"""How easily water passes between cells, out through their faces, and into drains."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from geolib._checks import Array, Values
from geolib.consolidation._cells import Cells
from geolib.consolidation._drains import Drains
from geolib.consolidation._given_cv import GivenCv
from geolib.consolidation._skeleton import LN10, Skeleton

_AT_ONCE = 1e12  # m/s for each kPa, out of a cell that holds no pressure
_SAND_REACH = 0.25  # m, within which the tip of a drain finds a sand


class Conductances(NamedTuple):
    """In m/s for each kPa. Those that start with `by` are slopes against the effective stress."""

    links: Array
    faces: Array
    radial: Values
    by_resistance: Values  # of half a cell
    by_faces: Values
    by_radial: Values


class Conduction:
    """Half a cell resists as R₀ · exp(decay · ε) · (1 − ε)^power."""

    def __init__(
        self,
        cells: Cells,
        skeleton: Skeleton,
        added: tuple[Array, Array],
        drains: Drains | None,
        large_strain: bool,
    ) -> None:
        self._large_strain = large_strain
        weight, outlets = cells.site.water_unit_weight, cells.outlets
        free = cells.flat(outlets.free)
        self._start = weight * cells.thickness / (2 * cells.flat(cells.permeability))
        decay = LN10 * cells.of_layers(lambda layer: layer.permeability_decay)
        natural = cells.of_layers(lambda layer: layer.natural_strain)
        self._decay, self._power = decay * (1 - natural), large_strain - decay * natural
        self.given_cv: GivenCv | None = None
        evening: Values = 1.0
        if any(layer.cv for layer in cells.site.layers):
            self.given_cv = own = GivenCv(cells, skeleton, *added)
            evening, storage = own.evening, own.cv * own.softness
            np.divide(evening * cells.thickness / 2, storage, out=self._start, where=own.given)
            self._power += own.given * large_strain  # so that c_v holds for the present thickness
        self._start += outlets.barriers[:, 1:].ravel()
        self._decays, self._thins = bool(self._decay.any()), bool(self._power.any())
        self.varies = self._decays or self._thins

        # A leak at an edge takes a share of the flow from the half cell on either side.
        halves = self._start.reshape(cells.shape)
        across = halves.copy()
        across[:, :-1] = 1 / (1 / halves[:, :-1] + 1 / halves[:, 1:])
        leaking = outlets.leaks * np.column_stack([halves[:, 0], across])
        self.opened = leaking / (1 + leaking)
        joined = 1 / (1 + leaking[:, 1:])
        joined[:, -1] = 0  # Nothing passes from one column to the next.
        self._joined = joined.ravel()[:-1]
        self._faces = (self.opened[:, :-1] + self.opened[:, 1:]).ravel()
        self._faces[free] = _AT_ONCE * self._start[free]
        if drains:
            reach = drains.influence_diameter**2 * drains.resistance_factor / drains.anisotropy
            reached = (cells.depths < (drains.depth or np.inf)) & ~outlets.free
            self._radial = evening * cells.flat(4 * cells.heights**2 / reach * reached)
            self._well = cells.flat(_well_resistance(cells, drains))
        self._fixed: dict[bool, Conductances] = {}

    def resistance(self, strain: Array) -> tuple[Array, Array]:
        """Of half of each cell in kPa per m/s, and the slope of its logarithm against strain."""
        resistance, change = self._start, self._decay
        strain = np.maximum(strain, -1)
        if self._decays:
            resistance = resistance * np.exp(self._decay * strain)
        if self._thins:
            left = 1 - strain
            resistance, change = resistance * left**self._power, change - self._power / left
        return resistance, change

    def at(self, strain: Array, slope: Array, draining: bool) -> Conductances:
        if not self.varies and draining in self._fixed:
            return self._fixed[draining]
        resistance, change = self.resistance(strain)
        change = change * slope
        links, faces = self._joined / (resistance[:-1] + resistance[1:]), self._faces / resistance
        radial: Values = 0.0
        by_radial: Values = 0.0
        if draining:
            radial, by_radial = self._radial / resistance, change
            if self._large_strain:
                left = 1 - strain
                radial, by_radial = radial * left**2, change + 2 * slope / left
            passed = 1 / (1 + self._well * radial)
            radial = radial * passed
            by_radial = by_radial * radial * passed
        found = Conductances(links, faces, radial, resistance * change, faces * change, by_radial)
        if not self.varies:
            self._fixed[draining] = found
        return found


def _well_resistance(cells: Cells, drains: Drains) -> Array:
    """Along a drain to its outlets, in kPa for each m/s that a cell sends into it."""
    if drains.discharge_capacity is None:
        return np.zeros(cells.depths.size)
    edges, outlets = cells.mesh.edges, cells.outlets
    top, tip = edges[0], min(drains.depth or np.inf, edges[-1])
    gaps = np.maximum(np.maximum(edges[:-1] - tip, tip - edges[1:]), 0)
    sandy = np.append(np.maximum(cells.openness, outlets.free), outlets.leaks[0, -1] > 0)
    open_tip = (sandy * (1 - np.append(gaps, edges[-1] - tip) / _SAND_REACH)).max(initial=0)
    along = np.maximum(
        (cells.depths - top) * (tip + (tip - top) * (1 - open_tip) - cells.depths), 0
    )
    served = np.pi / 4 * (drains.influence_diameter**2 - drains.diameter**2)
    weight = cells.site.water_unit_weight
    return weight * served * along / (2 * drains.discharge_capacity * cells.heights)
