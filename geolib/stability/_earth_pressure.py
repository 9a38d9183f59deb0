"""Earth pressure on a vertical wall when a whole zone of soil beside it is at failure."""

from __future__ import annotations

from dataclasses import dataclass
from math import acos, cos, exp, pi, radians, sin, tan

from geolib._checks import degrees_of_friction, number, one_of, warn


@dataclass(frozen=True)
class ZoneCoefficients:
    """The factors in the normal pressure on a wall, e = γ z K_γ + p K_p + c K_c.

    `weight` is K_γ, with z the depth below the point where the ground meets the wall.
    `surcharge` is K_p, with p a vertical load per unit area of the (sloping) surface.
    `cohesion` is K_c, which is negative in the active state.
    """

    weight: float
    surcharge: float
    cohesion: float


def zone_coefficients(
    friction_angle: float, *, state: str = "active", wall_friction: float = 0, slope: float = 0
) -> ZoneCoefficients:
    """Coefficients of the normal earth pressure on a vertical wall in a zone rupture.

    `friction_angle` φ, `wall_friction` δ and `slope` β are in degrees. δ runs from 0 (smooth)
    to φ (rough) and acts in the usual sense: active soil slides down the wall, passive soil
    up. The wall's adhesion is c tan δ / tan φ, and nil for φ = 0. β is positive where the
    ground rises away from the wall, and is no steeper than φ.

    K_p and K_c solve Kötter's equation for weightless soil: a fan of slip lines between two
    uniform zones. K_γ = [K_p + 0.007 (exp(9 sin δ) − 1)] cos β is an empirical fit, with δ
    negative in the active state (Brinch Hansen and Hessner 1966, Example 29). A smooth wall
    and level ground give Rankine's values. The sum of the three terms is an approximation.
    It warns if the two zones overlap and leave no room for a fan, as when ground rises
    behind a smooth wall in the active state.

    >>> round(zone_coefficients(30).weight, 3)
    0.333
    >>> round(zone_coefficients(30, state="passive", wall_friction=30).weight, 2)
    5.65
    """
    one_of("state", state, ("active", "passive"))
    angle = degrees_of_friction(friction_angle, at_most=50)
    limits = {"at_most": angle, "unit": "degrees", "hint": "the friction angle sets the limit"}
    roughness = number("wall_friction", wall_friction, at_least=0, **limits)
    beta = radians(number("slope", slope, at_least=-angle, **limits))

    # One set of formulas serves both states if the strength changes sign with the movement.
    sign = 1 if state == "passive" else -1
    phi, delta = sign * radians(angle), sign * radians(roughness)
    if angle < 1e-6:  # the limit of the formulas below, which divide by sin φ
        return ZoneCoefficients(weight=1.0, surcharge=1.0, cohesion=2.0 * sign)

    # The slip lines' angles to the horizontal, at the ground surface and at the wall.
    at_surface = (acos(-sin(beta) / sin(phi)) - phi + beta) / 2
    at_wall = (acos(sin(delta) / sin(phi)) - phi - delta) / 2
    if at_surface < at_wall - 1e-6:
        warn(
            f"slope={slope:g} with wall_friction={wall_friction:g} leaves no room for a fan of "
            f"slip lines in the {state} state: the coefficients are approximate"
        )

    def on_wall(start: float) -> float:
        """Normal stress on the wall per unit of mean stress where the fan starts."""
        return (1 + sin(phi) * sin(2 * at_wall + phi)) * exp(2 * (start - at_wall) * tan(phi))

    surface_normal = 1 - sin(phi) * sin(2 * (at_surface - beta) + phi)
    surcharge = on_wall(at_surface) * cos(beta) / surface_normal
    weight = (surcharge + 0.007 * (exp(9 * sin(delta)) - 1)) * cos(beta)
    # Cohesion acts as an all-round pressure c cot φ, which is normal to the surface.
    all_round = on_wall(pi / 4 - phi / 2 + beta) / (1 - sin(phi))
    return ZoneCoefficients(weight, surcharge, cohesion=(all_round - 1) / abs(tan(phi)))
