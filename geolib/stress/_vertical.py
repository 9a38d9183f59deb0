"""The vertical stress that loads add in the ground."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, instance, numbers, plain
from geolib.stress._integrals import SURFACE
from geolib.stress._loads import Load, Loads, listed
from geolib.stress._spreads import Boussinesq, Spread

DEFAULT_SPREAD = Boussinesq()


def vertical_stress(
    load: Loads, x: ArrayLike, y: ArrayLike, z: ArrayLike, spread: Spread = DEFAULT_SPREAD
) -> Values:
    """The added vertical stress Δσ_z in kPa.

    A load that is founded below the surface spreads from its founding level as if that were the
    surface, and adds nothing above it. At that level the stress is its limit from straight below.
    Where it is unbounded (at a point or line load, on the edge of a rigid footing), asking for it
    raises a ValueError.

    Parameters
    ----------
    load : one load, or a list of loads, whose stresses add up.
    x, y : position in plan, m.
    z : depth below the ground surface, m. The three coordinates broadcast.
    spread : the theory: `Boussinesq()`, `Westergaard()`, `Frohlich()`, `TwoToOne()` or
        `FiniteLayer(...)`.

    Examples
    --------
    >>> import geolib as gl
    >>> vertical_stress(gl.Rectangle(width=2, length=2, pressure=100), 0, 0, [0, 1, 4]).round(1)
    array([100. ,  70.1,  10.8])
    """
    check_spread(spread)
    return plain(summed_stress(listed(load), spread, *points_in_ground(x, y, z)))


def summed_stress(loads: list[Load], spread: Spread, x: Array, y: Array, z: Array) -> Array:
    """`vertical_stress` for arguments that are checked already."""
    x, y, z = np.broadcast_arrays(x, y, z)
    total = np.zeros(z.shape)
    for each in loads:
        below = z - each.depth
        check_bounded(each, spread._singular(each, x, y), x, y, below)
        total += np.where(below >= 0, spread._stress(each, x, y, np.maximum(below, 0) + 0.0), 0)
    return total


def check_bounded(
    load: Load, singular: np.ndarray | bool, x: Array, y: Array, below: Array
) -> None:
    """Refuse points at the founding level that lie where the stress is `singular` in plan."""
    if np.any(singular) and (hit := singular & (below >= 0) & (below <= SURFACE)).any():
        raise ValueError(
            f"the stress from a {type(load).__name__} is unbounded at x={x[hit][0]:g}, "
            f"y={y[hit][0]:g}, z={load.depth:g}; choose a point beside it or below it"
        )


def check_spread(spread: Spread) -> None:
    instance("spread", spread, Spread, "a theory such as Boussinesq(), with its brackets")


def points_in_ground(x: ArrayLike, y: ArrayLike, z: ArrayLike) -> tuple[Array, ...]:
    """Checked coordinates of one shape."""
    depth = numbers("z", z, at_least=0, unit="m", hint="depth is positive downwards")
    coordinates = numbers("x", x), numbers("y", y), depth
    try:
        return tuple(np.broadcast_arrays(*coordinates))
    except ValueError:
        shapes = ", ".join(str(coordinate.shape) for coordinate in coordinates)
        raise ValueError(f"x, y and z have shapes {shapes}, which do not broadcast") from None
