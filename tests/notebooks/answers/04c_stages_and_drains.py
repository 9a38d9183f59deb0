from math import log

MONTH = 365.25 * 86400 / 12


def months_of_pumping(step=0.001):
    """The pressure falls from 70 kPa towards −30 kPa. At zero, the grains carry all the fill."""
    pressure, months = 70, 0
    while pressure > 0:
        pressure -= (pressure + 30) * step / 6
        months += step
    return months


def share_left_by_drains(steps=10_000):
    """For 4c.6: μ as the mean of the pressure in thin rings, then 8 months in small steps."""
    n, pressure, mu = 1.89 / 0.06, 0, 0
    width = (n - 1) / steps
    for ring in range(steps):
        r = 1 + (ring + 0.5) * width
        pressure += (2 if r < 3 else 1) * (1 / r - r / n**2) * width
        mu += pressure * 2 * r * width / (n**2 - 1)
    return (1 - 8 * 3 * (8 / 12) / steps / (mu * 1.89**2)) ** steps


LEFT = share_left_by_drains()
VERTICAL = 0.2257  # Tables give this U for T = 0.04.

ANSWERS = {
    "4c.1": 2.3026 * (3.4012 - 0.75) * 1.5**2 / (8 * 6e-8) / MONTH,
    "4c.2": (log(25 / 2.5) + 4 * log(2.5) - 0.75) / (log(25) - 0.75),
    # The line through (30, 42) and (42, 50) is 22 + 2δ/3.
    "4c.3": 22 / (1 - 2 / 3),
    "4c.4": 40 * 10 ** (0.39794 / 0.8) - 100,
    "4c.5": months_of_pumping(),
    "4c.6(a)": 60 / 1250 * 1000,
    "4c.6(b)": 100 * (1 - LEFT),
    "4c.6(c)": 100 * (VERTICAL + (1 - VERTICAL) * (1 - LEFT)),
    "4c.6(d)": 60 / (1 / (LEFT * (1 - VERTICAL)) - 1),
    "4c.6(e)": 60 * (1 - VERTICAL) / VERTICAL,
}

EDITS = [
    ("pressure = 60", "pressure = 85"),
    ("thickness = 10", "thickness = 7"),
    ("spacing = 2 ", "spacing = 1 "),
]
