from math import sqrt

ANSWERS = {
    "E7.1": 1000 * (16.8 / 900 - sqrt(16.8 * 14 / 3.6e6)),
    "E7.2": 400 + 16.2 * 1.2 * 9,
    # Moments about the far pile, which is left with 75 kN of tension.
    "E7.3": 600 * (1.5 + 3.0) / 2.4,
}

EDITS = [
    ("8.2, 0.25, 3.0, 3.2", "12.0, 0.25, 4.0, 3.2"),
    ("6.5, 8.5, 2.5", "6.5, 10.0, 3.5"),
    ("load_slope = 2.0, 1 / 2.5", "load_slope = 2.5, 1 / 5"),
    ("[14, 10, 3, 2]", "[20, 10, 3, 4]"),
]
