"""What nbval never does: move the sliders, and answer the exercises."""

import ast
import runpy
from itertools import islice
from pathlib import Path

import pytest

from geolib.teaching import Exercise, Explorer
from geolib.teaching._anchor import anchor
from tools.notebooks import read, run

ANSWERS = Path(__file__).with_name("answers")


def shown(path, kind):
    found = [value for value in run(path).shown if isinstance(value, kind)]
    assert found, f"the notebook shows no {kind.__name__}"
    return found


def imports(path):
    namespace = {}
    for cell in read(path).cells:
        for node in ast.parse(cell.source).body if cell.cell_type == "code" else []:
            if isinstance(node, ast.Import | ast.ImportFrom):
                exec(ast.unparse(node), namespace)
    return namespace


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


def test_the_shown_solution_runs_and_passes(path):
    for exercise in shown(path, Exercise):
        namespace = imports(path)
        exec(exercise._code, namespace)
        assert exercise.check(namespace["answer"]), exercise.title


def test_each_slip_gets_its_message(path):
    for exercise in shown(path, Exercise):
        assert exercise._slips, exercise.title
        assert exercise.hints, exercise.title
        for message, value in exercise._slips.items():
            verdict = exercise.check(float(f"{value:.3g}"))
            assert not verdict, exercise.title
            assert message in verdict.message, exercise.title


def test_answers_agree_with_independent_ones(path):
    independent = runpy.run_path(str(ANSWERS / f"{path.stem}.py"))["ANSWERS"]
    ours = {exercise.title.split(":")[0]: exercise.answer for exercise in shown(path, Exercise)}
    assert ours == pytest.approx(independent, rel=0.005, abs=0)


def test_every_exercise_has_sensible_variants_for_a_class(path):
    """A ValidityWarning is an error here, so no variant leaves the range of its method."""
    for exercise in shown(path, Exercise):
        variation = exercise._variation
        assert variation.size >= 30, exercise.title
        drawn = list(islice(variation.draws("1"), 12))
        variants = [exercise._variant(changes) for changes in drawn + variation.corners()]
        for variant in variants:
            where = f"{exercise.title} with {variant.changes}"
            assert 1 / 20 < variant.answer / exercise.answer < 20, where
            assert variant.margin < abs(variant.answer) / 2, where
        # Copying the book's answer must not pay.
        alike = [abs(each.answer - exercise.answer) <= each.margin for each in variants[:12]]
        assert sum(alike) <= 6, exercise.title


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
