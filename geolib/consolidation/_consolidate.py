"""Consolidation and creep of layered ground under any history of load."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, instance, number, one_of, warn
from geolib._table import Table, Tabular
from geolib.consolidation._drainage import DRAINAGE, Drains, check_permeabilities
from geolib.consolidation._flow import EXPELLED, PRESSURE, STRAIN, STRESS, Column
from geolib.consolidation._history import (
    Stage,
    doubt_history,
    doubt_seconds,
    load_levels,
    ordered_times,
    stages,
)
from geolib.consolidation._mesh import cell_edges
from geolib.consolidation._stepping import march
from geolib.ground._compression import LogCompression
from geolib.ground._profile import Profile
from geolib.settlement._column import LoadedGround
from geolib.stress._loads import Loads
from geolib.stress._spreads import Spread
from geolib.stress._vertical import DEFAULT_SPREAD
from geolib.units import DAY, HOUR, MINUTE, MM, YEAR

_MOST_ROWS = 12


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Consolidation(Tabular):
    """The result of `consolidate`. At the time of a jump in load, it holds the state just after.

    Attributes
    ----------
    times : s.
    settlement : of the founding level at each time, m.
    depths : before loading, m; unevenly spaced, with every layer boundary among them.
    excess_pore_pressure : kPa, as (times, depths); with drains, the mean between them.
    effective_stress : kPa, as (times, depths).
    strain : shortening over original thickness, as (times, depths). At a boundary it is that
        just below.
    """

    times: Array
    settlement: Array
    depths: Array
    excess_pore_pressure: Array
    effective_stress: Array
    strain: Array
    _expelled_water: Array  # m, through all outlets: it must equal the settlement

    def _table(self) -> Table:
        count = self.times.size
        rows = np.linspace(0, count - 1, min(count, _MOST_ROWS)).round().astype(int)
        units = ("years", YEAR), ("days", DAY), ("hours", HOUR), ("minutes", MINUTE)
        name, unit = next((each for each in units if self.times[-1] >= 2 * each[1]), ("s", 1))
        pressure = self.excess_pore_pressure[rows]
        peak = pressure[np.arange(rows.size), abs(pressure).argmax(axis=1)]
        return Table(
            {
                f"Time ({name})": self.times[rows] / unit,
                "Settlement (mm)": self.settlement[rows] / MM,
                "Largest excess pore pressure (kPa)": peak.round(1) + 0.0,
            },
            caption="Consolidation" + f", at {rows.size} of {count} times" * (rows.size < count),
        )


def consolidate(
    site: Profile,
    load: Loads,
    times: ArrayLike,
    *,
    drainage: str = "both",
    history: ArrayLike | None = None,
    drains: Drains | None = None,
    large_strain: bool = False,
    buoyancy: bool = False,
    x: float = 0,
    y: float = 0,
    spread: Spread = DEFAULT_SPREAD,
    tolerance: float = 0.01,
) -> Consolidation:
    """Settlement and pore pressure in time, with each layer's own compression and creep laws.

    It solves ∂ε/∂t = −∂/∂z (k/γ_w ∂u/∂z) (Jacobsen 1993, section 4.3) along one vertical line.
    A change in load first changes the pore pressure by the added vertical stress. Water flows only
    vertically, or to `drains`, so a narrow footing on deep clay settles faster than this. Layers
    drain their neighbours as in `forecast`. Creep starts at time zero, with or without a load.

    Parameters
    ----------
    site, load, x, y, spread : as for `final_settlement`, for one point.
    times : seconds, in increasing order. They have no effect on the mesh or the time steps.
    drainage : where water can leave: "top" (the founding level), "bottom" or "both".
    history : [(time, fraction of the load), ...], linear between the points. A repeated time is
        a jump. The load is zero before the first point and stays after the last. None applies
        all of it at time zero.
    drains : `Drains`, or None.
    large_strain : let the drainage paths shorten as the ground settles.
    buoyancy : let the soil and fill that sink through the water table lose γ_w per metre
        (Rogbeck 1990, section 3). Without it the load keeps its full weight, as a piston does.
        For a fill that sinks far into soft ground, give both this and `large_strain`.
    tolerance : the relative error in settlement to aim for, from 1 % of the time of
        consolidation onwards; 1e-5 to 0.1.

    Examples
    --------
    >>> import geolib as gl
    >>> law = gl.LogCompression(strain_index=0.22, reloading_index=0.022, ocr=1.5)
    >>> clay = gl.Layer(
    ...     thickness=10, unit_weight=17, compression=law, creep=gl.IsotacheCreep(ratio=0.04),
    ...     permeability=1e-9, permeability_decay=4,
    ... )
    >>> site = gl.Profile([clay], surcharge=50)
    >>> consolidate(site, gl.Fill(pressure=100), [YEAR, 100 * YEAR]).settlement.round(2)
    array([0.25, 0.81])
    """
    ground = LoadedGround(site, load, spread)
    times, course = ordered_times("times", times).copy(), stages(history)
    one_of("drainage", drainage, DRAINAGE)
    instance("drains", drains, Drains | None, "Drains(...) or None")
    instance("large_strain", large_strain, bool | np.bool_, "True or False")
    instance("buoyancy", buoyancy, bool | np.bool_, "True or False")
    number("tolerance", tolerance, at_least=1e-5, at_most=0.1, hint="1 % is 0.01")
    point = np.array([number("x", x)]), np.array([number("y", y)])
    check_permeabilities(ground)
    doubt_history(course, times[-1], site.depth)
    if any(np.any(each._singular(*point)) for each in ground.loads):
        ground.compression(*point, np.array([ground.top]), np.array([site.depth]))

    drain_tip = drains.depth if drains else None
    edges, breaks = cell_edges(ground, *point, load_levels(course), drain_tip, tolerance)
    added = ground.added_stress(*point, (edges[:-1] + edges[1:]) / 2)
    _check_history(ground, edges, added, course, large_strain)
    column = Column(ground, edges, added, drainage, drains, bool(large_strain), bool(buoyancy))
    states = march(column, course, times, tolerance)
    _check_stress(column, states[:, STRESS])
    gained, pressure = states[-1, STRESS] - column.initial, states[-1, PRESSURE]
    if (abs(gained) < 0.01 * abs(pressure)).any():  # somewhere the water still carries it all
        doubt_seconds(times[-1], site.depth)
    return _result(site, column, times, states, edges[breaks], breaks)


def _check_history(
    ground: LoadedGround, edges: Array, added: Array, course: list[Stage], large_strain: bool
) -> None:
    """Refuse loads that the laws cannot follow."""
    site, tops, bottoms = ground.site, edges[:-1], edges[1:]
    shares = np.array([(stage.first, stage.last) for stage in course]).ravel()
    extremes = added[:, None] * [shares.min(), shares.max()]
    strain = ground.strain((tops + bottoms)[:, None] / 2, extremes)
    shortening = strain * (bottoms - tops)[:, None]
    ground.check_strain(tops, bottoms, shortening, doubt=not large_strain)
    unloads = (np.diff(abs(shares)) < 0).any()
    for index, top, _ in ground.spans():
        layer, name = site.layers[index], site._names[index]
        if not isinstance(layer.compression, LogCompression):
            continue
        if unloads and layer.compression.reloading_index is None:
            raise ValueError(
                f"{name}: the unloading in history needs a reloading_index; "
                "a tenth of strain_index is typical"
            )
        if layer.permeability_decay and top == 0 and site.effective_stress(0) == 0:
            warn(
                f"{name} starts from zero effective stress, where the logarithmic law and "
                "permeability_decay form a tight skin that slows the flow; a crust or a "
                "surcharge of a few kPa avoids it"
            )


def _check_stress(column: Column, stress: Array) -> None:
    lowest = stress.min(axis=0)
    if lowest.min() < -0.01 * abs(column.added).max() - 1e-3:
        warn(
            f"the effective stress falls to {lowest.min():.3g} kPa at depth "
            f"{column.depths[lowest.argmin()]:.3g} m, where the rising water would lift the soil"
        )


def _result(
    site: Profile, column: Column, times: Array, states: Array, faces: Array, breaks: np.ndarray
) -> Consolidation:
    """The cells' values, with those at the faces of the layers put between them."""
    strain, stress, pressure = states[:, STRAIN], states[:, STRESS], states[:, PRESSURE]
    above, below = np.maximum(breaks - 1, 0), np.minimum(breaks, column.depths.size - 1)
    resistance = column.resistance(strain)
    share = resistance[:, above] / (resistance[:, above] + resistance[:, below])
    at_faces = pressure[:, above] + share * (pressure[:, below] - pressure[:, above])
    at_faces[:, column.drained[breaks]] = 0
    carried = stress[:, below] + pressure[:, below] - column.initial[below]
    return Consolidation(
        times=times,
        settlement=(strain * column.thickness).sum(axis=1),
        depths=np.insert(column.depths, breaks, faces),
        excess_pore_pressure=np.insert(pressure, breaks, at_faces, axis=1),
        effective_stress=np.insert(
            stress, breaks, site.effective_stress(faces) + carried - at_faces, axis=1
        ),
        strain=np.insert(strain, breaks, strain[:, below], axis=1),
        _expelled_water=states[:, EXPELLED].sum(axis=1),
    )
