"""A reader changes the inputs, chooses Run All, and reaches the end."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook

from tools.edits import edits_for, run_edited


def test_changed_inputs_do_not_stop_a_notebook(path):
    edits = edits_for(path)
    assert edits, "list some ordinary changes as EDITS in its file of answers"
    run_edited(path, edits)


@pytest.fixture
def small(tmp_path):
    sources = [
        "from geolib.teaching import Comparison, verify\nload = 60\nmodulus = 2000",
        "verify('It is 3 %.', load / modulus, 0.03, tolerance=0.01)",
        "Comparison('Example', {'Strain': ('0.030', load / modulus)})",
    ]
    path = tmp_path / "small.ipynb"
    nbformat.write(new_notebook(cells=[new_code_cell(source) for source in sources]), path)
    return path


def test_the_tool_lists_what_differs(small):
    check, table = run_edited(small, [("load = 60", "load = 90"), ("2000", "1000")])
    assert "0.09 against 0.03" in check
    assert "0.0900" in table


def test_the_tool_fails_on_what_would_stop_a_reader(small):
    with pytest.raises(ZeroDivisionError, match="in cell 2"):
        run_edited(small, [("2000", "0")])


@pytest.mark.parametrize("edit", [("load = 70", "load = 90"), ("load", "q"), ("2000", "2000")])
def test_an_edit_must_change_one_place(small, edit):
    with pytest.raises(ValueError, match=edit[0]):
        run_edited(small, [edit])
