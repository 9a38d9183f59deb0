import numpy as np

# Boussinesq's point load, summed over a quarter of the footing and down through the clay.
x, y, z = np.ogrid[0.025:3:0.05, 0.025:4:0.05, 1.025:7:0.05]
stress_area = 4 * 25 * np.sum(1.5 / np.pi * z**3 / (x**2 + y**2 + z**2) ** 2.5) * 0.05**3

ANSWERS = {"0.1": 9.6, "0.2": 1000 * stress_area / 2500}

EDITS = [
    ("            thickness=6,", "            thickness=9,"),
    (
        "footing = gl.Rectangle(width=3, length=4, pressure=100, depth=1)",
        "footing = gl.Strip(width=2, pressure=60, depth=1)",
    ),
    ('footing, drainage="both"', 'footing, drainage="top"'),
]
