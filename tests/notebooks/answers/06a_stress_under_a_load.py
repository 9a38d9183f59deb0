from math import asin, pi, sqrt


def under_square(side, z):
    """The share of the pressure under the centre of a square."""
    n = 2 * z / side
    return 2 / pi * (2 * n / ((1 + n**2) * sqrt(2 + n**2)) + asin(1 / (1 + n**2)))


ANSWERS = {
    "6a.1": 900 / (4.5 * 5.5),
    "6a.2": 90 * (1 - (100 / 136) ** 2),
    "6a.3": 3 + 7.5 / 27.5,
    "6a.4": 80 * (under_square(30, 9) - under_square(12, 9)),
    # By trial: at 15.45 m the silo adds 200 · 0.139 = 27.8 kPa, and 0.2 · 9 · 15.45 = 27.8 kPa.
    "6a.5": 15.45,
}

EDITS = [
    ("width, length = 8, 12  #", "width, length = 11, 15  #"),
    ("seam = 6", "seam = 12"),
    ("gap = 4", "gap = 2.5"),
]
