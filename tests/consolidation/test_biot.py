import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import simpson
from scipy.special import erfc, j1

import geolib as gl
from geolib.consolidation._biot_modes import Section, find_modes

# The closed forms are dimensionless, so these tests use a modulus of 1.
pytestmark = pytest.mark.filterwarnings("ignore:.*softer than peat")
STRIP, CIRCLE = gl.Strip(width=1, pressure=1), gl.Circle(diameter=1, pressure=1)


def run(load=STRIP, times=(0,), **changes):
    """K and c_v are 1, so times are time factors on the width."""
    ground = {"thickness": 2, "modulus": 1, "poisson_ratio": 0.25, "permeability": 9.81}
    return gl.biot_consolidation(load, times, **(ground | changes))


def shear_modulus(nu):
    return (1 - 2 * nu) / (2 - 2 * nu)


def mandel(nu, elements):
    section = Section(
        x=np.linspace(0, 1, elements + 1),
        z=np.linspace(0, 1, 3),
        edge=1,
        drained=lambda x, z: x == 1,
        rigid=True,
        rough_bottom=False,
    )
    return find_modes(section, nu)


@pytest.mark.parametrize(
    ("nu", "peak", "series"),
    [
        (0, 1.1556, [1.0590, 1.1518, 0.7027, 0.3563]),
        (0.25, 1.0923, [1.0388, 1.0775, 0.5610, 0.2335]),
    ],
)
def test_mandels_problem(nu, peak, series):
    modes = mandel(nu, 80)
    assert modes.initial_pressure == approx(0.5)
    assert modes.initial == approx(1 / (4 * shear_modulus(nu)))
    assert modes.final == approx((1 - nu) / (2 * shear_modulus(nu)))
    assert 2 * modes.pressure(np.array([0.01, 0.1, 0.5, 1]))[0, 0] == approx(series, abs=2e-4)
    assert 2 * modes.pressure(np.linspace(0.02, 0.2, 200))[0, 0].max() == approx(peak, abs=2e-4)


def test_the_pressure_converges_at_second_order():
    values = [mandel(0.25, count).pressure(np.array([0.5]))[0, 0, 0] for count in (8, 16, 32, 64)]
    changes = np.diff(values)
    assert np.log2(changes[:-1] / changes[1:]) == approx(2, abs=0.05)


def test_refining_the_graded_grid_changes_less_and_less():
    coarse, middle, fine = (run(fineness=each).time_to(0.7) for each in (0.5, 0.75, 1))
    assert 0 < (fine - middle) / (middle - coarse) < 0.6
    assert middle == approx(fine, rel=0.01)


@pytest.mark.parametrize(("load", "drainage", "faces"), [(STRIP, "top", 1), (CIRCLE, "both", 2)])
def test_a_wide_load_gives_terzaghis_solution(load, drainage, faces):
    factors, depths = np.array([0.01, 0.05, 0.2, 0.8]), np.linspace(0, 0.01, 9)
    length = 0.01 / faces
    result = run(load, factors * length**2, thickness=0.01, drainage=drainage, fineness=0.8)
    assert result.total == approx(0.01, rel=1e-4)
    assert result.initial == approx(0, abs=1e-6)
    assert result.degree == approx(gl.degree_of_consolidation(factors), abs=0.004)
    exact = gl.isochrone(depths / length, factors[:, None])
    assert result.excess_pore_pressure(0, 0, depths) == approx(exact, abs=0.02)


def layer_settlement(load, thickness, nu, shear, base):
    """The centre of a flexible load, by a Fourier or Hankel integral over the elastic layer."""
    k = np.linspace(1e-9, 30 / thickness, 6001)
    h = k * thickness
    sinh, cosh = np.sinh(h), np.cosh(h)
    if base == "rough":
        share = (3 - 4 * nu) * sinh * cosh - h
        share /= (3 - 4 * nu) * cosh**2 + (1 - 2 * nu) ** 2 + h**2
    else:
        share = sinh**2 / (sinh * cosh + h)
    if load is CIRCLE:
        return (1 - nu) / shear * (0.5 + simpson((share - 1) * j1(k / 2) / (2 * k), x=k))
    # Take out 1 - exp(-h), whose integral is known, so that the rest fades quickly.
    known = np.log1p(4 * thickness**2) / 4 + thickness * np.arctan(0.5 / thickness)
    rest = simpson((share + np.expm1(-h)) * np.sin(k / 2) / k**2, x=k)
    return (1 - nu) / shear * 2 / np.pi * (known + rest)


@pytest.mark.parametrize("load", [STRIP, CIRCLE])
@pytest.mark.parametrize(("nu", "base"), [(0, "rough"), (0.3, "smooth"), (0.49, "rough")])
def test_the_ends_are_the_undrained_and_drained_elastic_layer(load, nu, base):
    result = run(load, poisson_ratio=nu, base=base)
    undrained, drained = (
        layer_settlement(load, 2, ratio, shear_modulus(nu), base) for ratio in (0.5, nu)
    )
    assert (result.initial, result.total) == approx((undrained, drained), rel=1e-3)
    assert result.total - result.initial == approx(drained - undrained, rel=5e-3)


@pytest.mark.parametrize(("rough", "stiffness"), [(False, 1), (True, np.log(3))])
def test_a_rigid_circle_on_deep_ground_is_the_smooth_or_the_bonded_punch(rough, stiffness):
    result = run(CIRCLE, thickness=100, poisson_ratio=0, rigid=True, rough=rough, fineness=0.7)
    assert result.initial == approx(np.pi / 8, rel=0.01)
    assert result.total == approx(np.pi / 4 / stiffness, rel=0.01)


def test_a_circle_on_deep_ground_follows_the_half_space():
    # For ν = 0 each wave of the load consolidates as erf(k√(c·t)); this is their Hankel sum.
    times = np.geomspace(1e-4, 10, 11)
    ratio = 0.25 / np.sqrt(times)
    exact = erfc(ratio) - np.expm1(-(ratio**2)) / (ratio * np.sqrt(np.pi))
    result = run(CIRCLE, times, thickness=100, poisson_ratio=0)
    assert result.degree == approx(exact, abs=0.003)
    depths = np.array([0.1, 0.5, 1])
    mean_stress = 1 - depths / np.hypot(0.5, depths)
    assert result.excess_pore_pressure(0, 0, depths, 0) == approx(mean_stress, abs=0.01)


@pytest.mark.parametrize("nu", [0, 0.3])
def test_early_on_only_a_skin_drains(nu):
    result = run(times=[2e-4], thickness=30, poisson_ratio=nu, fineness=0.8)
    assert result.settlement - result.initial == approx(2 * np.sqrt(2e-4 / np.pi), rel=0.02)


def test_sealing_delays_and_a_second_drain_hastens_but_neither_moves_the_ends():
    sealed, plain, both = (
        run(CIRCLE, thickness=1, fineness=0.6, **each)
        for each in ({"sealed": True}, {}, {"drainage": "both"})
    )
    assert sealed.time_to(0.8) > plain.time_to(0.8) > both.time_to(0.8)
    for other in (sealed, both):
        assert (other.initial, other.total) == approx((plain.initial, plain.total), rel=2e-3)
    before, after = plain.excess_pore_pressure(0, 0, 0.5, [0, 0.01])
    assert after > 1.05 * before
    assert sealed.excess_pore_pressure(0, 0, 0, 0.005) > 0.5
    assert plain.excess_pore_pressure(0, 0, 0, 0.005) == 0


footings = st.fixed_dictionaries(
    {
        "poisson_ratio": st.floats(0, 0.49),
        "rough": st.booleans(),
        "sealed": st.booleans(),
        "base": st.sampled_from(["rough", "smooth"]),
        "drainage": st.sampled_from(["top", "both"]),
        "fineness": st.just(0.5),
    }
)


@settings(max_examples=20)
@given(footings, st.sampled_from([STRIP, CIRCLE]), st.floats(0.01, 20))
def test_a_rigid_footing_only_goes_down(options, load, thickness):
    times = [0, *np.geomspace(1e-3, 1e7, 40) * min(1, thickness) ** 2]
    result = run(load, times, thickness=thickness, rigid=True, **options)
    assert result.degree[[0, -1]] == approx([0, 1])
    assert (np.diff(result.degree) >= -1e-9).all()
    assert 0 < result.initial < result.total


@settings(max_examples=10)
@given(footings, st.floats(0.1, 50), st.floats(-500, 500), st.floats(1e2, 1e5))
def test_size_load_position_and_soil_only_scale_the_result(options, size, pressure, modulus):
    unit = run(CIRCLE, [0.1], **options)
    load = gl.Circle(diameter=size, pressure=pressure, x=3, y=-2)
    soil = {"modulus": modulus, "permeability": 1e-9, "water_unit_weight": 10}
    time = 0.1 * size**2 / (1e-10 * modulus)
    result = run(load, [time], thickness=2 * size, **soil, **options)
    assert result.settlement == approx(unit.settlement * pressure * size / modulus)
    assert result.time_to(unit.degree) == approx(time)
    there = result.excess_pore_pressure(3 - 0.3 * size, -2 + 0.4 * size, size)
    assert there == approx(pressure * unit.excess_pore_pressure(0.5, 0, 1))


def test_points_broadcast_behind_the_times():
    result = run(times=[0, 0.1, 1], fineness=0.5)
    field = result.excess_pore_pressure([-1, 0, 1, 1e4], 7, [[0.5], [2]])
    assert field.shape == (3, 2, 4)
    assert field[..., 0] == approx(field[..., 2])
    assert (field[..., 3] == 0).all()
    assert field[1, 0, 1] == approx(result.excess_pore_pressure(0, 0, 0.5, 0.1))
    assert result.time_to(0) == 0
    assert "at once" in repr(result)
    with pytest.raises(ValueError, match="z=3"):
        result.excess_pore_pressure(0, 0, 3)
    with pytest.raises(ValueError, match="times=-1"):
        result.excess_pore_pressure(0, 0, 1, -1)
    with pytest.raises(ValueError, match="it is a fraction"):
        result.time_to(90)


def test_a_time_too_early_for_the_grid_warns():
    with pytest.warns(gl.ValidityWarning, match="too early"):
        result = run(times=[1e-9], fineness=0.5)
    with pytest.warns(gl.ValidityWarning, match="too early"):
        result.time_to(1e-6)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"times": [2, 1]}, "increasing order"),
        ({"times": []}, "one or more"),
        ({"times": [[1, 2]]}, "a list"),
        ({"times": [-1, 1]}, "times=-1"),
        ({"times": [np.nan]}, "times=nan"),
        ({"load": gl.RigidStrip(width=1, pressure=1)}, "rigid=True"),
        ({"load": gl.Strip(width=1, pressure=1, depth=1)}, "depth=1"),
        ({"thickness": 1000}, "thickness=1000"),
        ({"modulus": 0}, "modulus=0"),
        ({"poisson_ratio": 0.5}, "skeleton"),
        ({"permeability": 0}, "permeability=0"),
        ({"drainage": "bottom"}, "drainage="),
        ({"rough": "smooth"}, "True or False"),
        ({"base": True}, "base=True"),
        ({"fineness": 10}, "fineness=10"),
    ],
)
def test_bad_input_is_named(change, message):
    with pytest.raises(ValueError, match=message):
        run(**change)
