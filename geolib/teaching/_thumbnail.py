"""An explorer's first frame as a small SVG without text, for the gallery."""

from __future__ import annotations

from typing import Any

import numpy as np

from geolib._checks import Array
from geolib.teaching._axes import GRID
from geolib.teaching._style import COLOURS

WIDTH, HEIGHT = 480, 270
_GAP = 14
_STYLES = {
    "line": 'stroke="{}" stroke-width="4"',
    "contour": 'stroke="{}" stroke-width="2"',
    "dots": 'stroke="{}" stroke-width="12" stroke-linecap="round"',
    "area": 'fill="{}" opacity="0.25"',
    "shade": 'fill="{}" opacity="0.1"',
    "surface": 'stroke="{}" opacity="0.5"',
}


def thumbnail(spec: dict[str, Any]) -> str:
    panels = spec["first"].get("panels", spec["panels"])
    columns = len(panels) if len(panels) < 4 else (len(panels) + 1) // 2
    cell = np.array([WIDTH / columns, HEIGHT / -(-len(panels) // columns)])
    drawn = []
    for index, panel in enumerate(panels):
        shape_of_panel = 1 if "z" in panel else panel["aspect"]
        size = cell - _GAP
        if shape_of_panel:
            size = min(size[0], size[1] / shape_of_panel) * np.array([1, shape_of_panel])
        corner = cell * (index % columns, index // columns) + (cell - size) / 2
        if "z" not in panel:
            outline = corner + size * np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])
            drawn.append(f'<path d="{_path(outline)}" stroke="#bbb" stroke-width="2"/>')
        for shape in spec["first"]["shapes"]:
            if shape["panel"] == index:
                parts = [corner + size * _shares(steps, panel) for steps in shape["parts"]]
                drawn.append(_mark(shape, parts))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" fill="none" '
        f'fill-rule="evenodd" stroke-linejoin="round">{"".join(drawn)}</svg>'
    )


def _shares(steps: list[int], panel: dict[str, Any]) -> Array:
    """Points as shares of the panel from its top left corner; a box as web/space.js shows it."""
    points = np.cumsum(np.reshape(steps, (-1, 3 if "z" in panel else 2)), axis=0) / GRID
    if "z" not in panel:
        return points
    x, y, z = points.T - 0.5
    turn, tilt = np.radians([panel["turn"], panel["tilt"]])
    across, away = x * np.cos(turn) + y * np.sin(turn), y * np.cos(turn) - x * np.sin(turn)
    return 0.5 + np.column_stack([across, -z * np.cos(tilt) - away * np.sin(tilt)]) / 1.3


def _mark(shape: dict[str, Any], parts: list[Array]) -> str:
    if shape["kind"] == "surface":
        parts = [*parts, *np.swapaxes(parts, 0, 1)]
    if shape["kind"] == "dots":
        parts = [point[None] for part in parts for point in part]
    style = _STYLES[shape["kind"]].format(COLOURS[shape["colour"]])
    if shape["dashed"]:
        style = f'stroke="{COLOURS[shape["colour"]]}" stroke-width="2" stroke-dasharray="8 6"'
    return f'<path d="{"".join(map(_path, parts))}" {style}/>'


def _path(points: Array) -> str:
    # The closing step of no length makes a single point a dot.
    return "M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in points) + "h0"
