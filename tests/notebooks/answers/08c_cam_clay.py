from math import log, sqrt

ANSWERS = {
    "8c.1": 0.9 * 120,
    # p′ = 86.15 and q = 77.54 kPa at the critical state.
    "8c.2": 150 + 77.54 / 3 - 86.15,
    # The test ends at p′ = 123.33 kPa. Each halving of the stress takes the strength down by
    # 2^(Λ − 1) = 100/123.33, and there are three.
    "8c.3": 148 / 2 * (100 / 123.33) ** 3,
    # First loading to p′_pc = 450 kPa, then swelling to p′ = 150 kPa.
    "8c.4": 8 * log(4.5) - 2 * log(3),
    # 1.09 q² − 86.4 q − 11664 = 0
    "8c.5": (86.4 + sqrt(86.4**2 + 4 * 1.09 * 11664)) / 2.18,
}
