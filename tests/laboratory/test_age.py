import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geolib as gl
from geolib.units import DAY, HOUR

TIME = np.geomspace(600, DAY, 22)


def branch(age, slope=0.01, noise=0.0, seed=0):
    errors = np.random.default_rng(seed).normal(0, noise, TIME.size)
    creep = 0.02 * slope * np.log10(1 + TIME / age)
    return gl.TimeCurve(time=TIME, settlement=1e-4 + creep + errors)


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.floats(2, 6), st.floats(0.001, 0.03))
def test_exact_readings_give_both_parameters(log_age, slope):
    found = gl.creep_age(branch(10**log_age, slope), 0.02, start=600)
    assert (found.age, found.creep_index) == pytest.approx((10**log_age, slope), rel=1e-4)


def test_the_range_holds_the_truth_19_times_in_20():
    fits = [gl.creep_age(branch(2e4, noise=2e-6, seed=n), 0.02, start=600) for n in range(200)]
    hits = np.mean([fit.age_range[0] <= 2e4 <= fit.age_range[1] for fit in fits])
    assert 0.9 <= hits <= 0.99


def test_it_finds_the_age_that_a_simulated_step_reaches():
    law = gl.LogCompression(strain_index=0.25, reloading_index=0.025, preconsolidation_stress=100)
    creep = gl.IsotacheCreep(ratio=0.04)
    clay = gl.Layer(thickness=1, unit_weight=16, compression=law, permeability=1e-8, creep=creep)
    curve = gl.virtual_oedometer(clay, [50, 100], duration=10 * DAY).curves[0]
    found = gl.creep_age(curve, 0.02, start=HOUR)
    assert (found.age, found.creep_index) == pytest.approx((DAY, 0.01), rel=0.02)


def test_a_short_branch_needs_the_creep_index():
    curve = branch(20 * DAY, noise=2e-7)
    with pytest.warns(gl.ValidityWarning, match="give creep_index"):
        assert "no limit" in repr(gl.creep_age(curve, 0.02, start=600))
    found = gl.creep_age(curve, 0.02, start=600, creep_index=0.01)
    assert found.age == pytest.approx(20 * DAY, rel=0.1)


def test_a_straight_branch_gives_only_the_slope():
    with pytest.warns(gl.ValidityWarning, match="only known to be under"):
        found = gl.creep_age(branch(1, noise=1e-6), 0.02, start=600)
    assert found.age_range[0] == 0
    assert found.creep_index == pytest.approx(0.01, rel=0.02)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"curve": [1, 2]}, "must be a TimeCurve"),
        ({"curve": branch(HOUR, slope=-0.01)}, "go on settling"),
        ({"curve": branch(HOUR, slope=0)}, "go on settling"),
        ({"height": 20}, "20 mm is 0.02"),
        ({"start": 0}, "start=0"),
        ({"start": 8e4}, "leaves 1 readings"),
        ({"creep_index": 1.2}, "1.2 % is 0.012"),
    ],
)
def test_bad_input_is_named(change, message):
    with pytest.raises(ValueError, match=message):
        gl.creep_age(**{"curve": branch(HOUR), "height": 0.02, "start": 600} | change)
