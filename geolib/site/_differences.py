"""How unevenly each structure settles."""

from __future__ import annotations

import numpy as np

from geolib._checks import Array
from geolib._table import Table
from geolib.settlement._unevenness import best_plane, steepest
from geolib.site._model import Model
from geolib.site._times import after, day, years
from geolib.units import CM

_LEVEL = 1e-5  # a slope that nobody could measure


def differences_table(model: Model, times: Array, forecast: Array, sites: Array) -> Table:
    job = model.job
    stated, drawn = (after(times, each, job.handover) for each in (forecast, sites))
    rows = []
    for name, members in job._structures.items():
        own = [list(job.points).index(member) for member in members]
        plan, settlement = model.places[own, :2], stated[own]
        low, high = np.percentile(np.ptp(drawn[:, own], axis=1), [10, 90]) / CM
        plane, tilt = best_plane(plan, settlement)
        # A plane passes through any two points, and through three that are not in a line.
        enough = len(plan) > 1 + np.linalg.matrix_rank(plan - plan[0])
        rows.append(
            (
                name,
                f"{np.ptp(settlement) / CM:.1f} ({low:.1f} to {high:.1f})",
                _slope(steepest(plan, settlement)),
                _slope(tilt),
                _slope(steepest(plan, settlement - plane)) if enough else "too few points",
            )
        )
    headings = "Structure", "Differential (cm)", "Steepest slope", "Tilt", "Angular distortion"
    return Table(
        dict(zip(headings, zip(*rows, strict=True), strict=True)),
        caption=f"Uneven settlement from {day(job.handover)} to {years(times[-1])}",
    )


def _slope(slope: Array) -> str:
    return f"1:{float(f'{1 / slope:.2g}'):.0f}" if slope > _LEVEL else "none"
