"""A logger's file, read and fitted: time and memory against its length, and pandas beside it."""

from __future__ import annotations

import io
import tracemalloc
from functools import partial

import numpy as np

import geolib as gl
from benchmarks._timing import best_time
from geolib.teaching import Table

ROWS = (5_000, 50_000, 500_000)
CV, DRAINAGE_LENGTH = 2e-8, 0.01


def _logger_file(rows: int) -> tuple[str, bytes]:
    """A simulated day, with 1 µm of noise on a dial that counts down."""
    time = np.linspace(0, 86_400, rows)
    dial = 9 - gl.degree_of_consolidation(CV * time / DRAINAGE_LENGTH**2)
    dial += np.random.default_rng(0).normal(0, 0.001, rows)
    lines = map("{:.2f},{:.4f}\n".format, time.tolist(), dial.tolist())
    return "logger.csv", ("Time (s),Dial (mm)\n" + "".join(lines)).encode()


def _row(rows: int) -> dict[str, float]:
    import pandas

    file = _logger_file(rows)
    fit = partial(gl.fit_time_curve, gl.read_time_curve(file), DRAINAGE_LENGTH)
    cv = fit().cv
    tracemalloc.start()
    gl.fit_time_curve(gl.read_time_curve(file), DRAINAGE_LENGTH)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    ours = best_time(lambda: gl.read_time_curve(file), repeat=2)
    peer = best_time(lambda: pandas.read_csv(io.BytesIO(file[1])), repeat=2)
    return {
        "Rows": rows,
        "Read (s)": ours,
        "Fit (s)": best_time(fit, repeat=2),
        "Peak (MB)": peak / 1e6,
        "c_v over the true one": cv / CV,
        "pandas.read_csv (s)": peer,
        "Times faster": ours / peer,
    }


def measure() -> Table:
    rows = [_row(count) for count in ROWS]
    return Table(
        {heading: [row[heading] for row in rows] for heading in rows[0]},
        caption="A simulated logger file. pandas only parses it, and is told its form",
    )
