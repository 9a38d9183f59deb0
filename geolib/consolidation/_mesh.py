"""Cells that crowd towards every depth where a steep front can start."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from geolib._checks import Array
from geolib.consolidation._drainage import Drainage
from geolib.ground._compression import JanbuCompression, LogCompression
from geolib.ground._profile import SAME_DEPTH
from geolib.settlement._column import LoadedGround

# A cell's size is in proportion to its distance from a face plus an offset. A front that spreads
# as √t is then resolved equally well at all times. Lengths are fractions of the piece.
_OFFSET, _LEAST_OFFSET = 3e-3, 1e-5
_GROWTH = 2.0  # per root of the tolerance
_EVEN_BEYOND = 0.25
_SUMMING_SHARE, _MOST_REFINEMENT = 0.25, 8
_MIDDLE_AND_GAUSS = 0.5 + np.array([0, -1, 1]) / 12**0.5
_PROBES = np.geomspace(_LEAST_OFFSET, 0.1, 13)
_OTHER_CELLS = 6.4  # beyond the graded top of a piece, at a growth of 1
_UNFELT = 0.01  # Stresses below this share of the load, times the tolerance, are not resolved.
_LOAD_LEVELS = 24
_CELLS_AT_ONCE = 8000  # Longer arrays leave the processor's cache.
_VALUES_AT_ONCE = 2_000_000


@dataclass(frozen=True)
class Mesh:
    """The `points` that share these `edges`. At the indices `breaks`, ground or load changes."""

    points: np.ndarray
    edges: Array
    breaks: np.ndarray


def pieces(
    drainage: Drainage, x: Array, y: Array, drain_tip: float | None = None
) -> Iterator[tuple[np.ndarray, Array]]:
    """Groups of points, each with the depths between which its ground and loads are smooth."""
    ground, loading = drainage.ground, drainage.ground.loading
    faces = np.array([drainage.start, *(bottom for _, _, bottom in drainage.spans)])
    loads = [*ground.loads, *loading.existing]
    others = [ground.top, drain_tip or 0.0, drainage.wet_from, *{load.depth for load in loads}]
    if ground.site.capillary_rise:
        others += [each._saturated_from for each in (ground.site, *loading.wetted_sites)]
    faces = _with(faces, others)
    jumps = [load.depth + at for load in loads for at in ground.spread._jumps(load, x, y)]
    if not jumps:
        yield np.arange(x.size), faces
        return
    own = np.clip(np.transpose(jumps), faces[0], faces[-1])
    kinds, kind = np.unique(own, axis=0, return_inverse=True)
    order = np.argsort(kind.ravel(), kind="stable")
    groups = np.split(order, np.cumsum(np.bincount(kind.ravel()))[:-1])
    for points, depths in zip(groups, kinds, strict=True):
        yield points, _with(faces, depths.tolist())


def _with(faces: Array, depths: list[float]) -> Array:
    for depth in depths:
        if faces[0] < depth < faces[-1] and abs(faces - depth).min() > 1e3 * SAME_DEPTH:
            faces = np.sort(np.append(faces, depth))
    return faces


def meshes(
    drainage: Drainage, x: Array, y: Array, drain_tip: float | None, tolerance: float
) -> Iterator[Mesh]:
    """Points that need about as many cells are solved together, on the finest of their meshes."""
    ground, site = drainage.ground, drainage.ground.site
    levels = _load_levels(ground)
    for points, breaks in pieces(drainage, x, y, drain_tip):
        middles = (breaks[:-1] + breaks[1:]) / 2
        layers = [site.layers[index] for index in site._layer_index(middles)]
        settles = [ground.settles(layer) for layer in layers]
        curved = np.array(
            [isinstance(each.compression, LogCompression | JanbuCompression) for each in layers]
        )
        weight = 200 * len(layers) * (len(levels) + len(ground.loading.terms))
        parts = np.array_split(
            points, min(-(-points.size * weight // _VALUES_AT_ONCE), points.size)
        )
        needs = [
            _needs(ground, x[part], y[part], breaks, settles, curved, levels, tolerance)
            for part in parts
        ]
        offsets, growths = np.concatenate(needs, axis=1)
        cells = (np.log1p(_EVEN_BEYOND / offsets) + _OTHER_CELLS) / growths @ np.array(settles)
        order = np.argsort(-cells, kind="stable")
        while order.size:
            count = max(1, int(_CELLS_AT_ONCE / (cells[order[0]] + 4 * len(layers))))
            batch, order = order[:count], order[count:]
            finest = offsets[batch].min(axis=0), growths[batch].min(axis=0)
            yield Mesh(points[batch], *_divide(breaks, settles, *finest))


def _load_levels(ground: LoadedGround) -> Array:
    """A sample of the weights that the terms of the load have at some time."""
    table = ground.loading.timetable
    corners = table.corners
    if len(corners) == 2:
        return corners[:1]
    if corners.shape[1] == 1 and (table.first != table.last).any():
        return np.linspace(corners.min(), corners.max(), _LOAD_LEVELS)[:, None]
    turns = corners[np.append(True, np.diff(corners, axis=0).any(axis=1))]
    each = max(1, _LOAD_LEVELS // len(turns)) if (table.first != table.last).any() else 1
    along = np.linspace(0, len(turns) - 1, min(each * (len(turns) - 1) + 1, _LOAD_LEVELS))
    return np.transpose([np.interp(along, np.arange(len(turns)), values) for values in turns.T])


def _needs(
    ground: LoadedGround,
    x: Array,
    y: Array,
    breaks: Array,
    settles: list[bool],
    curved: np.ndarray,
    levels: Array,
    tolerance: float,
) -> Array:
    """The offsets and the growths, each as (points, pieces)."""
    loading, x, y = ground.loading, x[:, None, None], y[:, None, None]
    # Under a narrow load, or where there is no stress before or after, the strain itself is steep.
    z = breaks[:-1, None] + np.diff(breaks)[:, None] * _PROBES
    added = _weighted(levels, loading.fields(x, y, z))
    least = ground.site._effective_stress(z) + loading.existing_stress(x, y, z)
    least = least + np.minimum(added.min(axis=0), 0)
    largest = abs(added).max(axis=(0, 2, 3), keepdims=True)
    steep = (abs(added - added[..., :1]) > 0.1 * largest).any(axis=0)
    steep |= curved[:, None] & (least > 2 * (least[..., :1] + _UNFELT * tolerance * largest[0]))
    offsets = np.where(steep, _PROBES / 3, _OFFSET).min(axis=-1).clip(max=_OFFSET)

    growth = _GROWTH * tolerance**0.5
    edges, starts = _divide(breaks, settles, offsets.min(axis=0), np.full(curved.size, growth))
    # The error goes as the square of the cell size.
    excess = _summing_error(ground, x, y, edges, starts, levels) / (_SUMMING_SHARE * tolerance)
    return np.array([offsets, growth / np.sqrt(excess).clip(1, _MOST_REFINEMENT)])


def _divide(
    breaks: Array, settles: list[bool], offsets: Array, growths: Array
) -> tuple[Array, np.ndarray]:
    parts = [
        top + (bottom - top) * (_graded(offset, growth) if graded else np.arange(4) / 4)
        for (top, bottom), graded, offset, growth in zip(
            pairwise(breaks), settles, offsets.tolist(), growths.tolist(), strict=True
        )
    ]
    return np.concatenate([*parts, breaks[-1:]]), np.cumsum([0, *map(len, parts)])


def _summing_error(
    ground: LoadedGround, x: Array, y: Array, edges: Array, starts: np.ndarray, levels: Array
) -> Array:
    """Each piece's largest relative error in the drained settlement, at any level of the load.

    It is large where only a few cells pass their preconsolidation stress.
    """
    thickness, loading = np.diff(edges), ground.loading
    z = edges[:-1] + thickness * _MIDDLE_AND_GAUSS[:, None]
    added = _weighted(levels, loading.fields(x, y, z))
    strain = ground.strain(z, added, loading.existing_stress(x, y, z))
    middle, upper, lower = np.moveaxis(thickness * strain, -2, 0)
    errors = abs(np.add.reduceat((upper + lower) / 2 - middle, starts[:-1], axis=-1))
    return (errors / (abs(middle).sum(axis=-1, keepdims=True) + 1e-12)).max(axis=0)


def _weighted(levels: Array, fields: Array) -> Array:
    return (levels @ fields.reshape(len(fields), -1)).reshape(-1, *fields.shape[1:])


@lru_cache(maxsize=64)
def _graded(offset: float, growth: float) -> Array:
    """Edges from 0 up to, but without, 1."""
    return np.concatenate([_half(offset, growth), 1 - _half(_OFFSET, growth)[-2:0:-1]])


def _half(offset: float, growth: float) -> Array:
    """Edges from 0 to 1/2."""
    graded = np.log1p(_EVEN_BEYOND / offset)
    whole = graded + (0.5 - _EVEN_BEYOND) / (_EVEN_BEYOND + offset)
    along = np.linspace(0, whole, int(np.ceil(whole / growth)) + 1)
    beyond = np.maximum(along - graded, 0)
    return offset * np.expm1(along - beyond) + (_EVEN_BEYOND + offset) * beyond
