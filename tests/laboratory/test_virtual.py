from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geolib as gl
from geolib.units import DAY, HOUR

HEIGHT = 0.02
ERROR = 0.002 * 0.075  # the tolerance of the solver, on the strain of a doubled load
LAW = gl.LogCompression(strain_index=0.25, reloading_index=0.025, preconsolidation_stress=100)
CLAY = gl.Layer(thickness=8, unit_weight=16, compression=LAW, permeability=1e-9)
ELASTIC = replace(CLAY, compression=gl.LinearCompression(modulus=5000))
# So permeable that the water delays nothing, as the closed forms assume.
DRAINED = replace(CLAY, permeability=1e-5, creep=gl.IsotacheCreep(ratio=0.04))


def time_line(stress, age):
    """The strain from 50 kPa on the line that is `age` old."""
    return 0.025 * np.log10(100 / 50) + 0.25 * np.log10(stress / 100) + 0.01 * np.log10(age / DAY)


@pytest.mark.parametrize(("drainage", "length"), [("both", 0.01), ("top", 0.02), ("bottom", 0.02)])
def test_each_step_follows_terzaghi(drainage, length):
    run = gl.virtual_oedometer(ELASTIC, [50, 150, 100], drainage=drainage)
    assert run.drainage_length == length
    for curve, change in zip(run.curves, [100, -50], strict=True):
        degree = gl.degree_of_consolidation(1e-9 * 5000 / 9.81 * curve.time / length**2)
        assert curve.settlement / (HEIGHT * change / 5000) == pytest.approx(degree, abs=0.002)


def test_short_steps_leave_pressure_for_the_next():
    run = gl.virtual_oedometer(ELASTIC, [50, 150, 200], duration=[40, 60])
    late, early = gl.degree_of_consolidation(1e-9 * 5000 / 9.81 * np.array([100, 60]) / 0.01**2)
    assert run.test.strain[-1] == pytest.approx((100 * late + 50 * early) / 5000, rel=0.002)
    assert [curve.time[-1] for curve in run.curves] == [40, 60]


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.lists(st.integers(10, 800), min_size=1, max_size=4))
def test_without_creep_any_programme_ends_on_the_laws_own_lines(steps):
    stress = np.array([25, *steps])
    peak = np.maximum.accumulate(np.maximum(stress, 100))
    expected = 0.025 * np.log10(stress / 25) + 0.225 * np.log10(peak / 100)
    assert gl.virtual_oedometer(CLAY, stress).test.strain == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("duration", [HOUR, DAY, 100 * DAY])
def test_first_loading_ends_on_the_time_line_of_the_step_duration(duration):
    run = gl.virtual_oedometer(DRAINED, [50, 200, 400], duration=duration)
    assert run.test.strain[1:] == pytest.approx(
        time_line(np.array([200, 400]), duration), abs=ERROR
    )
    last = run.curves[-1].settlement
    assert (last[-1] - last[-11]) / HEIGHT == pytest.approx(0.01, rel=0.01)


@pytest.mark.parametrize("stress", [185, 215])
def test_a_small_step_changes_the_age_by_a_power_of_the_stress(stress):
    run = gl.virtual_oedometer(DRAINED, [50, 200, stress], duration=[DAY, 100 * DAY])
    curve, age = run.curves[-1], DAY * (200 / stress) ** 22.5
    strain = run.test.strain[1] + curve.settlement[1:] / HEIGHT
    assert strain == pytest.approx(time_line(stress, age + curve.time[1:]), abs=ERROR)


def test_noise_has_its_size_and_follows_the_seed():
    def gauge(**options):
        run = gl.virtual_oedometer(ELASTIC, [50, 100, 200, 100], **options)
        moves = [curve.settlement[-1] for curve in run.curves]
        assert np.cumsum(moves) == pytest.approx(HEIGHT * run.test.strain[1:])
        starts = HEIGHT * run.test.strain[:-1]
        return np.ravel([a + b.settlement[1:] for a, b in zip(starts, run.curves, strict=True)])

    noisy = gauge(noise=2e-6, seed=1)
    assert np.std(noisy - gauge()) == pytest.approx(2e-6, rel=0.2)
    assert (noisy == gauge(noise=2e-6, seed=1)).all()
    assert (noisy != gauge(noise=2e-6, seed=2)).all()


def test_height_and_void_ratio_carry_over():
    run = gl.virtual_oedometer(ELASTIC, [50, 150], height=0.03, initial_void_ratio=1.5)
    assert run.test.void_ratio == pytest.approx([1.5, 1.45], abs=1e-4)
    assert run.curves[0].settlement[-1] == pytest.approx(0.0006, rel=1e-3)
    assert "30 mm high, from 50 kPa" in repr(run)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"layer": LAW}, "must be a Layer"),
        ({"layer": replace(CLAY, permeability=None)}, "permeability=None"),
        ({"layer": replace(CLAY, compression=None)}, "compression=None"),
        ({"stress": [0, 100]}, "stress=0 .* seating"),
        ({"stress": [100]}, "at least one step"),
        ({"duration": 0}, "duration=0"),
        ({"duration": [DAY, DAY]}, "each of 1 steps"),
        ({"height": 20}, "20 mm is 0.02"),
        ({"noise": 0.001}, "0.001 mm is 1e-6"),
        ({"seed": 0.5}, "seed=0.5"),
        ({"drainage": "sides"}, "drainage='sides'"),
    ],
)
def test_bad_input_is_named(change, message):
    with pytest.raises(ValueError, match=message):
        gl.virtual_oedometer(**{"layer": CLAY, "stress": [50, 100]} | change)
