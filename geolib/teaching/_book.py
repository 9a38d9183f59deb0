"""The form that explorers and exercises take in the book, where there is no kernel."""

from __future__ import annotations

import base64
import html
import json
import math
import os
import re
import zlib
from collections.abc import Callable
from itertools import product
from typing import Any

import numpy as np

from geolib.teaching._anchor import anchor

# Set by the book's Sphinx extension. Outside a build, the states would add megabytes to notebooks.
BUILD_VARIABLE = "GEOLIB_BOOK_BUILD"
MOST_STATES = 600
_PLAYER = re.compile(r'<div class="wb-player [^>]*><script type="application/json">(.*?)</script>')


def is_building() -> bool:
    return os.environ.get(BUILD_VARIABLE) == "1"


def with_states(
    spec: dict[str, Any], answer: Callable[[dict[str, Any]], dict[str, Any]]
) -> dict[str, Any]:
    """Add the picture for every combination of positions, the last control varying fastest."""
    controls = _thinned(spec["controls"])
    names = [control["name"] for control in controls]
    pool: dict[str, int] = {}
    frames = []
    for positions in product(*(control["positions"] for control in controls)):
        setting = dict(zip(names, positions, strict=True))
        frame = answer(setting)
        if "error" in frame:
            raise ValueError(f"the explorer {spec['title']!r} fails at {setting}: {frame['error']}")
        shapes = [pool.setdefault(_json(shape), len(pool)) for shape in frame["shapes"]]
        frames.append(frame | {"shapes": shapes})
    states = f'{{"shapes":[{",".join(pool)}],"frames":{_json(frames)}}}'
    packed = base64.b64encode(zlib.compress(states.encode(), 7)).decode()
    return spec | {"controls": controls, "states": packed}


def _thinned(controls: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Keep every second, third, ... position of the longest sliders until the states fit.

    Stops are added afterwards, so that they never displace a value that a reader's link holds.
    """
    strides = [1] * len(controls)
    while True:
        kept = [_every(each, stride) for each, stride in zip(controls, strides, strict=True)]
        lengths = [
            0 if "options" in each else len(positions)
            for each, positions in zip(controls, kept, strict=True)
        ]
        if math.prod(map(len, kept)) <= MOST_STATES or max(lengths) <= 3:
            return [
                each | {"positions": sorted({*own, *each.get("stops", [])})}
                for each, own in zip(controls, kept, strict=True)
            ]
        strides[int(np.argmax(lengths))] += 1


def _every(control: dict[str, Any], stride: int) -> list[float]:
    positions = control.get("steps", control["positions"])
    offset = positions.index(control["start"]) % stride
    return sorted({positions[0], *positions[offset::stride], positions[-1]})


def player(spec: dict[str, Any], summary: str) -> str:
    """HTML that web/player.js brings to life; without scripts, the summary shows."""
    spec = with_id(spec)
    data = _json(spec).replace("<", "\\u003c")
    return (
        f'<div class="wb-player tex2jax_ignore mathjax_ignore" id="{spec["id"]}">'
        f'<script type="application/json">{data}</script><pre>{html.escape(summary)}</pre></div>'
    )


def played(page: str) -> list[dict[str, Any]]:
    """The spec of each player in a piece of HTML."""
    return [json.loads(data) for data in _PLAYER.findall(page)]


def with_id(spec: dict[str, Any]) -> dict[str, Any]:
    is_plot = spec["kind"] == "explorer" and not spec["controls"]
    return spec | {"id": anchor("plot" if is_plot else spec["kind"], spec["title"])}


def _json(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"), ensure_ascii=False, allow_nan=False)
