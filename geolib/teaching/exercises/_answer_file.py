"""The file that holds one notebook's answers. docs/answers.md has its format."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from geolib.teaching._kernel import write_whole

Record = dict[str, Any]
FORMAT = 1
FOLDER = ".answers"

# web/exercises/record.js has the same shape. A tuple lists the types that are allowed.
_QUESTION = {"text": (str,), "html": (str,), "parts": [{"label": (str,), "unit": (str,)}]}
_ATTEMPT = {
    "variant": (int,),
    "changes": {},
    "question": _QUESTION,
    "answers": [(str,)],
    "verdicts": [(bool, type(None))],
}
_TASK = dict.fromkeys(("key", "name", "kind", "title", "heading"), (str,)) | {
    "current": (bool,),
    "variant": (int,),
    "question": _QUESTION,
    "attempts": [_ATTEMPT],
}


def empty() -> Record:
    return {"format": FORMAT, "tasks": []}


def read(path: Path) -> Record:
    """Raises ValueError on a file that is not ours to replace."""
    try:
        record = json.loads(path.read_bytes())
    except (FileNotFoundError, NotADirectoryError):
        return empty()
    except ValueError:
        record = None
    if _fits(record, {"format": (int,)}) and record["format"] > FORMAT:
        raise ValueError(f"{path} is from a newer workbook, and is left as it is. Please upgrade.")
    if not _is_whole(record):
        raise ValueError(f"{path} is damaged, and is left as it is. Move it away to start again.")
    return record


def write(path: Path, record: Record) -> None:
    path.parent.mkdir(exist_ok=True)
    write_whole(path, json.dumps(record, indent=1))


def _is_whole(record: Any) -> bool:
    if not _fits(record, {"format": (int,), "tasks": [_TASK]}) or record["format"] != FORMAT:
        return False
    return all(
        len(attempt["answers"]) == len(attempt["verdicts"]) == len(task["question"]["parts"])
        for task in record["tasks"]
        for attempt in task["attempts"]
    )


def _fits(value: Any, shape: Any) -> bool:
    if isinstance(shape, tuple):
        return type(value) in shape
    if isinstance(shape, list):
        return isinstance(value, list) and all(_fits(each, shape[0]) for each in value)
    return isinstance(value, dict) and all(
        name in value and _fits(value[name], part) for name, part in shape.items()
    )
