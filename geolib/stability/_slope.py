"""A section through a slope: its surface, its strata, its water and its loads."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import (
    Array,
    degrees_of_friction,
    fraction,
    instance,
    number,
    numbers,
    polyline,
    soil_weight,
    water_weight,
)

_HEAVIEST_IN_PCF = 200  # Many published slopes are in feet and pounds; a density is still refused.


@dataclass(frozen=True, kw_only=True)
class Stratum:
    """A level bed of soil, from the one above it (or the ground surface) down to `bottom`.

    A factor of safety has no unit, so feet and pounds may be used throughout instead.

    Parameters
    ----------
    bottom : its level in m, positive upwards.
    unit_weight : γ, total, kN/m³.
    cohesion : c′ in kPa, or c_u in an undrained analysis.
    friction_angle : φ′ in degrees, from 0 to 60.
    pore_pressure_ratio : r_u. The pore pressure is this share of the weight of soil above, on top
        of any that comes from a water table.

    Examples
    --------
    >>> Stratum(bottom=0, unit_weight=20, cohesion=10, friction_angle=20).cohesion
    10
    """

    bottom: float
    unit_weight: float
    cohesion: float = 0.0
    friction_angle: float = 0.0
    pore_pressure_ratio: float = 0.0

    def __post_init__(self) -> None:
        number("bottom", self.bottom)
        soil_weight("unit_weight", self.unit_weight, above=0, at_most=_HEAVIEST_IN_PCF)
        number("cohesion", self.cohesion, at_least=0, unit="kPa")
        degrees_of_friction(self.friction_angle, at_most=60)
        fraction("pore_pressure_ratio", self.pore_pressure_ratio, at_least=0, below=1)


class Slope:
    """Checked input, as arrays."""

    def __init__(
        self,
        ground: ArrayLike,
        strata: Sequence[Stratum],
        water_level: ArrayLike | None,
        loads: ArrayLike,
        water_unit_weight: float,
    ) -> None:
        self.x, self.level = _profile("ground", ground)
        instance("strata", strata, list | tuple, "a list, such as [Stratum(...), Stratum(...)]")
        if not strata:
            raise ValueError(f"strata={strata!r} must hold at least one Stratum")
        for index, stratum in enumerate(strata):
            instance(f"strata[{index}]", stratum, Stratum, "a Stratum(...)")
        self.strata, self.bottoms = strata, np.array([each.bottom for each in strata], dtype=float)
        if np.any(np.diff(self.bottoms) >= 0):
            raise ValueError(
                f"the strata have bottom={self.bottoms.tolist()}, which must fall from each to "
                "the next: list them from the top down, as levels that are positive upwards"
            )
        if self.bottoms[-1] > self.level.min() or self.bottoms[-1] == self.level.max():
            raise ValueError(
                f"bottom={self.bottoms[-1]:g} of the last stratum must be at or below the lowest "
                f"ground, {self.level.min():g}, with some soil above it; it is a level, not a depth"
            )
        self.water_unit_weight = water_weight(water_unit_weight, at_most=_HEAVIEST_IN_PCF)
        self._water: tuple[Array, Array] | None = None
        if water_level is not None:
            level = numbers("water_level", water_level)
            level_line = (self.x[:1], level.reshape(-1))
            self._water = _profile("water_level", water_level) if level.ndim else level_line
        given = numbers("loads", loads)
        if given.size and (given.shape[1:] != (3,) or np.any(given[:, 1] <= given[:, 0])):
            raise ValueError(f"loads={loads!r} must list (left x, right x, pressure)")
        self.loads = given.reshape(-1, 3)

    def surface(self, x: Array) -> Array:
        return np.interp(x, self.x, self.level)

    def water_depth(self, x: Array, level: Array) -> Array:
        """How far points lie below the water table; zero above it."""
        if self._water is None:
            return np.zeros(x.shape)
        return np.maximum(np.interp(x, *self._water) - level, 0)


def _profile(name: str, points: ArrayLike) -> tuple[Array, Array]:
    """A line of (x, level) from left to right. A vertical step is given a hair of width."""
    line = polyline(name, points)
    x, level = (line if line[0, 0] < line[-1, 0] else line[::-1]).T
    if np.any(np.diff(x) < 0) or x[0] == x[-1]:
        raise ValueError(f"{name}={points!r} must run from one side to the other, with no overhang")
    steps = np.cumsum(np.diff(x, prepend=-np.inf) == 0)
    return x + 1e-9 * np.ptp(x) * steps, level
