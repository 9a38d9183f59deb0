"""A site and its loads in time, set up in batches of points that are solved together."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from geolib._checks import Array, within_limit
from geolib.consolidation._cells import Cells
from geolib.consolidation._conduction import Conduction
from geolib.consolidation._drainage import Drainage
from geolib.consolidation._drains import Drains
from geolib.consolidation._flow import STRAIN, Columns
from geolib.consolidation._mesh import Mesh, meshes
from geolib.consolidation._sinking import Sinking
from geolib.consolidation._skeleton import Skeleton
from geolib.consolidation._stages import Course, timetable
from geolib.consolidation._stepping import march, trace
from geolib.settlement._history import Timetable


def check_size(drainage: Drainage, points: int, stages: int) -> None:
    if not points:
        raise ValueError("x and y must hold at least one point")
    within_limit("the number of points", points, 200_000, "take fewer at a time")
    work = points * len(drainage.spans) * stages
    within_limit("points × layers × stages", work, 5_000_000, "take fewer of one of them")


@dataclass(frozen=True)
class Batch:
    """The columns under some of the points, and what acts on them."""

    cells: Cells
    columns: Columns
    course: Course
    tolerance: float

    def settlement(self, state: Array) -> Array:
        return state[STRAIN].reshape(self.cells.shape) @ self.cells.counted

    def march(self, times: Array, observe: Callable[[Array], Array]) -> tuple[Array, Array]:
        return march(self.columns, self.course, times, self.tolerance, observe)

    def trace(self, fineness: float) -> tuple[Array, Array]:
        return trace(self.columns, self.course, self.tolerance / fineness, self.settlement)


@dataclass(frozen=True)
class Problem:
    """`lost_weight` is what a metre of fill loses under water in kN/m³, or 0 to leave that out."""

    drainage: Drainage
    x: Array
    y: Array
    tolerance: float
    drains: Drains | None = None
    large_strain: bool = False
    lost_weight: float = 0.0

    @cached_property
    def timetable(self) -> Timetable:
        return timetable(self.drainage.ground.loading, self.drains)

    @cached_property
    def meshes(self) -> list[Mesh]:
        check_size(self.drainage, self.x.size, self.timetable.starts.size)
        tip = self.drains.depth if self.drains else None
        return list(meshes(self.drainage, self.x, self.y, tip, self.tolerance))

    @property
    def creeps(self) -> bool:
        layers = self.drainage.ground.site.layers
        return any(layers[index].creep for index, _, _ in self.drainage.spans)

    def batches(self, *, creep: bool = True, loaded: bool = True) -> Iterator[Batch]:
        loading = self.drainage.ground.loading
        layers, water_table = loading.site.layers, loading.first_water_table
        for mesh in self.meshes:
            cells = Cells(self.drainage, mesh, self.x, self.y)
            sinking = None
            if self.lost_weight and water_table is not None:
                sinking = Sinking(cells, water_table, self.lost_weight)
            course = Course(cells, self.timetable, self.drains, loaded, sinks=bool(sinking))
            skeleton = Skeleton(layers, cells.owner, cells.natural, cells.initial, creep=creep)
            conduction = partial(
                Conduction, cells, skeleton, drains=self.drains, large_strain=self.large_strain
            )
            yield Batch(
                cells, Columns(cells, skeleton, conduction, sinking), course, self.tolerance
            )

    def settlement(self, times: Array, *, creep: bool = True, loaded: bool = True) -> Array:
        """As (times, points)."""
        found = np.empty((times.size, self.x.size))
        for batch in self.batches(creep=creep, loaded=loaded):
            found[:, batch.cells.mesh.points] = batch.march(times, batch.settlement)[0]
        return found

    def traces(self, *, creep: bool, fineness: float = 1) -> list[tuple[np.ndarray, Array, Array]]:
        """For each batch: its points, close times to the end, and their settlement then."""
        return [
            (batch.cells.mesh.points, *batch.trace(fineness)) for batch in self.batches(creep=creep)
        ]


def first_reached(times: Array, settlement: Array, goals: Array) -> Array:
    """When each column of `settlement` first reaches its `goals`, which are as (..., points)."""
    found = np.zeros(goals.shape)
    for point, curve in enumerate(settlement.T):
        own = goals[..., point]
        sign = -1 if own.sum() < 0 else 1
        reached = np.maximum.accumulate(sign * curve)
        late = np.clip(np.searchsorted(reached, sign * own), 1, times.size - 1)
        low, high = sign * curve[late - 1], sign * curve[late]
        along = np.clip((sign * own - low) / np.maximum(high - low, 1e-300), 0, 1)
        found[..., point] = (own != 0) * (times[late - 1] + along * np.diff(times)[late - 1])
    return found
