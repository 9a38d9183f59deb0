from math import cosh, pi, sqrt

from scipy.special import ellipk

# The conformal map of a rigid strip on a layer gives n_w/n_p as a ratio of elliptic integrals.
_PARAMETER = 1 / cosh(pi * 1.5 / (2 * 7 * sqrt(0.225))) ** 2

ANSWERS = {
    "6c.1": 5 / 4 * 150 / (8000 * sqrt(0.2)) * 1000,
    "6c.2": 900 / (2 * pi * 0.3 * 3**2) / (1 + 2**2 / (0.3 * 3**2)) ** 1.5,
    "6c.3": ellipk(_PARAMETER) / ellipk(1 - _PARAMETER) * 180 / (9000 * sqrt(0.225)) * 1000,
    "6c.4": 40 / (pi / 2 * sqrt(12000 * 2400) * 1.25**2) * 1000,
    "6c.5": 0.5 * 3e-5 * 3 * 86400,
}

EDITS = [
    ("width, thickness = 4, 4", "width, thickness = 3, 7"),
    ("modulus, k0 = 5000, 0.5", "modulus, k0 = 8000, 0.4"),
    ("force = 400", "force = 250"),
    ("moment = 100", "moment = 60"),
]
