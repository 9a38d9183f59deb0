"""Settlement plates as surveyors record them."""

from datetime import date, datetime, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import geolib as gl
from geolib.units import DAY
from tests.files.test_layer_files import workbook
from tools.notebooks import ROOT

DATES = {
    "%Y-%m-%d": {},
    "%d.%m.%Y": {},
    "%d-%b-%y": {},
    "%d %B %Y": {},
    '"%B %d, %Y"': {},
    "%d/%m/%Y": {"time": "dd/mm/yyyy"},
    "%m/%d/%y": {"time": "mm/dd/yyyy"},
}
TOP = "Date,Settlement (mm)\n"
BY_NUMBER = {
    "columns": {"time": 1, "settlement": 6, "fill_thickness": 7},
    "units": {"settlement": "m", "fill_thickness": "m"},
}


def read(text, **options):
    return gl.read_settlement_plate(("plate.csv", text.encode()), **options)


@given(
    first=st.dates(date(2001, 1, 1), date(2040, 1, 1)),
    gaps=st.lists(st.integers(1, 90), min_size=1, max_size=12),
    form=st.sampled_from(list(DATES)),
    marks=st.sampled_from([",.", ";,", "\t."]),
    as_level=st.booleans(),
    direction=st.sampled_from([1, -1]),
)
def test_round_trip(first, gaps, form, marks, as_level, direction):
    days = np.cumsum([0, *gaps])
    settlement = np.round(0.05 * np.sqrt(days), 4)
    rows = [
        (first + timedelta(int(day))).strftime(form)
        + marks[0]
        + (f"{1.5 - metres:.4f}" if as_level else f"{1000 * metres:.1f}").replace(".", marks[1])
        for day, metres in zip(days, settlement, strict=True)
    ]
    heading = f"Dato{marks[0]}{'Kote (m)' if as_level else 'Sætning (mm)'}"
    plate = read("\n".join([heading, *rows[::direction]]), units=DATES[form])
    assert plate.start == first
    assert_allclose(plate.time, days * DAY)
    assert_allclose(plate.settlement, settlement, atol=1e-12)


@given(
    days=st.lists(
        st.dates(date(2024, 1, 1), date(2024, 12, 31)), min_size=2, max_size=4, unique=True
    )
)
def test_the_order_of_a_date_is_proved_or_asked_for(days):
    days.sort()
    text = TOP + "\n".join(f"{day:%m/%d/%Y},{n}" for n, day in enumerate(days))
    if all(day.day <= 12 for day in days) and any(day.day != day.month for day in days):
        with pytest.raises(ValueError, match="day or the month first"):
            read(text)
    else:
        assert_allclose(read(text).time / DAY, [(day - days[0]).days for day in days])


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Days,Settlement (cm)\n0,0\n1.5,2", {}),
        ("Time (h);Sætning (m)\n0;0\n36;0,02", {}),
        ("Date,Time,Settlement (mm)\n2024-01-31,00:00,0\n2024-02-01,12:00,20", {}),
        ("Date,Day,Settlement (mm)\n1/31/2024,7,0\n2/1/2024 12:00 PM,8,20", {}),
        ("Date (dd/mm/yyyy),Settlement (mm)\n01/02/2024,0\n02/02/2024 12:00,20", {}),
        ("Day,P1 (mm),P2 (mm)\n0,0,0\n1.5,9,20", {"columns": {"settlement": "P2"}}),
        ("Day,Plate,s (mm)\n0,A,0\n0,B,0\n1.5,A,9\n1.5,B,20", {"test": "B"}),
        ("Day,Settlement (mm)\n0,0\n1.5,-20", {"swelling": False}),
    ],
)
def test_forms(text, options):
    plate = read(text, **options)
    assert_allclose([plate.time / DAY, plate.settlement], [[0, 1.5], [0, 0.02]])


def test_a_workbook_with_a_sheet_for_each_plate():
    rows = [["Date", "Settlement (mm)"], [datetime(2024, 1, 2), 0], [datetime(2024, 2, 1), 30]]
    plate = gl.read_settlement_plate(workbook(P1=rows[:2], P2=rows), test="P2", start="2024-01-01")
    assert_allclose([plate.time / DAY, plate.settlement], [[1, 31], [0, 0.03]])


def test_missed_readings_and_fill_that_is_written_once():
    with pytest.warns(gl.ValidityWarning, match="left out: 3"):
        plate = read("Day,Settlement (mm),Fill (m)\n0,0,\n5,n/a,2\n9,30,\n20,50,3")
    assert_allclose([plate.time / DAY, plate.fill_thickness], [[0, 9, 20], [0, 2, 3]])


def test_a_falling_record_is_turned_with_a_warning_unless_it_is_heave():
    text = "Day,Settlement (mm)\n0,0\n5,-10"
    with pytest.warns(gl.ValidityWarning, match="swelling=False"):
        assert read(text).settlement[-1] == 0.01
    assert read(text, swelling=True).settlement[-1] == -0.01


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (TOP + "2024-01-05,0\n2024-02-01,9", {"start": "2024-01-06"}, "row 2.*before the start"),
        (TOP + "2024-01-05,0", {"start": "5/1/2024"}, "start='5/1/2024' must be a date"),
        (TOP + "2024-01-05,0\n2024-03-01,9\n2024-02-01,9", {}, "row 4.*before the row above"),
        (TOP + "2024-01-05,0\n2024-02-30,9", {}, "row 3.*no valid date"),
        (TOP + "24-03-01,0\n24-04-01,9", {}, "row 2.*year first or last"),
        (TOP + "45355,0\n45360,9", {}, "row 2.*not a date"),
        (TOP + "2024-01-05,\n2024-02-01,", {}, "no readings"),
        ("Day,s (m)\n0,0\n9,250", {}, "row 3.*Check its unit"),
        ("Day,s (mm)\n-1,0\n9,25", {}, "row 2.*before the start"),
        ("Day,s (mm)\n0,0\n0,0\n9,25\n9,12", {}, "row 3.*column Plate"),
        ("Time,s (mm)\n0,0\n9,25", {}, "no unit"),
        ("Time,s (mm)\n8:00,0\n9:00,25", {}, "needs a date"),
        ("Day,Plate,s (mm)\n0,A,0\n0,B,0\n1,A,9\n1,B,20", {}, "(?s)2 tests.*test=1: B"),
    ],
)
def test_refused(text, options, message):
    with pytest.raises(ValueError, match=message):
        read(text, **options)


def test_the_sample_is_the_clay_that_the_manual_describes():
    plate = gl.read_settlement_plate(ROOT / "notebooks/data/site_plate.csv")
    clay = gl.LogCompression(strain_index=0.23, reloading_index=0.025, preconsolidation_stress=80)
    sand, silt, dense = (gl.LinearCompression(modulus=each) for each in (9000, 6000, 27000))
    rows = (2, 18, sand, 1e-4), (6, 15.8, clay, 7e-10), (2, 19, silt, 2e-8), (4, 20, dense, 1e-4)
    layers = [
        gl.Layer(thickness=h, unit_weight=weight, compression=law, permeability=k)
        for h, weight, law, k in rows
    ]
    truth = gl.consolidate(
        gl.Profile(layers, water_table=2),
        gl.Fill(pressure=76),
        [*plate.time, 730 * DAY, 1e6 * DAY],
        history=[(0, 0), (20 * DAY, 0.5), (120 * DAY, 0.5), (140 * DAY, 1)],
        buoyancy=True,
    ).settlement
    scatter = np.sqrt(np.mean((plate.settlement - truth[:-2]) ** 2))
    assert scatter == pytest.approx(0.002, rel=3 / np.sqrt(2 * plate.time.size))
    assert_allclose([truth[-1], truth[-1] - truth[-2]], [0.352, 0.070], atol=0.001)


def test_the_real_plate(real_files):
    plate = gl.read_settlement_plate(real_files / "settlement_plate.csv", **BY_NUMBER)
    assert (plate.time.size, plate.settlement[-1], plate.fill_thickness[-1]) == (47, 1.747, 5.587)
    assert plate.start == date(2014, 10, 30)
    assert plate.time[-1] == (date(2015, 11, 25) - plate.start).days * DAY


def test_the_real_levels_give_the_same_unless_the_rod_was_extended(real_files):
    def levels(column):
        columns = {"test": 0, "date": 1, "level": column}
        return gl.read_settlement_plate(path, columns=columns, units={"level": "m"}, test="E790M")

    path = real_files / "settlement_plate.csv"
    written = gl.read_settlement_plate(path, **BY_NUMBER)
    assert_allclose(levels(4).settlement, written.settlement, atol=1e-9)
    with pytest.raises(ValueError, match=r"row 8.*rod was extended"):
        levels(3)


def test_the_real_plate_without_columns_shows_what_to_write(real_files):
    shown = r'(?s)no header.*6: 0.000 … 1.747.*columns={"time": 1, "settlement": \?}'
    with pytest.raises(ValueError, match=shown):
        gl.read_settlement_plate(real_files / "settlement_plate.csv")


def test_weeks_and_reduced_levels():
    plate = gl.read_settlement_plate(("p.csv", b"Week,RL (m)\n0,12.35\n2,12.31"))
    assert plate.time.tolist() == [0, 14 * 86400]
    assert plate.settlement == pytest.approx([0, 0.04])


def test_millimetres_headed_as_metres_are_doubted():
    with pytest.warns(gl.ValidityWarning, match="reaches 30 m"):
        gl.read_settlement_plate(("p.csv", b"Day,Settlement (m)\n0,0\n7,30"))


def test_an_unknown_heading_is_shown_beside_dates_with_names():
    with pytest.raises(ValueError, match=r"it has 'Date \| Drop'"):
        gl.read_settlement_plate(("p.csv", b"Date,Drop\n14-Mar-25,0\n21-Mar-25,12"))
