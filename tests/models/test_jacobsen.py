"""Examples 8.1 to 8.7 of Jacobsen (1993), integrated in closed form."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

import geolib as gl

# Example 8.5's clay: λ′ = 0.15, κ′ = 0.03.
CONSTANTS = dict(critical_ratio=1.0, compression_slope=0.3, swelling_slope=0.06, void_ratio=1.0)
LOOP = np.array([100, 400, 200])  # p′ in kPa
SIMPLE = gl.SimpleClayModel(**CONSTANTS)
EXTENDED = gl.ExtendedClayModel(**CONSTANTS, potential_shape=5, reversible_shear=0.01)


def test_example_8_1_equation_8_15_along_the_undrained_path_of_cam_clay():
    clay = gl.CamClay(**CONSTANTS, poisson_ratio=-1)
    test = gl.triaxial_test(clay, 100, drained=False, axial_strain=0.1)
    ratio = test.deviator_stress / test.mean_stress
    assert test.shear_strain == approx(-0.03 * 0.8 * np.log(1 - ratio), rel=1e-3)


@pytest.mark.parametrize("ocr", [1, 3])
def test_the_simple_model_keeps_its_mean_stress_when_undrained(ocr):
    test = gl.triaxial_test(SIMPLE, 100, ocr=ocr, drained=False)
    assert test.mean_stress == approx(100)
    assert test.deviator_stress[test.axial_strain > 0] == approx(100)


@pytest.mark.parametrize("ratio", [0, 0.4, 0.9])
def test_examples_8_2_and_8_3_constant_ratio_with_unloading(ratio):
    test = gl.stress_path_test(SIMPLE, LOOP, ratio * LOOP, ocr=2)
    assert test.volume_strain[-1] == approx(0.15 * math.log(2), rel=1e-5)
    assert test.shear_strain[-1] == approx(0.12 / (1 - ratio) * math.log(2), rel=1e-5)


def test_example_8_4_drained():
    """The printed numerator of 3 should be 1, since dp′ = dq/3."""
    test = gl.triaxial_test(SIMPLE, 100)
    q = test.deviator_stress
    assert test.shear_strain == approx(-0.12 / 2 * np.log(1 - 2 * q / 300), rel=1e-3)
    assert test.volume_strain == approx(0.15 * np.log(1 + q / 300), rel=1e-4)


def test_example_8_5_fails_at_72_per_cent_and_carries_half():
    whole = gl.stress_path_test(SIMPLE, [48, 48 + 160 / 3], [36, 106])
    assert whole.failed
    assert whole.completed == approx(0.72, abs=1e-4)
    half = gl.stress_path_test(SIMPLE, [48, 48 + 80 / 3], [36, 71])
    assert not half.failed
    assert half.volume_strain[-1] == approx(0.15 * math.log(1 + 80 / 144), rel=1e-5)  # 6.63 %
    assert half.shear_strain[-1] == approx(0.384 * math.log(36 / 11), rel=1e-4)  # 45.5 %


@pytest.mark.parametrize("ratio", [-0.5, 0, 0.3, 0.9])
def test_equations_8_18_to_8_20_at_constant_ratio(ratio):
    test = gl.stress_path_test(EXTENDED, LOOP, ratio * LOOP)
    a = 0.01 + 5 * 0.12
    assert test.shear_strain[-1] == approx(ratio * (2 * a - 0.01) * math.log(2), rel=1e-5)
    assert test.volume_strain[-1] == approx((2 * 0.15 - 0.03) * math.log(2), rel=1e-5)


def test_example_8_6_drained_and_lightly_overconsolidated():
    test = gl.triaxial_test(EXTENDED, 100, ocr=1.5, axial_strain=1)
    p, q = test.mean_stress, test.deviator_stress
    size = np.maximum(np.sqrt(p**2 + 5 * q**2), 150)
    volume = 0.03 * np.log(p / 100) + 0.12 * np.log(size / 150)
    assert test.volume_strain == approx(volume, abs=1e-5)
    ratio = (q / p)[1:] / 2 + (q / p)[:-1] / 2
    shear = ratio @ (0.01 * np.diff(np.log(p)) + 5 * 0.12 * np.diff(np.log(size)))
    arrival = np.argmax(q > 150 - 1e-5)
    assert test.shear_strain[arrival] == approx(shear, rel=1e-3)
    assert q[arrival:] == approx(150)


def test_example_8_7_undrained():
    test = gl.triaxial_test(replace(EXTENDED, reversible_shear=0), 100, drained=False)
    ratio = test.deviator_stress / test.mean_stress
    assert test.mean_stress == approx(100 * (1 + 5 * ratio**2) ** -0.4, rel=1e-5)
    shear = 0.03 * 0.8 * 5 * (ratio - np.arctan(5**0.5 * ratio) / 5**0.5)
    before = ratio < 1 - 1e-6
    assert test.shear_strain[before] == approx(shear[before], abs=1e-6)
    assert ratio[-1] == approx(1)


def test_section_8_6_a_peak_on_the_failure_line_then_swelling_to_the_critical_state():
    clay = replace(EXTENDED, failure_slope=0.6, reversible_shear=0)
    test = gl.triaxial_test(clay, 100, ocr=10, axial_strain=0.5)
    corner = 1000 / math.sqrt(6)
    assert test.deviator_stress.max() == approx((0.4 * corner + 60) / 0.8)
    assert test.deviator_stress[-1] == approx(150)
    swelling = 0.12 * math.log(150 / corner)
    assert test.volume_strain[-1] == approx(0.03 * math.log(1.5) + swelling, rel=1e-4)
    softening = (test.deviator_stress > 150.001) & (test.shear_strain > 0)
    plastic = test.volume_strain - 0.03 * np.log(test.mean_stress / 100)
    assert plastic[softening] / test.shear_strain[softening] == approx(-0.6, rel=1e-4)


@pytest.mark.parametrize("shape", [0.5, 5, 10])
def test_k0_of_the_extended_model(shape):
    test = gl.one_dimensional_test(replace(EXTENDED, potential_shape=shape), [20, 400])
    ratio = brentq(lambda ratio: (0.01 + 0.12 * shape) * ratio - 2 / 3 * 0.15, 0, 3)
    assert test.deviator_stress[-1] / test.mean_stress[-1] == approx(min(ratio, 1), rel=1e-3)
