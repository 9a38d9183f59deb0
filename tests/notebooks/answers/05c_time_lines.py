from math import log10, pi

YEAR = 365.25 * 86400

ANSWERS = {
    "5c.1": (19.67 - 8.83) / 0.60206,
    "5c.2": (19.67 - 17.26) / 1.20412,
    "5c.3": (1.083 - 0.988) / 20 / 0.5 * 100,
    # At 60 kPa the steep line lies 1.20 − (8.83 − 10.837) above the stiff one.
    "5c.4": 60 * 10 ** (3.207 / 16),
    # At 33.6 minutes both lines give 0.773 mm.
    "5c.5": pi / 4 * 1e-4 / (33.6 * 60) * YEAR,
    # The swelling, 2.5 log(130/110) %, leaves the clay 22.5 log(130/110) = 1.632 decades older.
    "5c.6": 6 * log10(1 + 50 / 10**1.632),
}

EDITS = [
    ("thickness = 8  #", "thickness = 12  #"),
    ("age_now = 10_000", "age_now = 3000"),
    ("allowed_creep = 5", "allowed_creep = 10"),
    ("ratio=0.04", "ratio=0.05"),
]
