from math import hypot, log, pi


def line_loads(pressure, left, right, depth, count=2000):
    """Horizontal, vertical and shear stress below x = 0, summed over line loads."""
    size = (right - left) / count
    places = [left + (index + 0.5) * size for index in range(count)]
    scale = 2 * pressure * size * depth / pi
    return [
        scale * sum(x**power * depth ** (2 - power) / (x**2 + depth**2) ** 2 for x in places)
        for power in (2, 0, 1)
    ]


across, down, shear = line_loads(120, 0, 3, 2)
cells = [-8 + (index + 0.5) * 0.1 for index in range(120)]
raft = [(x, y) for x in cells for y in cells if x < 0 or y < 0]

ANSWERS = {
    "A2.1": 2 * 150 * 2**3 / (pi * (1.5**2 + 2**2) ** 2),
    "A2.2": (across + down) / 2 + hypot((down - across) / 2, shear),
    "A2.3": 100 * 3 * 90 * 4 / (4 * pi * 9000) * log(1 + (10 / 2) ** 2),
    # Point loads of 1 kN, one on each square of 0.1 m.
    "A2.4": sum(3 * 5**3 / (2 * pi * hypot(x, y, 5) ** 5) for x, y in raft),
    # The moment over the rocking stiffness 8 G a³ / (3 (1 - ν)).
    "A2.5": 1000 * 12000 * 1.2 / (8 * 20000 / 2.6 * 5**3 / (3 * 0.7)),
}

EDITS = [
    ("width, length = 12, 20", "width, length = 9, 30"),
    ("pressure = 80", "pressure = 125"),
    ("gap = 3", "gap = 1.5"),
    ("depth = 8", "depth = 5"),
]
