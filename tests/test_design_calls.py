"""The central calls, with the names, arguments and result fields that are kept for good."""

import math

import numpy as np
import pytest
from pytest import approx

import geolib as gl
from geolib.plasticity import MohrCoulomb, UnifiedStrength, load_footing
from geolib.stability import Stratum, critical_circle
from geolib.units import DAY, YEAR

LINEAR = gl.LinearCompression(modulus=5000)
LOGARITHMIC = gl.LogCompression(strain_index=0.25, reloading_index=0.025, ocr=1.5)
CV = 1e-9 * 5000 / 9.81


def site_of(law, thickness=10, surcharge=0, creep=None):
    layer = gl.Layer(
        thickness=thickness,
        unit_weight=16,
        compression=law,
        permeability=1e-9,
        permeability_decay=0,
        creep=creep,
    )
    return gl.Profile([layer], water_table=0, surcharge=surcharge, water_unit_weight=9.81)


def terzaghi(time_factor):
    roots = np.pi * (np.arange(2000) + 0.5)
    return 1 - np.exp(-np.multiply.outer(time_factor, roots**2)) @ (2 / roots**2)


def under_corner(width, length, z):
    diagonal = math.hypot(width, length, z)
    sides = 1 / (width**2 + z**2) + 1 / (length**2 + z**2)
    ratio = width * length / diagonal
    return (math.atan(ratio / z) + ratio * z * sides) / (2 * math.pi)


def test_effective_stress():
    assert site_of(None, surcharge=20).effective_stress(4) == approx(20 + 4 * (16 - 9.81))


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        (gl.Fill(pressure=50), 50),
        (gl.Strip(width=2, pressure=100), 100 * (2 * math.atan(0.5) + 0.8) / math.pi),
        (gl.Circle(diameter=3, pressure=100), 100 * (1 - 0.8**3)),
        (gl.Rectangle(width=6, length=9, pressure=87), 4 * 87 * under_corner(3, 4.5, 2)),
        (gl.Rectangle(width=6, length=9, pressure=87, x=3, y=4.5), 87 * under_corner(6, 9, 2)),
        (
            gl.Polygon(corners=[(0, 0), (3, 0), (3, 5), (0, 5)], pressure=100),
            100 * under_corner(3, 5, 2),
        ),
        (gl.PointLoad(force=500), 1500 / (8 * math.pi)),
        ([gl.Fill(pressure=50), gl.PointLoad(force=500, depth=1)], 50 + 750 / math.pi),
    ],
)
def test_loads(load, expected):
    assert gl.vertical_stress(load, 0, 0, 2, spread=gl.Boussinesq()) == approx(expected)


@pytest.mark.parametrize(
    ("spread", "expected"),
    [
        (gl.Westergaard(k0=0.5), 100 * (1 - 1 / math.hypot(1, 1.5))),
        (gl.Frohlich(concentration=4), 100 * (1 - 0.8**4)),
        (gl.TwoToOne(), 100 * (3 / 5) ** 2),
    ],
)
def test_spreads(spread, expected):
    tank = gl.Circle(diameter=3, pressure=100)
    assert gl.vertical_stress(tank, 0, 0, 2, spread=spread) == approx(expected)


def test_final_settlement():
    before = 40 + (16 - 9.81) * (np.arange(2000) + 0.5) / 200
    after = before + 120
    strain = 0.025 * np.log10(1.5) + 0.25 * np.log10(after / (1.5 * before))
    site, load = site_of(LOGARITHMIC, surcharge=40), gl.Fill(pressure=120)
    result = gl.final_settlement(site, load, x=0, y=0, spread=gl.Boussinesq())
    assert result.total == approx(10 * strain.mean(), rel=1e-5)
    assert gl.final_settlement(site_of(LINEAR), load).total == approx(10 * 120 / 5000)


def test_degree_and_time_factor():
    assert gl.degree_of_consolidation(0.3) == approx(terzaghi(0.3))
    assert terzaghi(gl.time_factor(0.7)) == approx(0.7)


@pytest.mark.parametrize(("drainage", "length"), [("both", 5), ("top", 10), ("bottom", 10)])
def test_consolidate(drainage, length):
    times = np.array([0.1, 1, 3]) * YEAR
    run = gl.consolidate(
        site_of(LINEAR),
        gl.Fill(pressure=50),
        times,
        drainage=drainage,
        history=None,
        drains=None,
        large_strain=False,
    )
    degree = terzaghi(CV * times / length**2)
    assert run.settlement == approx(0.1 * degree, rel=0.01)
    assert run.excess_pore_pressure.shape == (3, run.depths.size)
    mean = np.trapezoid(run.excess_pore_pressure, run.depths) / 10
    assert mean == approx(50 * (1 - degree), abs=0.5)


def test_drains_and_a_late_load():
    run = gl.consolidate(
        site_of(LINEAR),
        gl.Fill(pressure=50),
        [15 * DAY],
        history=[(10 * DAY, 0), (10 * DAY, 1)],
        drains=gl.Drains(diameter=0.06, influence_diameter=1.0),
    )
    n = 1 / 0.06
    barron = n**2 / (n**2 - 1) * math.log(n) - 0.75 + 0.25 / n**2
    left = math.exp(-8 * CV * 5 * DAY / barron) * (1 - terzaghi(CV * 5 * DAY / 25))
    assert run.settlement == approx([0.1 * (1 - left)], rel=0.01)


def test_creep_reaches_bjerrums_time_line():
    creep = gl.IsotacheCreep(ratio=0.04, reference_time=DAY)
    site = site_of(LOGARITHMIC, thickness=0.02, surcharge=100, creep=creep)
    run = gl.consolidate(site, gl.Fill(pressure=200), [1000 * DAY])
    strain = 0.025 * math.log10(1.5) + 0.25 * math.log10(2) + 0.01 * 3
    assert run.settlement == approx([0.02 * strain], rel=0.01)


def test_oedometer(tmp_path):
    stress = 10 * 2.0 ** np.arange(9)
    void_ratio = 1.2 - 0.04 * np.log10(stress / 10) - 0.4 * np.log10(np.maximum(stress / 160, 1))
    path = tmp_path / "test.csv"
    np.savetxt(path, np.c_[stress, void_ratio], delimiter=",", header="a,b", comments="")
    test = gl.read_oedometer(
        path, columns={"stress": "a", "void_ratio": "b"}, units={"stress": "kPa"}, test=0
    )
    assert (test.stress, test.void_ratio) == (approx(stress), approx(void_ratio))
    assert test.strain == approx((1.2 - void_ratio) / 2.2)
    for same in (
        test,
        gl.OedometerTest(stress=stress, void_ratio=void_ratio),
        gl.OedometerTest(stress=stress, strain=test.strain),
    ):
        for method in ("casagrande", "pacheco_silva", "becker"):
            assert gl.preconsolidation(same, method=method).stress == approx(160, rel=0.2)
    rounded = gl.OedometerTest(stress=stress, strain=0.15 * np.log10(1 + stress / 60))
    assert gl.preconsolidation(rounded, method="jacobsen").stress == approx(2.5 * 60, rel=1e-3)


@pytest.mark.parametrize("method", ["brinch_hansen", "taylor", "casagrande"])
def test_time_curve(tmp_path, method):
    time = np.geomspace(5, DAY, 40)
    settlement = 5e-4 * terzaghi(4e-8 * time / 0.01**2)
    path = tmp_path / "step.csv"
    rows = np.c_[time / 60, 1000 * settlement]
    np.savetxt(path, rows, delimiter=",", header="Time (min),Settlement (mm)", comments="")
    for curve in (gl.read_time_curve(path), gl.TimeCurve(time=time, settlement=settlement)):
        assert (curve.time, curve.settlement) == (approx(time), approx(settlement))
        fit = gl.fit_time_curve(curve, drainage_length=0.01, method=method)
        assert fit.cv == approx(4e-8, rel=0.03)


def test_a_missing_cone_reading_is_reported(tmp_path):
    path = tmp_path / "cpt.csv"
    path.write_text("Depth (m),qc (MPa)\n1,4.5\n2,\n3,6\n")
    with pytest.warns(gl.ValidityWarning, match="missing"):
        cpt = gl.read_cpt(path)
    assert cpt.depth == approx([1, 2, 3])
    assert cpt.cone_resistance == approx([4500, math.nan, 6000], nan_ok=True)


@pytest.mark.parametrize(("model", "spacing"), [(gl.ModifiedCamClay, 2), (gl.CamClay, math.e)])
def test_undrained_triaxial_test_ends_in_the_critical_state(model, spacing):
    clay = model(
        critical_ratio=1.0,
        compression_slope=0.2,
        swelling_slope=0.04,
        void_ratio=1.0,
        poisson_ratio=0.3,
    )
    path = gl.triaxial_test(clay, cell_pressure=100, ocr=1, drained=False, axial_strain=0.3)
    critical = approx(100 * spacing**-0.8, rel=1e-3)
    assert (path.mean_stress[-1], path.deviator_stress[-1]) == (critical, critical)
    assert (path.axial_strain[-1], path.volume_strain[-1]) == approx((0.3, 0), abs=1e-9)
    assert path.pore_pressure[-1] == approx(100 - 2 / 3 * 100 * spacing**-0.8, rel=1e-3)


def test_a_strip_carries_prandtls_load():
    soil = UnifiedStrength(
        cohesion=10, friction_angle=25, b=0.4, youngs_modulus=30e3, poisson_ratio=0.3
    )
    # In plane strain σ₂ is on the middle edge, and the soil is one of Mohr–Coulomb with σ₁ =
    # ratio · σ₃ + strength. Solving the two planes of the criterion for σ₂ gives both.
    k, b = math.tan(math.radians(45 + 25 / 2)) ** 2, 0.4
    ratio = k * (1 + k + k * b) / (1 + k + b)
    strength = 2 * 10 * math.sqrt(k) * (1 + k) * (1 + b) / (1 + k + b)
    tangent = (ratio - 1) / (2 * math.sqrt(ratio))
    prandtl = strength / (ratio - 1) * (ratio * math.exp(math.pi * tangent) - 1)
    result = load_footing(soil, width=2, shape="strip", unit_weight=0, surcharge=0)
    assert result.capacity == approx(prandtl, rel=0.01)


def test_a_circle_carries_eason_and_shields_load():
    clay = MohrCoulomb(cohesion=10, friction_angle=0, youngs_modulus=30e3, dilation_angle=0)
    result = load_footing(clay, width=2, shape="circle", fineness=0.5)
    assert result.capacity == approx(60.5, rel=0.01)


def test_the_slope_of_griffiths_and_lane():
    strata = [Stratum(bottom=0, unit_weight=20, cohesion=10, friction_angle=20)]
    circle = critical_circle([(0, 10), (12, 10), (32, 0)], strata, method="bishop")
    assert circle.safety_factor == approx(1.38, rel=0.005)
