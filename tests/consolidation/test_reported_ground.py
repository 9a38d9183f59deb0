"""The constants that laboratories report, and the room that a soil has in its pores."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad
from scipy.special import wrightomega

import geolib as gl
from geolib.consolidation._omega import wright_omega
from geolib.units import DAY, YEAR

LINEAR = gl.LinearCompression(modulus=2000)
FILL = gl.Fill(pressure=50)
FACTORS = np.array([0.05, 0.197, 0.848])


def clay(law, **changes):
    options = dict(thickness=6, unit_weight=16, compression=law, permeability=1e-9)
    return gl.Layer(**options | changes)


def all_three(site, load, **options):
    return [
        gl.final_settlement(site, load, **options).total,
        gl.forecast(site, load, **options).total,
        gl.consolidate(site, load, [1e4 * YEAR], **options).settlement[-1],
    ]


@pytest.mark.filterwarnings("ignore:.*not linear")
@pytest.mark.parametrize("pop", [0, 15, 80])
def test_indices_and_pop_against_the_integral_of_the_void_ratio(pop):
    law = gl.LogCompression.from_indices(
        compression_index=0.6, recompression_index=0.07, void_ratio=1.4, pop=pop
    )

    def strain(z):
        start = 10 + (16 - 9.81) * z
        turn = start + min(pop, 50)
        return (0.07 * np.log10(turn / start) + 0.6 * np.log10((start + 50) / turn)) / 2.4

    site = gl.Profile([clay(law)], surcharge=10)
    assert all_three(site, FILL) == approx([quad(strain, 0, 6)[0]] * 3, rel=3e-3)


@pytest.mark.filterwarnings("ignore:.*not linear")
@pytest.mark.parametrize("exponent", [0, 1e-9, 0.5, 1])
def test_janbu_against_the_integral_of_his_modulus(exponent):
    def strain(z):
        start = 10 + (16 - 9.81) * z
        return quad(lambda s: 1 / (15 * 100 * (s / 100) ** (1 - exponent)), start, start + 50)[0]

    law = gl.JanbuCompression(modulus_number=15, stress_exponent=exponent)
    site = gl.Profile([clay(law)], surcharge=10)
    assert all_three(site, FILL) == approx([quad(strain, 0, 6)[0]] * 3, rel=3e-3)


def test_a_removed_load_rebounds_on_the_unloading_modulus():
    site = gl.Profile([clay(replace(LINEAR, unloading_modulus=10_000))])
    preload = gl.Staged(FILL, [(0, 1), (100 * YEAR, 1), (100 * YEAR, 0)])
    run = gl.consolidate(site, preload, [99 * YEAR, 200 * YEAR])
    assert run.settlement == approx([300 / 2000, 300 / 2000 - 300 / 10_000], rel=1e-3)
    with pytest.warns(gl.ValidityWarning, match="taken off again.*consolidate"):
        gl.final_settlement(site, preload)


@pytest.mark.parametrize(
    "law",
    [
        LINEAR,
        gl.LogCompression(strain_index=0.25),
        gl.LogCompression(strain_index=0.25, reloading_index=0.03, pop=100),
        gl.JanbuCompression(modulus_number=15),
    ],
)
@pytest.mark.parametrize(("drainage", "length"), [("both", 3), ("top", 6)])
def test_a_layer_given_by_cv_follows_terzaghi(law, drainage, length):
    site = gl.Profile([clay(law, permeability=None, cv=2 / YEAR)], surcharge=10)
    times, degree = FACTORS * length**2 / 2 * YEAR, gl.degree_of_consolidation(FACTORS)
    course = gl.forecast(site, FILL, drainage=drainage)
    run = gl.consolidate(site, FILL, times, drainage=drainage)
    assert course.settlement(times) / course.total == approx(degree, rel=2e-3)
    assert run.settlement / run.total == approx(degree, rel=0.01)


def test_permeability_and_cv_exclude_each_other():
    with pytest.raises(ValueError, match="not both"):
        clay(LINEAR, cv=2 / YEAR)


def test_a_permeability_set_later_takes_over_from_a_tables_cv():
    """Programs of release 1.0.0 did so, since the column was not read."""
    table = b"Thickness (m),Unit weight (kN/m3),K (kPa),c_v (m2/year)\n6,18,2000,2\n"
    (layer,) = gl.read_layers(("site.csv", table))
    assert layer.cv == approx(2 / YEAR)
    assert replace(layer, permeability=1e-9) == clay(LINEAR, unit_weight=18)


def test_an_artesian_head_is_shared_by_the_resistances():
    sand = gl.Layer(thickness=3, unit_weight=20, piezometric_depth=-1.5)
    upper, lower = clay(LINEAR, thickness=4), clay(LINEAR, thickness=2, permeability=2.5e-10)
    site = gl.Profile([upper, lower, sand])
    z, heads = np.array([0, 2, 4, 5, 6, 9]), np.array([0, 0.25, 0.5, 1, 1.5, 1.5])
    assert site.pore_pressure(z) == approx(9.81 * (z + heads))
    run = gl.consolidate(site, gl.Fill(pressure=0), [10 * YEAR])
    assert run.settlement == approx([0], abs=1e-9)


@pytest.mark.parametrize(("drainage", "length"), [("both", 2), ("top", 4)])
def test_natural_strain_against_xie_and_leo(drainage, length):
    """With m_v constant and k ∝ (1 + e)², the degree of settlement is Terzaghi's."""
    law, decay = gl.LinearCompression(modulus=200), 2 / np.log(10)
    peat = clay(law, thickness=4, unit_weight=10.3, natural_strain=True, permeability_decay=decay)
    times = FACTORS * length**2 * 9.81 / (1e-9 * 200)
    load, total = gl.Fill(pressure=150), 4 * (1 - np.exp(-150 / 200))
    site = gl.Profile([peat], surcharge=10)
    run = gl.consolidate(site, load, times, large_strain=True, drainage=drainage, tolerance=1e-3)
    assert run.settlement == approx(total * gl.degree_of_consolidation(FACTORS), rel=2e-3)
    assert gl.final_settlement(site, load).total == approx(total)


PEAT = clay(gl.LogCompression(strain_index=0.5), thickness=3, unit_weight=10.3)
HEAVY = gl.Fill(pressure=100)


@pytest.mark.parametrize(
    "call",
    [
        gl.final_settlement,
        gl.forecast,
        lambda site, load: gl.consolidate(site, load, [YEAR]),
        lambda site, load: gl.consolidate(site, load, [YEAR], large_strain=True),
    ],
)
def test_peat_that_would_lose_more_than_its_pores_is_refused(call):
    with pytest.raises(ValueError, match=r"pores.*natural_strain=True"):
        call(gl.Profile([PEAT]), HEAVY)


def test_the_same_peat_in_natural_strain():
    site = gl.Profile([replace(PEAT, natural_strain=True)])
    exact = quad(lambda z: 1 - (1 + 100 / (0.49 * z)) ** (-0.5 / np.log(10)), 0, 3)[0]
    run = gl.consolidate(site, HEAVY, [1e4 * YEAR], large_strain=True)
    assert gl.final_settlement(site, HEAVY).total == approx(exact, rel=1e-3)
    assert run.settlement[-1] == approx(exact, rel=0.01)


@pytest.mark.parametrize("creep", [None, gl.IsotacheCreep(ratio=0.04)])
def test_no_slice_under_a_bare_surface_passes_its_porosity(creep):
    law = gl.LogCompression.from_indices(
        compression_index=0.5, recompression_index=0.05, void_ratio=1.2
    )
    run = gl.consolidate(gl.Profile([clay(law, creep=creep)]), FILL, [30 * DAY, 50 * YEAR])
    assert run.strain.max() == approx(1.2 / 2.2, abs=1e-3)


def test_forecast_says_when_a_clay_passes_its_preconsolidation_stress():
    law = gl.LogCompression(strain_index=0.25, reloading_index=0.025, ocr=2)
    site = gl.Profile([clay(law)], surcharge=20)
    with pytest.warns(gl.ValidityWarning, match="90 % after.*see consolidate"):
        linear = gl.forecast(site, FILL)
    assert gl.consolidate(site, FILL, [YEAR]).time_to(0.9) > 1.3 * linear.time_to(0.9)


def test_creep_far_from_any_load_is_called_the_grounds_own():
    law = gl.LogCompression(strain_index=0.2, reloading_index=0.02)
    soil = clay(law, creep=gl.IsotacheCreep(ratio=0.04), drainage="free")
    site, tank = gl.Profile([soil], surcharge=10), gl.Circle(diameter=10, pressure=50, x=500)
    with pytest.warns(gl.ValidityWarning, match="without the load"):
        run = gl.consolidate(site, tank, [50 * YEAR])
    exact = 6 * 0.04 * 0.2 * np.log10(1 + 50 * YEAR / DAY)
    assert [*run.settlement, *run.without_load] == approx([exact] * 2, rel=0.01)
    assert run.without_creep == approx([0], abs=1e-6)


def test_fresh_creep_under_an_existing_load_is_named_with_its_cure():
    law = gl.LogCompression(strain_index=0.2, reloading_index=0.02, ocr=2)
    site = gl.Profile([clay(law, creep=gl.IsotacheCreep(ratio=0.04))], surcharge=10)
    with pytest.warns(gl.ValidityWarning, match="Existing load.*as if newly loaded"):
        gl.consolidate(site, [gl.Existing(HEAVY), gl.Fill(pressure=5)], [50 * YEAR])


@pytest.mark.parametrize("call", [gl.final_settlement, gl.forecast])
def test_the_calls_without_creep_name_the_one_with_it(call):
    law = gl.LogCompression(strain_index=0.2, reloading_index=0.02, pop=100)
    soil = clay(law, creep=gl.IsotacheCreep(ratio=0.04), permeability=None, cv=2 / YEAR)
    with pytest.warns(gl.ValidityWarning, match="creep law.*see consolidate"):
        call(gl.Profile([soil], surcharge=10), FILL)


def test_our_omega_is_scipys():
    x = np.concatenate([np.linspace(-150, 60, 2000), np.geomspace(60, 1e9, 200)])
    assert wright_omega(x.size)(x) == approx(wrightomega(x), rel=1e-7, abs=0)
