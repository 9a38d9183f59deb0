"""Changes of the groundwater, as loads."""

from __future__ import annotations

from dataclasses import dataclass, field

from numpy.typing import ArrayLike

from geolib._checks import instance, number
from geolib.settlement._history import history_points
from geolib.stress._loads import Load

_NEEDS_GROUND = "it needs the ground; see final_settlement, forecast and consolidate"


@dataclass(frozen=True, kw_only=True)
class GroundwaterChange(Load):
    """The water table moves to a new level over a wide area, and stays there.

    It adds the difference in effective stress between the profile with its new water table and
    with its old one. So the soil that drains goes from its saturated to its moist unit weight,
    and the capillary zone moves with the water. A layer with a `piezometric_depth` keeps its head.
    It has no founding level: alone it gives the settlement of the surface, and in a list that of
    the other loads' founding level. `vertical_stress` knows no ground, and refuses it.

    Parameters
    ----------
    water_table : its new depth in m, deeper or shallower than the old; negative for open water.

    Examples
    --------
    >>> import geolib as gl
    >>> clay = gl.Layer(thickness=6, unit_weight=18, compression=gl.LinearCompression(modulus=2000))
    >>> site = gl.Profile([clay], water_table=1, water_unit_weight=10)
    >>> round(gl.final_settlement(site, GroundwaterChange(water_table=3)).total, 3)
    0.04
    """

    water_table: float
    depth: float = field(default=0.0, init=False, repr=False)
    _not_a_shape = _NEEDS_GROUND

    def __post_init__(self) -> None:
        number("water_table", self.water_table)


@dataclass(frozen=True, kw_only=True)
class HeadChange(Load):
    """The head in a permeable layer changes over a wide area, as when it is pumped.

    The water table stays, and so do other layers that drain. Between them the pore pressure
    moves towards that of steady seepage. Like a `GroundwaterChange`, it has no founding level.

    Parameters
    ----------
    layer : the name of the layer; of several rows with that name, all.
    history : [(time in s, rise of the head in m), ...], as in `Staged`. A fall is negative.

    Examples
    --------
    >>> import geolib as gl
    >>> law = gl.LinearCompression(modulus=2000)
    >>> clay = gl.Layer(thickness=10, unit_weight=18, compression=law)
    >>> site = gl.Profile([clay, gl.Layer(name="deep sand", thickness=3, unit_weight=20)])
    >>> round(gl.final_settlement(site, HeadChange(layer="deep sand", history=[(0, -4)])).total, 4)
    0.0981
    """

    layer: str
    history: ArrayLike
    depth: float = field(default=0.0, init=False, repr=False)
    _not_a_shape = _NEEDS_GROUND

    def __post_init__(self) -> None:
        instance("layer", self.layer, str, "the name of a layer")
        object.__setattr__(self, "history", history_points("history", self.history, "metres"))
