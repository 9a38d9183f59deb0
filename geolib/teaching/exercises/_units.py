"""The units that an answer may be typed in. The page gets this same table."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import NamedTuple

from geolib.units import CM, DAY, HOUR, MINUTE, MM, MONTH, MPA, TONNE_FORCE, YEAR

_LENGTHS = {"mm": MM, "cm": CM, "m": 1.0}
_TIMES = {"s": 1.0, "min": MINUTE, "h": HOUR, "d": DAY, "week": 7 * DAY, "month": MONTH, "y": YEAR}
_FORCES = {"n": 1e-3, "kn": 1.0, "mn": 1e3, "t": TONNE_FORCE}
_PRESSURES = {"pa": 1e-3, "kpa": 1.0, "mpa": MPA, "gpa": 1e6, "bar": 100.0}
_AREAS = {f"{name}2": size**2 for name, size in _LENGTHS.items()}
_VOLUMES = {"cm3": CM**3, "l": 1e-3, "m3": 1.0}
_MOMENTS = {f"{name}m": size for name, size in _FORCES.items()}


def _per(above: dict[str, float], below: dict[str, float]) -> dict[str, float]:
    return {f"{a}/{b}": above[a] / below[b] for a in above for b in below}


# Each unit is in the form that `spelling` gives, with its size in metres, kN and seconds.
KINDS = {
    "a ratio": {"": 1.0, "%": 0.01, "‰": 1e-3} | _per(_LENGTHS, {"m": 1}),
    "a length": _LENGTHS | {"μm": 1e-6, "dm": 0.1, "km": 1e3},
    "an area": _AREAS,
    "a volume": _VOLUMES,
    "a time": _TIMES,
    "an angle": {"°": 1.0, "rad": 180 / math.pi},
    "a force": _FORCES,
    "a force per length": _per(_FORCES, {"m": 1}),
    "a moment": _MOMENTS,
    "a moment per length": _per(_MOMENTS, {"m": 1}),
    "a stress": _PRESSURES
    | _per(_FORCES, {"m2": 1})
    | {"n/mm2": MPA, "kg/cm2": 10 * TONNE_FORCE, "j/m3": 1e-3, "kj/m3": 1.0},
    "a force per volume": _per(_FORCES, {"m3": 1}) | _per(_PRESSURES, {"m": 1}) | {"kpa/mm": 1e3},
    "a density": {"kg/m3": 1e-3, "g/cm3": 1.0, "mg/m3": 1.0},
    "a compressibility": _per({"m2": 1}, _FORCES) | _per({"": 1}, _PRESSURES),
    "a length per time": _per(_LENGTHS, _TIMES),
    "an area per time": _per(_AREAS, _TIMES) | _per(_per({"m3": 1, "l": 1e-3}, _TIMES), {"m": 1}),
    "a volume per time": _per(_VOLUMES, _TIMES),
}

# Applied in order to a unit in lower case, here and in the browser, so no pattern has groups.
RESPELLINGS = [
    (r"[−–]", "-"),
    (r"per ?cent|pct", "%"),
    (r"\bper\b", "/"),
    (r"\bmilli(?=met)", "m"),
    (r"\bcenti(?=met)", "c"),
    (r"met(?:re|er)s?", "m"),
    (r"\blit(?:re|er)s?\b", "l"),
    (r"\b(?:seconds?|secs?)\b", "s"),
    (r"\b(?:minutes?|mins)\b", "min"),
    (r"\b(?:hours?|hrs?)\b", "h"),
    (r"\bdays?\b", "d"),
    (r"\bweeks\b", "week"),
    (r"\bmonths\b", "month"),
    (r"\b(?:years?|yrs?|a)\b", "y"),
    (r"\b(?:degrees?|deg)\b", "°"),
    (r"\bradians?\b", "rad"),
    (r"[\s^*·.()]", ""),
    (r"^1/|^(?=[a-z]+-1$)", "/"),
    (r"(?<=^/[a-z]{3})-1$|^-$", ""),
]


class Unit(NamedTuple):
    kind: str
    size: float


def spelling(unit: str) -> str:
    """One form for the many ways to type a unit.

    >>> [spelling(unit) for unit in ("kN/m^3", "m² per year", "MPa⁻¹")]
    ['kn/m3', 'm2/y', '/mpa']
    """
    text = unicodedata.normalize("NFKC", unit).lower()
    for pattern, replacement in RESPELLINGS:
        text = re.sub(pattern, replacement, text)
    return text


def find(unit: str) -> Unit | None:
    """A unit of the table, which may follow a power of ten, as in ·10⁻¹⁰ m/s."""
    scale = 1.0
    if power := re.match(r"[·×]?10([⁻⁰¹²³⁴-⁹]+)", unit):
        scale = 10.0 ** int(spelling(power[1]))
        unit = unit[power.end() :]
    name = spelling(unit)
    found = (Unit(kind, scale * sizes[name]) for kind, sizes in KINDS.items() if name in sizes)
    return next(found, None)


def factor(start: str, end: str) -> float:
    """What a number in one unit is multiplied by to be in another."""
    if start == end:
        return 1.0
    first, second = find(start), find(end)
    if not (first and second and first.kind == second.kind):
        kinds = [each.kind if each else "not in the table of units" for each in (first, second)]
        raise ValueError(f"cannot turn {start!r} ({kinds[0]}) into {end!r} ({kinds[1]})")
    return first.size / second.size
