from math import radians, sin, sqrt

# The upper block is a high and the lower a/3.2, so 100 a · (a + a/3.2)/2 = 200.
UPPER = sqrt(4 / (1 + 1 / 3.2))

ANSWERS = {
    "E5a.1": 8 * 10.19 / 3 + 8 * 9.81,
    "E5a.2": 8 * (10 - 3.4335) * (1 + sin(radians(32))) / (1 - sin(radians(32))),
    "E5a.3": UPPER + UPPER / 3.2,
}

EDITS = [
    ("10.15, 6.15", "12.0, 6.15"),
    ("pit_depth, submerged = 3.0", "pit_depth, submerged = 4.5"),
    ("-7.0, -12.0", "-8.0, -14.0"),
    ("2.4, 1.0, 2.5", "3.0, 1.6, 2.5"),
]
