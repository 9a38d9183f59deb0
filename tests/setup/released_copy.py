"""A release from git, and a student's folder made by the launcher of 1.0.0."""

import io
import subprocess
import sys
import zipfile

import pytest

from tools.notebooks import ROOT

RELEASES = {"1.0.0": "463527d"}


def unpack(version, release, *folders):
    command = ["git", "archive", "--format=zip", RELEASES[version], *folders]
    archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=False)
    if archive.returncode:
        pytest.skip("the released files are absent; they need a clone with its history")
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(release)


def copy_of_1_0_0(release, folder):
    unpack("1.0.0", release, "notebooks", "settlement_workbook")
    launcher = [sys.executable, "-m", "settlement_workbook", str(folder), "--no-launch"]
    subprocess.run(launcher, cwd=release, check=True)
    assert '"format": 1' in (folder / ".settlement-workbook.json").read_text()
