"""Terzaghi's linear theory for layered ground, as a sum of decaying modes.

The ground is cut into cells, each of which stores water (its compressibility times its thickness)
and resists flow (its thickness over its permeability). The pressure that a steady source in one
cell raises in another follows from the resistances alone. That matrix, weighted by the storage,
has the time constants of the modes as its eigenvalues, so no time steps are needed, and the slow
modes stay accurate however much the layers differ.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, fractions, number, numbers, one_of, plain, warn
from geolib._table import Table, Tabular
from geolib._text import duration, significant
from geolib.consolidation._drainage import DRAINAGE, check_permeabilities, drained_edges
from geolib.consolidation._history import doubt_seconds
from geolib.ground._profile import Profile
from geolib.settlement._column import LoadedGround
from geolib.stress._loads import Loads
from geolib.stress._spreads import Spread
from geolib.stress._vertical import DEFAULT_SPREAD
from geolib.units import MM

_CELLS_PER_LAYER, _FEWEST_CELLS, _CELLS_IN_ALL = 96, 8, 960
_INSTANT = 1e-9  # s


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Forecast(Tabular):
    """The result of `forecast`.

    Attributes
    ----------
    total : the final settlement, m.
    """

    total: float
    _drained_depths: tuple[float, ...]
    _time_constants: Array
    _amplitudes: Array
    _thickness: float

    def settlement(self, times: ArrayLike) -> Values:
        """The settlement in m at `times` seconds after loading."""
        elapsed = numbers("times", times, at_least=0, unit="s", infinite=True)
        if (latest := elapsed.max(initial=0)) < self._time_constants.max() / 10 and self.total:
            doubt_seconds(latest, self._thickness)
        return plain(self._settlement(elapsed))

    def time_to(self, degree: ArrayLike) -> Values:
        """The time in seconds until a fraction `degree` of the total has first been reached."""
        hint = "consolidation is never quite complete"
        target = fractions("degree", degree, at_least=0, below=1, hint=hint)
        if self.total == 0:
            raise ValueError("nothing settles at this point, so no degree is ever reached")
        # A scan brackets the first crossing: loading beside unloading can overshoot the total.
        scan = np.geomspace(1e-3 * _INSTANT, 100 * self._time_constants.max(), 200)
        reached = np.maximum.accumulate(self._settlement(scan) / self.total)
        index = np.clip(np.searchsorted(reached, target), 1, scan.size - 1)
        early, late = scan[index - 1], scan[index]
        for _ in range(40):
            middle = (early + late) / 2
            short = self._settlement(middle) / self.total < target
            early, late = np.where(short, middle, early), np.where(short, late, middle)
        return plain(np.where(target == 0, 0.0, late))

    def _settlement(self, times: Array) -> Array:
        return -np.expm1(-times[..., None] / self._time_constants) @ self._amplitudes

    def _table(self) -> Table:
        degrees = np.array([0.25, 0.5, 0.75, 0.9, 0.95] if self.total else [])
        times = self.time_to(degrees) if self.total else []
        depths = ", ".join(f"{depth:g}" for depth in self._drained_depths)
        return Table(
            {
                "Consolidated": [f"{100 * degree:.0f} %" for degree in degrees],
                "Settlement (mm)": degrees * self.total / MM,
                "After": map(duration, times),
            },
            caption=f"Final settlement {significant(self.total / MM)} mm"
            + (depths and f"; drained at depth {depths} m"),
        )


def forecast(
    site: Profile,
    load: Loads,
    x: float = 0,
    y: float = 0,
    spread: Spread = DEFAULT_SPREAD,
    *,
    drainage: str = "both",
) -> Forecast:
    """How much a point settles and how fast, by Terzaghi's linear theory applied to layers.

    The load comes at once and raises the pore pressure by the added vertical stress. Each depth
    keeps its secant modulus and its mean permeability, water flows only vertically (Jacobsen
    1993, section 4.3), and there is no creep. Under a footing that is narrow against the depth
    of the clay, water also escapes sideways, and the ground settles faster than this.

    A `GroundwaterChange` acts at once at every draining boundary, and the clay between follows.

    A layer drains its neighbours if its permeability is 1e-6 m/s or more, or if it has neither a
    compression law nor a permeability.

    Parameters
    ----------
    site, load, x, y, spread : as for `final_settlement`, for one point.
    drainage : where else water can leave: "top" (the founding level), "bottom" (of the profile)
        or "both".

    Examples
    --------
    >>> import geolib as gl
    >>> from geolib.units import YEAR
    >>> law = gl.LinearCompression(modulus=4000)
    >>> clay = gl.Layer(thickness=8, unit_weight=18, compression=law, permeability=1e-10)
    >>> course = forecast(gl.Profile([clay]), gl.Fill(pressure=50))
    >>> round(course.total, 3), round(course.time_to(0.5) / YEAR, 1)
    (0.1, 2.4)
    >>> round(course.settlement(1 * YEAR), 3)
    0.032
    """
    one_of("drainage", drainage, DRAINAGE)
    ground = LoadedGround(site, load, spread)
    point = np.array([number("x", x)]), np.array([number("y", y)])
    check_permeabilities(ground)
    for index, _, _ in ground.spans():
        if site.layers[index].creep:
            warn(
                f"{site._names[index]} has a creep law, which forecast leaves out; see consolidate"
            )
    edges = _cell_edges(ground)
    tops, bottoms = edges[:-1], edges[1:]
    middles, thickness = (tops + bottoms) / 2, bottoms - tops
    layers = [site.layers[index] for index in site._layer_index(middles)]
    shortening = ground.compression(*point, tops, bottoms)[:, 0]
    ground.check_strain(tops, bottoms, shortening[:, None])

    storage = thickness * _compressibility(ground, middles, ground.added_stress(*point, middles))
    permeability = np.array([layer.permeability or 1.0 for layer in layers])
    decay = np.array([layer.permeability_decay for layer in layers])
    permeability *= 10 ** (-decay * shortening / thickness / 2)
    resistance = site.water_unit_weight * thickness / permeability

    drained = drained_edges(ground, edges, drainage)
    time_constants, amplitudes, outlets = [np.ones(1)], [np.zeros(1)], set()
    for first, last in pairwise(sorted({0, *np.flatnonzero(drained), tops.size})):
        cells = slice(first, last)
        if storage[cells].any():
            ends = drained[first], drained[last]
            constants, shares = _modes(storage[cells], resistance[cells], shortening[cells], *ends)
            time_constants.append(constants)
            amplitudes.append(shares)
            outlets |= {float(edges[end]) for end in (first, last) if drained[end]}
    return Forecast(
        total=float(shortening.sum()),
        _drained_depths=tuple(sorted(outlets)),
        _time_constants=np.concatenate(time_constants),
        _amplitudes=np.concatenate(amplitudes),
        _thickness=site.depth,
    )


def _cell_edges(ground: LoadedGround) -> Array:
    """Cells crowd towards each layer's faces, where the first water leaves."""
    spans = ground.spans()
    count = int(np.clip(_CELLS_IN_ALL // len(spans), _FEWEST_CELLS, _CELLS_PER_LAYER))
    along = np.arange(count) / count
    grading = along**3 / (along**3 + (1 - along) ** 3) / 2 + (1 - np.cos(np.pi * along)) / 4
    inner = [top + (bottom - top) * grading for _, top, bottom in spans]
    return np.concatenate([*inner, [ground.site.depth]])


def _compressibility(ground: LoadedGround, z: Array, added_stress: Array) -> Array:
    """The secant 1/K; where the load adds nothing, the tangent."""
    nudge = 1e-6 * ground.site.effective_stress(z) + 1e-9
    step = np.where(abs(added_stress) < nudge, nudge, added_stress)
    return ground.strain(z, step) / step


def _modes(
    storage: Array, resistance: Array, shortening: Array, top_drains: bool, bottom_drains: bool
) -> tuple[Array, Array]:
    """The time constant (s) and the settlement (m) of each mode between two boundaries."""
    stores = storage > 0
    to_top = (np.cumsum(resistance) - resistance / 2)[stores]
    to_bottom = (np.cumsum(resistance[::-1])[::-1] - resistance / 2)[stores]
    upwards, downwards = np.minimum.outer(to_top, to_top), np.minimum.outer(to_bottom, to_bottom)
    if top_drains and bottom_drains:
        response = upwards * downwards / resistance.sum()
    else:
        response = upwards if top_drains else downwards
    weight = np.sqrt(storage[stores])
    time_constants, shapes = np.linalg.eigh(weight[:, None] * response * weight)
    amplitudes = (weight @ shapes) * ((shortening[stores] / weight) @ shapes)
    return np.maximum(time_constants, _INSTANT), amplitudes
