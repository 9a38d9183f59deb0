"""Staged and existing loads, groundwater that moves, excavations, and drains that are pumped."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

import geolib as gl
from geolib.units import DAY, YEAR
from tools.notebooks import ROOT

LINEAR = gl.LinearCompression(modulus=2000)
CLAY = gl.Layer(thickness=10, unit_weight=18, compression=LINEAR, permeability=1e-9)
SAND = gl.Layer(name="deep sand", thickness=3, unit_weight=20)
CV = 1e-9 * 2000 / 9.81
FACTORS = np.array([0.05, 0.197, 0.848, 5])
DRAINS = gl.Drains(diameter=0.06, influence_diameter=1.3)


def forecast(site, load, times, **options):
    return gl.forecast(site, load, **options).settlement(times)


def consolidate(site, load, times, **options):
    return gl.consolidate(site, load, times, **options).settlement


both_calls = pytest.mark.parametrize("settlement", [forecast, consolidate])


def test_two_loads_with_their_own_histories_against_a_separate_solver():
    law = gl.LogCompression(strain_index=0.25, reloading_index=0.03, pop=15)
    clay = gl.Layer(thickness=8, unit_weight=16, compression=law, permeability=2e-9)
    loads = [
        gl.Staged(gl.Fill(pressure=30), [(0, 0), (60 * DAY, 1)]),
        gl.Staged(gl.Strip(width=6, pressure=60), [(YEAR, 0), (YEAR + 30 * DAY, 1)]),
    ]
    found = consolidate(gl.Profile([clay], surcharge=10), loads, np.array([0.5, 1.5, 5, 30]) * YEAR)
    assert found == approx([0.1065, 0.4014, 0.7427, 0.7585], rel=0.01)


@both_calls
def test_late_loads_add_up_by_terzaghi(settlement):
    loads = [gl.Fill(pressure=20), gl.Staged(gl.Fill(pressure=50), [(YEAR, 1)])]
    times = np.array([0.5, 1.5, 4]) * YEAR
    first, second = (
        gl.degree_of_consolidation(CV * np.maximum(times - start, 0) / 25) for start in (0, YEAR)
    )
    exact = (20 * first + 50 * second) * 10 / 2000
    assert settlement(gl.Profile([CLAY]), loads, times) == approx(exact, rel=0.01)


@pytest.mark.filterwarnings("ignore:.*not linear")
@pytest.mark.parametrize("preloading", [{"ocr": 1.4}, {"pop": 20}])
def test_an_old_building_counts_as_both_loads_less_itself(preloading):
    law = gl.LogCompression(strain_index=0.15, reloading_index=0.015, **preloading)
    site = gl.Profile([replace(CLAY, compression=law)], water_table=1, surcharge=5)
    tank = gl.Circle(diameter=20, pressure=120)
    building = gl.Rectangle(width=12, length=20, pressure=50, x=18)
    both, old, alone = (
        gl.final_settlement(site, load, x=12).total for load in ([tank, building], building, tank)
    )
    loads = [tank, gl.Existing(building)]
    assert gl.final_settlement(site, loads, x=12).total == approx(both - old, rel=1e-5)
    assert gl.forecast(site, loads, x=12).total == approx(both - old, rel=1e-5)
    assert consolidate(site, loads, [1e3 * YEAR], x=12) == approx([both - old], rel=0.01)
    assert both - old != approx(alone, rel=0.05)
    assert consolidate(site, gl.Existing(building), [YEAR], x=12) == approx([0], abs=1e-9)


@both_calls
@pytest.mark.parametrize("rise", [-4, 2])
def test_a_change_of_head_under_a_clay_follows_terzaghi(settlement, rise):
    pumping = gl.HeadChange(layer="deep sand", history=[(0, rise)])
    exact = -rise * 9.81 / 2 * 10 / 2000 * gl.degree_of_consolidation(FACTORS)
    found = settlement(gl.Profile([CLAY, SAND]), pumping, FACTORS * 25 / CV)
    assert found == approx(exact, rel=0.01)


@both_calls
def test_a_water_table_that_is_lowered_for_a_time(settlement):
    site = gl.Profile([replace(SAND, name="sand"), CLAY], water_table=1)
    lowered = gl.Staged(gl.GroundwaterChange(water_table=3), [(0, 1), (YEAR, 1), (YEAR, 0)])
    times = np.array([0.5, 1.5, 200]) * YEAR
    down, up = (
        gl.degree_of_consolidation(CV * np.maximum(times - start, 0) / 25) for start in (0, YEAR)
    )
    assert settlement(site, lowered, times) == approx(2 * 9.81 / 200 * (down - up), abs=5e-4)


def test_pumping_that_cannot_be_is_explained():
    site = gl.Profile([replace(CLAY, name="clay"), SAND])
    with pytest.raises(ValueError, match="the layers are 'clay', 'deep sand'"):
        gl.forecast(site, gl.HeadChange(layer="gravel", history=[(0, -1)]))
    with pytest.raises(ValueError, match="too tight to pump"):
        gl.forecast(site, gl.HeadChange(layer="clay", history=[(0, -1)]))
    with pytest.warns(gl.ValidityWarning, match="falls below the top"):
        gl.forecast(site, gl.HeadChange(layer="deep sand", history=[(0, -12)]))
    with pytest.raises(ValueError, match="time of its own"):
        gl.Staged(gl.Existing(gl.Fill(pressure=1)), [(0, 1)])


@pytest.mark.filterwarnings("ignore:.*not linear")
@pytest.mark.parametrize("water_table", [None, 0])
def test_a_wide_excavation_heaves(water_table):
    law = gl.LogCompression(strain_index=0.25, reloading_index=0.025, ocr=1.5)
    clay = gl.Layer(thickness=20, unit_weight=17, compression=law, permeability=1e-9)
    site, pit = gl.Profile([clay], water_table=water_table), gl.Fill(pressure=-68, depth=4)
    exact = quad(lambda z: 0.025 * np.log10((z - 4) / z), 4, 20)[0]
    assert exact == approx(-0.1087, abs=1e-4)
    assert gl.final_settlement(site, pit).total == approx(exact, rel=1e-3)
    assert gl.forecast(site, pit).total == approx(exact, rel=1e-3)
    assert consolidate(site, pit, [1e4 * YEAR]) == approx([exact], rel=0.01)
    with pytest.raises(ValueError, match="unloading takes more"):
        gl.final_settlement(site, gl.Fill(pressure=-90, depth=4))


def test_late_drains_with_suction_against_a_separate_solver():
    clay = replace(CLAY, thickness=8, compression=gl.LinearCompression(modulus=1000))
    suction = [(100 * DAY, 50), (300 * DAY, 50), (300 * DAY, 0)]
    drains = replace(DRAINS, start=30 * DAY, suction=suction)
    days = np.array([29, 90, 200, 299, 600])
    found = consolidate(
        gl.Profile([clay]), gl.Fill(pressure=40), days * DAY, drainage="top", drains=drains
    )
    assert found == approx([0.0228, 0.2242, 0.6164, 0.6739, 0.3214], rel=0.01)


def test_suction_acts_in_the_drains_and_not_at_the_face():
    """At rest, u = −p (1 − cosh a(H − z)/cosh aH), with a² = 8/(D² μ)."""
    drains = replace(DRAINS, suction=[(0, 60)])
    reach = 10 * np.sqrt(8 / (1.3**2 * DRAINS.resistance_factor))
    found = consolidate(
        gl.Profile([CLAY]), gl.Fill(pressure=0), [100 * YEAR], drainage="top", drains=drains
    )
    assert found == approx([60 * 10 / 2000 * (1 - np.tanh(reach) / reach)], rel=3e-3)


@pytest.mark.parametrize(("drainage", "length"), [("top", 20), ("both", 10)])
def test_well_resistance_against_hansbo(drainage, length):
    horizontal, capacity = 1e-8, 20 / YEAR
    clay = replace(CLAY, thickness=20, permeability=horizontal / 1e5)
    drains = replace(DRAINS, anisotropy=1e5, discharge_capacity=capacity)
    z, times = length * (np.arange(1000) + 0.5) / 1000, np.array([2, 10, 30]) * DAY
    factor = DRAINS.resistance_factor + np.pi * z * (2 * length - z) * horizontal / capacity
    rate = 8 * horizontal * 2000 / 9.81 / (1.3**2 * factor)
    exact = 0.4 * (1 - np.exp(-np.outer(times, rate)).mean(axis=1))
    site, fill = gl.Profile([clay]), gl.Fill(pressure=40)
    assert consolidate(site, fill, times, drainage=drainage, drains=drains) == approx(exact, 0.01)


def test_the_manuals_forecast_of_a_measured_embankment(real_files, monkeypatch):
    page = (ROOT / "docs" / "methods" / "consolidation.md").read_text(encoding="utf-8")
    monkeypatch.chdir(real_files / "embankment")
    exec(page.split("```python")[1].split("```")[0], example := {})
    last, miss = example["run"].settlement[-1], example["miss"]
    assert f"| The forecast | {last:.2f} | {np.sqrt(np.mean(miss**2)):.2f} |" in page
    assert f"| The plate | {example['plate'].settlement[-1]:.2f} |" in page


def test_a_drain_empties_at_the_founding_level_and_into_sand():
    drains, times = replace(DRAINS, discharge_capacity=5 / YEAR), np.array([10, 30]) * DAY
    options = dict(drains=drains, drainage="top")
    clay, fill = replace(CLAY, thickness=7), gl.Fill(pressure=50)
    plain = consolidate(gl.Profile([clay]), fill, times, **options)
    buried = [replace(fill, depth=3), gl.PointLoad(force=1, x=1000)]
    assert consolidate(gl.Profile([CLAY]), buried, times, depth=3, **options) == approx(plain, 0.01)
    assert consolidate(gl.Profile([SAND, clay]), fill, times, **options) == approx(plain, 0.01)
    halves = gl.Profile([replace(clay, thickness=14), SAND, clay])
    assert consolidate(halves, fill, times, **options) == approx(3 * plain, 0.01)


def test_a_stage_on_a_layer_given_by_cv_knows_nothing_of_the_next():
    law = gl.LogCompression(strain_index=0.25, reloading_index=0.025, pop=15)
    clay = replace(CLAY, thickness=6, compression=law, permeability=None, cv=2 / YEAR)
    site, first = gl.Profile([clay], water_table=1), gl.Fill(pressure=10)
    loads = [first, gl.Staged(gl.Fill(pressure=80), [(5 * YEAR, 1)])]
    exact = gl.final_settlement(site, first).total * gl.degree_of_consolidation(FACTORS[:3])
    assert consolidate(site, loads, FACTORS[:3] * 4.5 * YEAR) == approx(exact, rel=0.01)
    with pytest.warns(gl.ValidityWarning, match="mm off.*see consolidate"):
        gl.forecast(site, loads)


def test_a_pit_over_artesian_water():
    site = gl.Profile([CLAY, replace(SAND, piezometric_depth=-3)], water_table=1)
    # The flooded floor loses 90 − 39.2 kPa, less the seepage that now ends at it.
    lost = 90 - 4 * 9.81 - 4 / 9 * 4 * 9.81 / 2
    with pytest.warns(gl.ValidityWarning, match="artesian.*pumped dry"):
        heave = gl.final_settlement(site, gl.Fill(pressure=-90, depth=5)).total
    assert heave == approx(-lost * 5 / 2000)
    with pytest.warns(gl.ValidityWarning), pytest.raises(ValueError, match="lifts the ground"):
        gl.final_settlement(site, gl.Fill(pressure=-126, depth=7))


def test_a_raft_in_a_flooded_pit_is_told_of_its_uplift():
    loads = [
        gl.Fill(pressure=-72, depth=4),
        gl.Rectangle(width=40, length=40, pressure=72, depth=4),
    ]
    with pytest.warns(gl.ValidityWarning, match="no uplift from that water's 29.4 kPa"):
        gl.final_settlement(gl.Profile([CLAY], water_table=1), loads)


@pytest.mark.parametrize(
    "load",
    [gl.GroundwaterChange(water_table=2), gl.HeadChange(layer="deep sand", history=[(0, -2)])],
)
def test_a_result_can_be_pickled(load):
    run = gl.consolidate(gl.Profile([CLAY, SAND]), load, [YEAR])
    assert pickle.loads(pickle.dumps(run)).time_to(0.5) == run.time_to(0.5)


def test_other_calls_say_what_they_leave_out():
    law = gl.LogCompression(strain_index=0.25, reloading_index=0.025, ocr=1.5)
    clay = replace(CLAY, compression=law, undrained_modulus=9000)
    site, pad = gl.Profile([clay], water_table=1), gl.Rectangle(width=2, length=2, pressure=100)
    tested = gl.Staged(replace(pad, depth=2, x=50), [(0, 1), (YEAR, 1), (YEAR, 0.2)])
    with pytest.warns(gl.ValidityWarning, match="taken off again"):
        gl.group_settlement(site, [replace(pad, depth=1), tested])
    with pytest.warns(gl.ValidityWarning, match="taken off again"):
        gl.initial_settlement(site, tested)
    creeping = replace(site, layers=[replace(clay, creep=gl.IsotacheCreep(ratio=0.04))])
    with pytest.warns(gl.ValidityWarning, match="rigid_raft leaves out"):
        gl.rigid_raft(creeping, replace(pad, depth=1))
    for call in (gl.vertical_stress, gl.stress_components):
        with pytest.raises(ValueError, match="give the load that it holds"):
            call(gl.Existing(pad), 0, 0, 1)
