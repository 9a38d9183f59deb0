from math import hypot

SLICES = [(index + 0.5) / 1000 for index in range(1000)]
COSINES = [12 * share / hypot(6, 12 * share) for share in SLICES]
# Under the tank: σ₁ and σ₁ − σ₃ in kPa, summed over the 12 m.
VERTICAL = sum(90 * (1 - cosine**3) * 0.012 for cosine in COSINES)
DEVIATOR = sum(90 * 1.5 * (cosine - cosine**3) * 0.012 for cosine in COSINES)


def sum_under(force, width, thickness):
    return sum(force / (width + thickness * share) ** 2 for share in SLICES) * thickness / 1000


def fall_of_void_ratio(before, after, knee):
    """In small steps of de = C·dσ′/(σ′ ln 10)."""
    stresses = [before + (after - before) * share for share in SLICES]
    slopes = [(0.06 if stress < knee else 0.6) / (2.3026 * stress) for stress in stresses]
    return sum(slopes) * (after - before) / 1000


ANSWERS = {
    "6b.1": sum_under(900, 2.5, 6) / 9,
    "6b.2": 2.5 * (18 - (20.5 - 9.81)) * 7 / 1.8,
    "6b.3": 1 / (18 / 5000 - 20 / 10000),
    "6b.4": DEVIATOR / 10 + (VERTICAL - 0.5 * DEVIATOR) / 8,
    "6b.5": min(
        (centimetres / 100 for centimetres in range(400, 600)),
        key=lambda width: abs(sum_under(1500, width, 10) - sum_under(500, 2, 10)),
    ),
    "6b.6": 4000 * fall_of_void_ratio(78, 98, 85) / 2.4,
}
