"""The archive that the landing page offers."""

import subprocess
import sys
from zipfile import ZipFile

from tools import archive
from tools.notebooks import NOTEBOOKS, ROOT


def unpacked(folder):
    with ZipFile(archive.write(folder)) as packed:
        packed.extractall(folder)
    return folder / archive.NAME


def test_the_archive_can_be_installed_with_every_notebook_and_its_data(tmp_path):
    project = unpacked(tmp_path)
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", str(tmp_path)]
    subprocess.run(command, cwd=project, check=True)
    with ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        names = set(wheel.namelist())
    for file in [*NOTEBOOKS, *(ROOT / "notebooks" / "data").glob("*.*")]:
        assert f"settlement_workbook/{file.relative_to(ROOT).as_posix()}" in names
    assert "geolib/teaching/web/workbook.css" in names


def test_a_lecturers_own_notebook_is_not_published(tmp_path):
    project = unpacked(tmp_path)
    for name in ("notebooks/exam.ipynb", "book/.ipynb_checkpoints/exam.md"):
        (project / name).parent.mkdir(exist_ok=True)
        (project / name).write_text("{}")
    with ZipFile(archive.write(tmp_path, project)) as again:
        assert not [name for name in again.namelist() if "exam." in name]
