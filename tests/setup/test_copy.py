import json
import subprocess
import sys

import pytest
from nbformat.v4 import new_markdown_cell, new_notebook

from settlement_workbook._copy import RECORD, copy_notebooks
from settlement_workbook._delivery import prose
from settlement_workbook.cli import main


def notebook(text):
    return json.dumps(new_notebook(cells=[new_markdown_cell(text)]))


@pytest.fixture
def folders(tmp_path):
    source, folder = tmp_path / "source", tmp_path / "Mine sætninger"
    (source / "data").mkdir(parents=True)
    (source / "a.ipynb").write_text(notebook("first"))
    (source / "data" / "b.csv").write_text("1,2")
    copy_notebooks(source, folder)
    return source, folder


def contents(folder):
    return {path.name: prose(path) for path in folder.glob("*.ipynb")}


def test_a_missing_file_is_restored(folders):
    source, folder = folders
    (folder / "data" / "b.csv").unlink()
    copy_notebooks(source, folder)
    assert (folder / "data" / "b.csv").read_text() == "1,2"


def test_an_untouched_notebook_is_updated(folders):
    source, folder = folders
    (source / "a.ipynb").write_text(notebook("second"))
    copy_notebooks(source, folder)
    assert contents(folder) == {"a.ipynb": "second"}


def test_a_changed_notebook_is_kept(folders):
    source, folder = folders
    (folder / "a.ipynb").write_text(notebook("mine"))
    assert "Kept your a.ipynb." in copy_notebooks(source, folder)
    assert contents(folder) == {"a.ipynb": "mine"}


def test_a_damaged_notebook_is_kept(folders):
    source, folder = folders
    (folder / "a.ipynb").write_text('{"cells": [')
    assert "Kept your a.ipynb." in copy_notebooks(source, folder)


def test_a_record_of_a_later_format_is_not_trusted(folders):
    source, folder = folders
    (folder / RECORD).write_text(
        json.dumps(json.loads((folder / RECORD).read_text()) | {"format": 3})
    )
    (source / "a.ipynb").write_text(notebook("second"))
    copy_notebooks(source, folder)
    assert contents(folder) == {"a.ipynb": "first", "a_new.ipynb": "second"}


def test_a_new_version_goes_beside_every_changed_one(folders):
    source, folder = folders
    (folder / "a.ipynb").write_text(notebook("mine"))
    (source / "a.ipynb").write_text(notebook("second"))
    copy_notebooks(source, folder)
    (folder / "a_new.ipynb").write_text(notebook("also mine"))
    (source / "a.ipynb").write_text(notebook("third"))
    copy_notebooks(source, folder)
    copy_notebooks(source, folder)
    expected = {"a.ipynb": "mine", "a_new.ipynb": "also mine", "a_new2.ipynb": "third"}
    assert contents(folder) == expected


@pytest.mark.parametrize("record", ["", "[]", '{"files": 3}'])
def test_a_damaged_record_loses_nothing(folders, record):
    source, folder = folders
    (folder / "a.ipynb").write_text(notebook("mine"))
    (folder / RECORD).write_text(record)
    copy_notebooks(source, folder)
    assert contents(folder) == {"a.ipynb": "mine", "a_new.ipynb": "first"}


def test_a_file_in_place_of_the_folder_is_named_and_kept(tmp_path):
    (tmp_path / "notes").write_text("mine")
    with pytest.raises(SystemExit, match=r"cannot copy the notebooks to .*notes"):
        main([str(tmp_path / "notes"), "--no-launch"])
    assert (tmp_path / "notes").read_text() == "mine"


def test_another_geolib_is_named(tmp_path):
    (tmp_path / "geolib.py").write_text("")
    command = [sys.executable, "-m", "settlement_workbook", "--no-launch"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 1
    assert "geolib.py, which is not the workbook's library" in result.stderr
