from math import log, log10

DAYS = [(30 * 365.25) ** ((step + 0.5) / 1000) for step in range(1000)]

ANSWERS = {
    "3.1": 700 * 0.008 * log10(7.5),
    "3.2": log(5.5) / 0.3,
    # The narrow footing creeps 4.98 mm at R_f = 0.8, and creep goes with exp(7 R_f).
    "3.3": 0.8 - log(4.98 / 3) / 7,
    "3.4": 40 / 2016**0.064,
    # The rate, which keeps 13 % of itself in each decade, summed over equal steps of ln t.
    "3.5": sum(0.2 * 0.13 ** log10(day) * day for day in DAYS) * log(30 * 365.25) / 1000,
    # One metre of grains stands in 2.3 m of clay. Its pores lose 0.02 m in each decade.
    "3.6": 5000 / 2.3 * 0.02 * (log10(50) - log10(3)),
}

EDITS = [
    ("thickness = 4", "thickness = 7"),
    ("0.5, 0.8", "0.4, 0.9"),
    ("stress_factor = 7", "stress_factor = 5"),
    ("1 * YEAR, 100 * YEAR", "0.5 * YEAR, 120 * YEAR"),
]
