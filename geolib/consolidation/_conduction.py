"""How easily water passes between cells, out through their faces, and into drains."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from geolib._checks import Array, Values
from geolib.consolidation._cells import Cells
from geolib.consolidation._drainage import Outlets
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


class Reached(NamedTuple):
    """How far the loads have gone: each term's largest weight, and the range of added stress."""

    sizes: Array
    least: Array
    greatest: Array


class Conduction:
    """Half a cell resists as R₀ · exp(decay · ε) · (1 − ε)^power."""

    def __init__(
        self,
        cells: Cells,
        skeleton: Skeleton,
        reached: Reached,
        drains: Drains | None,
        large_strain: bool,
    ) -> None:
        self._large_strain = large_strain
        weight = cells.site.water_unit_weight
        outlets = cells.outlets_under(reached.sizes) if cells.several_levels else cells.outlets
        free = cells.flat(outlets.free)
        self._start = weight * cells.thickness / (2 * cells.flat(cells.permeability))
        decay = LN10 * cells.of_layers(lambda layer: layer.permeability_decay)
        natural = cells.of_layers(lambda layer: layer.natural_strain)
        self._decay, self._power = decay * (1 - natural), large_strain - decay * natural
        self.given_cv: GivenCv | None = None
        evening: Values = 1.0
        if any(layer.cv for layer in cells.site.layers):
            self.given_cv = own = GivenCv(cells, skeleton, reached.least, reached.greatest)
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
            served = (cells.depths < (drains.depth or np.inf)) & ~outlets.free
            self._radial = evening * cells.flat(4 * cells.heights**2 / reach * served)
            self._well = _well_resistance(cells, drains, outlets)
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


def _well_resistance(cells: Cells, drains: Drains, outlets: Outlets) -> Values:
    """Along a drain to its outlets, in kPa for each m/s that a cell sends into it."""
    if drains.discharge_capacity is None:
        return 0.0
    edges, founded = cells.mesh.edges, outlets.founded[:, None]
    tip = min(drains.depth or np.inf, edges[-1])
    # It empties at the founding level, and into any sand that it passes or nearly reaches.
    sandy = np.append(np.maximum(cells.openness, outlets.free), outlets.leaks[0, -1] > 0)
    sandy *= np.clip(1 - (edges - tip) / _SAND_REACH, 0, 1)
    above = np.maximum.accumulate(sandy[:-1] * (edges[1:] - founded), axis=1)
    above = founded + np.maximum(above, 0)
    mirrored, ends = 2 * tip - above, np.minimum(edges, tip)
    below = mirrored
    for at in np.flatnonzero(sandy * np.diff(sandy, prepend=0)):  # the top of each sand
        reaches = sandy[at] * (np.arange(cells.depths.size) < at)
        below = np.minimum(below, mirrored + reaches * (ends[at] - mirrored))
    along = np.maximum(cells.depths - above, 0) * np.maximum(below - cells.depths, 0)
    served = np.pi / 4 * (drains.influence_diameter**2 - drains.diameter**2)
    weight = cells.site.water_unit_weight
    return (weight * served * along / (2 * drains.discharge_capacity * cells.heights)).ravel()
