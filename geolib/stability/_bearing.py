"""The bearing capacity of a shallow footing, by Brinch Hansen's formula."""

from __future__ import annotations

import math
from dataclasses import dataclass

from geolib._checks import degrees_of_friction, number, numbers, soil_weight, warn
from geolib._table import Table, Tabular
from geolib._text import significant

_LOW_FRICTION = 10  # degrees; the form for friction does not tend to the form for φ = 0
Terms = tuple[float, float, float]


@dataclass(frozen=True, kw_only=True, repr=False)
class BearingCapacity(Tabular):
    """What a footing can carry, and how the formula arrives at it.

    Attributes
    ----------
    pressure : p_f, the vertical pressure on the effective area at failure, kPa.
    force : p_f times the effective area; kN, or kN/m for a strip.
    sliding_resistance : c A′ + V tan φ; kN, or kN/m for a strip.
    effective_width, effective_length : B′ ≤ L′, m. A strip has no length.
    bearing_factors, shape_factors, depth_factors, inclination_factors : N, s, d and i, each for
        the terms of weight, surcharge and cohesion, in that order.
    terms : the three terms, kPa.
    """

    pressure: float
    force: float
    sliding_resistance: float
    effective_width: float
    effective_length: float | None
    bearing_factors: Terms
    shape_factors: Terms
    depth_factors: Terms
    inclination_factors: Terms
    terms: Terms

    def _table(self) -> Table:
        area = f"a width of {significant(self.effective_width, 3)} m"
        if self.effective_length is not None:
            area += f" and a length of {significant(self.effective_length, 3)} m"
        return Table(
            {
                "Term": ["weight", "surcharge", "cohesion"],
                "N": self.bearing_factors,
                "Shape s": self.shape_factors,
                "Depth d": self.depth_factors,
                "Inclination i": self.inclination_factors,
                "Share (kPa)": self.terms,
            },
            caption=f"Bearing capacity {significant(self.pressure, 3)} kPa on {area}",
        )


def bearing_capacity(
    width: float,
    length: float | None = None,
    *,
    friction_angle: float = 0,
    cohesion: float = 0,
    unit_weight: float = 0,
    surcharge: float = 0,
    depth: float = 0,
    vertical_force: float | None = None,
    horizontal_force: float = 0,
    eccentricity: float | tuple[float, float] = 0,
    friction_factor: float = 1,
    cohesion_factor: float = 1,
) -> BearingCapacity:
    """The capacity of a level footing in level, uniform ground.

    p_f = ½ γ B′ N_γ s_γ i_γ + q N_q s d i_q + c N_c s d i_c, on the area B′ × L′ that is centred
    on the load. The factors are those of Brinch Hansen and Hessner (1966), Examples 34 to 37:

    - N_q = exp(π tan φ) tan²(45° + φ/2) and N_c = (N_q − 1) cot φ;
    - s = 1 + 0.2 B′/L′, s_γ = 1 − 0.4 B′/L′ and d = 1 + 0.35 D/B′;
    - i_q = (1 − H/V)² and i_γ = i_q²;
    - for φ = 0, N_c = π + 2, i_c = ½ + ½ √(1 − H/(c A′)), and q is added with no factors.

    N_γ = 1.8 (N_q − 1) tan φ stands in for their chart. They incline no load on a soil with both
    c and φ. There, cohesion counts as an all-round pressure c cot φ, which adds A′ c cot φ to V
    and gives i_c = i_q − (1 − i_q)/(N_q − 1). A footing that slides has no capacity, and warns.

    Parameters
    ----------
    width, length : B and L, m. Without a length it is a strip, and forces are per metre.
    friction_angle, cohesion : φ in degrees and c in kPa, before the partial factors.
    unit_weight : γ, the effective unit weight below the base, kN/m³.
    surcharge : q, the effective vertical stress beside the base, kPa.
    depth : D, m, for the depth factor alone: the height above the base of soil that is as strong
        as that below it. Valid up to B′.
    vertical_force, horizontal_force : V and the resultant H, with their own partial factors; kN.
        V is needed only with a horizontal load on a soil with friction.
    eccentricity : of the load along the width, or (along the width, along the length); m.
    friction_factor, cohesion_factor : partial factors, which divide tan φ and c.

    Examples
    --------
    >>> round(bearing_capacity(2, cohesion=50).pressure)  # (π + 2) c
    257
    >>> round(bearing_capacity(2, cohesion=50, eccentricity=0.5).force)  # half the width is left
    257
    """
    width, length = _effective_sides(width, length, eccentricity)
    angle = degrees_of_friction(friction_angle, at_most=60)
    friction_factor = number("friction_factor", friction_factor, at_least=1)
    friction = math.tan(math.radians(angle)) / friction_factor
    cohesion = number("cohesion", cohesion, at_least=0, unit="kPa")
    cohesion /= number("cohesion_factor", cohesion_factor, at_least=1)
    if friction == cohesion == 0:
        raise ValueError("friction_angle=0 and cohesion=0: one of them must be above 0")
    unit_weight = soil_weight("unit_weight", unit_weight, at_least=0)
    surcharge = number("surcharge", surcharge, at_least=0, unit="kPa")
    depth = number("depth", depth, at_least=0, unit="m")
    horizontal = number("horizontal_force", horizontal_force, at_least=0, unit="kN")
    if vertical_force is None and horizontal and friction:
        raise ValueError("vertical_force=None must be above 0 kN, to give the load's inclination")
    vertical = 0 if vertical_force is None else number("vertical_force", vertical_force, above=0)

    area, aspect = (width, 0.0) if length is None else (width * length, width / length)
    shape, deep = 1 + 0.2 * aspect, 1 + 0.35 * depth / width
    if depth > width:
        warn(f"depth={depth:g} m exceeds the effective width, {width:.3g} m: d is too large")
    if 0 < angle < _LOW_FRICTION and (shape * deep > 1 or horizontal):
        warn(f"friction_angle={angle:g} is too low for s, d and i; undrained clay has 0")

    bearing = _bearing_factors(friction)
    shapes = (1 - 0.4 * aspect, shape if friction else 1.0, shape)
    depths = (1.0, deep if friction else 1.0, deep)
    resistance = cohesion * area + vertical * friction
    if horizontal > resistance:
        warn(f"horizontal_force={horizontal:g} exceeds {resistance:.4g}: the footing slides")
        inclinations = (0.0, 0.0, 0.0)
    else:
        used = horizontal / resistance if horizontal else 0.0
        inclinations = _inclination_factors(used, friction, bearing[2])
    stresses = (unit_weight * width / 2, surcharge, cohesion)
    rows = zip(stresses, bearing, shapes, depths, inclinations, strict=True)
    from_weight, from_surcharge, from_cohesion = map(math.prod, rows)
    pressure = from_weight + from_surcharge + from_cohesion
    return BearingCapacity(
        pressure=pressure,
        force=pressure * area,
        sliding_resistance=resistance,
        effective_width=width,
        effective_length=length,
        bearing_factors=bearing,
        shape_factors=shapes,
        depth_factors=depths,
        inclination_factors=inclinations,
        terms=(from_weight, from_surcharge, from_cohesion),
    )


def _effective_sides(
    width: float, length: float | None, eccentricity: float | tuple[float, float]
) -> tuple[float, float | None]:
    """The sides of the rectangle that is centred on the load, the shorter first."""
    offsets = numbers("eccentricity", eccentricity)
    if offsets.shape not in ((), (2,)):
        raise ValueError(f"eccentricity={eccentricity!r} must be one number or two")
    across, along = abs(offsets) if offsets.ndim else (abs(float(offsets)), 0.0)

    def reduced(name: str, side: float, offset: float) -> float:
        side = number(name, side, above=0, unit="m")
        hint = f"the load is outside the {name} of the footing, which overturns"
        return side - 2 * number("eccentricity", offset, below=side / 2, unit="m", hint=hint)

    if length is None:
        return reduced("width", width, across), None
    sides = reduced("width", width, across), reduced("length", length, along)
    return min(sides), max(sides)


def _bearing_factors(friction: float) -> Terms:
    """N_γ, N_q and N_c, from tan φ."""
    # tan(45° + φ/2) = exp(asinh(tan φ)), so N_q − 1 keeps its digits at a small angle.
    excess = math.expm1(math.pi * friction + 2 * math.asinh(friction))
    return 1.8 * excess * friction, 1 + excess, excess / friction if friction else math.pi + 2


def _inclination_factors(used: float, friction: float, n_c: float) -> Terms:
    """i_γ, i_q and i_c, from the share of the sliding resistance that is in use."""
    if not friction:
        return 1.0, 1.0, (1 + math.sqrt(1 - used)) / 2
    slope = min(used * friction, 1)  # H / (V + A′ c cot φ)
    i_q = (1 - slope) ** 2
    return i_q**2, i_q, max(i_q - used * (2 - slope) / n_c, 0.0)
