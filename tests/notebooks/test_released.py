"""A reader's copy of a released notebook runs on today's library."""

import io
import subprocess
import zipfile

import pytest

from settlement_workbook._notebooks import read_cells
from tools.notebooks import ROOT, run

RELEASES = {"1.0.0": "463527d"}


@pytest.fixture(scope="module", params=RELEASES)
def release(request, tmp_path_factory):
    command = ["git", "archive", "--format=zip", RELEASES[request.param], "notebooks"]
    archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=False)
    if archive.returncode:
        pytest.skip("the released notebooks are absent; they need a clone with its history")
    folder = tmp_path_factory.mktemp("release")
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
    return folder


def code(path):
    return [cell["source"] for cell in read_cells(path) if cell["cell_type"] == "code"]


@pytest.mark.filterwarnings("ignore::geolib.ValidityWarning")
def test_a_released_notebook_still_runs(release, path):
    """nbval has run it already if its code is today's."""
    old = release / path.relative_to(ROOT)
    if old.exists() and code(old) != code(path):
        assert len(run(old).shown) >= len(code(old))


def test_no_released_notebook_is_gone(release):
    names = [each.relative_to(release) for each in release.rglob("*.ipynb")]
    assert names
    assert [name for name in names if not (ROOT / name).exists()] == []
