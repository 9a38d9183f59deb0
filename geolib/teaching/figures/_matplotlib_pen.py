"""The strokes of a sketch in matplotlib, for one whose axes are used."""

from __future__ import annotations

import io
import re
from typing import Any

from matplotlib import rc_context
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure

from geolib._checks import Array
from geolib.teaching._style import literal
from geolib.teaching.figures._svg import DARK
from geolib.teaching.figures._svg_pen import MATERIALS, WIDTH, Point


class MatplotlibPen:
    def __init__(self, x: Point, z: Point, height: float) -> None:
        self._figure = Figure(figsize=(WIDTH, height))
        self.axes = self._figure.add_axes((0, 0, 1, 1), xlim=x, ylim=z[::-1])
        self.axes.set_axis_off()

    def polygon(self, corners: Array, material: str) -> None:
        colour, hatch = MATERIALS[material]
        x, z = corners.T
        darker = tuple(0.81 * each for each in to_rgb(colour))
        self.axes.fill(x, z, facecolor=colour, edgecolor=darker, hatch=hatch, linewidth=0)
        self.axes.fill(x, z, facecolor="none", edgecolor="#555555", linewidth=0.8)

    def line(self, points: Array, colour: str, dashed: bool) -> None:
        self.axes.plot(*points.T, "--" if dashed else "-", color=colour, linewidth=1.2)

    def dot(self, point: Point, colour: str) -> None:
        self.axes.plot(*point, "o", color=colour, zorder=4)

    def triangle(self, point: Point, colour: str) -> None:
        self.axes.plot(*point, "v", color=colour, markersize=8)

    def arrow(self, start: Point, end: Point, colour: str, both_ways: bool) -> None:
        heads = "<->" if both_ways else "-|>"
        style = {"arrowstyle": heads, "color": colour, "shrinkA": 0, "shrinkB": 0}
        self.axes.annotate("", end, start, arrowprops=style, annotation_clip=False)

    def text(self, point: Point, words: str, align: str, colour: str) -> None:
        box = {"facecolor": "white", "alpha": 0.85, "linewidth": 0, "boxstyle": "round,pad=0.2"}
        place: dict[str, Any] = {"ha": align, "va": "center", "zorder": 5}
        self.axes.text(*point, literal(words), color=colour, size=11, bbox=box, **place)

    def svg(self) -> str:
        buffer = io.StringIO()
        with rc_context({"svg.hashsalt": "sketch"}):  # the same ids at every run
            self._figure.savefig(buffer, format="svg", facecolor="white")
        svg = buffer.getvalue()
        svg = re.sub(r"(?s)<metadata>.*?</metadata>|<!--.*?-->", "", svg[svg.index("<svg") :])
        return re.sub(r"\s+", " ", svg).replace("</svg>", f"{DARK}</svg>")
