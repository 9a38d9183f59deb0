"""Shows an exercise or a question, joined to the student's answers if there is a student."""

from __future__ import annotations

import hashlib
import json
import linecache
from collections.abc import Callable, Iterable
from typing import Any

from geolib.teaching import _display
from geolib.teaching.exercises import _notebook, _working
from geolib.teaching.exercises._answers import Answers

_KEPT = "<p><small><i>Your answers are kept. They show again when this cell runs.</i></small></p>"
_answers: Answers | None = None
_solution_cells: set[str] = set()


def identity(
    kind: str, title: str, heading: str, question: dict[str, Any], *depends_on: Any
) -> dict[str, Any]:
    """What a record holds of a task. Its key changes whenever an old answer may no longer fit."""
    essence = json.dumps([title, question["text"], question["parts"], *depends_on])
    return {
        "key": hashlib.sha256(essence.encode()).hexdigest()[:16],
        "name": title if title.startswith("Predict") else title.partition(":")[0],
        "kind": kind,
        "title": title,
        "heading": heading,
        "question": question,
    }


def bundle(
    spec: dict[str, Any],
    text: str,
    still: str,
    answer: _display.Answer | None = None,
    solutions: Iterable[Callable[..., Any] | None] = (),
) -> dict[str, Any]:
    global _answers
    if not _notebook.has_student():
        return _display.bundle(spec, text, still, answer)
    answers = _answers = _answers or Answers(*_notebook.folder_and_name(), spec["task"]["key"])
    for code in filter(None, (getattr(each, "__code__", None) for each in solutions)):
        if source := "".join(linecache.getlines(code.co_filename)).strip():
            _solution_cells.add(source)
    cell, run = _notebook.running_cell()
    state = answers.show(spec["task"] | cell, run)
    kept = {"file": str(answers.path), "notebook": answers.path.stem, "state": state} | cell

    def serve(message: dict[str, Any]) -> dict[str, Any]:
        return answer(message) if answer and "want" not in message else _serve(answers, message)

    note = "" if state["problem"] else _KEPT
    return _display.bundle(spec | {"kept": kept}, text, still + note, serve)


def _serve(answers: Answers, message: dict[str, Any]) -> dict[str, Any]:
    """The other end is web/exercises/kernel-store.js."""
    if message["want"] == "change":
        return answers.change(message["change"])
    if message["want"] == "state":
        return answers.state()
    notebook = _working.find_notebook(answers.folder, answers.notebook, message["mark"])
    if notebook is None:
        return {"saved": None}
    found = {"saved": notebook.stat().st_mtime * 1000, "notebook": notebook.stem}
    if message["want"] == "saved":
        return found
    tasks = [task for task in answers.state()["record"]["tasks"] if task["current"]]
    return found | _working.read_working(notebook, tasks, _solution_cells)
