from math import log, log10, pi, sqrt

# Exercise 9.5 by repeated substitution: 375 = (p − 9) · (0.075 + 3 · peak).
pressure = 200.0
for _ in range(20):
    pressure = 9 + 0.025 * 15_000 / (0.075 + 3 * (0.5 + 0.1 * sqrt(pressure / 45)))

# Problem 9.6 in slices of 1 mm, and its last part by trying one cone resistance after another.
PEAK = 0.5 + 0.1 * sqrt(222 / (18 + 25 - 1.25 * 9.81))


def sliced(lower):
    total = 0
    for z in (0.0005 + 0.001 * index for index in range(5000)):
        influence = min(0.1 + (PEAK - 0.1) * z / 1.25, PEAK * (5 - z) / 3.75)
        total += 0.001 * influence / (2.5 * (10 if z < 2 else lower))
    return (222 - 9) * total


IMMEDIATE = sliced(4)

ANSWERS = {
    "9.1": sum(2000 / (2000 * sqrt(60.5 + step)) for step in range(180)),
    "9.2": 200 * pi * 0.15**2 * 0.91 / (0.3 * 1.5),  # From the force: E = P(1 − ν²)/(Bδ).
    "9.3": 1200 / 100 * log(3),
    "9.4": 0.95 * 1.4 * 180 * (0.45 * 1.5 + 0.35 * 4.5) / 24.5,
    "9.5": pressure,
    "9.6(a)": (1500 - 18 * 6.25) / 6.25,
    "9.6(b)": PEAK,
    "9.6(c)": IMMEDIATE,
    "9.6(d)": IMMEDIATE * (1.2 + 0.2 * log10(25)),
    "9.6(e)": next(q / 50 for q in range(300, 400) if sliced(q / 50) <= 0.75 * IMMEDIATE),
}

EDITS = [
    ("width, depth = 2.5, 1", "width, depth = 1.2, 1.5"),
    ("pressure = 250", "pressure = 400"),
    ("water_table = 2", "water_table = 0.5"),
    ("[8, 3.7, 13]", "[7, 3, 12]"),
]
