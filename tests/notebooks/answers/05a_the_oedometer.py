from math import log10

_TILL_AT_REST = 0.4701 * 15**0.5299  # sin 32° = 0.5299
_A = 2 * 0.35 * 0.6 * 30 / 60

ANSWERS = {
    "5a.1": 0.29 / 2.5 / 0.60206,
    "5a.2": (80 + 2 * 80 * _TILL_AT_REST) / 3,
    "5a.3": 100 * (_A / 2 - _A**2 / 6 + _A**3 / 24),  # the series of the mean loss
    "5a.4": (3200 * 400 - 9200 * 100) / (9200 - 3200),  # from the ratio of the two moduli
    "5a.5": 400 * 0.0415 * log10(175.4 / 75.4),
    "5a.6": 5000 * (1 - (2.1 - 0.36 * 0.24304) / 2.1),  # from the volumes before and after
    "5a.7": 50 * (3000 / 1250 + 5000 / 5000),  # with the moduli, 1250 and 5000 kPa
    # In heights of the sample: 19.0, 17.8 and 16.6 mm, of which 7.962 mm are grains.
    "5a.8(a)": 19.0 / 7.962 - 1,
    "5a.8(b)": (19.0 - 16.6) / 7.962 / 0.60206,
    "5a.8(c)": (1 - 17.8 / 19.0) / 0.1,
    "5a.8(d)": 5000 * (2.4 * 0.20412 / 0.60206) / 19.0,
    "5a.8(e)": 5000 * (1.2 * 0.6) / 19.0,
}

EDITS = [
    ("thickness = 4  #", "thickness = 7  #"),
    ("fill = 100", "fill = 40"),
    ("knee = 120", "knee = 150"),
]
