"""The water balance of a column of cells over one implicit time step."""

from __future__ import annotations

import numpy as np

from geolib._checks import Array
from geolib.consolidation._drainage import Drains, drained_edges
from geolib.consolidation._skeleton import LN10, Skeleton
from geolib.settlement._column import LoadedGround

# The rows of a state. The last holds the water that each cell has sent out of the ground, m.
STRAIN, PERMANENT, STRESS, PRESSURE, EXPELLED = range(5)
# The logarithmic law passes 100 % at a surface without stress; the flow sees no more than this.
_GREATEST_STRAIN = 0.95
_ITERATIONS = 25


class Column:
    """Cells that follow the grains, each with one excess pore pressure."""

    def __init__(
        self,
        ground: LoadedGround,
        edges: Array,
        added: Array,
        drainage: str,
        drains: Drains | None,
        large_strain: bool,
        buoyancy: bool,
    ) -> None:
        from scipy.linalg.lapack import dgtsv

        site, self._tridiagonal = ground.site, dgtsv
        self.depths, self.thickness = (edges[:-1] + edges[1:]) / 2, np.diff(edges)
        self.initial, self.added = site.effective_stress(self.depths), added
        owner = site._layer_index(self.depths)
        self.skeleton = Skeleton(site.layers, owner, self.initial)
        self._curved_above = np.where(self.skeleton.logarithmic, 1e-4 * self.initial, np.inf)
        # The share of Newton's last correction that may be wrong is small unless there is a kink.
        self._doubt = self.thickness * np.where(self.skeleton.smooth, 0.1, 0.5)

        permeability = np.array([layer.permeability or 1.0 for layer in site.layers])[owner]
        self._decay = LN10 * np.array([layer.permeability_decay for layer in site.layers])[owner]
        self._resistance = site.water_unit_weight * self.thickness / (2 * permeability)
        self.drained = drained_edges(ground, edges, drainage)
        self._joined = 1.0 - self.drained[1:-1]
        # Outlets are measured in conductances of half a cell.
        self._faces = self.drained[:-1].astype(float) + self.drained[1:]
        self._radial = np.zeros(owner.size)
        if drains:
            reach = drains.influence_diameter**2 * drains.resistance_factor / drains.anisotropy
            self._radial = 4 * self.thickness**2 / reach * (self.depths < (drains.depth or np.inf))
        self._outlets = self._faces + self._radial
        self._large_strain = large_strain
        self._varies = large_strain or bool(self._decay.any())
        self._fixed = self._conductances(np.zeros(owner.size))

        level = ground.final_site.water_table
        self._sinks = buoyancy and level is not None and level < site.depth
        if self._sinks and level is not None:
            self._submerged = np.clip(edges[1:] - level, 0, self.thickness)
            self._height = np.maximum(level - self.depths, 0)
            peak = max(added.max(), 1e-300)
            # The lost weight spreads as the load does. Fill is taken as twice as heavy as water.
            self._lift = site.water_unit_weight * (added.clip(0) / peak if ground.loads else 1)
            self._cover = level - ground.top
            self._fill_height = peak / (2 * site.water_unit_weight)

    def at_rest(self) -> Array:
        state = np.zeros((5, self.depths.size))
        state[STRESS] = self.initial
        return state

    def resistance(self, strain: Array) -> Array:
        """Of half of each cell, in kPa per m/s."""
        strain = np.minimum(np.maximum(strain, -1), _GREATEST_STRAIN)
        resistance = self._resistance * np.exp(self._decay * strain)
        return resistance * (1 - strain) if self._large_strain else resistance

    def _conductances(self, strain: Array) -> tuple[Array, Array, Array, Array]:
        """Between cells and to the outlets; then how resistance and outlet change with strain."""
        resistance = self.resistance(strain)
        links = self._joined / (resistance[:-1] + resistance[1:])
        free = strain < _GREATEST_STRAIN
        if not self._large_strain:
            outlets, change = self._outlets / resistance, self._decay * free
            return links, outlets, resistance * change, outlets * change
        left = 1 - np.minimum(strain, _GREATEST_STRAIN)
        radial = self._radial * left**2 / resistance
        outlets, change = self._faces / resistance + radial, (self._decay - 1 / left) * free
        return links, outlets, resistance * change, outlets * change + 2 * free * radial / left

    def _buoyancy(self, sunk: float, fraction: float) -> tuple[Array, Array]:
        """The stress lost by sinking below the water table, and its slope against the sinking."""
        most = self._cover + max(fraction, 0) * self._fill_height
        under = np.maximum(min(sunk, most) - self._height, 0)
        return self._lift * under, self._lift * (under > 0) * (sunk < most)

    def solve(
        self, fraction: float, before: Array, base: Array, guess: Array, step: float, error: float
    ) -> Array | None:
        """The state in which (strain − base)/step is the outflow; None if Newton's method fails.

        `error` is the misplaced settlement in m at which the iteration may stop.
        """
        loaded = total = self.initial + fraction * self.added
        storage = self.thickness / step
        stress = np.maximum(guess[STRESS], before[STRESS] - abs(before[STRESS]) / 2)
        if self._sinks:
            sunk = float(self._submerged @ guess[STRAIN])
            lost, by_sinking = self._buoyancy(sunk, fraction)
            total = loaded - lost
        pressure = total - stress
        memory = before[PERMANENT], base[PERMANENT], guess[PERMANENT]
        links, outlets, by_resistance, by_outlet = self._fixed
        for _ in range(_ITERATIONS):
            elastic, stiff, permanent, yielding, soft = self.skeleton.respond(stress, *memory, step)
            strain, slope = elastic + permanent, stiff + yielding
            if self._varies:
                links, outlets, by_resistance, by_outlet = self._conductances(strain)
            upflow, outflow = links * (pressure[1:] - pressure[:-1]), outlets * pressure
            residual = storage * (strain - base[STRAIN]) - outflow
            residual[1:] -= upflow
            residual[:-1] += upflow
            above, below, leaving = links, links, outlets
            if self._varies:
                choking, drop = by_resistance * slope, upflow * links
                above, below = links - drop * choking[:-1], links + drop * choking[1:]
                leaving = outlets + by_outlet * slope * pressure
            diagonal = storage * slope + leaving
            diagonal[:-1] += above
            diagonal[1:] += below
            if self._sinks:
                # Sinking couples all cells, which adds one column to the tridiagonal system.
                sides = np.column_stack([residual, storage * slope * by_sinking])
                *_, both, failed = self._tridiagonal(-above, diagonal, -below, sides)
                rise, response = both.T
                weights = self._submerged * slope
                further = self._submerged @ strain - sunk - weights @ rise
                further /= 1 + weights @ (by_sinking - response)
                rise = rise - response * further
                fall = rise + by_sinking * further
            else:
                *_, rise, failed = self._tridiagonal(-above, diagonal, -below, residual)
                fall = rise
            misplaced = (self._doubt * abs(fall)) @ (slope + soft)
            if self._sinks:
                misplaced += abs(further)
            if failed or not misplaced < np.inf:
                return None
            # A cell too thin to count in the settlement must still keep near its own curve.
            if misplaced <= error and (abs(fall) < 0.2 * abs(stress) + self._curved_above).all():
                state = np.empty(before.shape)
                state[STRAIN] = strain - slope * fall
                state[PERMANENT] = np.maximum(permanent - yielding * fall, memory[0])
                state[STRESS], state[PRESSURE] = stress - fall, pressure + rise
                state[EXPELLED] = base[EXPELLED] + step * (outflow + leaving * rise)
                return state
            if self._sinks:
                sunk += further
                lost, by_sinking = self._buoyancy(sunk, fraction)
                total = loaded - lost
            wanted = total - (pressure := pressure + rise)
            stress = self._restrained(wanted, stress)
            pressure += wanted - stress
        return None

    def _restrained(self, wanted: Array, stress: Array) -> Array:
        """A tangent to the logarithm overshoots on the way down, so fall along the curve."""
        curved = (wanted < stress) & (stress > self._curved_above)
        fall = np.divide(wanted - stress, stress, out=np.zeros(stress.size), where=curved)
        return np.where(curved, stress * np.exp(np.maximum(fall, -3)), wanted)
