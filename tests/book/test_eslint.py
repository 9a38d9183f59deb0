"""What keeps ESLint's check honest. `python run.py lint` runs the check itself."""

import re
import subprocess

import pytest

from tests.setup.released_copy import RELEASES
from tools import eslint
from tools.notebooks import ROOT


@pytest.mark.parametrize(("ci", "status"), [("", 0), ("true", 1)])
def test_a_missing_npm_is_reported_and_fails_in_ci(monkeypatch, capsys, tmp_path, ci, status):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("CI", ci)
    assert eslint.main() == status
    assert "npm was not found" in capsys.readouterr().out


def test_only_released_scripts_are_exempt():
    try:
        command = ["git", "ls-tree", "-r", "--name-only", RELEASES["1.0.0"]]
        released = subprocess.check_output(command, cwd=ROOT, text=True).splitlines()
    except (OSError, subprocess.CalledProcessError):
        pytest.skip("the released files are absent; they need a clone with its history")
    exempt = set(re.findall(r'"([\w/]+\.js)"', (ROOT / "eslint.config.mjs").read_text("utf-8")))
    assert exempt
    assert exempt <= set(released)


def test_the_lock_file_names_no_registry():
    assert '"resolved"' not in (ROOT / "package-lock.json").read_text("utf-8")
