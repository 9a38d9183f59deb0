"""The axes of a still: grid, ticks and titles."""

from __future__ import annotations

import math
from textwrap import wrap
from typing import Any

import numpy as np

from geolib._checks import Array
from geolib.teaching.figures._shapes import Place, Spec
from geolib.teaching.figures._svg import path, tag, text, text_width

EM = 26
_GRID, _FRAME = "#e4e7ea", "#737373"


def margins(panel: Spec, width: float) -> tuple[float, float, float, float]:
    """The room to the left of a panel, above it, to its right and below it."""
    top = (2 if panel["title"] else 0.8) * EM
    if "z" in panel:
        return 2.5 * EM, top - 0.8 * EM, 2.5 * EM, 2 * EM
    left = _widest(_ticks(panel["y"], 0.36 * width)) + (2.1 if panel["y"]["label"] else 0.8) * EM
    across = _ticks(panel["x"], (width - left - 1.4 * EM) / max(1, len(panel["x"]["ticks"])))
    rows = max((len(lines) for _, lines in across), default=1)
    return left, top, 1.4 * EM, (rows + (2.1 if panel["x"]["label"] else 0.8)) * EM


def scales(place: Place, width: float) -> str:
    """The axes of a panel that has this width with its margins."""
    panel, (left, top), size = place.panel, place.corner, place.size
    title = _fitted(panel["title"], left + size[0] / 2, top - EM, size[0] + 2 * EM, font_weight=600)
    return (_box(place) if "z" in panel else _flat(place, width)) + title


def _ticks(axis: Spec, room: float) -> list[tuple[float, list[str]]]:
    letters = max(4, int(room / (0.52 * EM))) if axis.get("named") else 99
    return [(at, wrap(name, letters, break_long_words=False)) for at, name in axis["ticks"] if name]


def _widest(ticks: list[tuple[float, list[str]]]) -> float:
    return max((text_width(line, EM) for _, lines in ticks for line in lines), default=0)


def _fitted(words: str, x: float, y: float, room: float, **attributes: Any) -> str:
    size = min(EM, int(EM * room / (text_width(words, EM) or 1)))
    return text(words, x, y, size, font_size=size if size < EM else None, **attributes)


def _turned(words: str, at: Array, angle: float, room: float) -> str:
    x, y = at
    return _fitted(words, x, y, room, transform=f"rotate({angle:.0f} {x:.0f} {y:.0f})")


def _flat(place: Place, whole_width: float) -> str:
    x, y = place.panel["x"], place.panel["y"]
    (left, top), (width, height) = place.corner, place.size
    before, _, _, below = margins(place.panel, whole_width)
    grid, under, beside = [], "", ""
    spacing = width / max(1, len(x["ticks"]))
    ticks = _ticks(x, spacing)
    stride = math.ceil(len(ticks) * (_widest(ticks) + 0.3 * EM) / (width + _widest(ticks)))
    for index, (share, lines) in enumerate(ticks):
        if not x.get("named"):
            grid.append(place.at([(share, 0), (share, 1)]))
        for row, line in enumerate(lines if x.get("named") or index % stride == 0 else []):
            room = spacing if x.get("named") else width
            under += _fitted(line, left + share * width, top + height + (0.9 + row) * EM, room)
    last = math.inf
    for share, lines in _ticks(y, 0.36 * whole_width):
        down = share if y["down"] else 1 - share
        if not y.get("named"):
            grid.append(place.at([(0, down), (1, down)]))
        if y.get("named") or abs(down - last) * height >= 1.1 * EM:
            last = down
            for row, line in enumerate(lines):
                level = top + down * height + (row - (len(lines) - 1) / 2) * EM
                beside += text(line, left - 0.4 * EM, level, EM)
    middle = np.array([left - before + 0.8 * EM, top + height / 2])
    return (
        tag("path", d=path(grid), stroke=_GRID)
        + tag("path", d=place.outline(), fill="none", stroke=_FRAME)
        + under
        + tag("g", beside, text_anchor="end")
        + _fitted(x["label"], left + width / 2, top + height + below - 0.8 * EM, width + 2 * EM)
        + _turned(y["label"], middle, -90, height + 1.5 * EM)
    )


def _box(place: Place) -> str:
    """The floor and the two far walls, with scales along three outer edges."""
    turn = math.radians(place.panel["turn"])
    far_x, far_y = int(math.sin(turn) < 0), int(math.cos(turn) > 0)
    sides = [(far_x, 1 - far_y, 0), (1 - far_x, far_y, 0)]
    starts = [(0, 1 - far_y, 0), (1 - far_x, 0, 0), min(sides, key=lambda at: place.at(at)[0])]
    grid, edges, words = [], [], ""
    for index, (name, start) in enumerate(zip("xyz", starts, strict=True)):
        axis = place.panel[name]
        for share in sorted({0, 1, *(at for at, label in axis["ticks"] if label)}):
            corner = np.where(np.arange(3) == index, share, (far_x, far_y, 0))
            for other in {0, 1, 2} - {index}:
                grid.append(place.at([corner, np.where(np.arange(3) == other, 1 - corner, corner)]))
        edges.append(place.at([start, start + np.eye(3)[index]]))
        words += _scale_along(edges[-1], axis, place.at((0.5, 0.5, 0.5)))
    lines = tag("path", d=path(grid), stroke=_GRID) + tag("path", d=path(edges), stroke=_FRAME)
    return lines + words


def _scale_along(edge: Array, axis: Spec, centre: Array) -> str:
    start, run = edge[0], edge[1] - edge[0]
    if (length := math.hypot(*run)) < 4 * EM:  # seen end on
        return ""
    out = np.array([run[1], -run[0]]) / length
    out *= np.sign(out @ (start - centre)) or 1
    ticks = [(at, label) for at, label in axis["ticks"] if label and 0.02 < at < 0.98]
    size = np.array([max((text_width(label, EM) for _, label in ticks), default=EM), EM])
    reach = abs(out) @ size / 2
    stride = math.ceil((len(ticks) + 1) * (abs(out[::-1]) @ size + 0.2 * EM) / length)
    words = ""
    for at, label in ticks[::stride]:
        x, y = start + at * run + out * (reach + 0.3 * EM)
        words += text(label, x, y, EM)
    angle = -90 if abs(run[0]) < 1 else math.degrees(math.atan(run[1] / run[0]))
    middle = start + run / 2 + out * (2 * reach + 1.1 * EM)
    return words + _turned(axis["label"], middle, angle, length + 3 * EM)
