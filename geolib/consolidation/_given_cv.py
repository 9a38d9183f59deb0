"""The flow in a soil that is given by its coefficient of consolidation.

A c_v belongs to Terzaghi's uniform, linear layer, and two steps make a real soil behave as one:

- The flow is driven by the strain that is still to come, times the secant modulus. For a linear
  law that is the excess pore pressure itself.
- Each depth has k = c_v γ_w/K. For vertical flow this is divided by the square of the local 1/K
  over the soil's mean. Measured in compressibility instead of depth, the soil is then uniform.
"""

from __future__ import annotations

import numpy as np

from geolib._checks import Array
from geolib.consolidation._cells import Cells
from geolib.consolidation._skeleton import Skeleton, from_natural

_LEAST_LOAD = 1.0  # kPa
_UNLIKE = 0.2  # Rows that differ by about this share in c_v or k begin to count as two soils.


class GivenCv:
    """For cells whose added stress ranges from `least` to `greatest`."""

    def __init__(self, cells: Cells, skeleton: Skeleton, least: Array, greatest: Array) -> None:
        self.cv = cells.of_layers(lambda layer: layer.cv if layer.compression else 0)
        self.given, self._skeleton = self.cv > 0, skeleton
        self._natural = cells.of_layers(lambda layer: layer.natural_strain) > 0
        self._origin = sum(skeleton.parts(cells.initial)[::2])
        self._share = _share_of_first_loading(
            skeleton, cells.initial + least, cells.initial + greatest
        )
        self._initial = initial = cells.initial
        self.softness = np.where(self.given, self._secant(least, greatest + 1e-6 * initial), 1)
        low, high = (
            least.reshape(cells.shape).min(axis=1),
            greatest.reshape(cells.shape).max(axis=1),
        )
        low, high = np.repeat([low, np.maximum(high, low + _LEAST_LOAD)], cells.shape[1], axis=1)
        under_fill = self._secant(np.maximum(low, -0.9999 * initial), high)
        self.evening = _evening(cells, self.cv, under_fill, (greatest - least).reshape(cells.shape))

    def _secant(self, low: Array, high: Array) -> Array:
        high = high + 1e-9
        ends = [self._strain(self._initial + each)[0] for each in (low, high)]
        return (ends[1] - ends[0]) / (high - low)

    def _strain(self, stress: Array) -> tuple[Array, Array]:
        """The strain of loading without creep, and its slope.

        Below the first stress it goes on at the mean slope, so that water which creep presses out
        of a stiff soil still flows.
        """
        elastic, stiff, first, soft = self._skeleton.parts(stress)
        loaded = stress >= self._initial
        below = self._share * (elastic + first - self._origin)
        strain = np.where(loaded, elastic + np.maximum(first, 0), below)
        slope = np.where(loaded, stiff + soft * (first >= -1e-12), self._share * (stiff + soft))
        return (
            from_natural(self._natural, strain, slope) if self._natural.any() else (strain, slope)
        )

    def linearised(self, stress: Array) -> tuple[Array, Array]:
        """The stress that a linear soil would need for the same strain, and its slope."""
        strain, slope = self._strain(stress)
        return (
            np.where(self.given, strain / self.softness, stress),
            np.where(self.given, slope / self.softness, 1),
        )


def _share_of_first_loading(skeleton: Skeleton, least: Array, greatest: Array) -> Array:
    """The strain over a range of stress, as a share of that of a normally consolidated soil."""
    low, _, low_first, _ = skeleton.parts(least)
    high, _, high_first, _ = skeleton.parts(greatest * (1 + 1e-6) + 1e-9)
    elastic = high - low
    whole = elastic + high_first - low_first
    actual = elastic + np.maximum(high_first, 0)
    return np.divide(actual, whole, out=np.ones(whole.size), where=whole > 0)


def _evening(cells: Cells, cv: Array, softness: Array, stress: Array) -> Array:
    """The factor on each cell's vertical resistance; 1 without a c_v."""
    cv, softness = cv[: cells.shape[1]], softness.reshape(cells.shape)
    weights = (stress + 1e-9) * cells.heights * ~cells.outlets.free + 1e-100
    starts = np.flatnonzero(np.diff(cells.rows, prepend=-1))
    given = cv[starts] > 0
    traits = np.log([np.where(given, cv[starts], 1), cells.permeability[starts]])
    alike = given[:-1] * given[1:] * np.exp(-((np.diff(traits) / _UNLIKE) ** 2).sum(axis=0))
    sums = np.add.reduceat([weights * softness, weights], starts, axis=-1)
    downwards, upwards = sums.copy(), sums.copy()
    for row in range(1, starts.size):
        downwards[..., row] += alike[row - 1] * downwards[..., row - 1]
        upwards[..., -1 - row] += alike[-row] * upwards[..., -row]
    strain, weight = downwards + upwards - sums
    mean = np.repeat(strain / weight, np.diff(starts, append=cv.size), axis=1)
    return np.divide(softness, mean, out=np.ones(cells.shape), where=cv > 0).ravel() ** 2
