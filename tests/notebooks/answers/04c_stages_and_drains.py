from math import log

MONTH = 365.25 * 86400 / 12


def months_of_pumping(step=0.001):
    """The pressure falls from 70 kPa towards −30 kPa. At zero, the grains carry all the fill."""
    pressure, months = 70, 0
    while pressure > 0:
        pressure -= (pressure + 30) * step / 6
        months += step
    return months


ANSWERS = {
    "4c.1": 2.3026 * (3.4012 - 0.75) * 1.5**2 / (8 * 6e-8) / MONTH,
    "4c.2": (log(25 / 2.5) + 4 * log(2.5) - 0.75) / (log(25) - 0.75),
    # The line through (30, 42) and (42, 50) is 22 + 2δ/3.
    "4c.3": 22 / (1 - 2 / 3),
    "4c.4": 40 * 10 ** (0.39794 / 0.8) - 100,
    "4c.5": months_of_pumping(),
}
