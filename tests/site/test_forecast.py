"""The forecast and its parts, against closed forms and direct calls."""

from dataclasses import replace

import numpy as np
import pytest

import geolib as gl
from geolib.site import Filling, Study
from geolib.units import DAY, YEAR
from tests.site.jobs import CLAY, doubting, on

LOG = gl.LogCompression(strain_index=0.2, reloading_index=0.02)


def test_one_linear_layer_has_terzaghis_pace():
    """With T = 0.848 at the handover, a tenth of p·d/K is still to come."""
    study = Study(on(handover=0.848 * 2**2 / 2 * YEAR))
    settlement = study.forecast.settlement
    assert settlement[-1] == pytest.approx([0.08], rel=1e-3)
    assert study.after(study.job.handover, settlement) == pytest.approx([0.008], abs=0.01 * 0.08)
    assert study.times[[0, -1]].tolist() == [0, 50 * YEAR]


def test_a_fill_that_sinks_through_the_water_table_loses_weight():
    """δ = (p − γ_w δ) d/K."""
    study = Study(on(loads=[Filling([(0, 2)], unit_weight=20)], buoyancy=True))
    assert study.forecast.settlement[-1] == pytest.approx([160 / (2000 + 4 * 9.81)], rel=2e-3)


def test_initial_settlement_follows_each_loads_own_history():
    """On the axis of a circle on a deep layer, δ_i = 1.5 p R/E_u."""
    deep = replace(CLAY, thickness=400, undrained_modulus=30_000, drainage="free")
    tank = gl.Circle(diameter=2, pressure=100)
    loads = [gl.Staged(tank, [(0, 0), (100 * DAY, 1)]), gl.Staged(tank, [(YEAR, 0.5)])]
    study = Study(on(deep, loads=[*loads, gl.Existing(tank)], handover=YEAR))
    initial, full = study.forecast.initial, 1.5 * 100 / 30_000
    assert study.after(50 * DAY, initial) == pytest.approx([full], rel=0.01)
    assert study.after(YEAR, initial) == pytest.approx([0.5 * full], rel=0.01)
    assert study.after(0, initial) == pytest.approx([1.5 * full], rel=0.01)


def test_a_sudden_load_on_sand_counts_from_before_it_came():
    study = Study(on(replace(CLAY, drainage="free")))
    assert study.after(0, study.forecast.settlement) == pytest.approx([0.08], rel=1e-3)


def test_creep_is_apart_and_so_is_that_without_the_load():
    """A drained layer at σ′_pc creeps by Q_s log(1 + t/t_b), loaded or not."""
    creep = gl.IsotacheCreep(ratio=0.04)
    clay = replace(CLAY, compression=LOG, creep=creep, drainage="free")
    job = on(clay, loads=[gl.Fill(pressure=40), gl.Existing(gl.Fill(pressure=50))])
    forecast = Study(job).forecast
    by_hand = 4 * 0.04 * 0.2 * np.log10(1 + 50 * YEAR / DAY)
    stress = 50 + (18 - 9.81) * np.linspace(0.005, 3.995, 400)
    assert forecast.consolidation[-1] == pytest.approx(
        [4 * 0.2 * np.log10(1 + 40 / stress).mean()], rel=0.01
    )
    assert forecast.creep[-1] == pytest.approx([by_hand], rel=0.02)
    assert forecast.without_load[-1] == pytest.approx([by_hand], rel=0.02)


def test_each_point_has_its_own_level():
    points = {"Top": (0, 0, 0), "Deep": (5, 0, 3), "Middle": (9, 1, 2), "Also top": (7, 0)}
    settlement = Study(on(points=points)).forecast.settlement[-1]
    assert settlement == pytest.approx([0.08, 0.02, 0.04, 0.08], rel=2e-3)


def test_water_and_drains_reach_the_solver():
    drains = gl.Drains(
        diameter=0.06, influence_diameter=2, start=30 * DAY, suction=[(40 * DAY, 50), (YEAR, 0)]
    )
    loads = [
        gl.Staged(gl.GroundwaterChange(water_table=1), [(0, 0), (60 * DAY, 1)]),
        gl.HeadChange(layer="Base", history=[(100 * DAY, -2)]),
    ]
    study = Study(on(loads=loads, drains=drains, large_strain=True))
    direct = gl.consolidate(study.site, loads, study.times, drains=drains, large_strain=True)
    assert study.forecast.settlement[:, 0] == pytest.approx(direct.settlement, abs=2e-4)


def test_a_bank_with_a_preload_ends_under_its_lasting_weight():
    stages = [(0, 0), (30 * DAY, 3), (YEAR, 3), (YEAR, 2)]
    bank = Filling(stages, unit_weight=20, crest_width=10, base_width=22, x=4)
    study = Study(on(loads=[bank], points={"Slope": (12, 0)}))
    lasting = gl.Embankment(crest_width=10, base_width=22, pressure=40, x=4)
    expected = gl.final_settlement(study.site, lasting, x=12).total
    assert study.forecast.settlement[-1] == pytest.approx([expected], rel=0.01)


def test_tilt_and_distortion_under_a_sloping_load():
    """Under a wide ramp of 1 kPa/m, the ground tilts by d/K and stays plane."""
    ramp = gl.TriangularStrip(width=100, pressure=100)
    points = {"A": (-5, 0), "B": (0, 0), "C": (5, 0), "Far": (40, 0)}
    job = on(loads=[ramp], points=points, structures={"Hall": ["A", "B", "C"]})
    columns = Study(doubting(job), count=10).differences.columns
    assert columns["Differential (cm)"] == ["2.0 (2.0 to 2.0)"]
    assert columns["Tilt"] == columns["Steepest slope"] == ["1:500"]
    assert columns["Angular distortion"] == ["none"]
    assert Study(on(), count=10).differences is None


@pytest.mark.parametrize(("third", "distortion"), [((0, 9), "too few points"), ((60, 0), "1:6000")])
def test_distortion_needs_a_point_more_than_the_plane(third, distortion):
    """Of three points in a line, 60 m apart, the middle one settles 1 cm more than the ends."""
    points = {"A": (-60, 0), "B": (0, 0), "C": third}
    job = on(loads=[gl.Strip(width=40, pressure=5)], points=points)
    columns = Study(doubting(job), count=10).differences.columns
    assert columns["Angular distortion"] == [distortion]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"design_life": YEAR}, "not over after 1 year: up to 1.9 cm"),  # U(0.5) = 0.764
        ({"loads": [gl.Staged(gl.Fill(pressure=9), [(0, 1), (60 * YEAR, 1)])]}, "still change"),
    ],
)
def test_what_the_design_life_cuts_off_is_said(settings, words):
    with pytest.warns(gl.ValidityWarning, match=words):
        _ = Study(on(**settings)).forecast


def test_curves_of_another_shape_are_refused():
    with pytest.raises(ValueError, match="curves must have the shape"):
        Study(on()).after(0, [1, 2, 3])
