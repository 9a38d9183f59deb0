from math import log

STEPS = 2000


def strains(p, q, delta_p, delta_q, M, lam, kappa):
    """ε_v and ε_t in per cent along a straight path, by the midpoint rule."""
    shares = [(index + 0.5) / STEPS for index in range(STEPS)]
    reserves = [M * (p + share * delta_p) - (q + share * delta_q) for share in shares]
    shear = sum((lam - kappa) * delta_p / STEPS / reserve for reserve in reserves)
    return 100 * lam * log(1 + delta_p / p), 100 * shear


def share_for(shear, low=0.0, high=0.7):
    for _ in range(20):
        share = (low + high) / 2
        too_small = strains(48, 36, share * 160 / 3, share * 70, 1, 0.15, 0.03)[1] < shear
        low, high = (share, high) if too_small else (low, share)
    return 100 * share


volume, shear = strains(100, 0, 100 / 3, 100, 1.2, 0.25 / 2.2, 0.05 / 2.2)

ANSWERS = {
    "8b.1": 2.4 * 0.28 * 0.4343,
    "8b.2": strains(60, 30, 30, 15, 1.1, 0.25 / 2.2, 0.04 / 2.2)[1],
    "8b.3": volume / 3 + shear,
    # In principal stresses: σ′₁ = 86.67 + 120f and σ′₃ = 46.67 + 20f fail at the ratio 5.2/1.9.
    "8b.4": 100 * (5.2 * 46.667 - 1.9 * 86.667) / (1.9 * 120 - 5.2 * 20),
    "8b.5": share_for(15),
}

EDITS = [
    ("added_vertical = 100", "added_vertical = 50"),
    ("added_horizontal = 30", "added_horizontal = 20"),
    ("critical_ratio = 1.0", "critical_ratio = 1.1"),
]
