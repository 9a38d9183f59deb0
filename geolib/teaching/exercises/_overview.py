"""The student's progress in the whole workbook."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from geolib.teaching import _display
from geolib.teaching.exercises import _answer_file, _notebook

_TITLE = "Your progress"
_ABOUT = "This shows how many exercises and questions you have right in each chapter."


class Progress:
    """A table of the student's right answers in each chapter. Make it the last line of a cell.

    In Jupyter it covers the notebooks in this folder and in the folders directly below. In the
    book it covers the answers that this browser keeps. For a bar for a loop, see `progress`.

    Examples
    --------
    >>> Progress()
    Your progress
    """

    def __repr__(self) -> str:
        return _TITLE

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        folder = _notebook.folder_and_name()[0] if _notebook.has_student() else None
        spec = {"kind": "progress", "title": _TITLE, "about": _ABOUT}
        still = f"<p><strong>{_TITLE}</strong></p><p>{_ABOUT}</p>"
        return _display.bundle(
            spec, _TITLE, still, lambda _: {"chapters": chapters(folder) if folder else []}
        )


def chapters(folder: Path) -> list[dict[str, Any]]:
    """For web/exercises/progress.js: each notebook's record, or why it cannot be read."""
    found: list[dict[str, Any]] = []
    for below in ("", "*/"):
        for path in sorted(folder.glob(f"{below}{_answer_file.FOLDER}/*.json")):
            name = (path.parent.parent / path.stem).relative_to(folder).as_posix()
            try:
                found.append({"name": name, "record": _answer_file.read(path)})
            except (OSError, ValueError) as error:
                found.append({"name": name, "problem": str(error)})
    return found
