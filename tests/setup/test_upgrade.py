"""A copy of release 1.0.0 is brought up to date, and none of the student's work is lost."""

import json
import shutil

import pytest

from settlement_workbook._copy import RECORD, copy_notebooks
from settlement_workbook._delivery import Delivery
from settlement_workbook._fingerprint import fingerprint
from settlement_workbook._notebooks import FOLDER
from tests.setup.released_copy import copy_of_1_0_0

FIRST = "00_start_here.ipynb"


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    folder = tmp_path_factory.mktemp("copy")
    copy_of_1_0_0(tmp_path_factory.mktemp("release"), folder)
    return folder


def opened(path):
    notebook = json.loads(path.read_bytes())
    notebook["metadata"]["language_info"]["version"] = "3.13.1"
    notebook["metadata"]["kernelspec"]["display_name"] = "Python 3 (ipykernel)"
    for cell in notebook["cells"]:
        cell["source"] = "".join(cell["source"])
        cell["metadata"] = {"editable": True, "tags": []} | cell["metadata"] | {"jupyter": {}}
    return notebook


def test_every_notebook_that_was_only_opened_is_replaced(released, tmp_path):
    folder = shutil.copytree(released, tmp_path / "mine")
    record = json.loads((folder / RECORD).read_text())["files"]
    for path in folder.rglob("*.ipynb"):
        path.write_text(json.dumps(opened(path), indent=2), newline="\r\n")
    assert {name: fingerprint(name, (folder / name).read_bytes()) for name in record} == record
    assert copy_notebooks(FOLDER, folder)[1:] == []
    assert (folder / FIRST).read_bytes() == dict(Delivery(FOLDER))[FIRST]


def test_run_all_goes_on_after_an_error_in_the_working_and_no_other(tmp_path):
    copy_notebooks(FOLDER, tmp_path)
    cells = json.loads((tmp_path / FIRST).read_bytes())["cells"]
    tags = [cell["metadata"].get("tags", []) for cell in cells]
    assert {("working" in each, "raises-exception" in each) for each in tags} == {
        (True, True),
        (False, False),
    }


def code(notebook):
    return next(cell for cell in notebook["cells"] if cell.get("outputs"))


CHANGES = {
    "prose": lambda notebook: notebook["cells"][0].update(source="Mine"),
    "a space": lambda notebook: code(notebook).update(source=code(notebook)["source"] + " "),
    "a cell less": lambda notebook: notebook["cells"].pop(),
    "order": lambda notebook: notebook["cells"].reverse(),
    "output": lambda notebook: code(notebook)["outputs"].clear(),
    "picture": lambda notebook: notebook["cells"][0].update(attachments={"a.png": {}}),
    "tag": lambda notebook: code(notebook)["metadata"]["tags"].append("mine"),
    "cell's metadata": lambda notebook: code(notebook)["metadata"].update(answer=3),
    "notebook's metadata": lambda notebook: notebook["metadata"].update(answers={"0.1": 3}),
}


@pytest.mark.parametrize("change", CHANGES)
def test_any_change_is_kept(released, tmp_path, change):
    shutil.copy(released / RECORD, tmp_path)
    CHANGES[change](notebook := opened(released / FIRST))
    (tmp_path / FIRST).write_text(mine := json.dumps(notebook))
    copy_notebooks(FOLDER, tmp_path)
    assert (tmp_path / FIRST).read_text() == mine
    assert (tmp_path / "00_start_here_new.ipynb").exists()
