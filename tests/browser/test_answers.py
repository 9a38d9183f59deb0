"""Answers, progress and the hand-in in real JupyterLab."""

import json
import re

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell
from playwright.sync_api import expect

from tools.browser import jupyterlab
from tools.refresh import refresh

PATIENT = {"timeout": 120_000}
IMPORTS = """
import os
from geolib.teaching import Exercise, Progress
from settlement_workbook.chapters import ch04a_terzaghi as chapter
print("pid", os.getpid())
"""
SOLUTION = "def solution(side):\n    return side * side  # the lecturer's way"
OWN = """Exercise("A footing", "Area for {side} m?", solution, given={"side": 3}, unit="m²",
         vary={"side": [3, 4]}, hints=["Square it."])"""


def write_notebook(path):
    cells = [
        new_code_cell(IMPORTS),
        new_code_cell("chapter.predict()"),
        new_code_cell("chapter.exercise_1()"),
        new_code_cell("# Your working for 4a.1", metadata={"tags": ["working"]}),
        new_markdown_cell("I took half the thickness."),
        new_code_cell(SOLUTION),
        new_code_cell(OWN),
        new_code_cell("Progress()"),
    ]
    notebook = nbformat.v4.new_notebook(cells=cells)
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(notebook, path)


def menu(page, name, command):
    page.get_by_role("menuitem", name=name, exact=True).click()
    page.locator(f'.lm-Menu [data-command="{command}"]').click()


def answer(exercise, text):
    exercise.get_by_label("Your answer").fill(text, **PATIENT)
    exercise.get_by_label("Your answer").press("Enter")


def test_answers_outlast_the_page_and_the_kernel_and_are_handed_in(new_page, tmp_path):
    write_notebook(path := tmp_path / "week.ipynb")
    kept = tmp_path / ".answers" / "week.json"
    with jupyterlab(tmp_path) as lab:
        page = new_page(height=2000)
        lab.run_notebook(page, path.name)
        ours, own = page.locator(".wb-exercise").nth(0), page.locator(".wb-exercise").nth(1)
        expect(own).to_contain_text("0 of 3 right", **PATIENT)
        assert not kept.parent.exists()
        answer(ours, "4.2 year")
        page.get_by_label("400 times", exact=True).check()
        own.get_by_role("button", name="New numbers").click()
        expect(own).to_contain_text("Area for 4 m", **PATIENT)
        answer(own, "16")
        expect(ours).to_contain_text("2 of 3 right")

        # The table of progress is up to date whenever it comes into view.
        progress = page.locator(".wb-progress")
        progress.evaluate("(node) => (node.style.display = 'none')")
        page.wait_for_timeout(500)
        progress.evaluate("(node) => (node.style.display = '', node.scrollIntoView())")
        expect(progress).to_contain_text("2 of 3 right", **PATIENT)

        working = page.locator(".jp-CodeCell .cm-content", has_text="Your working")
        working.fill("print('<b>H', 5 / 2)")
        page.keyboard.press("Control+Enter")
        expect(page.get_by_text("<b>H 2.5")).to_be_visible(**PATIENT)
        ours.get_by_role("button", name="Hand in").click()
        ours.get_by_label("Your name").fill("Åse <i>Lund")
        with page.expect_download(**PATIENT) as download:
            ours.get_by_role("button", name="Download the hand-in").click()
        text = download.value.path().read_text(encoding="utf-8")
        data = json.loads(re.search('id="hand-in">(.*?)</script>', text, re.DOTALL)[1])
        assert (data["student"], data["notes"]) == ("Åse <i>Lund", [])
        predict, first, second = data["tasks"]
        assert predict["attempts"][0]["answers"] == ["400 times"]
        assert first["working"] == [
            {"kind": "code", "source": "print('<b>H', 5 / 2)", "output": "<b>H 2.5"},
            {"kind": "markdown", "source": "I took half the thickness.", "output": ""},
        ]
        assert second["attempts"][0]["changes"] == {"side": 4}
        assert not re.search("lecturer's way|Square it|<b>H|<i>", text)
        assert "Your answers are kept" in path.read_text(encoding="utf-8")

        # As when the student has given Ctrl+S another use.
        page.evaluate("addEventListener('keydown', (event) => event.stopPropagation(), true)")
        ours.get_by_role("button", name="Download the hand-in").click()
        with page.expect_download(**PATIENT) as download:
            ours.get_by_role("button", name="Download what is saved").click(**PATIENT)
        assert "Later changes are left out" in download.value.path().read_text(encoding="utf-8")

        def expect_all_kept(typed):
            expect(own.get_by_label("Your answer")).to_have_value("16", **PATIENT)
            expect(own).to_contain_text("Area for 4 m")
            expect(own.get_by_role("status")).to_contain_text("Correct")
            expect(ours.get_by_label("Your answer")).to_have_value(typed)
            expect(page.get_by_label("400 times", exact=True)).to_be_checked()

        page.goto(f"{lab.origin}/lab/tree/{path.name}")
        expect_all_kept("4.2 year")

        # An answer that is typed after a restart has no kernel to go to, until the cells run.
        process = page.get_by_text(re.compile(r"^pid \d+")).inner_text()
        menu(page, "Kernel", "kernelmenu:restart")
        page.get_by_role("button", name="Confirm Kernel Restart").click()
        page.wait_for_timeout(1000)
        page.get_by_text(re.compile(r"\| Idle")).wait_for(**PATIENT)
        answer(ours, "17 years")
        expect(ours).to_contain_text("not kept yet", **PATIENT)
        menu(page, "Run", "runmenu:run-all")
        expect(page.get_by_text(re.compile(r"^pid \d+"))).not_to_have_text(process, **PATIENT)
        expect(page.locator(".wb-progress")).to_contain_text("week", **PATIENT)
        expect_all_kept("17 years")
        expect(ours).to_contain_text("Answers are kept", **PATIENT)
        page.get_by_role("button", name="Update").click()
        expect(page.locator(".wb-progress tr")).to_have_text("week1 of 3", **PATIENT)
        page.close()

    before = kept.read_bytes()
    assert b"17 years" in before
    refresh(path)
    assert kept.read_bytes() == before
    assert not re.search("17 years|answers are kept", path.read_text(encoding="utf-8"))
