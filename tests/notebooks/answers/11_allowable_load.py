from math import exp, pi

ANSWERS = {
    "11.1": 98.07 * exp(0.08 / 0.07) * 2.3 / 3,
    # The rearranged formula (1 + K₀) q_u + (p_k + q_u)/2, with K₀ = 0.6 and p_k = 220 kPa.
    "11.2": 1.6 * 220 + (220 + 220) / 2,
    "11.3": 6 * 256 / 365.25,
    # Simpson's rule on Boussinesq's stress at 4, 5, 6, 7 and 8 m.
    "11.4": (0.6464 + 4 * 0.5239 + 2 * 0.4240 + 4 * 0.3455 + 0.2845) / 3 * 120 / 3000 * 1000,
    "11.5": 1500 / (pi / 4) / (9000 * 0.040),
}

EDITS = [
    ("WATER = 0.32", "WATER = 0.35"),
    ("width = 6", "width = 3"),
    ("thickness = 12", "thickness = 20"),
    ("limit = 50", "limit = 80"),
]
