from math import atan, cos, degrees, pi, radians, sin, sqrt, tan

# 12a.3: for σ₃ = 1, the two planes give two linear equations in σ₁ and σ₂.
K = tan(radians(45 + 32 / 2)) ** 2
MIDDLE = (1.7 * K - K / 1.7) / (0.7 + 0.7 * K / 1.7)

ANSWERS = {
    "12a.1": (80 * (1 + sin(radians(28))) + 30 * cos(radians(28))) / (1 - sin(radians(28))),
    "12a.2": 300 + 0.5 * (300 - 220),
    "12a.3": 2 * degrees(atan(sqrt(1.7 * K - 0.7 * MIDDLE))) - 90,
    "12a.4": 50 + 9 * (600 - 150) / 26,
    # In pure shear (τ, 0, −τ), plane A reads τ + τ/1.5 = 80.
    "12a.5": (2 + pi) * 80 / (1 + 1 / 1.5),
}

EDITS = [
    ("friction_angle = 35", "friction_angle = 42"),
    ("cell_pressure = 100", "cell_pressure = 300"),
]
