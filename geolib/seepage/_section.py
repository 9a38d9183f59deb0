"""The geometry of a cross-section: an outline, and lines on it and in it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geolib._checks import Array, polyline

_PRECISION = 1e-9  # of the size of the section; points that are closer are one point


def segments(lines: Sequence[Array]) -> Array:
    """The straight pieces of some polylines, as an (n, 2 ends, 2) array."""
    pieces = [np.stack([line[:-1], line[1:]], axis=1) for line in lines]
    return np.concatenate([np.empty((0, 2, 2)), *pieces])


def distances(points: Array, pieces: Array) -> Array:
    """The distance from each point (a row) to each straight piece (a column)."""
    along = pieces[:, 1] - pieces[:, 0]
    dx, dy = points[:, :1] - pieces[:, 0, 0], points[:, 1:] - pieces[:, 0, 1]
    share = np.clip((dx * along[:, 0] + dy * along[:, 1]) / (along**2).sum(axis=1), 0, 1)
    return np.hypot(dx - share * along[:, 0], dy - share * along[:, 1])


def cross(first: Array, second: Array) -> Array:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def encloses(outline: Array, points: Array) -> NDArray[np.bool_]:
    """Whether each point is inside the straight pieces of a closed outline."""
    start, end = outline[:, 0], outline[:, 1]
    straddles = (start[:, 1] > points[:, 1:]) != (end[:, 1] > points[:, 1:])
    to_the_right = (cross(end - start, points[:, None] - start) > 0) == (end[:, 1] > start[:, 1])
    return (straddles & to_the_right).sum(axis=1) % 2 == 1


def _crossings(pieces: Array) -> Array:
    """The points at which two pieces cross, away from the ends of both."""
    start, along = pieces[:, 0], pieces[:, 1] - pieces[:, 0]
    turn, length = cross(along[:, None], along), np.hypot(*along.T)
    turn = np.where(abs(turn) > _PRECISION * np.outer(length, length), turn, np.inf)
    share = cross(start - start[:, None], along) / turn
    within = (share > _PRECISION) & (share < 1 - _PRECISION)
    first, second = np.nonzero(np.triu(within & within.T))
    return start[first] + share[first, second, None] * along[first]


class Section:
    """A polygon of soil, with walls, level interfaces, and marked stretches of its outline.

    Attributes
    ----------
    outline, walls : straight pieces, as given.
    nodes, links : all lines cut where they meet, and at the outline; a link joins two nodes.
    singular : the nodes at which a gradient may be infinite.
    """

    def __init__(
        self,
        outline: Any,
        stretches: Sequence[Array],
        walls: Sequence[Array] = (),
        interfaces: Sequence[float] = (),
    ) -> None:
        corners = polyline("outline", outline, at_least=3)
        corners = corners[:-1] if (corners[0] == corners[-1]).all() else corners
        self.tolerance = _PRECISION * np.ptp(corners, axis=0).max()
        self.outline = segments([np.vstack([corners, corners[:1]])])
        self.walls = segments(walls)
        touches = (distances(corners, self.outline) <= self.tolerance).sum(axis=1)
        if len(corners) < 3 or touches.max() > 2 or len(_crossings(self.outline)):
            raise ValueError(
                f"outline={outline!r} must not touch or cross itself: "
                "list the corners in their order round the soil"
            )

        left, right = corners[:, 0].min(), corners[:, 0].max()
        levels = [np.array([(left, level), (right, level)]) for level in interfaces]
        self._join(np.concatenate([self.outline, self.walls, segments([*stretches, *levels])]))
        middles = self.nodes[self.links].mean(axis=1)
        for stretch in stretches:
            if not self._covered(stretch, self.on(self.outline, middles)):
                raise ValueError(f"the stretch {stretch.tolist()} must lie along the outline")
        for wall in walls:
            if not self.on(segments([wall]), middles).any():
                raise ValueError(f"walls: {wall.tolist()} must reach into the soil")
        self.singular = self._singular(np.vstack([corners, *stretches, *walls]))

    def on(self, pieces: Array, points: Array) -> NDArray[np.bool_]:
        """Whether each point lies on any of the straight pieces."""
        return np.asarray((distances(points, pieces) <= self.tolerance).any(axis=1))

    def _join(self, pieces: Array) -> None:
        points = np.vstack([pieces.reshape(-1, 2), _crossings(pieces)])
        close = np.linalg.norm(points[:, None] - points, axis=2) <= self.tolerance
        points = points[np.unique(close.argmax(axis=1))]
        pairs = []
        for piece, gaps in zip(pieces, distances(points, pieces).T, strict=True):
            met = np.flatnonzero(gaps <= self.tolerance)
            met = met[np.argsort(points[met] @ (piece[1] - piece[0]))]
            pairs.append(np.column_stack([met[:-1], met[1:]]))
        links = np.unique(np.sort(np.vstack(pairs), axis=1), axis=0)
        middles = points[links].mean(axis=1)
        links = links[encloses(self.outline, middles) | self.on(self.outline, middles)]
        used, renumbered = np.unique(links, return_inverse=True)
        self.nodes, self.links = points[used], renumbered.reshape(-1, 2)

    def _covered(self, line: Array, allowed: NDArray[np.bool_]) -> bool:
        """Whether the allowed links make up the whole length of a line."""
        ends = self.nodes[self.links[allowed]]
        ends = ends[self.on(segments([line]), ends.mean(axis=1))]
        found = np.hypot(*(ends[:, 1] - ends[:, 0]).T).sum()
        return bool(abs(found - np.hypot(*np.diff(line, axis=0).T).sum()) <= 10 * self.tolerance)

    def _singular(self, given: Array) -> Array:
        """The given points in the soil, but for corners of 90° or less, where all is smooth."""
        corners, ahead = self.outline[:, 0], self.outline[:, 1] - self.outline[:, 0]
        behind = np.roll(ahead, 1, axis=0)
        convex = cross(behind, ahead) * cross(corners - corners[0], ahead).sum() > 0
        smooth = corners[convex & ((behind * ahead).sum(axis=1) <= 0)]

        def among(points: Array) -> Any:
            gaps = np.linalg.norm(self.nodes[:, None] - points, axis=2)
            return (gaps <= self.tolerance).any(axis=1)

        return self.nodes[among(given) & ~among(smooth)]
