"""Asaoka's forecast, on exact and on noisy simulated records."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import geolib as gl
from geolib.units import DAY, YEAR

WEEKLY = np.arange(0, 365, 7) * DAY


def fading(times, total=0.8, remaining=0.6, time_constant=150 * DAY):
    return total - remaining * np.exp(-times / time_constant)


def test_a_hand_construction():
    course = gl.asaoka(np.arange(5) * DAY, [0.0, 0.4, 0.6, 0.7, 0.75])
    assert (course.intercept, course.slope, course.total) == pytest.approx((0.4, 0.5, 0.8))
    assert course.time_constant == pytest.approx(DAY / np.log(2))
    assert course.settlement([5 * DAY, np.inf]) == pytest.approx([0.775, 0.8])
    assert "800 mm" in repr(course)


@given(
    gaps=st.lists(st.floats(1, 5), min_size=6, max_size=30),
    length=st.floats(0.8, 4),
    remaining=st.sampled_from([-0.05, 0.02, 2.0]),
    origin=st.sampled_from([0, 1.7e9]),
)
def test_an_exponential_is_recovered_at_any_spacing(gaps, length, remaining, origin):
    times = np.cumsum([0, *gaps]) * 10 * DAY
    time_constant = times[-1] / length
    course = gl.asaoka(origin + times, fading(times, 2, remaining, time_constant))
    assert 2 - course.total == pytest.approx(0, abs=1e-4 * abs(remaining))
    assert course.time_constant == pytest.approx(time_constant, rel=1e-3)
    later = fading(2 * times, 2, remaining, time_constant)
    assert course.settlement(origin + 2 * times) == pytest.approx(later, abs=1e-4 * abs(remaining))


def test_start_and_interval_place_the_points():
    filling = np.minimum(WEEKLY / (60 * DAY), 1)
    course = gl.asaoka(WEEKLY, filling * fading(WEEKLY), interval=50 * DAY, start=100 * DAY)
    assert course.sampled_time / DAY == pytest.approx([100, 150, 200, 250, 300, 350])
    assert course.sampled_settlement == pytest.approx(fading(course.sampled_time))
    assert course.total == pytest.approx(0.8)


def test_late_terzaghi_readings_give_the_first_mode_and_early_ones_too_little():
    late, early = np.linspace(0.3, 1, 15), np.linspace(0, 0.2, 15)
    course = gl.asaoka(late * YEAR, gl.degree_of_consolidation(late))
    assert course.total == pytest.approx(1, rel=1e-3)
    assert course.time_constant == pytest.approx(4 / np.pi**2 * YEAR, rel=3e-3)
    with pytest.warns(gl.ValidityWarning, match="too early"):
        assert gl.asaoka(early * YEAR, gl.degree_of_consolidation(early)).total < 0.7


def test_noise_of_3_mm_scatters_the_total_without_bias():
    noise = np.random.default_rng(1).normal(0, 0.003, (100, WEEKLY.size))
    totals = np.array([gl.asaoka(WEEKLY, fading(WEEKLY) + errors).total for errors in noise])
    assert totals.mean() == pytest.approx(0.8, abs=0.003)
    assert totals == pytest.approx(0.8, abs=0.02)


def test_a_noisy_straight_record_is_refused():
    for errors in np.random.default_rng(2).normal(0, 0.003, (20, WEEKLY.size)):
        with pytest.raises(ValueError, match="does not level off"):
            gl.asaoka(WEEKLY, 1e-8 * WEEKLY + errors)


def test_a_short_record_warns():
    with pytest.warns(gl.ValidityWarning, match="cover only 21 %"):
        gl.asaoka(WEEKLY[:6], fading(WEEKLY[:6]))


@pytest.mark.parametrize("count", [4, 7, 25, 5000])
@pytest.mark.parametrize("final", [1.0, -0.08])
def test_the_root_of_time_is_too_early(count, final):
    factors = np.linspace(0, 0.1, count)
    with pytest.warns(gl.ValidityWarning, match="too early") as doubts:
        gl.asaoka(factors * 5 * YEAR, final * gl.degree_of_consolidation(factors))
    assert len(doubts) == 1


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("onsets", [[252], [112, 252]])
def test_the_last_stage_is_named_and_gives_the_total(onsets, sign):
    since = np.maximum(WEEKLY - np.array(onsets)[:, None] * DAY, 0)
    stages = fading(since, 0.2, 0.2, 40 * DAY).sum(axis=0)
    readings = sign * (fading(WEEKLY, 1.2, 1.2, 40 * DAY) + stages)
    with pytest.warns(gl.ValidityWarning, match="after day 252, as under a new load stage"):
        gl.asaoka(WEEKLY, readings)
    total = gl.asaoka(WEEKLY, readings, start=252 * DAY).total
    assert total == pytest.approx(sign * (1.2 + 0.2 * len(onsets)))


def test_the_removal_of_a_preload_is_named():
    rebound = fading(np.maximum(WEEKLY - 280 * DAY, 0), 0.05, 0.05, 20 * DAY)
    with pytest.warns(gl.ValidityWarning, match="turns back after day 280"):
        gl.asaoka(WEEKLY, fading(WEEKLY, time_constant=70 * DAY) - rebound)


def test_a_total_that_the_plate_has_passed_warns():
    readings = fading(WEEKLY, 0.5, 0.5, 15 * DAY) + fading(WEEKLY, 0.1, 0.1, 300 * DAY)
    with pytest.warns(gl.ValidityWarning, match="short of the last reading, 570.3 mm"):
        assert gl.asaoka(WEEKLY, readings).total < readings[-1]


@pytest.mark.parametrize(
    ("time", "settlement", "options", "message"),
    [
        (WEEKLY, 1e-8 * WEEKLY, {}, "does not level off"),
        (WEEKLY, 1e-15 * WEEKLY**2, {}, "does not level off"),
        (WEEKLY, 0 * WEEKLY + 0.3, {}, "does not change"),
        (range(6), [0.30, 0.31, 0.30, 0.31, 0.30, 0.31], {}, "no steady trend"),
        ([0, 1, 2], [0, 0.4, 0.6], {}, "at least 4 readings"),
        ([], [], {}, "at least 4 readings"),
        ([0, 1, 2, 3], [0, 0.4, 0.6], {}, "one length"),
        ([0, 2, 1, 3], [0, 0.4, 0.6, 0.7], {}, "1 follows 2"),
        ([0, 1, 2, 3], [0, np.nan, 0.6, 0.7], {}, "settlement=nan"),
        (WEEKLY, fading(WEEKLY), {"interval": 30}, "interval=30 "),
        (WEEKLY, fading(WEEKLY), {"interval": 200 * DAY}, "interval="),
        (WEEKLY, fading(WEEKLY), {"start": 350 * DAY}, "start="),
        (WEEKLY, fading(WEEKLY), {"start": -1}, "start=-1"),
    ],
)
def test_bad_records_are_named(time, settlement, options, message):
    with pytest.raises(ValueError, match=message):
        gl.asaoka(time, settlement, **options)


def test_there_is_no_forecast_before_the_start():
    with pytest.raises(ValueError, match="before its start"):
        gl.asaoka(WEEKLY, fading(WEEKLY), start=70 * DAY).settlement(0)
