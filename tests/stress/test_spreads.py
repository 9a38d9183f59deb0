"""Every load under every theory, against quadrature of the point solutions as they are printed."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

import geolib as gl

THEORIES = [
    gl.Boussinesq(),
    gl.Westergaard(k0=0.3),
    gl.Frohlich(concentration=4),
    gl.Frohlich(concentration=3.4),
]
ELL = [(-1, -1), (1, -1), (1, 0), (0, 0), (0, 1), (-1, 1)]
# Each long load with its contact pressure and its force per metre. All have an edge at x = 1.
LONG = [
    (gl.Strip(width=2, pressure=1), lambda u: 1, 2),
    (gl.TriangularStrip(width=2, pressure=1), lambda u: (1 + u) / 2, 1),
    (gl.TriangularStrip(width=2, pressure=1, rising="left"), lambda u: (1 - u) / 2, 1),
    (
        gl.Embankment(crest_width=1, base_width=2, pressure=1),
        lambda u: np.minimum(1, 2 - 2 * abs(u)),
        1.5,
    ),
    (
        gl.RigidStrip(width=2, pressure=1, eccentricity=0.3),
        lambda u: 2 / np.pi * (1 + 0.6 * u) / np.sqrt(1 - u * u),
        2,
    ),
]
COMPACT = [
    (gl.PointLoad(force=3), 3),
    (gl.Rectangle(width=2, length=3, pressure=1), 6),
    (gl.Polygon(corners=ELL, pressure=1), 3),
    (gl.Circle(diameter=2, pressure=1), np.pi),
    (gl.RigidCircle(diameter=2, pressure=1, eccentricity=0.3), np.pi),
]
LOADS = [case[0] for case in LONG + COMPACT] + [gl.LineLoad(force=2)]
POINTS = [(0, 0, 1), (-0.4, 0.3, 0.5), (3, -2, 4), (0.5, 0.2, 1e-3), (1, 0, 1e-3), (1.001, 0, 2e-3)]


def name(value):
    return type(value).__name__


def point_solution(spread, r2, z):
    if isinstance(spread, gl.Westergaard):
        eta2 = (1 - spread.k0) / 2
        return z * np.sqrt(eta2) / (2 * np.pi * (r2 + eta2 * z * z) ** 1.5)
    n = getattr(spread, "concentration", 3)
    return n * z**n / (2 * np.pi * (r2 + z * z) ** (n / 2 + 1))


def rule(low, high, *peaks, levels=15):
    """Gauss points and weights on panels that halve towards each peak."""
    steps = 2.0 ** -np.arange(-1, levels)
    cuts = [low, high, *(p + s for p in peaks for s in (0, *steps, *-steps))]
    start, end = np.array(list(pairwise(np.unique(np.clip(cuts, low, high))))).T[:, :, None]
    nodes, weights = np.polynomial.legendre.leggauss(8)
    return (start + (end - start) * (nodes + 1) / 2).ravel(), ((end - start) * weights / 2).ravel()


def whole_line(levels=4):
    angle, weights = rule(-np.pi / 2, np.pi / 2, -np.pi / 2, 0, np.pi / 2, levels=levels)
    return np.tan(angle), weights / np.cos(angle) ** 2


@pytest.mark.parametrize("spread", THEORIES, ids=repr)
@pytest.mark.parametrize(("load", "pressure", "force"), LONG, ids=name)
def test_long_loads_are_integrals_of_the_point_load(load, pressure, force, spread):
    along, lengths = whole_line(levels=8)
    for x, y, z in POINTS:
        angle, weights = rule(0, np.pi, np.arccos(min(x, 1)), np.pi / 3, 2 * np.pi / 3)
        u = np.cos(angle)
        reach = np.hypot(u - x, z)[:, None]
        r2 = (u[:, None] - x) ** 2 + (reach * along) ** 2
        lines = (point_solution(spread, r2, z) * reach) @ lengths
        expected = (lines * pressure(u) * np.sin(angle)) @ weights
        assert gl.vertical_stress(load, x, y, z, spread) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("spread", THEORIES, ids=repr)
def test_forces_are_the_point_solution_and_its_integral(spread):
    point = gl.vertical_stress(gl.PointLoad(force=5, x=1, y=2, depth=1), 2, 4, 4, spread)
    assert point == pytest.approx(5 * point_solution(spread, 5, 3), rel=1e-12)
    line, _ = quad(lambda v: point_solution(spread, 1 + v * v, 3), -np.inf, np.inf)
    assert gl.vertical_stress(gl.LineLoad(force=1, x=1), 2, 4, 3, spread) == pytest.approx(line)


@pytest.mark.parametrize("spread", [*THEORIES, gl.Frohlich(concentration=20.5)], ids=repr)
@pytest.mark.parametrize(("x", "y", "z"), POINTS)
def test_areas_are_integrals_of_the_point_load(x, y, z, spread):
    def box(left, right, near, far):
        (u, du), (v, dv) = rule(left, right, x), rule(near, far, y)
        return du @ point_solution(spread, (u[:, None] - x) ** 2 + (v - y) ** 2, z) @ dv

    tilt, dt = rule(0, np.pi / 2, np.arccos(min(np.hypot(x, y), 1)))
    turn, dturn = rule(-np.pi, np.pi, 0)
    turn += np.arctan2(y, x)
    r = np.cos(tilt)[:, None]
    u, v = r * np.cos(turn), r * np.sin(turn)
    disc = r * point_solution(spread, (u - x) ** 2 + (v - y) ** 2, z)
    expected = [
        box(-1, 1, -1.5, 1.5),
        box(-1, 1, -1, 0) + box(-1, 0, 0, 1),
        (dt * np.sin(tilt)) @ disc @ dturn,
        dt @ (disc * (1 + 0.9 * u) / 2) @ dturn,
    ]
    found = [gl.vertical_stress(load, x, y, z, spread) for load, _ in COMPACT[1:]]
    assert found == pytest.approx(expected, rel=1e-6, abs=1e-14)


@pytest.mark.parametrize("spread", THEORIES, ids=repr)
def test_a_plane_carries_the_whole_load(spread):
    x, dx = whole_line()
    for load, _, force in [*LONG, (gl.LineLoad(force=2), None, 2)]:
        carried = gl.vertical_stress(load, 2 * x, 0, 3, spread) @ (2 * dx)
        assert carried == pytest.approx(force, rel=1e-6), load
    r, dr, turn = 2 * x[x > 0], 2 * dx[x > 0], np.linspace(0, 2 * np.pi, 16, endpoint=False)
    for load, force in COMPACT:
        stress = gl.vertical_stress(
            load, np.outer(r, np.cos(turn)), np.outer(r, np.sin(turn)), 3, spread
        )
        assert 2 * np.pi * stress.mean(axis=1) @ (r * dr) == pytest.approx(force, rel=1e-6), load


@pytest.mark.parametrize(
    ("load", "force"),
    [
        (gl.Rectangle(width=2, length=3, pressure=1), 6),
        (gl.Circle(diameter=2, pressure=1), np.pi),
        (gl.RigidCircle(diameter=2, pressure=1), np.pi),
        (gl.Polygon(corners=[(-1, -1), (0, 1), (1, -0.7)], pressure=1), 1.85),
        (gl.RigidStrip(width=2, pressure=1), 2 * 8),
        (gl.LineLoad(force=3), 3 * 8),
    ],
    ids=name,
)
def test_a_plane_carries_the_whole_load_by_two_to_one(load, force):
    x = (np.arange(400) + 0.5) / 50 - 4
    stress = gl.vertical_stress(load, x, x[:, None], 2, gl.TwoToOne())
    assert 64 * stress.mean() == pytest.approx(force, rel=2e-3)


@pytest.mark.parametrize("spread", THEORIES, ids=repr)
@pytest.mark.parametrize("z", [0, 1e-12])
def test_the_surface_has_the_contact_pressure(spread, z):
    def stress(load, x, y=0):
        return gl.vertical_stress(load, x, y, z, spread)

    u = np.array([-0.9, -0.5, 0, 0.7])
    for load, pressure, _ in LONG:
        assert stress(load, u) == pytest.approx(pressure(u))
        assert stress(load, [-1.2, 3]) == pytest.approx(0, abs=1e-10)
    assert stress(LONG[1][0], [-1, 1]) == pytest.approx([0, 0.5], abs=1e-10)
    point, _, ell, circle, rigid = (load for load, _ in COMPACT)
    assert stress(point, 0.5) == pytest.approx(0, abs=1e-10)
    found = stress(ell, [-0.5, 0, 1, 0.5, 0.5, 2], [0, 0, 0, 0, 0.5, 0])
    assert found == pytest.approx([1, 0.75, 0.25, 0.5, 0, 0], abs=1e-10)
    found = stress(circle, [0, 0.9, np.cos(1), 1.1], [0, 0, np.sin(1), 0])
    assert found == pytest.approx([1, 1, 0.5, 0], abs=1e-10)
    assert stress(rigid, u) == pytest.approx((1 + 0.9 * u) / 2 / np.sqrt(1 - u * u))


@given(
    st.sampled_from(LOADS),
    st.sampled_from(THEORIES),
    st.floats(-4, 4),
    st.floats(-4, 4),
    st.floats(1e-3, 8),
)
def test_mirroring_and_moving_a_load_mirrors_and_moves_its_stress(load, spread, x, y, z):
    changes = {"x": 3, "depth": 2}
    if hasattr(load, "eccentricity"):
        changes["eccentricity"] = -load.eccentricity
    if hasattr(load, "rising"):
        changes["rising"] = {"left": "right", "right": "left"}[load.rising]
    if hasattr(load, "corners"):
        changes["corners"] = [(-u, v) for u, v in load.corners]
    stress, other = gl.vertical_stress(load, x, y, z, spread), replace(load, **changes)
    assert stress >= -1e-12
    assert gl.vertical_stress(other, 3 - x, y, [1, z + 2], spread) == pytest.approx(
        [0, stress], rel=1e-9, abs=1e-11
    )


def test_the_concentration_factor_follows_the_stiffness():
    def factor(surface, gradient):
        return gl.Frohlich.from_stiffness(
            surface_modulus=surface, modulus_gradient=gradient, depth=2
        ).concentration

    assert [factor(5000, 0), factor(0, 800), factor(3000, 500)] == [3, 4, 3.25]
    with pytest.raises(ValueError, match="no stiffness"):
        factor(0, 0)


@pytest.mark.parametrize("spread", THEORIES[:3], ids=repr)
@pytest.mark.parametrize("load", LOADS, ids=name)
@pytest.mark.filterwarnings("ignore:.*sideways")
def test_every_load_settles(load, spread):
    clay = gl.Layer(
        thickness=5,
        unit_weight=18,
        compression=gl.LinearCompression(modulus=500),
        permeability=1e-9,
    )
    site, (z, dz) = gl.Profile([clay]), rule(0, 5, 0, levels=4)
    expected = gl.vertical_stress(load, 0.7, -0.4, z, spread) @ dz / 500
    assert gl.final_settlement(site, load, 0.7, -0.4, spread).total == pytest.approx(expected)
    if spread == gl.Boussinesq():
        assert gl.forecast(site, load, 0.7, -0.4).total == pytest.approx(expected)


@pytest.mark.parametrize("spread", THEORIES, ids=repr)
def test_rounding_gives_no_tension_beside_a_load(spread):
    x, z = np.linspace(1.1, 9, 20), np.geomspace(1e-18, 1e-3, 6)[:, None]
    for load in LOADS:
        assert gl.vertical_stress(load, x, 0.3, z, spread).min() >= 0, load


STIFF = gl.Layer(thickness=6, unit_weight=18, compression=gl.LinearCompression(modulus=5000))


@pytest.mark.parametrize("depth", [0, 1.3])
def test_settlement_on_the_edge_of_a_rigid_footing_is_finite(depth):
    for load in (gl.RigidStrip(width=2, pressure=100), gl.RigidCircle(diameter=2, pressure=100)):
        root, weights = rule(0, np.sqrt(6 - depth), 0, levels=3)
        expected = gl.vertical_stress(load, 1, 0, root**2) @ (2 * root * weights) / 5000
        found = gl.final_settlement(gl.Profile([STIFF]), replace(load, depth=depth), x=1).total
        assert found == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("depth", [0, 1.3])
@pytest.mark.parametrize("kind", [gl.PointLoad, gl.LineLoad])
def test_settlement_straight_under_a_force_is_unbounded(kind, depth):
    with pytest.raises((ValueError, RuntimeError), match="unbounded"):
        gl.final_settlement(gl.Profile([STIFF]), kind(force=100, depth=depth))


def test_a_force_straight_on_logarithmic_clay_warns():
    clay = gl.Layer(thickness=10, unit_weight=18, compression=gl.LogCompression(strain_index=0.1))
    with pytest.warns(gl.ValidityWarning, match="straight under a PointLoad"):
        gl.final_settlement(gl.Profile([clay], surcharge=20), gl.PointLoad(force=50))


def test_a_force_on_a_crust_gives_a_finite_settlement():
    site = gl.Profile([gl.Layer(thickness=2, unit_weight=18), STIFF])
    expected = 3 * 100 / (2 * np.pi * 5000) * (1 / 2 - 1 / 8)
    assert gl.final_settlement(site, gl.PointLoad(force=100)).total == pytest.approx(expected)


@pytest.mark.parametrize(
    ("load", "x"),
    [(gl.PointLoad(force=1), 0), (gl.LineLoad(force=1), 0), (LONG[4][0], -1), (COMPACT[4][0], 1)],
    ids=name,
)
def test_an_unbounded_stress_is_an_error(load, x):
    for call in (gl.vertical_stress, gl.stress_components):
        with pytest.raises(ValueError, match=f"{name(load)} is unbounded at x={x}, y=0, z=2"):
            call(replace(load, depth=2), [5, x], 0, 2)


@pytest.mark.parametrize(
    ("load", "spread"),
    [
        (gl.PointLoad(force=1, horizontal_force=1), gl.Westergaard()),
        (gl.LineLoad(force=1, horizontal_force=1), gl.Frohlich()),
        (gl.LineLoad(force=1, horizontal_force=1), gl.TwoToOne()),
        *((case[0], gl.TwoToOne()) for case in [*LONG[2:], *COMPACT[::2]]),
    ],
    ids=name,
)
def test_combinations_without_meaning(load, spread):
    with pytest.raises(ValueError, match=f"{name(spread)} has no meaning for an? {name(load)}"):
        gl.vertical_stress(load, 0, 0, 1, spread)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: gl.Circle(diameter=1, pressure=1, depth=-1), "depth=-1 .* positive downwards"),
        (lambda: gl.RigidStrip(width=2, pressure=1, eccentricity=-0.51), "loses contact"),
        (lambda: gl.RigidCircle(diameter=3, pressure=1, eccentricity=0.51), "loses contact"),
        (lambda: gl.Embankment(crest_width=3, base_width=2, pressure=1), "crest_width=3"),
        (lambda: gl.TriangularStrip(width=1, pressure=1, rising="up"), "rising='up'"),
        (lambda: gl.PointLoad(force=np.nan), "force=nan"),
        (lambda: gl.Westergaard(k0=1), "k0=1"),
        (lambda: gl.Frohlich(concentration=0), "concentration=0"),
    ],
)
def test_impossible_loads_and_theories(make, message):
    with pytest.raises(ValueError, match=message):
        make()


def test_a_concentration_below_two_warns():
    gl.Frohlich(concentration=2)
    with pytest.warns(gl.ValidityWarning, match="concentration=1.5"):
        gl.Frohlich(concentration=1.5)
