from math import log10

YEAR = 365.25 * 86400

ANSWERS = {
    "4b.1": 6 * 4,
    # The modulus as a secant over one kPa.
    "4b.2": 6e-10 / (0.2 * log10(120.5 / 119.5)) / 9.81 * YEAR,
    # The creep of the fortieth year, as a mean flow over half of the drainage length.
    "4b.3": 0.012 * log10(40.5 / 39.5) / YEAR * 2 / 5e-10 * 9.81 * 4,
    "4b.4": 800 * 0.006 * log10(160_000),
    # Two time lines further down, reached along the swelling line.
    "4b.5": 100 * (1 - 10 ** (-2 * 0.01 / 0.2)),
}

EDITS = [
    ("pressure = 80", "pressure = 45"),
    ("soft_thickness = 3, 6", "soft_thickness = 2, 9"),
    ("ocr = 1.6", "ocr = 1.3"),
    ("ages = [1, 5, 20, 50]", "ages = [2, 10, 100]"),
]
