"""The cells under several points, laid end to end in flat arrays."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from geolib._checks import Array, Values
from geolib.consolidation._drainage import Drainage, Outlets
from geolib.consolidation._mesh import Mesh
from geolib.ground._layer import Layer


class Cells:
    """Geometry and stresses. A value for each point is a plain float when there is only one."""

    def __init__(self, drainage: Drainage, mesh: Mesh, x: Array, y: Array) -> None:
        ground, edges = drainage.ground, mesh.edges
        self.ground, self.site, self.mesh = ground, ground.site, mesh
        self.x, self.y = x[mesh.points], y[mesh.points]
        self.depths, self.heights = (edges[:-1] + edges[1:]) / 2, np.diff(edges)
        self.shape = mesh.points.size, self.depths.size
        self.single = mesh.points.size == 1
        self.rows = self.site._layer_index(self.depths)
        self._drainage, self._stresses = drainage, drainage.level_stresses(self.x, self.y, edges)
        self.several_levels = len(drainage.levels) > 1
        sizes = [abs(each.values).max() for each in ground.loading.histories]
        self.outlets = self.outlets_under(np.array(sizes))
        self.openness = drainage.aquifers.openness[self.rows]
        self.permeability = drainage.aquifers.permeability[self.rows]
        self.counted = self.heights * (self.depths > ground.top)

        place = self.x[:, None], self.y[:, None], self.depths
        self.fields = ground.loading.fields(*place)
        self.existing = ground.loading.existing_stress(*place)
        self.natural = self.flat(self.site._effective_stress(self.depths))
        self.initial = self.natural + np.ravel(self.existing)
        self.thickness, self.owner = self.flat(self.heights), self.flat(self.rows)

    def outlets_under(self, sizes: Array) -> Outlets:
        """When the terms of the load have reached these `sizes`."""
        return self._drainage.outlets(self.mesh.edges, self.rows, self._stresses, sizes)

    def flat(self, values: np.ndarray) -> np.ndarray:
        """Values for each depth, repeated under every point."""
        return values if self.single else np.tile(values, self.shape[0])

    def of_layers(self, value: Callable[[Layer], float | bool | None]) -> Array:
        layers: Sequence[Layer] = self.site.layers
        return np.array([value(layer) or 0.0 for layer in layers], dtype=float)[self.owner]

    def total(self, values: Array, weights: Array | None = None) -> Values:
        """The sum under each point, of values times the cells' heights or other `weights`."""
        weights = self.heights if weights is None else weights
        return float(values @ weights) if self.single else values.reshape(self.shape) @ weights

    def spread(self, values: Values) -> Values:
        """A value for each point, given to all its cells."""
        return values if self.single else np.repeat(values, self.shape[1])

    def per_point(self, values: Array) -> Values:
        return float(values[0]) if self.single else values

    def worst(self, values: Values) -> float:
        return values if self.single else float(values.max())
