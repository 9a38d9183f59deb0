import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.interpolate import CubicSpline
from scipy.optimize import curve_fit

import geolib as gl

LOADS = 12.5 * 2.0 ** np.arange(9)
WALLACEBURG = gl.OedometerTest(  # Becker et al. (1987), as tabulated by the PyelogP project
    stress=[10.0, 24.6, 48.5, 97.2, 189.2, 382.3, 755.8, 1493.6, 386.0, 96.4, 10.0],
    void_ratio=[1.212, 1.180, 1.148, 1.098, 1.005, 0.871, 0.756, 0.647, 0.687, 0.743, 0.849],
    initial_void_ratio=1.24,
)


def curve(stress, index=0.15, reference=60, offset=0):
    return offset + index * np.log10(1 + np.asarray(stress) / reference)


def followed_by(stress, change):
    """First loading to 3200 kPa, then these stresses with these changes from the peak strain."""
    strain = [*curve(LOADS), *(curve(3200) + np.array(change))]
    return gl.fit_compression(gl.OedometerTest(stress=[*LOADS, *stress], strain=strain))


def two_lines(stress, steep=0.2, flat=0.02, knee=100):
    peak = np.maximum(np.maximum.accumulate(stress), knee)
    strain = flat * np.log10(np.divide(stress, stress[0])) + (steep - flat) * np.log10(peak / knee)
    return gl.OedometerTest(stress=stress, strain=strain)


@given(st.floats(0.02, 0.25), st.floats(2, 400), st.floats(-0.02, 0.05))
def test_it_recovers_the_curve(index, reference, offset):
    strain = curve(LOADS, index, reference, offset)
    fit = gl.fit_compression(gl.OedometerTest(stress=[0, *LOADS], strain=[0, *strain]))
    assert (fit.strain_index, fit.reference_stress) == pytest.approx((index, reference), rel=1e-5)
    assert fit.strain(LOADS) == pytest.approx(strain, abs=1e-7)
    assert fit.modulus(100) == pytest.approx(0.02 / (fit.strain(100.01) - fit.strain(99.99)))


def test_it_agrees_with_a_general_optimiser():
    stress, strain = WALLACEBURG.stress[:8], WALLACEBURG.strain[:8]
    best, _ = curve_fit(curve, stress, strain, p0=[0.2, 50, 0])
    fit = gl.fit_compression(WALLACEBURG)
    assert (fit.strain_index, fit.reference_stress) == pytest.approx(best[:2], rel=1e-4)
    assert fit.misfit == pytest.approx(np.sqrt(np.mean((curve(stress, *best) - strain) ** 2)))


def test_from_stress_leaves_out_a_bad_start():
    test = gl.OedometerTest(stress=LOADS, strain=curve(LOADS) - 0.01 * (LOADS < 20))
    assert gl.fit_compression(test).reference_stress < 55
    assert gl.fit_compression(test, from_stress=25).reference_stress == pytest.approx(60)


def test_missing_branches_are_reported():
    loaded, unloaded = followed_by([], []), followed_by([320], [-0.02])
    assert loaded.reloading_index is loaded.unloading_modulus is loaded.reloading_modulus is None
    assert repr(loaded).count("not in the test") == 2
    assert unloaded.reloading_index == pytest.approx(0.02)
    assert unloaded.unloading_modulus == pytest.approx(2880 / 0.02)
    assert unloaded.reloading_modulus is None and repr(unloaded).count("not in the test") == 1


def test_two_loops_with_a_repeated_stress():
    fit = followed_by([320, 320, 3200, 32, 320], [-0.01, -0.02, 0.01, -0.05, -0.04])
    assert [chord.index for chord in fit.chords] == pytest.approx([0.02, 0.03, 0.03, 0.01])
    assert fit.reloading_modulus == pytest.approx(2880 / 0.03)
    assert fit.strain_index == pytest.approx(0.15)


def test_unloading_to_zero_has_a_modulus_but_no_decades():
    assert followed_by([320, 0], [-0.02, -0.08]).reloading_index == pytest.approx(0.02)
    fit = followed_by([0], [-0.08])
    assert fit.reloading_index is None and fit.unloading_modulus == pytest.approx(40_000)


def test_a_sample_that_does_not_swell():
    with pytest.warns(gl.ValidityWarning, match="did not follow the unloading"):
        fit = followed_by([1600], [0])
    assert fit.unloading_modulus is None and "not measurable" in repr(fit)


@given(st.floats(0.05, 0.3), st.floats(0.05, 0.4), st.floats(30, 700))
def test_the_law_gives_back_two_straight_lines(steep, share, knee):
    test = two_lines([*LOADS[:7], 200, 50, 200, *LOADS[6:]], steep, share * steep, knee)
    law = gl.fit_compression(test).law(preconsolidation_stress=knee)
    assert (law.strain_index, law.reloading_index) == pytest.approx((steep, share * steep))
    assert law.strain(12.5, 3200) == pytest.approx(test.strain[-1])


def test_the_default_law_settles_a_layer():
    law = gl.fit_compression(WALLACEBURG).law()
    knee = gl.preconsolidation(WALLACEBURG).stress
    assert law.preconsolidation_stress == knee
    site = gl.Profile([gl.Layer(thickness=0.02, unit_weight=17, compression=law)], surcharge=382.3)
    settlement = gl.final_settlement(site, gl.Fill(pressure=1493.6 - 382.3)).total
    # One straight line stands for a branch whose slope falls by a sixth.
    assert settlement == pytest.approx(0.02 * (0.871 - 0.647) / 2.24, rel=0.06)


def test_strain_can_count_on_the_height_at_the_stress_in_the_ground():
    fit = gl.fit_compression(WALLACEBURG)
    law = fit.law(preconsolidation_stress=500, initial_stress=755.8)
    assert law.strain(755.8, 1493.6) == pytest.approx((0.756 - 0.647) / 1.756)
    assert law.reloading_index == pytest.approx(fit.reloading_index * 2.24 / 1.756)


def test_a_law_without_unloading():
    fit = gl.fit_compression(two_lines(LOADS))
    with pytest.warns(gl.ValidityWarning, match="no unloading"):
        assert fit.law(preconsolidation_stress=100).reloading_index == pytest.approx(0.02)
    assert fit.law(preconsolidation_stress=100, reloading_index=0.03).reloading_index == 0.03
    with pytest.raises(ValueError, match="give reloading_index"):
        fit.law(preconsolidation_stress=15)


def test_a_test_that_stops_too_soon_warns():
    fit = gl.fit_compression(two_lines([*LOADS[:5], 50]))
    with pytest.warns(gl.ValidityWarning, match="extrapolation"):
        assert fit.strain_index > 1.25 * fit.steepest_index
    with pytest.warns(gl.ValidityWarning, match="fewer than two loads"):
        fit.law(preconsolidation_stress=150)


def test_bad_input():
    with pytest.raises(ValueError, match="an OedometerTest"):
        gl.fit_compression([10, 20, 40])
    with pytest.raises(ValueError, match="at least 3"):
        gl.fit_compression(WALLACEBURG, from_stress=500)
    with pytest.raises(ValueError, match="must shorten"):
        gl.fit_compression(gl.OedometerTest(stress=[10, 20, 40], strain=[0.1] * 3))
    with pytest.raises(ValueError, match="initial_stress=5 "):
        gl.fit_compression(WALLACEBURG).law(preconsolidation_stress=120, initial_stress=5)
    with pytest.raises(ValueError, match="above its strain index"):
        followed_by([320], [-0.2]).law(preconsolidation_stress=120)


def test_against_pysigmap(real_files):
    stress, _, voids = np.loadtxt(real_files / "oedometer_loops.csv", delimiter=",", skiprows=1).T
    test = gl.OedometerTest(stress=stress, void_ratio=voids)
    fit = gl.fit_compression(test)
    assert [chord.kind for chord in fit.chords] == ["unloading", "reloading", "unloading"]
    assert fit.reloading_index * (1 + voids[0]) == pytest.approx(0.049, abs=0.0005)
    # Its C_c is the steepest tangent of a spline, which a chord between two points cannot exceed.
    rows = test._primary[1:]
    decades = np.log10(stress[rows])
    tangent = -CubicSpline(decades, voids[rows])(np.linspace(*decades[[0, -1]], 500), 1).min()
    assert tangent == pytest.approx(0.238, abs=0.0005)
    assert 0.98 * tangent < fit.steepest_index * (1 + voids[0]) < tangent
