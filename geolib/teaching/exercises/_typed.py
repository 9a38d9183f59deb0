"""Reading a typed answer. web/exercises/typed.js does the same on the page."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import Any

from geolib.teaching.exercises._units import KINDS, RESPELLINGS, find, spelling

_NUMBER_AND_UNIT = (
    r"^([-+−–]?(?:[\d.,]|\s(?=\d{3}(?!\d)))+"
    r"(?:[eE][-+−–]?\d+|(?:\s*[*x×·]\s*10)?(?:\^\(?[-+−–]?\d+\)?|[⁻⁰¹²³⁴-⁹]+))?)\s*(.*)$"
)


class UnitError(ValueError):
    """The number can be read, but its unit is of no use."""


def rules() -> dict[str, Any]:
    """What the page needs to read an answer as `read_answer` does."""
    return {"pattern": _NUMBER_AND_UNIT, "respellings": RESPELLINGS, "kinds": KINDS}


def read_answer(typed: str, unit: str) -> float:
    """The answer in the wanted unit.

    >>> read_answer("96 mm", "cm"), read_answer("2*10**-8", "m/s")
    (9.6, 2e-08)
    """
    text = typed.strip().replace("**", "^")
    if (value := _number(text.removesuffix(unit))) is not None:
        return value
    found = re.match(_NUMBER_AND_UNIT, text)
    if not found or (value := _number(found[1])) is None:
        raise ValueError(f"your answer {typed!r} must be a number, such as 0.25 or 2e-9")
    if not found[2] or spelling(found[2]) == spelling(unit):
        return value
    used, wanted = find(found[2]), find(unit)
    request = f"Give the answer in {unit}." if unit else "The answer has no unit."
    if not (used and wanted):
        raise UnitError(f"“{found[2]}” cannot be converted here. {request}")
    if used.kind != wanted.kind:
        raise UnitError(f"{found[2]} is {used.kind}, but the answer is {wanted.kind}. {request}")
    return float(f"{value * used.size / wanted.size:.12g}")


def _number(text: str) -> float | None:
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda raised: f"^{raised[0]}", text.strip())
    text = re.sub("[−–]", "-", unicodedata.normalize("NFKC", text))
    text = re.sub(r"(?<=\d)\s(?=\d{3}(?!\d))|[()]", "", text)
    text = re.sub(r"^10\^", "1e", re.sub(r"\s*[*x×·]\s*10\^", "e", text))
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", text):
        readings = f"{text.replace(',', '')} or {text.replace(',', '.')}"
        raise ValueError(f"your answer may be {readings}; type it without the comma")
    text = text.replace(",", ".")
    is_number = re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", text)
    return float(text) if is_number and math.isfinite(float(text)) else None
