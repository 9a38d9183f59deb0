"""How often `asaoka` warns on simulated plates. Run this file with a count to print the table."""

import sys
import warnings

import numpy as np
import pytest

import geolib as gl
from geolib.units import DAY

U = gl.degree_of_consolidation


def fading(t):
    return -np.expm1(-np.maximum(t, 0))


def drains(t, draw):
    return fading(draw(0, 0.7) + draw(1.5, 4) * t)


def drains_and_faces(t, draw):
    age = draw(0, 0.7) + draw(1.5, 4) * t
    return 1 - np.exp(-age) * (1 - U(draw(0.002, 0.05) * age))


def late(t, draw):
    return U(draw(0.2, 0.4) + draw(0.6, 1.5) * t)


def whole(t, draw):
    return U(draw(1, 2) * t)


def early(t, draw):
    return U(draw(0.03, 0.28) * t)


def early_after_filling(t, draw):
    end = draw(0.05, 0.28)
    filling = draw(0.05, 0.4) * end
    return U(filling * np.linspace(0, 1, 20)[:, None] + (end - filling) * t).mean(axis=0)


def halfway(t, draw):
    return U(draw(0.28, 0.6) * t)


def two_stages(t, draw):
    rate, share = draw(3, 10), draw(0.1, 0.5)
    return (1 - share) * fading(rate * t) + share * fading(rate * (t - draw(0.3, 0.85)))


def creep(t, draw):
    age = draw(0, 0.7) + draw(1.5, 4) * t
    return fading(age) + draw(0.05, 0.15) * np.log10(1 + age)


GOOD = (drains, drains_and_faces, late)
KINDS = (*GOOD, whole, early, early_after_filling, halfway, two_stages, creep)


def plates(kind, count, seed, drift):
    """8 to 60 uneven visits, a final 0.3 to 1.5 m, and errors of 1 to 5 mm.

    Each error keeps the share `drift` of the one before.
    """
    random = np.random.default_rng(seed)
    for _ in range(count):
        visits = np.cumsum(random.uniform(0.5, 1.5, round(8 * 7.5 ** random.uniform())))
        t, final = (visits - visits[0]) / np.ptp(visits), random.uniform(0.3, 1.5)
        errors = random.normal(0, random.uniform(0.001, 0.005), t.size)
        for n in range(1, t.size):
            errors[n] = drift * errors[n - 1] + np.sqrt(1 - drift**2) * errors[n]
        yield 400 * DAY * t, np.round(final * kind(t, random.uniform) + errors, 3), final


def outcomes(kind, count, seed, drift=0.0):
    """For each plate, whether it is warned of or refused, and the error of its total."""
    rows = []
    for time, readings, final in plates(kind, count, seed, drift):
        with warnings.catch_warnings(record=True) as doubts:
            warnings.simplefilter("always", gl.ValidityWarning)
            try:
                error = gl.asaoka(time, readings).total / final - 1
            except ValueError:
                error = np.nan
        rows.append((bool(doubts) or np.isnan(error), error))
    flagged, error = np.transpose(rows)
    return flagged > 0, error


@pytest.mark.parametrize("kind", GOOD)
def test_good_records_seldom_warn(kind):
    assert outcomes(kind, 100, seed=3)[0].mean() <= 0.06


@pytest.mark.parametrize(
    ("kind", "least"),
    [(early, 0.95), (halfway, 0.95), (early_after_filling, 0.65), (two_stages, 0.65)],
)
def test_bad_records_mostly_do(kind, least):
    assert outcomes(kind, 100, seed=3)[0].mean() >= least


if __name__ == "__main__":
    print("In %: median error | flagged | flagged with drift | silent and over 10 % off")
    for kind in KINDS:
        flagged, error = outcomes(kind, int(sys.argv[1]), seed=2)
        drifting = outcomes(kind, int(sys.argv[1]), seed=2, drift=0.6)[0]
        missed = ~flagged & (abs(error) > 0.1)
        shares = np.nanmedian(error), flagged.mean(), drifting.mean(), missed.mean()
        print(kind.__name__, *(f"{100 * each:.1f}" for each in shares), sep=" | ")
