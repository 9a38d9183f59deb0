from math import exp, hypot, radians, sin, tan

# Mohr's circle at failure: q (1 − sin φ/3) = 2 sin φ (p′ + c cot φ), with c = 0.05 p′_pc.
SINE = sin(radians(32))


def strength(mean, past):
    return 2 * SINE * (mean + 0.05 * past / tan(radians(32))) / (1 - SINE / 3)


ANSWERS = {
    "8d.1": 240 / strength(200, 1000),
    # The midpoint rule on f₁.
    "8d.2": sum(0.5 / hypot(0.25 + (i + 0.5) * 0.0075, 0.375) * 0.0075 for i in range(100)),
    # By trial: −0.5 ln(1 − 0.6717²) = 0.300.
    "8d.3": 0.6717,
    "8d.4": strength(600, 600) / 2 * exp(-0.5),
    # The effective radial stress rises by as much as the pore pressure falls.
    "8d.5": 1000 - strength(1000, 1000) / 3 - 60,
}

EDITS = [
    ("mean_today = 80", "mean_today = 60"),
    ("mean_past = 800", "mean_past = 1200"),
    ("mobilised = 0.99", "mobilised = 0.9"),
]
