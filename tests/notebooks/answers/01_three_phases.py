from math import atan, log, pi, sin, sqrt

YEAR = 365.25 * 86400

ANSWERS = {
    # Nine sublayers of 1 m instead of the integral.
    "1.1": 100 * sum(74 * 12 / (12.5 + top) / 6000 for top in range(9)),
    # Jacobsen's A.33, with the plane modulus 4E/3.
    "1.2": 100 * 2 * 60 * 10 / (pi * 4 * 5000 / 3) * log(1 / sin(atan(5 / 8))),
    "1.3": 42 + 7 * log(50) / log(5),
    "1.4": 90 * (1 - sqrt(4 / pi * 3e-8 * 1.5 * YEAR / 4**2)),
    # In proportion from Example 15, where 17.9 t/m² net gives 15.65 cm.
    "1.5": 1.5 * (17.9 * 12 / 15.65 - 7.9),
}

EDITS = [
    ("width = 19", "width = 12"),
    ("thickness = 14", "thickness = 9"),
    ("modulus = 1200 *", "modulus = 600 *"),
    ("sample_time = 12", "sample_time = 5"),
]
