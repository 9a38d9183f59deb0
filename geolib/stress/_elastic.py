"""The whole stress tensor in an elastic half-space, as rows xx, yy, zz, xy, xz, yz.

Coordinates are from the centre of the load, and compression is positive.
"""

from __future__ import annotations

import numpy as np

from geolib._checks import Array
from geolib.stress._areas import peak_angle, solid_angle
from geolib.stress._forces import LineLoad, PointLoad
from geolib.stress._integrals import SURFACE, peaked_integral
from geolib.stress._loads import (
    Circle,
    Embankment,
    Fill,
    Load,
    Rectangle,
    Strip,
    TriangularStrip,
    on_edge,
)
from geolib.stress._polygon import Polygon, outline, sides
from geolib.stress._rigid import complex_distances, strip_potential
from geolib.stress._rigid_loads import RigidCircle, RigidStrip
from geolib.stress._strips import ramps


def tensor(load: Load, nu: float, x: Array, y: Array, z: Array) -> Array:
    x, y, z = x - getattr(load, "x", 0), y - getattr(load, "y", 0), np.maximum(z, SURFACE)
    match load:
        case Fill():
            k0 = nu / (1 - nu)
            return load.pressure * np.outer([k0, k0, 1, 0, 0, 0], np.ones(z.shape))
        case PointLoad():
            vertical, horizontal = _boussinesq(nu, x, y, z), _cerruti(nu, x, y, z)
            return load.force * vertical + load.horizontal_force * horizontal
        case LineLoad():
            ray = 2 / np.pi * (load.force * z + load.horizontal_force * x) / (x * x + z * z) ** 2
            return _plane_strain(nu, ray * x * x, ray * z * z, ray * x * z)
        case Strip() | TriangularStrip() | Embankment():
            return load.pressure * _plane(nu, z, *_ramp_potential(load, x, z))
        case RigidStrip():
            return load.pressure * _plane(nu, z, *strip_potential(load, x, z))
        case Rectangle() | Polygon():
            return load.pressure * _polygon(outline(load), nu, x, y, z)
        case Circle():
            return load.pressure * _circle(load.diameter / 2, nu, x, y, z)
        case RigidCircle() if not load.eccentricity:
            return load.pressure * _rigid_circle(load.diameter / 2, nu, x, y, z)
    detail = " with an eccentricity" if isinstance(load, RigidCircle) else ""
    raise ValueError(
        f"stress_components has no solution for a {type(load).__name__}{detail}; "
        + (load._not_a_shape or "vertical_stress gives the vertical stress")
    )


def _plane_strain(nu: float, xx: Array, zz: Array, xz: Array) -> Array:
    nothing = np.zeros(xx.shape)
    return np.array([xx, nu * (xx + zz), zz, nothing, xz, nothing])


def _plane(nu: float, z: Array, value: np.ndarray, slope: np.ndarray) -> Array:
    """From F(w) = ∫ p(u)/(w − u) du/π at w = x + iz, and its derivative."""
    mean, deviator = -value.imag, z * slope
    return _plane_strain(nu, mean - deviator.real, mean + deviator.real, deviator.imag)


def _ramp_potential(
    load: Strip | TriangularStrip | Embankment, x: Array, z: Array
) -> tuple[np.ndarray, np.ndarray]:
    """F, but for a real constant, and its derivative."""
    w = x + 1j * z
    value, derivative = np.zeros_like(w), np.zeros_like(w)
    for left, right, share, slope in ramps(load):
        pressure, log = share + slope * (w - left), np.log(w - left) - np.log(w - right)
        value += pressure * log
        derivative += slope * log + pressure * (1 / (w - left) - 1 / (w - right))
    return value / np.pi, derivative / np.pi


def _from_axial(x: Array, y: Array, radial: Array, ring: Array, zz: Array, shear: Array) -> Array:
    angle = np.arctan2(y, x)
    cos, sin, excess = np.cos(angle), np.sin(angle), radial - ring
    xx, yy = ring + excess * cos**2, ring + excess * sin**2
    return np.array([xx, yy, zz, excess * cos * sin, shear * cos, shear * sin])


def _boussinesq(nu: float, x: Array, y: Array, z: Array) -> Array:
    r = np.hypot(x, y)
    distance = np.hypot(r, z)
    ray, spreading = 3 * z / distance**5, 1 / (distance * (distance + z))
    radial = ray * r * r - (1 - 2 * nu) * spreading
    ring = (1 - 2 * nu) * (spreading - z / distance**3)
    return _from_axial(x, y, radial, ring, ray * z * z, ray * r * z) / (2 * np.pi)


def _cerruti(nu: float, x: Array, y: Array, z: Array) -> Array:
    distance = np.sqrt(x * x + y * y + z * z)
    stress = 3 * x / distance**5 * np.array([x * x, y * y, z * z, x * y, x * z, y * z])
    first = 1 / (distance * (distance + z) ** 2)
    second = first * (3 * distance + z) / (distance**2 * (distance + z))
    stress[0] -= (1 - 2 * nu) * x * (distance**-3 - 3 * first + x * x * second)
    stress[1] -= (1 - 2 * nu) * x * (distance**-3 - first + y * y * second)
    stress[3] -= (1 - 2 * nu) * y * (x * x * second - first)
    return stress / (2 * np.pi)


def _polygon(corners: np.ndarray, nu: float, x: Array, y: Array, z: Array) -> Array:
    """Each side's share is found across (n) and along (t) that side, and turned to x and y."""
    total = np.zeros((6, z.size))
    for side in sides(corners, x, y):
        slant = side.distance**2 + z * z
        first, last = np.sqrt(slant + side.start**2), np.sqrt(slant + side.end**2)
        angle, seen = solid_angle(side, z), z * (side.end / last - side.start / first) / slant
        nn, tt = angle - side.distance * seen, 2 * nu * angle
        nt = (z / last - z / first + (1 - 2 * nu) * np.log((last + z) / (first + z))) / 2
        normal = -1j * side.direction
        mean, turned = (nn + tt) / 2, ((nn - tt) / 2 + 1j * nt) * normal**2
        zz, shear = angle + side.distance * seen, z * seen * normal
        total += [mean + turned.real, mean - turned.real, zz, turned.imag, shear.real, shear.imag]
    return total / (2 * np.pi)


def _circle(radius: float, nu: float, x: Array, y: Array, z: Array) -> Array:
    def rim(angle: Array, gap: Array, z: Array) -> Array:
        cos, sin = np.cos(angle), np.sin(angle)
        ahead, aside = gap - 2 * radius * np.sin(angle / 2) ** 2, radius * sin
        distance = np.sqrt(ahead**2 + aside**2 + z * z)
        spreading, ray = 1 / (distance * (distance + z)), z / distance**3
        outwards = cos * ahead + sin * aside
        common, directed = 2 * nu * outwards * spreading, (1 - 2 * nu) * spreading - ray
        radial, ring = common + cos * ahead * directed, common + sin * aside * directed
        return np.array([radial, ring, outwards * (spreading + ray), z * ray * cos])

    r = np.hypot(x, y)
    gap = np.where(on_edge(r, radius), 0, radius - r)
    axial = peaked_integral(rim, (0, np.pi), peak_angle(gap, radius * r, z), (gap, z))
    return radius / np.pi * _from_axial(x, y, *axial)


def _rigid_circle(radius: float, nu: float, x: Array, y: Array, z: Array) -> Array:
    r = np.hypot(x, y)
    depth, distance = complex_distances(radius, r, z)
    both = depth + distance
    ring = 2 * nu / distance - z / (distance * both) + (1 - 2 * nu) / both
    zz = 1 / distance + z * depth / distance**3
    radial = 2 * (1 + nu) / distance - ring - zz
    shear = z * r / distance**3
    return radius / 2 * _from_axial(x, y, radial.imag, ring.imag, zz.imag, shear.imag)
