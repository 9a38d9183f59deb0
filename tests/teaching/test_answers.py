"""The file of a notebook's answers, and the working that is read from a notebook."""

import json
import shutil
from pathlib import Path

import pytest

from geolib.teaching import Exercise
from geolib.teaching.exercises import _answer_file
from geolib.teaching.exercises._answers import Answers
from geolib.teaching.exercises._notebook import digest
from geolib.teaching.exercises._overview import chapters
from geolib.teaching.exercises._working import find_notebook, read_working


def task(title="1: Area", question="Area for {side} m?", cell="a", power=2, sides=(3, 4)):
    def solution(side):
        return side**power

    made = Exercise(title, question, solution, given={"side": 3}, vary={"side": sides}, unit="m²")
    return made._spec()["task"] | {"cell": cell, "code": digest(f"show_{cell}()")}


def opened(folder, *tasks, name="week.ipynb"):
    answers = Answers(folder, name, tasks[0]["key"])
    for each in tasks:
        answers.show(each, f"run of {each['cell']}")
    return answers


def type_in(answers, task, text, variant=0):
    posed = {"key": task["key"], "variant": variant, "changes": {}, "question": task["question"]}
    return answers.change(posed | {"part": 0, "answer": text, "verdict": True})


def typed(answers):
    return [
        (each["current"], [attempt["answers"][0] for attempt in each["attempts"]])
        for each in answers.state()["record"]["tasks"]
    ]


def code(source, id, outputs=(), tags=(), kind="code"):
    cell = {"cell_type": kind, "id": id, "source": source, "metadata": {"tags": list(tags)}}
    return cell | {"outputs": list(outputs)}


def save(path, *cells):
    path.write_text(json.dumps({"cells": cells}), encoding="utf-8")
    return path


def test_two_kernels_of_one_notebook_add_to_each_other(tmp_path):
    one, two = task(), task("2: More", cell="b")
    first, second = opened(tmp_path, one, two), opened(tmp_path, one, two)
    type_in(first, one, "9")
    type_in(second, two, "8")
    type_in(first, one, "16", variant=1)
    assert typed(opened(tmp_path, one, two)) == [(True, ["9", "16"]), (True, ["8"])]


def test_a_second_notebook_has_its_own_answers_and_a_renamed_one_keeps_them(tmp_path):
    one = task()
    notebook = save(tmp_path / "week.ipynb", code("show_a()", "a"))
    type_in(opened(tmp_path, one), one, "9")
    assert typed(opened(tmp_path, one, name="other.ipynb")) == [(True, [])]
    notebook.rename(tmp_path / "mine.ipynb")
    assert typed(opened(tmp_path, one, name="mine.ipynb")) == [(True, ["9"])]
    assert [each["name"] for each in chapters(tmp_path)] == ["mine"]


def test_notebooks_without_a_name_are_told_apart_by_their_exercises(tmp_path):
    one, two, other = task(), task("2: More", cell="b"), task(question="{side} m squared?")
    type_in(opened(tmp_path, one, two, name=""), two, "8")
    type_in(opened(tmp_path, other, name=""), other, "7")
    assert typed(opened(tmp_path, two, name="")) == [(True, []), (True, ["8"])]


@pytest.mark.parametrize(
    "change", [{"question": "{side} m squared?"}, {"power": 3}, {"sides": (3, 5)}, {"title": "2"}]
)
@pytest.mark.parametrize("restart", [False, True])
def test_a_changed_question_starts_afresh_and_the_old_answer_stays(tmp_path, change, restart):
    old, new = task(), task(**change)
    type_in(answers := opened(tmp_path, old), old, "9")
    answers = opened(tmp_path, new) if restart else answers
    answers.show(new, "a later run")
    assert typed(answers) == [(False, ["9"]), (True, [])]


def test_two_exercises_with_one_title_both_count_and_a_deleted_one_does_not(tmp_path):
    one, two = task(), task(question="{side} m squared?", cell="b")
    type_in(answers := opened(tmp_path, one, two, task("3", cell="c")), two, "8")
    assert typed(answers) == [(True, []), (True, ["8"]), (True, [])]
    save(tmp_path / "week.ipynb", code("show_a()", "a"), code("show_b()", "b"))
    assert typed(opened(tmp_path, one, two)) == [(True, []), (True, ["8"])]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b'{"format": 2}', "newer workbook"),
        (b"\xff{", "damaged"),
        (b"[]", "damaged"),
        (b'{"format": 1, "tasks": [{"key": "a"}]}', "damaged"),
    ],
)
def test_a_file_that_cannot_be_read_is_left_alone(tmp_path, content, said):
    (path := tmp_path / ".answers" / "week.json").parent.mkdir()
    path.write_bytes(content)
    answers = opened(tmp_path, one := task())
    assert said in type_in(answers, one, "9")["problem"]
    assert said in chapters(tmp_path)[0]["problem"]
    assert path.read_bytes() == content
    path.unlink()
    assert not answers.state()["problem"]
    assert _answer_file.read(path)["tasks"][0]["attempts"][0]["answers"] == ["9"]


def test_a_folder_that_cannot_be_written_is_named_and_the_answer_is_held(tmp_path):
    (tmp_path / ".answers").touch()
    answers = opened(tmp_path, one := task())
    assert "week.json cannot be written" in type_in(answers, one, "9")["problem"]
    assert typed(answers) == [(True, ["9"])]


def test_format_1_still_opens(tmp_path):
    (tmp_path / ".answers").mkdir()
    shutil.copy(Path(__file__).parent / "stored/answers-1.json", tmp_path / ".answers/week.json")
    assert typed(opened(tmp_path, task())) == [(True, ["9", "16 m2"])]


def test_working_in_a_chapter_runs_to_the_next_cell_of_the_book(tmp_path):
    one, two = task(), task("2: More", cell="b")
    error = {"output_type": "error", "ename": "NameError", "evalue": "x", "traceback": ["ours"]}
    picture = {"output_type": "display_data", "data": {"image/png": "", "text/plain": "Figure"}}
    notebook = save(
        tmp_path / "week.ipynb",
        code("show_a()", "cell-1", tags=["remove-input"]),
        code("# Your working for 1", "cell-2", tags=["working"]),
        code("# My heading", "new-1", kind="markdown"),
        code(["plot()\n", "x"], "new-2", [picture, error]),
        code("show_b()", "cell-3", tags=["remove-input"]),
        code("# Your working for 2\n1 + 1", "cell-4", tags=["working"]),
        code("The answer is 4.", "cell-5", kind="markdown"),
        code("far_away = 1", "new-3"),
        code("chapter.exercise_3()  # Exercise 4a.3", "cell-6", tags=["remove-input"]),
    )
    found = read_working(notebook, [two, one], set())
    assert [[(c["source"], c["output"]) for c in cells] for cells in found["working"].values()] == [
        [("# My heading", ""), ("plot()\nx", "[A picture is left out.]\nNameError: x")],
        [("# Your working for 2\n1 + 1", "")],
    ]
    assert (found["order"], found["leftOut"]) == ([one["key"], two["key"]], 1)
    assert found["notRun"] == ["Exercise 4a.3"]


@pytest.mark.parametrize(
    "lesson",
    [
        code("def solution(): ...", "c"),
        code("later = Exercise(...)", "c"),
        code("## The answer", "c", kind="markdown"),
        code("It is <details>4</details>", "c", kind="markdown"),
        code("plot()", "c", tags=["hide-input"]),
    ],
)
def test_working_in_a_lecturers_notebook_stops_at_the_lesson(tmp_path, lesson):
    cells = [code("show_a()", "a"), code("mine = 1", "b"), lesson, code("more", "d")]
    found = read_working(save(tmp_path / "a.ipynb", *cells), [task()], {"def solution(): ..."})
    assert [cell["source"] for cell in found["working"][task()["key"]]] == ["mine = 1"]


def test_a_notebook_that_is_renamed_while_it_runs_is_found(tmp_path):
    renamed = save(tmp_path / "mine.ipynb", code("", "a", ["wb-live-12ab"]))
    save(tmp_path / "other.ipynb")
    assert find_notebook(tmp_path, "week.ipynb", "wb-live-12ab") == renamed
    assert find_notebook(tmp_path, "week.ipynb", "") is None
