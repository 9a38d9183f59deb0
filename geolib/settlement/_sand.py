"""The settlement of sand, straight from a cone penetration test."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geolib._checks import Array, instance, number, warn
from geolib.ground._profile import SAME_DEPTH, Profile
from geolib.ground._sounding import Sounding
from geolib.settlement._sounding_sum import SandSettlement, sum_over_sounding
from geolib.stress._loads import Circle, Loads, Rectangle, Strip, listed
from geolib.stress._spreads import Spread
from geolib.stress._vertical import DEFAULT_SPREAD, vertical_stress
from geolib.units import YEAR

_NEGLIGIBLE_STRESS = 0.1  # Δσ/σ′₀ at the bottom of the zone of influence


def buisman_settlement(
    site: Profile,
    load: Loads,
    x: float = 0,
    y: float = 0,
    spread: Spread = DEFAULT_SPREAD,
    *,
    sounding: Sounding,
    factor: float = 1.5,
    down_to: float | None = None,
) -> SandSettlement:
    """Buisman's method: ε = ln(1 + Δσ/σ′₀)/C, with C = 1.5 q_c/σ′₀ (Jacobsen 1993, 9.5 and 9.6).

    An empirical estimate for sand that is loaded for the first time, well below failure. Where
    the sounding has no positive reading, the lower of the nearest readings above and below is
    assumed, with a warning.

    Parameters
    ----------
    site : gives σ′₀ only; its compression laws are not used.
    load, x, y, spread : as for `final_settlement`, at one point.
    sounding : made from the ground surface of `site`.
    factor : the 1.5 of the formula.
    down_to : the depth in m below the surface at which the sum stops. By default it is where Δσ
        has fallen to a tenth of σ′₀, which is our rule.

    Examples
    --------
    >>> import geolib as gl
    >>> site = gl.Profile([gl.Layer(thickness=20, unit_weight=19)], water_table=2)
    >>> cpt = gl.Sounding(depth=[0, 20], cone_resistance=[8000, 8000])
    >>> footing = gl.Rectangle(width=2, length=2, pressure=200, depth=1)
    >>> round(buisman_settlement(site, footing, sounding=cpt).total, 3)
    0.016
    """
    number("factor", factor, above=0)
    added, edges = _stressed_zone(site, load, x, y, spread, down_to)

    def stress(z: Array) -> Array:
        # The floor gives the formula's limit, zero, where the sand carries nothing.
        initial = np.maximum(site.effective_stress(z), 1e-30)
        return initial * np.log1p(added(z) / initial) / factor

    return sum_over_sounding("Buisman's method", site, sounding, stress, edges)


def cone_modulus_settlement(
    site: Profile,
    load: Loads,
    x: float = 0,
    y: float = 0,
    spread: Spread = DEFAULT_SPREAD,
    *,
    sounding: Sounding,
    factor: float = 2.0,
    down_to: float | None = None,
) -> SandSettlement:
    """The sum of ε = Δσ/E, with the modulus E = 2 q_c (Jacobsen 1993, 9.7).

    The strain is that of Hooke's law for ν = 0, which is our choice. Jacobsen gives 1.5 to 2.5
    for `factor`, E/q_c. Other arguments, validity and missing readings: see `buisman_settlement`.

    >>> import geolib as gl
    >>> site = gl.Profile([gl.Layer(thickness=20, unit_weight=19)])
    >>> cpt = gl.Sounding(depth=[0, 20], cone_resistance=[8000, 8000])
    >>> fill = gl.Fill(pressure=40)
    >>> round(cone_modulus_settlement(site, fill, sounding=cpt, down_to=10).total, 4)
    0.025
    """
    number("factor", factor, above=0)
    added, edges = _stressed_zone(site, load, x, y, spread, down_to)
    return sum_over_sounding(
        f"E = {factor:g} q_c", site, sounding, lambda z: added(z) / factor, edges
    )


def schmertmann_settlement(
    site: Profile,
    load: Rectangle | Circle | Strip,
    *,
    sounding: Sounding,
    time: float = 0.0,
    factor: float | None = None,
    down_to: float | None = None,
) -> SandSettlement:
    """Schmertmann's method of 1978 for one footing: δ = C₁ C₂ p ∫ I_z/E dz.

    Under a square or a circle, I_z runs from 0.1 at the base through a peak at B/2 to zero at 2B,
    and E = 2.5 q_c. For L/B of 10 or more the figures are 0.2, B, 4B and 3.5 q_c, and in between
    they are linear in L/B. The peak is 0.5 + 0.1 √(p/σ′₀), with σ′₀ at its own depth.
    C₁ = 1 − σ′₀/2p, with σ′₀ at the base, is at least ½, and C₂ = 1 + 0.2 log(t/0.1 year) is at
    least 1. This is the form in FHWA NHI-06-089, Example 8-2.

    Validity and missing readings are as for `buisman_settlement`.

    Parameters
    ----------
    site, sounding : as for `buisman_settlement`.
    load : the footing, with its net pressure p.
    time : t, since loading, in seconds. By default there is no creep.
    factor : E/q_c, to replace the value that follows from the shape.
    down_to : the depth in m below the surface of a firm base within the zone of influence.

    Examples
    --------
    >>> import geolib as gl
    >>> site = gl.Profile([gl.Layer(thickness=20, unit_weight=19)], water_table=2)
    >>> cpt = gl.Sounding(depth=[0, 20], cone_resistance=[8000, 8000])
    >>> footing = gl.Rectangle(width=2, length=2, pressure=200, depth=1)
    >>> round(schmertmann_settlement(site, footing, sounding=cpt).total, 4)
    0.0144
    """
    instance("site", site, Profile, "a Profile([...])")
    width, elongation = _shape(load)
    pressure = number("pressure", load.pressure, above=0, unit="kPa", hint="it is the net pressure")
    if 0 < number("time", time, at_least=0, unit="s") <= 1000:
        warn(f"time={time:g} is in seconds; for years, write {time:g} * YEAR")
    ratio = number("factor", 2.5 + elongation if factor is None else factor, above=0)
    corners = load.depth + width * (1 + elongation) * np.array([0, 0.5, 2])
    if corners[1] > site.depth:
        raise ValueError(
            f"site ends at {site.depth:g} m, but must give the stress at the peak of the strain "
            f"influence, at {corners[1]:g} m. Extend it, and give a firm base as down_to"
        )
    at_base, at_peak = site.effective_stress(corners[:2])
    number("the effective stress at the peak", at_peak, above=0, unit="kPa")
    influence = [0.1 * (1 + elongation), 0.5 + 0.1 * np.sqrt(pressure / at_peak), 0]
    embedment = max(0.5, 1 - 0.5 * at_base / pressure)
    creep = 1 + 0.2 * np.log10(max(1, time / (0.1 * YEAR)))

    def stress(z: Array) -> Array:
        return embedment * creep * pressure * np.interp(z, corners, influence) / ratio

    bottom = min(corners[2], _bottom(site, load.depth, corners[2], down_to))
    name = f"Schmertmann's method (C₁ = {embedment:.2f}, C₂ = {creep:.2f})"
    return sum_over_sounding(
        name, site, sounding, stress, [load.depth, min(corners[1], bottom), bottom]
    )


def _shape(load: Rectangle | Circle | Strip) -> tuple[float, float]:
    """The short side, and a measure of length that is 0 for a square and 1 from L/B = 10."""
    instance("load", load, Rectangle | Circle | Strip, "one Rectangle, Circle or Strip")
    if isinstance(load, Rectangle):
        short, long = sorted([load.width, load.length])
        return short, min(1, (long / short - 1) / 9)
    return (load.diameter, 0) if isinstance(load, Circle) else (load.width, 1)


def _stressed_zone(
    site: Profile, load: Loads, x: float, y: float, spread: Spread, down_to: float | None
) -> tuple[Callable[[Array], Array], list[float]]:
    """Δσ against depth; and the founding levels, followed by the bottom of the zone."""
    instance("site", site, Profile, "a Profile([...])")
    x, y = number("x", x), number("y", y)
    levels = sorted(each.depth for each in listed(load))
    number("the founding depth", levels[0], below=site.depth, hint="the site ends there")

    def added(z: Array) -> Array:
        stress = vertical_stress(load, x, y, z, spread)
        if stress.min() < -1e-6:
            raise ValueError(f"load takes {-stress.min():.3g} kPa off the sand, but must add to it")
        return np.maximum(stress, 0)

    def last_felt(z: Array) -> int:
        felt = np.flatnonzero(added(z) > _NEGLIGIBLE_STRESS * site.effective_stress(z))
        if not felt.size:
            raise ValueError(
                f"load adds less than a tenth of σ′₀ under x={x:g}, y={y:g}, so it has no zone of "
                "influence there. Give the depth to sum to, as down_to"
            )
        return int(felt[-1])

    reach = np.inf
    if down_to is None:
        z = levels[0] + (site.depth - levels[0]) * np.geomspace(1e-5, 1, 200)
        if (at := last_felt(z)) < z.size - 1:
            for _ in range(3):
                z = np.linspace(z[at], z[at + 1], 200)
                at = last_felt(z[:-1])
            reach = z[at]
    bottom = _bottom(site, levels[0], reach, down_to)
    return added, [level for level in levels if level < bottom] + [bottom]


def _bottom(site: Profile, base: float, reach: float, down_to: float | None) -> float:
    if down_to is not None:
        hint = "it is a depth below the surface, between the footing and the end of the site"
        deepest = site.depth + SAME_DEPTH
        return number("down_to", down_to, above=base, at_most=deepest, unit="m", hint=hint)
    if reach > site.depth + SAME_DEPTH:
        warn(
            f"the site ends at {site.depth:g} m, within the zone of influence, and nothing below "
            f"it is counted. Extend the site, or pass down_to={site.depth:g} for a firm base"
        )
    return float(min(reach, site.depth))
