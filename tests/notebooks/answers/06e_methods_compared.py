from math import pi, sqrt

ANSWERS = {
    # sin β = 2az/(a² + z²), for the half-width a.
    "6e.1": 180 / pi * 2 * 1.5 * 4 / (1.5**2 + 4**2),
    "6e.2": 30 / 0.2887 / 8.5,
    "6e.3": pi * (25 - (50 - 30) / 2),
    "6e.4": 12 / sum(0.01 * 2 / (2 + 0.01 * (step + 0.5)) for step in range(1200)),
    # The larger root of 2az/(a² + z²) = π/4.
    "6e.5": 3 * (4 / pi + sqrt(16 / pi**2 - 1)),
}

EDITS = [
    ("width, thickness = 4, 8", "width, thickness = 2.5, 11"),
    ("pressure = 100", "pressure = 140"),
    ("modulus = 10_000", "modulus = 6000"),
    ("strength = 80", "strength = 40"),
]
