"""The settlement at the end of consolidation, as a sum over sublayers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from numbers import Integral
from typing import ClassVar, NoReturn, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, number, numbers, plain, warn, within_limit
from geolib._table import Table, Tabular
from geolib._text import significant
from geolib.ground._compression import LinearCompression
from geolib.ground._profile import Profile
from geolib.settlement._column import LoadedGround
from geolib.settlement._loading import Loading
from geolib.settlement._pores import check_strain
from geolib.stress._loads import Loads
from geolib.stress._spreads import Spread
from geolib.stress._vertical import DEFAULT_SPREAD, points_in_ground
from geolib.units import MM

_ROWS_PER_LAYER = 4
_DEPTH_TOLERANCE = 1e-6  # m


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class SublayerSum(Tabular):
    """A settlement, and the sublayers that it is the sum of."""

    _title: ClassVar[str]
    total: Values
    layer: tuple[str, ...]
    top: Array
    bottom: Array
    initial_stress: Array
    added_stress: Array
    strain: Array
    settlement: Array

    def _table(self) -> Table:
        if np.ndim(self.total):
            extremes = [self.total.min() / MM, self.total.max() / MM] if self.total.size else [0, 0]
            return Table(
                {"Point": ["least", "most"], "Settlement (mm)": extremes},
                caption=f"{self._title} of {self.total.size} points",
            )
        return Table(
            {
                "Layer": self.layer,
                "Top (m)": self.top,
                "Bottom (m)": self.bottom,
                "σ′₀ (kPa)": self.initial_stress,
                "Δσ (kPa)": self.added_stress,
                "Mean strain (%)": 100 * self.strain,
                "Settlement (mm)": self.settlement / MM,
            },
            caption=f"{self._title} {significant(self.total / MM)} mm",
        )


Sum = TypeVar("Sum", bound=SublayerSum)


class FinalSettlement(SublayerSum):
    """The result of `final_settlement`, with one row for each sublayer that settles.

    For arrays of points, `total` has their shape, and it is added as trailing axes to
    `added_stress`, `strain` and `settlement`; with an `Existing` load, to `initial_stress` too.

    Attributes
    ----------
    total : the settlement, m.
    layer : the name of the layer that each sublayer belongs to.
    top, bottom : depths of the sublayers, m.
    initial_stress, added_stress : σ′₀ and Δσ in the middle of each sublayer, kPa.
    strain : the mean strain of each sublayer.
    settlement : each sublayer's part of the total, m.
    """

    _title = "Final settlement"

    def time_to(self, degree: ArrayLike) -> NoReturn:
        """Refused, since this result knows no time: `forecast` and `consolidate` answer it."""
        raise ValueError("final_settlement knows no time; call forecast or consolidate instead")


def final_settlement(
    site: Profile,
    load: Loads,
    x: ArrayLike = 0,
    y: ArrayLike = 0,
    spread: Spread = DEFAULT_SPREAD,
    *,
    sublayers: int | Sequence[float] | None = None,
    depth: float | None = None,
    drainage: str = "both",
) -> FinalSettlement:
    """The settlement δ = ∫ ε dz when the excess pore pressure has drained away, without creep.

    This is the conventional method (Jacobsen 1993, sections 2.4 and 6.5): the stress comes from
    `spread`, and the strain from each layer's oedometer law. It holds for loads up to about a
    quarter of the bearing capacity, and for small strains.

    Parameters
    ----------
    site : the ground before loading.
    load : one load or a list of loads, as net pressures. Among them may be `Staged` and `Existing`
        loads, a `GroundwaterChange` and `HeadChange`s. An excavation has a negative pressure.
    x, y : the point in plan, m; arrays give a map.
    spread : the theory of stress distribution.
    sublayers : None integrates to a relative error of about 1e-6. For a hand calculation, with
        the strain taken in the middle of each sublayer, give the number of equal sublayers in
        each layer, or a list of thicknesses in m. The list runs down from the founding level
        through the layers that settle, and skips those that do not.
    depth : the level whose settlement is wanted, m below the surface. None is the founding level;
        if there are several it is the highest, with a warning.
    drainage : as for `forecast`. It matters only to the seepage after a `HeadChange`.

    Examples
    --------
    >>> import geolib as gl
    >>> clay = gl.Layer(thickness=6, unit_weight=19, compression=gl.LinearCompression(modulus=5000))
    >>> wall = gl.Strip(width=2, pressure=100)
    >>> final_settlement(gl.Profile([clay]), wall, spread=gl.TwoToOne(), sublayers=[2, 4])
    Final settlement 53.3 mm
    Layer    Top (m)  Bottom (m)  σ′₀ (kPa)  Δσ (kPa)  Mean strain (%)  Settlement (mm)
    layer 1        0        2.00       9.19      66.7             1.33             26.7
    layer 1     2.00        6.00       36.8      33.3            0.667             26.7
    >>> round(final_settlement(gl.Profile([clay]), wall, spread=gl.TwoToOne()).total, 4)
    0.0555
    """
    ground = LoadedGround(Loading(site, load, spread, drainage=drainage), depth)
    if not any(map(ground.settles, site.layers)):
        warn("no layer has a compression law, so nothing settles; give one compression=")
    result = sum_sublayers(FinalSettlement, ground, x, y, sublayers)
    doubt_creep(ground, "final_settlement")
    doubt_preload(ground, x, y, result)
    return result


def doubt_creep(ground: LoadedGround, call: str) -> None:
    site = ground.site
    if names := [site._names[index] for index, _, _ in ground.spans() if site.layers[index].creep]:
        warn(f"{names[0]} has a creep law, which {call} leaves out; see consolidate")


def doubt_preload(ground: LoadedGround, x: ArrayLike, y: ArrayLike, result: SublayerSum) -> None:
    """How much of a removed load's settlement stays depends on how long it stood."""
    loading, z = ground.loading, (result.top + result.bottom)[:, None] / 2
    laws = [ground.site.layers[index].compression for index in ground.site._layer_index(z[:, 0])]
    lasting = [
        not isinstance(law, LinearCompression) or bool(law.unloading_modulus) for law in laws
    ]
    if not any(lasting) or all(len(each.points) == 1 for each in loading.histories):
        return
    x, y = (each.ravel() for each in points_in_ground(x, y, 0)[:2])
    greatest = loading.timetable.extremes(loading.fields(x, y, z[lasting]))[1]
    kept = np.maximum(ground.added_stress(x, y, z[lasting]), 0)
    if (greatest - kept).max(initial=0) > 0.01 * greatest.max(initial=0):
        warn(
            "part of the load is taken off again, and this sum leaves out the settlement that "
            "stays after it; see consolidate"
        )


def sum_sublayers(
    result: type[Sum],
    ground: LoadedGround,
    x: ArrayLike,
    y: ArrayLike,
    sublayers: int | Sequence[float] | None,
) -> Sum:
    """Add up the strain of `ground` under each point."""
    site = ground.site
    x, y, _ = points_in_ground(x, y, 0)
    shape, x, y = x.shape, x.ravel(), y.ravel()
    tops, bottoms = _divide(ground, _ROWS_PER_LAYER if sublayers is None else sublayers)
    within_limit(
        "sublayers × points", tops.size * x.size, 50_000_000, "take fewer points at a time"
    )
    middles, thickness = (tops + bottoms) / 2, (bottoms - tops)[:, None]
    added = ground.added_stress(x, y, middles[:, None])
    if sublayers is None and tops.size:
        shortening = ground.compression(x, y, tops, bottoms)
    else:
        shortening = ground.strain_under(x, y, middles[:, None]) * thickness
    shortening = check_strain(ground, x, y, tops, bottoms, shortening)
    rows, initial = (tops.size, *shape), site.effective_stress(middles)
    if ground.loading.existing:
        existing = ground.loading.existing_stress(x, y, middles[:, None])
        initial = (initial[:, None] + existing).reshape(rows)
    return result(
        total=plain(shortening.sum(axis=0).reshape(shape)),
        layer=tuple(site._names[index] for index in site._layer_index(middles)),
        top=tops,
        bottom=bottoms,
        initial_stress=initial,
        added_stress=added.reshape(rows),
        strain=(shortening / thickness).reshape(rows),
        settlement=shortening.reshape(rows),
    )


def _divide(ground: LoadedGround, sublayers: int | Sequence[float]) -> tuple[Array, Array]:
    """The tops and bottoms of the sublayers."""
    spans = [span for span in ground.spans() if ground.settles(ground.site.layers[span[0]])]
    if isinstance(sublayers, Integral):
        count = int(number("sublayers", sublayers, at_least=1))
        edges = [np.linspace(top, bottom, count + 1) for _, top, bottom in spans]
    else:
        edges = _chosen_edges(ground.site, spans, sublayers)
    tops = [depth for layer in edges for depth in layer[:-1]]
    bottoms = [depth for layer in edges for depth in layer[1:]]
    return np.array(tops), np.array(bottoms)


def _chosen_edges(
    site: Profile, spans: list[tuple[int, float, float]], sublayers: ArrayLike
) -> list[Array]:
    thicknesses = numbers("sublayers", sublayers, above=0, unit="m")
    if thicknesses.ndim != 1:
        raise ValueError(f"sublayers={sublayers!r} must be a whole number or a list of thicknesses")
    reached = np.cumsum([0.0, *thicknesses])
    settling = sum(bottom - top for _, top, bottom in spans)
    if abs(reached[-1] - settling) > _DEPTH_TOLERANCE:
        raise ValueError(
            f"sublayers add up to {reached[-1]:g} m, but {settling:g} m of soil settles "
            "below the founding level"
        )
    edges, passed = [], 0.0
    for index, top, bottom in spans:
        depths = top + reached - passed
        if abs(depths - bottom).min() > _DEPTH_TOLERANCE:
            raise ValueError(
                f"sublayers must end at each layer boundary, but one crosses the bottom of "
                f"{site._names[index]} at depth {bottom:g} m"
            )
        inner = depths[(depths > top + _DEPTH_TOLERANCE) & (depths < bottom - _DEPTH_TOLERANCE)]
        edges.append(np.array([top, *inner, bottom]))
        passed += bottom - top
    return edges
