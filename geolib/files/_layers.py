"""Reading a table of layers."""

from __future__ import annotations

import re
import warnings
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from geolib._checks import Array, warn
from geolib.files._numbers import is_value
from geolib.files._quantities import DEEPEST, DEPTH_UNITS, RATIO_UNITS, STRESS_UNITS, Quantity
from geolib.files._reader import choose, read_tables
from geolib.files._readings import Readings
from geolib.files._source import Source, doubt_spelling, opened
from geolib.ground._compression import Compression, LinearCompression, LogCompression
from geolib.ground._layer import Layer
from geolib.units import CM, DAY, MPA, TONNE_FORCE, YEAR

_SAME_BOUNDARY = 1e-6  # m
_STIFFEST_SOIL = 1e6  # kPa
_MOST_PERMEABLE = 0.1  # m/s
_DEPTH = "(?:depth|dybde|djup|tiefe|layer|lag)(?: to| of| til)?"
_WEIGHT = (
    "unit weight|unit wt|weight density|density|rumvaegt|densitet|tunghet|wichte|dichte|gamma|γ|ρ"
)
_SUBMERGED = re.compile(r"['′’´]|eff", re.I)
_ROW_NUMBER = re.compile(r"(?:layer |lag )?(?:n[or]\.?|number|#|id)", re.I)
_WEIGHT_UNITS = {
    "kn/m3": 1,
    "kg/m3": TONNE_FORCE / 1000,
    **dict.fromkeys(["t/m3", "mg/m3", "g/cm3"], TONNE_FORCE),
    **dict.fromkeys(["pcf", "lb/ft3"], STRESS_UNITS["psf"] / DEPTH_UNITS["ft"]),
}
_SPEED_UNITS = {
    **{"m/s": 1, "m/sec": 1, "cm/s": CM, "m/d": 1 / DAY, "m/day": 1 / DAY},
    **dict.fromkeys(["m/year", "m/yr", "m/ar"], 1 / YEAR),
}
_LENGTHS = {
    "thickness": "(?:layer |lag )?(?:thickness|thk|tykkelse)|maegtighed|tjocklek|maktighet|"
    "(?:schicht )?dicke|machtigkeit|h",
    "top": f"(?:{_DEPTH} )?(?:top|from|fra|overside|fran|von|oberkante)(?: depth| dybde)?",
    "bottom": f"(?:{_DEPTH} )?(?:bottom|base|to|bund|til|underside|till|bis|unterkante)"
    "(?: depth| dybde)?",
}
_PARAMETERS = (
    Quantity("unit_weight", f"(?:bulk )?(?:{_WEIGHT})", _WEIGHT_UNITS, "kN/m3", largest=100),
    Quantity(
        "saturated_unit_weight",
        f"(?:saturated|sat|(?:vand)?maettet) (?:{_WEIGHT})|(?:{_WEIGHT}) (?:saturated|sat|m)",
        _WEIGHT_UNITS,
        "kN/m3",
        largest=100,
    ),
    Quantity(
        "modulus",
        "(?:oedometer |constrained )?modulus|(?:konsoliderings |kompressions |steife )?modul|"
        "e oed|k|m",
        STRESS_UNITS,
        "kPa",
    ),
    Quantity("strain_index", "strain index|q|dekadehaeldning|tojningsindeks", RATIO_UNITS, "%", 1),
    Quantity("reloading_index", "reloading index|q r|genbelastningsindeks", RATIO_UNITS, "%", 1),
    Quantity(
        "ocr", "ocr|over consolidation ratio|for(?:belastnings|konsoliderings)grad", largest=999
    ),
    Quantity(
        "preconsolidation_stress",
        "pre consolidation(?: stress| pressure)?|(?:σ|sigma) (?:pc|p|c)|p c|"
        "for(?:belastnings|konsoliderings)(?:spaending|tryck)|vorbelastung",
        STRESS_UNITS,
        "kPa",
    ),
    Quantity(
        "permeability",
        "permeability|hydraulic conductivity|k(?: v| f)?|permeabilitet(?:skoefficient)?|"
        "hydraulisk ledningsevne|durchlassigkeit",
        _SPEED_UNITS,
        "m/s",
        largest=10,
    ),
)
_QUANTITIES = (
    *(Quantity(name, words, DEPTH_UNITS, "m", DEEPEST) for name, words in _LENGTHS.items()),
    *_PARAMETERS,
    Quantity(
        "name",
        "(?:layer |soil )?(?:name|description)|layer|soil(?: type)?|stratum|material|lag|navn|"
        "jordart|beskrivelse|lager|namn|schicht|bodenart",
    ),
    Quantity(
        "test",
        "(?:test|borehole|location|profile?|boring|borrhal|bohrung)(?: id| no| nr| name| number)?",
        label=True,
    ),
)
_NEEDS = (["thickness", "bottom"], ["unit_weight"])
_LOG_LAW = ("strain_index", "reloading_index", "ocr", "preconsolidation_stress")


def read_layers(
    path: Source,
    *,
    columns: Mapping[str, str | int] | None = None,
    units: Mapping[str, str] | None = None,
    test: int | str | None = None,
    decimal: str | None = None,
) -> list[Layer]:
    """Read layers for a `Profile`, one to a row from the top down, from text or an .xlsx workbook.

    A row with a modulus K gets `LinearCompression`, one with a strain index Q gets
    `LogCompression`, and one with neither does not settle. Gaps and overlaps are refused. A column
    of numbers that is not used gives a warning.

    Parameters
    ----------
    path : A path, or an uploaded file as (name, bytes). At most 50 MB.
    columns : The heading, or the number from 0, of "unit_weight" and of "thickness" or "bottom";
        and if you wish of "top", "name", "saturated_unit_weight", "modulus", "strain_index",
        "reloading_index", "ocr", "preconsolidation_stress", "permeability" and "test".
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
            content, _QUANTITIES, _NEEDS, columns=columns, units=units, decimal=decimal
        )
        readings = _one_meaning_each(choose(tables, test))
        _report_omissions(readings, name)
        given = {"thickness": _thickness(readings)}
        given |= {q.name: _parameter(readings, q.name) for q in _PARAMETERS if q.name in readings}
        layers = []
        for index, (row, title) in enumerate(zip(readings.rows, _names(readings), strict=True)):
            own = {key: float(each[index]) for key, each in given.items()}
            where = f"row {row}" + (title and f" ({title})")
            try:
                with warnings.catch_warnings(record=True) as doubts:
                    warnings.simplefilter("always")
                    layers.append(_layer(title, {k: v for k, v in own.items() if not np.isnan(v)}))
            except ValueError as error:
                raise ValueError(f"{where}: {error}") from None
            for doubt in doubts:
                warn(f"{name}: {where}: {doubt.message}")
    doubt_spelling(name, content, (layer.name for layer in layers))
    return layers


def _one_meaning_each(readings: Readings) -> Readings:
    """K is a modulus and k a permeability. Files are careless of case, so the unit decides."""
    columns = dict(readings.columns)
    for key in columns.keys() & {"unit_weight", "saturated_unit_weight"}:
        total = [each for each in columns[key] if not _SUBMERGED.search(each.heading)]
        if not total:
            raise ValueError(
                f"{columns[key][0].heading!r} is a submerged unit weight. Give the total one"
            )
        columns[key] = total
    for key, other in (("modulus", "permeability"), ("permeability", "modulus")):
        taken = {each.index for each in columns.get(other, []) if each.quantity.size(each.unit)}
        columns[key] = [each for each in columns.get(key, []) if each.index not in taken]
    return replace(readings, columns={key: own for key, own in columns.items() if own})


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
            'name it, as in columns={"modulus": ...}. Give C_c as Q = C_c/(1 + e₀)'
        )


def _thickness(readings: Readings) -> Array:
    lengths = {key: readings.values(key) for key in _LENGTHS if key in readings}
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


def _layer(name: str, given: dict[str, float]) -> Layer:
    logarithmic = {key: given.pop(key) for key in _LOG_LAW if key in given}
    law: Compression | None = None
    if "strain_index" in logarithmic:
        if "modulus" in given:
            raise ValueError("it has both a modulus and a strain_index. Empty one of the two cells")
        law = LogCompression(**logarithmic)
    elif "modulus" in given:
        law = LinearCompression(modulus=given["modulus"])
    # Either slip of a unit makes the settlement vanish, and nothing else would object.
    if given.get("modulus", 0) >= _STIFFEST_SOIL:
        warn(f"a modulus of {given['modulus'] / MPA:g} MPa is that of rock; is it in kPa?")
    if given.get("permeability", 0) > _MOST_PERMEABLE:
        warn(f"a permeability of {given['permeability']:g} m/s is that of stones; check its unit")
    if logarithmic and not isinstance(law, LogCompression):
        warn(f"without a strain_index, no use is made of its {' and '.join(logarithmic)}")
    return Layer(
        name=name,
        thickness=given["thickness"],
        unit_weight=given["unit_weight"],
        saturated_unit_weight=given.get("saturated_unit_weight"),
        permeability=given.get("permeability"),
        compression=law,
    )
