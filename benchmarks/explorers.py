"""The kernel's time for a move, in every explorer of the book."""

from __future__ import annotations

import io
import json
import random
import time
from collections.abc import Callable
from statistics import median
from textwrap import shorten
from typing import Any

from matplotlib.figure import Figure

from geolib.teaching import Explorer, Table
from geolib.teaching.figures._printed import draw_panels
from tools.notebooks import NOTEBOOKS, run

MOVES = 12
SHOWN = 8


def _milliseconds(call: Callable[..., Any], *arguments: Any) -> float:
    start = time.process_time()
    call(*arguments)
    return 1e3 * (time.process_time() - start)


def _draw_in_matplotlib(explorer: Explorer) -> None:
    figure = Figure(figsize=(8, 3.6), layout="constrained")
    draw_panels(figure, explorer._first, explorer._panels)
    figure.savefig(io.BytesIO(), format="png", dpi=90)


def _times(explorer: Explorer) -> tuple[float, float, float]:
    """The usual and the longest move, and matplotlib's time to draw the same picture.

    Each setting is visited once, since a model may keep what it has computed.
    """
    draw = random.Random(0).choice
    inner = [
        {name: draw(control._positions) for name, control in explorer.controls.items()}
        for _ in range(MOVES)
    ]
    settings = {json.dumps(each): each for each in inner + explorer._corners()}.values()
    moves = [_milliseconds(lambda at: json.dumps(explorer._answer(at)), each) for each in settings]
    return median(moves), max(moves), _milliseconds(_draw_in_matplotlib, explorer)


def measure() -> Table:
    rows = [
        (f"{path.stem.split('_')[0]}: {shorten(shown.title, 48)}", *_times(shown))
        for path in NOTEBOOKS
        for shown in run(path).shown
        if isinstance(shown, Explorer) and shown.controls
    ]
    rows.sort(key=lambda row: -row[2])
    middle = (f"Median of all {len(rows)}", *map(median, list(zip(*rows, strict=True))[1:]))
    names, usual, longest, drawn = zip(*rows[:SHOWN], middle, strict=True)
    return Table(
        {
            "Explorer": names,
            "Usual move (ms)": usual,
            "Longest (ms)": longest,
            "Drawn by matplotlib (ms)": drawn,
            "Times slower": [(peer + ours) / ours for ours, peer in zip(usual, drawn, strict=True)],
        },
        caption="The slowest explorers, against the same model with a matplotlib figure",
        digits=2,
    )
