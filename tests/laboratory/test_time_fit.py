"""Time curves: the results, the constructions, awkward records and bad input."""

import tracemalloc

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geolib as gl

METHODS = ("brinch_hansen", "taylor", "casagrande")
TIMES = 60 * np.array([0, 0.1, 0.25, 0.5, 1, 2, 4, 8, 15, 30, 60, 120, 240, 480, 1440])
CV = 4e-8
every_method = pytest.mark.parametrize("method", METHODS)


def dial(time, cv=CV, creep=3e-5):
    factor = cv * time / 0.01**2
    moved = 6e-5 + 6e-4 * gl.degree_of_consolidation(factor) + creep * np.log10(1 + factor / 0.785)
    return moved * (time > 0)


def fit(time=TIMES, settlement=None, method="brinch_hansen", **options):
    curve = gl.TimeCurve(time=time, settlement=dial(time) if settlement is None else settlement)
    return gl.fit_time_curve(curve, 0.01, method, **options)


@every_method
def test_strains_modulus_and_permeability(method):
    found = fit(method=method, stress_increment=90)
    assert found.cv == found.saturated_cv == pytest.approx(CV, rel=0.05)
    assert found.initial_strain == pytest.approx(0.003, rel=0.05)
    assert found.consolidation_strain == pytest.approx(0.03, rel=0.03)
    assert found.creep_slope == pytest.approx(0.0015, rel=0.1)
    assert found.modulus == pytest.approx(3000, rel=0.03)
    assert found.permeability == pytest.approx(CV * 9.81 / 3000, rel=0.05)
    assert "Permeability k" in repr(found)


def test_one_drained_face_halves_the_height():
    assert fit(height=0.01).consolidation_strain == pytest.approx(0.06, rel=0.02)


def test_the_correction_for_gas_recovers_the_true_permeability():
    modulus, gas, permeability, load = 3000, 1 / 6000, 2e-10, 90
    cv = permeability / 9.81 / (1 / modulus + gas)
    pressure = load / (1 + gas * modulus)
    left = pressure * (1 - gl.degree_of_consolidation(cv * TIMES / 0.01**2))
    settlement = 0.02 * (load - left) / modulus * (TIMES > 0)
    found = fit(TIMES, settlement, stress_increment=load, partly_saturated=True)
    assert found.saturated_cv == pytest.approx(1.5 * cv, rel=0.01)
    assert found.permeability == pytest.approx(permeability, rel=0.01)


@every_method
@settings(max_examples=12, deadline=None, derandomize=True)
@given(
    scale=st.floats(0.01, 3),
    sign=st.sampled_from([-1, 1]),
    offset=st.floats(-0.01, 0.01),
    stretch=st.floats(0.1, 10),
    order=st.permutations(range(TIMES.size)),
)
def test_scale_direction_zero_and_order_do_not_matter(method, scale, sign, offset, stretch, order):
    plain = fit(method=method)
    found = fit(stretch * TIMES[order], offset + sign * scale * dial(TIMES)[order], method)
    assert found.cv * stretch == pytest.approx(plain.cv, rel=1e-3)
    for name in ("initial_strain", "consolidation_strain", "creep_slope"):
        assert getattr(found, name) == pytest.approx(sign * scale * getattr(plain, name), rel=1e-3)


@every_method
def test_swelling_gives_a_positive_permeability(method):
    found = fit(TIMES, -dial(TIMES), method, stress_increment=-90)
    assert found.permeability == pytest.approx(CV * 9.81 / 3000, rel=0.05)
    assert found.points["0 %"][1] == pytest.approx(-6e-5, rel=0.05)


@every_method
def test_no_reading_at_zero_and_repeated_times(method):
    plain = fit(method=method)
    twice = np.repeat(TIMES, 2)
    scatter = np.tile([0, 1], TIMES.size) * 5e-5 * (twice == 0)
    scatter += np.tile([-1e-5, 1e-5], TIMES.size) * (twice > 0)
    for found in (fit(TIMES[1:], method=method), fit(twice, dial(twice) + scatter, method)):
        assert (found.cv / plain.cv, found.initial_strain) == pytest.approx(
            (1, plain.initial_strain)
        )


@every_method
@pytest.mark.parametrize("last", [240, 480, 900, 1800])
def test_a_record_that_stops_early_says_so(method, last):
    random = np.random.default_rng(last)
    for time in [TIMES[: TIMES.searchsorted(last, "right")], np.arange(last + 1.0)] * 3:
        with pytest.raises(ValueError, match="before consolidation ends"):
            fit(time, dial(time) + random.normal(0, 1e-6, time.size), method)


def test_a_record_without_a_creep_line():
    time = np.arange(0, 5000, 10.0)
    for method in METHODS[:2]:
        with pytest.warns(gl.ValidityWarning, match="too soon"):
            found = fit(time, method=method)
        assert found.creep_slope is None
        assert found.cv == pytest.approx(CV, rel=0.05)
    with pytest.raises(ValueError, match="too soon"):
        fit(time, method="casagrande")


def test_a_drainage_length_in_millimetres_warns():
    with pytest.warns(gl.ValidityWarning, match=r"10 mm is 0\.01 m"):
        gl.fit_time_curve(gl.TimeCurve(time=TIMES, settlement=dial(TIMES)), 10)


def test_records_that_hold_no_cv():
    with pytest.raises(ValueError, match="second reading"):
        fit(TIMES, dial(TIMES, cv=3e-5))
    with pytest.raises(ValueError, match="no movement"):
        fit(TIMES, 1e-4 * (TIMES > 0))
    with pytest.raises(ValueError, match="scatter"):
        fit(TIMES, np.random.default_rng(0).normal(0, 1e-6, TIMES.size))
    with pytest.raises(ValueError, match="6 or more"):
        fit(TIMES[:5])
    with pytest.raises(ValueError, match="millimetres"):
        fit(TIMES, 1000 * dial(TIMES))


@every_method
def test_the_choices_give_the_same_construction_again(method):
    first = fit(method=method)
    assert fit(method=method, **first.choices).cv == pytest.approx(first.cv, rel=1e-9)


def test_the_constructions_are_the_textbook_ones_and_can_be_moved():
    found = fit(method="taylor", root_range=(60, 1800))
    time_90, level = found.points["90 %"]
    times, line = found.lines["1.15 line"]
    assert np.interp(time_90**0.5, times**0.5, line) == pytest.approx(level)
    assert level == pytest.approx(dial(np.array(time_90)), rel=0.01)
    assert found.cv == pytest.approx(0.848e-4 / time_90, rel=1e-3)
    assert found.cv < 0.95 * fit(method="taylor").cv

    found = fit(method="casagrande", early_time=60, tangent_time=900, creep_range=(14400, 86400))
    assert found.points["0 %"][1] == pytest.approx(2 * dial(TIMES)[4] - dial(TIMES)[6])
    assert found.cv == pytest.approx(0.1967e-4 / found.points["50 %"][0], rel=1e-3)
    time_100, level = found.points["100 %"]
    for times, line in found.lines.values():
        assert np.interp(np.log(time_100), np.log(times), line) == pytest.approx(level)

    assert fit(consolidation_time=1500).cv == pytest.approx(np.pi / 4 * 1e-4 / 1500)


def test_time_range_leaves_out_a_bad_reading():
    spoilt = dial(TIMES) + 2e-4 * (TIMES == 86400)
    assert fit(TIMES, spoilt, time_range=(0, 30000)).cv == pytest.approx(CV, rel=0.02)


def test_a_long_logger_record_needs_a_few_copies_of_itself_at_most():
    time = np.linspace(0, 86400, 500_000)
    noise = np.random.default_rng(0).normal(0, 2e-6, time.size)
    curve = gl.TimeCurve(time=time, settlement=dial(time) + noise)
    tracemalloc.start()
    found = gl.fit_time_curve(curve, 0.01)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert found.cv == pytest.approx(CV, rel=0.02)
    assert peak < 8 * time.nbytes


@pytest.mark.parametrize(
    "options",
    [
        {"method": "asaoka"},
        {"height": 0.001},
        {"stress_increment": -50},
        {"root_range": (1, 100)},
        {"consolidation_time": 0},
        {"time_range": (100, 10)},
        {"method": "taylor", "root_range": (7, 8)},
        {"method": "casagrande", "early_time": 1},
        {"method": "casagrande", "tangent_time": 10},
    ],
)
def test_bad_input_is_named(options):
    with pytest.raises(ValueError, match=f"{list(options)[-1]}="):
        fit(**options)


@pytest.mark.parametrize("time", [[-1, 2], [1, np.nan], [1, 2, 3], [[1, 2]]])
def test_bad_readings_are_refused(time):
    with pytest.raises(ValueError, match="time"):
        gl.TimeCurve(time=time, settlement=[0, 1e-4])
