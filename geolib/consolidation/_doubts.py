"""Input that the solvers in time must refuse, and input that would mislead them."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

import numpy as np

from geolib._checks import Array, warn
from geolib._text import significant
from geolib.consolidation._cells import Cells
from geolib.consolidation._drainage import Drainage
from geolib.consolidation._drains import Drains
from geolib.consolidation._flow import PRESSURE, STRESS
from geolib.consolidation._problem import Batch, Problem
from geolib.settlement._column import LoadedGround
from geolib.settlement._pores import check_strain
from geolib.stress._loads import Fill
from geolib.units import DAY, HOUR, MM

_LARGEST_SHARE = 10
_LIKE_DAYS = 0.01, 40_000  # the numbers that someone who thinks in years or days would write
_TALLEST_SAMPLE = 1.0  # m
_NARROW = 0.7  # the depth that a load reaches, over the drainage length
_FELT = 0.5  # kPa
_OWN_CREEP = 0.5  # the share of a settlement


def is_sample(ground: LoadedGround) -> bool:
    """Its load doubles many times, and may come and go in seconds."""
    return ground.site.depth <= _TALLEST_SAMPLE


def looks_like_days(seconds: float) -> bool:
    return _LIKE_DAYS[0] <= seconds <= _LIKE_DAYS[1] and seconds % HOUR != 0


def _cure(seconds: float) -> str:
    return f"for days, write {seconds:g} * DAY, and for years {seconds:g} * YEAR"


def too_few_seconds(latest: float) -> str:
    return (
        f"times are in seconds, and after {latest:g} s this ground has hardly begun to "
        f"consolidate; {_cure(latest)}"
    )


def doubt_histories(ground: LoadedGround, drains: Drains | None, latest: float) -> None:
    """For a history in per cent or kPa, or in days beside a `latest` time in seconds."""
    if is_sample(ground):
        return
    loading = ground.loading
    largest = max((abs(each.values).max() for each in loading.fractions), default=0)
    if largest > _LARGEST_SHARE:
        warn(f"history multiplies the load by {largest:g}; its points are (time, fraction of it)")
    ends = [("history", each.points[-1][0]) for each in loading.fractions]
    ends += [("history", np.array(each.history)[-1, 0]) for each in loading.pumping]
    if drains:
        ends += [("start", drains.start)]
        ends += [("suction", np.array(drains.suction)[-1, 0])] if drains.suction else []
    for name, end in sorted(set(ends)):
        if looks_like_days(end) and latest > DAY:
            warn(f"{name} is in seconds, and is over after {end:g} s; {_cure(end)}")


def check_points(ground: LoadedGround, x: Array, y: Array) -> None:
    """Refuse a point at which the settlement is unbounded."""
    hit = np.zeros(x.size, dtype=bool)
    for load in ground.loads:
        hit |= load._singular(x, y)
    if hit.any():
        ground.compression(x[hit], y[hit], np.array([ground.top]), np.array([ground.site.depth]))


def check_loads(problem: Problem, batch: Batch, doubts: dict[str, str]) -> None:
    """Refuse loads that the laws cannot follow."""
    cells, course = batch.cells, batch.course
    ground, edges, site = cells.ground, cells.mesh.edges, cells.site
    extremes = np.reshape([course.least, course.greatest], (2, *cells.shape))
    strain = ground.strain(cells.depths, extremes, cells.existing)
    check_strain(
        ground,
        cells.x,
        cells.y,
        edges[:-1],
        edges[1:],
        (strain[1] * cells.heights).T,
        stress=ground.loading.greatest_stress,
        doubt=not problem.large_strain,
    )
    if course.fall.any():
        for index in np.unique(cells.owner[course.fall > 1e-4 * cells.initial]):
            if (law := site.layers[index].compression) and law._lacks:
                raise ValueError(f"{site._names[index]}: the unloading needs {law._lacks}")
    first = site.layers[cells.rows[0]]
    logarithmic = first.compression and first.compression._needs_stress
    if logarithmic and first.permeability_decay and site.effective_stress(edges[0]) == 0:
        doubts["skin"] = (
            f"{site._names[cells.rows[0]]} starts from zero effective stress, where the "
            "logarithmic law and permeability_decay form a tight skin that slows the flow; a "
            "crust or a surcharge of a few kPa avoids it"
        )
    if not problem.drains:
        moved = abs(strain).max(axis=0) * cells.counted
        doubt_sideways(cells, abs(extremes).max(axis=0), moved, doubts)


def doubt_sideways(cells: Cells, stress: Array, moved: Array, doubts: dict[str, str]) -> None:
    """Under a load that is narrow against the way out, most water leaves to the sides."""
    ground = cells.ground
    if is_sample(ground) or all(isinstance(load, Fill) for load in ground.loads):
        return
    point = moved.sum(axis=1).argmax()
    slow = (cells.openness < 0.5) & ~cells.outlets.free
    clay = cells.permeability.min() / cells.site.water_unit_weight
    drained = cells.outlets.leaks[point] > clay
    for first, last in pairwise(sorted({0, *np.flatnonzero(drained), slow.size})):
        heights = (cells.heights * slow * (moved[point] > 0))[first:last]
        own = stress[point, first:last] * (heights > 0)
        if moved[point, first:last] @ slow[first:last] <= 0.3 * moved[point].sum():
            continue
        if own.max() < _FELT:
            continue
        way = heights.sum() / (2 if drained[first] and drained[last] else 1)
        if (reach := own @ heights / own.max()) < _NARROW * way:
            doubts["sideways"] = (
                f"the load reaches only about {reach:.2g} m into clay that drains over "
                f"{way:.2g} m. Water then leaves sideways too, and the ground may settle "
                "several times sooner than this; see biot_consolidation"
            )


def doubt_seconds(batch: Batch, latest: float, state: Array, doubts: dict[str, str]) -> None:
    """From the state at the `latest` time."""
    cells = batch.cells
    if looks_like_days(latest) and not is_sample(cells.ground):
        gained = abs(state[STRESS] - cells.initial)
        if (gained < 0.01 * abs(state[PRESSURE])).any():  # somewhere the water still carries it all
            doubts["seconds"] = too_few_seconds(latest)


def doubt_uplift(batch: Batch, lowest: Array, doubts: dict[str, str]) -> None:
    course, cells = batch.course, batch.cells
    if (
        course.fall.max() > 0
        and lowest.min() < -0.01 * max(course.greatest.max(), -course.least.min()) - 1e-3
    ):
        doubts["uplift"] = (
            f"the effective stress falls to {lowest.min():.3g} kPa at depth "
            f"{cells.flat(cells.depths)[lowest.argmin()]:.3g} m, where the rising water would "
            "lift the soil"
        )


def doubt_own_creep(
    problem: Problem, batch: Batch, latest: float, settlement: Array, doubts: dict[str, str]
) -> None:
    """Where most of the `settlement` at the `latest` time is creep under the soil's own weight."""
    cells, skeleton, course = batch.cells, batch.columns.skeleton, batch.course
    unloaded = not (course.greatest.any() or course.least.any())  # and so misleads nobody
    if (
        not skeleton.creeps
        or latest <= 0
        or unloaded
        or is_sample(cells.ground)
        or "creep" in doubts
    ):
        return
    none, enough = np.zeros(cells.initial.size), np.maximum(_OWN_CREEP * abs(settlement), MM)
    # One drained step gives at least four fifths of the creep, and spares most calls a second run.
    drained = skeleton.respond(cells.initial, none, none, none, latest)[2]
    shares = drained.reshape(cells.shape) @ cells.counted / enough
    if shares[at := int(shares.argmax())] < 0.8:
        return
    rough = replace(problem, x=cells.x[[at]], y=cells.y[[at]], tolerance=0.1)
    if (own := rough.settlement(np.array([latest]), loaded=False).item()) > enough[at]:
        doubts["creep"] = (
            f"the ground would creep about {significant(own / MM, 2)} mm without the load, against "
            f"{significant(settlement[at] / MM, 2)} mm with it; see without_load. Old ground that "
            "is at rest has an ocr or a pop from its ageing"
        )
        if cells.ground.loading.existing:
            doubts["creep"] += (
                ". Where an Existing load passes σ′_pc, the clay creeps as if newly loaded; give "
                "that load at time zero instead, and the new ones as many years later as it is old"
            )


def doubt_drains(drainage: Drainage, drains: Drains | None) -> None:
    if drains and drains.depth and drains.depth <= drainage.start:
        warn(f"the drains end at {drains.depth:g} m, above the founding level, and do nothing")
