import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import differential_evolution

import geolib as gl
from geolib.stability import Stratum, critical_circle, slip_circle

TWO_TO_ONE = [(-30, 10), (12, 10), (32, 0), (70, 0)]
CLAY = dict(unit_weight=20, cohesion=10, friction_angle=20)


@pytest.mark.parametrize(
    ("method", "ratio", "published"),
    [
        ("ordinary", 0, 1.928),
        ("bishop", 0, 2.080),
        ("ordinary", 0.25, 1.607),
        ("bishop", 0.25, 1.766),
    ],
)
def test_fredlund_and_krahn(method, ratio, published):
    """Their feet and pounds are consistent units, so they go in as they are."""
    soil = Stratum(
        bottom=0, unit_weight=120, cohesion=600, friction_angle=20, pore_pressure_ratio=ratio
    )
    ground = [(0, 60), (60, 60), (140, 20), (180, 20)]
    circle = slip_circle(ground, [soil], method, centre=(120, 90), radius=80)
    assert circle.safety_factor == approx(published, rel=0.005)


@pytest.mark.parametrize(
    "ground", [TWO_TO_ONE, [(0, 10), (12, 10), (32, 0)], [(-900, 10), *TWO_TO_ONE[1:3], (900, 0)]]
)
def test_griffiths_and_lane(ground):
    assert critical_circle(ground, [Stratum(bottom=0, **CLAY)]).safety_factor == approx(
        1.380, rel=0.005
    )


def test_a_vertical_cut_stands_to_taylors_height():
    cut = [(-20, 5), (0, 5), (0, 0), (20, 0)]
    circle = critical_circle(cut, [Stratum(bottom=-10, unit_weight=20, cohesion=30)])
    assert circle.safety_factor == approx(3.83 * 30 / (20 * 5), rel=0.003)


def test_a_strip_load_on_clay_gives_the_classical_circle():
    """Turning about a point above the edge, the least of 4α/sin²α is 5.52."""
    clay = Stratum(bottom=-30, unit_weight=18, cohesion=20)
    circle = critical_circle([(-20, 0), (20, 0)], [clay], loads=[(0, 4, 100)])
    assert circle.safety_factor == approx(5.52 * 20 / 100, rel=0.003)


def test_sand_slides_at_its_surface():
    sand = Stratum(bottom=-5, unit_weight=18, friction_angle=35)
    assert critical_circle(TWO_TO_ONE, [sand]).safety_factor == approx(
        2 * np.tan(np.radians(35)), rel=0.002
    )


def test_still_water_is_the_same_as_submerged_weight():
    given = dict(centre=(26, 20), radius=22)
    wet = slip_circle(TWO_TO_ONE, [Stratum(bottom=-9, **CLAY)], water_level=4, **given)
    strata = [Stratum(bottom=4, **CLAY), Stratum(bottom=-9, **CLAY | {"unit_weight": 20 - 9.81})]
    assert wet.safety_factor == approx(
        slip_circle(TWO_TO_ONE, strata, **given).safety_factor, rel=1e-3
    )


@pytest.mark.filterwarnings("ignore:friction_angle=.* is in degrees")
@settings(max_examples=6, phases=[Phase.generate])
@given(st.floats(8, 30), st.floats(-4, 7), st.floats(5, 40), st.floats(5, 40), st.floats(0, 30))
def test_no_other_search_finds_a_worse_circle(run, boundary, upper, lower, friction):
    ground = [(-60, 10), (0, 10), (run, 0), (90, 0)]
    strata = [
        Stratum(bottom=boundary, unit_weight=19, cohesion=upper, friction_angle=friction),
        Stratum(bottom=-8, unit_weight=18, cohesion=lower, friction_angle=10),
    ]

    def factor(trial):
        x, level, lowest = trial
        try:
            return slip_circle(
                ground, strata, centre=(x, level), radius=level - lowest
            ).safety_factor
        except ValueError:
            return 99

    other = differential_evolution(
        factor, [(0, run), (10, 50), (-8, 8)], rng=1, popsize=6, maxiter=15, polish=False
    )
    ours = critical_circle(ground, strata)
    assert ours.safety_factor <= 1.002 * other.fun
    mirrored = critical_circle([(-x, level) for x, level in ground], strata)
    assert mirrored.safety_factor == approx(ours.safety_factor, rel=0.002)


def test_ground_that_ends_too_soon_warns():
    with pytest.warns(gl.ValidityWarning, match="extend the ground"):
        critical_circle(
            [(10, 10), *TWO_TO_ONE[1:]], [Stratum(bottom=-9, unit_weight=20, cohesion=30)]
        )


@pytest.mark.parametrize(
    ("ground", "bottoms", "options", "message"),
    [
        (TWO_TO_ONE, [0], {"method": "janbu"}, "method='janbu'"),
        (TWO_TO_ONE, [5], {}, "a level, not a depth"),
        (TWO_TO_ONE, [-5, 0], {}, "from the top down"),
        (TWO_TO_ONE, [], {}, "at least one Stratum"),
        (TWO_TO_ONE, [0], {"loads": [50]}, "left x, right x"),
        ([(0, 10), (12, 10), (10, 0), (30, 0)], [0], {}, "overhang"),
        ([(0, 0), (30, 0)], [-5], {}, "nothing can slide"),
    ],
)
def test_bad_input_is_named(ground, bottoms, options, message):
    with pytest.raises(ValueError, match=message):
        critical_circle(ground, [Stratum(bottom=each, **CLAY) for each in bottoms], **options)


@pytest.mark.parametrize(("radius", "message"), [(3, "cut off no soil"), (25, "firm base")])
def test_an_impossible_circle_is_refused(radius, message):
    with pytest.raises(ValueError, match=message):
        slip_circle(TWO_TO_ONE, [Stratum(bottom=0, **CLAY)], centre=(26, 20), radius=radius)
