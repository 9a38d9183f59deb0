"""The few strokes that a sketch is made of, as SVG."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from geolib._checks import Array
from geolib.teaching.figures._svg import document, path, tag, text, text_width

Point = tuple[float, float]
WIDTH = 7.0  # inches
# The colour of each material, and its hatch as matplotlib names it.
MATERIALS = {
    "clay": ("#d9c7b0", ""),
    "soft": ("#c2c7b2", ""),
    "peat": ("#a8957c", "--"),
    "silt": ("#e6dcc0", "."),
    "sand": ("#f5e8bd", ".."),
    "gravel": ("#e3dfd3", "o"),
    "fill": ("#eadcc8", "xx"),
    "rock": ("#cfcfcf", "//"),
    "water": ("#d6eaf7", ""),
    "concrete": ("#b9bec4", ""),
    "air": ("#ffffff", ""),
}
_INCH, _EM = 200, 31
# The side of a tile, what is drawn on it, and the width of the line.
_TILES = {
    "--": (18, "M0 9h18", 2.5),
    ".": (64, "M8 16h0M40 16h0M24 48h0M56 48h0", 8),
    "..": (32, "M4 8h0M20 8h0M12 24h0M28 24h0", 5),
    "o": (48, "M6 12a6 6 0 1 0 0-.1M30 36a6 6 0 1 0 0-.1", 2.5),
    "xx": (32, "M0 0l32 32M0 32l32-32", 2.5),
    "//": (32, "M0 32l32-32", 2.5),
}


class SvgPen:
    def __init__(self, x: Point, z: Point, height: float) -> None:
        self._size = _INCH * np.array([WIDTH, height])
        self._origin = np.array([x[0], z[0]])
        self._scale = self._size / (x[1] - x[0], z[1] - z[0])
        self._materials: dict[str, str] = {}
        # Whatever the order of the calls, lines lie on soil, and words on lines.
        self._fills, self._words = "", ""
        self._strokes: dict[tuple[tuple[str, object], ...], str] = defaultdict(str)

    def _at(self, points: Array | Point) -> Array:
        return (np.asarray(points) - self._origin) * self._scale

    def _stroke(self, data: str, **style: object) -> None:
        self._strokes[tuple(style.items())] += data

    def polygon(self, corners: Array, material: str) -> None:
        colour, hatch = MATERIALS[material]
        if hatch:
            side, data, width = _TILES[hatch]
            # Larger than the tile, so that no seam shows between two.
            tile = tag("path", d="M-9-9h99v99h-99", fill=colour)
            style = {"stroke": "#000", "stroke_width": width, "stroke_linecap": "round"}
            tile += tag("path", d=data, fill="none", opacity=0.19, **style)
            self._materials[material] = tag(
                "pattern", tile, id=material, width=side, height=side, patternUnits="userSpaceOnUse"
            )
        fill = f"url(#{material})" if hatch else colour
        self._fills += tag("path", d=path([self._at(corners)], closed=True), fill=fill)

    def line(self, points: Array, colour: str, dashed: bool) -> None:
        dashes = "12 6" if dashed else None
        self._stroke(path([self._at(points)]), stroke=colour, stroke_dasharray=dashes)

    def dot(self, point: Point, colour: str) -> None:
        self._stroke(
            path([[self._at(point)]]), stroke=colour, stroke_width=19, stroke_linecap="round"
        )

    def triangle(self, point: Point, colour: str) -> None:
        corners = self._at(point) + np.array([(-11, -11), (11, -11), (0, 11)])
        self._stroke(path([corners], closed=True), fill=colour)

    def arrow(self, start: Point, end: Point, colour: str, both_ways: bool) -> None:
        tail, tip = self._at(start), self._at(end)
        along = (tip - tail) / (np.linalg.norm(tip - tail) or 1)
        across = np.array([-along[1], along[0]])
        barbs = np.array([5.5 * across - 13 * along, (0, 0), -5.5 * across - 13 * along])
        if both_ways:
            self._stroke(path([[tail, tip], tip + barbs, tail - barbs]), stroke=colour)
        else:
            self._stroke(path([[tail, tip - 6 * along]]), stroke=colour)
            self._stroke(path([tip + 1.3 * barbs], closed=True), fill=colour)

    def text(self, point: Point, words: str, align: str, colour: str) -> None:
        (x, y), lines = self._at(point), words.split("\n")
        width, height = max(text_width(line, _EM) for line in lines), 1.2 * _EM * len(lines)
        share, anchor = {"left": (0, "start"), "center": (0.5, None), "right": (1, "end")}[align]
        box = f"M{x - share * width - 7:.0f} {y - height / 2 - 2:.0f}h{width + 14:.0f}"
        box += f"v{height + 4:.0f}h-{width + 14:.0f}"
        self._words += tag("path", d=box, fill="#fff")
        for row, line in enumerate(lines):
            level = y + 1.2 * _EM * (row - (len(lines) - 1) / 2)
            self._words += text(line, x, level, _EM, text_anchor=anchor, fill=colour)

    def svg(self) -> str:
        strokes = "".join(tag("path", d=data, **dict(key)) for key, data in self._strokes.items())
        content = "".join(self._materials.values()) + tag("g", self._fills, stroke="#555")
        content += tag("g", strokes, fill="none", stroke_width=3) + self._words
        return document(content, self._size[0], self._size[1], _EM)
