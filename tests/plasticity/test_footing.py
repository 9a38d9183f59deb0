"""The footing against the exact solutions of plasticity and of elasticity."""

import warnings
from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geolib._checks import ValidityWarning
from geolib.plasticity import (
    DruckerPrager,
    MohrCoulomb,
    Tresca,
    TwinShear,
    UnifiedStrength,
    _footing_solver,
    load_footing,
)

E = 30e3
CLAY = Tresca(cohesion=10, youngs_modulus=E)
run = cache(load_footing)


def soil(cohesion, angle, **more):
    kind = UnifiedStrength if "b" in more else MohrCoulomb
    return kind(cohesion=cohesion, friction_angle=angle, youngs_modulus=E, **more)


def n_q(angle):
    phi = np.radians(angle)
    return np.exp(np.pi * np.tan(phi)) * np.tan(np.pi / 4 + phi / 2) ** 2


def n_c(angle):
    return (n_q(angle) - 1) / np.tan(np.radians(angle)) if angle else 2 + np.pi


@pytest.mark.parametrize("angle", [0, 20, 35])
def test_prandtls_cohesion_factor(angle):
    assert run(soil(10, angle), 2).capacity == pytest.approx(10 * n_c(angle), rel=0.005)


@pytest.mark.parametrize("angle", [10, 35])
def test_prandtls_surcharge_factor(angle):
    assert run(soil(0, angle), 2, surcharge=10).capacity == pytest.approx(
        10 * n_q(angle), rel=0.005
    )


def test_the_rough_circle_of_eason_and_shield():
    assert run(CLAY, 2, shape="circle").capacity == pytest.approx(60.5, rel=0.005)


def test_the_weight_factor_converges_to_martins():
    errors = [
        run(soil(0, 30), 2, unit_weight=10, fineness=fineness).capacity / 147.5 - 1
        for fineness in (0.5, 0.7, 1)
    ]
    assert 0 < errors[2] < errors[1] < errors[0]
    assert errors[2] < min(0.02, errors[0] / 2)


def test_weight_adds_nothing_without_friction_and_surcharge_adds_itself():
    loaded = run(CLAY, 2, unit_weight=18, surcharge=40, fineness=0.5)
    assert loaded.pressure[0] == 40
    assert loaded.capacity == pytest.approx(run(CLAY, 2, fineness=0.5).capacity + 40, rel=1e-3)


def test_unified_strength_without_b_is_mohr_coulomb():
    unified, plain = (
        run(kind, 2, shape="circle", unit_weight=18, fineness=0.5)
        for kind in (soil(5, 25, b=0), soil(5, 25))
    )
    np.testing.assert_allclose(unified.pressure, plain.pressure)


@pytest.mark.parametrize("b", [0.1, 1])
def test_a_strip_on_unified_strength_has_the_friction_angle_of_the_middle_edge(b):
    k = 3  # φ = 30°
    in_plane = k * (k + 1 + b * k) / (k + 1 + b)
    angle = np.degrees(np.arcsin((in_plane - 1) / (in_plane + 1)))
    found = run(soil(0, 30, b=b), 2, surcharge=10, fineness=0.7).capacity
    assert found == pytest.approx(10 * n_q(angle), rel=0.01)


@pytest.mark.parametrize(
    ("material", "exact"),
    [
        (TwinShear(cohesion=10, youngs_modulus=E), 40 / 3 * n_c(0)),
        (
            DruckerPrager(cohesion=10, friction_angle=20, fit="inscribed", youngs_modulus=E),
            10 * n_c(20),
        ),
    ],
)
def test_other_criteria_in_plane_strain(material, exact):
    assert run(material, 2, fineness=0.7).capacity == pytest.approx(exact, rel=0.01)


def test_a_circle_on_dense_sand_converges_for_every_b_and_gains_from_it():
    capacities = [
        run(
            soil(0, 35, b=b), 2, shape="circle", unit_weight=18, surcharge=10, fineness=0.6
        ).capacity
        for b in (0, 0.1, 0.3, 0.6, 1)
    ]
    assert (np.diff(capacities) > 0).all()


def test_non_associated_flow_lies_between_radenkovics_bounds():
    found = run(soil(10, 30, dilation_angle=20), 2, fineness=0.6).capacity
    phi, psi = np.radians([30, 20])
    davis = np.cos(phi) * np.cos(psi) / (1 - np.sin(phi) * np.sin(psi))
    reduced = np.degrees(np.arctan(davis * np.tan(phi)))
    assert 10 * davis * n_c(reduced) < found < 10 * n_c(30)


@settings(max_examples=8, deadline=None, derandomize=True)
@given(
    angle=st.floats(1, 35),
    width=st.floats(0.05, 50),
    cohesion=st.floats(0.1, 500),
    surcharge=st.floats(0, 200),
    modulus=st.floats(1e3, 1e6),
    poisson_ratio=st.floats(0, 0.49),
)
def test_size_and_stiffness_do_not_change_the_capacity(
    angle, width, cohesion, surcharge, modulus, poisson_ratio
):
    material = MohrCoulomb(
        cohesion=cohesion, friction_angle=angle, youngs_modulus=modulus, poisson_ratio=poisson_ratio
    )
    found = load_footing(material, width, surcharge=surcharge, fineness=0.6)
    exact = cohesion * n_c(angle) + surcharge * n_q(angle)
    assert found.capacity == pytest.approx(exact, rel=0.01)
    assert (np.diff(found.settlement) > 0).all()


def test_the_mechanism_is_prandtls():
    clay = run(soil(10, 0), 2)
    step = clay.settlement[-1] - clay.settlement[-2]
    wedge, right, left, below = clay.mechanism([0, 2, -2, 0], [0.3, 0.4, 0.4, 3]) / step
    np.testing.assert_allclose([wedge, below], [[0, 1], [0, 0]], atol=0.02)
    np.testing.assert_allclose([right, left], [[0.5, -0.5], [-0.5, -0.5]], atol=0.05)


def test_the_stresses_are_prandtls():
    clay = run(soil(10, 0), 2)
    np.testing.assert_allclose(clay.stress(1.8, 0.3)[[0, 1, 3]], [20, 0, 0], atol=0.5)
    # Straight below the edge, the fan has turned the principal axes by 45°.
    mean = 10 * (1 + np.pi / 2)
    both = clay.stress([1, -1], 0.7)[:, [0, 1, 3]]
    np.testing.assert_allclose(both, [[mean, mean, 10], [mean, mean, -10]], atol=0.5)


def test_a_stress_path_starts_at_rest_and_ends_on_the_yield_surface():
    material = soil(5, 25, b=0.4)
    found = run(material, 2, unit_weight=20, surcharge=10, k0=0.6, fineness=0.6)
    path = found.principal_stress(1, 0.5, slice(None))
    assert path.shape == (len(found.pressure), 3)
    np.testing.assert_allclose(path[0], [20, 12, 12])
    assert material.yield_function(path).max() < 1e-6
    assert material.yield_function(path[-1]) == pytest.approx(0, abs=1e-6)
    assert found.plastic(1, 0.5, [0, -1]).tolist() == [False, True]


def test_a_flexible_strip_is_elastic_up_to_pi_c_and_fails_at_prandtls_load():
    found = run(CLAY, 2, rigid=False)
    x, z = np.meshgrid(np.linspace(-3, 3, 61), np.linspace(0.05, 3, 60))
    yielding = found.plastic(x, z, slice(None)).any(axis=(1, 2))
    np.testing.assert_array_equal(yielding, found.pressure > 10 * np.pi)
    # The largest shear stress is p/π, on the half circle through the edges. The fixed base
    # and the mesh add about 2 %.
    major, _, minor = found.principal_stress([0, 0.6], [1, 0.8], 1).T
    np.testing.assert_allclose((major - minor) / 2, found.pressure[1] / np.pi, rtol=0.03)
    assert found.capacity == pytest.approx(10 * n_c(0), rel=0.005)


def test_a_flexible_circle_has_boussinesqs_stress_and_a_warning():
    with pytest.warns(ValidityWarning, match="very edge"):
        found = load_footing(CLAY, 2, shape="circle", rigid=False, fineness=0.7)
    assert found.stress(0, 1, 1)[1] == pytest.approx(found.pressure[1] * (1 - 2**-1.5), rel=0.03)


def test_an_unstable_soil_is_reported():
    # Rounding decides whether such a run reaches the end, but it never does so in silence.
    with warnings.catch_warnings():
        warnings.simplefilter("error", ValidityWarning)
        with pytest.raises((ValidityWarning, RuntimeError), match="unstable"):
            load_footing(soil(10, 40, dilation_angle=0), 2, fineness=0.4)


@pytest.mark.parametrize(("limit", "value"), [("MOST_ITERATIONS", 2), ("MOST_STEPS", 3)])
def test_a_run_that_stops_short_raises(monkeypatch, limit, value):
    monkeypatch.setattr(_footing_solver, limit, value)
    with pytest.raises(RuntimeError, match="not the capacity"):
        load_footing(CLAY, 2, fineness=0.4)


CONE = DruckerPrager(cohesion=1, friction_angle=40, fit="compression", youngs_modulus=E)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (dict(soil="clay"), "soil='clay'"),
        (dict(width=0), "width=0"),
        (dict(shape="square"), "shape='square' must be one of 'strip', 'circle'"),
        (dict(unit_weight=-1), "unit_weight=-1"),
        (dict(surcharge=np.nan), "surcharge=nan"),
        (dict(fineness=10), "fineness=10"),
        (dict(rigid="no"), "rigid='no'"),
        (dict(soil=soil(0, 30)), "no strength anywhere"),
        (dict(soil=soil(0, 30), unit_weight=18, rigid=False), "no strength at the edge"),
        (dict(soil=soil(0, 30), unit_weight=18, k0=0.2), "k0=0.2"),
        (dict(soil=CONE), "friction_angle=40"),
    ],
)
def test_bad_input(arguments, message):
    with pytest.raises(ValueError, match=message):
        load_footing(**dict(soil=CLAY, width=2) | arguments)


@pytest.mark.parametrize(
    ("place", "message"), [((0, -1), "z=-1"), ((99, 1), "x=99"), ((0, 1, 99), "step=99")]
)
def test_a_point_or_step_outside_the_run(place, message):
    with pytest.raises(ValueError, match=message):
        run(CLAY, 2, fineness=0.5).stress(*place)
