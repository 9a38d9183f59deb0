"""The readings of one load step in an oedometer."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from geolib._checks import Array, instance, numbers

if TYPE_CHECKING:
    from numpy.typing import ArrayLike


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class TimeCurve:
    """Settlement against time under one step of load (*tidskurve*).

    The rows are kept as given. Times may repeat, and a reading at t = 0 is optional: it is taken
    as the dial just before the load went on. Without one, settlement counts from zero.

    Parameters
    ----------
    time : t, since the load was changed (s).
    settlement : δ, compression positive, so that it falls in a swelling step (m).
    name : What to call the step.

    Examples
    --------
    >>> TimeCurve(time=[0, 15, 60], settlement=[0, 1e-4, 2e-4], name="200 kPa")
    TimeCurve '200 kPa': 3 readings from 0 to 60 s, moving 0.2 mm
    """

    time: Array
    settlement: Array
    name: str = ""

    if TYPE_CHECKING:

        def __init__(self, *, time: ArrayLike, settlement: ArrayLike, name: str = "") -> None: ...

    def __post_init__(self) -> None:
        instance("name", self.name, str, "a text")
        time = numbers(
            "time", self.time, at_least=0, unit="s", hint="count from the change of load"
        )
        settlement = numbers("settlement", self.settlement)
        if time.ndim != 1 or time.shape != settlement.shape or not time.size:
            raise ValueError(
                f"time and settlement must be lists of the same length, with at least one "
                f"reading; their shapes are {time.shape} and {settlement.shape}"
            )
        for field, values in (("time", time.copy()), ("settlement", settlement.copy())):
            values.flags.writeable = False
            object.__setattr__(self, field, values)

    def __repr__(self) -> str:
        movement = self.settlement[self.time.argmax()] - self.settlement[self.time.argmin()]
        return (
            f"TimeCurve{self.name and f' {self.name!r}'}: {self.time.size} readings from "
            f"{self.time.min():g} to {self.time.max():g} s, moving {1000 * movement:.3g} mm"
        )
