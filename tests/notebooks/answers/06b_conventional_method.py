from math import hypot

import geolib as gl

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


# Problem 6b.8 by the library, which its solution does not use.
LAW = gl.LogCompression.from_indices(
    compression_index=0.3, recompression_index=0.05, void_ratio=0.9, pop=25
)
SAND = gl.Layer(thickness=5, unit_weight=18, saturated_unit_weight=20)
CLAY = gl.Layer(thickness=6, unit_weight=19, compression=LAW, undrained_modulus=12000)
SITE = gl.Profile([SAND, CLAY], water_table=2)
FOOTING = gl.Rectangle(width=4, length=4, pressure=169.5, depth=1)
OEDOMETER = gl.final_settlement(SITE, FOOTING, spread=gl.TwoToOne(), sublayers=3).total
IMMEDIATE = gl.initial_settlement(SITE, FOOTING, spread=gl.TwoToOne(), sublayers=3).total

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
    "6b.7": 0.15 * 80 * 2 + 0.08 * 240 / 5.5 * 3,
    # With buoyant unit weights below the water table.
    "6b.8(a)": 2 * 18 + 3 * 10.19 + 9.19,
    "6b.8(b)": (3000 - 18 * 16) / 81,
    "6b.8(c)": 1000 * OEDOMETER,
    "6b.8(d)": 1000 * IMMEDIATE,
    # By hand, ΣΔσ₃/ΣΔσ₁ = 11.10/71.94.
    "6b.8(e)": 1000 * (IMMEDIATE + (0.6 + 0.4 * 11.10 / 71.94) * OEDOMETER),
}

EDITS = [
    ('name="clay", thickness=12', 'name="clay", thickness=14'),
    ("a, b = 8000, 100", "a, b = 5000, 60"),
    ("width, length, depth = 6, 9, 2", "width, length, depth = 5, 12, 3.5"),
    ("1123, 470", "1500, 600"),
    ("sublayers = [2, 4, 6, 8, 10]", "sublayers = [1, 2, 4, 8]"),
]
