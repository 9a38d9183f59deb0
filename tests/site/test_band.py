"""The tornado and the band."""

from dataclasses import replace
from statistics import NormalDist

import numpy as np
import pytest

import geolib as gl
from geolib.site import Study
from geolib.site._inputs import FACTORS, Mover
from geolib.units import DAY, YEAR
from tests.site.jobs import BASE, CLAY, doubting, on

LOG = gl.LogCompression(strain_index=0.2, reloading_index=0.02, pop=15)
JANBU = gl.JanbuCompression(modulus_number=15, reloading_number=100, ocr=1.5)
SWEDISH = gl.SwedishCompression(
    reloading_modulus=4000,
    limit_modulus=500,
    modulus_number=15,
    preconsolidation_stress=45,
    limit_stress=50,
)
GROWING = gl.LinearCompression(modulus=2000, modulus_growth=20, unloading_modulus=9000)
CREEPING = replace(CLAY, compression=LOG, creep=gl.IsotacheCreep(ratio=0.02))
PRELOAD = [gl.Staged(gl.Fill(pressure=60), [(0, 1), (YEAR, 1), (YEAR, 0.5)])]
DRAINS = gl.Drains(diameter=0.06, influence_diameter=2, suction=[(0, 40)])
pytestmark = pytest.mark.filterwarnings("ignore:the ground would creep")


def of(law, **changes):
    return replace(CLAY, compression=law, **changes)


@pytest.mark.parametrize(
    ("layer", "key", "label", "moved"),
    [
        (of(LOG), "compression", "Q", of(replace(LOG, strain_index=0.24))),
        (of(LOG), "reloading", "Q_r", of(replace(LOG, reloading_index=0.024))),
        (of(LOG), "pop", "POP", of(replace(LOG, pop=18))),
        (of(JANBU), "compression", "m", of(replace(JANBU, modulus_number=18))),
        (of(JANBU), "reloading", "m_r", of(replace(JANBU, reloading_number=120))),
        (of(JANBU), "preconsolidation", "OCR", of(replace(JANBU, ocr=1.8))),
        (of(SWEDISH), "compression", "K_L", of(replace(SWEDISH, limit_modulus=600))),
        (
            of(SWEDISH),
            "preconsolidation",
            "σ′_pc",
            of(replace(SWEDISH, preconsolidation_stress=54, limit_stress=60)),
        ),
        (of(GROWING), "modulus", "K", of(replace(GROWING, modulus=2400, modulus_growth=24))),
        (of(GROWING), "reloading", "K_r", of(replace(GROWING, unloading_modulus=10_800))),
        (CLAY, "permeability", "c_v", replace(CLAY, cv=2.4 / YEAR)),
        (CLAY, "thickness", "thickness", replace(CLAY, thickness=4.8)),
        (CREEPING, "creep", "creep", replace(CREEPING, creep=gl.IsotacheCreep(ratio=0.024))),
        (
            of(SWEDISH, creep=gl.LarssonCreep(coefficient=0.01)),
            "creep",
            "creep",
            of(SWEDISH, creep=gl.LarssonCreep(coefficient=0.012)),
        ),
    ],
)
def test_a_bar_ends_at_the_forecast_for_that_soil(layer, key, label, moved):
    study = Study(doubting(on(layer, loads=PRELOAD), **{key: 1.2}))
    bar = study.tornado.high[study.tornado.labels.index(f"Clay: {label}")]
    stated, other = (
        gl.consolidate(
            gl.Profile([each, BASE]), PRELOAD, study.times * (1 - 1e-12), tolerance=1e-3
        ).settlement
        for each in (layer, moved)
    )
    change = other - stated
    assert (bar - study.forecast.settlement)[:, 0] == pytest.approx(
        change, abs=0.2 * abs(change).max()
    )


def test_no_law_of_the_library_is_left_out_above():
    laws = {name for name in gl.__all__ if name.endswith(("Compression", "Creep"))}
    ours = {type(law).__name__ for law in (LOG, JANBU, SWEDISH, GROWING)}
    assert laws == ours | {"IsotacheCreep", "LarssonCreep"}


def moved(job, steps):
    study = Study(job)
    assert steps.keys() <= {each.label for each in study._inputs}
    mover = Mover(study._inputs, np.array([steps.get(each.label, 0) for each in study._inputs]))
    return mover.moved(study._model), mover.held


def test_loads_water_and_drains_are_moved():
    loads = [
        gl.Staged([gl.Fill(pressure=40), gl.Fill(pressure=20)], [(DAY, 1)]),
        gl.Existing(gl.PointLoad(force=100, x=9)),
        gl.GroundwaterChange(water_table=2),
        gl.HeadChange(layer="Base", history=[(DAY, -1)]),
    ]
    layers = [replace(CLAY, undrained_modulus=9000), replace(BASE, piezometric_depth=0)]
    labels = ["Fill 2: weight", "Existing point load: weight", "Groundwater change", "Head change"]
    labels += ["Depth of the water table", "Base: depth of its head", "Clay: E_u"]
    labels += ["Drains: k_h/k_v", "Drains: suction"]
    job = on(layers=layers, loads=loads, drains=DRAINS, water_table=1)
    model, held = moved(job, dict.fromkeys(labels, 1))
    first, second, old, water, head = model.loads
    found = [first.load.pressure, second.load.pressure, old.load.force, *head.history[0]]
    assert found == pytest.approx([40, 21, 105, DAY, -1.2])
    assert (model.site.water_table, water.water_table) == pytest.approx((1.5, 2.7))
    clay, base = model.site.layers
    assert (clay.undrained_modulus, base.piezometric_depth) == (13_500, 0.5)
    assert (model.drains.anisotropy, model.drains.suction) == (1.5, ((0, 48),))
    assert not held


def test_the_permeability_of_peat_is_in_doubt_but_not_that_of_sand():
    peat = of(gl.LinearCompression(modulus=300), name="Peat", cv=None, permeability=2e-6)
    sand = of(gl.LinearCompression(modulus=30_000), name="Sand", cv=None, permeability=1e-4)
    labels = {each.label for each in Study(on(peat, sand))._inputs}
    assert labels & {"Peat: k", "Sand: k"} == {"Peat: k"}


@pytest.mark.parametrize(
    ("law", "label", "step", "field", "bound"),
    [
        (JANBU, "OCR", -4, "ocr", 1),
        (replace(LOG, reloading_index=0.19), "Q_r", 1, "reloading_index", 0.2),
        (replace(LOG, reloading_index=0.19), "Q", -1, "reloading_index", 0.2 / 1.2),
        (replace(JANBU, reloading_number=16), "m_r", -1, "reloading_number", 15),
        (replace(GROWING, unloading_modulus=2100), "K", 1, "unloading_modulus", 3000),
    ],
)
def test_a_value_is_held_at_its_bound(law, label, step, field, bound):
    model, held = moved(on(of(law)), {f"Clay: {label}": step})
    assert getattr(model.site.layers[0].compression, field) == pytest.approx(bound)
    assert held == {f"Clay: {label}"}


def test_one_linear_layer_has_a_lognormal_band():
    """δ = p·d/K, so its logarithm is a sum of normal errors."""
    sites = Study(doubting(on(), modulus=1.5)).sites
    # The tenth percentile of a hundred values lies at rank 10.9, less half a rank.
    factor = 1.5 ** (NormalDist().inv_cdf(0.896) / NormalDist().inv_cdf(0.9))
    band = np.percentile(sites[:, -1, 0], [10, 90])
    assert band == pytest.approx([0.08 / factor, 0.08 * factor], rel=0.005)


def test_a_seed_gives_the_same_sites_and_another_seed_others():
    first, again, other = (Study(on(water_table=1), count=10, seed=n).sites for n in (1, 1, 2))
    assert np.array_equal(first, again)
    assert not np.allclose(first, other)


def test_a_bound_that_reaches_the_band_is_said():
    study = Study(doubting(on(), water=0.5), count=20)
    with pytest.warns(gl.ValidityWarning, match="water table was held .* in 10 of the 20"):
        _ = study.sites


def test_impossible_sites_are_counted_and_stay_in_their_tail():
    """The head may rise 0.28 m before it lifts the clay, which 5 of 20 draws pass."""
    light = replace(CLAY, unit_weight=15, compression=LOG)
    spare = 4 * (15 - 9.81) / 9.81 - 0.28
    job = on(layers=[light, replace(BASE, piezometric_depth=-spare)], water_table=0)
    study = Study(doubting(job, water=0.5), count=20)
    study._inputs = [each for each in study._inputs if "head" in each.label]
    with pytest.warns(gl.ValidityWarning, match="5 of the 20 drawn sites .* would lift the ground"):
        sites = study.sites
    assert np.sum(sites[:, -1] > study.forecast.settlement[-1] + 1e-6) == 10
    with pytest.warns(gl.ValidityWarning, match="too short for Base: depth of its head"):
        _ = study.tornado


def test_the_docstring_gives_the_usual_factors():
    words = " ".join(type(on()).__doc__.split())
    assert all(f'"{key}" ({factor:g}' in words for key, factor in FACTORS.items())
