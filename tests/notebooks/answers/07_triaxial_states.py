from math import sqrt

ANSWERS = {
    "7.1": 30 / 150,
    "7.2": (900 + 2 * 900 * 0.4408) / 3,
    # The radius grows by (0.5 + 0.2)/2 per cent.
    "7.3": 0.35 / 0.5,
    # E_u = 90 MPa, so G = 30 MPa and K = 2G.
    "7.4": 90 * 8 / 60,
    # Mohr's circle: σ′₁ = 3σ′₃ + 2c′√3, with σ′₃ = 100 + 0.2q.
    "7.5": (200 + 40 * sqrt(3)) / (1 - 0.4) / 2,
}

EDITS = [
    ("diameter = 12", "diameter = 20"),
    ("pressure = 200", "pressure = 150"),
    ("thickness = 18", "thickness = 30"),
    ("modulus = 80_000", "modulus = 50_000"),
]
