"""Short SVG. A unit is half a pixel, so that whole numbers are fine enough."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from geolib._checks import Array
from geolib._text import SUBSCRIPT

# In an image, the query follows the color-scheme of the page round it.
DARK = (
    "<style>@media(prefers-color-scheme:dark){:root{filter:invert(.9)hue-rotate(180deg)}}</style>"
)
_STRAIGHT = 0.7  # how far a point may lie from a line that replaces it
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_WIDTHS = dict.fromkeys(" .,:;!'′|/()[]ijlftI", 0.28) | dict.fromkeys("mwMW%—", 0.86)


def tag(name: str, content: str = "", /, **attributes: Any) -> str:
    """An element. Its attributes are ours: a user's words go through `text`."""
    pairs = "".join(
        f" {key.replace('_', '-')}='{round(value) if key in ('x', 'y') else value}'"
        for key, value in attributes.items()
        if value is not None
    )
    return f"<{name}{pairs}>{content}</{name}>" if content else f"<{name}{pairs}/>"


def text(words: str, x: float, y: float, size: float, **attributes: Any) -> str:
    """One line, with its middle at the height y, where the inherited font has this size."""
    if not words:
        return ""
    parts = [html.escape(part, quote=False) for part in SUBSCRIPT.split(_NOT_XML.sub("", words))]
    drop, content = round(size / 4), parts[0]
    for letter, low, rest in zip(parts[1::3], parts[2::3], parts[3::3], strict=True):
        # A shift and its reverse, because Firefox ignores baseline-shift.
        content += letter + tag("tspan", low, dy=drop, font_size="75%")
        content += tag("tspan", rest or "\u200b", dy=-drop)
    return tag("text", content, x=x, y=y + 0.35 * size, **attributes)


def text_width(words: str, size: float) -> float:
    """An estimate, since the reader's browser chooses the font."""
    letters = SUBSCRIPT.sub(r"\1\2", words)
    return size * sum(_WIDTHS.get(each, 0.68 if each.isupper() else 0.54) for each in letters)


def path(parts: Iterable[ArrayLike], *, closed: bool = False) -> str:
    """Path data, without the points that would not be seen. A single point gives a dot."""
    data = []
    for part in parts:
        points = np.rint(_simplified(np.asarray(part, dtype=float))).astype(int)
        steps = [(x, y) for x, y in np.diff(points, axis=0) if x or y] or [(0, 0)]
        if len(steps) == 1 and 0 in steps[0]:
            moves = f"v{steps[0][1]}" if steps[0][1] else f"h{steps[0][0]}"
        else:
            moves = "l" + " ".join(f"{x} {y}" for x, y in steps)
        data.append(f"M{points[0, 0]} {points[0, 1]}{moves}{'z' * closed}")
    return "".join(data).replace(" -", "-")


def _simplified(points: Array) -> Array:
    """Douglas and Peucker's method."""
    kept, spans = {0, len(points) - 1}, [(0, len(points) - 1)]
    while spans:
        first, last = spans.pop()
        if last - first < 2:
            continue
        chord, offsets = points[last] - points[first], points[first:last] - points[first]
        along = np.clip(offsets @ chord / (chord @ chord or 1), 0, 1)
        distances = np.linalg.norm(offsets - along[:, None] * chord, axis=1)
        if distances.max() > _STRAIGHT:
            kept.add(worst := first + int(distances.argmax()))
            spans += [(first, worst), (worst, last)]
    return points[sorted(kept)]


def document(content: str, width: float, height: float, size: float) -> str:
    """A whole picture. It has its own paper, so it can be read on a page of any colour."""
    return tag(
        "svg",
        DARK + tag("rect", width="100%", height="100%", fill="#fff") + content,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width:.0f} {height:.0f}",
        font_family="Arial,Helvetica,sans-serif",
        font_size=f"{size:.0f}",
        text_anchor="middle",
        fill="#222",
        stroke_width=2,
        stroke_linejoin="round",
    )


def image(svg: str, description: str, css_class: str, width: int) -> str:
    """An <img>, the one form of SVG that JupyterLab shows in a notebook it does not trust."""
    source = re.sub(r'[%#"&<>\n\r\t]', lambda found: f"%{ord(found[0]):02X}", svg)
    return (
        f'<img class="{css_class}" width="{width}" alt="{html.escape(description)}"\n'
        f'src="data:image/svg+xml,{source}">'
    )
