from math import radians, sin, sqrt, tan

FLOW_25 = tan(radians(45 + 25 / 2)) ** 2
FLOW_28 = tan(radians(45 + 28 / 2)) ** 2

ANSWERS = {
    # The centre of the circle is at radius / sin φ′.
    "E1.1": 6 / sin(radians(34)) - 6,
    # Both from σ′₁ = N σ′₃ + 2c′√N.
    "E1.2": 200 - (140 - 2 * 15 * sqrt(FLOW_25)) / (FLOW_25 - 1),
    "E1.3": (90 * (FLOW_28 - 1) + 2 * 10 * sqrt(FLOW_28)) / (0.7 + 0.3 * FLOW_28) / 2,
}

EDITS = [
    ("15, 23 * TONNE_FORCE", "20, 35 * TONNE_FORCE"),
    ("40, 3 * TONNE_FORCE", "34, 1 * TONNE_FORCE"),
    ("27 * TONNE_FORCE, 0.6", "15 * TONNE_FORCE, 0.9"),
]
