"""Where water can leave the ground: at its faces, through sand, and under a foundation."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby

import numpy as np

from geolib._checks import Array, warn, within_limit
from geolib.ground._aquifers import SILT, TIGHT, conductance
from geolib.ground._profile import SAME_DEPTH
from geolib.settlement._column import LoadedGround
from geolib.stress._vertical import vertical_stress

OPEN = 1e30  # m/s for each kPa
_UNFELT = 1e-6  # kPa·m; where no load gives more, water leaves at the surface
_JUST_BELOW = 0.05  # m, where only a point under a foundation feels it
_FELT = 0.03  # the share of the stress from which a foundation drains the soil right under it
_ONE_LEVEL = 0.5  # m, within which founding levels act as one
_HELD_BY_CLAY = 5.0  # m above the water table, up to which we take the pores to be full


@dataclass(frozen=True)
class Outlets:
    """The ways out of a column of cells. The first two are as (points, edges).

    `leaks` are in m/s for each kPa at an edge. `barriers` are resistances across one, in kPa for
    each m/s. A `free` cell holds no excess pressure. `founded` is the mean founding level.
    """

    leaks: Array
    barriers: Array
    free: np.ndarray
    founded: Array


class Drainage:
    """How a loaded site drains, from the depth `start` down."""

    def __init__(self, ground: LoadedGround, *, drains: bool = False) -> None:
        loading, site = ground.loading, ground.site
        self.ground, self.aquifers = ground, loading.aquifers
        self._ends = loading.drainage != "bottom", loading.drainage != "top"
        self.levels = sorted({each.depth for each in ground.loads})
        alone = len(self.levels) == 1 and all(term.loads for term in loading.terms)
        if not alone or ground.top < self.levels[0]:
            self.levels = sorted({0.0, *self.levels})
        self.start = self.levels[0]
        self.spans = ground.spans(self.start)
        tables = [each.water_table for each in (site, *loading.wetted_sites)]
        highest = min((level for level in tables if level is not None), default=np.inf)
        self.wet_from = highest - max(site.capillary_rise, _HELD_BY_CLAY)
        self._free = np.array([layer.drainage == "free" for layer in site.layers])
        self._free[loading.pumped_rows] = True
        self._check_layers()
        if not drains:
            self._check_way_out()
        self._doubt_ends()

    def outlets(self, edges: Array, owner: np.ndarray, stresses: Array, sizes: Array) -> Outlets:
        """For cells between `edges`, among which are all layer boundaries and founding levels.

        `stresses` come from `level_stresses`, and `sizes` are the terms' largest weights so far.
        """
        site, aquifers = self.ground.site, self.aquifers
        leaks, barriers = np.zeros((2, stresses.shape[-1], edges.size))
        changes = np.flatnonzero(np.diff(owner)) + 1
        if changes.size:
            gaps = abs(np.diff(aquifers.openness[owner]))[changes - 1]
            leaks[:, changes] = aquifers.tightest * conductance(gaps) / site.water_unit_weight
        founded = np.full(len(leaks), self.levels[0])
        if self.start < self.levels[-1]:
            sums, under = np.tensordot(sizes, stresses, 1)
            sums[0] += _UNFELT
            shares = sums / sums.sum(axis=0)
            # A founding level drains, or seals, as far as the loads on or near it rule this point,
            near = np.exp(-((np.subtract.outer(self.levels, self.levels) / _ONE_LEVEL) ** 2))
            ruling = np.clip(near @ shares, 1e-300, 1)
            # or stand right on it.
            mean = sums.sum(axis=0) / (edges[-1] - edges[0])
            standing = (under / (_FELT * (mean + under.sum(axis=0)))) ** 4
            weights = conductance(ruling) * shares / ruling + standing
            founded = np.array(self.levels) @ shares
            for level, weight in zip(self.levels, weights, strict=True):
                at = min(int(abs(edges - level).argmin()), owner.size - 1)
                soil = aquifers.permeability[owner[at]] / site.water_unit_weight
                if self._ends[0]:
                    leaks[:, at] += weight * soil
                else:
                    barriers[:, at] += np.minimum(weight, 1e8) / soil
        free = self._free[owner] | ((edges[:-1] + edges[1:]) / 2 < self.wet_from)
        wide = np.append(self._ends[0], free) | np.append(free, self._ends[1])
        leaks[:, wide] = OPEN
        return Outlets(leaks, barriers, free, founded)

    def level_stresses(self, x: Array, y: Array, edges: Array) -> Array:
        """What the loads on each level add: summed over depth, and just below that level.

        It is as (terms, 2, levels, points). Groundwater counts at the surface.
        """
        loading, row = self.ground.loading, {level: at for at, level in enumerate(self.levels)}
        if len(row) == 1:
            return np.zeros((1, 2, 1, x.size))
        size = len(loading.terms) * len(row) * x.size
        within_limit("histories × founding levels × points", size, 50_000_000, "join some levels")
        z, thickness = (edges[:-1] + edges[1:]) / 2, np.diff(edges)
        found, x, y = np.zeros((len(loading.terms), 2, len(row), x.size)), x[:, None], y[:, None]
        for (sums, under), term in zip(found, loading.terms, strict=True):
            if not term.loads:
                sums[0] = abs(term.stress(x, y, z)) @ thickness
            for load in term.loads:
                depths = np.append(z, load.depth + _JUST_BELOW)
                stress = abs(vertical_stress(load, x, y, depths, loading.spread))
                sums[row[load.depth]] += stress[:, :-1] @ thickness
                under[row[load.depth]] += stress[:, -1]
        return found

    def _check_layers(self) -> None:
        site = self.ground.site
        for index, top, bottom in self.spans:
            layer, name = site.layers[index], site._names[index]
            if self._free[index] or bottom <= self.wet_from:
                continue
            if layer.compression and layer.permeability is None and layer.cv is None:
                raise ValueError(
                    f"{name} settles but has no permeability or cv, so its rate is unknown; clay "
                    "has about 1e-9 m/s and sand about 1e-4"
                )
            if layer.cv and not layer.compression:
                raise ValueError(f"{name} has a cv but no compression law; give it a permeability")
            slow = layer.compression and self.aquifers.permeability[index] < SILT
            if slow and top <= self.wet_from and self.wet_from > self.start:
                warn(
                    f"down to {self.wet_from:.3g} m, {name} lies so far above the water table that "
                    "it is taken as dry, and settles at once; if it is saturated, give the "
                    "profile a capillary_rise"
                )

    def _check_way_out(self) -> None:
        site, aquifers = self.ground.site, self.aquifers
        rows = [index for index, _, bottom in self.spans if bottom > self.wet_from]
        for tight, group in groupby(rows, key=lambda index: aquifers.permeability[index] <= TIGHT):
            stretch = list(group)
            above = stretch[0] == rows[0] and (self._ends[0] or self.wet_from > self.start)
            below = stretch[-1] == rows[-1] and self._ends[1]
            founded = self._ends[0] and site._boundaries[stretch[0]] - SAME_DEPTH <= self.levels[-1]
            if tight or above or below or founded or aquifers.openness[stretch].max() > 0.5:
                continue
            for index in stretch:
                if site.layers[index].compression:
                    raise ValueError(
                        f"the water in {site._names[index]} has no way out, so it never settles; "
                        'check drainage= and the layers with drainage="sealed"'
                    )

    def _doubt_ends(self) -> None:
        """A layer of which nothing is said drains, even at an end that was called tight."""
        site = self.ground.site
        for end, is_open in zip((0, -1), self._ends, strict=True):
            index = self.spans[end][0]
            layer = site.layers[index]
            unknown = not (layer.compression or layer.permeability or layer.drainage)
            if (
                unknown
                and not is_open
                and not self._free[index]
                and layer.piezometric_depth is None
            ):
                warn(
                    f"{site._names[index]} has no permeability and is taken as a drain, in spite "
                    f"of drainage={self.ground.loading.drainage!r}; give that layer "
                    'drainage="sealed" if it is tight, or drainage="free"'
                )
