"""How unevenly points settle. The points run along the last axis of a settlement."""

from __future__ import annotations

import numpy as np

from geolib._checks import Array


def best_plane(points: Array, settlement: Array) -> tuple[Array, Array]:
    """The settlement of the least-squares plane at each point, and the slope of that plane."""
    offsets = points - points.mean(axis=0)
    mean = settlement.mean(axis=-1, keepdims=True)
    # For points in one row, the solution of least norm has no tilt across the row.
    gradient = (settlement - mean) @ np.linalg.pinv(offsets, rcond=1e-9).T
    return mean + gradient @ offsets.T, np.linalg.norm(gradient, axis=-1)


def steepest(points: Array, settlement: Array) -> Array:
    """The largest difference over distance between any two points."""
    slope = np.zeros(settlement.shape[:-1])
    for index in range(1, len(points)):
        distances = np.hypot(*(points[:index] - points[index]).T)
        differences = abs(settlement[..., :index] - settlement[..., index, None])
        slopes = differences / np.where(distances > 0, distances, np.inf)
        slope = np.maximum(slope, slopes.max(axis=-1))
    return slope
