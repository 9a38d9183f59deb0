"""The footing: error and processor time against the mesh, and time against the criterion."""

from __future__ import annotations

import math
import time
from typing import Any

from geolib.plasticity import UnifiedStrength, load_footing
from geolib.teaching import Table

N_Q = math.exp(math.pi * math.tan(math.radians(35))) * math.tan(math.radians(62.5)) ** 2
# Cohesion, friction angle, the loading, and the exact capacity of a footing 2 m wide.
EXACT: dict[str, tuple[float, float, dict[str, Any], float]] = {
    "N_c, strip, 0°": (1, 0, {}, 2 + math.pi),
    "N_c, circle, 0°": (1, 0, dict(shape="circle"), 6.05),  # Eason and Shield (1960)
    "N_q, strip, 35°": (0, 35, dict(surcharge=1), N_Q),
    "N_γ, strip, 30°": (0, 30, dict(unit_weight=1), 14.75),  # Martin (2005)
}


def _run(cohesion: float, angle: float, b: float, **loading: Any) -> tuple[Any, ...]:
    soil = UnifiedStrength(cohesion=cohesion, friction_angle=angle, b=b, youngs_modulus=30e3)
    start = time.process_time()
    run = load_footing(soil, 2, progress=False, **loading)
    seconds = time.process_time() - start
    return run._unknowns, int(run._iterations.sum()), f"{seconds:.1f}", run.capacity


def measure() -> Table:
    _run(1, 0, 0, fineness=0.4)  # the first run pays for the imports
    rows = []
    for name, (cohesion, angle, loading, exact) in EXACT.items():
        for fineness in (0.5, 1, 2):
            *cost, capacity = _run(cohesion, angle, 0, fineness=fineness, **loading)
            rows.append((name, str(fineness), *cost, capacity, f"{capacity / exact - 1:+.2%}"))
    for b in (0, 0.05, 0.15, 0.3, 0.5, 0.75, 1):
        found = _run(0, 35, b, shape="circle", unit_weight=10, surcharge=10)
        rows.append((f"Circle, 35°, b = {b}", "1", *found, None))
    headings = ("Case", "Fineness", "Unknowns", "Iterations", "Time (s)", "Capacity (kPa)", "Error")
    return Table(
        dict(zip(headings, zip(*rows, strict=True), strict=True)),
        caption="A rough rigid footing pushed to collapse",
        digits=4,
    )
