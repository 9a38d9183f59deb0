"""The student's working, read from the saved notebook for a hand-in."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from geolib.teaching.exercises._notebook import digest

Cell = dict[str, Any]
LONGEST_OUTPUT = 20_000  # characters
_BOOK_CELL = re.compile(r"cell-\d+")  # Jupyter gives a random id to a cell that is added.
_PROMPT = re.compile(r"(# Your working for \S+)?")
_SHOWS_TASK = re.compile(r"\(\)  # ((?:Exercise|Problem|Question) \S+|Predict)$")
_LESSON = {
    "code": re.compile(r"^(\w+ *= *)?(\w+\.)*(Exercise|Problem|Question)\(", re.MULTILINE),
    "markdown": re.compile(r"\A\s*#{1,6} |<details"),
}


def find_notebook(folder: Path, name: str, mark: str) -> Path | None:
    """A kernel is not told of a new name, but a saved notebook holds the mark of a live view."""
    paths = sorted(folder.glob("*.ipynb"), key=lambda path: -path.stat().st_mtime_ns)
    marked = (path for path in paths if mark and mark.encode() in path.read_bytes())
    return next(marked, folder / name if (folder / name).is_file() else None)


def read_working(
    notebook: Path, tasks: Sequence[dict[str, Any]], solutions: Collection[str]
) -> dict[str, Any]:
    """The working for each task's key, in the notebook's order, and what is left out.

    `solutions` are the sources of the cells that define a solution.
    """
    working: dict[str, list[Cell]] = {}
    section: list[Cell] | None = None
    not_run: list[str] = []
    in_book, left_out = False, 0
    for cell in json.loads(notebook.read_bytes())["cells"]:
        source, tags = "".join(cell["source"]).strip(), cell["metadata"].get("tags", [])
        is_books = bool(_BOOK_CELL.fullmatch(cell.get("id", "")))
        is_solution = source in solutions or bool({"hide-input", "remove-input"} & set(tags))
        is_lesson = is_books or _looks_like_lesson(cell, source, in_book)
        if keys := [key for key in _keys(cell, tasks) if key not in working]:
            working |= {key: [] for key in keys}
            section, in_book = working[keys[-1]], is_books
        elif is_solution or (is_lesson and "working" not in tags):
            section = None
            not_run += _SHOWS_TASK.findall(source)
        elif _PROMPT.fullmatch(source):
            pass
        elif section is not None:
            section.append({"kind": cell["cell_type"], "source": source, "output": _output(cell)})
        else:
            left_out += in_book or "working" in tags
    gaps = {"leftOut": left_out, "notRun": not_run, "endsAtHeading": not in_book}
    return {"working": working, "order": list(working)} | gaps


def _keys(cell: Cell, tasks: Sequence[dict[str, Any]]) -> list[str]:
    shown = [each.get("data", {}) for each in cell.get("outputs", [])]
    headings = {"".join(each.get("text/plain", "")).partition("\n")[0] for each in shown}
    by_code = [task for task in tasks if task.get("code") == digest(cell["source"])]
    by_id = [task for task in by_code if task.get("cell") == cell.get("id")]
    by_heading = [task for task in tasks if task["heading"] in headings]
    return [task["key"] for task in by_id or by_code or by_heading]


def _looks_like_lesson(cell: Cell, source: str, in_book: bool) -> bool:
    """In a lecturer's notebook, only its text tells a lecturer's cell from a student's."""
    if in_book and cell["cell_type"] == "markdown":
        return False
    return bool((pattern := _LESSON.get(cell["cell_type"])) and pattern.search(source))


def _output(cell: Cell) -> str:
    text = "\n".join(_text(each).rstrip("\n") for each in cell.get("outputs", []))
    text = re.sub(r"\x1b\[[\d;]*m", "", text)
    if len(text) > LONGEST_OUTPUT:
        return f"{text[:LONGEST_OUTPUT]}\n[The rest of this output is left out.]"
    return text


def _text(output: dict[str, Any]) -> str:
    if output["output_type"] == "error":  # Its traceback may quote our code.
        return f"{output['ename']}: {output['evalue']}"
    data = output.get("data", {})
    if any(kind.startswith("image/") for kind in data):
        return "[A picture is left out.]"
    return "".join(output.get("text") or data.get("text/plain", ""))
