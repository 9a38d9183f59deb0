"""What the printed sheet says."""

from dataclasses import replace

import pytest
from pypdf import PdfReader

import geolib as gl
from geolib.site import Filling, Study
from geolib.units import DAY, YEAR
from tests.site.jobs import CLAY, YARD, doubting, on, table

pytestmark = pytest.mark.filterwarnings("ignore::geolib.ValidityWarning")


@pytest.fixture
def printed(tmp_path):
    def text(job, count=10):
        (page,) = PdfReader(Study(job, count=count).sheet().save(tmp_path / "sheet.pdf")).pages
        return " ".join(page.extract_text().split())

    return text


def test_what_is_not_given_is_said(printed):
    """A tenth of the 8 cm is left at T = 0.848, on day 619."""
    text = printed(doubting(on(handover=365 * DAY, limit=0.008)))
    assert "Centre not given 8.0 not given 8.0 1.9" in text
    assert "10 of 10 sites day 620" in text or "10 of 10 sites day 630" in text
    for words in ("Warnings None.", "No undrained modulus is given", "No creep is given"):
        assert words in text


def test_a_clay_without_a_parameter_that_another_has_is_named(printed):
    law = gl.LogCompression(strain_index=0.2, reloading_index=0.02, pop=30)
    creep = gl.IsotacheCreep(ratio=0.03)
    upper = replace(CLAY, name="Mud", compression=law, creep=creep, undrained_modulus=5000)
    text = printed(doubting(on(upper, CLAY)))
    for words in ("left out for Clay, with no undrained", "No creep is given for Clay", "no load"):
        assert words in text


def test_the_solvers_warning_and_all_inputs_are_on_it(printed):
    loads = [
        gl.Staged(gl.Rectangle(width=1, length=1.5, pressure=150), [(0, 0), (90 * DAY, 1)]),
        gl.Existing(gl.Polygon(corners=[(5, 0), (9, 0), (9, 4)], pressure=30)),
    ]
    points = {"Pad": (0, 0), "Wall": (5, 0)}
    text = printed(doubting(on(replace(CLAY, thickness=12), loads=loads, points=points)))
    assert text.index("Differential") < text.index("leaves sideways") < text.index("Inputs")
    assert "length 1.5 m, pressure 150 kPa: 0 % on day 0, 100 % on day 90." in text
    assert "Existing polygon with corners (5, 0) (9, 0) (9, 4) m, pressure 30 kPa." in text
    assert "Pad (0, 0, 0); Wall (5, 0, 0)" in text


def test_drains_and_water_are_on_it(printed):
    drains = gl.Drains(
        diameter=0.06,
        influence_diameter=2,
        start=30 * DAY,
        suction=[(40 * DAY, 50), (90 * DAY, 0)],
        discharge_capacity=100 / YEAR,
    )
    loads = [gl.GroundwaterChange(water_table=1), gl.HeadChange(layer="Base", history=[(DAY, -2)])]
    text = printed(doubting(on(loads=loads, drains=drains)))
    for words in ("from day 30", "100 m³/year", "50 kPa on day 40", "Base: -2 m", "depth of 1 m"):
        assert words in text


def test_the_readers_text_stays_text(printed):
    name = r"$x^2$ <b>a_b</b> \frac"
    points = {name: (0, 0), "B": (1, 0)}
    job = on(replace(CLAY, name=name), title=name, points=points, structures={name: [*points]})
    assert printed(doubting(job, modulus=1.2)).count(name) >= 7


def test_long_lists_are_shortened_to_one_page_and_say_so(printed):
    rows = [replace(CLAY, name=f"Clay {n}", thickness=0.1, drainage="free") for n in range(60)]
    points = {f"P{n}": (n, 0) for n in range(20)}
    text = printed(doubting(on(*rows, points=points, loads=[gl.Fill(pressure=1)] * 25)))
    for words in ("of 61 rows fit", "of 20 rows fit", "more loads do not fit", "Made by"):
        assert words in text


def test_real_files_give_a_sheet(printed, real_files):
    """The files are from different places, so the layers round them are invented."""
    job = replace(
        YARD,
        layers=table("Clay,12,15,,\nSand,7,20,,"),
        oedometer_files={"Clay": {"path": real_files / "oedometer_seven_tests.xlsx", "test": 0}},
        sounding_file=real_files / "cpt_voorne_putten.gef",
        plate_file={
            "path": real_files / "settlement_plate.csv",
            "columns": {"time": 1, "settlement": 6},
            "units": {"settlement": "m"},
        },
        cone_factors={"Sand": 2},
        cv={"Clay": 1.5 / YEAR},
        firm=[],
        start="2014-10-30",
        loads=[Filling([(0, 1), (78 * DAY, 1), (205 * DAY, 5.6)], unit_weight=19)],
    )
    text = printed(job, count=30)
    # Without drains, no such clay settles as fast as this plate.
    for words in ("47 readings", "seven_tests.xlsx, test=0", "is missing", "update is not valid"):
        assert words in text
    assert text.index("Contradicted") < text.index("not valid") < text.index("Settlement in time")
