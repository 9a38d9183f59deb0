"""`consolidate` against exact solutions of the linear theory, which use no mesh and no steps.

The promise under test: the settlement is within `tolerance` of its true value at that time, from
1 % of the consolidation time (here the time to 90 %) onwards.
"""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

import geolib as gl
from geolib.units import YEAR

WATER, PRESSURE = 9.81, 50
FILL = gl.Fill(pressure=PRESSURE)
SHARES = np.geomspace(0.01, 5, 12)  # of the consolidation time
# Thickness, modulus and permeability, top down. None is so permeable that it counts as a drain.
UNIFORM = [(8, 2000, 1e-9)]
STACKS = {
    "uniform": UNIFORM,
    "four layers": [(3, 15e3, 3e-11), (6, 25e3, 8e-11), (9, 50e3, 1e-11), (6, 25e3, 3e-11)],
    "tight over open": [(4, 2000, 1e-13), (4, 2000, 1e-7)],
    "open over tight": [(4, 2000, 1e-7), (4, 2000, 1e-13)],
    "thin seal": [(5, 1000, 1e-7), (0.05, 1e4, 1e-13), (5, 1000, 1e-7)],
    "trapped lens": [(2, 5e4, 1e-13), (3, 500, 1e-7), (2, 5e4, 1e-13)],
    "thin soft skin": [(0.2, 500, 1e-10), (20, 1e5, 1e-9)],
}


def site_of(stack):
    laws = [gl.LinearCompression(modulus=modulus) for _, modulus, _ in stack]
    return gl.Profile(
        [
            gl.Layer(thickness=thickness, unit_weight=18, compression=law, permeability=k)
            for (thickness, _, k), law in zip(stack, laws, strict=True)
        ]
    )


def transformed_settlement(s, stack, drainage, sinks):
    """s times the Laplace transform of the settlement under a sudden load.

    In each layer u is a constant plus hyperbolic functions, fixed by its values at the two faces.
    Those follow from the continuity of flow. `sinks` is the rate at which drains lower u, 1/s.
    """
    thickness, modulus, permeability = np.transpose(stack)
    s = s[..., None]
    wave = np.sqrt((s + sinks) * WATER / (permeability * modulus))
    inner = s / (s + sinks)
    decay = np.exp(-wave * thickness)
    across = permeability * wave * 2 * decay / -np.expm1(-2 * wave * thickness)
    half = np.tanh(wave * thickness / 2)
    stored = permeability * wave * half
    size = len(stack) + 1
    matrix = np.zeros((*s.shape[:-1], size, size), complex)
    source = np.zeros((*s.shape[:-1], size), complex)
    for layer in range(len(stack)):
        for face, other in ((layer, layer + 1), (layer + 1, layer)):
            matrix[..., face, face] += across[..., layer] + stored[..., layer]
            matrix[..., face, other] -= across[..., layer]
            source[..., face] += (stored * inner)[..., layer]
    free = slice(int(drainage != "bottom"), size - int(drainage != "top"))
    faces = np.zeros_like(source)
    faces[..., free] = np.linalg.solve(matrix[..., free, free], source[..., free, None])[..., 0]
    water = inner * thickness + (faces[..., :-1] + faces[..., 1:] - 2 * inner) * half / wave
    return PRESSURE * np.sum((thickness - water) / modulus, axis=-1)


def exact(stack, times, drainage="both", sinks=0.0, ramp=False):
    """Invert along Talbot's contour. With `ramp`, the load grows by its full value each second."""
    times = np.asarray(times, float)
    count = 16
    angle = np.arange(1, count) * np.pi / count
    cotangent = 1 / np.tan(angle)
    path = 0.4 * count * np.append(1, angle * (cotangent + 1j))
    weights = np.append(0.5, 1 + 1j * (angle * (1 + cotangent**2) - cotangent))
    elapsed = np.where(times > 0, times, 1)
    s = path / elapsed[:, None]
    transform = transformed_settlement(s, stack, drainage, sinks) / s ** (2 if ramp else 1)
    return (times > 0) * 0.4 / elapsed * (transform * np.exp(path) @ weights).real


def exact_history(stack, times, history, **options):
    """Add up the jumps and ramps of a load history."""
    total = history[0][1] * exact(stack, times - history[0][0], **options)
    for (start, before), (end, after) in pairwise(history):
        if end == start:
            total += (after - before) * exact(stack, times - start, **options)
        elif after != before:
            on, off = (exact(stack, times - time, ramp=True, **options) for time in (start, end))
            total += (after - before) / (end - start) * (on - off)
    return total


def consolidation_time(stack, drainage="both", sinks=0.0):
    scan = np.geomspace(1e-2, 1e17, 150)
    final = sum(PRESSURE * thickness / modulus for thickness, modulus, _ in stack)
    return scan[np.argmax(exact(stack, scan, drainage, sinks) > 0.9 * final)]


def error(stack, drainage="both", sinks=0.0, **options):
    times = SHARES * consolidation_time(stack, drainage, sinks)
    run = gl.consolidate(site_of(stack), FILL, times, drainage=drainage, **options)
    return abs(run.settlement / exact(stack, times, drainage, sinks) - 1).max()


def sink(drains, modulus, permeability):
    """Hansbo's rate 8 c_h/(μ D²), with μ integrated from the flow through each ring of soil."""
    well, outer = drains.diameter / 2, drains.influence_diameter / 2
    smear = (drains.smear_diameter or drains.diameter) / 2

    def ring(r):
        return (1 - (r / outer) ** 2) ** 2 / r

    mu = drains.smear_ratio * quad(ring, well, smear)[0] + quad(ring, smear, outer)[0]
    mu /= 1 - (well / outer) ** 2
    return 2 * drains.anisotropy * permeability * modulus / WATER / (mu * outer**2)


def test_the_exact_solution_is_terzaghis_however_the_layer_is_cut():
    factors = np.geomspace(1e-3, 3, 9)
    times = factors * 8**2 * WATER / (2000 * 1e-9)
    cut = [(1, 2000, 1e-9), (7, 2000, 1e-9)]
    degree = gl.degree_of_consolidation(factors)
    assert exact(cut, times, "top") == pytest.approx(0.2 * degree, rel=1e-7)
    carrillo = 1 - (1 - degree) * np.exp(-1e-8 * times)
    assert exact(cut, times, "top", 1e-8) == pytest.approx(0.2 * carrillo, rel=1e-7)


@pytest.mark.parametrize("drainage", ["both", "top", "bottom"])
def test_terzaghis_settlement_and_isochrones(drainage):
    factors, length = 0.848 * SHARES, 4 if drainage == "both" else 8
    times = factors * length**2 * WATER / (2000 * 1e-9)
    run = gl.consolidate(site_of(UNIFORM), FILL, times, drainage=drainage)
    assert run.settlement == pytest.approx(0.2 * gl.degree_of_consolidation(factors), rel=0.01)
    from_drain = (8 - run.depths if drainage == "bottom" else run.depths) / length
    isochrones = PRESSURE * gl.isochrone(from_drain, factors[:, None])
    assert run.excess_pore_pressure == pytest.approx(isochrones, abs=0.02 * PRESSURE)


@pytest.mark.parametrize("drainage", ["both", "top", "bottom"])
@pytest.mark.parametrize("name", STACKS)
def test_layers(name, drainage):
    assert error(STACKS[name], drainage) < 0.01


def decades(low, high):
    return st.floats(low, high).map(lambda power: 10**power)


@given(
    st.lists(st.tuples(decades(-1, 1), decades(2.7, 5), decades(-13, -7)), min_size=1, max_size=6),
    st.sampled_from(["both", "top", "bottom"]),
)
def test_any_layers(stack, drainage):
    assert error(stack, drainage) < 0.01


@pytest.mark.parametrize("name", ["uniform", "four layers", "thin seal"])
def test_the_error_falls_in_proportion_to_the_tolerance(name):
    tolerances = np.array([1e-2, 1e-3, 1e-4])
    errors = np.array([error(STACKS[name], tolerance=tolerance) for tolerance in tolerances])
    assert np.all(errors < tolerances)
    assert np.polyfit(np.log(tolerances), np.log(errors), 1)[0] > 0.8


@pytest.mark.parametrize("share", [0.01, 0.3, 3])
def test_one_time_alone_is_as_good_as_many(share):
    times = [share * consolidation_time(UNIFORM)]
    run = gl.consolidate(site_of(UNIFORM), FILL, times)
    assert run.settlement == pytest.approx(exact(UNIFORM, times), rel=0.01)


@pytest.mark.parametrize("name", ["uniform", "four layers"])
@pytest.mark.parametrize(
    "course",
    [
        [(0, 0), (0.02, 1)],
        [(0, 0), (0.5, 1)],
        [(0, 0), (4, 1)],
        [(0, 0), (0.05, 0.4), (0.3, 0.4), (0.35, 1)],
        [(0, 0.2), (1, 0.2), (1, 1)],
        [(0, 1), (0.5, 1), (0.5, 0.5), (1.5, 0.5), (1.6, 1)],
    ],
    ids=["quick ramp", "ramp", "slow ramp", "two lifts", "late jump", "off and on"],
)
def test_load_histories(name, course):
    stack = STACKS[name]
    scale = consolidation_time(stack)
    history = [(share * scale, load) for share, load in course]
    times = scale * np.union1d(SHARES, [0.31, 0.51, 1.01, 1.52])
    run = gl.consolidate(site_of(stack), FILL, times, history=history)
    assert run.settlement == pytest.approx(exact_history(stack, times, history), rel=0.01)


DRAINS = [
    {"diameter": 0.06, "influence_diameter": 1.0},
    {"diameter": 0.4, "influence_diameter": 2.0},
    {"diameter": 0.06, "influence_diameter": 1.5, "smear_diameter": 0.2, "smear_ratio": 3},
    {
        "diameter": 0.2,
        "influence_diameter": 3,
        "smear_diameter": 1,
        "smear_ratio": 5,
        "anisotropy": 2,
    },
]


@pytest.mark.parametrize("thickness", [2, 30])
@pytest.mark.parametrize("sizes", DRAINS)
def test_hansbo_with_vertical_flow(sizes, thickness):
    drains = gl.Drains(**sizes)
    assert error([(thickness, 2000, 1e-9)], "both", sink(drains, 2000, 1e-9), drains=drains) < 0.01


@pytest.mark.parametrize("drainage", ["both", "top"])
def test_drains_that_end_inside_a_layer(drainage):
    drains = gl.Drains(diameter=0.06, influence_diameter=1.2, depth=7.3)
    whole = [(3, 4000, 2e-10), (9, 1500, 1e-9)]
    cut = [whole[0], (4.3, 1500, 1e-9), (4.7, 1500, 1e-9)]
    sinks = np.array([sink(drains, 4000, 2e-10), sink(drains, 1500, 1e-9), 0])
    times = SHARES * consolidation_time(cut, drainage, sinks)
    history = [(0, 0), (0.2 * YEAR, 1)]
    run = gl.consolidate(
        site_of(whole), FILL, times, drainage=drainage, history=history, drains=drains
    )
    expected = exact_history(cut, times, history, drainage=drainage, sinks=sinks)
    assert run.settlement == pytest.approx(expected, rel=0.01)
