from math import sqrt

ANSWERS = {
    # Through K0 = 3/7 and G = K (1 - K0) / 2.
    "A1.1": 2 * 1.3 * 30000 * (1 - 3 / 7) / 2,
    # Skempton's equation with A = 1/2.
    "A1.2": 24 + 0.5 * (90 - 24),
    "A1.3": 15000 * 1.2 / 1.5,
    # Hooke's law with the middle stress at b = 0.3, so 24 kPa above the least.
    "A1.4": (80 - 0.5 * 24) / 12000 * 300,
    # Plane strain is pure shear, where von Mises allows a shear stress of alpha / sqrt(3).
    "A1.5": 30 + 2 * 80 / sqrt(3),
}

EDITS = [
    ("thickness = 2", "thickness = 3.5"),
    ("= 100, 30", "= 150, 80"),
    ("modulus = 12_000", "modulus = 7000"),
    ("k0 = 0.5", "k0 = 0.35"),
]
