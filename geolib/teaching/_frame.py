"""One picture: the shapes and read-outs that a model returned, and their form for the browser."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import cycle
from typing import Any

import numpy as np

from geolib._text import typeset
from geolib.teaching._axes import Panel
from geolib.teaching._marks import Mark, Readout, Shape
from geolib.teaching._style import AUTOMATIC_COLOURS


@dataclass(frozen=True)
class Frame:
    shapes: list[Shape]
    readouts: list[tuple[str, str]]
    warning: str = ""

    @classmethod
    def of(cls, marks: Any, panel_count: int) -> Frame:
        if isinstance(marks, Mark | Readout):
            marks = [marks]
        if not isinstance(marks, Iterable):
            raise ValueError(f"the model must return or yield marks such as Curve, not {marks!r}")
        shapes, readouts = [], []
        automatic = [cycle(AUTOMATIC_COLOURS) for _ in range(panel_count)]
        for mark in marks:
            if isinstance(mark, Readout):
                readouts.append((str(mark.label), mark.text))
                continue
            if not isinstance(mark, Mark):
                raise ValueError(f"{mark!r} is not a Curve, Area, Contours, Marker or Readout")
            if mark.panel not in range(panel_count):
                raise ValueError(f"panel={mark.panel!r} must be from 0 to {panel_count - 1}")
            muted = getattr(mark, "reference", False)
            colour = mark.colour or ("grey" if muted else next(automatic[mark.panel]))
            shapes += [replace(shape, colour=colour, panel=mark.panel) for shape in mark._shapes()]
        return cls(shapes, readouts)

    def fit(self, panels: Sequence[Panel]) -> list[Panel]:
        """The panels, widened where a shape would fall outside."""
        parts: list[list[np.ndarray]] = [[] for _ in panels]
        for shape in self.shapes:
            parts[shape.panel] += shape.parts
        return [panel._holding(own) for panel, own in zip(panels, parts, strict=True)]

    def message(self, panels: Sequence[Panel]) -> dict[str, Any]:
        """The frame as JSON; web/chart.js draws it."""
        fitted = self.fit(panels)
        message: dict[str, Any] = {
            "shapes": [_encode(shape, fitted[shape.panel]) for shape in self.shapes],
            "readouts": [(label, typeset(text)) for label, text in self.readouts],
        }
        if fitted != list(panels):
            message["panels"] = [panel._spec() for panel in fitted]
        if self.warning:
            message["warning"] = self.warning
        return message


def _encode(shape: Shape, panel: Panel) -> dict[str, Any]:
    # Steps between points are small numbers: short on the wire, and they compress well.
    steps = [np.diff(panel._on_grid(part), axis=0, prepend=0) for part in shape.parts if len(part)]
    return {
        "kind": shape.kind,
        "panel": shape.panel,
        "colour": shape.colour,
        "dashed": shape.dashed,
        "label": str(shape.label),
        "labelAt": shape.label_at,
        "parts": [part.ravel().tolist() for part in steps],
    }
