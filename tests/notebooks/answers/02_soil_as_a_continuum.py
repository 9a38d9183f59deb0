ANSWERS = {
    # One kilogram of grains with 0.42 kg of water, over the litres that they fill.
    "2.1": 9.81 * 1.42 / (1 / 2.7 + 0.42),
    # Dry weight, the pull at the top of the capillary zone, and submerged weight below it.
    "2.2": 2 * 15 + 4 * 9.81 + 1.5 * (19 - 9.81),
    # Effective stresses 200 and 80 kPa; at the same mean, failure is at 216 and 72 kPa.
    "2.3": (200 - 80) / (216 - 72),
    # The displacements 30·x·z² and 10·x²·z give these normal strains, and this shear over x·z.
    "2.4": (2 * 30 + 2 * 10) / 2,
    # All the work, less that of the mean stress on the volume strain.
    "2.5": 200 * 0.01 - 2 * 80 * 0.003 - 120 * 0.004,
    # The gas shrinks to 130/166 of its volume, and that loss is the strain 24/8000.
    "2.6": 100 * 0.003 / (1 - 130 / 166) / 0.45,
}

EDITS = [
    ("0.0290, 0.0202", "0.0280, 0.0210"),
    ("void_ratio=1.05", "void_ratio=0.8"),
    ("water_table = 9.5", "water_table = 4"),
    ("sample_depth = 8", "sample_depth = 15"),
]
