from math import e, log

ANSWERS = {
    "8a.1": 1.1 - 0.18 * 1.3863 + 0.04 * 2.0794,
    "8a.2": 0.55 * 150 / e**0.56,
    # From the radial stress: at failure σ′₃ = q(1/M − 1/3).
    "8a.3": 200 - 110 * (1 / 0.9 - 1 / 3),
    # From the equivalent pressure at the end, which is p′ = 236.8 kPa times exp(Δ/λ).
    "8a.4": 100 * 0.25 * log(236.8 * e**0.56 / 150) / 2.3,
    # The spacing exp(Δ/λ) = 1.7507, raised to λ/(λ − κ).
    "8a.5": 1.7507 ** (0.25 / 0.19),
}

EDITS = [
    ("cell_pressure = 100", "cell_pressure = 250"),
    ("critical_ratio = 0.9", "critical_ratio = 1.1"),
    ("compression_slope = 0.2", "compression_slope = 0.15"),
]
