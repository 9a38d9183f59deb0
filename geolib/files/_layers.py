"""Reading a table of layers."""

from __future__ import annotations

import re
import warnings
from collections.abc import Mapping

import numpy as np

from geolib._checks import Array, warn
from geolib.files._layer_cells import Entry, further_cells
from geolib.files._layer_columns import doubts_of_headings, one_meaning_each
from geolib.files._layer_headings import BASIC, LENGTHS, NEEDS, QUANTITIES
from geolib.files._layer_laws import layer_from
from geolib.files._numbers import is_value
from geolib.files._quantities import DEEPEST
from geolib.files._reader import choose, read_tables
from geolib.files._readings import Readings
from geolib.files._source import Source, doubt_spelling, opened
from geolib.ground._layer import Layer

_SAME_BOUNDARY = 1e-6  # m
_ROW_NUMBER = re.compile(r"(?:layer |lag )?(?:n[or]\.?|number|#|id)", re.I)


def read_layers(
    path: Source,
    *,
    columns: Mapping[str, str | int] | None = None,
    units: Mapping[str, str] | None = None,
    test: int | str | None = None,
    decimal: str | None = None,
) -> list[Layer]:
    """Read layers for a `Profile`, one to a row from the top down, from text or an .xlsx workbook.

    A row's law is `LinearCompression` from a modulus K or from m_v, `LogCompression` from Q or
    from C_c and e₀, or `JanbuCompression` from m. A row with none of them does not settle. Gaps and
    overlaps are refused. A value that is not used gives a warning.

    Parameters
    ----------
    path : A path, or an uploaded file as (name, bytes). At most 50 MB.
    columns : The heading, or the number from 0, of "unit_weight" and of "thickness" or "bottom";
        and if you wish of "top", "name", "saturated_unit_weight", "modulus", "strain_index",
        "reloading_index", "ocr", "preconsolidation_stress", "pop", "permeability", "cv",
        "compression_index", "recompression_index", "void_ratio", "compression_ratio",
        "recompression_ratio", "compressibility" (m_v), "modulus_number", "stress_exponent",
        "reloading_number", "unloading_modulus", "undrained_modulus", "secondary_index" (C_α, per
        void ratio), "creep_index" (Q_s, per strain), "creep_ratio" (C_α/C_c),
        "piezometric_depth", "drainage", "natural_strain" and "test".
    units : Units that the file lacks or has wrong: {"thickness": "m", "modulus": "MPa"}.
    test : The number from 0, or the name, of one of several boreholes or sheets.
    decimal : "." or ",", for a file in which 1,234 could be read either way.

    Examples
    --------
    >>> table = b"Lag;Bund (m);Gamma (kN/m3);K (MPa)\\nSand;1,5;18;\\nLer;6;19,5;4"
    >>> sand, clay = read_layers(("site.csv", table))
    >>> clay.name, clay.thickness, clay.compression.modulus, sand.compression
    ('Ler', 4.5, 4000.0, None)
    """
    with opened(path) as (name, content):
        tables = read_tables(
            content, QUANTITIES, NEEDS, columns=columns, units=units, decimal=decimal
        )
        chosen = set(columns or {})
        readings = one_meaning_each(choose(tables, test), chosen, set(units or {}))
        _report_omissions(readings, name)
        given = {"thickness": _thickness(readings)}
        given |= {q.name: _parameter(readings, q.name) for q in BASIC if q.name in readings}
        further = further_cells(readings, chosen)
        layers = []
        for index, (row, title) in enumerate(zip(readings.rows, _names(readings), strict=True)):
            basic = {
                key: Entry(readings.column(key).heading if key in readings else key, float(value))
                for key, values in given.items()
                if not np.isnan(value := values[index])
            }
            where = f"row {row}" + (title and f" ({title})")
            try:
                with warnings.catch_warnings(record=True) as doubts:
                    warnings.simplefilter("always")
                    layers.append(layer_from(title, basic | further[index], chosen))
            except ValueError as error:
                raise ValueError(f"{where}: {error}") from None
            for doubt in dict.fromkeys(str(each.message) for each in doubts):
                warn(f"{name}: {where}: {doubt}")
        for doubt in doubts_of_headings(readings, chosen, layers):
            warn(f"{name}: {doubt}")
    doubt_spelling(name, content, (layer.name for layer in layers))
    return layers


def _report_omissions(readings: Readings, name: str) -> None:
    """A layer or a parameter that is lost changes the settlement, and shows nowhere else."""
    for row, cells in readings.notes:
        words = next(str(cell) for cell in cells if cell != "")
        if any(map(is_value, cells)):
            raise ValueError(f"row {row}: {words[:40]!r} lacks its thickness and its unit weight")
        warn(f"{name}: row {row}, {words[:40]!r}, has no numbers, and is not taken as a layer")
    if unread := [each for each in readings.unread if not _ROW_NUMBER.fullmatch(each)]:
        warn(
            f"{name}: no use is made of {', '.join(map(repr, unread))}. If one is a parameter, "
            'name it, as in columns={"modulus": ...}'
        )


def _thickness(readings: Readings) -> Array:
    lengths = {key: readings.values(key) for key in LENGTHS if key in readings}
    for key, values in lengths.items():
        readings.require(key, values >= 0, "is negative. Give depths below the surface, not levels")
        readings.require(key, values <= DEEPEST, f"is over {DEEPEST} m. Check its unit")
    key = "bottom" if "bottom" in lengths else "thickness"
    bottom = lengths["bottom"] if key == "bottom" else np.cumsum(lengths["thickness"])
    above = np.append(0, bottom[:-1])
    top = lengths.get("top", above)
    if key == "bottom":
        complaint = "is not below the layer's top. Give depths from the surface down, not levels"
        readings.require(key, bottom > top, complaint)
    if not (meets := abs(top - above) < _SAME_BOUNDARY).all():
        at = int(meets.argmin())
        fault = "leaves a gap below" if top[at] > above[at] else "overlaps"
        other = f"the layer above, which ends at {above[at]:g} m" if at else "the surface"
        readings.require("top", meets, f"{fault} {other}")
    thickness = np.round(bottom - above, 9)
    if "thickness" in lengths:
        agrees = abs(lengths["thickness"] - thickness) < _SAME_BOUNDARY
        readings.require("thickness", agrees, "is not the distance from the top to the bottom")
    return thickness


def _parameter(readings: Readings, key: str) -> Array:
    """A column in the library's units, with NaN for a layer that has no value."""
    if key == "unit_weight":
        return readings.values(key)
    readings = readings.without_voids(key)
    if all(cell == "" for cell in readings.column(key).cells):
        return np.full(len(readings.rows), np.nan)
    if key.endswith("_index") and not readings.unit(key):
        return readings.numbers(key, gaps=True)
    return readings.values(key, gaps=True)


def _names(readings: Readings) -> list[str]:
    """Of "Layer" with numbers and "Soil" with words, the words."""
    rivals = [each.cells for each in readings.columns.get("name", [])] or [
        [""] * len(readings.rows)
    ]
    cells = min(rivals, key=lambda cells: all(map(is_value, cells)))
    return [" ".join(cell.split()) if isinstance(cell, str) else f"{cell:g}" for cell in cells]
