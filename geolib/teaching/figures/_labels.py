"""Finding room in a still for each label: beside its shape, clear of lines and other labels."""

from __future__ import annotations

import numpy as np

from geolib._checks import Array
from geolib.teaching._style import COLOURS
from geolib.teaching.figures._shapes import Place, Spec
from geolib.teaching.figures._svg import tag, text, text_width

_SIZE = 24
_SIDES = np.array([(0, -1), (1, -1), (-1, -1), (0, 1), (1, 1), (-1, 1), (1, 0), (-1, 0)])
_SHARES = np.linspace(0.04, 0.96, 24)


def labels(shapes: list[Spec], place: Place) -> str:
    shapes = [shape for shape in shapes if shape["parts"]]
    traces = [_trace(shape, place) for shape in shapes]
    solid = (t for t, s in zip(traces, shapes, strict=True) if s["kind"] not in ("area", "shade"))
    ink = np.vstack([np.empty((0, 2)), *solid])
    ink = ink[:: 1 + len(ink) // 1500]
    taken: list[tuple[Array, Array]] = []
    written = ""
    # Dots have the least choice, so they choose first.
    for shape, trace in sorted(zip(shapes, traces, strict=True), key=lambda each: len(each[1]) > 1):
        if not shape["label"]:
            continue
        half = np.array([text_width(shape["label"], _SIZE), _SIZE]) / 2 + 3
        spots, cost = _candidates(shape, trace, half)
        outside = abs(spots - place.corner - place.size / 2) + half - place.size / 2
        cost += 2 * outside.clip(0).sum(axis=1)
        cost += (abs(spots[:, None] - ink) < half).all(axis=2).sum(axis=1)
        for centre, other in taken:
            cost += 60 * (abs(spots - centre) < half + other).all(axis=1)
        taken.append((spots[cost.round(3).argmin()], half))
        x, y = taken[-1][0]
        halo = {"stroke": "none"} if shape["kind"] == "area" else {}
        written += text(shape["label"], x, y, _SIZE, fill=COLOURS[shape["colour"]], **halo)
    style = {"font_size": _SIZE, "stroke": "#fff", "stroke_width": 6, "paint_order": "stroke"}
    return tag("g", written, **style) if written else ""


def _trace(shape: Spec, place: Place) -> Array:
    """Points evenly along a shape."""
    parts = place.parts(shape)
    if shape["kind"] in ("dots", "surface"):
        return np.vstack(parts)
    walked = []
    for part in parts:
        part = np.vstack([part, part[:1]]) if shape["kind"] == "area" else part
        lengths = np.append(0, np.linalg.norm(np.diff(part, axis=0), axis=1).cumsum())
        stations = np.arange(0, lengths[-1] + 1, 8)
        walked.append(np.column_stack([np.interp(stations, lengths, each) for each in part.T]))
    return np.vstack(walked)


def _candidates(shape: Spec, trace: Array, half: Array) -> tuple[Array, Array]:
    """Places for the middle of a label, and how little each is liked."""
    points = trace[(_SHARES * len(trace)).astype(int)]
    wanted = shape["labelAt"]
    cost = 3 * abs(_SHARES - 0.6) if wanted is None else 30 * abs(_SHARES - wanted)
    if shape["kind"] == "contour":
        return points, cost
    gap = 9 if shape["kind"] == "dots" else 3
    spots = (points[:, None] + _SIDES * (half + gap)).reshape(-1, 2)
    cost = cost.repeat(len(_SIDES))
    if shape["kind"] == "area":
        inner, widths = _insides(trace)
        tight = 12 * (1 - widths / (4 * half[0])).clip(0) + np.linspace(0, 1, len(widths))
        return np.vstack([inner, spots]), np.concatenate([tight, cost + 8])
    return spots, cost


def _insides(outline: Array) -> tuple[Array, Array]:
    """The middles and the widths of the spans in which level lines cross an outline."""
    x, y = outline.T
    spans = []
    for share in (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9):
        level = y.min() + share * np.ptp(y)
        crossings = np.sort(x[(y > level) != (np.roll(y, 1) > level)]).reshape(-1, 2)
        spans += [((left + right) / 2, level, right - left) for left, right in crossings]
    table = np.reshape(spans, (-1, 3))
    return table[:, :2], table[:, 2]
