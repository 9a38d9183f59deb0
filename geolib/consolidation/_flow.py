"""The water balance of columns of cells over one implicit time step."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from geolib._checks import Array, Values
from geolib.consolidation._cells import Cells
from geolib.consolidation._conduction import Conduction, Reached
from geolib.consolidation._sinking import Sinking
from geolib.consolidation._skeleton import Skeleton, from_natural

# The rows of a state. The last holds the water that each cell has sent out of the ground, m.
STRAIN, PERMANENT, STRESS, PRESSURE, EXPELLED = range(5)
_ITERATIONS, _BOLD_ITERATIONS = 25, 10
_OVERWRITE = 1, 1, 1, 1


class Action(NamedTuple):
    """What acts on the cells at one time. Pressures count from that of steady seepage."""

    stress: Array  # the effective stress if all had drained
    drain_pressure: Values  # None where no drains work
    water_rise: float
    load_pressure: Values  # the greatest under each point
    reached: Reached


class Columns:
    """Cells that follow the grains, each with one excess pore pressure."""

    def __init__(
        self,
        cells: Cells,
        skeleton: Skeleton,
        conduction: Callable[[Reached], Conduction],
        sinking: Sinking | None,
    ) -> None:
        from scipy.linalg.lapack import dgtsv

        self.cells, self.skeleton, self._conduction = cells, skeleton, conduction
        self._latest: tuple[Reached, Conduction] | None = None
        self._sinking, self._tridiagonal = sinking, dgtsv
        self._curved_above = np.where(skeleton.curved, 1e-4 * cells.initial, np.inf)
        # The last correction of stress that may pass. With a c_v, the flow does not hold it back.
        by_cv = cells.of_layers(lambda layer: layer.cv if layer.compression else 0) > 0
        self._watched = bool(np.any(skeleton.curved | by_cv))
        self._last_share = np.where(by_cv, 0.05, 0.2)
        self._last_step = np.where(skeleton.curved | by_cv, 1e-4 * cells.initial, np.inf)
        # The share of Newton's last correction that may be wrong is small unless there is a kink.
        smooth = skeleton.smooth & ~(skeleton.curved & by_cv.any())
        self._doubt = np.where(smooth, 0.1, 0.5)
        natural = cells.of_layers(lambda layer: layer.natural_strain) > 0
        self._natural = natural if natural.any() else None
        self.greatest_strain = cells.of_layers(lambda layer: layer._greatest_strain)

    def conduction(self, reached: Reached) -> Conduction:
        if self._latest is None or self._latest[0] is not reached:
            self._latest = reached, self._conduction(reached)
        return self._latest[1]

    def at_rest(self) -> Array:
        state = np.zeros((5, self.cells.initial.size))
        state[STRESS] = self.cells.initial
        return state

    def shaped(self, strain: Array, slope: Array) -> tuple[Array, Array]:
        """From the strain of the laws to the shortening over the first thickness."""
        if self._natural is not None:
            strain, slope = from_natural(self._natural, strain, slope)
        if np.count_nonzero(strain > self.greatest_strain):
            most = self.greatest_strain
            return np.minimum(strain, most), slope * (strain < most)
        return strain, slope

    def solve(
        self, action: Action, before: Array, base: Array, guess: Array, step: float, error: Values
    ) -> Array | None:
        """The state in which (strain − base)/step is the outflow; None if Newton's method fails.

        `error` is the misplaced settlement in m under each point at which the iteration may stop.
        """
        cells, conduction, sinking = self.cells, self.conduction(action.reached), self._sinking
        total, storage = action.stress, cells.thickness / step
        stress = np.maximum(guess[STRESS], before[STRESS] - abs(before[STRESS]) / 2)
        if sinking:
            sinking.set(action.stress, action.water_rise, action.load_pressure)
            sunk = sinking.sunk(guess[STRAIN])
            lost, by_sinking = sinking.lost(sunk)
            total = action.stress - lost
        draining, given_cv = action.drain_pressure is not None, conduction.given_cv
        memory, old_strain = (before[PERMANENT], base[PERMANENT], guess[PERMANENT]), base[STRAIN]
        for iteration in range(_ITERATIONS):
            elastic, stiff, permanent, yielding, soft = self.skeleton.respond(stress, *memory, step)
            strain, slope = self.shaped(elastic + permanent, stiff + yielding)
            # The flow follows `drive`, and `give` is the slope of the strain against that.
            if given_cv:
                (now, by_stress), (end, by_total) = map(given_cv.linearised, (stress, total))
                drive, give = end - now, slope / by_stress
            else:
                drive, give = total - stress, slope
            links, leaving, radial, by_resistance, by_faces, by_radial = conduction.at(
                strain, give, draining
            )
            upflow, outflow = links * (drive[1:] - drive[:-1]), leaving * drive
            above = below = links
            if conduction.varies:
                drop = upflow * links
                above, below = links - drop * by_resistance[:-1], links + drop * by_resistance[1:]
                leaving = leaving + by_faces * drive
            if draining:
                head = total - action.drain_pressure
                head = given_cv.linearised(head)[0] - now if given_cv else head - stress
                outflow, leaving = outflow + radial * head, leaving + radial + by_radial * head
            residual = storage * (strain - old_strain) - outflow
            residual[1:] -= upflow
            residual[:-1] += upflow
            stored = storage * give
            diagonal = stored + leaving
            diagonal[:-1] += above
            diagonal[1:] += below
            further: Values = 0.0
            if sinking:
                # Sinking couples all cells under a point, which adds one column to the system.
                eased = by_sinking * by_total if given_cv else by_sinking
                sides = np.array([residual, stored * eased]).T
                *_, both, failed = self._tridiagonal(-above, diagonal, -below, sides)
                rise, response = both.T
                further = sinking.sunk(strain - give * rise) - sunk
                further /= 1 + sinking.sunk(give * (eased - response))
                rise = rise - response * cells.spread(further)
                fall = rise + eased * cells.spread(further)
                total = total - by_sinking * cells.spread(further)
            else:
                *_, rise, failed = self._tridiagonal(
                    -above, diagonal, -below, residual, *_OVERWRITE
                )
                fall = rise
            if given_cv:
                fall = fall / by_stress
            size = abs(fall)
            misplaced = cells.total(self._doubt * size * (slope + soft)) + abs(further)
            misplaced = cells.worst(misplaced / error)
            if failed or not misplaced < np.inf:
                return None
            # A cell too thin to count in the settlement must still keep to its curve and pores.
            if (
                misplaced <= 1
                and not (
                    self._watched
                    and np.count_nonzero(size > self._last_share * abs(stress) + self._last_step)
                )
                and not np.count_nonzero((strain := strain - slope * fall) > self.greatest_strain)
            ):
                state = np.empty(before.shape)
                state[STRAIN] = strain
                state[PERMANENT] = np.maximum(permanent - yielding * fall, memory[0])
                state[STRESS] = stress = stress - fall
                state[PRESSURE] = total - stress
                state[EXPELLED] = base[EXPELLED] + step * (outflow + leaving * rise)
                return state
            if sinking:
                sunk = sunk + further
                lost, by_sinking = sinking.lost(sunk)
                total = action.stress - lost
            if iteration >= _BOLD_ITERATIONS:
                fall = np.maximum(fall, -self._room(stress, permanent, yielding))
            stress = self._restrained(stress - fall, stress)
        return None

    def _room(self, stress: Array, permanent: Array, yielding: Array) -> Array:
        """A stiff cell may rise only a little past yield, or it can leap to and fro for ever."""
        _, _, first, soft = self.skeleton.parts(stress)
        stiff = (yielding == 0) & (soft > 0)
        return np.where(stiff, 2 * (permanent - first) / soft, np.inf)

    def _restrained(self, wanted: Array, stress: Array) -> Array:
        """A tangent to the logarithm overshoots on the way down, so fall along the curve."""
        curved = (wanted < stress) & (stress > self._curved_above)
        if not np.count_nonzero(curved):
            return wanted
        fall = np.divide(wanted - stress, stress, out=np.zeros(stress.size), where=curved)
        return np.where(curved, stress * np.exp(np.maximum(fall, -3)), wanted)
