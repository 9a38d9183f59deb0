"""`consolidate` for nonlinear soil: closed forms, published values and a second method."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import geolib as gl
from geolib.units import DAY, YEAR

WATER = 9.81
FILL = gl.Fill(pressure=100)


def clay_site(law, *, surcharge=50, unit_weight=17, decay=4, creep=None, permeability=1e-9):
    clay = gl.Layer(
        thickness=10,
        unit_weight=unit_weight,
        compression=law,
        permeability=permeability,
        permeability_decay=decay,
        creep=creep,
    )
    return gl.Profile([clay], surcharge=surcharge)


def log_law(ocr=1.0, **options):
    return gl.LogCompression(strain_index=0.22, reloading_index=0.022, ocr=ocr, **options)


def by_lines(site, times, history=((0, 1),), drain_factor=0.0, cells=80):
    """The settlement of one layer under FILL, drained at both faces, by the method of lines.

    The unknowns are each cell's total and plastic strain, and SciPy integrates them. Without
    creep, the plastic strain keeps the yield stress within about 0.1 % of the stress.
    `drain_factor` is Hansbo's 8/(μ D²), 1/m².
    """
    (clay,) = site.layers
    law = clay.compression
    edges = clay.thickness * (1 - np.cos(np.linspace(0, np.pi, cells + 1))) / 2
    height, before = np.diff(edges), site.effective_stress((edges[1:] + edges[:-1]) / 2)
    hardening = law.strain_index - law.reloading_index

    def rates(time, state):
        strain, plastic = np.clip(state, -1, 1).reshape(-1, 2).T
        decades = np.minimum((strain - plastic) / law.reloading_index, 4)  # trials can overflow
        load = FILL.pressure * np.interp(time, *np.transpose(history))
        excess = before + load - before * 10**decades
        conductivity = clay.permeability * 10 ** (-clay.permeability_decay * strain) / WATER
        half = np.concatenate([[0], height / 2 / conductivity, [0]])
        upwards = np.diff(excess, prepend=0, append=0) / (half[1:] + half[:-1])
        squeezing = -np.diff(upwards) / height + drain_factor * conductivity * excess
        beyond = decades - np.log10(law.ocr) - plastic / hardening
        if clay.creep:
            slope = clay.creep.ratio * law.strain_index
            speed = slope / (np.log(10) * clay.creep.reference_time)
            yielding = speed * 10 ** (beyond * hardening / slope)
        else:
            yielding = (
                0.01 * np.maximum(beyond, 0) ** 2
            )  # no kink, which would stall the integrator
        return np.column_stack([squeezing, yielding]).ravel()

    options = {"rtol": 1e-6, "atol": 1e-10, "lband": 3, "uband": 3, "first_step": 1}
    options["max_step"] = times[-1] / 200  # so that no change of load is stepped over
    found = solve_ivp(rates, (0, times[-1]), np.zeros(2 * cells), "LSODA", times, **options)
    assert found.success
    return height @ found.y[::2]


@pytest.mark.parametrize("surcharge", [200, 25, 2])
@pytest.mark.filterwarnings("ignore:.*small-strain sum")
def test_davis_and_raymond(surcharge):
    """With k in proportion to 1/σ′ and no weight, log σ′ obeys Terzaghi's equation."""
    site = clay_site(log_law(), surcharge=surcharge, unit_weight=WATER, decay=1 / 0.22)
    cv = 1e-9 * surcharge * np.log(10) / 0.22 / WATER
    factors, ratio = 0.848 * np.geomspace(0.01, 5, 12), 1 + 100 / surcharge
    run = gl.consolidate(site, FILL, factors * 5**2 / cv)
    final = 10 * 0.22 * np.log10(ratio)
    assert run.settlement == pytest.approx(final * gl.degree_of_consolidation(factors), rel=0.01)
    excess = (surcharge + 100) * (1 - ratio ** -gl.isochrone(run.depths / 5, factors[:, None]))
    assert run.excess_pore_pressure == pytest.approx(excess, abs=2)


@pytest.mark.parametrize(("tolerance", "allowed"), [(0.01, 0.01), (0.001, 0.001)])
def test_fox_and_pu(tolerance, allowed):
    """Fox and Pu (2015): large strain, e = 2.70 at 40 kPa, C_c = 1, C_k = 1.3, weightless."""
    years = np.array([0.05, 0.1, 0.5, 1, 2, 5, 10, 20, 60])
    published = np.array([0.215, 0.304, 0.679, 0.961, 1.358, 2.113, 2.642, 2.806, 2.815])
    site = clay_site(
        gl.LogCompression(strain_index=1 / 3.7),
        surcharge=40,
        unit_weight=WATER,
        decay=3.7 / 1.3,
        permeability=2e-8 * 10 ** ((2.7 - 4.3) / 1.3),
    )
    load = gl.Fill(pressure=400)
    run = gl.consolidate(site, load, years * 365 * DAY, large_strain=True, tolerance=tolerance)
    rounding = 0.0005
    assert np.all(abs(run.settlement - published) <= allowed * published + rounding)


def test_isotache_values():
    """The values are computed, not published, so the method of lines must find them too."""
    site = clay_site(log_law(1.5), creep=gl.IsotacheCreep(ratio=0.04))
    times, converged = np.array([0.1, 1, 10, 100]) * YEAR, [0.07357, 0.25329, 0.64572, 0.80604]
    assert by_lines(site, times) == pytest.approx(converged, rel=0.001)
    assert gl.consolidate(site, FILL, times).settlement == pytest.approx(converged, rel=0.01)
    fine = gl.consolidate(site, FILL, times, tolerance=0.001)
    assert fine.settlement == pytest.approx(converged, rel=0.001)


@pytest.mark.parametrize("ratio", [None, 0.04])
@pytest.mark.parametrize(("ocr", "surcharge"), [(1, 10), (1.5, 50), (2.2, 50), (3, 2)])
def test_passing_the_preconsolidation_stress(ocr, surcharge, ratio):
    creep = ratio and gl.IsotacheCreep(ratio=ratio)
    site = clay_site(log_law(ocr), surcharge=surcharge, creep=creep)
    times = np.geomspace(0.2, 100, 10) * YEAR
    run = gl.consolidate(site, FILL, times)
    assert run.settlement == pytest.approx(by_lines(site, times), rel=0.01)


@pytest.mark.parametrize("ratio", [None, 0.04])
@pytest.mark.parametrize("with_drains", [False, True])
def test_a_preload_taken_off_early_and_put_back(with_drains, ratio):
    site = clay_site(log_law(1.2), surcharge=20, creep=ratio and gl.IsotacheCreep(ratio=ratio))
    course = [(0, 0), (0.2, 1), (2, 1), (2.1, 0.4), (6, 0.4), (6.5, 1)]
    history = [(years * YEAR, share) for years, share in course]
    times = np.array([0.2, 0.5, 2, 2.1, 2.5, 4, 6, 6.5, 7, 10, 30]) * YEAR
    drains = gl.Drains(diameter=0.05, influence_diameter=2) if with_drains else None
    mu = 40**2 / (40**2 - 1) * np.log(40) - 3 / 4 + 1 / (4 * 40**2)
    expected = by_lines(site, times, history, with_drains * 8 / (mu * 2**2))
    run = gl.consolidate(site, FILL, times, history=history, drains=drains)
    assert run.settlement == pytest.approx(expected, rel=0.01)


def test_the_soil_remembers_its_largest_stress():
    site = clay_site(log_law(), unit_weight=WATER)
    wait = 1000 * YEAR
    course = [(0, 1), (1, 1), (1, 0.2), (2, 0.2), (2, 0.8), (3, 0.8), (3, 2)]
    history = [(waits * wait, share) for waits, share in course]
    run = gl.consolidate(site, FILL, (np.arange(4) + 0.99) * wait, history=history)
    moves = [0.22, 0.022, 0.022, 0.022] * np.log10([150 / 50, 70 / 150, 130 / 70, 150 / 130])
    moves[-1] += 0.22 * np.log10(250 / 150)
    assert np.diff(run.settlement, prepend=0) == pytest.approx(10 * moves, rel=0.01)


def test_creep_at_constant_stress_follows_the_closed_form():
    """In a clay that drains at once, the isotache law can be integrated."""
    creep = gl.IsotacheCreep(ratio=0.04)
    site = clay_site(log_law(2.5), unit_weight=WATER, creep=creep, permeability=5e-7, decay=0)
    times, slope = np.geomspace(1, 1000, 7) * YEAR, 0.04 * 0.22
    speed = (3 / 2.5) ** ((0.22 - 0.022) / slope)
    strain = 0.022 * np.log10(3) + slope * np.log10(1 + speed * times / DAY)
    assert gl.consolidate(site, FILL, times).settlement == pytest.approx(10 * strain, rel=0.01)


LAWS = {
    "linear": gl.LinearCompression(modulus=2000),
    "stiffer with depth": gl.LinearCompression(modulus=500, modulus_growth=100),
    "normally consolidated": gl.LogCompression(strain_index=0.1),
    "overconsolidated": log_law(4),
    "one preconsolidation stress": log_law(preconsolidation_stress=60),
    "Swedish": gl.SwedishCompression(
        reloading_modulus=4000,
        limit_modulus=400,
        modulus_number=15,
        preconsolidation_stress=50,
        limit_stress=80,
    ),
}
LOADS = {
    "fill": gl.Fill(pressure=40),
    "light fill": gl.Fill(pressure=2),
    "small footing": gl.Rectangle(width=0.5, length=0.5, pressure=60),
    "buried strip": gl.Strip(width=2, pressure=80, depth=1.5),
}


@pytest.mark.parametrize("surcharge", [0, 20])
@pytest.mark.parametrize("load", LOADS)
@pytest.mark.parametrize("law", LAWS)
@pytest.mark.filterwarnings("ignore:.*(tight skin|sideways)")
def test_the_end_is_the_final_settlement(law, load, surcharge):
    site = clay_site(LAWS[law], surcharge=surcharge)
    run = gl.consolidate(site, LOADS[load], [1e5 * YEAR])
    final = gl.final_settlement(site, LOADS[load]).total
    assert run.settlement[-1] == pytest.approx(final, rel=0.01)
    assert run.excess_pore_pressure[-1] == pytest.approx(0, abs=0.01)


def test_the_end_beside_a_footing_with_another_spread():
    site, place = clay_site(log_law(1.3), surcharge=5), {"x": 1.5, "y": 0.5}
    load, spread = gl.Rectangle(width=2, length=3, pressure=150), gl.Westergaard(k0=0.5)
    run = gl.consolidate(site, load, [1e5 * YEAR], spread=spread, **place)
    final = gl.final_settlement(site, load, spread=spread, **place).total
    assert run.settlement[-1] == pytest.approx(final, rel=0.01)
