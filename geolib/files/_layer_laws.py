"""From the entries of one row to a layer, with its laws of compression and creep."""

from __future__ import annotations

import math
import warnings
from collections.abc import Mapping, Set
from dataclasses import replace
from typing import Any, TypeVar

from geolib._checks import warn
from geolib.files._layer_cells import Entry, agree
from geolib.ground._compression import (
    REFERENCE_STRESS,
    STIFFEST_SOIL,
    Compression,
    JanbuCompression,
    LinearCompression,
    LogCompression,
)
from geolib.ground._creep import IsotacheCreep
from geolib.ground._layer import Layer, TabledCv
from geolib.units import MPA, YEAR

_Part = TypeVar("_Part", Layer, LinearCompression, LogCompression, JanbuCompression)

# The law's own constants come first. They rule over those from which a law is worked out.
_OWN_LAWS = ("strain_index", "modulus")
_DERIVED_LAWS = ("compression_index", "compression_ratio", "modulus_number", "compressibility")
_RELOADING = ("reloading_index", "recompression_index", "recompression_ratio")
_CREEP = ("creep_ratio", "creep_index", "secondary_index")
_PER_VOID_RATIO = {
    "compression_index": "Q = C_c/(1 + e₀)",
    "recompression_index": "Q_r = C_r/(1 + e₀)",
    "secondary_index": "C_α/C_c, or C_αε if it is per strain",
}
_STIFFEST_CLAY = 60  # Janbu's m
_USUAL_CREEP = (0.005, 0.12)  # C_α/C_c
# Ranges that suggest a slip of unit, and that the layer and its laws let pass.
_SLIPS = (
    ("compressibility", 1 / STIFFEST_SOIL, 0.005 / MPA, "is stiffer than 200 MPa"),
    ("cv", 0, 0.003 / YEAR, "is below 0.003 m²/year, slower than any clay"),
    ("cv", 3000 / YEAR, 0.01, "is above 3,000 m²/year, faster than any clay"),
    ("pop", 0, 0.5, "is below 0.5 kPa"),
    ("pop", 3 * MPA, 10 * MPA, "is above 3 MPa"),
    ("piezometric_depth", 100, math.inf, "is over 100 m down"),
    ("piezometric_depth", -math.inf, -30, "is over 30 m above the ground"),
    ("permeability", 0.1, math.inf, "is {:g} m/s, as in stones"),
)


class _Row:
    """The entries of a row, and an account of those that have been used."""

    def __init__(self, entries: Mapping[str, Entry]) -> None:
        # Tables write 0 for a soil that does not settle or creep.
        nothing = {key for key in (*_DERIVED_LAWS, *_CREEP) if key in entries}
        self.entries = {k: e for k, e in entries.items() if k not in nothing or e.value != 0}
        self.unused = dict(self.entries)
        self.has_own_law = any(key in entries for key in _OWN_LAWS)

    def __contains__(self, key: str) -> bool:
        return key in self.entries and not self.entries[key].fault

    def __getitem__(self, key: str) -> float:
        self.unused.pop(key, None)
        return self.entries[key].value

    def given(self, *keys: str) -> dict[str, float]:
        return {key: self[key] for key in keys if key in self}

    def stated(self, *keys: str) -> list[str]:
        return [key for key in keys if key in self.entries and not self.entries[key].is_remark]

    def named(self, key: str) -> str:
        return f"the {key} under {self.entries[key].heading!r}"

    def fault(self, key: str) -> str:
        """Why an entry cannot be put in the library's terms, if it cannot."""
        if self.entries[key].fault or key not in _PER_VOID_RATIO:
            return self.entries[key].fault
        if key == "secondary_index" and "void_ratio" not in self and "compression_index" in self:
            return ""
        if "void_ratio" in self and self.entries["void_ratio"].value > 0:
            return ""
        if "void_ratio" in self.entries:
            return self.entries["void_ratio"].fault or "the void ratio e₀ must be above 0"
        return (
            f"{self.entries[key].heading!r} needs the void ratio e₀. Add a column 'e0', or give "
            f"{_PER_VOID_RATIO[key]}"
        )

    def as_strain(self, key: str) -> float:
        return self[key] / (1 + self["void_ratio"]) if key in _PER_VOID_RATIO else self[key]

    def leave(self, key: str, cause: str) -> None:
        self.unused.pop(key, None)
        warn(f"no use is made of {self.named(key)}: {cause}")

    def reject(self, key: str, cause: str) -> None:
        """A law that is stated outright stands. One that is worked out needs all its parts."""
        if not self.has_own_law:
            raise ValueError(cause)
        self.leave(key, cause)

    def usable(self, *keys: str) -> list[str]:
        """Of several ways to say one thing, those that can be read."""
        faults = {key: self.fault(key) for key in self.stated(*keys)}
        usable = [key for key, fault in faults.items() if not fault]
        for key in (key for key in faults if key not in usable):
            (self.leave if usable else self.reject)(key, faults[key])
        return usable

    def conflict(self, kept: str, other: str) -> None:
        cause = f"{self.named(kept)} and {self.named(other)} do not agree"
        cure = "Empty one of the two cells"
        if kept in _DERIVED_LAWS:
            cure += f', or choose with columns={{"{kept}": "{self.entries[kept].heading}"}}'
        self.reject(other, f"{cause}. {cure}")

    def amended(self, part: _Part, key: str, *, is_vital: bool = True) -> _Part:
        """A layer or a law with one more of its fields, if the row has it and it fits."""
        if not self.stated(key):
            return part
        entry = self.unused.pop(key, self.entries[key])
        fields: dict[str, Any] = {key: entry.value if entry.word is None else entry.word}
        try:
            if entry.fault:
                raise ValueError(entry.fault)
            return replace(part, **fields)
        except ValueError as error:
            (self.reject if is_vital else self.leave)(key, str(error))
            return part


def layer_from(name: str, entries: Mapping[str, Entry], chosen: Set[str]) -> Layer:
    """The layer of one row. Each entry that has no part in it gives a warning.

    Of two laws that are worked out, one whose column the caller has `chosen` rules.
    """
    row = _Row(entries)
    law = _law(row, chosen)
    wet_and_flow = row.given("saturated_unit_weight", "permeability")
    layer = Layer(
        name=name,
        thickness=row["thickness"],
        unit_weight=row["unit_weight"],
        saturated_unit_weight=wet_and_flow.get("saturated_unit_weight"),
        permeability=wet_and_flow.get("permeability"),
        compression=law,
        creep=_creep(row, law) if isinstance(law, LogCompression) else None,
    )
    for key in ("cv", "undrained_modulus", "piezometric_depth", "drainage", "natural_strain"):
        if key == "cv" and key in row and "permeability" in row:
            row.leave(key, "the permeability sets the rate")
        else:
            layer = row.amended(layer, key, is_vital=False)
    if layer.cv:
        with warnings.catch_warnings(action="ignore"):  # They have been given once.
            layer = replace(layer, cv=TabledCv(layer.cv))
    _report(row, law)
    if isinstance(law, LogCompression) and not row.has_own_law:
        _doubt_slope(law.strain_index, layer)
    return layer


def _report(row: _Row, law: Compression | None) -> None:
    for key, low, high, remark in _SLIPS:
        if key in row and key not in row.unused and low < row[key] < high:
            warn(f"{row.named(key)} {remark.format(row[key])}; check its unit")
    for key, entry in list(row.unused.items()):
        if entry.fault:
            row.leave(key, entry.fault)
    if row.unused:
        cause = f"with {type(law).__name__}" if law else "without a law of compression"
        warn(f"{cause}, no use is made of {' or '.join(map(row.named, row.unused))}")


def _doubt_slope(slope: float, layer: Layer) -> None:
    if slope > layer._porosity:
        warn(
            f"its C_c or CR gives Q = {slope:.2g}, so a tenfold stress would more than close its "
            "pores. Is that a coefficient of curvature, or a core recovery?"
        )


def _law(row: _Row, chosen: Set[str]) -> Compression | None:
    if all(key in row for key in _OWN_LAWS):
        raise ValueError("it has both a modulus and a strain_index. Empty one of the two cells")
    derived = [key for key in _DERIVED_LAWS if key in chosen and key in row] or _DERIVED_LAWS
    keys = row.usable(*_OWN_LAWS, *derived)
    if not keys:
        return None
    key, *others = keys
    for other in others:
        (shape, stiffness), (other_shape, other_stiffness) = (
            _as_janbu(row, k) for k in (key, other)
        )
        if shape != other_shape or not agree(stiffness, other_stiffness):
            row.conflict(key, other)
    if key in ("modulus", "compressibility"):
        if key == "compressibility" and row[key] < 0:
            raise ValueError(f"{row.named(key)} must be above 0")
        modulus = row[key] if key == "modulus" else 1 / row[key]
        return row.amended(_linear(modulus), "unloading_modulus")
    if key == "modulus_number":
        return row.amended(_janbu(row), "pop")
    return row.amended(_logarithmic(row, key), "pop")


def _as_janbu(row: _Row, key: str) -> tuple[float, float]:
    """The exponent a and the compliance 1/m, in which all the laws can be compared."""
    if key == "modulus_number":
        return row.given("stress_exponent").get("stress_exponent", 0), 1 / row[key]
    if key == "modulus":
        return 1, REFERENCE_STRESS / row[key] if row[key] else math.inf
    if key == "compressibility":
        return 1, REFERENCE_STRESS * row[key]
    return 0, row.as_strain(key) / math.log(10)


def _linear(modulus: float) -> LinearCompression:
    if modulus < STIFFEST_SOIL:
        return LinearCompression(modulus=modulus)
    # The law's own warning blames pascals, but in a table the slip is more often kPa for MPa.
    warn(f"a modulus of {modulus / MPA:g} MPa is that of rock; check its unit")
    with warnings.catch_warnings(action="ignore"):
        return LinearCompression(modulus=modulus)


def _janbu(row: _Row) -> JanbuCompression:
    keys = [*row.usable("stress_exponent"), *row.usable("reloading_number")]
    if "stress_exponent" not in keys and row["modulus_number"] > _STIFFEST_CLAY:
        warn(
            f"m = {row['modulus_number']:g} has no stress exponent, so a = 0 is taken, as for "
            "clay. Sand and silt have about 0.5"
        )
    return JanbuCompression(**row.given("modulus_number", *keys, "ocr", "preconsolidation_stress"))


def _logarithmic(row: _Row, key: str) -> LogCompression:
    slope, past = row.as_strain(key), row.given("ocr", "preconsolidation_stress")
    reloading = _reloading(row, slope)
    if key != "compression_index":
        law = LogCompression(strain_index=slope, reloading_index=reloading, **past)
        return row.amended(law, "void_ratio")
    return LogCompression.from_indices(
        compression_index=row[key],
        void_ratio=row["void_ratio"],
        recompression_index=reloading and min(reloading * (1 + row["void_ratio"]), row[key]),
        **past,
        **row.given("pop"),
    )


def _reloading(row: _Row, slope: float) -> float | None:
    """Q_r, from whichever of its forms the row has."""
    keys = row.usable(*_RELOADING)
    if not keys:
        return None
    key, *others = keys
    for other in others:
        if not agree(row.as_strain(key), row.as_strain(other)):
            row.conflict(key, other)
    if not 0 <= row.as_strain(key) <= slope:
        cause = f"{row.named(key)} must lie between 0 and the slope of first loading"
        if key == "reloading_index":
            raise ValueError(f"{cause}; is it in per cent?")
        row.reject(key, cause)
        return None
    return row.as_strain(key)


def _creep(row: _Row, law: LogCompression) -> IsotacheCreep | None:
    ratios = {key: _creep_ratio(row, key, law) for key in row.usable(*_CREEP)}
    if not ratios:
        return None
    key, *others = ratios
    for other in others:
        if not agree(ratios[key], ratios[other]):
            row.conflict(key, other)
    found = f"{row.named(key)} gives C_α/C_c = {ratios[key]:.3g}, and soils have 0.01 to 0.07"
    if not 0 < ratios[key] < 1:
        row.reject(key, f"{found}; is it in per cent?")
        return None
    if not _USUAL_CREEP[0] <= ratios[key] <= _USUAL_CREEP[1]:
        warn(f"{found}; check its unit, and whether it is per void ratio or per strain")
    return IsotacheCreep(ratio=ratios[key])


def _creep_ratio(row: _Row, key: str, law: LogCompression) -> float:
    if key == "creep_ratio":
        return row[key]
    if key == "secondary_index" and "void_ratio" not in row:
        return row[key] / row["compression_index"]
    return row.as_strain(key) / law.strain_index
