"""Element tests: processor time, and the error against a far tighter tolerance."""

from __future__ import annotations

import time
import timeit
import warnings
from functools import partial

import geolib as gl
from geolib.teaching import Table

CONSTANTS = dict(critical_ratio=1.0, compression_slope=0.2, swelling_slope=0.04, void_ratio=1.0)
KINDS = (gl.CamClay, gl.ModifiedCamClay, gl.SimpleClayModel, gl.ExtendedClayModel)
MODELS = [*(kind(**CONSTANTS) for kind in KINDS), gl.TillModel()]
TESTS = {
    "undrained, OCR 1": partial(gl.triaxial_test, cell_pressure=100, drained=False),
    "undrained, OCR 20": partial(gl.triaxial_test, cell_pressure=100, ocr=20, drained=False),
    "drained, OCR 1": partial(gl.triaxial_test, cell_pressure=100),
    "drained, OCR 20": partial(gl.triaxial_test, cell_pressure=100, ocr=20),
    "drained, with a loop": partial(
        gl.triaxial_test, cell_pressure=100, axial_strain=[0.1, 0, 0.3]
    ),
    "isotropic, with a loop": partial(gl.isotropic_test, mean_stress=[50, 400, 100, 800]),
    "oedometer, with a loop": partial(gl.one_dimensional_test, vertical_stress=[50, 400, 100, 800]),
    "path to failure": partial(gl.stress_path_test, mean_stress=100, deviator_stress=[0, 150]),
}


def measure() -> Table:
    # Pulling a sample back to its first height takes it into tension, as we intend.
    warnings.filterwarnings("ignore", "the least effective stress", gl.ValidityWarning)
    rows = []
    for name, test in TESTS.items():
        times, errors = [], []
        for model in MODELS:
            if isinstance(model, gl.SimpleClayModel) and name.startswith("oedometer"):
                continue
            run = partial(test, model)
            times.append(min(timeit.repeat(run, timer=time.process_time, number=1, repeat=3)))
            usual, fine = run(), run(tolerance=1e-9)
            errors += [
                abs(getattr(usual, field)[-1] - getattr(fine, field)[-1]) / scale
                for field, scale in (
                    ("mean_stress", fine.mean_stress[-1]),
                    ("deviator_stress", fine.mean_stress[-1]),
                    ("void_ratio", fine.void_ratio[-1]),
                )
            ]
        rows.append((name, 1e3 * min(times), 1e3 * max(times), f"{max(errors):.0e}"))
    headings = ("Test", "Fastest model (ms)", "Slowest model (ms)", "Error at the end")
    return Table(
        dict(zip(headings, zip(*rows, strict=True), strict=True)),
        caption="Element tests on the five strain models",
        digits=2,
    )
