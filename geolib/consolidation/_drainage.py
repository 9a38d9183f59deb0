"""Where water can leave the ground: at its faces, through sand, and into vertical drains."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from math import log

import numpy as np

from geolib._checks import Array, number, warn
from geolib.ground._profile import SAME_DEPTH, Layer
from geolib.settlement._column import LoadedGround

DRAINAGE = ("both", "top", "bottom")
FREE_DRAINING = 1e-6  # m/s: a fine sand, which leads water away sideways


@dataclass(frozen=True, kw_only=True)
class Drains:
    """Vertical drains in a regular pattern, by Hansbo's equal-strain theory.

    Each drain serves a cylinder of soil. Its mean excess pore pressure u drives water out at the
    rate 8 k_h u/(γ_w D² μ) per volume of soil, so that alone U = 1 − exp(−8 c_h t/(D² μ)). The
    drains work from time zero, and offer no resistance to the flow along them.

    Parameters
    ----------
    diameter : d_w in m; for a band drain, its perimeter over π.
    influence_diameter : D in m; 1.05 times the spacing in a triangular pattern, 1.13 in a square.
    smear_diameter : of the zone that the installation disturbs, m; from d_w to D.
    smear_ratio : k_h/k_s, undisturbed over disturbed permeability; at least 1.
    anisotropy : k_h/k_v, where k_v is each layer's `permeability`.
    depth : of the tips below the ground surface, m; None for the whole profile.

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

    @property
    def resistance_factor(self) -> float:
        """μ in full; for slender drains it nears ln(D/d_s) + (k_h/k_s) ln(d_s/d_w) − 3/4."""
        n = self.influence_diameter / self.diameter
        s = (self.smear_diameter or self.diameter) / self.diameter

        def resistance_within(r: float) -> float:
            return n**2 * log(r) - (r**2 - 1) + (r**4 - 1) / (4 * n**2)

        smear = (self.smear_ratio - 1) * resistance_within(s)
        return (resistance_within(n) + smear) / (n**2 - 1)


def check_permeabilities(ground: LoadedGround) -> None:
    for index, _, _ in ground.spans():
        layer = ground.site.layers[index]
        if layer.compression and layer.permeability is None:
            raise ValueError(
                f"{ground.site._names[index]} settles but has no permeability, so its rate is "
                "unknown; clay has about 1e-9 m/s and sand about 1e-4"
            )


def drained_edges(ground: LoadedGround, edges: Array, drainage: str) -> np.ndarray:
    """Which of the sorted depths `edges`, among them all layer boundaries, let water out."""
    drained = np.zeros(edges.size, dtype=bool)
    drained[0], drained[-1] = drainage != "bottom", drainage != "top"
    for (upper, _, boundary), (lower, _, _) in pairwise(ground.spans()):
        if any(_drains_freely(ground.site.layers[index]) for index in (upper, lower)):
            drained[np.searchsorted(edges, boundary - SAME_DEPTH)] = True
    return drained


def _drains_freely(layer: Layer) -> bool:
    return layer.permeability is None or layer.permeability >= FREE_DRAINING
