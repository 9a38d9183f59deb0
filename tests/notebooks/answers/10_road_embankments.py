from math import exp, log10, pi, sqrt

YEAR = 365.25 * 86400

# 10.2 by the midpoint rule on dσ′/K, in steps of 0.1 kPa, and so without the logarithm.
STRAIN = sum(0.1 / (300 + 14 * max(35.05 + 0.1 * step - 50, 0)) for step in range(600))
# 10.5 by the early and the late formula for U.
EARLY = sqrt(4 / pi * 5e-8 * 2 * YEAR / 36)
LATE = 1 - 8 / pi**2 * exp(-(pi**2) / 4 * 5e-8 * 15 * YEAR / 36)

ANSWERS = {
    "10.1": 300 * (15 / 3000 + 15 / 350),
    "10.2": 200 * STRAIN,
    # The rate is 0.0025 a year, against the reference rate of 8e-8 a second.
    "10.3": 600 * 0.016 * (log10(8e-8 * YEAR) - log10(0.0025)),
    # Each power taken on its own.
    "10.4": 32 * (0.49 * 0.9212 * 3.466 + 68.86 / 38.06 * 1.349e-4 * 874.7 * 0.6091 * 3.6525),
    "10.5": 70 * (LATE * (1.45 + 0.08 * 5.479) - EARLY * (1.45 + 0.08 * 0.7305)),
}

EDITS = [
    ("clay_depth = 9", "clay_depth = 6"),
    ("pressure = 35", "pressure = 20"),
    ("[0.5, 1, 1, 0.5, 0.5, 1, 1.5]", "[0.5, 1, 1, 1, 1, 1, 2.5]"),
    ("adopted_cv = 3.5e-8", "adopted_cv = 3.8e-8"),
]
