"""Terzaghi's linear theory for layered ground."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, warn, within_limit
from geolib._text import duration, significant
from geolib.consolidation import _doubts
from geolib.consolidation._cells import Cells
from geolib.consolidation._drainage import Drainage
from geolib.consolidation._forecast_result import Forecast
from geolib.consolidation._given_cv import GivenCv
from geolib.consolidation._mesh import Mesh, pieces
from geolib.consolidation._modes import Follower, Modes
from geolib.consolidation._problem import Problem, check_size, first_reached
from geolib.consolidation._skeleton import Skeleton
from geolib.ground._aquifers import TIGHT
from geolib.ground._layer import MOST_PORES
from geolib.ground._profile import Profile
from geolib.settlement._column import LoadedGround
from geolib.settlement._final import doubt_creep
from geolib.settlement._loading import Loading
from geolib.settlement._pores import check_strain
from geolib.stress._loads import Loads
from geolib.stress._spreads import Spread
from geolib.stress._vertical import DEFAULT_SPREAD, points_in_ground
from geolib.units import DAY, MM

_SLICES_PER_PIECE, _FEWEST_SLICES, _SLICES_IN_ALL = 48, 4, 960
_SLICES_AT_ONCE = 50_000
# How far the linear theory may stray in silence: a factor on a time, and shares of the total.
_TIME_FACTOR, _DEGREE, _TOTAL, _UNSEEN = 1.3, 0.1, 0.05, 0.01


def forecast(
    site: Profile,
    load: Loads,
    x: ArrayLike = 0,
    y: ArrayLike = 0,
    spread: Spread = DEFAULT_SPREAD,
    *,
    drainage: str = "both",
    depth: float | None = None,
) -> Forecast:
    """How much a point settles and how fast, by Terzaghi's linear theory applied to layers.

    A load raises the pore pressure by the added vertical stress. Each depth keeps its secant
    modulus and its mean permeability, water flows only vertically (Jacobsen 1993, section 4.3),
    and there is no creep. It warns where a curved law, or flow to the sides of a narrow footing,
    makes that a poor picture. For drains, creep and large strain, see `consolidate`.

    A change of groundwater acts at once at every draining boundary, and the clay between follows.

    Sand (1e-6 m/s or more) drains the tighter layers beside it, and so does a layer with neither
    a compression law nor a permeability. Silt does so in part, from 1e-7 m/s. A `Layer` can also
    be declared "free" or "sealed". Dry ground settles at once.

    Parameters
    ----------
    site, load, x, y, spread, depth : as for `final_settlement`.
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
    ground = LoadedGround(Loading(site, load, spread, drainage=drainage), depth)
    x, y, _ = points_in_ground(x, y, 0)
    shape, x, y = x.shape, x.ravel(), y.ravel()
    outlets, terms = Drainage(ground), ground.loading.terms
    check_size(outlets, x.size, len(terms))
    within_limit("points × histories", x.size * len(terms), 500_000, "take fewer points at a time")
    doubt_creep(ground, "forecast")
    _doubts.doubt_histories(ground, None, np.inf)

    doubts: dict[str, str] = {}
    parts = [_Slices.of(Cells(outlets, mesh, x, y), doubts) for mesh in _meshes(outlets, x, y)]
    slowest = int(np.ceil(np.log10(max(part.slowest for part in parts))))
    modes = Modes(min(-3, slowest - 9), slowest)
    amplitudes = np.empty((len(terms), modes.time_constants.size, x.size))
    at_once, total = np.empty((len(terms), x.size)), np.empty(x.size)
    for part in parts:
        slow = part.sources * ~part.free
        amplitudes[..., part.points] = modes.amplitudes(
            part.storage, part.resistance, part.leaks, slow, part.counted
        )
        at_once[:, part.points], total[part.points] = (
            (part.sources - slow) @ part.counted,
            part.total,
        )
    course = Forecast(
        total=total.reshape(shape) if shape else float(total[0]),
        _drained_depths=parts[0].drained_depths,
        _histories=ground.loading.histories,
        _followers=[Follower(term.history, modes.time_constants) for term in terms],
        _amplitudes=amplitudes,
        _at_once=at_once,
        _slowest=10.0**slowest,
        _is_sample=_doubts.is_sample(ground),
    )
    for message in doubts.values():
        warn(message)
    if not all(site.layers[index]._is_linear for index, _, _ in outlets.spans):
        _doubt_linearity(course, outlets, x, y, "the laws are not linear over this range of stress")
    elif len(outlets.levels) > 1 and len(terms) > 1:
        _doubt_linearity(course, outlets, x, y, "each founding level drains here from time zero")
    return course


def _meshes(drainage: Drainage, x: Array, y: Array) -> list[Mesh]:
    """Slices crowd towards the faces of each piece, where stress and modulus change most."""
    found = []
    for points, breaks in pieces(drainage, x, y):
        count = int(np.clip(_SLICES_IN_ALL // breaks.size, _FEWEST_SLICES, _SLICES_PER_PIECE))
        along = np.arange(count) / count
        grading = along**3 / (along**3 + (1 - along) ** 3) / 4 + (1 - np.cos(np.pi * along)) * 3 / 8
        edges = np.append(breaks[:-1, None] + np.diff(breaks)[:, None] * grading, breaks[-1])
        batches = np.array_split(
            points, min(-(-points.size * edges.size // _SLICES_AT_ONCE), points.size)
        )
        found += [Mesh(batch, edges, count * np.arange(breaks.size)) for batch in batches]
    return found


@dataclass(frozen=True)
class _Slices:
    """Uniform slices under some points, in the form that `Modes` takes."""

    points: np.ndarray
    storage: Array
    resistance: Array
    leaks: Array
    sources: Array
    counted: Array
    free: np.ndarray
    total: Array
    slowest: float  # s, a bound on the time constants
    drained_depths: tuple[float, ...]

    @classmethod
    def of(cls, cells: Cells, doubts: dict[str, str]) -> _Slices:
        ground, edges, outlets = cells.ground, cells.mesh.edges, cells.outlets
        slices = cells.x, cells.y, edges[:-1], edges[1:]
        check_strain(ground, *slices, shortening := ground.compression(*slices))
        shortening = shortening.T
        finals = np.array([each.final for each in ground.loading.histories])[:, None, None]
        final_stress = (finals * cells.fields).sum(axis=0)
        softness = _compressibility(cells, final_stress)
        sources = softness * cells.heights * cells.fields
        # The middle of a slice misses a little of its shortening, which the terms then share.
        shares = abs(finals * cells.fields) + 1e-300 * abs(finals)
        shares /= np.maximum(shares.sum(axis=0), 1e-305)
        missed = shortening - (finals * sources).sum(axis=0)
        sources += missed * shares / np.where(finals == 0, 1, finals)

        weight = cells.site.water_unit_weight
        decay, cv = (
            cells.of_layers(value).reshape(cells.shape)
            for value in (lambda layer: layer.permeability_decay, lambda layer: layer.cv)
        )
        strain = np.minimum(shortening / cells.heights, MOST_PORES)
        permeability = cells.permeability * 10 ** (-decay * strain / 2)
        permeability = np.where(cv * softness > 0, cv * weight * softness, permeability)
        resistance = weight * cells.heights / permeability
        if cv.any():
            skeleton = Skeleton(cells.site.layers, cells.owner, cells.natural, cells.initial)
            least, greatest, _ = ground.loading.timetable.extremes(cells.fields)
            own = GivenCv(cells, skeleton, least.ravel(), greatest.ravel())
            resistance *= own.evening.reshape(cells.shape)
        storage = softness * cells.heights * ~outlets.free
        passable = (resistance * (cells.permeability > TIGHT) * ~outlets.free).sum(axis=1)
        slowest = (storage.sum(axis=1) * passable).max()
        counted = (cells.counted > 0).astype(float)
        _doubts.doubt_sideways(
            cells, abs(cells.fields).sum(axis=0), abs(sources).sum(axis=0) * counted, doubts
        )
        return cls(
            cells.mesh.points,
            storage,
            resistance + outlets.barriers[:, 1:],
            outlets.leaks,
            sources,
            counted,
            outlets.free,
            shortening @ counted,
            max(10 * slowest, 1.0),
            _drained_depths(cells, storage[0] > 0),
        )


def _drained_depths(cells: Cells, stores: np.ndarray) -> tuple[float, ...]:
    drained = cells.outlets.leaks[0] > cells.permeability.min()
    found: set[float] = set()
    for first, last in pairwise(sorted({0, *np.flatnonzero(drained), stores.size})):
        if stores[first:last].any():
            found |= {float(cells.mesh.edges[end]) for end in (first, last) if drained[end]}
    return tuple(sorted(found))


def _compressibility(cells: Cells, added_stress: Array) -> Array:
    """The secant 1/K; where the load adds nothing, the tangent."""
    nudge = 1e-6 * cells.initial.reshape(cells.shape) + 1e-9
    step = np.where(abs(added_stress) < nudge, nudge, added_stress)
    return cells.ground.strain(cells.depths, step, cells.existing) / step


def _doubt_linearity(course: Forecast, drainage: Drainage, x: Array, y: Array, why: str) -> None:
    """Hold the point that moves most against a rough run of the full laws."""
    at = int(abs(course._amplitudes.sum(axis=1)).sum(axis=0).argmax())
    point = course._of_point(at)
    ((_, times, settlement),) = Problem(drainage, x[[at]], y[[at]], 0.05).traces(creep=False)
    total, size = float(settlement[-1, 0]), float(abs(settlement).max())
    cure = f"{why}; see consolidate"
    if abs(total - point.total) > _TOTAL * size + 1e-6:
        found, full = (significant(each / MM) for each in (point.total, total))
        warn(f"forecast ends at {found} mm, and the full model at {full} mm: {cure}")
    elif abs(total) > max(1e-6, _TOTAL * size):
        late, full_late = (
            point.time_to(0.9),
            first_reached(times, settlement, np.array([0.9 * total]))[0],
        )
        gaps = abs(point._settlement(times[::8])[:, 0] - settlement[::8, 0])
        # An early stage is judged by its own size, not by that of the loads still to come.
        starts = drainage.ground.loading.timetable.starts
        ends = np.append(starts[1:], np.inf)[np.searchsorted(starts, times[::8], "right") - 1]
        so_far = np.maximum.accumulate(abs(settlement[:, 0]))[np.searchsorted(times, ends) - 1]
        gap = (gaps * (gaps > _DEGREE * so_far + _UNSEEN * size)).max()
        strays = not 1 / _TIME_FACTOR < (late + DAY) / (full_late + DAY) < _TIME_FACTOR
        if strays:
            warn(
                f"forecast reaches 90 % after {duration(late)}, and the full model after "
                f"{duration(full_late)}: {cure}"
            )
        elif gap and late > DAY:
            warn(f"on the way, forecast is up to {significant(gap / MM, 2)} mm off: {cure}")
