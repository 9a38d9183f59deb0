"""Loads and drains, in words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from geolib.consolidation._drains import Drains
from geolib.settlement._groundwater import GroundwaterChange, HeadChange
from geolib.settlement._staged import Existing, Staged
from geolib.site._filling import Filling
from geolib.site._model import shape_of
from geolib.site._times import day
from geolib.stress._forces import LineLoad
from geolib.stress._loads import Load, listed
from geolib.units import YEAR

_UNITS = {"pressure": "kPa", "force": "kN", "horizontal_force": "kN"}
_RATIOS = ("smear_ratio", "anisotropy")
_MOST_STAGES = 12


def load_names(loads: Sequence[Load]) -> list[str]:
    """Each load by its kind, and by its number among those of that kind if there are several."""
    kinds = [
        _capital("existing " * isinstance(each, Existing) + _kind(shape_of(each))) for each in loads
    ]
    return [
        kind + f" {kinds[: index + 1].count(kind)}" * (kinds.count(kind) > 1)
        for index, kind in enumerate(kinds)
    ]


def load_in_words(load: Load | Filling) -> str:
    if isinstance(load, Filling):
        form = "Wide fill"
        if load.base_width is not None:
            form = (
                f"Bank at x = {load.x:g} m, {load.crest_width:g} m wide at the crest and "
                f"{load.base_width:g} m at the base,"
            )
        return f"{form} of {load.unit_weight:g} kN/m³: {_history(load.stages, 'm')}."
    if isinstance(load, HeadChange):
        return f"Rise of the head in {load.layer}: {_history(load.history, 'm')}."
    shapes = listed(load.load) if isinstance(load, Staged | Existing) else [load]
    words = "; ".join(map(_shape, shapes))
    if isinstance(load, Existing):
        return f"Existing {words}."
    if isinstance(load, Staged):
        return f"{_capital(words)}: {_history(np.array(load.history) * [1, 100], '%')}."
    return f"{_capital(words)}, from day 0."


def drains_in_words(drains: Drains | None) -> str:
    if drains is None:
        return "No vertical drains."
    sizes = {
        name: value for name, value in vars(drains).items() if name not in ("start", "suction")
    }
    flow = sizes.pop("discharge_capacity")
    words = [
        f"{name.replace('_', ' ')} {value:g}{' m' * (name not in _RATIOS)}"
        for name, value in sizes.items()
        if value
    ]
    words += [f"discharge capacity {flow * YEAR:.3g} m³/year"] if flow else []
    suction = f" Suction: {_history(drains.suction, 'kPa')}." if drains.suction else ""
    return f"Vertical drains from {day(drains.start)}: {', '.join(words)}.{suction}"


def _kind(load: Load) -> str:
    return re.sub(r"(?<!^)(?=[A-Z])", " ", type(load).__name__).lower()


def _capital(words: str) -> str:
    return words[0].upper() + words[1:]


def _shape(load: Load) -> str:
    if isinstance(load, GroundwaterChange):
        return f"water table moved to a depth of {load.water_table:g} m"
    words = []
    for name, value in vars(load).items():
        if isinstance(value, str):
            words.append(f"{name} {value}")
        elif np.ndim(value):
            corners = (f"({x:g}, {y:g})" for x, y in value)
            words += [f"{name} {' '.join(corners)} m"] * (name[0] != "_")
        elif name[0] != "_" and (value or name == "crest_width"):
            unit = _UNITS.get(name, "m") + "/m" * (isinstance(load, LineLoad) and name in _UNITS)
            words.append(f"{name.replace('_', ' ')} {value:g} {unit}")
    return f"{_kind(load)} with {', '.join(words)}"


def _history(points: Any, unit: str) -> str:
    words = [f"{value:.4g} {unit} on {day(time)}" for time, value in points]
    if len(words) > _MOST_STAGES:
        words[_MOST_STAGES - 2 : -1] = [f"{len(words) - _MOST_STAGES + 1} more stages"]
    return ", ".join(words)
