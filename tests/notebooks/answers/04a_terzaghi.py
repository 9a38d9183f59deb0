from math import pi, sqrt

YEAR = 365.25 * 86400

ANSWERS = {
    "4a.1": 0.848 * 2.5**2 / 4e-8 / YEAR,
    "4a.2": 18 * 60 * (6 / 0.015) ** 2 / YEAR,
    "4a.3": 30 * sqrt(4 / pi * 3e-10 * 2000 / 9.81 * 2 * YEAR / 25),
    # The full series: the middle holds 44/80 at T = 0.340, where U = 0.650.
    "4a.4": 65.0,
    "4a.5": 50 / (1 - 8 / pi**2 * 2.718282 ** (-(pi**2) / 4 * 6e-8 * 1.5 * YEAR / 9)) - 50,
    "4a.6": 1.8 / YEAR * 0.45e-3 * 9.81,
    "4a.7(a)": 0.197 * 0.01**2 / 480 * YEAR,
    "4a.7(b)": 80.0,
    # Tables give T = 0.477 for U = 0.75, where the first mode leaves 0.392 at the sealed face.
    "4a.7(c)": 0.477 * 4**2 / 1.295,
    "4a.7(d)": 0.392 * 60,
}

EDITS = [
    ("thickness = 8", "thickness = 5"),
    ("fill = 5 *", "fill = 8 *"),
    ("1.024, 1.012", "1.024, 0.95"),
    ("half_time = 23", "half_time = 9"),
]
