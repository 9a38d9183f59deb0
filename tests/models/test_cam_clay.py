"""Both Cam-clay models against their closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq

import geolib as gl

M, LAMBDA, KAPPA, NU = 1.1, 0.2, 0.04, 0.3
CONSTANTS = dict(critical_ratio=M, compression_slope=LAMBDA, swelling_slope=KAPPA, void_ratio=1.0)
ORIGINAL, MODIFIED = gl.CamClay(**CONSTANTS), gl.ModifiedCamClay(**CONSTANTS)
PLASTIC_SHARE = 1 - KAPPA / LAMBDA
SHEAR = 2 * (1 + NU) / (9 * (1 - 2 * NU)) * KAPPA / 2  # p′/3G
both = pytest.mark.parametrize("clay", [ORIGINAL, MODIFIED], ids=["original", "modified"])
any_ocr = pytest.mark.parametrize("ocr", [1, 1.2, 2, math.e, 4, 10, 20])


def spacing(clay, ratio):
    """p′_pc/p′ on the yield surface."""
    return np.exp(ratio / M) if clay is ORIGINAL else 1 + (ratio / M) ** 2


def dilatancy(clay, ratio):
    return M - ratio if clay is ORIGINAL else (M * M - ratio * ratio) / (2 * ratio)


@both
@any_ocr
@pytest.mark.filterwarnings("ignore:the least effective stress")
def test_undrained_path_first_yield_and_critical_state(clay, ocr):
    test = gl.triaxial_test(clay, 100, ocr=ocr, drained=False)
    p, q = test.mean_stress, test.deviator_stress
    at_yield = 100 * M * (math.log(ocr) if clay is ORIGINAL else math.sqrt(ocr - 1))
    first = np.argmax(q > at_yield - 1e-5)
    assert q[first] == approx(at_yield, abs=1e-5)
    assert test.shear_strain[: first + 1] == approx(SHEAR * q[: first + 1] / 100, abs=1e-7)
    on_path = 100 * (ocr / spacing(clay, q / p)) ** PLASTIC_SHARE
    assert p[first:] == approx(on_path[first:], rel=1e-4)
    critical = 100 * (ocr / spacing(clay, M)) ** PLASTIC_SHARE
    assert (p[-1], q[-1]) == approx((critical, M * critical), rel=1e-3)
    assert test.pore_pressure[-1] == approx(100 + (M / 3 - 1) * critical, rel=1e-3, abs=0.01)


@both
@any_ocr
def test_drained_strains_against_quadrature(clay, ocr):
    test = gl.triaxial_test(clay, 100, ocr=ocr)

    def size(ratio):
        return 300 / (3 - ratio) * spacing(clay, ratio)

    def plastic_shear(ratio):
        growth = math.log(size(ratio + 1e-6) / size(ratio - 1e-6)) / 2e-6
        return (LAMBDA - KAPPA) / 2 * growth / dilatancy(clay, ratio)

    first = brentq(lambda ratio: size(ratio) - 100 * ocr, -1e-9, 2.9)
    p, q = test.mean_stress[-1], test.deviator_stress[-1]
    elastic = math.log(p / 100)
    volume = KAPPA / 2 * elastic + (LAMBDA - KAPPA) / 2 * math.log(size(q / p) / (100 * ocr))
    assert test.volume_strain[-1] == approx(volume, abs=1e-5)
    assert test.shear_strain[-1] == approx(
        3 * SHEAR * elastic + quad(plastic_shear, first, q / p)[0], rel=1e-3
    )
    if first > M:
        assert test.deviator_stress.max() == approx(first * 300 / (3 - first), rel=1e-7)
        assert q < test.deviator_stress.max()


@pytest.mark.parametrize(
    ("drained", "ocr", "expected"),
    [(True, 1.6, (7.576, 7.727)), (False, 1.6, (4.229, 4.314)), (False, 8, (14.142, 14.425))],
)
def test_critical_states_for_the_constants_of_itascas_verification_case(drained, ocr, expected):
    clay = replace(MODIFIED, critical_ratio=1.02, swelling_slope=0.05, void_ratio=2.0)
    test = gl.triaxial_test(clay, 5, ocr=ocr, drained=drained, axial_strain=1)
    assert (test.mean_stress[-1], test.deviator_stress[-1]) == approx(expected, rel=1e-3)


@both
def test_isotropic_loop_has_no_shear_and_remembers_its_greatest_stress(clay):
    test = gl.isotropic_test(clay, [100, 400, 50, 800], ocr=2)
    p = test.mean_stress
    greatest = np.maximum.accumulate(np.maximum(p, 200))
    void_ratio = 1 - KAPPA * np.log(p / 100) - (LAMBDA - KAPPA) * np.log(greatest / 200)
    assert test.void_ratio == approx(void_ratio, abs=1e-5)
    assert test.preconsolidation_stress == approx(greatest)
    assert test.shear_strain == approx(0, abs=1e-12)


@both
@pytest.mark.parametrize("k0", [0.6, 1, 1.3])
def test_k0_in_first_loading_and_its_rise_on_unloading(clay, k0):
    def radial_strain(ratio):
        return SHEAR * ratio + (LAMBDA - KAPPA) / 2 / dilatancy(clay, ratio) - LAMBDA / 3

    # With M below 1.5(1 − κ/λ), the original model stays in its corner.
    ratio = 0 if clay is ORIGINAL else brentq(radial_strain, 1e-6, M - 1e-6)
    expected = (3 - ratio) / (3 + 2 * ratio)
    test = gl.one_dimensional_test(clay, [10, 1000, 700], k0=k0)
    top = test.axial_stress.argmax()
    assert test.radial_stress[top] == approx(1000 * expected, rel=1e-4)
    assert test.radial_stress[top] - test.radial_stress[-1] == approx(300 * NU / (1 - NU))
    assert test.radial_strain == approx(0, abs=1e-12)


def test_original_model_leaves_its_corner_in_the_oedometer_if_m_is_large():
    clay = replace(ORIGINAL, critical_ratio=1.5, poisson_ratio=-1)
    test = gl.one_dimensional_test(clay, [10, 1000])
    assert test.deviator_stress[-1] / test.mean_stress[-1] == approx(1.5 - 1.5 * PLASTIC_SHARE)


@both
def test_a_stress_path_fails_at_the_peak_on_the_dry_side(clay):
    test = gl.stress_path_test(clay, 100, [0, 400], ocr=5)
    peak = 100 * M * (math.log(5) if clay is ORIGINAL else 2)
    assert test.failed
    assert test.completed == approx(peak / 400)
    assert f"failed at {peak / 4:.1f} %" in repr(test)


def test_steep_softening_runs_the_strain_backwards_and_reaches_the_critical_state():
    test = gl.triaxial_test(replace(MODIFIED, swelling_slope=0.17), 100, ocr=20, axial_strain=1)
    assert np.diff(test.axial_strain).min() < 0
    assert test.deviator_stress[-1] == approx(300 * M / (3 - M), rel=1e-4)


def test_the_integration_is_of_third_order():
    steps, errors = [], []
    for tolerance in (1e-8, 1e-9, 1e-10):
        test = gl.triaxial_test(
            ORIGINAL, 100, drained=False, axial_strain=0.03, tolerance=tolerance
        )
        p, q = test.mean_stress[-1], test.deviator_stress[-1]
        exact = SHEAR * M / PLASTIC_SHARE * (math.log(100 / p) - math.log(100 / p) ** 2 / 2)
        exact -= KAPPA / 2 * PLASTIC_SHARE / M * math.log(1 - q / (M * p))
        steps.append(len(test.mean_stress))
        errors.append(abs(exact - 0.03))
    assert np.polyfit(np.log(steps), np.log(errors), 1)[0] == approx(-3, abs=0.4)
