"""Consolidation of an elastic layer under a footing, with flow and strain in every direction."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import (
    Array,
    Values,
    fractions,
    instance,
    number,
    numbers,
    one_of,
    plain,
    warn,
    water_weight,
)
from geolib._table import Table, Tabular
from geolib.consolidation._biot_grid import EDGE, grid_lines
from geolib.consolidation._biot_modes import Modes, Section, find_modes
from geolib.ground._compression import check_modulus
from geolib.stress._loads import Circle, Strip
from geolib.units import DAY, MM


class BiotConsolidation(Tabular):
    """The result of `biot_consolidation`. Settlements are those of the centre of the footing.

    Attributes
    ----------
    times : s.
    settlement : δ at each of the times, the initial settlement included; m.
    degree : U = (δ − δ_i)/δ_c at each of the times (Jacobsen 1993, 4.7, corrected).
    initial, total : the undrained settlement δ_i, and the drained one δ_i + δ_c; m.
    cv : c_v = kK/γ_w, m²/s.
    """

    def __init__(
        self,
        load: Strip | Circle,
        times: Array,
        section: Section,
        modes: Modes,
        modulus: float,
        cv: float,
    ) -> None:
        self._load, self._section, self._modes = load, section, modes
        self._width = _width(load)
        self._time_unit = self._width**2 / cv
        scale = load.pressure * self._width / modulus
        self.times, self.cv = times, cv
        self.initial, self.total = scale * modes.initial, scale * modes.final
        factors = self._factors(times)
        self.settlement = scale * modes.settlement(factors)
        self.degree = self._degree(factors)

    def excess_pore_pressure(
        self, x: ArrayLike, y: ArrayLike, z: ArrayLike, times: ArrayLike | None = None
    ) -> Values:
        """The excess pore pressure u in kPa, with the axes of the times and then of the points.

        x, y and the depth z are in m, and broadcast. `times` are those of the run, unless others
        are given. Time 0 is the undrained state, before even the surface has drained.
        """
        from scipy.interpolate import RegularGridInterpolator

        load, grid = self._load, self._section
        bottom = grid.z[-1] * self._width * (1 + 1e-9)
        depth = numbers("z", z, at_least=0, at_most=bottom, unit="m", hint="that is the layer")
        x, y, depth = np.broadcast_arrays(numbers("x", x), numbers("y", y), depth)
        distance = np.hypot(x - load.x, y - load.y) if isinstance(load, Circle) else abs(x - load.x)
        points = np.column_stack([distance.ravel(), depth.ravel()]) / self._width
        points[:, 1] = np.minimum(points[:, 1], grid.z[-1])
        when = self.times if times is None else numbers("times", times, at_least=0, unit="s")
        nodal = self._modes.pressure(self._factors(when).ravel())
        field = RegularGridInterpolator((grid.x, grid.z), nodal, bounds_error=False, fill_value=0)
        return plain(load.pressure * field(points).T.reshape(when.shape + x.shape))

    def time_to(self, degree: ArrayLike) -> Values:
        """The time in s at which the degree of consolidation, 0 ≤ U < 1, is first reached."""
        hint = "consolidation is never quite complete"
        target = fractions("degree", degree, at_least=0, below=1, hint=hint)
        decay = self._modes.decay_times
        trials = np.geomspace(decay.min(), 50 * decay.max(), 200)
        first = np.argmax(self._degree(trials) >= target[..., None], axis=-1)
        early, late = trials[np.maximum(first - 1, 0)], trials[first]
        for _ in range(40):
            middle = (early + late) / 2
            reached = self._degree(middle) >= target
            early, late = np.where(reached, early, middle), np.where(reached, middle, late)
        times = np.where(target > 0, late * self._time_unit, 0)
        self._factors(times)  # warns of a time that the grid cannot resolve
        return plain(times)

    def _degree(self, factors: Array) -> Array:
        modes = self._modes
        return (modes.settlement(factors) - modes.initial) / (modes.final - modes.initial)

    def _factors(self, times: Array) -> Array:
        earliest = self._section.z[1] ** 2 * self._time_unit
        if (early := times[(times > 0) & (times < earliest)]).size:
            warn(
                f"the time {early.min():.3g} s is too early for the grid: the drained skin is "
                f"thinner than an element until {earliest:.3g} s. Times are in seconds"
            )
        return times / self._time_unit

    def _table(self) -> Table:
        columns = {
            "Time (days)": self.times / DAY,
            "Settlement (mm)": self.settlement / MM,
            "U": self.degree,
        }
        ends = f"{self.initial / MM:.1f} mm at once, {self.total / MM:.1f} mm in the end"
        return Table(columns, caption=f"Biot consolidation: {ends}")


def biot_consolidation(
    load: Strip | Circle,
    times: ArrayLike,
    *,
    thickness: float,
    modulus: float,
    poisson_ratio: float,
    permeability: float,
    rigid: bool = False,
    rough: bool = False,
    sealed: bool = False,
    drainage: str = "top",
    base: str = "rough",
    water_unit_weight: float = 9.81,
    fineness: float = 1,
) -> BiotConsolidation:
    """Settlement and pore pressure under a footing that is loaded at once, by Biot's theory.

    The layer is uniform, isotropic, linear elastic and saturated, and lies on a rigid base. Water
    and grains are incompressible (Jacobsen 1993, 4.3 and A.20–A.34). The ground beside the footing
    drains. One run serves all times, so more of them cost little.

    Parameters
    ----------
    load : a `Strip` or a `Circle` on the surface of the layer.
    times : since loading, in increasing order; s. Time 0 is the undrained state.
    thickness : of the layer, m; from 0.01 to 100 times the width of the footing.
    modulus : the oedometer modulus K, kPa.
    poisson_ratio : ν of the skeleton, from 0 to 0.49.
    permeability : k, m/s.
    rigid : the footing settles evenly, and `load.pressure` is its mean pressure.
    rough : the soil cannot slide along the underside of the footing.
    sealed : no water passes the underside of the footing.
    drainage : "top" if the bottom of the layer is tight, "both" if it drains.
    base : "rough" if the layer sticks to its rigid base, "smooth" if it slides freely on it.
    water_unit_weight : γ_w, kN/m³.
    fineness : from 0.5 to 2; 2 halves every element, and is many times slower.

    Examples
    --------
    >>> import geolib as gl
    >>> from geolib.units import YEAR
    >>> tank = gl.Circle(diameter=10, pressure=100)
    >>> clay = dict(thickness=20, modulus=10e3, poisson_ratio=0.25, permeability=1e-10)
    >>> run = biot_consolidation(tank, [0, YEAR, 10 * YEAR], **clay)
    >>> run.settlement.round(3)
    array([0.059, 0.075, 0.087])
    """
    instance("load", load, Strip | Circle, "a Strip or a Circle; for a rigid one add rigid=True")
    number("depth", load.depth, at_most=0, unit="m", hint="the load must be on top of the layer")
    when = np.array(numbers("times", times, at_least=0, unit="s"), ndmin=1)
    if when.ndim > 1 or not when.size or (np.diff(when) < 0).any():
        raise ValueError(f"times={times!r} must be a list of one or more times in increasing order")
    width = _width(load)
    hint = "that is 0.01 to 100 times the width of the footing"
    number("thickness", thickness, at_least=width / 100, at_most=100 * width, unit="m", hint=hint)
    check_modulus(modulus)
    hint = "it belongs to the skeleton, which would not consolidate at 0.5"
    number("poisson_ratio", poisson_ratio, at_least=0, at_most=0.49, hint=hint)
    number("permeability", permeability, above=0, unit="m/s")
    water_weight(water_unit_weight)
    number("fineness", fineness, at_least=0.5, at_most=2)
    one_of("drainage", drainage, ("top", "both"))
    one_of("base", base, ("rough", "smooth"))
    for name, value in {"rigid": rigid, "rough": rough, "sealed": sealed}.items():
        instance(name, value, bool | np.bool_, "True or False")

    lines, levels = grid_lines(thickness / width, drainage == "both", fineness)

    def drained(x: Array, z: Array) -> np.ndarray:
        top = (z == 0) & (x >= (EDGE if sealed else 0))
        return top | (z == levels[-1]) & (drainage == "both")

    section = Section(
        x=lines,
        z=levels,
        edge=EDGE,
        drained=drained,
        axisymmetric=isinstance(load, Circle),
        rigid=rigid,
        rough=rough,
        rough_bottom=base == "rough",
    )
    cv = permeability * modulus / water_unit_weight
    return BiotConsolidation(load, when, section, find_modes(section, poisson_ratio), modulus, cv)


def _width(load: Strip | Circle) -> float:
    return load.diameter if isinstance(load, Circle) else load.width
