"""What nbval never does: move the sliders, and answer the exercises."""

import json
import re
import runpy
from collections import Counter
from itertools import islice
from pathlib import Path

import pytest

from geolib.teaching import Explorer, Question, Sketch, Work
from geolib.teaching._anchor import anchor
from geolib.teaching.exercises._task import Task
from geolib.teaching.exercises._units import find
from tools.notebooks import read, run

ANSWERS = Path(__file__).with_name("answers")


def shown(path, kind):
    found = [value for value in run(path).shown if isinstance(value, kind)]
    assert found, f"the notebook shows no {kind}"
    return found


def test_explorers_stay_finite_and_inside_their_axes(path):
    for explorer in shown(path, Explorer):
        for setting in [explorer._start, *explorer._corners()]:
            frame = explorer._frame(setting)  # A mark refuses a value that is not finite.
            where = f"{explorer.title} at {setting}"
            assert frame.shapes, where
            assert not frame.warning, where
            assert frame.fit(explorer._panels) == explorer._panels, where


def test_every_control_does_something(path):
    for explorer in shown(path, Explorer):
        for name, control in explorer.controls.items():
            ends = {control._positions[0], control._positions[-1]}
            assert any(
                len({str(explorer._answer(setting | {name: end})) for end in ends}) == 2
                for setting in [explorer._start, *explorer._corners()]
            ), f"{explorer.title}: {name}"


def parts(path):
    """Each exercise, and each part of a problem, under a name such as 4a.1 or 4a.7(b)."""
    return {
        task.title.split(":")[0] + label: posed
        for task in shown(path, Task)
        for label, posed in zip(task._labels, task._posed, strict=True)
    }


def test_the_shown_solution_runs_and_passes(path):
    for name, posed in parts(path).items():
        namespace = {}
        exec(posed.code, namespace)
        assert posed.marking.judge(namespace["answer"]), name


def test_each_slip_gets_its_message(path):
    for name, posed in parts(path).items():
        assert posed.marking.slips, name
        assert posed.part._hints, name
        for message, value in posed.marking.slips.items():
            verdict = posed.marking.judge(float(f"{value:.3g}"))
            assert not verdict, name
            assert message in verdict.message, name


def test_answers_agree_with_independent_ones(path):
    independent = runpy.run_path(str(ANSWERS / f"{path.stem}.py"))["ANSWERS"]
    ours = {name: posed.marking.answer for name, posed in parts(path).items()}
    assert ours == pytest.approx(independent, rel=0.005, abs=0)


def test_every_variant_is_sensible_and_is_solved_by_hand(path):
    """A ValidityWarning is an error here, so no variant leaves the range of its method."""
    for task in shown(path, Task):
        variation = task._variation
        assert variation.size >= 30, task.title
        drawn = list(islice(variation.draws("1"), 12))
        alike = Counter()
        for index, changes in enumerate(drawn + variation.corners()):
            work = Work()
            for label, ours, posed in zip(
                task._labels, task._posed, task._pose(changes), strict=True
            ):
                where = f"{task.title} {label} with {changes}"
                book = ours.marking.answer
                answer, margin = posed.marking.answer, posed.marking.margin
                assert 1 / 20 < answer / book < 20, where
                assert margin < abs(answer) / 2, where
                # This raises if the hand calculation misses the answer.
                assert posed.work_by_hand(work), f"{where} has no by_hand"
                alike[label] += index < len(drawn) and abs(answer - book) <= margin
        # Copying the book's answer must not pay.
        assert max(alike.values()) <= 6, task.title


def test_the_answer_box_knows_every_unit(path):
    for name, posed in parts(path).items():
        assert find(posed.marking.unit), f"{name}: add the unit to exercises/_units.py"


def test_all_mathematics_in_exercises_is_set(path):
    for each in shown(path, Task | Question):
        spec = each._first if isinstance(each, Task) else each._spec()
        page = json.dumps(spec, ensure_ascii=False)
        page = re.sub(r'"(code|text)": "(\\.|[^"\\])*"', "", page)
        assert not re.findall(r".{0,30}(?:\$|<mi>\\).{0,30}", page), each.title


def test_exercises_and_sketches_are_one_folded_line_each(path):
    cells = [cell for cell in read(path).cells if cell.cell_type == "code"]
    for cell in cells:
        assert not re.search(r"\b(Exercise|Problem|Question)\(", cell.source), cell.source
    for cell, value in zip(cells, run(path).values, strict=True):
        if isinstance(value, Task | Question | Sketch):
            assert "\n" not in cell.source, cell.source
            assert cell.metadata.get("tags") == ["remove-input"], cell.source


def test_a_cell_for_working_follows_each_exercise(path):
    cells = read(path).cells
    code = [index for index, cell in enumerate(cells) if cell.cell_type == "code"]
    wanted = {
        index + 1: f"# Your working for {value.title.split(':')[0]}"
        for index, value in zip(code, run(path).values, strict=True)
        if isinstance(value, Task)
    }
    tags = [cell.metadata.get("tags", []) for cell in cells]
    assert {i: cell.source for i, cell in enumerate(cells) if "working" in tags[i]} == wanted


def test_predictions_and_concepts_are_questions_with_choices(path):
    assert not re.search(r"<summary>\s*Predict", path.read_text(encoding="utf-8"))
    titles = [value.title for value in run(path).shown if isinstance(value, Question)]
    assert len(set(titles)) == len(titles)
    if re.match(r"(?!00)\d\d", path.stem):
        assert 2 <= sum(not title.startswith("Predict") for title in titles) <= 5


def test_links_that_readers_have_kept_still_work(path):
    """A new explorer, control or option adds its line to links.txt. No line is ever removed."""
    page = f"{path.stem}#"
    links = {
        f"{page}{anchor('explorer', explorer.title)}?{name}={option}"
        for explorer in shown(path, Explorer)
        for name, control in explorer.controls.items()
        for option in getattr(control, "options", [""])
    }
    kept = Path(__file__).with_name("links.txt").read_text(encoding="utf-8").splitlines()
    assert links == {line for line in kept if line.startswith(page)}
