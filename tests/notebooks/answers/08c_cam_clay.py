from math import log, log10, sqrt

# In 8c.6, swelling from 300 to 150 kPa reaches the critical state line. At 200 kPa the void
# ratio is lower by C_r log(200/150), and the line has that void ratio at this p′.
UNDRAINED = 150 * 10 ** (0.09 * log10(200 / 150) / 0.46)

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
    # The ellipse has its centre at p′ = 150 kPa, and half-axes of 150 and 142.5 kPa.
    "8c.6(a)": 142.5 * sqrt(1 - (50 / 150) ** 2),
    "8c.6(b)": 0.95 * UNDRAINED / 2,
    # From the radial stress: at failure σ′₃ = p′ (1 − M/3).
    "8c.6(c)": 200 - UNDRAINED * (1 - 0.95 / 3),
    # By trial: ((50 + 115.1/3)/150)² + (115.1/142.5)² = 1.00.
    "8c.6(d)": 115.1,
    # Mohr's circle, with sin φ′ = 3M/(6 + M) = 0.4101.
    "8c.6(e)": 200 * (1.4101 / 0.5899 - 1),
    # Down to the critical state line, at p′ = 292.7 kPa.
    "8c.6(f)": 100 * 0.46 * log10(292.7 / UNDRAINED) / 2.1,
}

EDITS = [
    ("cell_pressure = 160", "cell_pressure = 200"),
    ("past_pressure = 200", "past_pressure = 320"),
]
