"""Loads on the ground. They hold geometry only; a spread turns them into stress."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, TypeAlias

import numpy as np

from geolib._checks import Array, instance, number, one_of

# Lengths that differ by less than this fraction are the same, but for rounding.
ROUNDING = 1e-14


@dataclass(frozen=True, kw_only=True)
class Load:
    """What all loads share: a founding level, `depth` metres below the ground surface."""

    depth: float = 0.0
    _not_a_shape: ClassVar[str] = ""  # what to do instead, where a call needs a plain load

    def __post_init__(self) -> None:
        number("depth", self.depth, at_least=0, unit="m", hint="depth is positive downwards")

    def _singular(self, x: Array, y: Array) -> np.ndarray | bool:
        """Where in plan the contact pressure is unbounded."""
        return False


@dataclass(frozen=True, kw_only=True)
class Fill(Load):
    """A uniform pressure so wide that it reaches every depth undiminished.

    Parameters
    ----------
    pressure : kPa; negative for unloading.
    depth : the level at which it acts, m.

    Examples
    --------
    >>> Fill(pressure=2.5 * 20).pressure  # 2.5 m of sand at 20 kN/m³
    50.0
    """

    pressure: float

    def __post_init__(self) -> None:
        super().__post_init__()
        number("pressure", self.pressure)


@dataclass(frozen=True, kw_only=True)
class Strip(Load):
    """A uniform pressure on a strip that runs along y without end.

    Parameters
    ----------
    width : B, along x, m.
    pressure : the net pressure, less the weight of any soil dug out; kPa.
    x : the position of the centre line, m.
    depth : the founding level, m.

    Examples
    --------
    >>> wall = Strip(width=2, pressure=100, depth=1)
    >>> wall.width * wall.pressure  # kN per metre of wall
    200
    """

    width: float
    pressure: float
    x: float = 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        number("width", self.width, above=0, unit="m")
        number("pressure", self.pressure)
        number("x", self.x)


@dataclass(frozen=True, kw_only=True)
class Rectangle(Load):
    """A uniform pressure on a rectangle.

    Parameters
    ----------
    width : B, along x, m.
    length : L, along y, m.
    pressure : the net pressure, less the weight of any soil dug out; kPa.
    x, y : the position of the centre, m.
    depth : the founding level, m.

    Examples
    --------
    >>> Rectangle(width=2, length=3, pressure=900 / (2 * 3)).pressure  # a 900 kN column
    150.0
    """

    width: float
    length: float
    pressure: float
    x: float = 0.0
    y: float = 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        number("width", self.width, above=0, unit="m")
        number("length", self.length, above=0, unit="m")
        number("pressure", self.pressure)
        number("x", self.x)
        number("y", self.y)


@dataclass(frozen=True, kw_only=True)
class Circle(Load):
    """A uniform pressure on a circle, such as the floor of a tank.

    Parameters
    ----------
    diameter : D, m.
    pressure : the net pressure, kPa.
    x, y : the position of the centre, m.
    depth : the founding level, m.

    Examples
    --------
    >>> import geolib as gl
    >>> gl.vertical_stress(Circle(diameter=2, pressure=100), [0, 1], 0, 1).round(1)
    array([64.6, 33.2])
    """

    diameter: float
    pressure: float
    x: float = 0.0
    y: float = 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        number("diameter", self.diameter, above=0, unit="m")
        for name in ("pressure", "x", "y"):
            number(name, getattr(self, name))


@dataclass(frozen=True, kw_only=True)
class TriangularStrip(Load):
    """A pressure that rises evenly from nothing at one edge of a strip along y.

    Parameters
    ----------
    width : B, along x, m.
    pressure : at the high edge, kPa.
    rising : "right" if the pressure grows with x, "left" if it falls.
    x : the position of the middle of the base, m.
    depth : the founding level, m.

    Examples
    --------
    >>> import geolib as gl
    >>> gl.vertical_stress(TriangularStrip(width=2, pressure=100), [-1, 1], 0, 2).round(1)
    array([15.9, 25. ])
    """

    width: float
    pressure: float
    rising: str = "right"
    x: float = 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        number("width", self.width, above=0, unit="m")
        number("pressure", self.pressure)
        one_of("rising", self.rising, ("right", "left"))
        number("x", self.x)


@dataclass(frozen=True, kw_only=True)
class Embankment(Load):
    """The weight of a long, symmetric bank: uniform under the crest and nothing at the toes.

    Parameters
    ----------
    crest_width : along x, m; 0 for a ridge.
    base_width : from toe to toe, m.
    pressure : under the crest, the height times the unit weight; kPa.
    x : the position of the centre line, m.
    depth : the founding level, m.

    Examples
    --------
    >>> import geolib as gl
    >>> bank = Embankment(crest_width=10, base_width=22, pressure=3 * 20)
    >>> gl.vertical_stress(bank, [0, 8, 11], 0, 0).round(1)
    array([60., 30.,  0.])
    """

    crest_width: float
    base_width: float
    pressure: float
    x: float = 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        base = number("base_width", self.base_width, above=0, unit="m")
        hint = "the crest lies within base_width"
        number("crest_width", self.crest_width, at_least=0, at_most=base, unit="m", hint=hint)
        number("pressure", self.pressure)
        number("x", self.x)


def on_edge(distance: Array, radius: Array | float) -> np.ndarray:
    return abs(distance - radius) <= ROUNDING * radius


Loads: TypeAlias = Load | Sequence[Load]


def listed(load: Loads) -> list[Load]:
    """One load or several, as a checked list."""
    loads = list(load) if isinstance(load, list | tuple) else [load]
    if not loads:
        raise ValueError("load=[] must hold at least one load")
    for each in loads:
        instance("load", each, Load, "a load such as Fill(pressure=50), or a list of loads")
    return loads  # type: ignore[return-value]
