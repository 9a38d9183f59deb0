"""The strain along vertical lines through loaded ground, and its integral."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from geolib._checks import Array, Values, number, warn
from geolib.ground._layer import Layer
from geolib.ground._profile import SAME_DEPTH
from geolib.settlement._loading import Loading
from geolib.settlement._quadrature import integrate
from geolib.stress._forces import LineLoad, PointLoad

_NEGLIGIBLE_SETTLEMENT = 1e-12  # m
_PIECES_AT_ONCE = 20_000
# Shares of σ′₀: the least that a law sees, and how far a rounded weight of dug soil may overshoot.
_LEAST_STRESS, _ROUNDED_UNLOADING = 1e-4, 5e-3


class LoadedGround:
    """A profile under its loads, from the level whose settlement is wanted (`top`) down."""

    def __init__(self, loading: Loading, depth: float | None = None) -> None:
        self.loading, self.site, self.spread = loading, loading.site, loading.spread
        self.loads = loading.loads
        levels = sorted({each.depth for each in self.loads}) or [0.0]
        if depth is not None:
            limits = {"at_least": 0, "below": self.site.depth - SAME_DEPTH, "unit": "m"}
            self.top = number("depth", depth, hint="it is a level within the profile", **limits)
            return
        self.top = float(levels[0])
        if levels[-1] - levels[0] > SAME_DEPTH:
            warn(
                f"the loads are founded from {levels[0]:g} to {levels[-1]:g} m deep, and this is "
                f"the settlement at {levels[0]:g} m; name the level that you want with depth="
            )

    def spans(self, start: float | None = None) -> list[tuple[int, float, float]]:
        """The index, top and bottom of each layer, or of its part below `start` or `top`."""
        level = self.top if start is None else start
        return [
            (index, max(top, level), bottom)
            for index, (top, bottom) in enumerate(pairwise(self.site._boundaries.tolist()))
            if bottom > level + SAME_DEPTH
        ]

    def settles(self, layer: Layer) -> bool:
        return layer.compression is not None

    def added_stress(self, x: Array, y: Array, z: Array) -> Array:
        """The final rise in effective stress, from the loads and from the groundwater."""
        return self.loading.final_stress(x, y, z)

    def strain_under(self, x: Array, y: Array, z: Array) -> Array:
        return self.strain(z, self.added_stress(x, y, z), self.loading.existing_stress(x, y, z))

    def strain(
        self, z: Array, added_stress: Array, existing: Values = 0.0, *, capped: bool = True
    ) -> Array:
        """The drained strain. It stops where a known void ratio is used up, if `capped`."""
        natural, indices = self.site._effective_stress(z), self.site._layer_index(z)
        z, natural, indices, added_stress, existing = np.broadcast_arrays(
            z, natural, indices, added_stress, existing
        )
        shape, strain = z.shape, np.zeros(z.size)
        z, natural, before = z.ravel(), natural.ravel(), (natural + existing).ravel()
        after = before + added_stress.ravel()
        for index, here in _by_layer(indices.ravel()):
            layer = self.site.layers[index]
            if layer.compression is None:
                continue
            try:
                own = _layer_strain(layer, z[here], natural[here], before[here], after[here])
            except ValueError as error:
                raise ValueError(f"{self.site._names[index]}: {error}") from None
            pores = capped and layer._known_porosity
            strain[here] = np.minimum(own, pores) if pores else own
        return strain.reshape(shape)

    def compression(self, x: Array, y: Array, tops: Array, bottoms: Array) -> Array:
        """The converged shortening in m of each sublayer (rows) under each point (columns)."""
        lines = max(1, _PIECES_AT_ONCE // (tops.size + len(self.loads) + 20))
        batches = [slice(at, at + lines) for at in range(0, x.size, lines)]
        try:
            parts = [self._integrate(x[batch], y[batch], tops, bottoms) for batch in batches]
        except RuntimeError:
            for each in self.loads:
                if np.any(hit := each._singular(x, y)):
                    raise ValueError(
                        f"the settlement under a {type(each).__name__} is unbounded at "
                        f"x={x[hit][0]:g}, y={y[hit][0]:g}; give the load an area, or choose a "
                        "point beside it"
                    ) from None
            raise
        for each in self.loads:
            touches = np.any((tops <= each.depth) & (each.depth < bottoms))
            if isinstance(each, PointLoad | LineLoad) and touches and each._singular(x, y).any():
                warn(f"the soil straight under a {type(each).__name__} fails; give it an area")
        return np.hstack([np.zeros((tops.size, 0)), *parts])

    def _integrate(self, x: Array, y: Array, tops: Array, bottoms: Array) -> Array:
        cuts = self._cuts(x, y, np.append(tops, bottoms))
        start, end = cuts[:, :-1].ravel(), cuts[:, 1:].ravel()
        point = np.repeat(np.arange(x.size), cuts.shape[1] - 1)
        row = np.searchsorted(tops, start, side="right") - 1
        wanted = (row >= 0) & (end <= bottoms[row]) & (end - start > 1e-3 * SAME_DEPTH)
        start, end, point, row = start[wanted], end[wanted], point[wanted], row[wanted]

        def strain(which: np.ndarray, z: Array) -> Array:
            line = point[which, None]
            return self.strain_under(x[line], y[line], z)

        shortening = np.zeros((tops.size, x.size))
        if start.size:
            np.add.at(
                shortening, (row, point), integrate(strain, start, end, _NEGLIGIBLE_SETTLEMENT)
            )
        return shortening

    def _cuts(self, x: Array, y: Array, edges: Array) -> Array:
        """For each point, sorted depths between which the strain is continuous."""
        loads = [*self.loads, *self.loading.existing]
        levels = np.unique([each.depth for each in loads])
        # The stress changes fastest just below a load, where a wide piece could step over it.
        graded = levels[:, None] + self.site.depth * np.append(0, 4.0 ** -np.arange(1, 7))
        breaks = (each._breaks for each in (self.site, *self.loading.wetted_sites))
        shared = np.unique(np.concatenate([edges, *breaks, graded.ravel()]))
        jumps = [
            each.depth + np.maximum(jump, 0)
            for each in loads
            for jump in self.spread._jumps(each, x, y)
        ]
        return np.sort(np.column_stack([np.tile(shared, (x.size, 1)), *jumps]), axis=1)


def _by_layer(indices: np.ndarray) -> list[tuple[int, np.ndarray | slice]]:
    if not indices.size or indices.min() == indices.max():
        return [(index, slice(None)) for index in indices[:1]]
    order = np.argsort(indices, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(indices[order])) + 1)
    return [(indices[group[0]], group) for group in groups]


def _layer_strain(layer: Layer, z: Array, natural: Array, before: Array, after: Array) -> Array:
    law = layer.compression
    assert law is not None
    if (left := np.minimum(before, after) + _ROUNDED_UNLOADING * natural).min() < -1e-9:
        at = left.argmin()
        raise ValueError(
            f"the unloading takes more than the effective stress of {natural[at]:.3g} kPa at depth "
            f"{z[at]:.3g} m. Either the water pressure lifts the ground there, or an excavation "
            "needs its depth= and the submerged weight of what lay below the water table; what is "
            "built in it then counts less its uplift"
        )
    if law._needs_stress and natural.min() <= 0:
        raise ValueError("the logarithmic law gives infinite strain at zero effective stress")
    least = _LEAST_STRESS * law._needs_stress * natural
    strain = law._strain(natural, np.maximum(before, least), np.maximum(after, least))
    return -np.expm1(-strain) if layer.natural_strain else strain
