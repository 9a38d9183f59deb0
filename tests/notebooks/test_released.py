"""A reader's copy of a released notebook runs on today's library."""

import re
from importlib import import_module

import pytest

from geolib.teaching import Exercise
from tests.setup.released_copy import RELEASES, unpack
from tools.notebooks import ROOT, run


@pytest.fixture(scope="module", params=RELEASES)
def release(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    unpack(request.param, folder, "notebooks")
    return folder


def exercises(values):
    """By number: the answer, and the values from which a seed draws."""
    return {
        each.title.split(":")[0]: (each.answer, list(each._variation.values.items()))
        for each in values
        if isinstance(each, Exercise)
    }


def todays_exercises(path):
    name = re.sub(r"^(?=\d)", "ch", path.stem.lower())
    module = import_module(f"settlement_workbook.chapters.{name}")
    return exercises(
        make() for name, make in vars(module).items() if re.fullmatch(r"exercise_\d+", name)
    )


@pytest.mark.filterwarnings("ignore::geolib.ValidityWarning")
def test_a_released_notebook_still_runs_and_its_exercises_stand(release, path):
    if not (old := release / path.relative_to(ROOT)).exists():
        return
    released, today = exercises(run(old).shown), todays_exercises(path)
    assert released
    for number, (answer, values) in released.items():
        assert today[number] == (pytest.approx(answer, rel=1e-6, abs=0), values), number


def test_no_released_notebook_is_gone(release):
    names = [each.relative_to(release) for each in release.rglob("*.ipynb")]
    assert names
    assert [name for name in names if not (ROOT / name).exists()] == []
