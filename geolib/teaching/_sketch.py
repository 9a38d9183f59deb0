"""Labelled cross-sections, drawn from a problem's own numbers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from operator import methodcaller
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import numbers, one_of
from geolib.teaching._marks import Contours
from geolib.teaching._style import COLOURS
from geolib.teaching.figures._svg import image
from geolib.teaching.figures._svg_pen import MATERIALS, WIDTH, Point, SvgPen

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from geolib.teaching.figures._matplotlib_pen import MatplotlibPen


class Sketch:
    """A drawing in x (to the right) and z (downwards). Make it the last line of a cell.

    Parameters
    ----------
    description : what the sketch shows, for a reader who cannot see it.
    x, z : the range of each coordinate.
    height : in inches, against a width of 7. By default x and z have the same scale.

    Examples
    --------
    >>> sketch = Sketch("Clay under a wall", x=(-6, 6), z=(-2, 4))
    >>> sketch.band(0, 4, "clay", "Clay")
    >>> sketch.pressure(-1, 1, 0, "100 kPa")
    >>> sketch
    Sketch: Clay under a wall
    """

    def __init__(
        self, description: str, *, x: Point, z: Point, height: float | None = None
    ) -> None:
        self.description = description
        self._left, self._right = x
        height = height or WIDTH * (z[1] - z[0]) / (x[1] - x[0])
        self._inch_x, self._inch_z = (x[1] - x[0]) / WIDTH, (z[1] - z[0]) / height
        self._extent = x, z, height
        self._strokes: list[Callable[[SvgPen | MatplotlibPen], None]] = []
        self._pen: SvgPen | MatplotlibPen = SvgPen(*self._extent)

    @property
    def axes(self) -> Axes:
        """The matplotlib axes, for anything that the methods do not draw.

        From the first use, matplotlib draws the whole sketch, which makes it many times larger.
        """
        if isinstance(self._pen, SvgPen):
            from geolib.teaching.figures._matplotlib_pen import MatplotlibPen

            self._pen = MatplotlibPen(*self._extent)
            for stroke in self._strokes:
                stroke(self._pen)
        return self._pen.axes

    def _draw(self, stroke: Callable[[SvgPen | MatplotlibPen], None]) -> None:
        stroke(self._pen)
        self._strokes.append(stroke)

    def band(self, top: float, bottom: float, material: str, label: str = "") -> None:
        """A layer across the whole sketch, labelled at its left end."""
        left, right = self._left - self._inch_x, self._right + self._inch_x
        self.block(left, right, top, bottom, material)
        self.text(self._left + 0.12 * self._inch_x, (top + bottom) / 2, label, align="left")

    def block(
        self, left: float, right: float, top: float, bottom: float, material: str, label: str = ""
    ) -> None:
        """A rectangle, labelled in its middle."""
        self.polygon([(left, top), (right, top), (right, bottom), (left, bottom)], material)
        self.text((left + right) / 2, (top + bottom) / 2, label)

    def polygon(self, corners: Sequence[Point], material: str) -> None:
        """A shape of clay, soft, peat, silt, sand, gravel, fill, rock, water, concrete or air."""
        one_of("material", material, MATERIALS)
        outline = np.array(numbers("corners", corners))
        self._draw(lambda pen: pen.polygon(outline, material))

    def line(self, points: Sequence[Point], *, colour: str = "black", dashed: bool = False) -> None:
        self._line(points, _ink(colour), dashed)

    def seam(self, points: Sequence[Point], material: str) -> None:
        """A layer as thin as a line, in the colour of its material."""
        one_of("material", material, MATERIALS)
        self._line(points, MATERIALS[material][0], False)

    def contour(
        self, x: ArrayLike, z: ArrayLike, values: ArrayLike, level: float, *, colour: str = "blue"
    ) -> None:
        """The line along which `values`, with a row for each z, equals `level`."""
        for shape in Contours(x, z, values, level)._shapes():
            for part in shape.parts:
                self._line(part, _ink(colour), False)

    def _line(self, points: ArrayLike, ink: str, dashed: bool) -> None:
        rows = np.array(points, dtype=float).reshape(-1, 2)
        # As in matplotlib, a point that is not finite breaks the line.
        for piece in np.split(rows, np.flatnonzero(~np.isfinite(rows).all(axis=1))):
            if len(part := piece[np.isfinite(piece).all(axis=1)]):
                self._draw(methodcaller("line", part, ink, dashed))

    def dot(self, x: float, z: float, *, colour: str = "black") -> None:
        """A point, such as the one at which a stress is wanted."""
        self._draw(lambda pen: pen.dot((x, z), _ink(colour)))

    def water_table(self, depth: float, x: float) -> None:
        """A dashed line across the sketch, with the usual triangle at x."""
        self.line([(self._left, depth), (self._right, depth)], colour="blue", dashed=True)
        self._draw(lambda pen: pen.triangle((x, depth - 0.06 * self._inch_z), COLOURS["blue"]))

    def pressure(self, left: float, right: float, depth: float, label: str = "") -> None:
        """A row of arrows that press down on a level."""
        top = depth - 0.3 * self._inch_z
        count = max(2, round((right - left) / self._inch_x / 0.25) + 1)
        for x in np.linspace(left, right, count):
            self.arrow((x, top), (x, depth))
        self.line([(left, top), (right, top)], colour="red")
        self.text((left + right) / 2, top - 0.15 * self._inch_z, label, colour="red")

    def arrow(self, start: Point, end: Point, *, colour: str = "red") -> None:
        self._draw(lambda pen: pen.arrow(start, end, _ink(colour), both_ways=False))

    def dimension(self, start: Point, end: Point, label: str) -> None:
        """A measure between two points, with its label on the line."""
        self._draw(lambda pen: pen.arrow(start, end, COLOURS["black"], both_ways=True))
        self.text((start[0] + end[0]) / 2, (start[1] + end[1]) / 2, label)

    def text(
        self, x: float, z: float, text: str, *, align: str = "center", colour: str = "black"
    ) -> None:
        ink = _ink(colour)
        one_of("align", align, ("left", "center", "right"))
        if text:
            self._draw(lambda pen: pen.text((x, z), text, align, ink))

    def __repr__(self) -> str:
        return f"Sketch: {self.description}"

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        picture = image(self._pen.svg(), self.description, "wb-sketch", 700)
        return {"text/plain": repr(self), "text/html": picture}


def _ink(colour: str) -> str:
    one_of("colour", colour, COLOURS)
    return COLOURS[colour]
