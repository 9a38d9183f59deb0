"""Axes and panels: their limits, their ticks, and the way from data to the drawing grid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any

import numpy as np

from geolib._checks import Array, instance, number
from geolib._text import superscript

GRID = 4000  # drawing units along an axis: finer than a projector's pixels
_SLACK = 1e-3  # of an axis; about the width of a line


@dataclass(frozen=True)
class Axis:
    """A labelled axis from `low` to `high`. Without limits, it is fitted to what is drawn.

    `down=True` makes values grow downwards, as depth and settlement do. `names` are written at
    0, 1, 2, ... in place of numbers, as for bars; without limits, the axis then ends half a step
    beyond the first and the last. Long names have most room on the vertical axis.

    >>> Axis("Depth (m)", 0, 12, down=True).down
    True
    >>> Axis("", names=["sand", "silt", "clay"]).high
    2.5
    """

    label: str
    low: float | None = None
    high: float | None = None
    _: KW_ONLY
    log: bool = False
    down: bool = False
    names: Sequence[str] | None = None

    def __post_init__(self) -> None:
        instance("label", self.label, str, "text")
        if (self.low is None) != (self.high is None):
            raise ValueError(f"the axis {self.label!r} needs both low and high, or neither")
        if self.names is not None:
            self._take_names(self.names)
        if self.low is not None:
            number("low", self.low, above=0 if self.log else None)
            number("high", self.high, above=self.low, hint="to turn an axis over, use down=True")

    def _take_names(self, names: Sequence[str]) -> None:
        instance("names", names, list | tuple, "a list of texts")
        if not names or not all(isinstance(name, str) for name in names):
            raise ValueError(f"names={names!r} must be a list of one or more texts")
        if self.log:
            raise ValueError("names needs a linear axis, not log=True")
        object.__setattr__(self, "names", tuple(names))
        if self.low is None:
            object.__setattr__(self, "low", -0.5)
            object.__setattr__(self, "high", len(names) - 0.5)

    def _scaled(self, values: Any) -> Array:
        if not self.log:
            return np.asarray(values, dtype=float)
        if np.any(np.asarray(values) <= 0):
            raise ValueError(f"the logarithmic axis {self.label!r} cannot show {np.min(values):g}")
        return np.log10(np.asarray(values, dtype=float))

    def _fraction(self, values: Any) -> Array:
        low, high = self._scaled([self.low, self.high])
        return (self._scaled(values) - low) / (high - low)

    def _holding(self, values: Array) -> Axis:
        """This axis if the values are on it, and otherwise one with round limits that fit."""
        if self.low is not None and np.all(abs(self._fraction(values) - 0.5) <= 0.5 + _SLACK):
            return self
        limits: list[Any] = [] if self.low is None else [self.low, self.high]
        scaled = self._scaled(np.append(values, limits) if len(values) or limits else [1.0])
        low, high = scaled.min(), scaled.max()
        if high - low <= 1e-9 * abs(high):
            low, high = low - (abs(low) or 1) / 2, high + (abs(high) or 1) / 2
        step = 1.0 if self.log else _round_step(high - low)
        low, high = math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step
        return replace(self, low=10**low if self.log else low, high=10**high if self.log else high)

    def _ticks(self) -> list[tuple[float, str]]:
        """Values and their labels; a minor tick has no label."""
        low, high = self._scaled([self.low, self.high])
        if self.names:
            return [(at, name) for at, name in enumerate(self.names) if low <= at <= high]
        if not self.log:
            step = _round_step(high - low)
            counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
            return [(n * step, f"{n * step:.10g}".replace("-", "−")) for n in counts]
        decades = high - low
        named = (1,) if decades > 2 else (1, 2, 5) if decades > 0.8 else range(1, 10)
        return [
            (size * 10.0**power, self._log_label(size, power) if size in named else "")
            for power in range(math.floor(low), math.ceil(high) + 1)
            for size in (range(1, 10) if decades <= 5 else [1])
            if low - 1e-9 <= math.log10(size) + power <= high + 1e-9
        ]

    def _log_label(self, size: int, power: int) -> str:
        if np.all(abs(self._scaled([self.low, self.high]) - 0.5) <= 3.5 + 1e-9):
            return f"{size * 10.0**power:g}"
        return (f"{size}·" if size > 1 else "") + "10" + superscript(power)

    def _spec(self) -> dict[str, Any]:
        ticks = [[round(float(self._fraction(value)), 5), text] for value, text in self._ticks()]
        named = {"named": True} if self.names else {}
        return {"label": self.label, "down": self.down, "ticks": ticks} | named


def _round_step(span: float) -> float:
    power = 10.0 ** math.floor(math.log10(span / 7))
    return next(size * power for size in (1, 2, 5, 10) if span / (size * power) <= 7 + 1e-9)


@dataclass(frozen=True)
class Panel:
    """One chart. `equal=True` draws both axes to one scale, as in a cross-section.

    With a third axis `z`, which points up, it is a box that the reader can turn, and every mark in
    it needs a z. `view` is then the turn and the tilt, in degrees, at which it is first seen.

    >>> Panel(Axis("Time (years)", 0, 30), Axis("Settlement (cm)", 0, 20, down=True)).y.high
    20
    """

    x: Axis
    y: Axis
    z: Axis | None = None
    _: KW_ONLY
    title: str = ""
    equal: bool = False
    view: tuple[float, float] = (30, 20)

    def __post_init__(self) -> None:
        for name, axis in self._axes.items():
            instance(name, axis, Axis, 'an Axis, such as Axis("Time (years)", 0, 30)')
            if axis.down and (name == "x" or self.z):
                raise ValueError("down=True is for the vertical axis of a flat panel")
        if self.equal and (self.x.log or self.y.log or self.z):
            raise ValueError("equal=True needs two linear axes")

    @property
    def _axes(self) -> dict[str, Any]:
        return {"x": self.x, "y": self.y} | ({} if self.z is None else {"z": self.z})

    def _holding(self, parts: list[Array]) -> Panel:
        axes = self._axes
        if any(part.shape[1] != len(axes) for part in parts):
            raise ValueError("a mark has a z if, and only if, its panel has a third axis")
        columns = np.vstack([np.empty((0, len(axes))), *parts]).T
        held = {name: axes[name]._holding(own) for name, own in zip(axes, columns, strict=True)}
        return self if held == axes else replace(self, **held)

    def _on_grid(self, points: Array) -> np.ndarray:
        """Whole drawing units; on a flat panel, from the top left corner."""
        pairs = zip(self._axes.values(), points.T, strict=True)
        shares = np.column_stack([axis._fraction(values) for axis, values in pairs])
        if not (self.y.down or self.z):
            shares[:, 1] = 1 - shares[:, 1]
        return np.rint(GRID * shares).astype(int)

    def _spec(self) -> dict[str, Any]:
        width, height = (np.ptp(axis._scaled([axis.low, axis.high])) for axis in (self.x, self.y))
        spec = {"title": self.title, "aspect": float(height / width) if self.equal else None}
        view = dict(zip(("turn", "tilt"), self.view, strict=True)) if self.z else {}
        return spec | view | {name: axis._spec() for name, axis in self._axes.items()}
