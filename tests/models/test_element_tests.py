"""What holds for every model and test, and the errors for bad input."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import geolib as gl

CONSTANTS = dict(critical_ratio=1.0, compression_slope=0.2, swelling_slope=0.04, void_ratio=1.0)
CLAY = gl.ModifiedCamClay(**CONSTANTS)
KINDS = [gl.CamClay, gl.ModifiedCamClay, gl.ExtendedClayModel, gl.SimpleClayModel]
ocrs = st.just(1.0) | st.floats(1, 20)
stresses = st.floats(10, 500)


@st.composite
def clays(draw, kinds=KINDS):
    kind, slope = draw(st.sampled_from(kinds)), draw(st.floats(0.05, 0.3))
    extra = {}
    if kind is gl.ExtendedClayModel:
        extra["potential_shape"] = draw(st.floats(1, 10))
        extra["reversible_shear"] = draw(st.floats(0, 0.1)) * slope / 3
    elif kind is not gl.SimpleClayModel:
        extra["poisson_ratio"] = draw(st.just(-1) | st.floats(0, 0.45))
    return kind(
        critical_ratio=draw(st.floats(0.6, 1.6)),
        compression_slope=slope,
        swelling_slope=slope * draw(st.floats(0.05, 0.4)),
        void_ratio=2.0,
        **extra,
    )


def assert_on_its_swelling_line(clay, test):
    """Whatever the path, p′ and p′_pc fix the void ratio."""
    p, size = test.mean_stress, test.preconsolidation_stress
    plastic = (clay.compression_slope - clay.swelling_slope) * np.log(size / size[0])
    expected = clay.void_ratio - clay.swelling_slope * np.log(p / p[0]) - plastic
    assert test.void_ratio == approx(expected, abs=1e-4)


@pytest.mark.filterwarnings("ignore:the least effective stress")
@given(clays(), ocrs, st.booleans(), st.lists(st.floats(0, 0.4), max_size=3))
def test_triaxial_tests_keep_their_conditions(clay, ocr, drained, loops):
    test = gl.triaxial_test(clay, 100, ocr=ocr, drained=drained, axial_strain=[*loops, 0.9])
    assert not test.failed
    assert test.axial_strain[-1] == approx(0.9)
    assert test.radial_stress + test.pore_pressure == approx(100)
    assert test.deviator_stress.min() > -1e-6
    assert drained or test.volume_strain == approx(0, abs=1e-12)
    assert_on_its_swelling_line(clay, test)


@given(clays(), ocrs, st.lists(st.tuples(stresses, st.floats(-1.4, 2)), min_size=1, max_size=4))
def test_a_stress_path_arrives_or_stops_at_or_beyond_the_critical_ratio(clay, ocr, corners):
    p, ratio = np.array([(100, 0), *corners]).T
    test = gl.stress_path_test(clay, p, p * ratio, ocr=ocr)
    reached = [np.interp(test.completed * len(corners), range(len(p)), v) for v in (p, p * ratio)]
    assert (test.mean_stress[-1], test.deviator_stress[-1]) == approx(reached, abs=1e-3)
    assert not test.failed or abs(reached[1] / reached[0]) > 0.999 * clay.critical_ratio
    assert_on_its_swelling_line(clay, test)


@given(clays(KINDS[:3]), ocrs, st.lists(stresses, min_size=2, max_size=4))
@pytest.mark.filterwarnings("ignore:the least effective stress")
def test_an_oedometer_test_has_no_radial_strain(clay, ocr, loads):
    test = gl.one_dimensional_test(clay, loads, ocr=ocr)
    assert test.failed or test.axial_stress[-1] == approx(loads[-1])
    assert test.radial_strain == approx(0, abs=1e-10)
    assert_on_its_swelling_line(clay, test)


@given(clays(), ocrs, st.booleans(), st.floats(0.01, 1e4))
def test_stresses_scale_with_the_cell_pressure(clay, ocr, drained, pressure):
    one, other = (gl.triaxial_test(clay, p, ocr=ocr, drained=drained) for p in (100, pressure))
    assert other.deviator_stress[-1] / pressure == approx(one.deviator_stress[-1] / 100, rel=1e-4)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("drained", [True, False])
def test_a_loop_unloads_to_zero_and_rejoins_the_first_curve(kind, drained):
    clay = kind(**CONSTANTS)
    plain = gl.triaxial_test(clay, 100, drained=drained, axial_strain=0.06)
    loop = gl.triaxial_test(clay, 100, drained=drained, axial_strain=[0.03, 0, 0.06])
    assert loop.deviator_stress[loop.axial_strain > 0.005].min() == approx(0, abs=1e-8)
    assert loop.deviator_stress[-1] == approx(plain.deviator_stress[-1], rel=1e-5)


def test_a_step_that_lands_on_the_end_of_a_leg_goes_no_further():
    clay = gl.CamClay(**CONSTANTS | {"critical_ratio": 1.2}, poisson_ratio=-1)
    test = gl.triaxial_test(clay, 100, drained=False, axial_strain=[0.5, 0])
    assert test.deviator_stress[-1] == approx(0, abs=1e-9)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("gap", [1e-10, 1e-8, 1e-7, 1e-6])
def test_loading_goes_on_from_just_inside_the_yield_surface(kind, gap):
    test = gl.isotropic_test(kind(**CONSTANTS), [100, 200], ocr=1 + gap)
    assert test.void_ratio[-1] == approx(1 - 0.2 * np.log(2), rel=1e-5)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: gl.CamClay(**CONSTANTS | {"critical_ratio": 30}), "critical_ratio=30.*angle"),
        (lambda: gl.CamClay(**CONSTANTS | {"swelling_slope": 0.3}), "swelling_slope=0.3.*0.2"),
        (lambda: gl.CamClay(**CONSTANTS, poisson_ratio=0.5), "poisson_ratio=0.5"),
        (lambda: gl.ExtendedClayModel(**CONSTANTS, failure_slope=1), "failure_slope=1"),
        (lambda: gl.triaxial_test("clay", 100), "model='clay'"),
        (lambda: gl.triaxial_test(CLAY, 0), "cell_pressure=0"),
        (lambda: gl.triaxial_test(CLAY, 100, ocr=0.5), "ocr=0.5"),
        (lambda: gl.triaxial_test(CLAY, 100, drained="no"), "drained='no'"),
        (lambda: gl.triaxial_test(CLAY, 100, axial_strain=20), "20 % is 0.2"),
        (lambda: gl.triaxial_test(CLAY, 100, axial_strain=[]), r"axial_strain=\[\]"),
        (lambda: gl.triaxial_test(CLAY, 100, tolerance=0), "tolerance=0"),
        (lambda: gl.isotropic_test(CLAY, 100), "mean_stress=100.*start"),
        (lambda: gl.stress_path_test(CLAY, [1, 2], [0, 1, 2]), "must match"),
        (lambda: gl.stress_path_test(gl.SimpleClayModel(**CONSTANTS), [1, 2], 2), "beyond failure"),
        (lambda: gl.one_dimensional_test(CLAY, [0, 100]), "vertical_stress=0"),
        (lambda: gl.one_dimensional_test(gl.SimpleClayModel(**CONSTANTS), [1, 2]), "use CamClay"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_void_ratio_below_zero_warns():
    with pytest.warns(gl.ValidityWarning, match="void ratio"):
        gl.isotropic_test(CLAY, [1, 1000])
