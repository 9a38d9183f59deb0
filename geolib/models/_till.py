"""Jacobsen's strain model for overconsolidated clay till."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from geolib._checks import fraction, number
from geolib.models._model import Branch, State, StrainModel

_TOUCHING = 1e-8  # R_c this close to 1, or q/p′ this close to 0, is on that limit
_LEAST_MEAN = 0.01  # p′/|q| at which the sample is taken to have failed in tension
_LEAST_RESERVE = 1e-13  # of 1 − R_f: no stress can show less, and it must not underflow


@dataclass(frozen=True, kw_only=True)
class TillModel(StrainModel):
    """A model for overconsolidated clay till, with hysteresis, dilation and softening.

    The strains follow R_c = p′/p′_pc and R_f = q/q_f (Jacobsen 1993, eqs. 8.24 and 8.28–8.33):
    dε_v = f₁ dR_c − f₂ dR_f and dε_t = g₁ dR_c + g₂ dR_f. He measured the first two constants on
    Danish till and gives no others, so the remaining defaults are assumptions.

    reloading_compliance: Γ_c, the volume strain per unit of ln R_c late in reloading.
    shear_compliance: Γ_f, the scale of the shear strain and the dilation that R_f causes.
    hysteresis: J in B = J R_u (1 − R_u), where R_u is R_c at the end of the last unloading.
        Zero gives no hysteresis; 1 to 3 is plausible.
    friction_angle: Hvorslev's φ_r in degrees, which holds at constant void ratio (eq. 8.4).
    cohesion_ratio: H_p = c_r/p′_pc (eq. 8.5).
    compression_slope: λ, the fall of the void ratio per unit of ln p′_pc.
    void_ratio: e₀ at the start of the test.

    In a test, `ocr` is p′_pc/p′ at the start, and the sample has just been unloaded to that state.
    Jacobsen stops at R_c = 1. We go on with p′_pc = p′, and mirror his functions for extension.

    Use the model for rising R_f. A falling R_f gives the shear strain back, as real till does
    not, and K₀ rises too little on unloading. The first shear stiffness is infinite, and a closed
    loop of stress leaves a strain. A test warns if σ′₃ or σ′₁ turns to tension, and fails when
    p′ is nearly gone.

    >>> import geolib as gl
    >>> till = gl.TillModel()
    >>> for drained in (False, True):
    ...     test = gl.triaxial_test(till, cell_pressure=80, ocr=10, drained=drained)
    ...     print(f"{test.deviator_stress.max():.0f} {test.deviator_stress[-1]:.0f}")
    1112 1112
    299 272
    """

    reloading_compliance: float = 0.005
    shear_compliance: float = 0.01
    hysteresis: float = 2.0
    friction_angle: float = 32.0
    cohesion_ratio: float = 0.05
    compression_slope: float = 0.052
    void_ratio: float = 0.3

    def __post_init__(self) -> None:
        number("void_ratio", self.void_ratio, above=0)
        number("compression_slope", self.compression_slope, above=0)
        hint = "it is a fraction (0.5 % is 0.005), less than compression_slope/(1 + void_ratio)"
        limit = self._virgin_slope
        number("reloading_compliance", self.reloading_compliance, above=0, below=limit, hint=hint)
        hint = "it is a fraction; 1 % is 0.01"
        number("shear_compliance", self.shear_compliance, above=0, at_most=0.2, hint=hint)
        number("hysteresis", self.hysteresis, at_least=0)
        number("friction_angle", self.friction_angle, at_least=1, at_most=60, unit="degrees")
        fraction("cohesion_ratio", self.cohesion_ratio, at_least=0, below=1)

    @cached_property
    def _virgin_slope(self) -> float:
        """λ/(1 + e₀)."""
        return self.compression_slope / (1 + self.void_ratio)

    @cached_property
    def _attraction(self) -> float:
        """c_r cot φ_r/p′_pc."""
        return self.cohesion_ratio / math.tan(math.radians(self.friction_angle))

    @cached_property
    def _failure_slopes(self) -> dict[int, float]:
        """dq_f/dp′ in compression (1) and in extension (−1), where it is negative."""
        sine = math.sin(math.radians(self.friction_angle))
        return {side: 6 * side * sine / (3 - side * sine) for side in (1, -1)}

    def _strength(self, p: float, preconsolidation: float, side: int) -> float:
        return self._failure_slopes[side] * (p + self._attraction * preconsolidation)

    # The state ends with −ln(1 − R_f), which keeps its digits at failure where q cannot, and R_u.
    # A branch is a name and the sign of q.

    def _start(self, p: float, q: float, ocr: float) -> State:
        strength = self._strength(p, ocr * p, 1 if q >= 0 else -1)
        if q / strength >= 1:
            raise ValueError(
                f"the starting deviator stress q={q:g} kPa must be between 0 and the strength, "
                f"which is {strength:.4g} kPa at p′ = {p:g} kPa and ocr={ocr:g}"
            )
        return p, q, 0.0, 0.0, ocr * p, -math.log1p(-q / strength), 1 / ocr

    def _branches(self, state: State) -> list[Branch]:
        p, q, _, _, preconsolidation, *_ = state
        loading = "reloading" if p < preconsolidation * (1 - _TOUCHING) else "virgin"
        sides = (1, -1) if q > -_TOUCHING * p else (-1, 1)
        return [(name, side) for side in sides for name in (loading, "unloading")]

    def _modes(self, state: State, branch: Branch) -> tuple[State, State]:
        p, _, _, _, preconsolidation, log_reserve, r_u = state
        name, side = branch
        r_c, r_f = p / preconsolidation, -math.expm1(-log_reserve)
        reserve = max(1 - r_f, _LEAST_RESERVE)
        strength = self._strength(p, preconsolidation, side)

        def increment(d_rc: float, d_log: float, volume: float, shear: float) -> State:
            d_pc = preconsolidation * volume / self._virgin_slope
            dp = preconsolidation * d_rc + r_c * d_pc
            dq = r_f * self._strength(dp, d_pc, side) + strength * reserve * d_log
            return dp, dq, volume, side * shear, d_pc, d_log, 0.0

        if name == "virgin":
            d_rc, f1 = 0.0, self._virgin_slope
        else:
            r_u = r_c if name == "unloading" else r_u
            d_rc = 1.0
            f1 = self.reloading_compliance / math.hypot(r_c, self.hysteresis * r_u * (1 - r_u))
        # g₁, f₂ and g₂ are infinite at failure, so both increments are multiplied by 1 − R_f.
        g1 = f1 * r_f / 6
        f2 = self.shear_compliance * r_f**3 / (1 + r_f + r_f**2) * max(1 - r_c**2, 0.0)
        g2 = self.shear_compliance * r_f / (1 + r_f)
        return (
            increment(reserve * d_rc, 0.0, reserve * f1, g1),
            increment(0.0, 1.0, 0.0 if name == "virgin" else -f2, g2),
        )

    def _limits(self, state: State, rate: State, branch: Branch) -> tuple[float, ...]:
        name, side = branch
        wrong_side = -side * state[1] / state[0]
        if name == "virgin":
            return wrong_side, -rate[4] / state[4]
        rising = rate[0] / state[0] - rate[4] / state[4]  # d ln R_c
        if name == "unloading":
            # Cohesion can keep q up while p′ runs out, and R_c has no meaning in tension.
            return wrong_side, rising, _LEAST_MEAN * abs(state[1]) / state[0] - 1
        return wrong_side, -rising, state[0] / state[4] - 1

    def _settle(self, state: State, branch: Branch) -> State:
        p, q, volume, shear, preconsolidation, log_reserve, r_u = state
        name, side = branch
        r_f = q / self._strength(p, preconsolidation, side)
        if r_f < 0.9:  # away from failure, the stress is the better record
            log_reserve = -math.log1p(-r_f)
        if name != "reloading":
            r_u = min(p / preconsolidation, 1.0)
        return p, q, volume, shear, preconsolidation, log_reserve, r_u
