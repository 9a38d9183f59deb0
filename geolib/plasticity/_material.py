"""What every elastic, perfectly plastic soil has: stiffness, strength and a return of stress."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from geolib._checks import Array, Values, degrees_of_friction, number, numbers, plain, warn
from geolib.ground._compression import SOFTEST_SOIL

# Stress (n, 3), its derivative by the trial stress (n, 3, 3), and the region (n,), 0 if elastic.
Returned: TypeAlias = tuple[Array, Array, NDArray[np.intp]]


def stress_ratio(angle: float) -> float:
    """Return k = (1 + sin φ)/(1 − sin φ), for an angle in degrees."""
    sine = math.sin(math.radians(angle))
    return (1 + sine) / (1 - sine)


@dataclass(frozen=True, eq=False)
class StressReturn:
    """Where a trial stress ends.

    stress: the principal stresses in kPa, in the order of the trial stresses.
    tangent: `tangent[..., i, j]` is ∂stress_i/∂trial_j. Times the elastic stiffness, it is the
        consistent stiffness in principal axes.
    region: the name of the part of the yield surface that is reached, or "elastic".
    """

    stress: Array
    tangent: Array
    region: Values


@dataclass(frozen=True, kw_only=True)
class PlasticSoil(ABC):
    """Isotropic linear elasticity inside a fixed yield surface. Compression is positive."""

    cohesion: float
    friction_angle: float
    youngs_modulus: float
    poisson_ratio: float = 0.3
    dilation_angle: float | None = None

    def __post_init__(self) -> None:
        angle = degrees_of_friction(self.friction_angle, at_most=80)
        number("cohesion", self.cohesion, at_least=0, unit="kPa")
        if stress_ratio(angle) == 1:
            hint = "without friction or cohesion the soil has no strength"
            number("cohesion", self.cohesion, above=0, unit="kPa", hint=hint)
        modulus = number("youngs_modulus", self.youngs_modulus, above=0, unit="kPa")
        if modulus < SOFTEST_SOIL:
            warn(f"youngs_modulus={modulus:g} kPa is softer than peat; is it in MPa?")
        hint = "for undrained clay take 0.49" if self.poisson_ratio == 0.5 else ""
        number("poisson_ratio", self.poisson_ratio, above=-1, below=0.5, hint=hint)
        if self.dilation_angle is not None:
            hint = "it lies between zero and the friction angle"
            number("dilation_angle", self.dilation_angle, at_least=0, at_most=angle, hint=hint)
        if 0 < angle < 1 and self.cohesion == 0:
            warn(f"friction_angle={angle:g} leaves almost no strength: angles are in degrees")

    def yield_function(self, principal: ArrayLike) -> Values:
        """Return f in kPa: negative inside the yield surface, zero on it and positive outside.

        principal: three principal stresses in kPa, in any order, or an array (..., 3) of them.
        """
        return plain(self._yield(np.sort(_triples("principal", principal))[..., ::-1]))

    def return_stress(self, trial: ArrayLike) -> StressReturn:
        """Bring an elastic trial stress back to the yield surface, by one backward Euler step.

        trial: three principal stresses in kPa, in any order, or an array (..., 3) of them.

        The step is solved in closed form. A trial stress inside the surface comes back as it is.
        """
        given = _triples("trial", trial)
        rows = given.reshape(-1, 3)
        order = np.argsort(-rows, axis=1, kind="stable")
        stress, tangent, region = self._return(np.take_along_axis(rows, order, axis=1))
        back, row = np.argsort(order, axis=1), np.arange(len(rows))[:, None]
        tangent = tangent[row[:, None], back[:, :, None], back[:, None, :]]
        names = np.array(self._regions)[region].reshape(given.shape[:-1])
        return StressReturn(
            stress=stress[row, back].reshape(given.shape),
            tangent=tangent.reshape(*given.shape, 3),
            region=names if names.ndim else str(names),
        )

    @property
    def _friction_ratio(self) -> float:
        return stress_ratio(self.friction_angle)

    @property
    def _dilation_ratio(self) -> float:
        angle = self.dilation_angle
        return stress_ratio(self.friction_angle if angle is None else angle)

    @property
    def _compressive_strength(self) -> float:
        return 2 * self.cohesion * math.sqrt(self._friction_ratio)

    @property
    def _apex(self) -> float:
        """The isotropic stress at the tip. Without friction there is no tip, and it goes unused."""
        k = self._friction_ratio
        return -self._compressive_strength / (k - 1) if k > 1 else 0.0

    @property
    def _shear_modulus(self) -> float:
        return self.youngs_modulus / (2 * (1 + self.poisson_ratio))

    @property
    def _bulk_modulus(self) -> float:
        return self.youngs_modulus / (3 * (1 - 2 * self.poisson_ratio))

    @property
    def _stiffness(self) -> Array:
        """Hooke's law between principal strains and principal stresses."""
        return self._bulk_modulus + 2 * self._shear_modulus * (np.eye(3) - 1 / 3)

    @property
    @abstractmethod
    def _regions(self) -> tuple[str, ...]:
        """The name of each region number."""

    @abstractmethod
    def _yield(self, stress: Array) -> Array:
        """The yield function of stresses (..., 3), sorted with the largest compression first."""

    @abstractmethod
    def _return(self, trial: Array) -> Returned:
        """Return trial stresses (n, 3), sorted with the largest compression first. No checks."""


def _triples(name: str, value: ArrayLike) -> Array:
    array = numbers(name, value)
    if array.shape[-1:] != (3,):
        raise ValueError(
            f"{name} has shape {array.shape}, but its last axis must hold three principal stresses"
        )
    return array
