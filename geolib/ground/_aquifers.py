"""Which layers lead water away sideways, and the steady seepage between them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from geolib._checks import Array, warn
from geolib.ground._compression import REFERENCE_STRESS
from geolib.ground._layer import Layer
from geolib.ground._phases import WATER_UNIT_WEIGHT

SILT, FINE_SAND = 1e-7, 1e-6  # m/s: the first drains nothing sideways, and the second all
TIGHT, _USUAL_CLAY, _USUAL_SAND = 1e-30, 1e-9, 1e-4  # m/s
_LOOSE_SAND = 5000.0  # kPa
# A conductance that leaves no pressure behind it, in units of a metre of the tightest soil.
WIDE_OPEN = 1e20


def _modulus(layer: Layer) -> float:
    """A secant modulus in kPa that tells soils apart, whatever their depth."""
    if layer.compression is None:
        return np.inf
    start = np.array(REFERENCE_STRESS)
    return REFERENCE_STRESS / float(layer.compression._strain(start, start, 2 * start))


def _stated_permeability(layer: Layer) -> float | None:
    if layer.cv and layer.compression:
        return layer.cv * WATER_UNIT_WEIGHT / _modulus(layer)
    return layer.permeability


def nominal_permeability(layer: Layer) -> float:
    """k in m/s: as it is given, or else what the rest of the layer's description suggests."""
    if stated := _stated_permeability(layer):
        return stated
    if layer.drainage == "sealed" and not layer.compression:
        return TIGHT
    return _USUAL_CLAY if layer.compression and layer.drainage != "free" else _USUAL_SAND


@dataclass(frozen=True)
class Aquifers:
    """How the layers drain each other.

    `openness` runs from 0 for clay to 1 for sand. Water leaves the ground at a boundary as far as
    the two sides differ in it, so never between two rows of one soil.
    """

    permeability: Array
    openness: Array
    tightest: float  # m/s

    @classmethod
    def of(cls, layers: Sequence[Layer], free: Sequence[int] = ()) -> Aquifers:
        """The layers with the indices `free` drain, whatever they are."""
        permeability = np.array([nominal_permeability(layer) for layer in layers])
        tightest = float(permeability[permeability > TIGHT].min(initial=FINE_SAND))
        openness = np.array(
            [_openness(layer, k, tightest) for layer, k in zip(layers, permeability, strict=True)]
        )
        openness[list(free)] = 1
        return cls(permeability, openness, tightest)


def conductance(share: Array) -> Array:
    """It rises smoothly from nothing at a share of 0, through 1 at a half, to `WIDE_OPEN` at 1."""
    return (share / (1 - share + WIDE_OPEN**-0.5)) ** 2


def _openness(layer: Layer, permeability: float, tightest: float) -> float:
    if layer.drainage:
        return float(layer.drainage == "free")
    if layer.compression is None and layer.permeability is None:
        return 1.0
    if permeability <= SILT:
        return 0.0
    # Peat may be as permeable as sand, but is busy with its own water and closes under load.
    useful = permeability * min(_modulus(layer) / _LOOSE_SAND, 1) ** 2
    sandy = np.log(useful / SILT) / np.log(FINE_SAND / SILT)
    return float(np.clip(sandy, 0, 1) * np.clip(np.log10(permeability / tightest), 0, 1))


@dataclass(frozen=True)
class Heads:
    """A head in m, linear within each piece between `depths`; it may jump between pieces."""

    depths: Array
    upper: Array
    lower: Array

    def at(self, z: Array) -> Array:
        piece = np.searchsorted(self.depths[1:-1], z, side="right")
        along = (z - self.depths[piece]) / np.diff(self.depths)[piece]
        return self.upper[piece] + along * (self.lower - self.upper)[piece]


def heads_at_rest(
    layers: Sequence[Layer], boundaries: Array, water_table: float | None
) -> Heads | None:
    """The head above that of the water table; None if there is none anywhere."""
    levels = {
        index: layer.piezometric_depth
        for index, layer in enumerate(layers)
        if layer.piezometric_depth is not None
    }
    if not levels:
        return None
    if water_table is None:
        raise ValueError("a layer with a piezometric_depth needs a water_table, not None")
    depths = np.union1d(boundaries, np.clip([water_table, *levels.values()], 0, boundaries[-1]))

    def head(level: float, z: Array) -> Array:  # Above its own level a layer has no pressure.
        return np.maximum(z - level, 0) - np.maximum(z - water_table, 0)

    owner = np.searchsorted(boundaries[1:-1], depths[:-1], side="right")
    given = np.array([levels.get(index, np.nan) for index in owner])
    held = head(given, depths[:-1]), head(given, depths[1:])  # type: ignore[arg-type]
    return seepage(layers, Aquifers.of(layers), depths, owner, held, water_table, (True, False))


def changed_heads(
    layers: Sequence[Layer],
    aquifers: Aquifers,
    boundaries: Array,
    water_table: float,
    rises: Mapping[int, float],
    open_ends: tuple[bool, bool],
) -> Heads:
    """The steady change of head, when that in some layers is raised by `rises`."""
    depths = np.union1d(boundaries, np.clip(water_table, 0, boundaries[-1]))
    owner = np.searchsorted(boundaries[1:-1], depths[:-1], side="right")
    given = np.array([rises.get(index, np.nan) for index in owner])
    return seepage(layers, aquifers, depths, owner, (given, given), water_table, open_ends)


def seepage(
    layers: Sequence[Layer],
    aquifers: Aquifers,
    depths: Array,
    owner: np.ndarray,
    held: tuple[Array, Array],
    water_table: float,
    open_ends: tuple[bool, bool],
) -> Heads:
    """Steady flow through pieces. The heads at their tops and bottoms are `held`, or NaN."""
    count = owner.size
    fixed = ~np.isnan(held[0])
    upper, lower = (np.nan_to_num(each) for each in held)
    # Above the water table nothing seeps, but the sand of an aquifer shares its head.
    fixed |= (depths[1:] <= water_table) & open_ends[0]
    links = aquifers.permeability[owner] / np.diff(depths)
    openness = aquifers.openness[owner]
    shared = _shared_head(fixed, upper, lower, openness)

    leak, source = np.zeros(count + 1), np.zeros(count + 1)
    leak[1:-1] = aquifers.tightest * conductance(abs(np.diff(openness)))
    wide = aquifers.tightest * WIDE_OPEN
    leak[0], leak[-1] = wide * open_ends[0], wide * open_ends[1]
    source[1:-1] = leak[1:-1] * np.where(np.diff(openness) > 0, shared[1:], shared[:-1])
    source[0], source[-1] = leak[0] * shared[0], leak[-1] * shared[-1]
    beside = np.flatnonzero(fixed)
    for nodes, heads in ((beside, upper[beside]), (beside + 1, lower[beside])):
        leak[nodes], source[nodes] = 1e200, 1e200 * heads

    # Elimination in terms of conductances subtracts nothing, so any contrast is safe.
    for node in range(count):
        passed = links[node] / (links[node] + leak[node])
        leak[node + 1] += passed * leak[node]
        source[node + 1] += passed * source[node]
    head = np.full(count + 1, source[-1] / leak[-1])
    for node in reversed(range(count)):
        head[node] = (source[node] + links[node] * head[node + 1]) / (leak[node] + links[node])

    head = head.round(12)
    crossed = set(owner[~fixed & (abs(np.diff(head)) > 1e-3)])
    _doubt_permeabilities([layers[index] for index in sorted(crossed)])
    return Heads(depths, np.where(fixed, upper, head[:-1]), np.where(fixed, lower, head[1:]))


def _shared_head(fixed: np.ndarray, upper: Array, lower: Array, openness: Array) -> Array:
    """The head towards which each piece drains: that of a held layer to which sand joins it."""
    weights, heads = np.zeros((2, fixed.size)), np.zeros((2, fixed.size))
    for side, (order, ends) in enumerate(((1, lower), (-1, upper))):
        weight = head = 0.0
        for piece in range(fixed.size)[::order]:
            weight, head = (
                (1.0, ends[piece]) if fixed[piece] else (min(weight, openness[piece]), head)
            )
            weights[side, piece], heads[side, piece] = weight, head
    return (weights * heads).sum(axis=0) / np.maximum(weights.sum(axis=0), 1)


def _doubt_permeabilities(crossed: list[Layer]) -> None:
    soils = {(layer.compression, _stated_permeability(layer)) for layer in crossed}
    if len(soils) > 1 and any(law and not permeability for law, permeability in soils):
        warn(
            "water seeps through several soils, and the head that each takes depends on its "
            f"permeability; give each one or a cv, or it is taken as {_USUAL_CLAY:g} m/s"
        )
