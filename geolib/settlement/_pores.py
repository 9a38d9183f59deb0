"""Strains that a law gives, but that the soil has no room for."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geolib._checks import Array, warn
from geolib.ground._compression import JanbuCompression, LogCompression
from geolib.settlement._column import LoadedGround

_LARGE_STRAIN = 0.35
# Shares of the settlement. Under a bare surface a logarithmic law always overruns a thin skin.
_DOUBTED, _REFUSED = 0.02, 0.1
_EDGES = np.linspace(0, 1, 17) ** 2
_CURE = "check the law and the load; for peat, give the layer natural_strain=True"


def check_strain(
    ground: LoadedGround,
    x: Array,
    y: Array,
    tops: Array,
    bottoms: Array,
    shortening: Array,
    *,
    stress: Callable[[Array, Array, Array], Array] | None = None,
    doubt: bool = True,
) -> Array:
    """Refuse or doubt the `shortening` of slices (rows) under points; return what has room.

    `stress` gives the added stress that caused it, if that is not the final one.
    """
    if not shortening.size:
        return shortening
    site, thickness = ground.site, bottoms - tops
    indices, starts = np.unique(site._layer_index((tops + bottoms) / 2), return_index=True)
    layers = [site.layers[index] for index in indices]
    means = np.add.reduceat(shortening, starts).max(axis=1) / np.add.reduceat(thickness, starts)
    findings = []
    for index, layer, mean in zip(indices, layers, means, strict=True):
        if mean > _LARGE_STRAIN:
            finding = f"{site._names[index]} is compressed by {100 * mean:.0f} %"
            if mean >= 1 and not isinstance(layer.compression, LogCompression | JanbuCompression):
                raise ValueError(f"{finding}, which is impossible; are modulus and load in kPa?")
            findings += [finding] * (doubt and not layer.natural_strain)

    counts = np.diff(starts, append=tops.size)
    pores = np.repeat([layer._porosity for layer in layers], counts) * thickness
    if (shortening.max(axis=1) > 0.5 * pores).any():
        worst = [shortening.sum(axis=0).argmax()]
        ends = np.append(starts[1:], tops.size) - 1
        _check_pores(ground, x[worst], y[worst], tops[starts], bottoms[ends], stress)
    if findings:
        warn(f"{findings[0]}; at such a strain this small-strain sum overstates the settlement")
    most = np.repeat([layer._greatest_strain for layer in layers], counts) * thickness
    return np.minimum(shortening, most[:, None])


def _check_pores(
    ground: LoadedGround,
    x: Array,
    y: Array,
    tops: Array,
    bottoms: Array,
    stress: Callable[[Array, Array, Array], Array] | None,
) -> None:
    if any(np.any(load._singular(x, y)) for load in ground.loads):
        return
    site = ground.site
    edges = tops[:, None] + (bottoms - tops)[:, None] * _EDGES
    z, thickness = (edges[:, :-1] + edges[:, 1:]) / 2, np.diff(edges)
    added, existing = (
        (stress or ground.added_stress)(x, y, z),
        ground.loading.existing_stress(x, y, z),
    )
    strain = ground.strain(z, added, existing, capped=False)
    indices = site._layer_index(z[:, 0])
    pores = np.array([site.layers[index]._porosity for index in indices])
    beyond = (np.maximum(strain - pores[:, None], 0) * thickness).sum(axis=1)
    share = beyond.sum() / max((abs(strain) * thickness).sum(), 1e-300)
    if share <= _DOUBTED:
        return
    at = beyond.argmax()
    finding = (
        f"{site._names[indices[at]]} has at most {100 * pores[at]:.0f} % of pores, and its law "
        f"asks for {beyond[at]:.2g} m more than they hold"
    )
    if share > _REFUSED:
        raise ValueError(f"{finding}, which is impossible; {_CURE}")
    warn(f"{finding}, so the settlement is uncertain; {_CURE}")
