"""Whole sites: many points against one call a point, and growth with layers, points and stages."""

from __future__ import annotations

import time
import timeit
import tracemalloc
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

import geolib as gl
from benchmarks.consolidation import CLAY, TIMES
from geolib.teaching import Table
from geolib.units import DAY

SITE = gl.Profile([CLAY], surcharge=50)
FILL, TANK = gl.Fill(pressure=100), gl.Circle(diameter=30, pressure=100)


def _map(side: int) -> dict[str, np.ndarray]:
    x, y = np.meshgrid(*[np.linspace(0, 11, side)] * 2)
    return {"x": x.ravel(), "y": y.ravel()}


def _together(side: int) -> object:
    return gl.consolidate(SITE, TANK, TIMES, **_map(side))  # type: ignore[arg-type]


def _one_by_one(side: int) -> object:
    points = zip(*_map(side).values(), strict=True)
    return [gl.consolidate(SITE, TANK, TIMES, x=x, y=y).settlement for x, y in points]


def _rows(count: int, layer: gl.Layer = CLAY) -> gl.Profile:
    return replace(SITE, layers=[replace(layer, thickness=10 / count)] * count)


def _lifts(count: int) -> object:
    history = [(lift * 3 * DAY, each / count) for lift in range(count) for each in (lift, lift + 1)]
    return gl.consolidate(SITE, FILL, TIMES, history=history)


def _cost(call: Callable[[], object]) -> tuple[float, float]:
    """Processor time in s, and the peak of memory in MB."""
    seconds = min(timeit.repeat(call, timer=time.process_time, number=1, repeat=3))
    tracemalloc.start()
    call()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return seconds, peak / 1e6


def measure() -> Table:
    linear = replace(CLAY, compression=gl.LinearCompression(modulus=2000), creep=None)
    linear = replace(linear, permeability_decay=0)

    def layered(count: int) -> object:
        return gl.consolidate(_rows(count), FILL, TIMES)

    def forecast(count: int) -> object:
        return gl.forecast(_rows(count, linear), FILL)

    pairs = {
        "400 points together, and one call a point": (
            partial(_together, 20),
            partial(_one_by_one, 20),
        ),
        "400 and 3,600 points": (partial(_together, 20), partial(_together, 60)),
        "300 and 3,000 layers": (partial(layered, 300), partial(layered, 3000)),
        "30 and 300 lifts": (partial(_lifts, 30), partial(_lifts, 300)),
        "forecast, 1,000 and 10,000 layers": (partial(forecast, 1000), partial(forecast, 10_000)),
    }
    first, second = np.transpose(
        [[_cost(call) for call in pair] for pair in pairs.values()], (1, 2, 0)
    )
    return Table(
        {
            "Jobs": pairs,
            "The first (s)": first[0],
            "The second, times slower": second[0] / first[0],
            "Memory of the first (MB)": first[1],
            "Of the second": second[1],
        },
        caption="10 m of creeping clay under a tank or a fill, from 0.1 to 100 years",
    )
