"""One meaning for each column, where a symbol has several: K and k, M and m, CR and Cr."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence, Set
from dataclasses import replace

from geolib.files._layer_headings import FURTHER, QUANTITIES
from geolib.files._quantities import STRESS_UNITS, folded
from geolib.files._readings import Column, Readings, unit_in_cells
from geolib.ground._layer import Layer

_Columns = dict[str, list[Column]]

_KNOWN = {each.name: each for each in QUANTITIES}
_SUBMERGED = re.compile(r"['′’´]|eff", re.I)
_PER_VOLUME = re.compile(r"/ ?[(\[] ?1 ?\+ ?e[_ ]?[0o]? ?[)\]]")
_GRADING = re.compile(r"c_?u(?: ?[(\[]-[)\]])?")
_CORE_LOG = re.compile(r"rqd\b")
_STRAIN_FORMS = {
    "compression_index": "compression_ratio",
    "recompression_index": "recompression_ratio",
    "secondary_index": "creep_index",
}
_LIKE_A_MODULUS = (
    ("modulus", "compressibility"),
    ("modulus", "modulus_number"),
    ("unloading_modulus", "reloading_number"),
)


def one_meaning_each(readings: Readings, chosen: Set[str], with_units: Set[str]) -> Readings:
    """Files are careless of case, so the unit decides where it can.

    The caller has named the columns of the quantities `chosen`, and the units of `with_units`.
    """
    columns = {key: list(readings.columns.get(key, [])) for key in _KNOWN}
    _drop_submerged(columns)
    for modulus, other in _LIKE_A_MODULUS:
        _part_from_modulus(columns, modulus, other, with_units)
    for key, other in (("modulus", "permeability"), ("permeability", "modulus")):
        taken = {each.index for each in columns[other] if each.quantity.size(each.unit)}
        columns[key] = [each for each in columns[key] if each.index not in taken]
    for each in columns["modulus"]:
        if _KNOWN["compressibility"].size(_KNOWN["compressibility"].parse(each.heading)[1]):
            raise ValueError(
                f"{each.heading!r} has the unit of m_v, not of a modulus. "
                f'Name it as columns={{"compressibility": {each.index}}}'
            )
    _part_indices_from_ratios(columns, chosen)
    _take_creep_per_strain(columns, chosen)
    strangers = _drop_strangers(columns, chosen, readings.unread)
    kept = {each.index for own in columns.values() for each in own}
    lost = [c.heading for c in strangers if c.index not in kept and re.search(r"\d", _text(c))]
    return replace(
        readings,
        columns={key: own for key, own in columns.items() if own},
        unread=[*readings.unread, *dict.fromkeys(lost)],
    )


def symbol(column: Column) -> str:
    """The first word of a heading, in its own case."""
    return re.split(r"[\s(\[{,]", column.heading.strip())[0]


def _text(column: Column) -> str:
    return " ".join(map(str, column.cells))


def _has_unit(column: Column) -> bool:
    return bool(column.quantity.size(column.unit or unit_in_cells(column)))


def _drop_submerged(columns: _Columns) -> None:
    for key in ("unit_weight", "saturated_unit_weight"):
        total = [each for each in columns[key] if not _SUBMERGED.search(each.heading)]
        if columns[key] and not total:
            raise ValueError(
                f"{columns[key][0].heading!r} is a submerged unit weight. Give the total one"
            )
        columns[key] = total


def _part_from_modulus(columns: _Columns, modulus: str, other: str, with_units: Set[str]) -> None:
    for rival in list(columns[other]):
        for own in [each for each in columns[modulus] if each.index == rival.index]:
            is_small = symbol(own).startswith("m") or other == "compressibility"
            # A unit from the caller is given to every rival, so it says nothing of which is meant.
            others = [each for each in columns[modulus] if symbol(each).lower() != "k"]
            is_stated = _has_unit(own) and not (modulus in with_units and others != [own])
            # A dash in a row of units does not undo the unit in the heading.
            is_headed = rival.unit == "-" and own.quantity.size(own.quantity.parse(own.heading)[1])
            if not is_headed and (_has_unit(rival) or (is_small and not is_stated)):
                columns[modulus].remove(own)
            else:
                columns[other].remove(rival)


def _part_indices_from_ratios(columns: _Columns, chosen: Set[str]) -> None:
    for index, ratio in _STRAIN_FORMS.items():
        for each in list(columns[index]):
            if index not in chosen and _PER_VOLUME.search(folded(each.heading)):
                for key in (index, "compression_ratio"):
                    columns[key] = [other for other in columns[key] if other.index != each.index]
                unit = "" if "+" in each.unit else each.unit
                columns[ratio].append(replace(each, quantity=_KNOWN[ratio], unit=unit))
    # CR is the compression ratio, and Cr the recompression index, unless all is in one case.
    indices = [symbol(each) for each in columns["compression_index"]]
    for rival in list(columns["compression_ratio"]):
        for own in [each for each in columns["recompression_index"] if each.index == rival.index]:
            is_paired = bool(columns["recompression_ratio"]) and not indices
            if is_paired or (symbol(own) == "CR" and not {"CC", "C_C"} & set(indices)):
                columns["recompression_index"].remove(own)
            else:
                columns["compression_ratio"].remove(rival)


def _take_creep_per_strain(columns: _Columns, chosen: Set[str]) -> None:
    """A table of CR, RR and C_α with no void ratio has all three per strain."""
    has_voids = columns["void_ratio"] or columns["compression_index"]
    if columns["compression_ratio"] and not has_voids and "secondary_index" not in chosen:
        for each in [each for each in columns["secondary_index"] if _is_plain_alpha(each)]:
            columns["secondary_index"].remove(each)
            columns["creep_index"].append(replace(each, quantity=_KNOWN["creep_index"]))


def _is_plain_alpha(column: Column) -> bool:
    return not re.search(r"(?:α|alpha|alfa|\bc_?a)[_ ,]?e\b", folded(column.heading))


def _drop_strangers(columns: _Columns, chosen: Set[str], unread: Sequence[str]) -> list[Column]:
    """Take out the columns that only share a symbol with a parameter."""
    strangers = []
    for quantity in FURTHER:
        if "-" in quantity.units and quantity.name not in chosen:
            # E₀, the attraction a and the adhesion c_a are stresses.
            strangers += [
                each
                for each in columns[quantity.name]
                if folded(each.unit) in STRESS_UNITS or symbol(each) == "E"
            ]
    if "modulus_number" not in chosen:
        # In per cent, m is the moisture content.
        strangers += [each for each in columns["modulus_number"] if each.unit == "%"]
    is_core_log = any(_CORE_LOG.match(folded(each)) for each in unread)
    if is_core_log and not columns["recompression_ratio"] and "compression_ratio" not in chosen:
        # Beside the RQD, CR is the core recovery.
        strangers += [each for each in columns["compression_ratio"] if symbol(each) == "CR"]
    is_grading = any(_GRADING.fullmatch(folded(each)) for each in unread)
    if is_grading and not columns["recompression_index"] and "compression_index" not in chosen:
        # Beside the coefficient of uniformity, C_c is that of curvature.
        strangers += [each for each in columns["compression_index"] if len(symbol(each)) <= 3]
    if any(each.quantity.size(each.unit) for each in columns["modulus"]):
        strangers += [each for each in columns["modulus"] if not each.quantity.size(each.unit)]
    for each in strangers:
        columns[each.quantity.name].remove(each)
    return strangers


def doubts_of_headings(
    readings: Readings, chosen: Set[str], layers: Sequence[Layer]
) -> Iterator[str]:
    """Headings that were taken in their likeliest sense, but have another."""

    def found(key: str) -> list[Column]:
        return [] if key in chosen else readings.columns.get(key, [])

    for each in found("modulus"):
        if symbol(each) == "m_v":
            yield f"{each.heading!r} has a unit of stress, so it is taken as a modulus and not m_v"
    for each in found("modulus_number"):
        is_alone = "modulus" not in readings and "stress_exponent" not in readings
        if each.heading.strip() == "m" and not each.unit and is_alone:
            yield "'m' is taken as Janbu's modulus number. Head it 'm (-)', or give its unit"
    for each in found("reloading_index"):
        is_plain = folded(each.heading).startswith("reloading") and "q" not in folded(each.heading)
        if is_plain and "compression_index" in readings and "strain_index" not in readings:
            yield f"{each.heading!r} is taken as Q_r, per strain. If it is C_r, head it so"
    for each in found("unloading_modulus"):
        is_used = any(getattr(layer.compression, "unloading_modulus", None) for layer in layers)
        if is_used and re.fullmatch("e_?ur", symbol(each).lower()):
            yield (
                f"{each.heading!r} is taken as the oedometer's unloading modulus. Young's modulus "
                "is about 10 % less than that"
            )
    for each in found("creep_index"):
        is_moved = _KNOWN["secondary_index"].parse(each.heading)[0]
        if is_moved and not _PER_VOLUME.search(folded(each.heading)):
            yield f"{each.heading!r} is taken per strain, like CR. If that is right, head it C_αε"
    for each in found("secondary_index") if any(layer.creep for layer in layers) else []:
        is_dutch = "compression_ratio" in readings and "compression_index" not in readings
        if _is_plain_alpha(each) and (is_dutch or "coef" in folded(each.heading)):
            yield (
                f"{each.heading!r} is taken per void ratio, but such tables often give it per "
                "strain. Head it C_αe for the one, or C_αε for the other"
            )
