"""Theories of how a load spreads with depth."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from geolib._checks import Array, number, warn
from geolib.stress import _areas, _rigid, _strips
from geolib.stress._forces import LineLoad, PointLoad
from geolib.stress._integrals import SURFACE, in_batches
from geolib.stress._loads import Circle, Embankment, Fill, Load, Rectangle, Strip, TriangularStrip
from geolib.stress._polygon import Polygon, outline
from geolib.stress._rigid_loads import RigidCircle, RigidStrip

# Under the edge of a rigid footing the stress goes as 1/√z. Cuts at these depths (m) let an
# integral over depth follow it.
_EDGE_CUTS = 4.0 ** -np.arange(21)


class Spread:
    """A theory that gives the vertical stress under one load."""

    def _stress(self, load: Load, x: Array, y: Array, z: Array) -> Array:
        """Vertical stress at points of one shape, z ≥ 0 metres below the founding level."""
        raise NotImplementedError

    def _jumps(self, load: Load, x: Array, y: Array) -> list[Array]:
        """Depths below the founding level at which to cut an integral of the stress at (x, y)."""
        if isinstance(load, RigidStrip | RigidCircle) and (edge := load._singular(x, y)).any():
            return [edge * depth for depth in _EDGE_CUTS]
        return []

    def _singular(self, load: Load, x: Array, y: Array) -> np.ndarray | bool:
        """Where in plan the stress at the founding level is unbounded."""
        return load._singular(x, y)

    def _refuse(self, load: Load, detail: str = "") -> ValueError:
        name = type(load).__name__
        if load._not_a_shape:
            return ValueError(f"this call cannot take {name}(...): {load._not_a_shape}")
        article = "an" if name[0] in "AEIOU" else "a"
        return ValueError(
            f"{type(self).__name__} has no meaning for {article} {name} {detail}".strip()
        )


class _PowerLaw(Spread):
    """A theory in which a point load P gives n·P·cosⁿθ/(2πR²), once depths are scaled."""

    def _law(self) -> tuple[float, float]:
        """The concentration factor n, and the factor on depths."""
        raise NotImplementedError

    def _stress(self, load: Load, x: Array, y: Array, z: Array) -> Array:
        n, scale = self._law()
        if isinstance(load, PointLoad | LineLoad) and load.horizontal_force and n != 3:
            raise self._refuse(load, "with a horizontal_force; use Boussinesq()")
        return in_batches(partial(self._batch, load, n), x, y, np.maximum(scale * z, SURFACE))

    def _batch(self, load: Load, n: float, x: Array, y: Array, z: Array) -> Array:
        surface = z == SURFACE
        if n in (1, 3) or not surface.any():
            return self._solution(load, n, x, y, z)
        # At the surface the theories agree, and the one with n = 1 needs no quadrature there.
        stress = np.empty(z.shape)
        for part, factor in ((surface, 1), (~surface, n)):
            stress[part] = self._solution(load, factor, x[part], y[part], z[part])
        return stress

    def _solution(self, load: Load, n: float, x: Array, y: Array, z: Array) -> Array:
        x, y = x - getattr(load, "x", 0), y - getattr(load, "y", 0)
        match load:
            case Fill():
                return np.full(z.shape, float(load.pressure))
            case PointLoad() | LineLoad():
                # The stress runs along the ray, so the force's component along it counts.
                force = (load.force + load.horizontal_force * x / z) * (z > SURFACE)
                if isinstance(load, LineLoad):
                    return force * _strips.line(x, z, n)
                return force * _areas.point(x * x + y * y, z, n)
            case Strip() | TriangularStrip() | Embankment():
                share = _strips.strip(load, x, z, n)
            case Rectangle() if n == 3:
                share = _areas.elastic_rectangle(load, x, y, z)
            case Rectangle() | Polygon():
                share = _areas.polygon(outline(load), x, y, z, n)
            case Circle():
                share = _areas.circle(load.diameter / 2, np.hypot(x, y), z, n)
            case RigidStrip():
                share = _rigid.rigid_strip(load, x, z, n)
            case RigidCircle():
                share = _rigid.rigid_circle(load, x, y, z, n)
            case _:
                raise self._refuse(load)
        # Beside a load, rounding must not pass for tension in soil that has no stress to lose.
        return load.pressure * np.maximum(share, 0)


@dataclass(frozen=True)
class Boussinesq(_PowerLaw):
    """A uniform, elastic half-space (Jacobsen 1993, A.30 and section A.9).

    The vertical stress depends on neither stiffness nor Poisson's ratio. At the founding level
    it is the full pressure under a flexible load, half of it on an edge and a quarter at a corner.

    Examples
    --------
    >>> import geolib as gl
    >>> round(gl.vertical_stress(Strip(width=2, pressure=100), 0, 0, 2, spread=Boussinesq()), 1)
    55.0
    """

    def _law(self) -> tuple[float, float]:
        return 3, 1


@dataclass(frozen=True, kw_only=True)
class Westergaard(_PowerLaw):
    """Elastic ground in which thin, stiff layers stop all sideways movement (Jacobsen 1993, 6.15).

    A point load P gives P·ηz/(2π(r² + η²z²)^1.5), where η² = (1 − K₀)/2.

    Parameters
    ----------
    k0 : K₀ = ν/(1 − ν), the ratio of horizontal to vertical stress; from 0 to below 1.
        The usual charts are for ν = 0, which is k0=0.

    Examples
    --------
    >>> import geolib as gl
    >>> round(gl.vertical_stress(PointLoad(force=100), 0, 0, 1, Westergaard(k0=0)), 1)
    31.8
    """

    k0: float = 0.5

    def __post_init__(self) -> None:
        number("k0", self.k0, at_least=0, below=1)

    def _law(self) -> tuple[float, float]:
        return 1, math.sqrt((1 - self.k0) / 2)


@dataclass(frozen=True, kw_only=True)
class Frohlich(_PowerLaw):
    """Stress that runs in straight rays from the load (Jacobsen 1993, 6.19).

    A point load P gives ζ·P·cos^ζ θ/(2πR²), at the distance R and the angle θ from the vertical.

    Parameters
    ----------
    concentration : ζ, above 0. It is 3 for a constant modulus, which is Boussinesq's solution,
        and 4 for one in proportion to depth. More than 4 is seldom reasonable, and less than 2
        warns.

    Examples
    --------
    >>> import geolib as gl
    >>> round(gl.vertical_stress(Circle(diameter=2, pressure=100), 0, 0, 1, Frohlich()), 1)
    75.0
    """

    concentration: float = 4

    def __post_init__(self) -> None:
        if number("concentration", self.concentration, above=0) < 2:
            warn(
                f"concentration={self.concentration:g} is below 2, where the stress along the rays "
                "grows without bound towards the surface; 3 to 4 is usual"
            )

    @classmethod
    def from_stiffness(
        cls, *, surface_modulus: float, modulus_gradient: float, depth: float
    ) -> Frohlich:
        """ζ = 3 + b·z/(a + b·z) for the modulus E = a + b·z (Jacobsen 1993, 6.22).

        Parameters
        ----------
        surface_modulus : a, at the founding level; kPa.
        modulus_gradient : b, kPa/m.
        depth : z, below the founding level, where the power law is to match E and its slope; m.

        Examples
        --------
        >>> Frohlich.from_stiffness(surface_modulus=4000, modulus_gradient=1000, depth=4)
        Frohlich(concentration=3.5)
        """
        surface = number("surface_modulus", surface_modulus, at_least=0, unit="kPa")
        gradient = number("modulus_gradient", modulus_gradient, at_least=0, unit="kPa/m")
        gain = gradient * number("depth", depth, at_least=0, unit="m")
        if surface + gain == 0:
            raise ValueError(
                f"surface_modulus=0 and modulus_gradient={gradient:g} give no stiffness at "
                f"depth={depth:g}; the modulus there must be above 0 kPa"
            )
        return cls(concentration=3 + gain / (surface + gain))

    def _law(self) -> tuple[float, float]:
        return self.concentration, 1
