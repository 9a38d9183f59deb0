"""A strip or circular footing pushed to collapse, by finite elements."""

from __future__ import annotations

import math

import numpy as np

from geolib._checks import Array, instance, number, one_of, soil_weight, warn
from geolib.plasticity._footing_elements import Elements
from geolib.plasticity._footing_mesh import fan_mesh
from geolib.plasticity._footing_progress import status_line
from geolib.plasticity._footing_result import FootingCollapse
from geolib.plasticity._footing_solver import Solver
from geolib.plasticity._material import PlasticSoil

STEEPEST = 60  # degrees: the largest friction angle in plane strain that is meshed


def load_footing(
    soil: PlasticSoil,
    width: float,
    *,
    shape: str = "strip",
    unit_weight: float = 0,
    surcharge: float = 0,
    rigid: bool = True,
    k0: float = 1,
    fineness: float = 1,
    progress: bool = True,
) -> FootingCollapse:
    """Push a footing on level ground down until the pressure under it no longer rises.

    soil: an elastic, perfectly plastic soil, such as `MohrCoulomb` or `UnifiedStrength`.
    width: B in m, the width of a strip or the diameter of a circle.
    shape: "strip" (plane strain) or "circle" (axisymmetry).
    unit_weight: γ in kN/m³; the effective one below the water table.
    surcharge: q in kPa on the whole surface. The pressure under the footing starts from it.
    rigid: True for a rough rigid footing, False for a uniform pressure with no friction. The
        capacity of the latter holds only for a strip on soil without friction or without weight.
    k0: σ_x/σ_z at rest. It shapes the curve, but with associated flow not the capacity.
    fineness: scales the number of elements in each direction, from 0.4 to 3. At 1 a run takes
        a second or two, and meets Prandtl's N_c and N_q within 0.5 % and N_γ within 2 % at 30°.
        Repeat a run with a finer mesh to see its error.
    progress: show a passing line in a terminal or a live notebook. It is never stored.

    Strains are small, and the ground is fixed far outside the mechanism. The problem is that of
    Demeny (2013). A RuntimeError is raised if equilibrium is lost before the curve is flat, which
    can happen when the dilation angle is well below the friction angle.

    >>> from geolib.plasticity import Tresca
    >>> clay = Tresca(cohesion=100, youngs_modulus=30e3)
    >>> round(load_footing(clay, width=2, fineness=0.5).capacity, -1)  # Prandtl: 514 kPa
    520.0
    """
    instance("soil", soil, PlasticSoil, "a soil from geolib.plasticity, such as MohrCoulomb(...)")
    width = number("width", width, above=0, unit="m")
    one_of("shape", shape, ("strip", "circle"))
    unit_weight = soil_weight("unit_weight", unit_weight, at_least=0)
    surcharge = number("surcharge", surcharge, at_least=0, unit="kPa")
    instance("rigid", rigid, bool | np.bool_, "True or False")
    k0 = number("k0", k0, above=0)
    fineness = number("fineness", fineness, at_least=0.4, at_most=3)
    bare = soil.cohesion == 0 and surcharge == 0
    if bare and not (rigid and unit_weight > 0):
        remedy = "cohesion, surcharge or unit_weight" if rigid else "cohesion or surcharge"
        where = "anywhere" if rigid else "at the edge of a flexible load"
        raise ValueError(f"the soil has no strength {where}: {remedy} must be above 0")

    friction = _plane_strain_friction(soil)
    fan = fan_mesh(width / 2, friction, fineness)
    elements = Elements(fan, circle=shape == "circle", rigid=rigid)
    at_rest = _at_rest(soil, surcharge + unit_weight * elements.points[:, 1], k0)
    overburden = surcharge + (unit_weight * width / 2 if rigid else 0)
    solver = Solver(soil, elements, at_rest, rigid=rigid, bare=bare)

    steps = []
    with status_line(progress) as show:
        for step in solver.steps(_rough_capacity(soil.cohesion, friction, overburden)):
            steps.append(step)
            show(f"Loading the footing: step {len(steps) - 1}, {surcharge + step.pressure:.1f} kPa")
    run = FootingCollapse(elements, steps, surcharge)

    if not rigid and (shape == "circle" or unit_weight * friction > 0):
        warn(
            "a flexible load fails at its very edge, as a strip on weightless soil does. The mesh "
            "cannot follow so small a mechanism, so the end of the curve is too high"
        )
    fall = (1 - run.pressure[1:] / np.maximum.accumulate(run.pressure[1:])).max()
    if fall > 0.01:
        warn(
            "the pressure falls after a peak: with so little dilation the soil is unstable, and "
            "the capacity depends on the mesh and the steps"
        )
    return run


def _plane_strain_friction(soil: PlasticSoil) -> float:
    """The friction angle in radians with the most favourable σ₂, which plane strain finds."""
    minor = 1e6 * (1 + soil.cohesion)  # so large that cohesion does not count
    angles = np.radians(np.linspace(0, STEEPEST, 4 * STEEPEST + 1))[:, None, None]
    deviator = minor * 2 * np.sin(angles) / (1 - np.sin(angles))
    shares = np.column_stack([np.ones(101), np.linspace(0, 1, 101), np.zeros(101)])
    bearable = soil.yield_function(minor + deviator * shares).min(axis=1) <= 1e-9 * minor
    if bearable[-1]:
        raise ValueError(
            f"friction_angle={soil.friction_angle:g} gives this criterion a friction angle in "
            f"plane strain of {STEEPEST} degrees or more; it must be below that"
        )
    return float(angles[bearable].max())


def _at_rest(soil: PlasticSoil, vertical: Array, k0: float) -> Array:
    stress = np.outer(vertical, [k0, 1, k0, 0])
    if (soil.yield_function(stress[:, :3]) > 1e-9 * vertical).any():
        raise ValueError(f"k0={k0:g} must be nearer to 1: the ground would fail at rest")
    return stress


def _rough_capacity(cohesion: float, friction: float, overburden: float) -> float:
    """Prandtl's net capacity of a strip, which sets the size of the first step and nothing else."""
    slope = math.tan(friction)
    n_q = math.exp(math.pi * slope) * math.tan(math.pi / 4 + friction / 2) ** 2
    return (cohesion + overburden * slope) * ((n_q - 1) / slope if slope else 2 + math.pi)
