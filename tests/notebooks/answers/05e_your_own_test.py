from math import log10

# Strain on the flat line to 86 kPa, and on the steep one from there to 114 kPa.
STRAIN = 0.025 * 0.2021 + 0.22 * 0.1224

ANSWERS = {
    "5e.1": 0.11 / 0.602,
    "5e.2": (1.026 - 0.927) / 2.2 / 0.301,
    "5e.3": 600 * STRAIN,
    "5e.4": STRAIN / (0.025 * log10(114 / 54)),
}

EDITS = [
    ('"data/oedometer.csv")', '"data/two_tests.ags", test="BH2")'),
    ("height = 17.4", "height = 19"),
    ("thickness = 6", "thickness = 9"),
    ("load = 60", "load = 125"),
]
