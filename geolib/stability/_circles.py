"""Circular slips: one that is given, and the search for the worst."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, number, numbers, one_of, warn
from geolib._table import Table, Tabular
from geolib.ground._phases import WATER_UNIT_WEIGHT
from geolib.stability._slices import METHODS, safety_factors
from geolib.stability._slope import Slope, Stratum

_SLICES, _ROUGH_SLICES = 50, 12
_STATIONS, _BULGES = 14, (0.3, 0.6, 1.0)
_STARTS = 2  # for each stratum
_MOVES = np.array(sorted(product((0, -1, 1), repeat=3), key=lambda move: any(move)))
_MOST_MOVES = 200


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class SlipCircle(Tabular):
    """A circular slip and its safety.

    Attributes
    ----------
    safety_factor : F, by which c and tan φ must be divided for the soil to slide.
    centre, radius : (x, level) and the radius, m.
    x, level : points along the arc from left to right, for drawing; m.
    """

    safety_factor: float
    centre: tuple[float, float]
    radius: float
    x: Array
    level: Array

    def _table(self) -> Table:
        rows = {
            "Centre x": self.centre[0],
            "Centre level": self.centre[1],
            "Radius": self.radius,
            "Left end x": self.x[0],
            "Right end x": self.x[-1],
        }
        shown = [f"{round(value, 1) + 0.0:.1f}" for value in rows.values()]
        caption = f"Safety factor {self.safety_factor:.2f}"
        return Table({"Circle": rows, "(m)": shown}, caption=caption)


def critical_circle(
    ground: ArrayLike,
    strata: Sequence[Stratum],
    method: str = "bishop",
    *,
    water_level: ArrayLike | None = None,
    loads: ArrayLike = (),
    water_unit_weight: float = WATER_UNIT_WEIGHT,
) -> SlipCircle:
    """The circle with the lowest safety factor, by the method of slices in plane strain.

    Both ends of the circle lie on the given ground, and the last stratum rests on a firm base. A
    slip that follows a thin, weak bed is not circular, and can be less safe than any circle. There
    are no tension cracks.

    Parameters
    ----------
    ground : the surface as points (x, level) in m. It may fall either way.
    strata : from the top down.
    method : "bishop" (simplified) or "ordinary" (Fellenius).
    water_level : a level, or points (x, level). The pressure below it is hydrostatic, and above
        the ground it is open water.
    loads : vertical pressures on the ground, as (left x, right x, kPa).
    water_unit_weight : γ_w, kN/m³.

    Examples
    --------
    >>> clay = Stratum(bottom=0, unit_weight=20, cohesion=10, friction_angle=20)
    >>> round(critical_circle([(0, 10), (12, 10), (32, 0)], [clay]).safety_factor, 2)
    1.38
    """
    one_of("method", method, METHODS)
    slope = Slope(ground, strata, water_level, loads, water_unit_weight)
    trials, bases, reach = _starts(slope, method)
    steps = np.column_stack([reach, reach, np.full(reach.size, 0.15)])
    # A pattern search, first on few slices from every start, then on all from the better ones.
    for slices, finest in ((_ROUGH_SLICES, 0.02), (_SLICES, 0.002)):
        for _ in range(_MOST_MOVES):
            near = np.clip(trials[:, None] + steps[:, None] * _MOVES, (0, 0, 0.02), 1)
            arcs = _arcs(slope, near.reshape(-1, 3), np.repeat(bases, len(_MOVES)))
            factors = safety_factors(slope, arcs, method, slices).reshape(near.shape[:2])
            best, lowest = factors.argmin(axis=1), factors.min(axis=1)
            trials = near[np.arange(best.size), best]
            steps[lowest > factors[:, 0] * (1 - 1e-5)] /= 2
            if steps[:, 2].max() < finest:
                break
        kept = lowest <= 1.03 * lowest.min()
        trials, bases, steps, lowest = trials[kept], bases[kept], steps[kept], lowest[kept]
        steps *= 0.02 / steps[:, 2:]
    circle = _result(slope, _arcs(slope, trials, bases)[:, lowest.argmin()], method)
    left, right, _ = trials[lowest.argmin()]
    for at_end, level in ((left == 0, slope.level[0]), (right == 1, slope.level[-1])):
        if at_end and level > slope.bottoms[-1]:
            warn("the critical circle reaches an end of the ground; extend the ground further")
    return circle


def slip_circle(
    ground: ArrayLike,
    strata: Sequence[Stratum],
    method: str = "bishop",
    *,
    centre: tuple[float, float],
    radius: float,
    water_level: ArrayLike | None = None,
    loads: ArrayLike = (),
    water_unit_weight: float = WATER_UNIT_WEIGHT,
) -> SlipCircle:
    """The safety on the circle with this `centre` (x, level) and `radius` in m.

    The other arguments are those of `critical_circle`. Where the circle cuts off more than one
    body of soil, the least safe counts.

    Examples
    --------
    >>> clay = Stratum(bottom=0, unit_weight=20, cohesion=10, friction_angle=20)
    >>> ground = [(0, 10), (12, 10), (32, 0)]
    >>> round(slip_circle(ground, [clay], centre=(26, 20), radius=20).safety_factor, 2)
    1.41
    """
    one_of("method", method, METHODS)
    slope = Slope(ground, strata, water_level, loads, water_unit_weight)
    radius = number("radius", radius, above=0, unit="m")
    if (middle := numbers("centre", centre)).shape != (2,):
        raise ValueError(f"centre={centre!r} must be a point (x, level)")
    points = slope.x - middle[0] + 1j * (slope.level - middle[1])
    crossings = [
        start + share.real * run
        for start, run in zip(points, np.diff(points), strict=False)
        for share in np.roots(
            [abs(run) ** 2, 2 * (start * run.conjugate()).real, abs(start) ** 2 - radius**2]
        )
        if share.imag == 0 and -1e-9 <= share.real <= 1 + 1e-9
    ]
    ends = np.unique(np.angle(1j * np.array(crossings, dtype=complex)).round(9))
    ends = ends[abs(ends) <= np.pi / 2 + 1e-9]
    arcs = np.array(np.broadcast_arrays(*middle, radius, ends[:-1], ends[1:]))
    factors = safety_factors(slope, arcs, method, _SLICES)
    if not np.isfinite(factors).any():
        raise ValueError(
            f"centre={centre!r} and radius={radius:g} cut off no soil that could slide; the circle "
            "must cross the given ground twice, below its centre"
        )
    circle = _result(slope, arcs[:, factors.argmin()], method)
    if circle.level.min() < slope.bottoms[-1] - 1e-6 * radius:
        raise ValueError(
            f"the circle reaches level {circle.level.min():.4g}, below the firm base at "
            f"bottom={slope.bottoms[-1]:g} of the last stratum"
        )
    return circle


def _result(slope: Slope, arc: Array, method: str) -> SlipCircle:
    x, level, radius, first, last = map(float, arc)
    angles = np.linspace(first, last, 101)
    return SlipCircle(
        safety_factor=float(safety_factors(slope, arc[:, None], method, 4 * _SLICES)[0]),
        centre=(x, level),
        radius=radius,
        x=x + radius * np.sin(angles),
        level=level - radius * np.cos(angles),
    )


def _along(slope: Slope) -> Array:
    """The share of the ground's length at each of its points."""
    reached = np.cumsum([0, *np.hypot(np.diff(slope.x), np.diff(slope.level))])
    return reached / reached[-1]


def _arcs(slope: Slope, trials: Array, bases: Array) -> Array:
    """Arcs from the places of their ends along the ground, and their share of the deepest bulge.

    The deepest arc touches its base level or has an upright end. The worst circle often does one
    of these, and then lies on a face of the box that is searched.
    """
    along, ends = _along(slope), np.sort(trials[:, :2]).T
    left, right = np.interp(ends, along, slope.x) + 1j * np.interp(ends, along, slope.level)
    run = np.maximum((right - left).real, 1e-7 * np.ptp(slope.x))  # the two ends may coincide
    chord = run + 1j * (right - left).imag
    half, tilt = abs(chord) / 2, np.angle(chord)
    clearance = np.maximum(((left + right).imag / 2 - bases) / half, abs(np.sin(tilt)))
    lift = np.sqrt(np.maximum(clearance**2 - np.sin(tilt) ** 2, 0))
    touching = 2 * np.arctan((clearance + lift) / (1 + np.cos(tilt)))
    opening = np.maximum(trials[:, 2] * np.minimum(touching, np.pi / 2 - abs(tilt)), 1e-4)
    centre = left + chord / 2 * (1 + 1j / np.tan(opening))
    radius = half / np.sin(opening)
    return np.array([centre.real, centre.imag, radius, tilt - opening, tilt + opening])


def _starts(slope: Slope, method: str) -> tuple[Array, Array, Array]:
    """The worst of a grid of circles above each stratum's bottom, with a first step for each."""
    along = _along(slope)
    edges = np.interp(slope.loads[:, :2].ravel(), slope.x, along)
    corners = (
        np.unique(np.append(along[1:-1], edges)) if along.size + edges.size < 24 else along[:0]
    )
    # However long the level ground is, circles are tried at the scale of each piece of it.
    gaps = np.diff(corners)
    close = [corners[:-1] + share * gaps for share in (-1, -0.3, 0.5, 1.3, 2)]
    stations = np.concatenate([np.linspace(0, 1, _STATIONS), corners, *close]).clip(0, 1)
    stations = np.unique(stations.round(12))
    left, right = np.triu_indices(stations.size, 1)
    pairs = np.column_stack([stations[left], stations[right]])
    grid = np.column_stack([np.tile(pairs, (len(_BULGES), 1)), np.repeat(_BULGES, len(pairs))])
    lower_end = np.interp(grid[:, :2], along, slope.level).min(axis=1)
    trials, bases = [], []
    for base in slope.bottoms:
        own = grid[lower_end >= base - 1e-9]
        arcs = _arcs(slope, own, np.full(len(own), base))
        factors = safety_factors(slope, arcs, method, _ROUGH_SLICES)
        worst = [index for index in np.argsort(factors)[:_STARTS] if factors[index] < np.inf]
        trials += list(own[worst])
        bases += [base] * len(worst)
    if not trials:
        raise ValueError("nothing can slide: the ground is level and carries no uneven load")
    starts = np.array(trials)
    return starts, np.array(bases), (starts[:, 1] - starts[:, 0]) / 6
