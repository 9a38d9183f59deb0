from math import log10

from scipy.optimize import brentq

# 5d.5 by searching for the added stress that makes the two steps equally many decades long.
KAPPA = brentq(lambda k: log10((290 + k) / (50 + k)) - log10((1000 + k) / (290 + k)), 1, 1000)

ANSWERS = {
    "5d.1": 350 / 100,
    "5d.2": 400 * (0.03 * 0.22185 + 0.2 * 0.17609),
    "5d.3": 800 / 10 ** (13 / 16),
    "5d.4": (0.7 * 200 + 1.8 * 400) / 2.5,  # 0.7 (σ′_pc − 200) = 6 · 0.3 (400 − σ′_pc)
    "5d.5": 2.5 * KAPPA,
    # Along the virgin line all the way, less what the stiff part up to 90 kPa saves.
    "5d.6": 5000 / 2.2 * (0.45 * 0.36798 - 0.39 * 0.17609),
}

EDITS = [
    ("thickness = 6", "thickness = 9"),
    ("initial = 70", "initial = 110"),
    ("load = 50", "load = 80"),
    ("preconsolidation_stress=120", "preconsolidation_stress=145"),
]
