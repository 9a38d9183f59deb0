from math import hypot, log

ANSWERS = {
    # The harmonic mean of 3 and 12 MPa is 4.8 MPa.
    "13.1": 76 * 4 / 9600 * 1000,
    "13.2": hypot(4, 4, 2),
    # The readings are 38 − 18·(2/3)ⁿ, so 8 cm remains, with a time constant of 180/ln 1.5 days.
    "13.3": 180 / log(1.5) * log(8 / 3),
    "13.4": 600 * 0.0088,
}

EDITS = [("handover=730 * DAY", "handover=900 * DAY")]
