"""Footings that load each other's ground, and how unevenly they settle."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from geolib._checks import Array, instance
from geolib._table import Table, Tabular
from geolib._text import significant
from geolib.ground._profile import Profile
from geolib.settlement._column import LoadedGround
from geolib.settlement._final import FinalSettlement, doubt_creep, doubt_preload, sum_sublayers
from geolib.settlement._loading import Loading
from geolib.settlement._staged import Staged
from geolib.settlement._unevenness import best_plane, steepest
from geolib.stress._loads import Circle, Load, Loads, Rectangle, Strip
from geolib.stress._rigid_loads import RigidCircle, RigidStrip
from geolib.stress._spreads import Spread
from geolib.stress._vertical import DEFAULT_SPREAD
from geolib.units import MM

_FOOTINGS = Rectangle | Circle | Strip | RigidCircle | RigidStrip
_LEVEL = 1e-7  # a slope that is lost in the error of the integration


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class GroupSettlement(Tabular):
    """The result of `group_settlement`. Slopes are fractions: 0.002 is 1/500.

    Attributes
    ----------
    x, y : the centre of each footing, m.
    settlement : of each footing, m.
    plane : the settlement of the least-squares plane at each footing, m.
    differential : the largest settlement less the smallest, m.
    slope : the steepest difference over distance between any two footings.
    tilt : the slope of the plane, which turns a building without straining it.
    angular_distortion : the steepest slope that is left when the plane is taken off.
    """

    x: Array
    y: Array
    settlement: Array
    plane: Array
    differential: float
    slope: float
    tilt: float
    angular_distortion: float

    def _table(self) -> Table:
        return Table(
            {
                "Footing": range(1, self.x.size + 1),
                "x (m)": self.x,
                "y (m)": self.y,
                "Settlement (mm)": self.settlement / MM,
                "Best-fit plane (mm)": self.plane / MM,
            },
            caption=f"Differential settlement {significant(round(self.differential / MM, 4))} mm; "
            f"tilt {_one_in(self.tilt)}; angular distortion {_one_in(self.angular_distortion)}",
        )


def _one_in(slope: float) -> str:
    return f"1/{significant(1 / slope)}" if slope > _LEVEL else "none"


def group_settlement(
    site: Profile,
    footings: Sequence[Load],
    spread: Spread = DEFAULT_SPREAD,
    *,
    other_loads: Loads = (),
) -> GroupSettlement:
    """The final settlement of each footing under the load of all, and the differences.

    Each is taken at its centre (a strip at y = 0) and from its own founding level down. The
    building has no stiffness, so the differences are on the safe side of a real frame's.

    Parameters
    ----------
    site, spread : as for `final_settlement`.
    footings : two or more rectangles, circles or strips; each may be `Staged`.
    other_loads : loads that also act, such as a fill, an `Existing` building or a change of
        groundwater.

    Examples
    --------
    >>> import geolib as gl
    >>> clay = gl.Layer(thickness=9, unit_weight=19, compression=gl.LinearCompression(modulus=5000))
    >>> pads = [gl.Rectangle(width=2, length=2, pressure=150, x=x) for x in (0, 3, 6)]
    >>> group_settlement(gl.Profile([clay]), pads)
    Differential settlement 5.50 mm; tilt none; angular distortion 1/546
    Footing  x (m)  y (m)  Settlement (mm)  Best-fit plane (mm)
          1      0      0             69.8                 71.6
          2   3.00      0             75.3                 71.6
          3   6.00      0             69.8                 71.6
    """
    instance("footings", footings, list | tuple, "a list of two or more footings")
    if len(footings) < 2:
        raise ValueError(f"footings must hold at least 2 footings, not {len(footings)}")
    shapes: list[Any] = [each.load if isinstance(each, Staged) else each for each in footings]
    for index, each in enumerate(shapes):
        instance(f"footings[{index}]", each, _FOOTINGS, "a rectangle, a circle or a strip")
    centres = np.array([[getattr(each, axis, 0) for axis in "xy"] for each in shapes], float)
    first, second = np.triu_indices(len(footings), 1)
    distances = np.hypot(*(centres[first] - centres[second]).T)
    if distances.min() == 0:
        pair = distances.argmin()
        raise ValueError(f"footings[{first[pair]}] and footings[{second[pair]}] share one centre")

    others = other_loads if isinstance(other_loads, list | tuple) else [other_loads]
    loading = Loading(site, [*footings, *others], spread)
    levels = np.array([each.depth for each in footings])
    settlement = np.zeros(levels.size)
    for level in np.unique(levels)[::-1]:
        ground = LoadedGround(loading, level)
        x, y = centres[levels == level].T
        sums = sum_sublayers(FinalSettlement, ground, x, y, None)
        settlement[levels == level] = sums.total
        doubt_preload(ground, x, y, sums)
    doubt_creep(ground, "group_settlement")

    plane, tilt = best_plane(centres, settlement)
    return GroupSettlement(
        x=centres[:, 0],
        y=centres[:, 1],
        settlement=settlement,
        plane=plane,
        differential=float(np.ptp(settlement)),
        slope=float(steepest(centres, settlement)),
        tilt=float(tilt),
        angular_distortion=float(steepest(centres, settlement - plane)),
    )
