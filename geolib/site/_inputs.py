"""The uncertain inputs of a site, and the site with each of them moved."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from geolib._checks import Array
from geolib.consolidation._drains import Drains
from geolib.ground._aquifers import Aquifers
from geolib.ground._compression import LinearCompression, SwedishCompression
from geolib.ground._layer import Layer
from geolib.ground._profile import Profile
from geolib.settlement._groundwater import GroundwaterChange, HeadChange
from geolib.settlement._staged import Existing, Staged
from geolib.site._model import Model, shape_of
from geolib.site._words import load_names
from geolib.stress._loads import Load

FACTORS = {
    "compression": 1.2,
    "reloading": 1.5,
    "preconsolidation": 1.15,
    "pop": 1.5,
    "modulus": 1.5,
    "undrained_modulus": 1.5,
    "creep": 1.3,
    "permeability": 2.0,
    "thickness": 1.1,
    "drains": 1.5,
    "load": 1.05,
    "pumping": 1.2,
}
WATER = "water"  # moved by metres, and not by a factor
# For the fields of a layer and of its laws: the symbol, and the kind of doubt.
_FIELDS = {
    "strain_index": ("Q", "compression"),
    "limit_modulus": ("K_L", "compression"),
    "modulus_number": ("m", "compression"),
    "reloading_index": ("Q_r", "reloading"),
    "reloading_number": ("m_r", "reloading"),
    "reloading_modulus": ("K_r", "reloading"),
    "preconsolidation_stress": ("σ′_pc", "preconsolidation"),
    "ocr": ("OCR", "preconsolidation"),
    "pop": ("POP", "pop"),
    "modulus": ("K", "modulus"),
    "unloading_modulus": ("K_r", "reloading"),
    "undrained_modulus": ("E_u", "undrained_modulus"),
    "ratio": ("creep", "creep"),
    "coefficient": ("creep", "creep"),
    "permeability": ("k", "permeability"),
    "cv": ("c_v", "permeability"),
    "thickness": ("thickness", "thickness"),
    "piezometric_depth": ("depth of its head", WATER),
}
_NEARLY_ONE = 0.99
_VACUUM = 100.0  # kPa


@dataclass(frozen=True)
class Input:
    """`part` is "layer", "load" or "site", and `index` says which. `size` is its doubt."""

    label: str
    kind: str
    size: float
    part: str
    index: int = 0
    field: str = ""


def uncertain_inputs(model: Model) -> list[Input]:
    sizes = {**FACTORS, **model.job.doubt, WATER: model.job.water_doubt}
    inputs = [Input(label, kind, sizes[kind], *place) for label, kind, *place in _all(model)]
    return [each for each in inputs if each.size != (each.kind != WATER)]


def _all(model: Model) -> Iterator[tuple[Any, ...]]:
    site = model.site
    openness = Aquifers.of(site.layers).openness
    names = [layer.name for layer in site.layers]
    for index, (layer, top) in enumerate(zip(site.layers, site.boundaries, strict=False)):
        name = layer.name + f" from {top:g} m" * (names.count(layer.name) > 1)
        for field in _uncertain_fields(layer, drains=openness[index] == 1):
            symbol, kind = _FIELDS[field]
            yield f"{name}: {symbol}", kind, "layer", index, field
    for index, (load, name) in enumerate(zip(model.loads, load_names(model.loads), strict=True)):
        if isinstance(shape_of(load), GroundwaterChange | HeadChange):
            yield name, "pumping", "load", index
        else:
            yield f"{name}: weight", "load", "load", index
    if site.water_table is not None:
        yield "Depth of the water table", WATER, "site", 0, "water_table"
    if model.drains:
        yield "Drains: k_h/k_v", "drains", "site", 0, "anisotropy"
        if model.drains.suction:
            yield "Drains: suction", "pumping", "site", 0, "suction"


def _uncertain_fields(layer: Layer, *, drains: bool) -> list[str]:
    """Not the permeability of a sand, nor an OCR of 1, nor anything in a firm layer's soil."""
    values: dict[str, Any] = {}
    for owner in (layer, layer.compression, layer.creep) if layer.compression else ():
        values |= vars(owner) if owner else {}
    certain = {"ocr": values.get("ocr") == 1, "permeability": drains, "cv": drains}
    certain["piezometric_depth"] = True
    soil = [field for field in _FIELDS if values.get(field) and not certain.get(field)]
    return soil + ["piezometric_depth"] * (layer.piezometric_depth is not None)


class Mover:
    """Moves the inputs by `steps`, where ±1 are the ends of their ranges.

    A value that would be impossible by itself is held at its bound, and its label put in `held`.
    """

    def __init__(self, inputs: Sequence[Input], steps: Array) -> None:
        self.held: set[str] = set()
        self._moves: dict[tuple[str, int], dict[str, tuple[str, float]]] = {}
        for each, step in zip(inputs, steps.tolist(), strict=True):
            if step:
                move = each.size * step if each.kind == WATER else each.size**step
                self._moves.setdefault((each.part, each.index), {})[each.field] = each.label, move

    def moved(self, model: Model) -> Model:
        site, moves = model.site, self._moves.get(("site", 0), {})
        layers = [self._layer(each, index) for index, each in enumerate(site.layers)]
        water = site.water_table
        if water is not None and "water_table" in moves:
            label, shift = moves["water_table"]  # A site on land is not flooded by doubt.
            water = self._within(label, water + shift, low=0 if water >= 0 else -np.inf)
        new = replace(site, layers=layers, water_table=water)
        loads = (self._load(each, index, site, new) for index, each in enumerate(model.loads))
        drains = model.drains and self._drains(model.drains)
        return replace(model, site=new, loads=tuple(loads), drains=drains)

    def _within(self, label: str, value: float, low: float = 0, high: float = np.inf) -> float:
        if not low <= value <= high:
            self.held.add(label)
        return min(max(value, low), high)

    def _layer(self, layer: Layer, index: int) -> Layer:
        if not (moves := self._moves.get(("layer", index))):
            return layer
        changes = _multiplied(layer, moves)
        if "piezometric_depth" in moves and layer.piezometric_depth is not None:
            changes["piezometric_depth"] = layer.piezometric_depth + moves["piezometric_depth"][1]
        for name in ("compression", "creep"):
            if law := getattr(layer, name):
                changes[name] = self._law(law, moves)
        return replace(layer, **changes)

    def _law(self, law: Any, moves: dict[str, tuple[str, float]]) -> Any:
        values = vars(law) | _multiplied(law, moves)
        if isinstance(law, LinearCompression):  # The whole line K = a + b σ′₀ moves.
            values["modulus_growth"] *= values["modulus"] / law.modulus
        if isinstance(law, SwedishCompression):
            shift = values["preconsolidation_stress"] / law.preconsolidation_stress
            values["limit_stress"] = max(
                law.limit_stress * shift, values["preconsolidation_stress"]
            )

        def hold(field: str, other: str = "", **bounds: float) -> None:
            if values.get(field) and (moved := moves.get(field) or moves.get(other)):
                values[field] = self._within(moved[0], values[field], **bounds)

        for field in ("strain_index", "ratio", "coefficient"):
            hold(field, high=max(_NEARLY_ONE, getattr(law, field, 0)))
        hold("ocr", low=1)
        if not isinstance(law, SwedishCompression):
            hold("modulus_number", low=min(1 / _NEARLY_ONE, getattr(law, "modulus_number", 1)))
        # Reloading is never softer than first loading.
        hold("reloading_index", "strain_index", high=values.get("strain_index", 0))
        hold("reloading_number", "modulus_number", low=values.get("modulus_number", 0))
        hold("reloading_modulus", "limit_modulus", low=values.get("limit_modulus", 0))
        hold("unloading_modulus", "modulus", low=values.get("modulus", 0))
        return replace(law, **values)

    def _load(self, load: Load, index: int, old: Profile, new: Profile) -> Load:
        factor = self._moves.get(("load", index), {}).get("", ("", 1.0))[1]
        shape: Any = shape_of(load)
        if isinstance(shape, HeadChange):
            shape = replace(shape, history=np.array(shape.history) * [1, factor])
        elif not isinstance(shape, GroundwaterChange):
            fields = {"pressure", "force", "horizontal_force"} & vars(shape).keys()
            shape = replace(shape, **{name: factor * getattr(shape, name) for name in fields})
        elif old.water_table is not None and new.water_table is not None:
            fall = shape.water_table - old.water_table
            shape = replace(shape, water_table=new.water_table + factor * fall)
        return replace(load, load=shape) if isinstance(load, Staged | Existing) else shape

    def _drains(self, drains: Drains) -> Drains:
        moves = self._moves.get(("site", 0), {})
        if "anisotropy" in moves:
            drains = replace(drains, anisotropy=drains.anisotropy * moves["anisotropy"][1])
        if "suction" in moves:
            (label, factor), suction = moves["suction"], np.array(drains.suction)
            most = max(_VACUUM / max(suction[:, 1].max(), 1), 1)
            drains = replace(drains, suction=suction * [1, self._within(label, factor, high=most)])
        return drains


def _multiplied(owner: Any, moves: dict[str, tuple[str, float]]) -> dict[str, Any]:
    return {
        field: getattr(owner, field) * factor
        for field, (_, factor) in moves.items()
        if field in vars(owner)
    }
