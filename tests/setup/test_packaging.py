import os
import re
import shutil
import subprocess
import sys
import tomllib

import pytest
import yaml

from settlement_workbook._delivery import Delivery
from tools.notebooks import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def call(*command, **options):
    return subprocess.check_output(list(map(str, command)), text=True, **options)


def test_the_conda_environment_matches_the_project():
    listed = yaml.safe_load((ROOT / "environment.yml").read_text(encoding="utf-8"))["dependencies"]
    *conda, pip = listed
    assert pip["pip"][-1] == "."
    oldest = PROJECT["requires-python"].removeprefix(">=")
    wanted = [f"python={oldest}", "pip", *PROJECT["dependencies"]]
    assert sorted(conda + pip["pip"][:-1]) == sorted(wanted)


def test_every_requirement_is_pinned():
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    pinned = {line.split("==")[0] for line in lines}
    for group in [PROJECT["dependencies"], *PROJECT["optional-dependencies"].values()]:
        assert {re.split("[<>=]", name)[0] for name in group} <= pinned


def wheel(folder):
    call(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=ROOT)
    return next(folder.glob("*.whl"))


def git_url(folder):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    left_out = shutil.ignore_patterns(".git", ".venv", "_build", ".*cache*", "__pycache__")
    shutil.copytree(ROOT, folder, ignore=left_out)
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    call(*git, "init", "--quiet")
    call(*git, "add", "--all")
    call(*git, "commit", "--quiet", "--no-gpg-sign", "--message=Snapshot")
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("package", [wheel, git_url])
def test_the_installed_command_delivers_every_notebook(package, tmp_path):
    target = tmp_path / "installed"
    offline = ["--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--target", target]
    call(sys.executable, "-m", "pip", "install", *offline, package(tmp_path / "package"))
    outside = dict(cwd=tmp_path, env=dict(os.environ, PYTHONPATH=str(target)))

    call(next(target.glob("*/settlement-workbook*")), "course", "--no-launch", **outside)
    for name, content in Delivery(ROOT / "notebooks"):
        assert (tmp_path / "course" / name).read_bytes() == content
    assert list(target.glob("etc/jupyter/labconfig/*/settlement-workbook.json"))

    code = "import geolib.teaching._widget as widget; print(widget.__file__)"
    assert call(sys.executable, "-c", code, **outside).startswith(str(target))
