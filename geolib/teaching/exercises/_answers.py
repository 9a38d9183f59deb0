"""One notebook's answers: which exercises it shows now, and what the student has typed."""

from __future__ import annotations

import contextlib
import copy
import threading
from pathlib import Path
from typing import Any

from geolib.teaching.exercises import _answer_file, _notebook
from geolib.teaching.exercises._answer_file import Record


class Answers:
    """The file is read again at each step, since another kernel may have written it."""

    def __init__(self, folder: Path, notebook: str, first_key: str) -> None:
        self.folder, self.notebook = folder, notebook
        self.path = _place(folder, notebook, first_key)
        self._saved_cells = _notebook.saved_digests(folder / notebook)
        self._shown: dict[str, tuple[dict[str, Any], str]] = {}
        self._unsaved: list[dict[str, Any]] = []
        self._lock = threading.RLock()  # A page's messages may arrive while a cell runs.

    def show(self, task: dict[str, Any], run: str) -> dict[str, Any]:
        """Note that a run of a cell shows this task, in place of what the cell showed before."""
        with self._lock:
            self._shown = {
                key: (other, its_run)
                for key, (other, its_run) in self._shown.items()
                if its_run == run or not _same_cell(task, other)
            } | {task["key"]: (task, run)}
            return self.state()

    def change(self, change: dict[str, Any]) -> dict[str, Any]:
        with self._lock:
            self._unsaved.append(change)
            return self.state()

    def state(self) -> dict[str, Any]:
        """Write what is new, and give the record. Nothing is written before the first answer."""
        with self._lock:
            try:
                stored, problem = _answer_file.read(self.path), ""
            except (OSError, ValueError) as error:
                stored, problem = _answer_file.empty(), str(error)
            record = self._with_shown(copy.deepcopy(stored))
            for change in self._unsaved:
                _apply(record, change)
            if not problem and (self._unsaved or (stored["tasks"] and record != stored)):
                try:
                    _answer_file.write(self.path, record)
                    self._unsaved.clear()
                except OSError as error:
                    problem = f"{self.path} cannot be written: {error.strerror}."
            return {"record": record, "problem": problem}

    def _with_shown(self, record: Record) -> Record:
        tasks = {task["key"]: task for task in record["tasks"]}
        shown = [task for task, _ in self._shown.values()]
        for old in tasks.values():
            is_gone = self._saved_cells is not None and old.get("code") not in self._saved_cells
            if is_gone or any(new["name"] == old["name"] or _same_cell(new, old) for new in shown):
                old["current"] = False
        for new in shown:
            old = tasks.get(new["key"], {"variant": 0, "attempts": []})
            tasks[new["key"]] = old | new | {"current": True}
        return record | {"tasks": [t for t in tasks.values() if t["current"] or t["attempts"]]}


def _same_cell(one: dict[str, Any], other: dict[str, Any]) -> bool:
    return bool(one["cell"]) and one["cell"] == other.get("cell")


def _apply(record: Record, change: dict[str, Any]) -> None:
    """As applyChange in web/exercises/record.js."""
    for task in (each for each in record["tasks"] if each["key"] == change["key"]):
        task["variant"] = change["variant"]
        attempt = next((a for a in task["attempts"] if a["variant"] == change["variant"]), None)
        if attempt is None:
            count = len(change["question"]["parts"])
            attempt = {name: change[name] for name in ("variant", "changes", "question")}
            attempt |= {"answers": [""] * count, "verdicts": [None] * count}
            task["attempts"].append(attempt)
        if (part := change["part"]) is not None:
            attempt["answers"][part] = change["answer"]
            attempt["verdicts"][part] = change["verdict"]


def _place(folder: Path, notebook: str, first_key: str) -> Path:
    """A notebook that was renamed, or whose name is not known, is found by its first exercise."""
    name = notebook.removesuffix(".ipynb") or f"notebook-{first_key}"
    own = folder / _answer_file.FOLDER / f"{name}.json"
    for other in sorted(own.parent.glob("*.json")):
        with contextlib.suppress(OSError, ValueError):
            if own.exists() or (folder / f"{other.stem}.ipynb").exists():
                continue
            if any(task["key"] == first_key for task in _answer_file.read(other)["tasks"]):
                return other.rename(own) if notebook else other
    return own
