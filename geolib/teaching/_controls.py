"""The controls of an explorer."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, TypeAlias

import numpy as np

from geolib._checks import instance, number

_MOST_POSITIONS = 2001
_DECADE = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)


@dataclass(frozen=True)
class _Scale:
    label: str
    low: float
    high: float
    _: KW_ONLY
    value: float | None = None
    unit: str = ""
    stops: Sequence[float] = ()

    def __post_init__(self) -> None:
        instance("label", self.label, str, "text")
        number("high", self.high, above=number("low", self.low))
        if self.value is not None:
            number("value", self.value, at_least=self.low, at_most=self.high)
        instance("stops", self.stops, list | tuple, "a list of values, such as (14, 28)")
        stops = (number("stops", each, at_least=self.low, at_most=self.high) for each in self.stops)
        object.__setattr__(self, "stops", tuple(stops))

    def _inner_positions(self) -> list[float]:
        raise NotImplementedError

    @property
    def _positions(self) -> list[float]:
        return sorted({*self._steps, *self.stops})

    @property
    def _steps(self) -> list[float]:
        inner = (float(f"{position:.12g}") for position in self._inner_positions())
        start = [] if self.value is None else [self.value]
        inside = (position for position in inner if self.low < position < self.high)
        return sorted(map(float, {self.low, self.high, *start, *inside}))

    @property
    def _start(self) -> float:
        positions = self._steps
        return positions[len(positions) // 2] if self.value is None else float(self.value)

    def _argument(self, position: Any) -> Any:
        return number(self.label, position)

    def _describe(self, position: float) -> str:
        return f"{self.label} {position:g} {self.unit}".strip()

    def _spec(self) -> dict[str, Any]:
        spec = {"label": self.label, "unit": self.unit, "start": self._start}
        return spec | ({"stops": list(self.stops), "steps": self._steps} if self.stops else {})


@dataclass(frozen=True)
class Slider(_Scale):
    """A number from `low` to `high`, starting at `value` (by default the middle).

    `step` defaults to a round number that gives 20 to 50 positions. The model gets a float.
    `stops` are further positions, which the book keeps when it thins a slider: name the values
    that the text asks the reader to set.

    >>> Slider("Thickness", 2, 16, value=8, step=0.5, unit="m").value
    8
    """

    _: KW_ONLY
    step: float | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.step is not None:
            span = self.high - self.low
            number("step", self.step, at_least=span / (_MOST_POSITIONS - 1), at_most=span)

    def _inner_positions(self) -> list[float]:
        if self.step:
            count = math.ceil((self.high - self.low) / self.step)
            return list(np.round(self.low / self.step + np.arange(count), 9) * self.step)
        largest = (self.high - self.low) / 20
        power = 10.0 ** math.floor(math.log10(largest))
        step = max(size * power for size in (1, 2, 5) if size * power <= largest * (1 + 1e-9))
        return list(step * np.arange(math.ceil(self.low / step), math.ceil(self.high / step)))


@dataclass(frozen=True)
class LogSlider(_Scale):
    """A positive number on a logarithmic scale, with ten round positions in each decade.

    `stops` are as for `Slider`.

    >>> LogSlider("Permeability", 1e-11, 1e-7, value=1e-9, unit="m/s").high
    1e-07
    """

    def __post_init__(self) -> None:
        super().__post_init__()
        number("low", self.low, above=0, hint="a logarithmic scale cannot reach zero")

    def _inner_positions(self) -> list[float]:
        powers = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)))
        return [size * 10.0**power for power in powers for size in _DECADE]

    def _spec(self) -> dict[str, Any]:
        return super()._spec() | {"log": True}


@dataclass(frozen=True)
class Choice:
    """One of a few options: a list of values, or a dictionary from what is shown to the value.

    `value` names the option that is shown first.

    >>> Choice("Drainage", {"both faces": 2, "top only": 1}, value="top only").value
    'top only'
    """

    label: str
    options: Sequence[Any] | Mapping[str, Any]
    _: KW_ONLY
    value: Any = None

    def __post_init__(self) -> None:
        instance("label", self.label, str, "text")
        instance("options", self.options, list | tuple | dict, "a list or a dictionary")
        frozen = dict(self.options) if isinstance(self.options, dict) else tuple(self.options)
        object.__setattr__(self, "options", frozen)
        if not self.options:
            raise ValueError("options must hold at least one option")
        if self.value is not None and self.value not in self.options:
            raise ValueError(f"value={self.value!r} must be one of {list(self.options)}")

    @property
    def _positions(self) -> list[float]:
        return list(range(len(self.options)))

    @property
    def _start(self) -> float:
        return 0 if self.value is None else list(self.options).index(self.value)

    def _argument(self, position: Any) -> Any:
        option = list(self.options)[int(position)]
        return self.options[option] if isinstance(self.options, Mapping) else option

    def _describe(self, position: float) -> str:
        return f"{self.label} {list(self.options)[int(position)]}"

    def _spec(self) -> dict[str, Any]:
        return {"label": self.label, "start": self._start, "options": list(map(str, self.options))}


Control: TypeAlias = Slider | LogSlider | Choice
