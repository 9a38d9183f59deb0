import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import geolib as gl
from geolib.units import YEAR

FILL = gl.Fill(pressure=50)
SAND = gl.Layer(thickness=1, unit_weight=20)


def clay(thickness=8, modulus=4000, permeability=1e-9, **more):
    law = gl.LinearCompression(modulus=modulus)
    return gl.Layer(
        thickness=thickness, unit_weight=18, compression=law, permeability=permeability, **more
    )


def degrees(course, times):
    return course.settlement(times) / course.total


@pytest.mark.parametrize(("drainage", "length"), [("both", 4), ("top", 8), ("bottom", 8)])
def test_one_layer_is_terzaghi(drainage, length):
    course = gl.forecast(gl.Profile([clay()]), FILL, drainage=drainage)
    factors = np.geomspace(1e-4, 3, 40)
    times = factors * length**2 / (1e-9 * 4000 / 9.81)
    assert degrees(course, times) == pytest.approx(gl.degree_of_consolidation(factors), abs=3e-4)
    assert course.time_to(degrees(course, times)) == pytest.approx(times)
    assert course.settlement([0, np.inf]) == pytest.approx([0, 0.1])


@given(st.floats(-12, -7), st.floats(1000, 50_000), st.floats(0.5, 10), st.floats(-2, 2))
def test_two_layers_against_the_laplace_solution(log_k, modulus, thickness, log_years):
    lower_k, time = 10**log_k, 10**log_years * YEAR

    def transform(s):
        # The outflow at the top: the sealed lower layer, seen through the upper one.
        upper, lower = mpmath.sqrt(s * 9.81 / 4e-6), mpmath.sqrt(s * 9.81 / (lower_k * modulus))
        ratio = lower_k * lower * mpmath.tanh(lower * thickness) / (1e-9 * upper)
        passed = mpmath.tanh(upper * 3)
        return 50 / s**2 * 1e-9 / 9.81 * upper * (ratio + passed) / (1 + ratio * passed)

    site = gl.Profile([clay(3), clay(thickness, modulus, lower_k)])
    course = gl.forecast(site, FILL, drainage="top")
    exact = float(mpmath.invertlaplace(transform, time))
    assert course.settlement(time) == pytest.approx(exact, abs=5e-4 * course.total)


def test_a_footing_against_the_fourier_series_of_its_own_pressure():
    load = gl.Strip(width=2, pressure=100)
    z = (np.arange(20_000) + 0.5) / 20_000 * 8
    roots = np.pi * (np.arange(60) + 0.5)
    shares = (
        2 / roots * (np.sin(roots[:, None] * z / 8) * gl.vertical_stress(load, 0, 0, z)).mean(1)
    )
    with pytest.warns(gl.ValidityWarning, match="sideways"):
        course = gl.forecast(gl.Profile([clay()]), load, drainage="top")
    remaining = 8 / 4000 * shares @ np.exp(-(roots**2) * 0.05)
    assert course.total - course.settlement(0.05 * 64 * 9.81 / 4e-6) == pytest.approx(
        remaining, rel=1e-3
    )


@pytest.mark.parametrize("sand", [SAND, clay(1, 1e9, 1e-4)])
def test_sand_between_two_clays_drains_both(sand):
    split = gl.forecast(gl.Profile([clay(4), sand, clay(4)]), FILL)
    whole = gl.forecast(gl.Profile([clay(8)]), FILL)
    assert split.time_to(0.5) == pytest.approx(whole.time_to(0.5) / 4, rel=1e-4)
    assert split._drained_depths == (0, 4, 5, 9)


def test_tight_rock_seals_the_base():
    rock = gl.Layer(thickness=5, unit_weight=25, permeability=1e-16)
    on_rock = gl.forecast(gl.Profile([clay(), rock]), FILL)
    sealed = gl.forecast(gl.Profile([clay()]), FILL, drainage="top")
    assert on_rock.time_to(0.9) == pytest.approx(sealed.time_to(0.9), rel=1e-5)


def test_permeability_is_taken_at_half_the_final_strain():
    plain, decaying = (
        gl.forecast(gl.Profile([clay(permeability_decay=decay)]), FILL) for decay in (0, 8)
    )
    assert decaying.time_to(0.5) / plain.time_to(0.5) == pytest.approx(10 ** (8 * 0.0125 / 2))


@given(st.floats(0, 6), st.floats(0, 3), st.sampled_from([gl.Boussinesq(), gl.TwoToOne()]))
@pytest.mark.filterwarnings("ignore:.*(sideways|not linear)")
def test_ends_at_the_final_settlement(x, depth, spread):
    law = gl.LogCompression(strain_index=0.15, reloading_index=0.02, ocr=1.5)
    soft = gl.Layer(thickness=6, unit_weight=16, compression=law, permeability=1e-9)
    site = gl.Profile([soft, SAND, clay()])
    load = gl.Rectangle(width=3, length=5, pressure=80, depth=depth)
    course = gl.forecast(site, load, x, 0, spread)
    assert course.settlement(1e4 * YEAR) == pytest.approx(
        gl.final_settlement(site, load, x, 0, spread).total, rel=1e-6
    )


def test_impossible_calls():
    with pytest.raises(ValueError, match="gyttja settles but has no permeability"):
        gl.forecast(gl.Profile([clay(permeability=None, name="gyttja")]), FILL)
    with pytest.raises(ValueError, match="drainage='double'"):
        gl.forecast(gl.Profile([clay()]), FILL, drainage="double")
    with pytest.raises(ValueError, match="times=-1"):
        gl.forecast(gl.Profile([clay()]), FILL).settlement(-1)
    with pytest.raises(ValueError, match="nothing settles"):
        gl.forecast(gl.Profile([SAND]), FILL).time_to(0.5)


@pytest.mark.parametrize(
    "settlement",
    [
        lambda site, times: gl.forecast(site, FILL).settlement(times),
        lambda site, times: gl.consolidate(site, FILL, times).settlement,
    ],
    ids=["forecast", "consolidate"],
)
def test_years_given_as_seconds_get_a_hint_only_where_that_is_likely(settlement):
    def site(thickness, permeability):
        law = gl.LinearCompression(modulus=4000)
        soil = dict(unit_weight=18, compression=law, permeability=permeability)
        return gl.Profile([gl.Layer(thickness=thickness, **soil)])

    with pytest.warns(gl.ValidityWarning, match=r"50 \* YEAR"):
        settlement(site(8, 1e-9), [1, 10, 50])
    # Any warning below is an error: a specimen, a silt, the start, and a long series.
    assert settlement(site(0.02, 1e-11), [1, 10, 50])[-1] > 0
    assert settlement(site(2, 5e-7), [1, 10, 900])[-1] > 0
    assert settlement(site(8, 1e-9), [0])[-1] == pytest.approx(0, abs=1e-9)
    assert settlement(site(8, 1e-9), [1, 10, YEAR])[-1] > 0
