"""Consolidation with creep: speed against ipyconsol."""

from __future__ import annotations

import time
import timeit
import tracemalloc

import numpy as np

import geolib as gl
from benchmarks._timing import run_peer
from geolib.teaching import Table
from geolib.units import YEAR

TIMES = np.array([0.1, 1, 10, 100]) * YEAR
CLAY = gl.Layer(
    thickness=10,
    unit_weight=17,
    compression=gl.LogCompression(strain_index=0.22, reloading_index=0.022, ocr=1.5),
    creep=gl.IsotacheCreep(ratio=0.04),
    permeability=1e-9,
    permeability_decay=4,
)
# The same clay in void ratios, with e = 1.5 at mid-depth. The peer always lets the layer thin and
# its e varies with depth, so each solver's error is taken against its own finer run.
PEER = """
import json, time, timeit, numpy as np
from ucla_geotech_tools import ipyconsol
times = np.array({times})
def run(elements, steps):
    depths = ipyconsol.compute(
        N=elements, H=10, Ntime=steps, tmax=times[-1], Cc=0.55, Cr=0.055, Ca=0.022, tref=86400,
        sigvref=129, esigvref=1.49, Gs=2.83, kref=1e-9, ekref=1.5, Ck=0.625, qo=50, dsigv=100,
        ocrvoidratiotype=0, ocrvoidratio=1.5, drainagetype=0,
    )["z"]
    settlement = 10 - (depths[-1] - depths[0])
    at = np.geomspace(times[-1] / 1e5, times[-1], steps)
    return np.interp(np.log(times), np.log(at), settlement[-steps:])
seconds = min(timeit.repeat(lambda: run(200, 100), timer=time.process_time, number=1, repeat=3))
print(json.dumps([seconds, abs(run(200, 100) / run(1600, 801) - 1).max()]))
"""


def _measure(large_strain: bool) -> tuple[float, float, float]:
    """Processor time in s, the largest relative error, and the peak of memory in MB."""
    site = gl.Profile([CLAY], surcharge=50)

    def run(tolerance: float = 0.01) -> np.ndarray:
        load = gl.Fill(pressure=100)
        return gl.consolidate(
            site, load, TIMES, large_strain=large_strain, tolerance=tolerance
        ).settlement

    error = abs(run() / run(1e-4) - 1).max()
    seconds = min(timeit.repeat(run, timer=time.process_time, number=1, repeat=7))
    tracemalloc.start()
    run()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return seconds, error, peak / 1e6


def measure() -> Table:
    peer = run_peer(["ucla-geotech-tools==3.1.0"], PEER.format(times=TIMES.tolist()))
    rows = {
        "geolib": _measure(large_strain=False),
        "geolib, large strain": _measure(large_strain=True),
        "ipyconsol, 200 elements, 100 steps": (*peer, None),
    }
    seconds, errors, memory = zip(*rows.values(), strict=True)
    return Table(
        {
            "Solver": rows,
            "Processor time (ms)": [1000 * each for each in seconds],
            "Times slower": [each / seconds[0] for each in seconds],
            "Error (%)": [100 * each for each in errors],
            "Memory (MB)": memory,
        },
        caption="10 m of creeping clay under a fill, from 0.1 to 100 years",
    )
