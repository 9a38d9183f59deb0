"""The till model against closed forms, a second integrator and its own invariants."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad, solve_ivp

import geolib as gl

TILL = gl.TillModel()
# The strains of a path in (R_c, R_f) are simplest to check if p′_pc stays where it is.
FIXED = gl.TillModel(compression_slope=1e9)


def strength(model, p, preconsolidation, side=1):
    angle = np.radians(model.friction_angle)
    slope = 6 * np.sin(angle) / (3 - side * np.sin(angle))
    return slope * (p + model.cohesion_ratio * preconsolidation / np.tan(angle))


def ratios(model, test):
    q = test.deviator_stress
    limit = strength(model, test.mean_stress, test.preconsolidation_stress, np.where(q < 0, -1, 1))
    return test.mean_stress / test.preconsolidation_stress, abs(q) / limit


def dilation(r_f):
    return quad(lambda r: r**3 / (1 - r**3), 0, r_f)[0]


def test_an_isotropic_loop_follows_its_closed_forms_and_stays_open():
    test = gl.isotropic_test(FIXED, [800, 80, 800])
    swelling = -test.volume_strain.min()
    reloading = test.volume_strain[-1] + swelling
    exact = quad(lambda r: 0.005 / np.hypot(r, 2 * r * (1 - r)), 0.1, 1)[0]
    assert swelling == pytest.approx(exact, rel=1e-4)
    assert reloading == pytest.approx(0.005 * np.diff(np.arcsinh([1 / 1.8, 1 / 0.18]))[0], rel=1e-4)
    assert (100 * swelling, 100 * reloading) == pytest.approx((0.749, 0.943), abs=5e-4)
    assert not test.shear_strain.any()


def test_without_hysteresis_the_loop_closes():
    test = gl.isotropic_test(gl.TillModel(hysteresis=0), [800, 80, 800])
    # Γ and λ/(1 + e₀) act like two springs side by side.
    assert test.volume_strain.min() == pytest.approx(-np.log(10) / (200 + 25), rel=1e-4)
    assert test.volume_strain[-1] == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("r_f", [0.3, 0.9, 0.99])
def test_shear_at_constant_mean_stress(r_f, side):
    q = side * r_f * strength(FIXED, 400, 800, side)
    test = gl.stress_path_test(FIXED, 400, [0, q], ocr=2, tolerance=1e-9)
    assert test.shear_strain[-1] == pytest.approx(-side * 0.005 * np.log(1 - r_f**2), rel=1e-4)
    assert test.volume_strain[-1] == pytest.approx(-0.01 * 0.75 * dilation(r_f), rel=1e-4)


@pytest.mark.parametrize("r_f", [0.23, 0.5, 0.8])
def test_consolidation_at_constant_mobilisation(r_f):
    p = np.array([80, 700])
    test = gl.stress_path_test(FIXED, p, r_f * strength(FIXED, p, 800), ocr=10)
    volume = 0.005 * np.diff(np.arcsinh(p / 800 / 0.18))[0]
    assert test.volume_strain[-1] == pytest.approx(volume, rel=1e-4)
    assert test.shear_strain[-1] == pytest.approx(volume * r_f / (6 * (1 - r_f)), rel=1e-4)


def test_the_undrained_path_has_a_closed_form():
    test = gl.triaxial_test(TILL, 80, ocr=10, drained=False, axial_strain=0.06, tolerance=1e-9)
    r_c, r_f = ratios(TILL, test)
    root = np.hypot(1, 0.18)
    left = 0.005 / root * np.arctanh(root * r_c / np.hypot(r_c, 0.18))
    assert left - left[0] == pytest.approx([0.01 * dilation(r) for r in r_f], abs=1e-7)
    assert np.interp(0.99, r_f, r_c) == pytest.approx(0.773, abs=1e-3)
    assert np.interp(0.99, r_f, test.shear_strain) == pytest.approx(0.0504, abs=1e-4)


def test_a_normally_consolidated_till_shears_undrained_at_constant_mean_stress():
    test = gl.triaxial_test(TILL, 800, drained=False, axial_strain=1)
    assert test.mean_stress == pytest.approx(800)
    r_f = np.sqrt(-np.expm1(-2 * test.shear_strain / 0.01))
    assert test.deviator_stress == pytest.approx(r_f * strength(TILL, 800, 800), rel=1e-3)


def test_a_drained_test_agrees_with_an_integration_in_the_mobilisation():
    # At constant σ′₃, the two ratios fix p′_pc and so ε_v. Eq. 8.24 then gives dR_c/dR_f.
    slope, shift = strength(TILL, 1, 0), strength(TILL, 0, 1)

    def radial(r_c, r_f):
        return r_c - r_f * (slope * r_c + shift) / 3

    def rates(r_f, y):
        r_c = y[0]
        f1, f2 = 0.005 / np.hypot(r_c, 0.18), 0.01 * r_f**3 / (1 - r_f**3) * (1 - r_c**2)
        k = 0.04 / radial(r_c, r_f)
        d_rc = (f2 + k * (slope * r_c + shift) / 3) / (f1 + k * (1 - r_f * slope / 3))
        return d_rc, r_f / (6 * (1 - r_f)) * f1 * d_rc + 0.01 * r_f / (1 - r_f**2)

    r_c, shear = solve_ivp(rates, (0, 0.999), [0.1, 0], rtol=1e-10, atol=1e-12).y[:, -1]
    preconsolidation = 80 / radial(r_c, 0.999)
    volume = 0.04 * np.log(preconsolidation / 800)
    test = gl.triaxial_test(TILL, 80, ocr=10, axial_strain=shear + volume / 3)
    assert test.volume_strain[-1] == pytest.approx(volume, rel=1e-3)
    assert test.mean_stress[-1] == pytest.approx(r_c * preconsolidation, rel=1e-4)


@pytest.mark.parametrize("ocr", [5, 20])
@pytest.mark.parametrize("slope", [0.03, 0.05])
def test_a_drained_test_peaks_just_short_of_failure_and_softens(slope, ocr):
    model = gl.TillModel(compression_slope=1.3 * slope)
    test = gl.triaxial_test(model, 100, ocr=ocr)
    peak = test.deviator_stress.argmax()
    assert 0.965 < ratios(model, test)[1][peak] < 0.995
    assert test.deviator_stress[-1] < 0.98 * test.deviator_stress[peak]
    assert test.volume_strain[-1] < 0 < test.volume_strain.max()


@pytest.mark.parametrize(
    ("hysteresis", "ocr", "expected"), [(2, 20, 0.75), (2, 5, 0.66), (10, 20, 0.67), (10, 5, 0.48)]
)
def test_mobilisation_at_the_end_of_oedometer_reloading(hysteresis, ocr, expected):
    model = gl.TillModel(hysteresis=hysteresis)
    r_c, r_f = ratios(model, gl.one_dimensional_test(model, [50, 5000], ocr=ocr))
    assert r_f[np.argmax(r_c > 1 - 1e-6)] == pytest.approx(expected, abs=0.005)


def test_first_loading_in_the_oedometer_settles_at_four_fifths_of_the_strength():
    test = gl.one_dimensional_test(TILL, [10, 5000])
    assert ratios(TILL, test)[1][-1] == pytest.approx(0.8, abs=1e-4)
    assert test.volume_strain == pytest.approx(0.04 * np.log(test.mean_stress / 10), abs=1e-5)


def test_a_stress_beyond_the_peak_is_reported_as_failure():
    test = gl.stress_path_test(TILL, [80, 280], [0, 600], ocr=10)
    peak = gl.triaxial_test(TILL, 80, ocr=10).deviator_stress.max()
    assert test.failed
    assert test.deviator_stress[-1] == pytest.approx(peak, rel=1e-3)


def test_unloading_that_runs_out_of_mean_stress_is_reported_as_failure():
    with pytest.warns(gl.ValidityWarning, match="tension"):
        test = gl.one_dimensional_test(TILL, [10, 1200, 5])
    assert test.radial_stress.min() < 0
    assert test.failed
    assert test.mean_stress[-1] == pytest.approx(0.01 * test.deviator_stress[-1])


models = st.builds(
    gl.TillModel,
    reloading_compliance=st.floats(0.002, 0.01),
    shear_compliance=st.floats(0.003, 0.03),
    hysteresis=st.floats(0, 5),
    friction_angle=st.floats(20, 38),
    cohesion_ratio=st.floats(0, 0.1),
    compression_slope=st.floats(0.03, 0.1),
)
ocrs = st.floats(1, 30)
seeded = settings(max_examples=25, derandomize=True, deadline=None)
may_reach_tension = pytest.mark.filterwarnings("ignore:the least effective stress")


def assert_admissible(model, test):
    r_c, r_f = ratios(model, test)
    assert r_c.min() > 0
    assert max(r_c.max(), r_f.max()) < 1 + 2e-4
    growth = np.log(test.preconsolidation_stress / test.preconsolidation_stress[0])
    assert growth == pytest.approx(test.volume_strain * 1.3 / model.compression_slope, abs=2e-4)


@may_reach_tension
@seeded
@given(models, ocrs, st.booleans(), st.lists(st.floats(0.001, 0.3), min_size=1, max_size=3))
def test_triaxial_cycles_stay_in_the_state_space(model, ocr, drained, targets):
    test = gl.triaxial_test(model, 100, ocr=ocr, drained=drained, axial_strain=targets)
    assert_admissible(model, test)
    assert (test.radial_stress - 100 if drained else test.volume_strain) == pytest.approx(
        0, abs=1e-6
    )


@may_reach_tension
@seeded
@given(models, ocrs, st.lists(st.floats(20, 1000), min_size=2, max_size=4))
def test_oedometer_cycles_stay_in_the_state_space(model, ocr, stresses):
    test = gl.one_dimensional_test(model, stresses, ocr=ocr)
    assert_admissible(model, test)
    assert test.radial_strain == pytest.approx(0, abs=1e-9)


@seeded
@given(models, ocrs, st.lists(st.tuples(st.floats(20, 1000), st.floats(-1, 1.5)), max_size=3))
def test_any_stress_path_stays_in_the_state_space_and_scales(model, ocr, corners):
    p, ratio = np.transpose([(100, 0), (150, 0.2), *corners])
    test, scaled = (gl.stress_path_test(model, k * p, k * ratio * p, ocr=ocr) for k in (1, 7))
    assert_admissible(model, test)
    assert scaled.completed == pytest.approx(test.completed, abs=1e-4)
    assert scaled.volume_strain[-1] == pytest.approx(test.volume_strain[-1], abs=1e-4)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("reloading_compliance", 0.5),
        ("shear_compliance", 1),
        ("hysteresis", -1),
        ("friction_angle", 0.56),
        ("cohesion_ratio", 5),
        ("compression_slope", 0),
        ("void_ratio", float("nan")),
    ],
)
def test_a_bad_constant_is_named(name, value):
    with pytest.raises(ValueError, match=f"{name}="):
        gl.TillModel(**{name: value})


def test_a_start_beyond_failure_is_refused():
    with pytest.raises(ValueError, match="starting deviator stress"):
        gl.stress_path_test(TILL, [100, 200], [200, 400])
