"""Settings and files that do not fit together, or that are likely slips."""

from dataclasses import replace

import numpy as np
import pytest

import geolib as gl
from geolib.site import Filling, Study
from geolib.units import DAY, YEAR
from tests.site.jobs import BASE, CLAY, DATA, LIFTS, YARD, on, table

TABLE_ONLY = dict(oedometer_files={}, cone_factors={}, firm=[], sounding_file=None, plate_file=None)
PAD = gl.Rectangle(width=2, length=2, pressure=100, depth=1)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"oedometer_files": {}}, "Soft clay has no parameters"),
        ({"firm": ["till"]}, "firm has the name 'till', but the layers are"),
        ({"firm": ["Till", "Sand"]}, "Sand must be in only one"),
        ({"firm": "Till"}, "must be a list"),
        ({"sounding_file": None}, "sounding_file is None"),
        ({"cone_factors": {"Sand": 2, "Dense sand": 2, "Till": 2}, "firm": []}, "14.2 to 20 m"),
        ({"cone_factors": {"Sand": 0}}, r"cone_factors\['Sand'\]=0 must be above 0"),
        ({"start": "2024-04-01"}, "row 3.*before the start"),
        ({"cv": {"Soft clay": 1.5}}, "write 1.5 / YEAR"),
        ({"cv": {"Till": 2 / YEAR}}, "Till is firm"),
        ({"cv": 1.5 / YEAR}, "cv=.* must be given by name"),
        ({"creep": {"Silt": 0.04}}, "Silt is in creep, so it needs Q"),
        ({"creep": {"Soft clay": 4}}, r"creep\['Soft clay'\].*4 % is 0.04"),
        ({"layers": {"file": "site.csv"}}, "layers=.* must be the name of a file, or dict"),
        ({"layers": []}, "layers=.* must be the name of a file"),
        ({"construction": "knee"}, "oedometer.csv: .*'knee'"),
        ({"handover": 100 * DAY}, "not be before day 140"),
        ({"handover": 730}, r"write 730 \* DAY"),
        ({"handover": 60 * YEAR}, "before the end of design_life"),
        ({"design_life": 50}, r"write 50 \* YEAR"),
        ({"design_life": YEAR, "handover": 0}, "read until day 714, beyond design_life"),
        ({"limit": 0}, "limit=0 must be above 0"),
        ({"loads": PAD}, "must be a list"),
        ({"loads": [50]}, "a load=50 must be Filling"),
        ({"loads": [gl.Existing(PAD)]}, "one load that is new"),
        ({"loads": [PAD, gl.Fill(pressure=9)]}, r"from 0 to 1 m deep.*'Centre' as \(x, y, depth\)"),
        ({"points": {}}, "at least one point"),
        ({"points": {"A": 5}}, r"'A' must be \(x, y\)"),
        ({"points": {"A": (0, 0, 20)}}, "depth of 'A'=20 must be"),
        ({"structures": {"Hall": ["Centre", "Corner"]}}, "'Corner' must be one of 'Centre'"),
        ({"structures": {"Hall": ["Centre"]}}, "two points or more"),
        ({"doubt": {"modulus": 0.2}}, "±20 % is about 1.2"),
        ({"doubt": {"stiffness": 2}}, "'stiffness' must be one of"),
        ({"water_table": "2 m"}, "water_table="),
        ({"water_doubt": -1}, "water_doubt=-1"),
        ({"drainage": "up"}, "drainage='up'"),
        ({**TABLE_ONLY, "layers": table("Clay,4,18,2,")}, "Clay has no permeability"),
        ({**TABLE_ONLY, "layers": table("Rock,4,22,,"), "firm": ["Rock"]}, "Even a firm layer"),
        ({**TABLE_ONLY, "layers": table("Rock,4,22,,1e-9"), "firm": ["Rock"]}, "every layer is"),
    ],
)
def test_what_does_not_fit_together_is_named(settings, message):
    with pytest.raises(ValueError, match=message):
        Study(replace(YARD, **settings))


@pytest.mark.parametrize(
    ("stages", "options", "message"),
    [
        ([0, 4], {}, r"list of \(time, m of fill\)"),
        ([(20 * DAY, 2), (0, 4)], {}, "increasing order"),
        ([(-DAY, 2), (0, 4)], {}, "at least 0"),
        ([(0, 0), (20, 2)], {}, r"write 20 \* DAY"),
        ([(0, 0)], {}, "some fill on the ground"),
        ([(0, 1), (DAY, -1)], {}, "never less than 0"),
        (LIFTS, {"unit_weight": 0}, "unit_weight=0"),
        (LIFTS, {"base_width": 20}, "both crest_width and base_width"),
        (LIFTS, {"base_width": 20, "crest_width": 30}, "crest lies within"),
    ],
)
def test_an_impossible_filling_is_refused(stages, options, message):
    with pytest.raises(ValueError, match=message):
        Filling(stages, **{"unit_weight": 19} | options)


@pytest.mark.parametrize(
    "options", [{"count": 3}, {"count": 50.5}, {"seed": -1}, {"verbose": "no"}]
)
def test_impossible_draws_are_refused(options):
    with pytest.raises(ValueError, match=next(iter(options))):
        Study(on(), **options)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"loads": [Filling(LIFTS, unit_weight=1.9)]}, "earth fill weighs"),
        ({"loads": [Filling([(0, 0), (140 * DAY, 76)], unit_weight=19)]}, "not a pressure"),
        (
            {"loads": [Filling([(0, 0), (20 * DAY, 4)], unit_weight=19)]},
            "from the filling by 2.0 m",
        ),
        ({"water_table": -2}, "2 m of water stands"),
        ({"loads": [replace(PAD, x=5)]}, "no new load stands there"),
        ({"limit": 5}, "write 5 * CM"),
        ({"start": None}, "day 0 is taken as the plate's first date, 2024-03-04"),
        ({"cone_factors": {"Sand": 2, "Dense sand": 2, "Silt": 2}}, "Silt: the settings overrule"),
        (
            {"cone_factors": {"Sand": 2, "Dense sand": 2, "Soft clay": 2}, "oedometer_files": {}},
            "100 % of Soft clay has q_c below",
        ),
        (
            {"layers": table("Soft clay,6,16,,1e-9"), "cone_factors": {}, "firm": []},
            "mixed with the simulated oedometer.csv",
        ),
        ({**TABLE_ONLY, "layers": [CLAY]}, "nothing below 4 m is counted"),
        (
            {"layers": table("Soft clay,40,18,,1e-9"), "cone_factors": {}, "firm": []},
            "σ′_pc = 86 kPa is below σ′₀",
        ),
    ],
)
def test_a_likely_slip_is_given_once_and_kept(settings, words):
    with pytest.warns(gl.ValidityWarning) as given:
        study = Study(replace(YARD, **settings))
    assert [str(each.message) for each in given] == study.notes
    assert sum(words in note for note in study.notes) == 1


def test_a_verbose_study_prints_its_warnings(capsys):
    study = Study(on(water_table=-2), verbose=True)
    assert capsys.readouterr().out.split() == ["Warning:", *study.notes[0].split()]
    assert "2 m of water stands" in study.notes[0]


def test_the_sample_files_give_no_warning():
    study = Study(YARD, count=30)
    study.sheet()
    assert study.notes == []


def test_a_warning_from_before_the_study_is_kept_too():
    with pytest.warns(gl.ValidityWarning):
        study = Study(on(drains=gl.Drains(diameter=6, influence_diameter=150)))
    assert "is it in m?" in study.notes[0]


def test_a_warning_is_given_before_the_error_that_it_explains():
    job = replace(YARD, **TABLE_ONLY, layers=table("Clay,6,16,0.8", "Stiffness"))
    with (
        pytest.warns(gl.ValidityWarning, match="no use is made of 'Stiffness'"),
        pytest.raises(ValueError, match="Clay has no parameters"),
    ):
        Study(job)


def test_each_layer_gets_its_law_from_its_own_source():
    study = Study(YARD)
    sand, clay, silt, _, till = study.site.layers
    depth, cone = np.loadtxt(DATA / "site_sounding.csv", delimiter=",", skiprows=2).T
    assert sand.compression.modulus == pytest.approx(2000 / np.mean(1 / cone[depth <= 2]))
    assert sand.permeability == 1e-4
    test = gl.read_oedometer(DATA / "oedometer.csv")
    assert (
        clay.compression.preconsolidation_stress == gl.preconsolidation(test, "casagrande").stress
    )
    assert (silt.compression.modulus, till.compression) == (6000, None)
    assert study.ground.columns["Source"] == ["2 × cone", "oedometer", "table", "2 × cone", "firm"]
    assert study.ground.columns["δ (cm)"][2] == f"{100 * 76 * 2 / 6000:.1f}"


def test_a_cv_in_the_table_joins_a_law_from_a_test():
    layers = table("Soft clay,6,16,1.5", "c_v (m2/year)")
    with pytest.warns(gl.ValidityWarning):
        (clay,) = Study(replace(YARD, layers=layers, cone_factors={}, firm=[])).site.layers
    assert clay.cv == pytest.approx(1.5 / YEAR)
    assert isinstance(clay.compression, gl.LogCompression)


def test_cv_and_creep_in_the_settings_overrule_the_table():
    job = replace(YARD, cv={"Soft clay": 2 / YEAR}, creep={"Soft clay": 0.04})
    clay = Study(job).site.layers[1]
    assert (clay.cv, clay.permeability, clay.creep.ratio) == (2 / YEAR, None, 0.04)


def test_rows_of_one_name_are_kept_apart():
    study = Study(on(CLAY, replace(CLAY, thickness=2)))
    assert study.ground.columns["δ (cm)"] == ["8.0", "4.0", "0.0"]
    assert {"Clay from 0 m: K", "Clay from 4 m: K"} <= {each.label for each in study._inputs}
    assert study.site.layers[-1] == BASE
