"""Bent Hansen's net: a strip footing on a layer that can only move vertically."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, instance, number, numbers, polyline, warn
from geolib._table import Table, Tabular
from geolib.ground._compression import check_modulus
from geolib.seepage._field import Field
from geolib.seepage._laplace import Laplace
from geolib.seepage._section import Section
from geolib.units import MM

_REACH = 8  # transformed thicknesses, over which w falls by exp(−8π/2), or to a few millionths
_STEEPEST = 45  # degrees; our limit, for Jacobsen only says that steeper is worse


class DisplacementNet(Tabular):
    """The result of `displacement_net`. Points are (x, z), in m, from the footing's centre.

    Under the very edge of a footing a stress may be infinite, and its value reflects the mesh.

    Attributes
    ----------
    settlement : δ of the centre, m.
    tilt : the settlement of the right edge less that of the left, over the width, m/m.
    """

    def __init__(self, w: Field, p: Field, width: float, moduli: Array) -> None:
        self._w, self._p, self._moduli = w, p, moduli
        left, self.settlement, right = w.at([-width / 2, 0, width / 2], 0)[0].tolist()
        self.tilt = (right - left) / width

    def displacement(self, x: ArrayLike, z: ArrayLike) -> Values:
        """The downward movement w, m."""
        return self._read(x, z)[0]

    def vertical_stress(self, x: ArrayLike, z: ArrayLike) -> Values:
        """Δσ′_z = −K·∂w/∂z, kPa."""
        return -float(self._moduli[1]) * self._read(x, z)[2]

    def shear_stress(self, x: ArrayLike, z: ArrayLike) -> Values:
        """Δτ_xz = −G·∂w/∂x, kPa."""
        return -float(self._moduli[0]) * self._read(x, z)[1]

    def lines(
        self, step: float, *, x: ArrayLike | None = None, z: ArrayLike | None = None
    ) -> tuple[list[Array], list[Array]]:
        """The w-lines and the ψ-lines, each an array with a row (x, z) for each point.

        The w-lines are `step` m of displacement apart, counted from the base. The ψ-lines are
        counted from the surface on the right, and two neighbours carry the force K₁·`step`
        between them, K₁ = √(KG). The fields are squares once z is multiplied by √(G/K).
        A pair `x` or `z` cuts the lines to that range, as for the axes of a figure.
        """
        step = number("step", step, above=0, unit="m")
        return self._w.lines(step, 0, x, z), self._p.lines(step, 0, x, z)

    def _read(self, x: ArrayLike, z: ArrayLike) -> tuple[Values, Values, Values]:
        # Beyond the ends of the mesh the ground is as still as it is at them.
        ends = self._w.problem.points[:, 0]
        return self._w.at(np.clip(numbers("x", x), ends.min(), ends.max()), z)

    def _table(self) -> Table:
        rows = {"Settlement of the centre (mm)": self.settlement, "Tilt (mm/m)": self.tilt}
        shown = [round(value / MM, 2) + 0.0 for value in rows.values()]
        return Table({"Quantity": rows, "Value": shown}, caption="Displacement net")


def displacement_net(
    *,
    width: float,
    thickness: ArrayLike,
    modulus: float,
    k0: float,
    force: float = 0,
    moment: float = 0,
    rigid: bool = True,
    fineness: float = 1,
) -> DisplacementNet:
    """The final settlement of a strip on a layer of Westergaard's soil over an unyielding base.

    Solves G·∂²w/∂x² + K·∂²w/∂z² = 0 with G = K(1 − K₀)/2 (Jacobsen 1993, 6.6, 6.7 and section
    6.4). The soil is linear and drained, and cannot move sideways. That is less likely the more
    the base slopes, and over 45° a warning is given. A rigid footing is free to tilt. Contact
    can carry tension, so a moment on its own stands for a change to a footing that is loaded.

    Parameters
    ----------
    width : B, m.
    thickness : of the layer, m. For an uneven base, its points (x, depth) from left to right;
        it is level beyond the first and the last.
    modulus : the oedometer modulus K, kPa.
    k0 : the coefficient of earth pressure at rest K₀, from 0 to below 1.
    force : downwards, at the centre, kN/m.
    moment : kNm/m, positive when it presses the right edge down.
    rigid : if False, the load is a pressure that varies linearly across the width.
    fineness : from 0.5 to 4. Doubling it halves the elements; 1 gives δ to about 0.1 %.

    Examples
    --------
    >>> net = displacement_net(width=4, thickness=4, modulus=5000, k0=0.5, force=400, rigid=False)
    >>> round(net.settlement, 4)
    0.0665
    """
    width = number("width", width, above=0, unit="m")
    modulus = check_modulus(modulus)
    ratio = (1 - number("k0", k0, at_least=0, below=1)) / 2
    force, moment = number("force", force), number("moment", moment)
    instance("rigid", rigid, bool | np.bool_, "True or False")
    if 0 < force * width / (4 if rigid else 6) < abs(moment):
        warn(f"moment={moment:g} would lift an edge; here the footing pulls on the soil instead")

    base = _base(thickness, width, np.sqrt(ratio))
    footing = np.array([(-width / 2, 0), (width / 2, 0)])
    section = Section([(base[-1, 0], 0), (base[0, 0], 0), *base], [footing, base])
    moduli = modulus * np.array([ratio, 1])
    problem = Laplace(section, moduli[None], [], fineness)
    if rigid:
        sinking = problem.potential([(base, 0), (footing, 1)])
        turning = problem.potential([(base, 0), (footing, lambda x, z: x)])
        modes = np.column_stack([sinking, turning])
        w = modes @ np.linalg.solve(modes.T @ (problem.matrix @ modes), [force, moment])
    else:
        pressure = (footing, lambda x, z: force / width + 12 * moment * x / width**3)
        w = problem.potential([(base, 0)], [pressure])
    p = problem.conjugate(w, [footing, base]) / np.sqrt(moduli.prod())
    p -= Field(problem, p, "z").at(base[-1, 0], 0)[0]
    return DisplacementNet(Field(problem, w, "z"), Field(problem, p, "z"), width, moduli)


def _base(thickness: Any, width: float, depth_scale: float) -> Array:
    """The points of the base, out to where the footing is no longer felt."""
    if numbers("thickness", thickness).ndim == 0:
        given = np.empty((0, 2))
        depths = np.array([number("thickness", thickness, above=0, unit="m")])
    else:
        given = polyline("thickness", thickness)
        depths = numbers("each depth in thickness", given[:, 1], above=0, unit="m")
        run, fall = np.diff(given, axis=0).T
        if run.min() <= 0:
            raise ValueError(f"thickness={thickness!r} must list its points from left to right")
        if (slope := np.degrees(np.arctan(abs(fall / run).max()))) > _STEEPEST + 1e-9:
            warn(f"the base slopes at {slope:.0f}°; over {_STEEPEST}° expect sideways movement")
    reach = abs(given[:, 0]).max(initial=width / 2) + _REACH * depth_scale * depths.max()
    return np.vstack([(-reach, depths[0]), given, (reach, depths[-1])])
