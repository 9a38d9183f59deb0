"""The shapes of a frame as SVG paths, in a flat panel or in a box."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array
from geolib.teaching._axes import GRID
from geolib.teaching._style import COLOURS
from geolib.teaching.figures._svg import path, tag

Spec = dict[str, Any]


@dataclass(frozen=True)
class Place:
    """Where a panel is drawn."""

    panel: Spec
    corner: Array
    size: Array

    @classmethod
    def within(cls, panel: Spec, corner: ArrayLike, room: ArrayLike) -> Place:
        size = whole = np.maximum(np.asarray(room, dtype=float), 20)
        if aspect := 1 if "z" in panel else panel["aspect"]:
            size = min(whole[0], whole[1] / aspect) * np.array([1, aspect])
        return cls(panel, np.asarray(corner) + (whole - size) / 2, size)

    def at(self, shares: ArrayLike) -> Array:
        """From shares of the axes to the picture; a box as web/space.js shows it."""
        points = np.asarray(shares, dtype=float)
        if "z" in self.panel:
            x, y, z = points.T - 0.5
            turn, tilt = np.radians([self.panel["turn"], self.panel["tilt"]])
            across, away = x * np.cos(turn) + y * np.sin(turn), y * np.cos(turn) - x * np.sin(turn)
            points = 0.5 + np.stack([across, -z * np.cos(tilt) - away * np.sin(tilt)], -1) / 1.45
        return self.corner + self.size * points

    def parts(self, shape: Spec) -> list[Array]:
        columns = 3 if "z" in self.panel else 2
        steps = (np.reshape(part, (-1, columns)) for part in shape["parts"])
        return [self.at(np.cumsum(each, axis=0) / GRID) for each in steps]

    def outline(self) -> str:
        return path([self.at([(0, 0), (1, 0), (1, 1), (0, 1)])], closed=True)


def marks(shapes: list[Spec], place: Place) -> str:
    """Neighbouring lines that look alike share one element."""
    drawn: list[tuple[Spec, str]] = []
    for shape in shapes:
        style, data = _style(shape), _data(shape["kind"], place.parts(shape))
        if drawn and drawn[-1][0] == style and "fill" not in style:
            data = drawn.pop()[1] + data
        drawn.append((style, data))
    paths = "".join(tag("path", d=data, **style) for style, data in drawn if data)
    return tag("g", paths, fill="none", fill_rule="evenodd")


def _data(kind: str, parts: list[Array]) -> str:
    if kind == "surface":
        parts = [*parts, *np.swapaxes(parts, 0, 1)]
    if kind == "dots":
        parts = [point[None] for part in parts for point in part]
    return path(parts)


def _style(shape: Spec) -> Spec:
    colour = COLOURS[shape["colour"]]
    if shape["dashed"]:
        return {"stroke": colour, "stroke_width": 3, "stroke_dasharray": "12 8"}
    styles: dict[str, Spec] = {
        "line": {"stroke": colour, "stroke_width": 4.5},
        "contour": {"stroke": colour, "stroke_width": 2.5},
        "dots": {"stroke": colour, "stroke_width": 16, "stroke_linecap": "round"},
        "area": {"fill": colour, "opacity": 0.22},
        "shade": {"fill": colour, "opacity": 0.09},
        "surface": {"stroke": colour, "opacity": 0.45},
    }
    return styles[shape["kind"]]
