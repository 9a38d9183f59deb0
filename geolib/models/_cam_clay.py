"""The original and the modified Cam-clay model."""

from __future__ import annotations

import math
from dataclasses import dataclass

from geolib._checks import number
from geolib.models._clay import ELASTIC, HardeningClay
from geolib.models._model import TOUCHING, Branch, State

_CORNER = ("corner", 0)


@dataclass(frozen=True, kw_only=True)
class _CamClayFamily(HardeningClay):
    poisson_ratio: float = 0.3

    def __post_init__(self) -> None:
        super().__post_init__()
        number("poisson_ratio", self.poisson_ratio, at_least=-1, below=0.5)

    def _elastic_shear(self, ratio: float, dp: float, dq: float) -> float:
        nu = self.poisson_ratio
        return 2 * (1 + nu) / (9 * (1 - 2 * nu)) * self._elastic_slope * dq


@dataclass(frozen=True, kw_only=True)
class ModifiedCamClay(_CamClayFamily):
    """Modified Cam-clay: the elliptic yield surface q² = M²p′(p′_pc − p′), with normality.

    critical_ratio: M, the ratio q/p′ at the critical state; the same in extension.
    compression_slope: λ, the fall of the void ratio per unit of ln p′ in first loading.
    swelling_slope: κ, the same in unloading and reloading.
    void_ratio: e₀ at the start of the test. Strains are small: ε_v = −Δe/(1 + e₀), as in
        Jacobsen (1993), eq. 8.1, where some programs divide by the current 1 + e.
    poisson_ratio: ν, constant, so the shear modulus grows with p′ as the bulk modulus
        (1 + e₀)p′/κ does. With −1 there is no reversible shear strain.

    The model suits normally and lightly overconsolidated clay. It overrates the peak strength
    of a heavily overconsolidated one, and has no cut-off at q = 3p′, where σ′₃ turns to tension.
    A test that gets there warns.

    >>> import geolib as gl
    >>> clay = gl.ModifiedCamClay(
    ...     critical_ratio=1.0, compression_slope=0.2, swelling_slope=0.04, void_ratio=1.0
    ... )
    >>> test = gl.triaxial_test(clay, cell_pressure=100, drained=False)
    >>> print(f"{test.deviator_stress[-1]:.1f} {100 * 2**-0.8:.1f}")
    57.4 57.4
    """

    def _size(self, p: float, q: float, branch: Branch) -> float:
        return p + (q / self.critical_ratio) ** 2 / p

    def _normal(self, ratio: float, branch: Branch) -> tuple[float, float]:
        m2, ratio2 = self.critical_ratio**2, ratio * ratio
        return (m2 - ratio2) / (m2 + ratio2), 2 * ratio / (m2 + ratio2)

    def _branches(self, state: State) -> list[Branch]:
        return [ELASTIC] if self._is_inside(state) else [ELASTIC, ("plastic", 0)]


@dataclass(frozen=True, kw_only=True)
class CamClay(_CamClayFamily):
    """Original Cam-clay: the yield surface |q| = Mp′ ln(p′_pc/p′), with normality.

    The arguments and the range of validity are those of `ModifiedCamClay`. The surface follows
    from the energy equation of Jacobsen (1993), eq. 8.14, which has no reversible shear strain:
    give `poisson_ratio=-1` for that, and an undrained test then obeys his eq. 8.15.

    The surface has a corner on the isotropic axis, where any plastic strain between the two
    normals is possible. Isotropic loading takes the one without shear.

    >>> import geolib as gl
    >>> clay = gl.CamClay(
    ...     critical_ratio=1.0, compression_slope=0.2, swelling_slope=0.04, void_ratio=1.0
    ... )
    >>> test = gl.triaxial_test(clay, cell_pressure=100, drained=False)
    >>> print(f"{test.deviator_stress[-1]:.1f} {100 * math.exp(-0.8):.1f}")
    44.9 44.9
    """

    def _size(self, p: float, q: float, branch: Branch) -> float:
        return p * math.exp(abs(q) / (self.critical_ratio * p))

    def _normal(self, ratio: float, branch: Branch) -> tuple[float, float]:
        slope = branch[1] / self.critical_ratio
        return 1 - slope * ratio, slope

    def _branches(self, state: State) -> list[Branch]:
        if self._is_inside(state):
            return [ELASTIC]
        if abs(state[1]) < TOUCHING * state[0]:
            return [ELASTIC, _CORNER, ("plastic", 1), ("plastic", -1)]
        return [ELASTIC, ("plastic", math.copysign(1, state[1]))]

    def _modes(self, state: State, branch: Branch) -> tuple[State, State]:
        if branch != _CORNER:
            return super()._modes(state, branch)
        return self._increment(state, 1, 0, self._plastic_slope), self._increment(state, 0, 0, 0, 1)

    def _limits(self, state: State, rate: State, branch: Branch) -> tuple[float, ...]:
        if branch == _CORNER:
            return (self.critical_ratio * abs(rate[3]) / self._plastic_slope - rate[0] / state[0],)
        return *super()._limits(state, rate, branch), -branch[1] * state[1] / state[0]

    def _settle(self, state: State, branch: Branch) -> State:
        if branch == _CORNER:
            state = state[0], 0.0, *state[2:]
        return super()._settle(state, branch)
