"""The readings of a settlement plate as data."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

from geolib._checks import Array
from geolib.units import DAY, MM


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class SettlementPlate:
    """The result of `read_settlement_plate`, from the first reading to the last.

    Attributes
    ----------
    time : of each reading, s.
    settlement : δ, downwards positive, m.
    fill_thickness : of the fill on the plate at each reading, m; None if the file lacks it.
    start : the date from which `time` counts; None if the file has no dates.
    name : that of the plate, or of the file.
    """

    time: Array
    settlement: Array
    fill_thickness: Array | None
    start: date | None
    name: str

    def __repr__(self) -> str:
        since = f" after {self.start}" if self.start else ""
        fill = self.fill_thickness
        return (
            f"SettlementPlate {self.name!r}: {self.time.size} readings from "
            f"{self.time[0] / DAY:.5g} to {self.time[-1] / DAY:.5g} days{since}, ending at "
            f"{self.settlement[-1] / MM:.4g} mm"
            + ("" if fill is None else f" under {fill[-1]:.4g} m of fill")
        )
