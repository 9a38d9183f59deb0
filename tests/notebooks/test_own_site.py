"""Chapter 13 with other settings than its own: the one cell that a reader changes."""

from statistics import NormalDist

import pytest
from pypdf import PdfReader

from geolib.teaching._book import BUILD_VARIABLE
from tools.notebooks import ROOT, read

NOTEBOOK = ROOT / "notebooks" / "13_your_own_site.ipynb"
TOP = "Layer,Thickness (m),Unit weight (kN/m3),K (MPa),k (m/s)\n"
TABLE_ONLY = dict(oedometer_files={}, cone_factors={}, firm=[], sounding_file=None, plate_file=None)


@pytest.fixture
def run_with(monkeypatch, tmp_path):
    monkeypatch.chdir(NOTEBOOK.parent)
    monkeypatch.setenv(BUILD_VARIABLE, "1")

    def run(layers=None, until=None, **settings):
        if layers:
            (tmp_path / "layers.csv").write_text(TOP + layers, encoding="utf-8")
            settings["layer_file"] = {"path": tmp_path / "layers.csv"}
        names = {}
        for cell in read(NOTEBOOK).cells:
            if cell.cell_type == "code" and "remove-input" not in cell.metadata.get("tags", []):
                exec(cell.source, names)
                if cell.source.startswith("project ="):
                    assert settings.keys() <= names.keys()
                    names |= settings
                if until in names:
                    break
        return names

    return run


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"oedometer_files": {}}, "Soft clay has no parameters"),
        ({"firm": ["till"]}, "name 'till', but the layers are"),
        ({"firm": ["Till", "Sand"]}, "Sand must be in only one"),
        ({"sounding_file": None}, "sounding_file is None"),
        ({"cone_factors": {"Sand": 2, "Dense sand": 2, "Till": 2}, "firm": []}, "14.2 to 20 m"),
        ({"start": "2024-04-01"}, "row 3.*before the start"),
        ({"cv": {"Soft clay": 3e-8}}, "must be in m²/year"),
        ({"cv": {"Till": 2}}, "Till is firm"),
        ({"firm": "Till"}, "must be a list"),
        ({"layer_file": "data/site_layers.csv"}, "give each file as dict"),
        ({"filling": [0, 4]}, "pairs"),
        ({"construction": "knee"}, "oedometer.csv: .*'knee'"),
        ({"paving_day": 100}, "after day 140"),
        ({"filling": [(20, 2), (0, 4)]}, "in order"),
        ({"layers": "Clay,4,18,2,", **TABLE_ONLY}, "Clay has no permeability"),
    ],
)
def test_what_does_not_fit_together_is_named(run_with, settings, message):
    with pytest.raises(ValueError, match=message):
        run_with(**settings)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"fill_weight": 1.9}, "earth fill weighs"),
        ({"filling": [(0, 0), (140, 76)]}, "not a pressure"),
        ({"water_table": -2}, "2 m of water stands"),
        (
            {"cone_factors": {"Sand": 2, "Dense sand": 2, "Soft clay": 2}, "oedometer_files": {}},
            "100 % of Soft clay has q_c below",
        ),
        (
            {"layers": "Soft clay,6,16,,1e-9", "cone_factors": {}, "firm": []},
            "mixed with the simulated oedometer.csv",
        ),
    ],
)
def test_a_likely_slip_is_noted(run_with, settings, words):
    assert any(words in note for note in run_with(until="ground", **settings)["notes"])


def test_a_mistyped_reading_is_named(run_with, tmp_path):
    text = (NOTEBOOK.parent / "data" / "site_plate.csv").read_text(encoding="utf-8")
    (tmp_path / "plate.csv").write_text(text.replace("2024-06-24,65,", "2024-06-24,95,"))
    notes = run_with(until="fits", plate_file={"path": tmp_path / "plate.csv"})["notes"]
    assert "the reading of 9.5 cm on day 112 may be mistyped" in notes


def test_our_own_files_give_no_warning(run_with):
    assert run_with(until="forecast")["notes"] == []


def test_a_warning_is_shown_before_the_error_that_it_explains(run_with, tmp_path, capsys):
    path = tmp_path / "site.csv"
    path.write_text("Layer,Thickness (m),Unit weight (kN/m3),Cc\nClay,6,16,0.8")
    with pytest.raises(ValueError, match="Clay has no parameters"):
        run_with(layer_file={"path": path}, **TABLE_ONLY)
    assert "no use is made of 'Cc'" in capsys.readouterr().out


def test_one_linear_layer_has_terzaghis_pace_and_a_lognormal_band(run_with):
    """δ = p·d/K, so its logarithm is a sum of normal errors."""
    sure = dict.fromkeys(["strain_index", "reloading_index", "preconsolidation_stress", "ocr"], 1)
    doubt = sure | {"permeability": 1, "modulus": 1.5, "thickness": 1, "fill_weight": 1}
    names = run_with(
        "Clay,4,18,2,",
        **TABLE_ONLY,
        cv={"Clay": 0.848 * 4**2 / 2},
        water_table=None,
        filling=[(0, 2)],
        paving_day=730.5,
        doubt=doubt,
    )
    final = 100 * 38 * 4 / 2000
    assert names["forecast"][-1] == pytest.approx(final, rel=0.01)
    assert names["after"](730.5, names["forecast"]) == pytest.approx(0.1 * final, abs=0.03 * final)
    # The tenth percentile of a hundred values lies at rank 10.9, less half a rank.
    factor = 1.5 ** (NormalDist().inv_cdf(0.896) / NormalDist().inv_cdf(0.9))
    assert names["band"][:, -1] == pytest.approx([final / factor, final * factor], rel=0.01)


def test_real_files_give_a_sheet(run_with, real_files, tmp_path):
    """The files are from different places, so the layers round them are invented."""
    names = run_with(
        "Clay,12,15,,\nSand,7,20,,",
        oedometer_files={"Clay": {"path": real_files / "oedometer_seven_tests.xlsx", "test": 0}},
        sounding_file={"path": real_files / "cpt_voorne_putten.gef"},
        plate_file={
            "path": real_files / "settlement_plate.csv",
            "columns": {"time": 1, "settlement": 6},
            "units": {"settlement": "m"},
        },
        cone_factors={"Sand": 2},
        cv={"Clay": 1.5},
        firm=[],
        start="2014-10-30",
        filling=[(0, 1), (78, 1), (205, 5.6)],
        sheet_file=tmp_path / "sheet.pdf",
    )
    (page,) = PdfReader(tmp_path / "sheet.pdf").pages
    text = " ".join(page.extract_text().split())
    assert not names["fits"]  # Without drains, no such clay settles as fast as this plate.
    for words in ("47 readings", "seven_tests.xlsx, test=0", "is missing", "update is not valid"):
        assert words in text
    assert text.index("Contradicted") < text.index("not valid") < text.index("Settlement in time")
