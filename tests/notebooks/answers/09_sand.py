from math import log, pi, sqrt

# Exercise 9.5 by repeated substitution: 375 = (p − 9) · (0.075 + 3 · peak).
pressure = 200.0
for _ in range(20):
    pressure = 9 + 0.025 * 15_000 / (0.075 + 3 * (0.5 + 0.1 * sqrt(pressure / 45)))

ANSWERS = {
    "9.1": sum(2000 / (2000 * sqrt(60.5 + step)) for step in range(180)),
    "9.2": 200 * pi * 0.15**2 * 0.91 / (0.3 * 1.5),  # From the force: E = P(1 − ν²)/(Bδ).
    "9.3": 1200 / 100 * log(3),
    "9.4": 0.95 * 1.4 * 180 * (0.45 * 1.5 + 0.35 * 4.5) / 24.5,
    "9.5": pressure,
}
