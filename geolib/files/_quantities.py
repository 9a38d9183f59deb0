"""What a column can hold: the headings that name a quantity, and the units it comes in."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from geolib.units import CM, DAY, HOUR, MINUTE, MM, MPA, TONNE_FORCE

_INCH = 0.0254
_PSF = 0.45359237e-3 * TONNE_FORCE / (12 * _INCH) ** 2


def _spelt(sizes: Mapping[str, float]) -> dict[str, float]:
    return {name: size for names, size in sizes.items() for name in names.split()}


STRESS_UNITS = _spelt(
    {
        "kpa kn/m2": 1,
        "mpa mn/m2 n/mm2": MPA,
        "pa n/m2": 1e-3,
        "bar": 100,
        "kg/cm2 kgf/cm2 kp/cm2 ksc": 10 * TONNE_FORCE,
        "t/m2 tf/m2 mp/m2": TONNE_FORCE,
        "psf lb/ft2 lbf/ft2": _PSF,
        "ksf": 1000 * _PSF,
        "tsf ton/ft2 tons/ft2": 2000 * _PSF,
        "psi": 144 * _PSF,
    }
)
LENGTH_UNITS = _spelt(
    {
        "m": 1,
        "cm": CM,
        "mm millimetres millimeters millimeter": MM,
        "μm um my micron microns micrometre micrometres micrometer micrometers mikrometer": 1e-6,
        "in inch inches": _INCH,
    }
)
DEPTH_UNITS = LENGTH_UNITS | _spelt({"mbgl metres meters meter mut mu.t": 1, "ft feet": 12 * _INCH})
DEEPEST = 500  # m
TIME_UNITS = _spelt(
    {
        "s sec secs second seconds sek sekunder sekunden": 1,
        "min mins minute minutes minutter minuter minuten": MINUTE,
        "h hr hrs hour hours timer tim timmar std stunden": HOUR,
        "d day days dage dogn dagar dygn tage": DAY,
    }
)
RATIO_UNITS = _spelt(
    {"- 1 fraction mm/mm m/m in/in": 1, "% pct percent procent prozent": 0.01, "‰": 0.001}
)
CLOCK_FORM = re.compile(r"(?:hh?|tt):mm(?::ss)?|mm:ss|(?:dd|mm|yyyy)[./-](?:dd|mm)[./-].+")

# Words that may stand beside a quantity's name without changing its meaning.
_QUALIFIERS = (
    "effective|eff|vertical|vert|axial|applied|normal|consolidation|cumulative|total|measured|"
    "(?:at )?end(?: of (?:step|increment|stage))?|"
    "final|corrected|effektiv|effektive|lodret|vertikal|vertikale|aksial|axiale|in|i|v|a|z"
)
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_LETTERS = str.maketrans(
    {"æ": "ae", "ø": "o", "ö": "o", "ä": "a", "å": "a", "ü": "u", "−": "-", "–": "-"}
    | dict.fromkeys("'′’´`^\"")
)


def folded(text: str) -> str:
    """Text without the differences of case, accents, primes and spacing."""
    plain = unicodedata.normalize("NFKC", text.replace("´", "")).casefold().translate(_LETTERS)
    return " ".join(plain.split())


@dataclass(frozen=True)
class Quantity:
    """A kind of column.

    Parameters
    ----------
    name : Its key in `columns=` and `units=`.
    synonyms : Its headings, `folded`, between bars. Each is a regular expression.
    units : The size of each unit that it may come in. Empty for a pure number or a label.
    example : The unit that a message suggests.
    largest : A bound in the library's units. It shows that 1,234 mm has a decimal comma.
    clock : It may be written as a clock time.
    label : It tells the tests of one table apart, and may fill several columns.
    qualifiers : The words that may stand beside its name, between bars.
    """

    name: str
    synonyms: str
    units: Mapping[str, float] = field(default_factory=dict)
    example: str = ""
    largest: float = math.inf
    clock: bool = False
    label: bool = False
    qualifiers: str = _QUALIFIERS

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        own, beside = self.synonyms.replace(" ", " ?"), self.qualifiers
        return re.compile(rf"(?:(?:{beside}) ?){{0,4}}(?:{own})(?: (?:{own}|{beside})){{0,4}}")

    def size(self, unit: str) -> float | None:
        """The size of a unit such as "mm", "0.002 mm" or "1/100 mm"; None if it is unknown."""
        unit = folded(unit).strip("()[]{}. ").replace(" ", "").replace(",", ".")
        if unit in self.units:
            return self.units[unit]
        scaled = re.fullmatch(
            r"[x×]?(?:1/([1-9]\d*)|10(-\d)|(\d*\.?\d+(?:e-\d)?))[x×*]?(\D.*|1/.+)", unit
        )
        if scaled and scaled[4] in self.units:
            divisor, power, factor, name = scaled.groups()
            scale = 1 / int(divisor) if divisor else 10.0 ** int(power) if power else float(factor)
            return scale * self.units[name] or None
        return None

    def knows(self, unit: str) -> bool:
        return bool(self.size(unit) or (self.clock and CLOCK_FORM.fullmatch(unit)))

    def parse(self, heading: str) -> tuple[bool, str]:
        """Whether a heading names this quantity, and the unit that it states, if any."""
        if len(heading) > 100:
            return False, ""
        text = folded(heading)
        name = _BRACKETS.sub(" ", text).strip()
        stated = [each.strip() for each in _BRACKETS.findall(text) if not self._is_named(each)]
        unit = next(filter(self.knows, stated), stated[-1] if stated else "")
        if not self.knows(unit):
            for gap in re.finditer(r"[ _,/]+|(?=%)", name):
                # In a name fit for a program, kN/m2 is written kN_m2.
                if gap.start() and self.knows(tail := name[gap.end() :].replace("_", "/")):
                    return self._is_named(name[: gap.start()]), tail
        return self._is_named(name), unit

    def _is_named(self, name: str) -> bool:
        return bool(self._pattern.fullmatch(re.sub(r"[\W_]+", " ", name).strip()))
