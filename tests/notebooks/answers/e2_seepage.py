from math import log, pi, sin

from scipy.special import ellipk

# The conformal map of a sheet pile in a layer gives the exit gradient for 1 m of head.
_MODULUS = sin(pi * 3 / (2 * 12))
_EXIT_GRADIENT = pi / (4 * 12 * ellipk(_MODULUS**2) * _MODULUS)

ANSWERS = {
    "E2.1": 10.19 * 1.5 / (9.81 * 0.625),
    # At uplift the gradient through the clay that is left is critical.
    "E2.2": (11 * 8.69 + 2 * 9.81) / (8.69 + 9.81),
    "E2.3": 30 / 3600 * log(6.25) / (12 * pi * 1.2),
    "E2.4": 9.19 / 9.81 / _EXIT_GRADIENT,
}

EDITS = [
    ("0, -6, -7, -10, -16, 6", "1, -6, -10, -12, -13.5, 0"),
    ("8, 5, 7.5, 8", "10, 4, 5, 9"),
    ("20, 45, -5, -12, -20", "20, 55, -4, -15, -25"),
    ("1, -4.5, -6, 8, 0.15", "2, -5, -7, 10, 0.2"),
]
