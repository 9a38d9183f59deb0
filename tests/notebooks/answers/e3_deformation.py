# Hetényi's β for a spring of 50,000 × 0.36 × 1.5 = 27,000 kN/m per metre.
BETA = (27_000 / (4 * 2e6)) ** 0.25

ANSWERS = {
    "E3.1": 6000 / 15**2 * 4 / 2500 * 1000,
    # 1.75 × 6 − 0.75 × 14 = 0. Half of the load, with lever arms of B/4 and B/6.
    "E3.2": 750 * (1.75 * 4 - 0.75 * 16 / 6),
    # The end of a long beam sinks 2Pβ/k, with half of the wheel for P.
    "E3.3": 18_000 * 2 * 125 * BETA / 27_000,
}

EDITS = [
    ("4, 9, 1.4, 1060", "3, 9, 1.4, 1400"),  # The stress goes beyond the six readings.
    ("bed, raft_level = -6, -17", "bed, raft_level = -6, -22"),
    ("220 * TONNE_FORCE, 20, 2", "300 * TONNE_FORCE, 24, 2.5"),
    ("bay, plate_modulus = 40", "bay, plate_modulus = 15"),
]
