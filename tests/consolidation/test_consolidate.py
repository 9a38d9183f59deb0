from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geolib as gl
from geolib.consolidation import _flow
from geolib.units import DAY, YEAR

FILL = gl.Fill(pressure=100)
LINEAR = gl.LinearCompression(modulus=981)  # c_v = 1e-7 m²/s with k = 1e-9 m/s
LOG = gl.LogCompression(strain_index=0.22, reloading_index=0.022, ocr=1.5)
SWEDISH = gl.SwedishCompression(
    reloading_modulus=4000,
    limit_modulus=400,
    modulus_number=15,
    preconsolidation_stress=50,
    limit_stress=80,
)
ISOTACHE, LARSSON = gl.IsotacheCreep(ratio=0.04), gl.LarssonCreep(coefficient=0.014)


def clay(compression=LINEAR, **changes):
    usual = dict(thickness=2, unit_weight=17, permeability=1e-9)
    return gl.Layer(compression=compression, **usual | changes)


def sample(law, surcharge, **changes):
    return gl.Profile([clay(law, thickness=0.02, unit_weight=9.81, **changes)], surcharge=surcharge)


@pytest.mark.parametrize("tolerance", [1e-2, 1e-3, 1e-4])
def test_terzaghi_is_met_within_the_tolerance(tolerance):
    factors = np.geomspace(0.005, 10, 40)
    run = gl.consolidate(gl.Profile([clay()]), FILL, 1e7 * factors, tolerance=tolerance)
    expected = 200 / 981 * gl.degree_of_consolidation(factors)
    assert run.settlement == pytest.approx(expected, rel=tolerance)


def test_a_ramp_is_met_from_its_start():
    factors, modes = np.geomspace(0.005, 1, 20), np.pi * (np.arange(500)[:, None] + 0.5)
    degree = factors - (2 / modes**4 * -np.expm1(-(modes**2) * factors)).sum(axis=0)
    run = gl.consolidate(gl.Profile([clay()]), FILL, 1e7 * factors, history=[(0, 0), (1e7, 1)])
    assert run.settlement == pytest.approx(200 / 981 * degree, rel=0.01)


def test_slender_drains_have_hansbos_short_factor():
    drains = gl.Drains(diameter=0.005, influence_diameter=1.0, smear_diameter=0.015, smear_ratio=3)
    assert drains.resistance_factor == pytest.approx(np.log(200 / 3 * 3**3) - 0.75, rel=1e-4)


def test_drains_and_vertical_flow_combine_by_carrillo():
    drains = gl.Drains(
        diameter=0.05, influence_diameter=1.0, smear_diameter=0.15, smear_ratio=3, anisotropy=2
    )
    times = np.geomspace(5e4, 5e7, 30)
    radial = np.exp(-8 * 2e-7 * times / drains.resistance_factor)
    degree = 1 - radial * (1 - gl.degree_of_consolidation(1e-7 * times / 25))
    run = gl.consolidate(gl.Profile([clay(thickness=10)]), FILL, times, drains=drains)
    assert run.settlement == pytest.approx(1000 / 981 * degree, rel=0.01)


def test_short_drains_leave_the_clay_below_them():
    site, drains = (
        gl.Profile([clay(thickness=30)]),
        gl.Drains(diameter=0.06, influence_diameter=1.0, depth=8),
    )
    run = gl.consolidate(site, FILL, YEAR, drainage="top", drains=drains)
    pressures = np.interp([4, 25], run.depths, run.excess_pore_pressure[0])
    assert pressures == pytest.approx([0, 100], abs=0.2)


def test_fox_and_pu():
    layer = clay(
        gl.LogCompression(strain_index=1 / 3.7),
        thickness=10,
        unit_weight=9.81,
        permeability=2e-8 * 10 ** (-1.6 / 1.3),
        permeability_decay=3.7 / 1.3,
    )
    times = np.array([0.05, 0.1, 0.5, 1, 2, 5, 10, 20, 60]) * 365 * DAY
    site = gl.Profile([layer], surcharge=40)
    run = gl.consolidate(site, gl.Fill(pressure=400), times, large_strain=True)
    published = [0.215, 0.304, 0.679, 0.961, 1.358, 2.113, 2.642, 2.806, 2.815]
    assert run.settlement == pytest.approx(published, rel=0.005)


@pytest.mark.parametrize(("modulus", "pressure"), [(981, 100), (120, 20)])
def test_sinking_below_the_water_table_takes_load_off(modulus, pressure):
    peat = clay(gl.LinearCompression(modulus=modulus), thickness=20)
    site = gl.Profile([gl.Layer(thickness=0.5, unit_weight=18), peat], water_table=0.5)
    run = gl.consolidate(site, gl.Fill(pressure=pressure), 1e12, large_strain=True, buoyancy=True)
    assert run.settlement[0] == pytest.approx(20 * pressure / (modulus + 20 * 9.81), rel=1e-4)


@pytest.mark.parametrize("water_table", [0, 0.01, 2])
def test_the_load_keeps_its_weight_by_default_wherever_the_water_stands(water_table):
    peat = clay(gl.LinearCompression(modulus=1000), thickness=10)
    site = gl.Profile([peat], water_table=water_table)
    run = gl.consolidate(site, gl.Fill(pressure=50), 1e12, large_strain=True)
    assert run.settlement[0] == pytest.approx(10 * 50 / 1000, rel=1e-4)


@pytest.mark.parametrize(("buoyancy", "lost"), [(True, 9.81), (False, 0)])
def test_fill_on_a_marsh_floats_on_request(buoyancy, lost):
    marsh = gl.Profile([clay(gl.LinearCompression(modulus=1000), thickness=10)])
    run = gl.consolidate(marsh, gl.Fill(pressure=50), 1e12, large_strain=True, buoyancy=buoyancy)
    assert run.settlement[0] == pytest.approx(10 * 50 / (1000 + 10 * lost), rel=1e-4)


@pytest.mark.parametrize(("law", "creep"), [(LOG, ISOTACHE), (SWEDISH, LARSSON)])
def test_a_drained_sample_follows_the_time_lines(law, creep):
    times = np.geomspace(DAY, 1e4 * YEAR, 12)
    run = gl.consolidate(sample(law, 30, creep=creep, permeability=1e-6), FILL, times)
    if creep is ISOTACHE:
        decades = 0.0088 * np.log10(times / DAY)
    else:
        decades = 0.014 * np.log10(1 + np.log(10) * 5e-6 * times)
    assert run.settlement / 0.02 == pytest.approx(law.strain(30, 130) + decades, rel=0.003)


def test_larsson_creep_needs_stress_and_fades_with_strain():
    site = sample(SWEDISH, 30, creep=replace(LARSSON, decay=0.04))
    low = gl.consolidate(site, gl.Fill(pressure=9), 100 * YEAR)
    assert low.settlement[0] == pytest.approx(0.02 * 9 / 4000, rel=1e-3)
    early, late = gl.consolidate(site, FILL, [YEAR, 10 * YEAR], tolerance=1e-3).settlement / 0.02
    permanent = (early + late) / 2 - 100 / 4000
    assert late - early == pytest.approx(0.014 - 0.04 * permanent, rel=0.02)


def test_a_laboratory_test_remembers_its_greatest_stress():
    stresses = np.array([20, 40, 80, 160, 320, 80, 20, 80, 320, 480, 160, 40.0])
    history = [(DAY * (i + j), each / 10 - 1) for i, each in enumerate(stresses) for j in (0, 1)]
    times = DAY * np.arange(1, 13)
    run = gl.consolidate(sample(LOG, 10), gl.Fill(pressure=10), times, history=history)
    greatest = np.maximum.accumulate(stresses)
    expected = LOG.strain(10, greatest) - 0.022 * np.log10(greatest / stresses)
    assert run.settlement / 0.02 == pytest.approx(expected, rel=1e-3)
    middle = run.excess_pore_pressure[:-1, run.depths.size // 2]
    assert middle == pytest.approx(np.diff(stresses), rel=1e-3)


def test_swedish_clay_swells_along_its_reloading_modulus():
    history = [(0, 1), (DAY, 1), (DAY, 0)]
    run = gl.consolidate(sample(SWEDISH, 30), FILL, [DAY, 2 * DAY], history=history)
    peak = SWEDISH.strain(30, 130)
    assert run.settlement / 0.02 == pytest.approx([peak, peak - 100 / 4000], rel=1e-3)


def test_a_thin_zone_that_yields_is_resolved():
    site = gl.Profile([clay(SWEDISH, thickness=10, permeability=5e-7)])
    shares = np.array([0.1, 0.3, 1])
    run = gl.consolidate(site, gl.Fill(pressure=10), 1e10 * shares, history=[(0, 0), (1e10, 1)])
    drained = [gl.final_settlement(site, gl.Fill(pressure=10 * each)).total for each in shares]
    assert run.settlement == pytest.approx(drained, rel=0.005)


def test_the_times_asked_for_change_nothing():
    site, times = gl.Profile([clay(LOG, creep=ISOTACHE)]), np.geomspace(1, 1e4 * YEAR, 200)
    every, few = (gl.consolidate(site, FILL, each) for each in (times, times[[90, 120]]))
    assert few.settlement == pytest.approx(every.settlement[[90, 120]], rel=1e-12)


def test_layers_of_great_contrast_agree_with_the_modes():
    stiff = gl.LinearCompression(modulus=5000, modulus_growth=50)
    layers = [clay(permeability=5e-7), clay(stiff, permeability=5e-13), clay(None), clay()]
    site = gl.Profile([*layers, clay(stiff, permeability=1e-4), clay()])
    load, times = gl.Strip(width=4, pressure=100), np.geomspace(1e3, 1e4 * YEAR, 30)
    run = gl.consolidate(site, load, times, drainage="top", x=1)
    modes = gl.forecast(site, load, x=1, drainage="top")
    assert run.settlement == pytest.approx(modes.settlement(times), rel=0.01)


LAWS = [
    (LINEAR, None),
    (LOG, None),
    (replace(LOG, reloading_index=0), None),
    (LOG, ISOTACHE),
    (LOG, LARSSON),
    (SWEDISH, None),
    (SWEDISH, LARSSON),
]
LAYERS = st.builds(
    lambda laws, thickness, exponent: clay(
        laws[0], creep=laws[1], thickness=thickness, permeability=10**exponent
    ),
    st.sampled_from(LAWS),
    st.floats(1, 8),
    st.floats(-10, -4),
)


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.lists(LAYERS, min_size=1, max_size=3), st.sampled_from(["both", "top", "bottom"]))
@pytest.mark.filterwarnings("ignore:.*(creep law|without the load)")
def test_water_balances_and_the_end_is_the_final_settlement(layers, drainage):
    site, load = gl.Profile(layers), gl.Fill(pressure=30)
    run = gl.consolidate(site, load, np.geomspace(1, 1e13, 40), drainage=drainage)
    assert run._expelled_water == pytest.approx(run.settlement, abs=1e-9)
    total = site.effective_stress(run.depths) + 30
    assert abs(run.effective_stress + run.excess_pore_pressure - total).max() < 1e-6
    final = gl.final_settlement(site, load).total
    if any(layer.creep for layer in layers):
        assert run.settlement[-1] > 0.995 * final
    else:
        assert run.settlement[-1] == pytest.approx(final, rel=0.005)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (dict(times=[2, 1]), "increasing order"),
        (dict(times=[-1]), "times=-1"),
        (dict(times=[]), "one or more"),
        (dict(history=[(5, 0), (1, 1)]), "history must be in increasing order"),
        (dict(history=[0, 1]), "list of .time, fraction"),
        (dict(history=[(0, -1)]), "unloading takes more"),
        (dict(drainage="sides"), "drainage"),
        (dict(tolerance=1), "1 % is 0.01"),
        (dict(site=gl.Profile([clay(permeability=None)])), "no permeability"),
        (dict(load=gl.PointLoad(force=100)), "unbounded"),
        (
            dict(site=sample(gl.LogCompression(strain_index=0.2), 50), history=[(0, 1), (9, 0)]),
            "reloading_index",
        ),
    ],
)
def test_bad_input_is_explained(changes, message):
    with pytest.raises(ValueError, match=message):
        gl.consolidate(**dict(site=gl.Profile([clay()]), load=FILL, times=[DAY]) | changes)


def test_a_skin_at_a_surface_without_stress_is_doubted():
    with pytest.warns(UserWarning, match="skin"):
        gl.consolidate(gl.Profile([clay(LOG, permeability_decay=4)]), FILL, YEAR)


def test_failure_to_converge_raises(monkeypatch):
    monkeypatch.setattr(_flow, "_ITERATIONS", 0)
    with pytest.raises(RuntimeError, match="did not converge"):
        gl.consolidate(gl.Profile([clay()]), FILL, YEAR)
