"""One problem, described in another way, has the same answer in all three calls."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import geolib as gl
from geolib.units import DAY, YEAR

pytestmark = pytest.mark.filterwarnings("ignore::geolib.ValidityWarning")

TIMES = np.array([0.3, 1.5, 10, 60]) * YEAR
LOG = gl.LogCompression(strain_index=0.2, reloading_index=0.025, pop=15)
SOILS = st.sampled_from(
    [
        dict(compression=gl.LinearCompression(modulus=1500)),
        dict(compression=gl.LinearCompression(modulus=30_000, unloading_modulus=90_000)),
        dict(compression=LOG),
        dict(compression=LOG, creep=gl.IsotacheCreep(ratio=0.04)),
        dict(compression=replace(LOG, strain_index=0.45), natural_strain=True),
        dict(compression=gl.JanbuCompression(modulus_number=20, reloading_number=150, ocr=1.3)),
    ]
)
FLOWS = st.one_of(
    st.floats(-9.7, -4).map(lambda power: dict(permeability=10**power)),
    st.floats(0.5, 20).map(lambda cv: dict(cv=cv / YEAR)),
)
LAYERS = st.builds(
    lambda soil, flow, thickness: gl.Layer(thickness=thickness, unit_weight=17, **soil, **flow),
    SOILS,
    FLOWS,
    st.floats(2.5, 6),
)
SITES = st.builds(
    lambda layers, water: gl.Profile(layers, water_table=water, surcharge=10),
    st.lists(LAYERS, min_size=1, max_size=3),
    st.floats(0, 2),
)
PRESSURES, PLACES, DEPTHS = st.floats(10, 60), st.floats(-2, 2), st.sampled_from([0, 0.5, 2])
SHAPES = st.one_of(
    st.builds(gl.Fill, pressure=PRESSURES),
    st.builds(gl.Strip, width=st.floats(5, 12), pressure=PRESSURES, x=PLACES, depth=DEPTHS),
    st.builds(gl.Circle, diameter=st.floats(5, 20), pressure=PRESSURES, x=PLACES, depth=DEPTHS),
)
HISTORIES = st.sampled_from(
    [[(0, 1)], [(0, 0), (60 * DAY, 1)], [(YEAR, 1)], [(0, 1), (YEAR, 1), (YEAR, 0.6)]]
)
LOADS = st.lists(st.builds(gl.Staged, SHAPES, HISTORIES), min_size=1, max_size=3)
DRAINAGE = st.sampled_from(["both", "top"])
quick = settings(max_examples=15)


def answers(site, loads, drainage):
    options = dict(drainage=drainage, depth=2)
    return (
        gl.final_settlement(site, loads, **options).total,
        gl.forecast(site, loads, **options).settlement(TIMES),
        gl.consolidate(site, loads, TIMES, **options).settlement,
    )


def assert_same(first, second, shares):
    """Each call within its own share of the settlement. A new mesh moves the two in time."""
    for one, other, share in zip(first, second, shares, strict=True):
        assert other == pytest.approx(one, abs=share * np.max(np.abs(one)))


@quick
@given(SITES, LOADS, DRAINAGE, st.floats(0.1, 0.9))
def test_cutting_layers_into_rows(site, loads, drainage, cut):
    rows = [
        replace(layer, thickness=share * layer.thickness)
        for layer in site.layers
        for share in (cut / 2, cut / 2, 1 - cut)
    ]
    whole, in_rows = (answers(each, loads, drainage) for each in (site, replace(site, layers=rows)))
    assert_same(whole, in_rows, (1e-5, 2e-3, 0.01))


@quick
@given(SITES, LOADS, DRAINAGE, st.floats(0, 2.4), HISTORIES)
def test_adding_a_negligible_distant_load(site, loads, drainage, depth, history):
    far = gl.Staged(gl.PointLoad(force=1, x=1000, depth=depth), history)
    assert_same(
        answers(site, loads, drainage), answers(site, [*loads, far], drainage), (1e-5, 2e-3, 0.01)
    )


@quick
@given(SITES, LOADS, DRAINAGE, SHAPES)
def test_reordering_the_loads(site, loads, drainage, old):
    loads = [*loads, gl.Existing(old)]
    assert_same(
        answers(site, loads, drainage), answers(site, loads[::-1], drainage), (1e-9, 1e-6, 1e-4)
    )


@quick
@given(SITES, LOADS, DRAINAGE, st.floats(0.1, 0.9))
def test_splitting_a_load_in_two(site, loads, drainage, share):
    first, *others = loads
    lighter = replace(first.load, pressure=share * first.load.pressure)
    rest = [(time, (1 - share) * fraction) for time, fraction in first.history]
    split = [gl.Staged(lighter, first.history), *others, gl.Staged(first.load, rest)]
    assert_same(answers(site, loads, drainage), answers(site, split, drainage), (1e-6, 1e-5, 1e-3))


@quick
@given(SITES, DRAINAGE, st.floats(0.5, 7.5), HISTORIES)
def test_splitting_a_strip_lengthwise(site, drainage, left, history):
    whole = gl.Strip(width=8, pressure=50, depth=0.5)
    halves = [
        replace(whole, width=left, x=left / 2 - 4),
        replace(whole, width=8 - left, x=left / 2),
    ]
    one, two = (answers(site, gl.Staged(each, history), drainage) for each in (whole, halves))
    assert_same(one, two, (1e-5, 2e-3, 0.01))


@quick
@given(SITES, LOADS, DRAINAGE, st.sampled_from(["flow", "thickness", "water", "depth"]))
def test_a_small_change_changes_little(site, loads, drainage, what):
    first, *below = site.layers
    nudged, moved = site, loads
    if what == "flow":
        name = "cv" if first.cv else "permeability"
        nudged = replace(
            site, layers=[replace(first, **{name: 0.999 * getattr(first, name)}), *below]
        )
    elif what == "thickness":
        nudged = replace(site, layers=[replace(first, thickness=first.thickness + 1e-3), *below])
    elif what == "water":
        nudged = replace(site, water_table=site.water_table + 1e-3)
    else:
        load = replace(loads[0].load, depth=loads[0].depth + 1e-3)
        moved = [replace(loads[0], load=load), *loads[1:]]
    assert_same(
        answers(site, loads, drainage), answers(nudged, moved, drainage), (5e-3, 0.01, 0.01)
    )
