"""Colours, and the look of the figures that matplotlib draws."""

from __future__ import annotations

from geolib._text import SUBSCRIPT

# After Okabe and Ito's palette for colour-blind readers, dark enough to be read as text.
# web/workbook.css holds the same names, with a second set for dark pages.
COLOURS = {
    "blue": "#0072b2",
    "red": "#c8500a",
    "green": "#00855f",
    "purple": "#a8508a",
    "gold": "#996a00",
    "black": "#222222",
    "grey": "#737373",
}
AUTOMATIC_COLOURS = ("blue", "red", "green", "purple", "gold")


def literal(text: str) -> str:
    """Text that matplotlib prints as it is, apart from subscripts."""
    return SUBSCRIPT.sub(r"\1$_\\mathrm{\2}$", text.replace("$", r"\$"))
