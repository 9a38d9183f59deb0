"""Both sides of the sheet's formulas, in both notations, with numbers from geolib."""

import math

import pytest

import geolib as gl
from geolib.stability import bearing_capacity
from geolib.units import DAY, YEAR
from tests.book.sheet import rows, sides, text

ROWS = {row[0]: row[1:] for row in rows(text("formulas"))}
LAW = gl.LogCompression.from_indices(
    compression_index=0.6, recompression_index=0.07, void_ratio=1.4
)
CLAY = dict(Q=LAW.strain_index, Q_r=LAW.reloading_index, C_c=0.6, C_r=0.07, e_0=1.4, d=4)
# The usual name of a quantity, and ours. In the usual notation H is the thickness.
USUAL = dict(
    H="d", H_dr="H", T_v="T", S_c="delta_c", S_s="delta_cr", S_e="delta", U_r="U_h", d_e="D",
    sigmap_c="sigmap_pc", q="p",
)  # fmt: skip


def linear_site(**options):
    law = gl.LinearCompression(modulus=2000)
    return gl.Profile([gl.Layer(thickness=4, unit_weight=18, compression=law, **options)])


def terzaghi(degree):
    course = gl.forecast(linear_site(permeability=1e-9), gl.Fill(pressure=50), drainage="both")
    t, factor = course.time_to(degree), gl.time_factor(degree)
    return dict(
        k=1e-9, K=2000, m_v=1 / 2000, gamma_w=9.81, H=2, d=4, U=degree, T=factor, t=t,
        c_v=factor * 2**2 / t, t_50=course.time_to(0.5), t_90=course.time_to(0.9),
        t_c=t * (course.total / course.settlement(t)) ** 2, Deltasigma=50, delta_c=course.total,
    )  # fmt: skip


def compression(start, end, knee):
    law = gl.LogCompression.from_indices(
        compression_index=0.6,
        recompression_index=0.07,
        void_ratio=1.4,
        preconsolidation_stress=knee,
    )
    strain = law.strain(start, end)
    return CLAY | dict(
        sigmap_0=start, sigmap=end, sigmap_pc=knee, delta_c=4 * strain, Deltasigma=end - start,
        Deltavarepsilon=strain, e_1=1.4 - 2.4 * strain, K=(end - start) / strain,
        m_v=strain / (end - start),
    )  # fmt: skip


def creep(start, end):
    strain = gl.IsotacheCreep(ratio=0.04).strain(strain_index=LAW.strain_index, times=[start, end])
    return CLAY | dict(
        Q_s=0.01, C_alpha=0.024, alpha=0.04, t=end, t_b=DAY, t_1=start, t_2=end,
        delta_cr=4 * (strain[1] - strain[0]),
    )  # fmt: skip


def drains():
    pattern = gl.Drains(diameter=0.06, influence_diameter=2, smear_diameter=0.18, smear_ratio=3)
    site, fill, t = linear_site(cv=2 / YEAR), gl.Fill(pressure=50), 0.5 * YEAR
    run = gl.consolidate(site, fill, [t], drainage="both", drains=pattern)
    both, vertical = run.settlement[0] / run.total, gl.degree_of_consolidation(0.25)
    return dict(
        mu=pattern.resistance_factor, D=2, d_s=0.18, d_w=0.06, kappa=3, c_h=2 / YEAR, t=t,
        U=both, U_v=vertical, U_h=1 - (1 - both) / (1 - vertical),
    )  # fmt: skip


def asaoka():
    times = [30 * DAY * month for month in range(12)]
    fit = gl.asaoka(times, [0.5 * (1 - math.exp(-t / YEAR)) for t in times], interval=30 * DAY)
    return dict(delta_infty=0.5, beta_0=fit.intercept, beta_1=fit.slope)


def stress(load, x=0, spread=None):
    added = gl.vertical_stress(load, x, 0, 4, spread=spread or gl.Boussinesq())
    return dict(Deltasigma=added, p=100, P=500, B=2, L=3, z=4, R=math.hypot(x, 4))


def rigid_circle():
    site = gl.Profile([gl.Layer(thickness=2000, unit_weight=18, undrained_modulus=5000)])
    load = gl.RigidCircle(diameter=2, pressure=100)
    return dict(delta=gl.initial_settlement(site, load).total, p=100, B=2, nu=0.5, E=5000)


def bearing():
    def pressure(**given):
        return bearing_capacity(2, friction_angle=30, **given).pressure

    return dict(varphi=30, N_q=pressure(surcharge=1), N_c=pressure(cohesion=1))


def phases():
    soil = gl.Phases(void_ratio=0.8, specific_gravity=2.7, saturation=0.6)
    return dict(gamma=soil.unit_weight, e=0.8, G_s=2.7, S_r=0.6, gamma_w=9.81)


CASES = {
    "Unit weight": phases,
    "Creep since loading": lambda: creep(0, 5 * DAY),
    "Creep between two late times": lambda: creep(10 * YEAR, 50 * YEAR),
    "Creep ratio": lambda: creep(0, DAY),
    "Coefficient of consolidation": lambda: terzaghi(0.5),
    "Time factor": lambda: terzaghi(0.5),
    "Early, $U$ below 0.6": lambda: terzaghi(0.4),
    "Late, $U$ above 0.6": lambda: terzaghi(0.7),
    "Any time (Brinch Hansen)": lambda: terzaghi(0.7),
    "Resistance of a thin drain": drains,
    "Flow to the drains": drains,
    "Final settlement (Asaoka)": asaoka,
    "Stiffness in a load step": lambda: compression(50, 120, 50),
    "Slope in first loading": lambda: compression(50, 120, 50),
    "Tangent in first loading": lambda: compression(100, 100.01, 50),
    "Root time (Taylor)": lambda: terzaghi(0.5),
    "Log time (Casagrande)": lambda: terzaghi(0.9),
    "Corner (Brinch Hansen)": lambda: terzaghi(0.3),
    "The 2:1 rule": lambda: stress(gl.Rectangle(width=2, length=3, pressure=100), 0, gl.TwoToOne()),
    "Point load, at the distance $R$": lambda: stress(gl.PointLoad(force=500), x=3),
    "Under the centre of a circle": lambda: stress(gl.Circle(diameter=2, pressure=100)),
    "Constant modulus": lambda: terzaghi(0.5),
    "Normally consolidated": lambda: compression(50, 120, 50),
    "Part up to $\\sigma'_{pc}$": lambda: compression(50, 80, 80),
    "Part beyond $\\sigma'_{pc}$": lambda: compression(80, 120, 80),
    "Rigid circle on elastic ground": rigid_circle,
    "Factor for surcharge": bearing,
    "Factor for cohesion": bearing,
}


@pytest.mark.parametrize("quantity", CASES)
def test_a_formula_gives_the_number_of_the_library(quantity):
    values = CASES[quantity]()
    renamed = {usual: values[ours] for usual, ours in USUAL.items() if ours in values}
    ours, usual = ROWS[quantity]
    for cell, names in [(ours, values), (usual, values | renamed)][: 2 if usual else 1]:
        left, right = sides(cell, names)
        assert left == pytest.approx(right, rel=0.01 if "approx" in cell else 0.003, abs=0), cell


def test_the_table_of_time_factors():
    exact = [f"{gl.time_factor(float(degree)):.3f}" for degree in ROWS["$U$"]]
    assert ROWS["$T$"] == exact
