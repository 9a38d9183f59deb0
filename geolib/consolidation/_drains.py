"""Vertical drains."""

from __future__ import annotations

from dataclasses import dataclass
from math import log

from numpy.typing import ArrayLike

from geolib._checks import number, numbers, warn
from geolib.settlement._history import history_points

_FULL_VACUUM = 101.3  # kPa
_LARGEST_DISCHARGE = 0.01  # m³/s


@dataclass(frozen=True, kw_only=True)
class Drains:
    """Vertical drains in a regular pattern, by Hansbo's equal-strain theory.

    Each drain serves a cylinder of soil. Its mean excess pore pressure u drives water out at the
    rate 8 k_h u/(γ_w D² μ) per volume of soil, so that alone U = 1 − exp(−8 c_h t/(D² μ)).
    The water in the drains stands at the water table, so they also tap an artesian pressure.

    Parameters
    ----------
    diameter : d_w in m; for a band drain, its perimeter over π.
    influence_diameter : D in m; 1.05 times the spacing in a triangular pattern, 1.13 in a square.
    smear_diameter : of the zone that the installation disturbs, m; from d_w to D.
    smear_ratio : k_h/k_s, undisturbed over disturbed permeability; at least 1.
    anisotropy : k_h/k_v, where k_v is each layer's `permeability`.
    depth : of the tips below the ground surface, m; None for the whole profile.
    start : the time in s at which they are put in.
    suction : [(time in s, kPa), ...] in the form of a history: how far pumps lower the pressure
        in the drains. That at the faces of the layers stays as it is.
    discharge_capacity : q_w in m³/s, the flow along a drain at a gradient of 1; None for no
        limit. At the distance z from the outlet of a drain of length l, this well resistance adds
        π z (2l − z) k_h/q_w to μ. A drain that ends in sand has an outlet at both ends.

    Examples
    --------
    >>> round(Drains(diameter=0.06, influence_diameter=1.2).resistance_factor, 2)
    2.25
    """

    diameter: float
    influence_diameter: float
    smear_diameter: float | None = None
    smear_ratio: float = 1.0
    anisotropy: float = 1.0
    depth: float | None = None
    start: float = 0.0
    suction: ArrayLike | None = None
    discharge_capacity: float | None = None

    def __post_init__(self) -> None:
        drain = number("diameter", self.diameter, above=0, unit="m")
        hint = "it must exceed the drain's diameter, and both are in m"
        cell = self.influence_diameter
        number("influence_diameter", cell, above=1.01 * drain, unit="m", hint=hint)
        number("smear_ratio", self.smear_ratio, at_least=1, hint="it is k_h/k_s, not k_s/k_h")
        if self.smear_diameter is not None:
            number("smear_diameter", self.smear_diameter, at_least=drain, at_most=cell, unit="m")
        elif self.smear_ratio != 1:
            raise ValueError(f"smear_ratio={self.smear_ratio:g} needs a smear_diameter")
        number("anisotropy", self.anisotropy, above=0)
        if self.depth is not None:
            number("depth", self.depth, above=0, unit="m")
        if cell > 20:
            warn(f"influence_diameter={cell:g} m is far wider than drains are set; is it in m?")
        number("start", self.start, at_least=0, unit="s")
        if self.suction is not None:
            points = history_points("suction", self.suction, "kPa")
            hint = "it is the fall of pressure, and cannot pass that of the air"
            limits = {"at_least": 0, "at_most": _FULL_VACUUM, "unit": "kPa", "hint": hint}
            numbers("suction", [kpa for _, kpa in points], **limits)  # type: ignore[arg-type]
            object.__setattr__(self, "suction", points)
        if (flow := self.discharge_capacity) is not None:
            number("discharge_capacity", flow, above=0, unit="m³/s")
            if flow > _LARGEST_DISCHARGE:
                warn(f"discharge_capacity={flow:g} is in m³/s; for m³/year, write {flow:g} / YEAR")

    @property
    def resistance_factor(self) -> float:
        """μ in full; for slender drains it nears ln(D/d_s) + (k_h/k_s) ln(d_s/d_w) − 3/4."""
        n = self.influence_diameter / self.diameter
        s = (self.smear_diameter or self.diameter) / self.diameter

        def resistance_within(r: float) -> float:
            return n**2 * log(r) - (r**2 - 1) + (r**4 - 1) / (4 * n**2)

        smear = (self.smear_ratio - 1) * resistance_within(s)
        return (resistance_within(n) + smear) / (n**2 - 1)
