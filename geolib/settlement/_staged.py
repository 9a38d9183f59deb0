"""When a load comes: in stages of its own, or long ago."""

from __future__ import annotations

from dataclasses import dataclass, field

from numpy.typing import ArrayLike

from geolib.settlement._groundwater import GroundwaterChange, HeadChange
from geolib.settlement._history import history_points
from geolib.stress._loads import Load, Loads, listed


@dataclass(frozen=True)
class _Timed(Load):
    load: Loads
    depth: float = field(default=0.0, init=False, repr=False)
    _not_a_shape = "give the load that it holds, or see final_settlement, forecast and consolidate"

    def _hold(self, refused: tuple[type, ...], reason: str) -> None:
        loads = listed(self.load)
        for each in loads:
            if isinstance(each, refused):
                raise ValueError(
                    f"{type(self).__name__} cannot hold {type(each).__name__}(...): {reason}"
                )
        if not isinstance(self.load, Load):
            object.__setattr__(self, "load", tuple(loads))
        object.__setattr__(self, "depth", min(each.depth for each in loads))


@dataclass(frozen=True)
class Staged(_Timed):
    """A load with a history of its own. It may stand in a list with other loads.

    `forecast` and `consolidate` follow the history. `final_settlement` takes its last value.

    Parameters
    ----------
    load : a load, a `GroundwaterChange`, or a list of them.
    history : [(time in s, fraction of the load), ...], linear between the points. A repeated time
        is a jump. The load is zero before the first point and stays after the last. For a water
        table, the fraction is that of the way from its old level to its new one.

    Examples
    --------
    >>> import geolib as gl
    >>> from geolib.units import DAY, YEAR
    >>> law = gl.LinearCompression(modulus=2000)
    >>> site = gl.Profile([gl.Layer(thickness=4, unit_weight=17, compression=law, cv=4 / YEAR)])
    >>> preload = Staged(gl.Fill(pressure=30), [(0, 0), (30 * DAY, 1), (YEAR, 1), (YEAR, 0)])
    >>> gl.forecast(site, [gl.Fill(pressure=50), preload]).settlement([YEAR, 9 * YEAR]).round(3)
    array([0.149, 0.1  ])
    """

    history: ArrayLike

    def __post_init__(self) -> None:
        self._hold((_Timed, HeadChange), "it has a time of its own")
        object.__setattr__(self, "history", history_points("history", self.history))


@dataclass(frozen=True)
class Existing(_Timed):
    """A load that has stood for so long that the ground is at rest under it.

    It adds no settlement. It raises σ′₀, and σ′_pc where it passes it. A law's `ocr` and `pop`
    refer to the ground without it. To pull a building down, list it as `Existing`, and once more
    with the opposite pressure.

    It has no age, so where it passes σ′_pc a clay with a creep law creeps as if newly loaded. To
    let that creep fade first, give it as an ordinary load, and the new ones as `Staged` later.

    Parameters
    ----------
    load : a load, or a list of loads.

    Examples
    --------
    >>> import geolib as gl
    >>> law = gl.LogCompression(strain_index=0.2)
    >>> site = gl.Profile([gl.Layer(thickness=5, unit_weight=17, compression=law)], surcharge=10)
    >>> new = gl.Fill(pressure=20)
    >>> round(gl.final_settlement(site, new).total, 3)
    0.258
    >>> round(gl.final_settlement(site, [new, Existing(gl.Fill(pressure=50))]).total, 3)
    0.101
    """

    def __post_init__(self) -> None:
        self._hold((GroundwaterChange, HeadChange), "describe old groundwater in the Profile")
        self._hold((_Timed,), "it has a time of its own")
