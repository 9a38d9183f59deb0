"""An explorer's first frame as HTML, for a notebook that is not running."""

from __future__ import annotations

import math

from geolib._text import as_html
from geolib.teaching.figures._labels import labels
from geolib.teaching.figures._scales import EM, margins, scales
from geolib.teaching.figures._shapes import Place, Spec, marks
from geolib.teaching.figures._svg import document, image

_WIDTH = 1520


def still(spec: Spec, settings: list[str]) -> str:
    """The title, the picture, the read-outs, and the settings for which they hold."""
    first = spec["first"]
    lines = [
        " · ".join(f"{as_html(name)}: <b>{as_html(text)}</b>" for name, text in first["readouts"]),
        as_html(f"Drawn for: {'; '.join(settings)}.") if settings else "",
        as_html(first.get("warning", "")),
    ]
    caption = "<br>\n".join(filter(None, lines))
    return (
        f"<p><b>{as_html(spec['title'])}</b></p>\n"
        + image(picture(spec), _description(spec), "wb-still-picture", _WIDTH // 2)
        + (f"\n<p>{caption}</p>" if caption else "")
    )


def picture(spec: Spec) -> str:
    panels = spec["first"].get("panels", spec["panels"])
    rows = math.ceil(len(panels) / 3)
    columns = math.ceil(len(panels) / rows)
    width = _WIDTH / columns
    height = max(_height(panel, width) for panel in panels)
    drawn = ""
    for index, panel in enumerate(panels):
        left, top, right, bottom = margins(panel, width)
        corner = index % columns * width + left, index // columns * height + top
        place = Place.within(panel, corner, (width - left - right, height - top - bottom))
        shapes = [shape for shape in spec["first"]["shapes"] if shape["panel"] == index]
        drawn += scales(place, width) + marks(shapes, place) + labels(shapes, place)
    return document(drawn, _WIDTH, rows * height, EM)


def _height(panel: Spec, width: float) -> float:
    left, top, right, bottom = margins(panel, width)
    aspect = 1 if "z" in panel else panel["aspect"]
    least, most = (6, 26) if aspect else (14, 19)
    plot = min(max((width - left - right) * (aspect or 0.8), least * EM), most * EM)
    names = 2.2 * EM * len(panel["y"]["ticks"]) if panel["y"].get("named") else 0
    return max(plot, names) + top + bottom


def _description(spec: Spec) -> str:
    axes = (
        " against ".join(panel[name]["label"] for name in "zyx" if panel.get(name, {}).get("label"))
        for panel in spec["panels"]
    )
    named = dict.fromkeys(shape["label"] for shape in spec["first"]["shapes"] if shape["label"])
    labelled = f"Labelled: {'; '.join(named)}" if named else ""
    return ". ".join(filter(None, [spec["title"], *axes, labelled])) + "."
