"""Chapter 13 as a reader uses it: change the settings, run all cells, and read the sheet."""

import shutil
from dataclasses import replace

import nbformat
import numpy as np
import pytest
from pypdf import PdfReader

import geolib as gl
from geolib.site import Study
from geolib.teaching import Explorer
from geolib.units import CM, DAY, YEAR
from tools.notebooks import ROOT, read, run

NOTEBOOK = ROOT / "notebooks" / "13_your_own_site.ipynb"


@pytest.fixture
def run_all(tmp_path):
    """The study and the text of the saved sheet, with a job chosen and other text replaced."""

    def results(job, changes=None):
        notebook = read(NOTEBOOK)
        chosen = {"job = yard": f"job = {job}", "sheet_file = None": 'sheet_file = "sheet.pdf"'}
        for old, new in (chosen | (changes or {})).items():
            (cell,) = (c for c in notebook.cells if c.cell_type == "code" and old in c.source)
            assert not cell.metadata.get("tags"), "a setting is never folded"
            cell.source = cell.source.replace(old, new)
        shutil.copytree(NOTEBOOK.parent / "data", tmp_path / "data")
        nbformat.write(notebook, tmp_path / NOTEBOOK.name)
        done = run(tmp_path / NOTEBOOK.name)
        for explorer in (each for each in done.shown if isinstance(each, Explorer)):
            assert all(explorer._frame(corner).shapes for corner in explorer._corners())
        (page,) = PdfReader(tmp_path / "sheet.pdf").pages
        return done.namespace["study"], " ".join(page.extract_text().split())

    return results


def row(study, point):
    """Its parts, as the sheet should print them."""
    forecast, index = study.forecast, list(study.job.points).index(point)
    parts = forecast.initial, forecast.consolidation, forecast.creep, forecast.settlement
    return " ".join([point, *(f"{part[-1, index] / CM:.1f}" for part in parts)])


def test_the_pad_agrees_with_a_sum_by_hand(run_all):
    """Four corners of 1.5 m: Newmark's stress with m_v, and Steinbrenner's F₁ with E_u."""
    study, sheet = run_all("pad")
    z = np.arange(0.005, 8.5, 0.01)
    ratio = 1.5**2 / (z * np.sqrt(2 * 1.5**2 + z**2))
    stress = 200 * 2 / np.pi * (np.arctan(ratio) + 2 * ratio * z**2 / (1.5**2 + z**2))
    consolidation = np.sum(stress * np.where(z < 1.5, 0.10e-3, 0.05e-3)) * 0.01
    n = np.array([0, 1.5, 8.5]) / 1.5
    f1 = 2 / np.pi * np.log((1 + 2**0.5) * np.sqrt(1 + n**2) / (1 + np.sqrt(2 + n**2)))
    initial = 4 * 200 * 1.5 * 0.75 * np.sum(np.diff(f1) / [25_000, 55_000])
    assert study.forecast.consolidation[-1] == pytest.approx([consolidation], rel=0.01)
    assert study.forecast.initial[-1] == pytest.approx([initial], rel=0.01)
    assert "Initial Consolidation Creep Total Centre 1.0 4.2 not given 5.2" in sheet
    assert "leaves sideways" in sheet


def soft(thickness, weight, cc, cr, e0, c_alpha, cv, **past):
    law = gl.LogCompression.from_indices(
        compression_index=cc, recompression_index=cr, void_ratio=e0, **past
    )
    creep = gl.IsotacheCreep(ratio=c_alpha / cc)
    return gl.Layer(
        thickness=thickness, unit_weight=weight, compression=law, creep=creep, cv=cv / YEAR
    )


@pytest.mark.parametrize(("top", "said"), [(3.5, 13), (4, 5)])
def test_the_road_agrees_with_the_full_model(run_all, top, said):
    changes = {f"({day} * DAY, 3.5)": f"({day} * DAY, {top})" for day in (120, 400)}
    study, sheet = run_all("road", changes)
    layers = [
        soft(0.6, 16, 0.5, 0.05, 1.5, 0.015, 10, pop=40),
        soft(3.9, 10.8, 3.6, 0.4, 7, 0.22, 4, pop=10),
        soft(3, 14, 1.1, 0.12, 2.8, 0.05, 1, pop=15),
    ]
    days, metres = [0, 30, 90, 120, 400, 410], [0, 1.5, 1.5, top, top, 3]
    paved, end = gl.consolidate(
        gl.Profile(layers, water_table=0.5),
        gl.Embankment(crest_width=12, base_width=26, pressure=19 * top),
        [450 * DAY, 30 * YEAR],
        history=np.column_stack([np.multiply(days, DAY), np.divide(metres, top)]),
        x=[0, 6],
        drains=gl.Drains(diameter=0.06, influence_diameter=1.3),
        buoyancy=True,
        large_strain=True,
        tolerance=1e-3,
    ).settlement
    forecast = study.forecast
    later = study.after(450 * DAY, forecast.settlement)
    assert (forecast.settlement - forecast.initial)[-1] == pytest.approx(end, rel=0.005)
    assert later == pytest.approx(end - paved, rel=0.03)
    assert round(later[0] / CM) == said
    assert f"{row(study, 'Centre')} {later[0] / CM:.1f}" in sheet


def test_the_tank_pulls_down_the_old_wall(run_all):
    study, sheet = run_all("tank")
    tank = gl.Circle(diameter=20, pressure=120)
    building = gl.Rectangle(width=12, length=30, x=19, pressure=50)
    # By hand under the near wall, from the stress that the building has left.
    z = np.arange(0.005, 12, 0.01)
    own = np.where(z < 3, 19 * z, 57 + 18 * (z - 3)) - 9.81 * np.maximum(z - 2, 0)
    before = own + gl.vertical_stress(building, 13, 0, z)
    after = before + gl.vertical_stress(tank, 13, 0, z)
    knee = np.clip(1.8 * own, before, after)
    clay = (0.035 * np.log10(knee / before) + 0.3 * np.log10(after / knee)) / 2
    sand = 2 * (np.sqrt(after / 100) - np.sqrt(before / 100)) / 250
    by_hand = np.sum(np.where(z < 3, sand, clay)) * 0.01
    assert study.forecast.consolidation[-1, 0] == pytest.approx(by_hand, rel=0.03)

    loads = [gl.Staged(tank, [(0, 0), (30 * DAY, 1)]), gl.Existing(building)]
    with pytest.warns(gl.ValidityWarning, match="without the load"):
        direct = gl.consolidate(
            study.site, loads, [50 * YEAR], x=[13, 25, 10, 0, -10], buoyancy=True, large_strain=True
        )
    total = (
        direct.settlement[0] + gl.initial_settlement(study.site, tank, [13, 25, 10, 0, -10]).total
    )
    assert study.forecast.settlement[-1] == pytest.approx(total, rel=0.005)
    assert f"Building {(total[0] - total[1]) / CM:.1f} (" in sheet
    for words in (row(study, "Near wall"), "1:260 1:260 too few points", "without the load"):
        assert words in sheet


def test_the_yard_is_as_the_text_says(monkeypatch):
    study = run(NOTEBOOK).namespace["study"]
    assert study.notes == []
    monkeypatch.chdir(NOTEBOOK.parent)
    creeping = Study(replace(study.job, creep={"Soft clay": 0.04}))
    assert creeping.after(730 * DAY, creeping.forecast.settlement) / CM == pytest.approx(
        17, abs=0.5
    )
    over = [np.sum(study.after(day * DAY, study.sites) > 5 * CM) for day in (730, 1241)]
    assert over == pytest.approx([40, 10], abs=2)
    # The clay that the plate was simulated for settles 35 cm, and 7.0 cm of it after paving.
    for time, truth in ((0, 35), (730 * DAY, 7)):
        updated = np.median(study.after(time, study.update().sites))
        assert updated / CM == pytest.approx(truth, abs=0.5)
