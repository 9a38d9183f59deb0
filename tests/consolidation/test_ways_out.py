"""Where the water leaves: between rows, at the ends, under foundations, and in dry ground."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import geolib as gl
from geolib.units import DAY, YEAR

LAW = gl.LinearCompression(modulus=2000)
CLAY = gl.Layer(thickness=10, unit_weight=18, compression=LAW, permeability=1e-9)
FILL = gl.Fill(pressure=20)
PAD = gl.Rectangle(width=2, length=2, pressure=150, depth=3)
CV = 1e-9 * 2000 / 9.81


def in_time(site, load, **options):
    return gl.consolidate(site, load, [YEAR], **options)


both_calls = pytest.mark.parametrize("call", [gl.forecast, in_time])


def peat(thickness, permeability=1e-6, **options):
    law = gl.LinearCompression(modulus=300)
    return gl.Layer(
        thickness=thickness, unit_weight=11, compression=law, permeability=permeability, **options
    )


@both_calls
@pytest.mark.parametrize("rows", [1, 2, 6])
def test_a_layer_does_not_drain_into_itself(call, rows):
    result = call(gl.Profile([peat(6 / rows)] * rows), FILL, drainage="top")
    assert result.time_to(0.9) == approx(0.8481 * 36 * 9.81 / 300e-6, rel=0.01)


@pytest.mark.parametrize("soil", ["peat", "silt"])
def test_no_permeability_makes_the_settlement_jump(soil):
    def settlement(permeability):
        if soil == "peat":
            middle = peat(3, permeability, permeability_decay=6)
        else:
            stiff = gl.LinearCompression(modulus=20_000)
            middle = replace(CLAY, thickness=1, compression=stiff, permeability=permeability)
        clay = replace(CLAY, thickness=3)
        site = gl.Profile([middle, middle, clay] if soil == "peat" else [clay, middle, clay])
        return gl.consolidate(site, FILL, [90 * DAY]).settlement[0]

    permeabilities = np.geomspace(1e-8, 1e-5, 31)
    at, below = ([settlement(share * k) for k in permeabilities] for share in (1, 0.99))
    assert below == approx(at, rel=0.02)
    assert at[-1] > 1.3 * at[0]
    assert np.all(np.diff(at) > -0.005 * at[0])


@both_calls
def test_rock_at_a_tight_end_is_doubted_until_it_is_declared(call):
    def late(drainage):
        rock = gl.Layer(name="rock", thickness=5, unit_weight=25, drainage=drainage)
        return call(gl.Profile([CLAY, rock]), FILL, drainage="top").time_to(0.9)

    with pytest.warns(gl.ValidityWarning, match="rock has no permeability and is taken as a drain"):
        assert late(None) == approx(0.8481 * 25 / CV, rel=0.01)
    assert late("free") == approx(0.8481 * 25 / CV, rel=0.01)
    assert late("sealed") == approx(0.8481 * 100 / CV, rel=0.01)


@both_calls
def test_a_sealed_lens_of_sand_drains_nothing(call):
    lens = gl.Layer(thickness=1, unit_weight=20, permeability=1e-4, drainage="sealed")
    half = replace(CLAY, thickness=3)
    result = call(gl.Profile([half, lens, half]), FILL, drainage="top")
    assert result.time_to(0.9) == approx(0.8481 * 36 / CV, rel=0.01)


@both_calls
def test_clay_with_no_way_out_is_refused(call):
    rock = gl.Layer(thickness=1, unit_weight=25, drainage="sealed")
    with pytest.raises(ValueError, match="no way out"):
        call(gl.Profile([rock, CLAY, rock]), FILL)


@both_calls
@pytest.mark.filterwarnings("ignore:.*sideways")
def test_a_kilonewton_far_away_does_not_move_the_drain_under_a_pad(call):
    site, far = gl.Profile([CLAY]), gl.PointLoad(force=1, x=1000)
    alone = call(site, PAD).time_to(0.5)
    with pytest.warns(gl.ValidityWarning, match="depth="):
        by_default = call(site, [PAD, far])
    assert by_default.time_to(0.5) == approx(alone, rel=0.01)
    assert call(site, [PAD, far], depth=3).time_to(0.5) == approx(alone, rel=0.01)


@pytest.mark.parametrize("call", [gl.final_settlement, gl.forecast, in_time])
@pytest.mark.filterwarnings("ignore:.*sideways")
def test_the_level_that_is_asked_for(call):
    site, loads = gl.Profile([CLAY], water_table=1), [PAD, FILL]
    pad = gl.final_settlement(site, PAD).total
    assert call(site, loads, depth=3).total == approx(pad + 7 * 20 / 2000, rel=2e-3)
    assert call(site, loads, depth=0).total == approx(pad + 10 * 20 / 2000, rel=2e-3)
    assert call(site, loads, depth=9).total < 0.1 * pad
    with pytest.warns(gl.ValidityWarning, match="settlement at 0 m.*depth="):
        assert call(site, loads).total == approx(0.248, abs=1e-3)
    with pytest.raises(ValueError, match="depth=10"):
        call(site, loads, depth=10)


@pytest.mark.parametrize("permeability", [1e-12, 1e-5])
def test_the_dry_column_of_kratos(permeability):
    law = gl.LogCompression(strain_index=0.4605, reloading_index=0.1151, ocr=1.5)
    creep = gl.IsotacheCreep(ratio=0.1)
    soil = gl.Layer(
        thickness=50, unit_weight=11, compression=law, creep=creep, permeability=permeability
    )
    with pytest.warns(gl.ValidityWarning, match="without the load"):
        run = gl.consolidate(gl.Profile([soil], water_table=None), FILL, [1, 100 * DAY])
    start = 11 * (np.arange(200_000) + 0.5) / 4000
    ratio = 1 + 20 / start
    age = 100 * (ratio / 1.5) ** ((0.4605 - 0.1151) / 0.04605)
    exact = 50 * np.mean(0.1151 * np.log10(ratio) + 0.04605 * np.log10(1 + age))
    assert run.settlement[-1] == approx(exact, rel=5e-3)
    assert run.settlement[-1] == approx(3.22, rel=0.01)
    assert abs(run.excess_pore_pressure).max() < 1e-6


@both_calls
def test_flow_to_the_sides_of_a_narrow_footing_is_doubted(call):
    site = gl.Profile([replace(CLAY, thickness=20)])
    with pytest.warns(gl.ValidityWarning, match="sideways.*biot_consolidation"):
        call(site, gl.Circle(diameter=2, pressure=100))
    assert call(site, gl.Circle(diameter=60, pressure=100)).total > 0


@pytest.mark.filterwarnings("ignore:.*sideways")
@pytest.mark.parametrize(
    ("first", "later", "depth"), [(FILL, replace(PAD, width=20), 0), (PAD, FILL, 3)]
)
def test_a_founding_level_drains_only_once_its_load_has_come(first, later, depth):
    site, times = gl.Profile([CLAY]), np.array([0.1, 1, 4.9]) * YEAR
    loads = [first, gl.Staged(later, [(5 * YEAR, 1)])]
    alone, run = (gl.consolidate(site, each, times, depth=depth) for each in (first, loads))
    assert run.settlement == approx(alone.settlement, rel=0.01)
    pressures = [np.interp(3, each.depths, each.excess_pore_pressure[0]) for each in (alone, run)]
    assert pressures[1] == approx(pressures[0], abs=0.2)


def test_forecast_says_that_it_cannot_wait_for_a_founding_level():
    raft = gl.Staged(replace(PAD, width=20, length=20), [(5 * YEAR, 1)])
    with pytest.warns(gl.ValidityWarning, match="from time zero; see consolidate"):
        gl.forecast(gl.Profile([CLAY]), [FILL, raft], depth=0)


@pytest.mark.filterwarnings("ignore:.*sideways")
@pytest.mark.parametrize("wide", [FILL, gl.GroundwaterChange(water_table=3)])
def test_the_base_of_a_footing_drains_whatever_else_acts(wide):
    run = gl.consolidate(gl.Profile([CLAY]), [PAD, wide], [0.01 * YEAR, 0.1 * YEAR], depth=3)
    assert abs(run.excess_pore_pressure[:, run.depths == 3]).max() < 0.1
    assert run.effective_stress.min() > -1e-6
