"""The lecturers' command, on a notebook of the test's own and on a chapter."""

import csv
import hashlib
import math
import re

import nbformat
import pytest
from bs4 import BeautifulSoup

from settlement_workbook.variants import main

EXERCISE = """
from geolib.teaching import Exercise
factor = 1
def solution(width, length):
    "The secret method."
    return factor * width * length
Exercise(
    "=1.1: <b>Area</b>", "A footing is {width} m by {length} m & <i>square</i>?", solution,
    given={"width": 2, "length": 7}, unit="m²", hints=["A secret hint."],
    vary={"width": [0.1 + 0.2, 2, 3], "length": range(5, 9)},
    slips={"Perimeter.": lambda width, length: 2 * (width + length)},
)
"""


def notebook(folder, *sources):
    cells = [nbformat.v4.new_markdown_cell("# Footings <script>")]
    cells += map(nbformat.v4.new_code_cell, sources)
    nbformat.write(nbformat.v4.new_notebook(cells=cells), path := folder / "own.ipynb")
    return str(path)


def write(chapter, folder, *options):
    main([chapter, "--output", str(folder), *options])
    with (folder / "answers.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def page(folder, row):
    text = (folder / "questions" / f"variant-{int(row['variant']):03}.html").read_text("utf-8")
    return BeautifulSoup(text, "html.parser")


@pytest.fixture
def own(tmp_path):
    return notebook(tmp_path, EXERCISE, "factor = 1000  # a later cell reuses the name")


def test_each_answer_belongs_to_the_numbers_on_its_page(own, tmp_path):
    rows = write(own, tmp_path / "out", "--count", "12")
    assert len({row["given"] for row in rows}) == 12
    for row in rows:
        text = page(tmp_path / "out", row).get_text()
        width, length = map(float, re.search(r"is (\S+) m by (\S+) m", text).groups())
        assert float(row["answer"]) == pytest.approx(width * length)
        assert float(row["highest"]) == pytest.approx(1.02 * width * length)
        # At 3 m by 6 m the slip gives the right answer, and is not listed.
        assert ("Perimeter" in row["slips"]) == ((width, length) != (3, 6))
        assert "secret" not in text
        assert "Perimeter" not in text


def test_a_seed_gives_the_same_numbers_whatever_the_count(own, tmp_path):
    first = write(own, tmp_path / "a", "--seed", "7", "--count", "3")
    assert first == write(own, tmp_path / "b", "--seed", "7", "--count", "9")[:3]
    other = write(own, tmp_path / "c", "--seed", "8", "--count", "3")
    assert [row["given"] for row in first] != [row["given"] for row in other]


def test_too_few_combinations_are_reported_and_shared_evenly(own, tmp_path, capsys):
    given = [row["given"] for row in write(own, tmp_path / "out", "--count", "24")]
    assert {given.count(each) for each in given} == {2}
    assert "allows only 12" in capsys.readouterr().out


def test_text_stays_text(own, tmp_path):
    [row] = write(own, tmp_path / "out", "--count", "1")
    assert row["exercise"] == "'=1.1: <b>Area</b>"
    assert not page(tmp_path / "out", row).select("b, i, script")


def test_nothing_is_overwritten(own, tmp_path):
    (tmp_path / "answers.csv").write_text("marks")
    with pytest.raises(SystemExit, match="nothing is overwritten"):
        write(own, tmp_path)
    assert (tmp_path / "answers.csv").read_text() == "marks"


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("1 / 0", "fails in cell 2: ZeroDivisionError"),
        ("1 + 1", "no cell that ends with an Exercise"),
        (EXERCISE.replace("* length", "/ (length - 5)"), "fails for .*'length': 5"),
        (EXERCISE.replace("{length} m", "7 m"), "the question must show {length}"),
        (EXERCISE.replace('vary={"width"', 'vary={"depth"'), "'depth', which is not in given"),
    ],
)
def test_a_faulty_notebook_is_named_and_nothing_is_written(tmp_path, source, message):
    with pytest.raises(SystemExit, match=message):
        write(notebook(tmp_path, source), tmp_path / "out")
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("chapter", ["99", "", "4.*", "missing.ipynb"])
def test_an_unknown_chapter_lists_the_known(tmp_path, chapter):
    with pytest.raises(SystemExit, match="one of 0, 1, 2, 3, 4a"):
        write(chapter, tmp_path / "out")


def test_a_chapter_against_the_hand_formula(tmp_path):
    rows = [row for row in write("4a", tmp_path) if row["exercise"].endswith("Time to 90 %")]
    assert len({row["given"] for row in rows}) == 30
    for row in rows:
        given = {name: float(value) for name, value in re.findall(r"(\w+) = ([^;]+)", row["given"])}
        seconds = 0.848 * (given["thickness"] / 2) ** 2 / given["cv"]
        assert math.isclose(float(row["answer"]), seconds / 3.15576e7, rel_tol=1e-3)


def test_a_notebook_may_use_jupyters_settings_and_display(tmp_path):
    shown = EXERCISE.replace("\nExercise(", "\narea = Exercise(") + "display(area)"
    path = notebook(
        tmp_path, "%matplotlib inline\n%config InlineBackend.figure_format='svg'", shown
    )
    assert len(write(path, tmp_path / "out", "--count", "2")) == 2


def test_a_command_that_needs_jupyter_is_named(tmp_path):
    with pytest.raises(SystemExit, match=r"cell 2.*'%run setup\.py' needs Jupyter"):
        write(notebook(tmp_path, "%run setup.py", EXERCISE), tmp_path / "out")


def test_the_draws_of_a_seed_never_change(own, tmp_path):
    """Lecturers make last year's sheets again. The index is SHA-256 of "seed/number/attempt"."""
    index = int(hashlib.sha256(b"7/=1.1/0").hexdigest(), 16) % 12
    [row] = write(own, tmp_path / "out", "--seed", "7", "--count", "1")
    assert row["given"] == f"width = {[0.3, 2, 3][index % 3]}; length = {5 + index // 3}"
