from math import asin, exp, pi, tan

ANSWERS = {
    "12b.1": 5.14 * 40 + 1.5 * 19,
    # The tabulated factors for 25°.
    "12b.2": 8 * 20.72 + 15 * 10.66,
    # The changes are 180 and 60, so each is a third of the one before.
    "12b.3": 540 - sum(60 / 3**n for n in range(1, 40)),
    # k = 3 gives k_ps = 11/3, and sin φ_ps = 4/7.
    "12b.4": 11 / 3 * exp(pi * tan(asin(4 / 7))),
    # The least value is where tan α = 2α, and there 1/sin²α = 1 + 1/(2α)².
    "12b.5": (4 * 1.1656 + 1 / 1.1656) * 40 + 10,
}

EDITS = [
    ("width, depth = 2, 1", "width, depth = 3, 1.5"),
    ("sand_angle = 30", "sand_angle = 28"),
    ("Tresca(cohesion=50", "Tresca(cohesion=70"),
    ("np.array([25, 30, 35, 39])", "np.array([15])"),  # Its b lies below the three trials.
]
