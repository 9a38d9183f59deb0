"""One site under its loads, put to the solvers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from geolib._checks import Array, number, warn
from geolib.consolidation._consolidate import consolidate
from geolib.consolidation._drains import Drains
from geolib.consolidation._result import Consolidation
from geolib.ground._profile import SAME_DEPTH, Profile
from geolib.settlement._groundwater import GroundwaterChange, HeadChange
from geolib.settlement._history import History
from geolib.settlement._initial import initial_settlement
from geolib.settlement._staged import Existing, Staged
from geolib.site._filling import Filling
from geolib.stress._loads import Load, listed
from geolib.stress._vertical import vertical_stress

if TYPE_CHECKING:
    from geolib.site._job import Job

_JUST_BEFORE = 1 - 1e-12
_JUST_BELOW, _UNLOADED = 0.01, 0.1  # m, kPa


@dataclass(frozen=True)
class Model:
    """`places` has a row (x, y, depth) for each point. Each of the `loads` holds one shape."""

    job: Job
    site: Profile
    loads: tuple[Load, ...]
    drains: Drains | None
    places: Array

    @classmethod
    def of(cls, job: Job, site: Profile) -> Model:
        loads = tuple(part for each in job.loads for part in _singly(each))
        _doubt_origin(job, loads)
        return cls(job, site, loads, job.drains, _places(job, site, loads))

    @cached_property
    def changes(self) -> Array:
        """The times at which a load, a head or the drains change their course, from zero on."""
        timed = [each.history for each in self.loads if isinstance(each, Staged | HeadChange)]
        if self.drains:
            timed += [[(self.drains.start, 1)], self.drains.suction or [(0, 0)]]
        return np.unique(np.concatenate([[0.0], *(np.array(each)[:, 0] for each in timed)]))

    def runs(self, times: Array, tolerance: float) -> Iterator[tuple[np.ndarray, Consolidation]]:
        """For each level, which points lie at it, and their run to just before each time."""
        job = self.job
        for own, x, y, depth in self._levels():
            run = consolidate(
                self.site,
                self.loads,
                _JUST_BEFORE * times,
                x=x,
                y=y,
                depth=depth,
                drainage=job.drainage,
                drains=self.drains,
                buoyancy=job.buoyancy,
                fill_wetting=job.fill_wetting,
                large_strain=job.large_strain,
                tolerance=tolerance,
            )
            yield own, run

    def initial(self, times: Array) -> Array:
        """The undrained settlement just before each time. It is elastic, so loads add up."""
        by_history: dict[History, list[Load]] = {}
        for each in filter(weighs, self.loads):
            history = History(each.history) if isinstance(each, Staged) else History()  # type: ignore[arg-type]
            by_history.setdefault(history, []).append(shape_of(each))
        found = np.zeros((times.size, len(self.places)))
        for own, x, y, depth in self._levels():
            if any(self.site.layers[index].undrained_modulus for index in self.below(depth)):
                for history, loads in by_history.items():
                    full = initial_settlement(self.site, loads, x, y, depth=depth).total
                    found[:, own] += np.outer(history.at(times, before=True), full)
        return found

    def settlement(self, times: Array, tolerance: float) -> Array:
        """All of it, as (times, points). A jump in load at one of the times is still to come."""
        found = self.initial(times)
        for own, run in self.runs(times, tolerance):
            found[:, own] += run.settlement * (times > 0)[:, None]
        return found

    def below(self, depth: float) -> np.ndarray:
        """The indices of the layers that reach below a level."""
        return np.flatnonzero(self.site.boundaries[1:] > depth + SAME_DEPTH)

    def _levels(self) -> Iterator[tuple[np.ndarray, Array, Array, float]]:
        x, y, depths = self.places.T
        for depth in np.unique(depths):
            own = depths == depth
            yield own, x[own], y[own], float(depth)


def shape_of(load: Load) -> Load:
    """The load without its time."""
    return listed(load.load)[0] if isinstance(load, Staged | Existing) else load


def weighs(load: Load) -> bool:
    """Whether it is a new weight on the ground."""
    water = isinstance(shape_of(load), GroundwaterChange | HeadChange)
    return not (water or isinstance(load, Existing))


def _singly(load: Load | Filling) -> list[Load]:
    if isinstance(load, Filling):
        return [load.load]
    if isinstance(load, Staged):
        return [Staged(each, load.history) for each in listed(load.load)]
    return [Existing(each) for each in listed(load.load)] if isinstance(load, Existing) else [load]


def _doubt_origin(job: Job, loads: tuple[Load, ...]) -> None:
    """A load is easily moved while the point stays behind, and then nothing seems to settle."""
    shapes = [shape_of(each) for each in loads if weighs(each)]
    if not shapes or list(job.points) != ["Centre"] or any(job.points["Centre"]):
        return
    below = (vertical_stress(each, 0, 0, each.depth + _JUST_BELOW) for each in shapes)
    if all(abs(stress) < _UNLOADED for stress in below):
        warn("the only point is (0, 0), and no new load stands there; give your own points")


def _places(job: Job, site: Profile, loads: tuple[Load, ...]) -> Array:
    levels = sorted({each.depth for each in loads if weighs(each)}) or [0.0]
    places = []
    for name, place in job.points.items():
        if len(place) == 2 and len(levels) > 1:
            raise ValueError(
                f"the loads are founded from {levels[0]:g} to {levels[-1]:g} m deep, so give the "
                f"point {name!r} as (x, y, depth), with the level whose settlement you want"
            )
        x, y, depth = (*place, levels[0])[:3]
        hint = "it is a level within the table of layers"
        number(f"the depth of {name!r}", depth, at_least=0, below=site.depth, unit="m", hint=hint)
        places.append((x, y, depth))
    return np.array(places, dtype=float)
