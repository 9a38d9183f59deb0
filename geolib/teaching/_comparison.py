"""Published values beside ours."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from numbers import Number
from typing import Any

from geolib._checks import fraction, instance, number
from geolib._table import Table, Tabular
from geolib._text import significant
from geolib.teaching._reader import is_reader

_TOLERANCE = 0.02
_SAME_VALUE = 0.002  # as the one that a note explains; it allows for another machine's round-off
DIFFERS = "≠ Differs from the book's value"


class Comparison(Tabular):
    """A table of printed against computed values, in which every disagreement must be explained.

    A reader who has changed an input in Jupyter sees the new value, marked as differing. In a
    script, a test or the book's build, a difference without a note raises AssertionError.

    Parameters
    ----------
    source : where the printed values come from.
    rows : for each quantity, the printed value as text, and the computed value.
    tolerance : the relative difference that counts as agreement. So does any difference within
        the rounding of the printed digits.
    notes : for each quantity that does not agree, the pair (computed value, reason), with the
        value as text, as the table shows it. The reason is shown for that value only. A reason
        that is given alone is shown for any value.

    Examples
    --------
    >>> Comparison("Example 16", {"Time (years)": ("30", 30.15)})
    Example 16
    Quantity      Printed  Computed  Difference
    Time (years)       30      30.1      +0.5 %
    >>> Comparison("Example 6", {"i": ("0.45", 0.5576)}, notes={"i": ("0.558", "A coarse net")})
    Example 6
    Quantity  Printed  Computed  Difference  Why
    i            0.45     0.558     +23.9 %  A coarse net
    """

    def __init__(
        self,
        source: str,
        rows: Mapping[str, tuple[str, float]],
        *,
        tolerance: float = _TOLERANCE,
        notes: Mapping[str, str | tuple[str, str]] | None = None,
    ) -> None:
        self.source, self.rows = source, dict(rows)
        self.notes: dict[str, str] = {}  # those that hold for the computed values
        self._differing: list[str] = []
        notes = dict(notes or {})
        fraction("tolerance", tolerance, at_least=0, below=1)
        if stray := notes.keys() - self.rows.keys():
            raise ValueError(f"the notes name {sorted(stray)}, which are not among the rows")
        for quantity, (printed, given) in self.rows.items():
            instance(quantity, printed, str, 'the printed value as text, such as "15.6"')
            computed = _computed(quantity, given)
            self.rows[quantity] = (printed, computed)
            note = notes.get(quantity)
            if note is not None:
                explained, reason = _explanation(quantity, printed, note)
                if math.isfinite(computed) and (
                    explained is None or agrees(explained, computed, _SAME_VALUE)
                ):
                    self.notes[quantity] = reason
                elif not (is_reader() or isinstance(note, str)):
                    raise AssertionError(
                        f"{quantity}: computed {computed:.4g}, but its note explains {explained}"
                    )
            if agrees(printed, computed, tolerance) or quantity in self.notes:
                continue
            if note is None and not is_reader():
                raise AssertionError(
                    f"{quantity}: computed {computed:.4g}, but {printed} is printed; "
                    "find the cause, and state it in notes="
                )
            self._differing.append(quantity)

    def _table(self) -> Table:
        pairs = self.rows.values()
        columns = {
            "Quantity": list(self.rows),
            "Printed": [printed for printed, _ in pairs],
            "Computed": [significant(ours, max(3, _digits(printed))) for printed, ours in pairs],
            "Difference": [_difference(float(printed), ours) for printed, ours in pairs],
        }
        if remarks := self.notes | dict.fromkeys(self._differing, DIFFERS):
            heading = "Note" if self._differing else "Why"
            columns[heading] = [remarks.get(quantity, "") for quantity in self.rows]
        return Table(columns, caption=self.source)


def _computed(quantity: str, value: Any) -> float:
    """A reader's input may lead to infinity, or to the root of a negative number."""
    try:
        return number(quantity, value)
    except ValueError:
        numeric = isinstance(value, Number) or getattr(value, "is_number", False)
        if not (is_reader() and (numeric or getattr(value, "shape", None) == ())):
            raise
    return complex(value).real if complex(value).imag == 0 else math.nan


def _explanation(quantity: str, printed: str, note: Any) -> tuple[str | None, str]:
    """The value that a note explains, if it is known, and its text."""
    if isinstance(note, str):
        return _released().get((quantity, printed, note)), note
    match note:
        case (str(explained), str(reason)) if _is_number(explained):
            return explained, reason
    raise ValueError(
        f"the note on {quantity} must be the computed value as text and the reason, "
        f'such as ("16.0", "A misprint"), not {note!r}'
    )


@cache
def _released() -> dict[tuple[str, str, str], str]:
    """The notes in readers' copies of release 1.0.0 state no value, so it is kept for them."""
    text = (files("geolib.teaching") / "released_notes.json").read_text(encoding="utf-8")
    return {(name, printed, note): value for name, printed, note, value in json.loads(text)}


def _is_number(text: str) -> bool:
    try:
        return math.isfinite(float(text))
    except ValueError:
        return False


def agrees(printed: str, computed: float, tolerance: float = _TOLERANCE) -> bool:
    allowed = max(tolerance * abs(float(printed)), _rounding(printed))
    return abs(computed - float(printed)) <= allowed


def _rounding(printed: str) -> float:
    mantissa, _, power = printed.partition("e")
    return 0.5 * 10.0 ** (int(power or 0) - len(mantissa.partition(".")[2]))


def _digits(printed: str) -> int:
    return len(printed.partition("e")[0].replace(".", "").lstrip("+-0"))


def _difference(printed: float, computed: float) -> str:
    if not math.isfinite(computed):
        return "–"
    if printed == 0:
        return f"{computed:+.2g}"
    per_cent = round(100 * (computed / printed - 1), 1)
    return f"{per_cent:+.1f} %" if per_cent else "0.0 %"
