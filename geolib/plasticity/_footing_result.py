"""What a footing pushed to collapse leaves to look at."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, numbers
from geolib._table import Table, Tabular
from geolib.plasticity._footing_elements import Elements
from geolib.plasticity._footing_solver import Step
from geolib.plasticity._footing_stress import principal_values
from geolib.units import MM


class FootingCollapse(Tabular):
    """The result of `load_footing`. Step 0 is the ground at rest, and the last step is collapse.

    The methods take x from the centre of the footing, on either side, and the depth z, in m. They
    broadcast. `step` is an index into the curve; a slice such as `slice(None)`, or a list, gives
    several steps along a first axis, and so a path.

    Attributes
    ----------
    capacity : the bearing capacity, which is the highest pressure on the curve; kPa.
    settlement : δ at the centre of the footing at each step; m.
    pressure : the mean pressure p under the footing at each step, the surcharge included; kPa.
    mesh : x and z of the four corners of each element of the half x ≥ 0, shape (elements, 4, 2).
    """

    def __init__(self, elements: Elements, steps: Sequence[Step], surcharge: float) -> None:
        self._nodes, self._points = elements.nodes, elements.points
        self._stress = np.array([step.stress for step in steps])
        self._plastic = np.array([step.plastic for step in steps])
        moved = np.array([step.displacement for step in steps])
        self._increment = np.diff(moved, axis=0, prepend=0).reshape(len(steps), -1, 2)
        self.settlement: Array = moved[:, elements.under[-1]].copy()
        self.pressure: Array = surcharge + np.array([step.pressure for step in steps])
        self.capacity = float(self.pressure.max())
        self._iterations = np.array([step.iterations for step in steps])
        self.mesh: Array = elements.nodes[elements.cells[:, :4]]
        self._unknowns = len(elements.free)

    def plastic(self, x: ArrayLike, z: ArrayLike, step: Any = -1) -> Values:
        """Whether the soil yields during the step, at the Gauss point nearest to (x, z)."""
        places, _ = self._places(x, z)
        return self._at(self._plastic, step)[..., self._gauss.nearest(places)][()]

    def mechanism(self, x: ArrayLike, z: ArrayLike, step: Any = -1) -> Array:
        """The movement during the step in m, with a last axis for x and z (down is positive)."""
        places, side = self._places(x, z)
        movement = self._nodal.interpolate(self._at(self._increment, step), places, [-1, 1])
        movement[..., 0] *= side
        return movement

    def stress(self, x: ArrayLike, z: ArrayLike, step: Any = -1) -> Array:
        """σ_x, σ_z, σ_y and τ_xz in kPa along a last axis, with compression positive.

        σ_y acts along a strip, or round a circle. The stresses at rest are included. Values are
        linear between the Gauss points.
        """
        places, side = self._places(x, z)
        stress = self._gauss.interpolate(self._at(self._stress, step), places, [1, 1, 1, -1])
        stress[..., 3] *= side
        return stress

    def principal_stress(self, x: ArrayLike, z: ArrayLike, step: Any = -1) -> Array:
        """σ₁ ≥ σ₂ ≥ σ₃ in kPa along a last axis.

        The principal stresses are themselves interpolated, so a point amid yielding soil lies on
        the yield surface even where the principal axes turn.
        """
        principal = np.sort(principal_values(self._at(self._stress, step)))[..., ::-1]
        return self._gauss.interpolate(principal, self._places(x, z)[0], [1, 1, 1])

    def _places(self, x: ArrayLike, z: ArrayLike) -> tuple[Array, Array]:
        side, depth = self._nodes.max(axis=0)
        limits: dict[str, Any] = dict(unit="m", hint="that is where the mesh ends")
        across, down = np.broadcast_arrays(
            numbers("x", x, at_least=-side, at_most=side, **limits),
            numbers("z", z, at_least=0, at_most=depth, **limits),
        )
        return np.stack([np.abs(across), down], axis=-1), np.where(across < 0, -1.0, 1.0)

    def _at(self, history: Any, step: Any) -> Any:
        try:
            return history[np.arange(len(history))[step]]
        except (IndexError, TypeError):
            raise ValueError(
                f"step={step!r} must be a whole number from {-len(history)} to "
                f"{len(history) - 1}, a list of them or a slice"
            ) from None

    @cached_property
    def _gauss(self) -> _Scatter:
        return _Scatter(self._points)

    @cached_property
    def _nodal(self) -> _Scatter:
        return _Scatter(self._nodes)

    def _table(self) -> Table:
        rows = {
            "Bearing capacity (kPa)": self.capacity,
            "Settlement at half the net capacity (mm)": self._settlement_at_half() / MM,
            "Elements": len(self.mesh),
        }
        return Table({"Quantity": rows, "Value": rows.values()}, caption="Footing at collapse")

    def _settlement_at_half(self) -> float:
        half = (self.pressure[0] + self.capacity) / 2
        return float(np.interp(half, np.maximum.accumulate(self.pressure), self.settlement))


class _Scatter:
    """Linear interpolation between scattered points, with the nearest value outside them.

    The points are mirrored in the axis, so that the axis lies between points and not outside.
    """

    def __init__(self, points: Array) -> None:
        from scipy.spatial import Delaunay, KDTree

        self._triangles, self._tree = Delaunay([*points, *points * [-1, 1]]), KDTree(points)

    def nearest(self, places: Array) -> Any:
        return self._tree.query(places)[1]

    def interpolate(self, values: Array, places: Array, mirrored: Sequence[int]) -> Array:
        """Take values (..., points, components) to (..., *places, components).

        `mirrored` is the sign that each component takes on the other side of the axis.
        """
        values = np.concatenate([values, values * mirrored], axis=-2)
        flat = places.reshape(-1, 2)
        found = self._triangles.find_simplex(flat)
        corners, transform = self._triangles.simplices[found], self._triangles.transform[found]
        weights = np.einsum("nij,nj->ni", transform[:, :2], flat - transform[:, 2])
        weights = np.column_stack([weights, 1 - weights.sum(axis=1)])
        outside = found < 0
        corners[outside], weights[outside] = self.nearest(flat[outside])[:, None], 1 / 3
        result = np.einsum("...nck,nc->...nk", values[..., corners, :], weights)
        return result.reshape(*values.shape[:-2], *places.shape[:-1], values.shape[-1])
