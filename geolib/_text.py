"""Numbers and labels as readers see them."""

from __future__ import annotations

import html
import math
import re

from geolib.units import DAY, HOUR, MINUTE, YEAR

# One letter, perhaps primed, then an underscore: c_v, 2c_u, dε_t, but not unit_weight or e5b_top.
SUBSCRIPT = re.compile(
    r"(?:(?=[Α-ω])|(?<![A-Za-z_])(?<![A-Za-z_]\d))"
    r"([A-Za-zΑ-ω][′']?)_([A-Za-z0-9α-ω]{1,3})(?![A-Za-z0-9_])"
)


def significant(value: float, digits: int = 3) -> str:
    """Round to significant digits, without an exponent for numbers of everyday size.

    >>> [significant(value) for value in (0.15641, 11768.0, 9.996, 1.71e-11, -0.0)]
    ['0.156', '11800', '10.0', '1.71e-11', '0']
    """
    if value == 0 or not math.isfinite(value):
        return f"{value + 0:g}"
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    power = int(exponent)
    if -4 <= power < 6:
        return f"{float(f'{mantissa}e{power}'):.{max(digits - 1 - power, 0)}f}"
    return f"{mantissa}e{power}"


def superscript(power: int) -> str:
    """A whole number, raised.

    >>> "10" + superscript(-9)
    '10⁻⁹'
    """
    return str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def typeset(text: str) -> str:
    """Numbers in a text as a book prints them.

    >>> typeset("-2.5e-08 m²/s in layers 3-4 of B-2e5")
    '−2.5·10⁻⁸ m²/s in layers 3-4 of B-2e5'
    >>> typeset("from 2500 to 49100.5, but not 0.00012345 or 000123")
    'from 2500 to 49,100.5, but not 0.00012345 or 000123'
    """

    def printed(number: re.Match[str]) -> str:
        sign, digits, power = number.groups()
        digits = re.sub(r"^[1-9]\d{4,}", lambda whole: f"{int(whole[0]):,}", digits)
        return (sign and "−") + digits + (f"·10{superscript(int(power))}" if power else "")

    return re.sub(r"(?<![^\s(\[=])(-?)(\d+\.?\d*)(?:e([-+]?\d+)\b)?", printed, text)


def as_html(text: str) -> str:
    """Escape text for a page, and set its subscripts."""
    return SUBSCRIPT.sub(r"\1<sub>\2</sub>", html.escape(text, quote=False))


def duration(seconds: float) -> str:
    for name, unit in (("years", YEAR), ("days", DAY), ("hours", HOUR), ("minutes", MINUTE)):
        if seconds >= unit:
            return f"{significant(seconds / unit, 2)} {name}"
    return "under a minute"
