from math import erfc, exp, pi, sqrt

# The half-space with ν = 0, in closed form. Both δ_i and δ_c are pB/2K = 30 mm.
RATIO = 3 / (2 * sqrt(1e-10 * 15000 / 9.81 * 1.5 * 365.25 * 86400))
DEGREE = erfc(RATIO) + (1 - exp(-(RATIO**2))) / (RATIO * sqrt(pi))

ANSWERS = {
    "4d.1": (1 - 0.3) * 70,
    "4d.2": 100 * 18 / 45,
    "4d.3": 0.0707 * 16 / 2e-7 / 86400,
    # The peak of Mandel's series for ν = 0.25.
    "4d.4": 1.0923 * 60,
    "4d.5": 30 * (1 + DEGREE),
}

EDITS = [
    ("diameter = 10", "diameter = 16"),
    ("pressure = 100", "pressure = 150"),
    ("thickness = 20", "thickness = 4"),
    ("poisson_ratio = 0.25", "poisson_ratio = 0.35"),
]
