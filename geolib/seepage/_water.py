"""Steady plane seepage through saturated soil."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array, Values, instance, number, numbers, plain, polyline, water_weight
from geolib._table import Table, Tabular
from geolib.seepage._field import Field
from geolib.seepage._laplace import Condition, Given, Laplace
from geolib.seepage._section import Section


class SeepageNet(Tabular):
    """The result of `seepage_net`. Points are (x, level), in m, with level upwards.

    The two faces of a wall differ, so ask for a point a millimetre to one side of it.

    Attributes
    ----------
    discharge : all the water that enters the section, and so leaves it, m³/s per m.
    """

    def __init__(
        self, head: Field, stream: Field, permeability: float, water_unit_weight: float
    ) -> None:
        self._head, self._stream = head, stream
        self._permeability, self._water_unit_weight = permeability, water_unit_weight
        through_edges = np.diff(stream.values[head.problem.edges[:, :2]])
        self.discharge = float(abs(through_edges).sum() / 2 * permeability)

    @property
    def shape_factor(self) -> float:
        """Flow channels over drops of head: q/(k·Δh), with k = √(k_h·k_v) of the top layer."""
        drop = np.ptp(self._head.values)
        if drop <= 1e-9 * abs(self._head.values).max():
            raise ValueError("the head is the same everywhere, so there is no shape factor")
        return float(self.discharge / self._permeability / drop)

    def head(self, x: ArrayLike, level: ArrayLike) -> Values:
        """The level h to which water rises in a standpipe, m."""
        return self._head.at(x, level)[0]

    def pore_pressure(self, x: ArrayLike, level: ArrayLike) -> Values:
        """u = γ_w·(h − level), kPa. Where it is negative, the soil is taken to stay saturated."""
        return plain(self._water_unit_weight * (self.head(x, level) - numbers("level", level)))

    def gradient(self, x: ArrayLike, level: ArrayLike) -> tuple[Values, Values]:
        """The hydraulic gradient, −grad h: its parts to the right and upwards."""
        _, d_dx, d_dlevel = self._head.at(x, level)
        return -d_dx, -d_dlevel

    def exit_gradient(self, x: ArrayLike, level: ArrayLike) -> Values:
        """The upward gradient, which lifts a level bed when it reaches γ′/γ_w.

        It is infinite where an open bed meets a flat sealed one with no wall between them. The
        value at such a point only reflects the mesh.
        """
        return self.gradient(x, level)[1]

    def flow(self, start: ArrayLike, end: ArrayLike) -> float:
        """The water that passes between two points, m³/s per m.

        It is positive from left to right for someone who walks from `start` to `end`: downwards
        through a bed that is walked towards greater x.
        """
        x, level = polyline("start and end", [start, end]).T
        first, last = self._stream.at(x, level)[0]
        return float((last - first) * self._permeability)

    def lines(
        self, step: float, *, x: ArrayLike | None = None, level: ArrayLike | None = None
    ) -> tuple[list[Array], list[Array]]:
        """The equipotentials and the flow lines, each an array with a row (x, level) per point.

        Equipotentials are `step` m apart, counted from the lowest head. Each channel carries
        k·`step`, so the fields are squares in a top layer that is isotropic. Channels are counted
        from the first wall, if there is one, and the last is in general a part of a channel.
        A pair `x` or `level` cuts the lines to that range, as for the axes of a figure.
        """
        step = number("step", step, above=0, unit="m")
        problem, stream = self._head.problem, self._stream.values
        middles = problem.edges[:, 2]
        counted_from = stream.min()
        for piece in problem.section.walls[::-1]:
            on_wall = middles[problem.along(piece)]
            counted_from = stream[on_wall[0]] if len(on_wall) else counted_from
        equipotentials = self._head.lines(step, self._head.values.min(), x, level)
        return equipotentials, self._stream.lines(step, counted_from, x, level)

    def _table(self) -> Table:
        heads = self._head.values.round(9) + 0.0
        rows = {
            "Highest head (m)": heads.max(),
            "Lowest head (m)": heads.min(),
            "Discharge (m³/s per m)": self.discharge,
        }
        return Table({"Quantity": rows, "Value": rows.values()}, caption="Seepage net")


def seepage_net(
    outline: ArrayLike,
    *,
    heads: Mapping[Any, Given],
    permeability: float | tuple[float, float] | Mapping[float, Any],
    walls: Sequence[ArrayLike] = (),
    inflows: Mapping[Any, Given] | None = None,
    water_unit_weight: float = 9.81,
    fineness: float = 1,
) -> SeepageNet:
    """Solve for steady flow in a cross-section of saturated soil, by Darcy's law.

    The whole outline is sealed, except where a head or an inflow is given. No free water surface
    is sought. Let a layer of unlimited length run some five thicknesses beyond the structure,
    times √(k_h/k_v). The method and its accuracy are in docs/methods/flow-nets.md.

    Parameters
    ----------
    outline : the corners (x, level) of the soil, in order round it, m. Level is upwards.
    heads : {stretch: h}, in m. A stretch is a tuple of two or more points along the outline, and
        h is a number or a function of arrays (x, level).
    permeability : k, or a pair (k_h, k_v), in m/s. For level layers, {bottom level: k or pair}.
    walls : tight sheets of no thickness, each two or more points. They may stand out of the soil.
    inflows : {stretch: the flow into the soil per area, m/s}, a number or a function.
    water_unit_weight : γ_w, kN/m³.
    fineness : from 0.5 to 4. Doubling it halves the elements; 1 gives a discharge to about 0.1 %.

    Examples
    --------
    A sheet pile half way through a layer has the shape factor ½.

    >>> net = seepage_net(
    ...     [(-60, 0), (60, 0), (60, -10), (-60, -10)],
    ...     heads={((-60, 0), (0, 0)): 4, ((0, 0), (60, 0)): 0},
    ...     walls=[((0, 0), (0, -5))],
    ...     permeability=1e-5,
    ... )
    >>> round(net.shape_factor, 2), round(net.head(0, -8), 2)
    (0.5, 2.0)
    """
    values, fluxes = _conditions("heads", heads), _conditions("inflows", inflows or {})
    if not values:
        raise ValueError("heads={} must give the head on at least one stretch of the outline")
    weight = water_weight(water_unit_weight)
    bottoms, conductivity = _layers(permeability)
    stretches = [stretch for stretch, _ in values + fluxes]
    instance("walls", walls, list | tuple | np.ndarray, "a list of walls")
    sheets = [polyline("each of walls", wall) for wall in walls]
    section = Section(outline, stretches, sheets, bottoms[:-1])
    if bottoms[-1] > (lowest := section.nodes[:, 1].min()):
        raise ValueError(
            f"permeability ends at level {bottoms[-1]:g}, but must reach the base at {lowest:g}"
        )

    problem = Laplace(section, conductivity, bottoms[:-1], fineness)
    head = problem.potential(values, fluxes)
    top = float(np.sqrt(conductivity[0].prod()))
    stream = problem.conjugate(head, stretches) / top
    return SeepageNet(Field(problem, head, "level"), Field(problem, stream, "level"), top, weight)


def _conditions(name: str, given: Mapping[Any, Given]) -> list[Condition]:
    instance(name, given, Mapping, "a dictionary such as {((0, 0), (50, 0)): 4.0}")
    return [
        (polyline(f"a stretch of {name}", line), value if callable(value) else number(name, value))
        for line, value in given.items()
    ]


def _layers(permeability: Any) -> tuple[list[float], Array]:
    """The bottom level and (k_h, k_v) of each layer, top down."""
    layers = permeability if isinstance(permeability, Mapping) else {-np.inf: permeability}
    bottoms = numbers("the levels in permeability", list(layers), infinite=True)
    pairs = [numbers("permeability", k, above=0, unit="m/s") for k in layers.values()]
    if not pairs or any(pair.shape not in [(), (2,)] for pair in pairs):
        raise ValueError(
            f"permeability={permeability!r} must be k, (k_h, k_v), or {{bottom level: either}}"
        )
    order = np.argsort(-bottoms)
    return bottoms[order].tolist(), np.array([np.broadcast_to(k, 2) for k in pairs])[order]
