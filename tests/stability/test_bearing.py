from math import pi, radians, tan

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from geolib._checks import ValidityWarning
from geolib.stability import bearing_capacity

SAND = {"friction_angle": 30, "unit_weight": 10, "surcharge": 20}


def test_undrained_strip_is_prandtls_solution():
    result = bearing_capacity(3, cohesion=40, surcharge=15, unit_weight=20)
    assert result.force == approx(3 * ((pi + 2) * 40 + 15))


@pytest.mark.parametrize(
    ("angle", "n_q", "n_c"), [(1e-12, 1, 5.142), (20, 6.40, 14.83), (40, 64.20, 75.31)]
)
def test_tabulated_factors(angle, n_q, n_c):
    assert bearing_capacity(1, friction_angle=angle).bearing_factors[1:] == approx((n_q, n_c), 1e-3)


@pytest.mark.parametrize(("angle", "reading"), [(31.1, 22), (29.3, 16)])
def test_weight_factor_rounds_to_the_chart_readings_of_examples_35_and_36(angle, reading):
    assert round(bearing_capacity(1, friction_angle=angle).bearing_factors[0]) == reading


def test_every_factor_on_sand():
    result = bearing_capacity(
        3, 5, **SAND, depth=1, vertical_force=1000, horizontal_force=200, eccentricity=(0.5, -0.5)
    )
    by_hand = 10 * 18.08 * 0.8 * 0.8**4 + 20 * 18.40 * 1.1 * 1.175 * 0.8**2
    assert result.force == approx(8 * by_hand, 1e-3)
    assert result.sliding_resistance == approx(577.35)


def test_every_factor_on_clay():
    result = bearing_capacity(2, 4, cohesion=50, surcharge=20, depth=1, horizontal_force=300)
    assert result.pressure == approx((pi + 2) * 50 * 1.1 * 1.175 * 0.75 + 20)
    assert "Bearing capacity 269 kPa on a width of 2.00 m and a length of 4.00 m" in repr(result)


def test_the_shorter_effective_side_is_the_width():
    result = bearing_capacity(3, 4, **SAND, eccentricity=(0, 1))
    assert result.force == approx(bearing_capacity(2, 3, **SAND).force)


def test_partial_factors_divide_tan_phi_and_c():
    factored = bearing_capacity(
        2, friction_angle=45, cohesion=30, friction_factor=3**0.5, cohesion_factor=1.5
    )
    assert factored.force == approx(bearing_capacity(2, friction_angle=30, cohesion=20).force)


@settings(derandomize=True, max_examples=50, deadline=None)
@given(angle=st.floats(15, 45), cohesion=st.floats(0, 50), share=st.floats(0, 0.9))
def test_cohesion_acts_as_an_all_round_pressure(angle, cohesion, share):
    friction = tan(radians(angle))
    shift = cohesion / friction
    common = {
        "friction_angle": angle,
        "unit_weight": 10,
        "horizontal_force": share * 500 * friction,
    }
    cohesive = bearing_capacity(2, cohesion=cohesion, surcharge=20, vertical_force=500, **common)
    shifted = bearing_capacity(2, surcharge=20 + shift, vertical_force=500 + 2 * shift, **common)
    assert cohesive.pressure == approx(shifted.pressure - shift)


@pytest.mark.parametrize("soil", [SAND, {"cohesion": 20, "surcharge": 10}])
def test_a_footing_that_slides_carries_nothing(soil):
    with pytest.warns(ValidityWarning, match="slides"):
        assert bearing_capacity(2, **soil, vertical_force=100, horizontal_force=60).force == 0


@pytest.mark.parametrize("doubt", [{"depth": 3}, {"friction_angle": 2}])
def test_it_warns_outside_its_range(doubt):
    with pytest.warns(ValidityWarning, match=next(iter(doubt))):
        bearing_capacity(2, 2, **SAND | doubt)


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"width": 0}, "width=0"),
        ({"eccentricity": 1}, "overturns"),
        ({"length": 3, "eccentricity": (0, -2)}, "outside the length"),
        ({"eccentricity": (0, 0, 0)}, "one number or two"),
        ({"friction_angle": 0}, "one of them"),
        ({"friction_factor": 0.8}, "friction_factor=0.8"),
        ({"horizontal_force": 10}, "vertical_force=None"),
        ({"surcharge": float("nan")}, "surcharge=nan"),
    ],
)
def test_bad_input(wrong, message):
    with pytest.raises(ValueError, match=message):
        bearing_capacity(**{"width": 2} | SAND | wrong)
