from math import pi

ANSWERS = {
    "6d.1": 1000 * pi / 4 * (9000 / (pi * 16)) * 8 * 0.91 / 25000,
    # The rocking stiffness of a disc is 8Ga³/(3(1 − ν)).
    "6d.2": 35000 * 6000 / (8 * 25000 / 2.6 * 64 / (3 * 0.7)),
    "6d.3": 400 / (4 * (24000 / 2e6) ** 0.25),
    # The plate settles 2.25 mm under the same pressure, and the raft is 25 times as wide.
    "6d.4": 2.25 * 25,
    "6d.5": 0.3224 * 400 * 3,
}

EDITS = [
    ("base = 3.5", "base = 2.8"),
    ("width, length = 12.5, 30", "width, length = 16, 24"),
    ("load = 10_500", "load = 8000"),
    ("layers = [2.5, 4, 7, 11]", "layers = [2, 5, 9]"),
]
