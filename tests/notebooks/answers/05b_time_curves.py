"""Chapter 5b, worked by hand."""

ANSWERS = {
    "5b.1": 0.848 * 0.0095**2 / 27.04 * 525_960,
    "5b.2": 0.12 + 0.80 / 2,
    "5b.3": 0.315 / 0.7782,
    "5b.4": 0.7854e-4 / 1050 * 9.81 / 4000 * 1e10,
    "5b.5": 30 * 9817 / 3600,
    "5b.6": 0.14 / (20 / 2.4) / 0.90309,  # the grains alone are 20/2.4 mm high
}

EDITS = [
    ("true_cv = 3e-8", "true_cv = 6e-8"),
    ("early = 1  #", "early = 0.7  #"),
    ("steep_to = 15, 30", "steep_to = 8, 20"),
    ("thickness = 6", "thickness = 11"),
]
