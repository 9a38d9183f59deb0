"""Consolidation and creep of layered ground under any history of load."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, instance, number, warn, within_limit
from geolib.consolidation import _doubts
from geolib.consolidation._drainage import Drainage
from geolib.consolidation._drains import Drains
from geolib.consolidation._fields import shown_depths, shown_fields
from geolib.consolidation._flow import EXPELLED, STRAIN, STRESS
from geolib.consolidation._problem import Problem
from geolib.consolidation._result import Consolidation
from geolib.ground._profile import Profile
from geolib.settlement._column import LoadedGround
from geolib.settlement._history import ordered_times
from geolib.settlement._loading import Loading
from geolib.stress._loads import Loads
from geolib.stress._spreads import Spread
from geolib.stress._vertical import DEFAULT_SPREAD, points_in_ground

_FIELDS_KEPT = 1_000_000  # values; larger fields are worked out again if they are asked for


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
    x: ArrayLike = 0,
    y: ArrayLike = 0,
    spread: Spread = DEFAULT_SPREAD,
    tolerance: float = 0.01,
    depth: float | None = None,
    fill_wetting: float = 0.0,
) -> Consolidation:
    """Settlement and pore pressure in time, with each layer's own compression and creep laws.

    It solves ∂ε/∂t = −∂/∂z (k/γ_w ∂u/∂z) (Jacobsen 1993, section 4.3) along vertical lines.
    A change in load first changes the pore pressure by the added vertical stress. Water flows only
    vertically, or to `drains`, so a narrow footing on deep clay settles faster than this. Layers
    drain their neighbours as in `forecast`. Creep starts at time zero, with or without a load.

    Parameters
    ----------
    site, load, x, y, spread, depth : as for `final_settlement`. Arrays of points are solved
        together.
    times : seconds, in increasing order. They have no effect on the mesh or the time steps.
    drainage : where water can leave: "top" (the founding level), "bottom" or "both".
    history : [(time, fraction of the load), ...] as in `Staged`, for the loads that have none of
        their own. None applies them at time zero.
    drains : `Drains`, or None.
    large_strain : let the drainage paths shorten as the ground settles.
    buoyancy : let the soil and fill that sink through the water table lose γ_w per metre
        (Rogbeck 1990, section 3). Without it the load keeps its full weight, as a piston does.
        For a fill that sinks far into soft ground, give both this and `large_strain`.
    tolerance : the relative error in settlement to aim for, from 1 % of the time of
        consolidation onwards; 1e-5 to 0.1.
    fill_wetting : γ_sat − γ of the fill in kN/m³. With `buoyancy`, it gains this under water.

    Examples
    --------
    >>> import geolib as gl
    >>> from geolib.units import YEAR
    >>> law = gl.LogCompression(strain_index=0.22, reloading_index=0.022, ocr=1.5)
    >>> clay = gl.Layer(
    ...     thickness=10, unit_weight=17, compression=law, creep=gl.IsotacheCreep(ratio=0.04),
    ...     permeability=1e-9, permeability_decay=4,
    ... )
    >>> site = gl.Profile([clay], surcharge=50)
    >>> consolidate(site, gl.Fill(pressure=100), [YEAR, 100 * YEAR]).settlement.round(2)
    array([0.25, 0.81])
    """
    instance("drains", drains, Drains | None, "Drains(...) or None")
    instance("large_strain", large_strain, bool | np.bool_, "True or False")
    instance("buoyancy", buoyancy, bool | np.bool_, "True or False")
    number("tolerance", tolerance, at_least=1e-5, at_most=0.1, hint="1 % is 0.01")
    ground = LoadedGround(Loading(site, load, spread, history=history, drainage=drainage), depth)
    water = site.water_unit_weight
    number("fill_wetting", fill_wetting, at_least=0, below=water, unit="kN/m³")
    if fill_wetting and not buoyancy:
        raise ValueError(f"fill_wetting={fill_wetting:g} needs buoyancy=True")
    times = ordered_times("times", times).copy()
    x, y, _ = points_in_ground(x, y, 0)
    within_limit("times × points", times.size * x.size, 50_000_000, "ask for fewer of them")
    problem = Problem(
        Drainage(ground, drains=drains is not None),
        x.flatten(),
        y.flatten(),
        tolerance,
        drains,
        bool(large_strain),
        (water - fill_wetting) * bool(buoyancy),
    )
    _doubts.doubt_histories(ground, drains, times[-1])
    _doubts.doubt_drains(problem.drainage, drains)
    _doubts.check_points(ground, problem.x, problem.y)
    return _solve(problem, times, x.shape)


def _solve(problem: Problem, times: Array, shape: tuple[int, ...]) -> Consolidation:
    count, latest = problem.x.size, float(times[-1])
    depths = shown_depths(max(problem.meshes, key=lambda mesh: mesh.edges.size))
    settlement, expelled = np.full((2, times.size, count), np.nan)
    keeps = settlement.size * depths.size <= _FIELDS_KEPT
    fields = np.empty((3, times.size, depths.size, count)) if keeps else None
    doubts: dict[str, str] = {}
    for batch in problem.batches():
        _doubts.check_loads(problem, batch, doubts)
        cells, points = batch.cells, batch.cells.mesh.points
        if fields is None:
            settlement[:, points], last = batch.march(times, batch.settlement)
            lowest = last[STRESS]
        else:
            states, last = batch.march(times, lambda state: state)
            settlement[:, points] = states[:, STRAIN].reshape(-1, *cells.shape) @ cells.counted
            fields[..., points] = shown_fields(batch, times, states, depths)
            expelled[:, points] = states[:, EXPELLED].reshape(-1, *cells.shape).sum(axis=-1)
            lowest = states[:, STRESS].min(axis=0)
        _doubts.doubt_uplift(batch, lowest, doubts)
        _doubts.doubt_seconds(batch, latest, last, doubts)
        _doubts.doubt_own_creep(problem, batch, latest, settlement[-1, points], doubts)
    for message in doubts.values():
        warn(message)
    return Consolidation(
        times=times,
        settlement=settlement.reshape(times.size, *shape),
        depths=depths,
        _problem=problem,
        _kept_fields=fields,
        _expelled_water=expelled.reshape(times.size, *shape),
    )
