"""The update by a settlement plate."""

from dataclasses import replace

import numpy as np
import pytest

import geolib as gl
from geolib.site import Study
from geolib.site._plate import update_of
from geolib.units import DAY, MM, YEAR
from tests.site.jobs import DATA, YARD, doubting, on

DAYS = np.arange(0, 721, 30)


def terzaghi(days, final=0.1, cv=3):
    return final * gl.degree_of_consolidation(cv * days * DAY / YEAR / 2**2)


def studied(days, settlement, count=40, **settings):
    rows = "\n".join(f"{d},{s / MM:.1f}" for d, s in zip(days, settlement, strict=True))
    plate = "plate.csv", f"Days,Settlement (mm)\n{rows}".encode()
    job = on(plate_file=plate, **settings)
    return Study(doubting(job, modulus=1.5, permeability=2), count=count)


def test_one_reading_gives_the_posterior_of_two_normal_distributions():
    prior, times = np.random.default_rng(0).normal(0.1, 0.004, 20_000), np.array([0.0, 1, 2])
    sites = prior[:, None, None] * times[:, None]
    update = update_of(times, sites, np.array([1.0]), np.array([0.11]), np.zeros(1))
    error = 0.002 + 0.01 * 0.11
    gain = 0.004**2 / (0.004**2 + error**2)
    assert update.sites[:, 2].mean() == pytest.approx(2 * (0.1 + gain * 0.01), abs=3e-4)
    assert update.sites[:, 2].std() == pytest.approx(2 * 0.004 * (1 - gain) ** 0.5, rel=0.02)


def test_the_plate_finds_a_softer_clay_for_every_point():
    study = studied(DAYS, terzaghi(DAYS), points={"Plate": (0, 0), "Below": (0, 0, 2)})
    update = study.update()
    assert update.valid
    assert np.median(update.sites[:, -1], axis=0) == pytest.approx([0.1, 0.05], rel=0.03)
    assert update.asaoka == "10 cm (uncertain)"  # The first readings are too early for it.
    early = study.update(until=90 * DAY)
    assert early.times.tolist() == [0, 30 * DAY, 60 * DAY, 90 * DAY]
    widths = [each[:, -1, 0].std() for each in (study.sites, early.sites, update.sites)]
    assert widths == sorted(widths, reverse=True)


def test_four_truths_in_five_lie_in_their_updated_band():
    """Each site in turn is the truth, and the others are updated by its readings."""
    study = Study(YARD)
    read_on, random, inside = study.update().times, np.random.default_rng(3), 0
    for n, truth in enumerate(study.sites):
        readings = np.interp(read_on, study.times, truth[:, 0])
        readings += random.normal(0, 2 * MM, read_on.size)
        others = np.delete(study.sites, n, axis=0)
        update = update_of(study.times, others, read_on, readings, np.zeros(1))
        low, high = np.percentile(study.after(YARD.handover, update.sites), [10, 90])
        inside += low <= study.after(YARD.handover, truth)[0] <= high
    assert 70 <= inside <= 92


def test_a_late_plate_gets_what_it_missed():
    days = DAYS[2:]
    record = terzaghi(days, 0.08, 2)
    with pytest.warns(gl.ValidityWarning, match="starts on day 60; the forecast's 2.6 cm is added"):
        update = studied(days, record - record[0]).update()
    assert update.readings == pytest.approx(record, abs=0.5 * MM)


def test_a_logger_is_thinned():
    days = np.arange(720)
    assert studied(days, terzaghi(days), count=20).update().times.size == 60


def test_a_plate_in_the_wrong_unit_is_not_believed():
    with pytest.warns(gl.ValidityWarning, match="unlike all the sites"):
        assert not studied(DAYS, 10 * terzaghi(DAYS), count=20).update().valid


def test_too_few_readings_are_refused():
    with pytest.raises(ValueError, match="three readings under the load"):
        studied(DAYS[:3], terzaghi(DAYS[:3])).update()


def test_without_a_plate_there_is_no_update():
    assert Study(on()).update() is None


def test_a_mistyped_reading_is_named():
    text = (DATA / "site_plate.csv").read_bytes().replace(b"2024-06-24,65,", b"2024-06-24,95,")
    with pytest.warns(gl.ValidityWarning, match="reading of 9.5 cm on day 112 may be mistyped"):
        Study(replace(YARD, plate_file=("plate.csv", text)), count=30).update()
