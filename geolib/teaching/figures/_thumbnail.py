"""An explorer's first frame as a small SVG without text, for the gallery."""

from __future__ import annotations

import numpy as np

from geolib.teaching.figures._shapes import Place, Spec, marks
from geolib.teaching.figures._svg import tag

WIDTH, HEIGHT = 480, 270
_GAP = 14


def thumbnail(spec: Spec) -> str:
    panels = spec["first"].get("panels", spec["panels"])
    columns = len(panels) if len(panels) < 4 else (len(panels) + 1) // 2
    cell = np.array([WIDTH / columns, HEIGHT / -(-len(panels) // columns)])
    drawn = ""
    for index, panel in enumerate(panels):
        corner = cell * (index % columns, index // columns) + _GAP / 2
        place = Place.within(panel, corner, cell - _GAP)
        if "z" not in panel:
            drawn += tag("path", d=place.outline(), fill="none", stroke="#bbb", stroke_width=2)
        drawn += marks([each for each in spec["first"]["shapes"] if each["panel"] == index], place)
    view = {"xmlns": "http://www.w3.org/2000/svg", "viewBox": f"0 0 {WIDTH} {HEIGHT}"}
    return tag("svg", drawn, stroke_linejoin="round", **view)
