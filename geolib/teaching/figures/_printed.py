"""A frame in matplotlib, which writes the calculation sheet's PDF."""

from __future__ import annotations

from collections.abc import Sequence
from textwrap import fill
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from geolib.teaching._axes import Panel
from geolib.teaching._frame import Frame
from geolib.teaching._marks import Shape
from geolib.teaching._style import COLOURS, literal


def draw_panels(figure: Figure, frame: Frame, panels: Sequence[Panel]) -> None:
    for index, panel in enumerate(frame.fit(panels)):
        axes = figure.add_subplot(1, len(panels), index + 1, projection=panel.z and "3d")
        _set_up(axes, panel, len(panels))
        for shape in frame.shapes:
            if shape.panel == index and shape.parts:
                _draw(axes, shape)
        if axes.get_legend_handles_labels()[0]:
            axes.legend(fontsize="small")


def _set_up(axes: Any, panel: Panel, panel_count: int) -> None:
    for name, axis in panel._axes.items():
        limits = (axis.high, axis.low) if axis.down else (axis.low, axis.high)
        axes.set(**{f"{name}scale": "log" if axis.log else "linear"})
        axes.set(**{f"{name}lim": limits, f"{name}label": literal(axis.label)})
        if axis.names:
            width = 28 if name == "y" else max(8, 60 // len(axis.names) // panel_count)
            ticks = axis._ticks()
            names = [literal(fill(text, width, break_long_words=False)) for _, text in ticks]
            getattr(axes, f"set_{name}ticks")([at for at, _ in ticks], names)
    axes.set(title=literal(panel.title), aspect="equal" if panel.equal else "auto")
    axes.grid(color="0.9")
    axes.set_axisbelow(True)
    for name, axis in panel._axes.items():
        if axis.names:
            getattr(axes, f"{name}axis").grid(False)
    if panel.z:
        axes.view_init(elev=panel.view[1], azim=panel.view[0] - 90)


def _draw(axes: Any, shape: Shape) -> None:
    colour, label = COLOURS[shape.colour], literal(str(shape.label))
    if shape.kind in ("area", "shade"):
        outline = Path.make_compound_path(*(Path(part) for part in shape.parts))
        opacity = 0.25 if shape.kind == "area" else 0.1
        axes.add_patch(PathPatch(outline, color=colour, alpha=opacity, linewidth=0, label=label))
        return
    if shape.kind == "surface":
        axes.plot_surface(*np.transpose(shape.parts), color=colour, alpha=0.3, label=label)
        return
    gap = np.full(shape.parts[0].shape[1], np.nan)
    columns = np.vstack([np.vstack([part, gap]) for part in shape.parts]).T
    style = "o" if shape.kind == "dots" else "--" if shape.dashed else "-"
    if shape.kind == "contour":
        axes.plot(*columns, style, color=colour, linewidth=1)
        longest = max(shape.parts, key=len)
        middle = longest[len(longest) // 2]
        axes.text(middle[0], middle[1], label, color=colour, size="small", clip_on=True)
    else:
        axes.plot(*columns, style, color=colour, label=label)
