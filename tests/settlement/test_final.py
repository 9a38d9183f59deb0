from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.special import xlogy

import geolib as gl
from geolib.units import TONNE_FORCE

LINEAR = gl.Layer(thickness=10, unit_weight=19, compression=gl.LinearCompression(modulus=5000))
STRIP = gl.Strip(width=2, pressure=100)


def test_example_15_by_hand_and_by_integration():
    clay = replace(
        LINEAR, thickness=15, compression=gl.LinearCompression(modulus=1200 * TONNE_FORCE)
    )
    site = gl.Profile([gl.Layer(thickness=2, unit_weight=15.7), clay], water_table=5)
    silo = gl.Strip(width=19, pressure=17.9 * TONNE_FORCE, depth=3)
    by_hand = gl.final_settlement(site, silo, spread=gl.TwoToOne(), sublayers=[3, 3, 3, 5])
    assert by_hand.added_stress / TONNE_FORCE == pytest.approx([16.6, 14.5, 12.8, 11.2], abs=0.05)
    assert by_hand.total == pytest.approx(0.156, abs=5e-4)
    converged = gl.final_settlement(site, silo, spread=gl.TwoToOne())
    assert converged.total == pytest.approx(17.9 * 19 / 1200 * np.log(33 / 19), rel=1e-9)


@pytest.mark.parametrize("water_table", [0, -200])
@given(st.floats(1, 30), st.floats(1, 100))
def test_logarithmic_law_from_zero_effective_stress(water_table, thickness, pressure):
    clay = gl.Layer(
        thickness=thickness, unit_weight=16, compression=gl.LogCompression(strain_index=0.15)
    )
    own = (16 - 9.81) * thickness
    integral = xlogy(own + pressure, own + pressure) - xlogy(own, own) - xlogy(pressure, pressure)
    site = gl.Profile([clay], water_table=water_table)
    assert gl.final_settlement(site, gl.Fill(pressure=pressure)).total == pytest.approx(
        0.15 * thickness * integral / own / np.log(10), rel=1e-7
    )


@given(st.floats(0.01, 100))
def test_narrow_and_wide_strips_against_the_closed_form(width):
    a = width / 2
    expected = 2 / np.pi * (10 * np.arctan(a / 10) + a * np.log(1 + 100 / a**2)) * 100 / 5000
    result = gl.final_settlement(gl.Profile([LINEAR]), replace(STRIP, width=width))
    assert result.total == pytest.approx(expected, rel=1e-7)


@given(st.floats(0, 8))
def test_two_to_one_beside_the_footing(x):
    reached = np.clip(2 * x - 2, 0, 10)
    result = gl.final_settlement(gl.Profile([LINEAR]), STRIP, x=x, spread=gl.TwoToOne())
    assert result.total == pytest.approx(200 / 5000 * np.log(12 / (2 + reached)), abs=1e-9)


@given(st.floats(1, 5), st.floats(0, 6), st.floats(0, 3), st.floats(0.1, 9.9))
def test_overconsolidated_clay_against_a_fine_sum_however_it_is_split(ocr, water, x, split):
    law = gl.LogCompression(strain_index=0.2, reloading_index=0.02, ocr=ocr)
    parts = [replace(LINEAR, thickness=part, compression=law) for part in (split, 10 - split)]
    site = gl.Profile(parts, water_table=water, capillary_rise=1)
    load = gl.Rectangle(width=3, length=4, pressure=120, depth=0.8)

    def strain(z):
        before = site.effective_stress(z)
        return law.strain(before, before + gl.vertical_stress(load, x, 0, z))

    expected = sum(
        strain(top + (bottom - top) * (np.arange(50_000) + 0.5) / 50_000).mean() * (bottom - top)
        for top, bottom in [(0.8, max(water - 1, 0.8)), (max(water - 1, 0.8), 10)]
    )
    assert gl.final_settlement(site, load, x=x).total == pytest.approx(expected, rel=2e-6)


def test_hand_sublayers_converge_at_second_order():
    site = gl.Profile([LINEAR])
    exact = quad(lambda z: 200 / (2 + z) / 5000, 0, 10)[0]
    errors = [
        gl.final_settlement(site, STRIP, spread=gl.TwoToOne(), sublayers=count).total - exact
        for count in (40, 80)
    ]
    assert errors[0] / errors[1] == pytest.approx(4, rel=0.01)


def test_a_map_equals_its_points():
    site, x, y = gl.Profile([LINEAR]), np.linspace(-4, 4, 30), np.linspace(0, 5, 20)[:, None]
    load = gl.Rectangle(width=2, length=3, pressure=100)
    result = gl.final_settlement(site, load, x, y)
    assert result.settlement.shape == (4, 20, 30)
    assert result.total[18, 7] == pytest.approx(
        gl.final_settlement(site, load, x[7], y[18, 0]).total
    )
    assert "600 points" in repr(result)


def test_hand_sublayers_skip_what_does_not_settle():
    site = gl.Profile([LINEAR, gl.Layer(thickness=2, unit_weight=20), LINEAR])
    result = gl.final_settlement(site, gl.Fill(pressure=50), sublayers=[4, 6, 10])
    assert result.top.tolist() == [0, 4, 12]
    assert result.total == pytest.approx(0.2)


def test_ground_that_does_not_settle():
    with pytest.warns(gl.ValidityWarning, match="no layer has a compression law"):
        result = gl.final_settlement(gl.Profile([gl.Layer(thickness=2, unit_weight=20)]), STRIP)
    assert result.total == 0
    assert repr(result).startswith("Final settlement 0 mm")


def test_an_excavation_heaves():
    result = gl.final_settlement(gl.Profile([LINEAR]), gl.Fill(pressure=-18, depth=2))
    assert result.total == pytest.approx(-18 * 8 / 5000)


@pytest.mark.parametrize(
    ("load", "options", "message"),
    [
        (replace(STRIP, depth=25), {}, "founding level lies at or below the bottom"),
        (STRIP, {"sublayers": [3, 3]}, "add up to 6 m, but 20 m"),
        (STRIP, {"sublayers": [8, 12]}, "crosses the bottom of layer 1 at depth 10 m"),
        (STRIP, {"sublayers": 2.5}, "a whole number or a list"),
        (STRIP, {"sublayers": 0}, "sublayers=0 must be at least 1"),
        (gl.Fill(pressure=50_000), {}, "are modulus and load in kPa"),
        (gl.Fill(pressure=-50), {}, "unloading takes more than the effective stress"),
    ],
)
def test_impossible_calls(load, options, message):
    with pytest.raises(ValueError, match=message):
        gl.final_settlement(gl.Profile([LINEAR, LINEAR]), load, **options)


def test_large_strain_warns_at_the_callers_line():
    with pytest.warns(gl.ValidityWarning, match="compressed by 40 %") as caught:
        gl.final_settlement(gl.Profile([LINEAR]), gl.Fill(pressure=2000))
    assert caught[0].filename == __file__
