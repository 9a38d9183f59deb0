"""Arrays of points, what follows from them, and the limits of size."""

import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import geolib as gl
from geolib.units import DAY, YEAR

LAW = gl.LogCompression(strain_index=0.22, reloading_index=0.022, ocr=2)
LINEAR = gl.Layer(
    thickness=8, unit_weight=17, compression=gl.LinearCompression(modulus=2000), permeability=1e-9
)
CREEPING = replace(LINEAR, compression=LAW, creep=gl.IsotacheCreep(ratio=0.04))
TANK = gl.Circle(diameter=20, pressure=80)
FILL = gl.Fill(pressure=30)
TIMES = np.array([0.2, 2, 30]) * YEAR
DRAINS = gl.Drains(diameter=0.06, influence_diameter=2, depth=5, start=30 * DAY)


@pytest.mark.parametrize(
    "options", [{}, {"drains": DRAINS}, {"large_strain": True, "buoyancy": True}]
)
def test_a_map_is_its_points_one_by_one(options):
    site = gl.Profile([CREEPING], water_table=0.5, surcharge=10)
    old = replace(TANK, x=25, pressure=10)
    loads = [gl.Staged(TANK, [(0, 0), (60 * DAY, 1)]), FILL, gl.Existing(old)]
    x, y = np.meshgrid([0, 9, 30], [0, 6])
    run = gl.consolidate(site, loads, TIMES, x=x, y=y, **options)
    assert run.settlement.shape == (3, 2, 3)
    for at in np.ndindex(x.shape):
        one = gl.consolidate(site, loads, TIMES, x=x[at], y=y[at], **options)
        assert run.settlement[:, *at] == approx(one.settlement, rel=0.01)
        pressure = np.interp(4, run.depths, run.excess_pore_pressure[1, :, *at])
        assert pressure == approx(np.interp(4, one.depths, one.excess_pore_pressure[1]), abs=0.5)


def test_the_three_calls_answer_the_same_questions():
    site, x = gl.Profile([LINEAR]), [0, 8, 14]
    final, course = gl.final_settlement(site, TANK, x), gl.forecast(site, TANK, x)
    run = gl.consolidate(site, TANK, TIMES, x=x)
    assert course.total == approx(final.total, rel=1e-6)
    assert run.total == approx(final.total, rel=3e-3)
    assert run.settlement == approx(course.settlement(TIMES), rel=0.01)
    assert run.time_to([0.5, 0.9]) == approx(course.time_to([0.5, 0.9]), rel=0.01)
    with pytest.raises(ValueError, match="forecast or consolidate"):
        final.time_to(0.9)


def test_tilt_and_distortion_of_three_points_in_a_row():
    run = gl.consolidate(gl.Profile([LINEAR]), TANK, TIMES, x=[4, 9, 14])
    near, middle, far = run.settlement.T
    assert run.differential == approx(near - far)
    assert run.tilt == approx((near - far) / 10)
    assert run.angular_distortion == approx(abs(middle - (near + far) / 2) / 5)
    with pytest.raises(ValueError, match="several points"):
        _ = gl.consolidate(gl.Profile([LINEAR]), TANK, TIMES).tilt


def peak_memory(call):
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


@pytest.mark.parametrize("call", [gl.forecast, lambda *given: gl.consolidate(*given, TIMES)])
def test_memory_grows_with_the_layers_and_no_faster(call):
    def run(rows):
        site = gl.Profile([replace(LINEAR, thickness=8 / rows)] * rows)
        return lambda: call(site, FILL)

    run(2)()
    assert peak_memory(run(1000)) < 6 * peak_memory(run(250))


def test_a_thousand_rows_are_one_layer():
    course = gl.forecast(gl.Profile([replace(LINEAR, thickness=0.008)] * 1000), FILL)
    assert course.time_to(0.9) == approx(0.8481 * 16 * 9.81 / 2e-6, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (lambda: dict(site=gl.Profile([replace(LINEAR, thickness=0.001)] * 20_001)), "of layers"),
        (lambda: dict(load=[FILL] * 20_001), "number of loads"),
        (lambda: dict(x=np.zeros(200_001)), "number of points"),
        (lambda: dict(x=[]), "at least one point"),
        (lambda: dict(x=np.zeros(10_000), times=YEAR + np.arange(6000)), "times × points"),
        (lambda: dict(history=[(day * DAY, 1) for day in range(100_001)]), "history"),
        (
            lambda: dict(x=np.zeros(10_000), history=[(d * DAY, d % 2) for d in range(1000)]),
            "points × layers × stages",
        ),
    ],
)
def test_a_problem_beyond_any_site_is_refused(changes, message):
    with pytest.raises(ValueError, match=message):
        gl.consolidate(**dict(site=gl.Profile([LINEAR]), load=FILL, times=TIMES) | changes())
