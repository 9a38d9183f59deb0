"""Earth fill, by the thickness that is placed."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import number, soil_weight, warn
from geolib.consolidation._doubts import looks_like_days
from geolib.settlement._history import History, history_points
from geolib.settlement._staged import Staged
from geolib.stress._loads import Embankment, Fill

_EARTH = 10, 25  # kN/m³
_HIGHEST = 20  # m


@dataclass(frozen=True)
class Filling:
    """A wide fill or a long bank that is built in stages, as one of the loads of a `Job`.

    Parameters
    ----------
    stages : [(time in s, m of fill in place), ...], even between the points. Give the thickness,
        and not the level of the top, which sinks. A preload is a thickness that falls again.
    unit_weight : γ of the fill, kN/m³.
    crest_width, base_width : of a bank along y, in m; None for a wide fill. The bank keeps this
        shape at every stage, and its pressure follows the thickness.
    x : the position of a bank's centre line, m.

    Examples
    --------
    >>> from geolib.units import DAY
    >>> Filling([(0, 0), (30 * DAY, 3), (300 * DAY, 3), (310 * DAY, 2)], unit_weight=20).load.load
    Fill(depth=0.0, pressure=60.0)
    """

    stages: ArrayLike
    _: KW_ONLY
    unit_weight: float
    crest_width: float | None = None
    base_width: float | None = None
    x: float = 0.0

    def __post_init__(self) -> None:
        stages = history_points("stages", self.stages, "m of fill")
        object.__setattr__(self, "stages", stages)
        if looks_like_days(end := stages[-1][0]):
            raise ValueError(f"stages end after {end:g} seconds; for days, write {end:g} * DAY")
        thickness = self._thickness.values
        if thickness.min() < 0 or not thickness.any():
            raise ValueError("stages must put some fill on the ground, and never less than 0 m")
        soil_weight("unit_weight", self.unit_weight, above=0)
        if (self.crest_width is None) != (self.base_width is None):
            raise ValueError("a bank needs both crest_width and base_width; a wide fill, neither")
        number("x", self.x)
        self.load  # noqa: B018 - the bank checks its own widths

    @property
    def load(self) -> Staged:
        """The same, as a load for `consolidate`."""
        thickness = self._thickness
        highest = float(thickness.values.max())
        history = np.column_stack([thickness.times, thickness.values / highest])
        pressure = self.unit_weight * highest
        if self.crest_width is None or self.base_width is None:
            return Staged(Fill(pressure=pressure), history)
        widths = {"crest_width": self.crest_width, "base_width": self.base_width}
        return Staged(Embankment(pressure=pressure, x=self.x, **widths), history)

    @property
    def _thickness(self) -> History:
        return History(self.stages)  # type: ignore[arg-type]

    def _doubt(self) -> None:
        if not _EARTH[0] <= self.unit_weight <= _EARTH[1]:
            warn(f"the fill has {self.unit_weight:g} kN/m³, but earth fill weighs 16 to 22")
        if (highest := self._thickness.values.max()) > _HIGHEST:
            warn(f"the filling reaches {highest:g} m. It is a thickness, and not a pressure")
