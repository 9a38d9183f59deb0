"""Contact pressure, settlement and tilt of a rigid rectangular raft."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from numbers import Integral

import numpy as np

from geolib._checks import Array, instance, number, numbers, warn
from geolib._table import Table, Tabular
from geolib.ground._profile import Profile
from geolib.settlement._column import LoadedGround
from geolib.settlement._contact import plane_contact
from geolib.settlement._final import _divide, doubt_creep
from geolib.settlement._loading import Loading
from geolib.settlement._pores import check_strain
from geolib.stress._loads import Rectangle
from geolib.stress._spreads import Spread
from geolib.stress._two_to_one import TwoToOne
from geolib.stress._vertical import DEFAULT_SPREAD, vertical_stress
from geolib.units import MM

_MOST_FIELDS = 30  # along a side; memory grows with the fourth power
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_GROWTH = 2.5  # from the bottom of one slice of the depth integral to that of the next


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class RigidRaft(Tabular):
    """The result of `rigid_raft`.

    Attributes
    ----------
    settlement : of the centre, m.
    tilt : the growth of the settlement along x and along y, m/m.
    x_edges, y_edges : the boundaries of the fields, m.
    pressure : the net contact pressure in kPa, with a row of fields for each y. At the rim it
        grows without limit as the fields shrink; the forces on the fields converge.
    contact : the share of the area that carries load.
    """

    settlement: float
    tilt: tuple[float, float]
    x_edges: Array
    y_edges: Array
    pressure: Array
    contact: float

    def _table(self) -> Table:
        rows = {
            "Settlement of the centre (mm)": self.settlement / MM,
            "Tilt along x (mm/m)": round(self.tilt[0] / MM, 6),
            "Tilt along y (mm/m)": round(self.tilt[1] / MM, 6),
            "Least net pressure (kPa)": self.pressure.min(),
            "Area in contact (%)": 100 * self.contact,
        }
        caption = f"Rigid raft in {self.pressure.size} fields"
        return Table({"Quantity": list(rows), "Value": list(rows.values())}, caption=caption)


def rigid_raft(
    site: Profile,
    load: Rectangle,
    spread: Spread = DEFAULT_SPREAD,
    *,
    eccentricity: tuple[float, float] = (0, 0),
    fields: int | Sequence[float] = 12,
    sublayers: int | Sequence[float] | None = None,
) -> RigidRaft:
    """The contact pressure under which a smooth, rigid raft settles as a plane.

    The base is divided into fields of uniform pressure, and each settles by the conventional
    method under all of them (Brinch Hansen and Hessner 1966, Example 18). The soil never yields,
    so the pressure at the rim is an upper limit. A field whose net pressure would be negative is
    released, with a warning; the weight of soil dug out is not counted on to keep it in contact.

    Parameters
    ----------
    site : the ground before loading. The layer directly under the raft must be one that settles.
    load : the raft, with its mean net pressure.
    spread : the theory of stress distribution; not `TwoToOne`.
    eccentricity : of the net load from the centre, along x and y; m.
    fields : the number along each side, 2 to 30, which narrow towards the rim. For a hand
        calculation, give their relative widths, such as [1, 3, 1].
    sublayers : None integrates over the depth; otherwise as in `final_settlement`.

    Examples
    --------
    >>> import geolib as gl
    >>> clay = gl.Layer(thickness=20, unit_weight=19, compression=gl.LinearCompression(modulus=1e4))
    >>> silo = gl.Rectangle(width=10, length=10, pressure=100)
    >>> rigid_raft(gl.Profile([clay]), silo, fields=[1, 3, 1]).pressure.round()
    array([[164., 110., 164.],
           [110.,  58., 110.],
           [164., 110., 164.]])
    """
    instance("load", load, Rectangle, "one Rectangle(...)")
    mean = number("pressure", load.pressure, above=0, unit="kPa")
    ground = LoadedGround(Loading(site, load, spread))
    _check_support(ground)
    doubt_creep(ground, "rigid_raft")
    edges, points = _division(fields)
    sides, middles = np.array([load.width, load.length]), (edges[:-1] + edges[1:]) / 2
    offset = _relative_eccentricity(eccentricity, sides, middles)

    plane = _plane(points)
    x, y = (plane[:, 1:] * sides).T
    nearest_edge = (points - edges[:-1]).min() * sides.min()
    z, tops, bottoms = _depths(ground, sublayers, nearest_edge)
    thickness = bottoms - tops
    influence = _influence(edges, sides, x, y, z - load.depth, spread)

    def respond(relative: Array) -> tuple[Array, Array]:
        added = mean * influence @ relative
        nudge = 1e-6 * (added + 1e-3 * mean)
        strain = ground.strain(z[:, None], added)
        slope = (ground.strain(z[:, None], added + nudge) - strain) / nudge
        return thickness @ strain, mean * np.einsum(
            "zi,zij->ij", thickness[:, None] * slope, influence
        )

    areas = np.outer(np.diff(edges), np.diff(edges)).ravel()
    relative, motion = plane_contact(
        respond, plane, areas * _plane(middles).T, np.append(1, offset)
    )
    strain = ground.strain(z[:, None], mean * influence @ relative)
    check_strain(ground, load.x + x, load.y + y, tops, bottoms, strain * thickness[:, None])
    released = float(areas[relative == 0].sum())
    if released:
        warn(
            f"{100 * released:.2g} % of the raft would pull on the ground and is released; the "
            "load is far off centre, or stiff ground lies on soft, or the sublayers are too thick"
        )
    return RigidRaft(
        settlement=float(motion[0]),
        tilt=(float(motion[1] / load.width), float(motion[2] / load.length)),
        x_edges=load.x + load.width * edges,
        y_edges=load.y + load.length * edges,
        pressure=mean * relative.reshape(points.size, points.size),
        contact=1 - released,
    )


def _check_support(ground: LoadedGround) -> None:
    if isinstance(ground.spread, TwoToOne):
        raise ValueError("spread=TwoToOne() gives only a mean stress; use Boussinesq()")
    index = ground.spans()[0][0]
    if ground.site.layers[index].compression is None:
        raise ValueError(
            f"{ground.site._names[index]} lies directly under the raft and has compression=None; "
            "give it a modulus, since the contact pressure depends on it"
        )


def _division(fields: int | Sequence[float]) -> tuple[Array, Array]:
    """Edges along a side from −½ to ½, and the points at which the base is kept plane."""
    if isinstance(fields, Integral):
        count = int(number("fields", fields, at_least=2, at_most=_MOST_FIELDS))
        # Even steps in the angle suit a pressure that grows as 1/√(distance to the rim).
        both = -np.cos(np.linspace(0, np.pi, 2 * count + 1)) / 2
        return both[::2], both[1::2]
    widths = numbers("fields", fields, above=0)
    if widths.ndim != 1 or not 2 <= widths.size <= _MOST_FIELDS:
        raise ValueError(
            f"fields={fields!r} must be a whole number or a list of 2 to {_MOST_FIELDS} widths"
        )
    edges = np.append(0, widths.cumsum()) / widths.sum() - 0.5
    return edges, (edges[:-1] + edges[1:]) / 2


def _relative_eccentricity(given: tuple[float, float], sides: Array, middles: Array) -> Array:
    offset = numbers("eccentricity", given)
    if offset.shape != (2,):
        raise ValueError(f"eccentricity={given!r} must be a pair: along x and along y")
    hint = "the load must act between the centres of the outermost fields"
    for distance, side in zip(offset, sides, strict=True):
        low, high = side * middles[[0, -1]]
        number("eccentricity", distance, above=low, below=high, unit="m", hint=hint)
    return offset / sides


def _plane(along: Array) -> Array:
    """1, x and y for each field, row by row."""
    x, y = np.meshgrid(along, along)
    return np.column_stack([np.ones(x.size), x.ravel(), y.ravel()])


def _depths(
    ground: LoadedGround, sublayers: int | Sequence[float] | None, finest: float
) -> tuple[Array, Array, Array]:
    """Depths at which the strain is taken, and the top and bottom of what each stands for."""
    if sublayers is not None:
        tops, bottoms = _divide(ground, sublayers)
        return (tops + bottoms) / 2, tops, bottoms
    site = ground.site
    count = np.log((site.depth - ground.top) / finest) / np.log(_GROWTH)
    graded = ground.top + finest * _GROWTH ** np.arange(-1, count)
    cuts = np.unique(np.clip([*graded, *site._breaks], ground.top, site.depth))
    start, size = cuts[:-1, None], np.diff(cuts)[:, None]
    bottoms = start + size * _WEIGHTS.cumsum() / 2
    tops = bottoms - size * _WEIGHTS / 2
    return (start + size * (1 + _NODES) / 2).ravel(), tops.ravel(), bottoms.ravel()


def _influence(edges: Array, sides: Array, x: Array, y: Array, z: Array, spread: Spread) -> Array:
    """The stress by depth, point and field, for unit pressure on that field."""
    strips = list(zip(np.diff(edges), (edges[:-1] + edges[1:]) / 2, strict=True))
    width, length = sides
    fields = [
        Rectangle(width=b * width, length=a * length, x=u * width, y=v * length, pressure=1)
        for (a, v), (b, u) in product(strips, strips)
    ]
    stresses = [vertical_stress(field, x, y, z[:, None], spread) for field in fields]
    # Far from a field, round-off can leave a stress just below zero.
    return np.maximum(np.stack(stresses, axis=-1), 0)
