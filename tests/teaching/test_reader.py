"""A check that fails informs a reader, and stops everything else."""

import math
import subprocess
import sys

import nbformat
import numpy as np
import pytest
import sympy as sp
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

from geolib.teaching import Comparison, step, verify
from geolib.teaching._comparison import DIFFERS
from geolib.teaching._reader import as_reader

NOT_FINITE = [math.nan, math.inf, (-1) ** 0.5, np.array(np.nan), sp.zoo, sp.nan]


def table(computed, note=None, name="δ", printed="15.6"):
    return repr(Comparison("", {name: (printed, computed)}, notes=note and {name: note}))


def test_a_reader_sees_the_new_number_marked():
    with as_reader():
        assert f"20.0     +28.2 %  {DIFFERS}" in table(20)
        assert DIFFERS not in table(15.7)


def test_a_note_is_shown_only_for_the_value_that_it_explains():
    note = ("16.0", "A misprint")
    assert "A misprint" in table(16.04, note)
    with pytest.raises(AssertionError, match=r"its note explains 16\.0"):
        table(16.1, note)
    with as_reader():
        assert table(16.1, note) == table(16.1)
        assert table(15.6, note) == table(15.6)


def test_a_released_note_is_known_by_its_words():
    row = dict(note="2.9 steps are counted as 3", name="Edge", printed="0.50")
    assert "2.9 steps" in table(0.48247, **row)
    assert table(0.4, **row).endswith(DIFFERS)
    assert "My own" in table(0.4, **row | {"note": "My own"})


@pytest.mark.parametrize("note", [(16.0, "Why"), ("Why", "16.0"), ("16.0",), 3])
def test_a_note_of_another_form_is_refused(note):
    with pytest.raises(ValueError, match="the note on δ must be"):
        table(16, note)


@pytest.mark.parametrize("value", NOT_FINITE, ids=repr)
def test_a_value_that_is_not_finite_stops_only_a_script(value, capsys):
    with pytest.raises(ValueError, match="δ"):
        table(value)
    with pytest.raises(AssertionError, match="Not shown"):
        verify("Claim.", 1, value, tolerance=0.01)
    with as_reader():
        assert table(value, "A misprint").endswith(DIFFERS)
        verify("Claim.", [1, value], [1, 1], tolerance=0.01)
    assert capsys.readouterr().out.startswith("≠")


@pytest.mark.parametrize(
    ("left", "right", "tolerance", "shown"),
    [
        ([100, 2.5], [100, 2], 0.05, "in entry 2 of 2: 2.5 against 2."),
        ([1, 2, 3], [1, 2], 0.05, "(3,) against (2,)"),
        (2 * sp.Symbol("x"), sp.Symbol("x"), None, "differ by x"),
    ],
)
def test_verify_shows_a_reader_both_sides(left, right, tolerance, shown, capsys):
    with as_reader():
        verify("Claim.", left, right, tolerance=tolerance)
    assert shown in capsys.readouterr().out
    with pytest.raises(AssertionError, match="Not shown: Claim"):
        verify("Claim.", left, right, tolerance=tolerance)


@pytest.mark.parametrize(
    ("right", "absolute", "near", "far"),
    [
        ([100, 1], None, 1.009, 1.011),
        ([100, 1e-8], None, 1.009e-8, 1.011e-8),
        ([100, 0], None, 0.9, 1.1),
        ([100, math.sin(math.pi)], None, 0.9, 1.1),
        ([0, 0], None, 0.009, 0.011),
        ([100, 0], 0.1, 0.09, 0.11),
        ([100, 0.01], 0.1, 0.1, 0.12),
    ],
)
def test_each_entry_is_judged_by_its_own_size(right, absolute, near, far):
    verify("Claim.", [1.009 * right[0], near], right, tolerance=0.01, absolute=absolute)
    with pytest.raises(AssertionError, match="entry 2"):
        verify("Claim.", [right[0], far], right, tolerance=0.01, absolute=absolute)


@pytest.mark.parametrize("number", [2, "(W4a.2)", '"><b>', ""])
def test_an_equation_number_is_plain_text(number):
    with pytest.raises(ValueError, match="number="):
        step("Why.", sp.Symbol("x"), number=number)


@pytest.fixture
def failing():
    source = "from geolib.teaching import verify\nverify('Claim.', 2, 1, tolerance=0.01)"
    return nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source, execution_count=1)])


def test_nbclient_is_no_reader(failing):
    """It runs the notebooks for the book and for refresh."""
    with pytest.raises(CellExecutionError, match="Not shown"):
        NotebookClient(failing, kernel_name="python3").execute()


def test_a_lecturers_own_nbval_is_no_reader(failing, tmp_path):
    nbformat.write(failing, tmp_path / "own.ipynb")
    command = [sys.executable, "-m", "pytest", "--nbval-lax", "--nbval-current-env", "own.ipynb"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
    assert result.returncode == 1
    assert b"Not shown: Claim" in result.stdout
