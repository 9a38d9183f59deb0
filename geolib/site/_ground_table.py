"""The ground as it goes into the forecast, to hold against the borehole log."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from geolib._table import Table
from geolib.ground._creep import IsotacheCreep
from geolib.ground._layer import Layer
from geolib.settlement._final import final_settlement
from geolib.site._model import Model
from geolib.site._notes import quietly
from geolib.units import CM, MPA, YEAR

# For each heading: the fields that it shows, their unit, and the significant digits.
_PARAMETERS: dict[str, tuple[tuple[str, ...], float, int]] = {
    "K (MPa)": (("modulus",), MPA, 3),
    "dK/dσ′₀": (("modulus_growth",), 1, 3),
    "K_r (MPa)": (("unloading_modulus", "reloading_modulus"), MPA, 3),
    "K_L (MPa)": (("limit_modulus",), MPA, 3),
    "Q": (("strain_index",), 1, 2),
    "Q_r": (("reloading_index",), 1, 2),
    "m": (("modulus_number",), 1, 3),
    "m_r": (("reloading_number",), 1, 3),
    "a": (("stress_exponent",), 1, 2),
    "σ′_pc (kPa)": (("preconsolidation_stress",), 1, 3),
    "σ′_L (kPa)": (("limit_stress",), 1, 3),
    "OCR": (("ocr",), 1, 3),
    "POP (kPa)": (("pop",), 1, 3),
    "Q_s": (("creep_index", "coefficient"), 1, 2),
    "E_u (MPa)": (("undrained_modulus",), MPA, 3),
    "c_v (m²/year)": (("cv",), 1 / YEAR, 3),
    "Decay of k": (("permeability_decay",), 1, 3),
}


def ground_table(model: Model, origins: Sequence[str]) -> Table:
    """Columns that no layer has are left out."""
    layers = model.site.layers
    values = [_values(layer) for layer in layers]
    columns: dict[str, Sequence[str | None]] = {
        "Layer": [each.name for each in layers],
        "To (m)": [f"{depth:.4g}" for depth in model.site.boundaries[1:]],
        "γ (kN/m³)": [_shown(each.unit_weight) for each in layers],
        "γ_sat": [_shown(each.saturated_unit_weight) for each in layers],
        "Source": origins,
    }
    for heading, (fields, unit, digits) in _PARAMETERS.items():
        found = (next(filter(None, map(own.get, fields)), 0) for own in values)
        columns[heading] = [_shown(value / unit or None, digits) for value in found]
    columns |= {
        "k (m/s)": [f"{each.permeability:.1e}" if each.permeability else None for each in layers],
        "Head at (m)": [_shown(each.piezometric_depth) for each in layers],
        "Drainage": [each.drainage for each in layers],
        "Strain": ["natural" if each.natural_strain else None for each in layers],
        "δ (cm)": [f"{share / CM:z.1f}" for share in _shares(model)],
    }
    return Table({heading: cells for heading, cells in columns.items() if any(cells)})


def _values(layer: Layer) -> dict[str, Any]:
    values = dict(vars(layer))
    for law in filter(None, (layer.compression, layer.creep)):
        values |= vars(law)
    if isinstance(layer.creep, IsotacheCreep):
        values["creep_index"] = values["ratio"] * values["strain_index"]
    if values.get("ocr") == 1:
        del values["ocr"]
    return values


def _shown(value: float | None, digits: int = 3) -> str | None:
    return None if value is None else f"{float(f'{value:.{digits}g}'):g}"


def _shares(model: Model) -> np.ndarray:
    """Each layer's settlement under the first point by the conventional method."""
    site, (x, y, depth) = model.site, model.places[0]
    with quietly():  # What this sum leaves out, the forecast takes in.
        rows = final_settlement(site, model.loads, x, y, depth=depth, drainage=model.job.drainage)
    owners = site._layer_index((rows.top + rows.bottom) / 2)
    return np.bincount(owners, rows.settlement, len(site.layers))
