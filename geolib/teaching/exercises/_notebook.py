"""What a kernel knows of the notebook that it serves."""

from __future__ import annotations

import hashlib
import json
from pathlib import Path

from geolib.teaching import _book, _kernel
from geolib.teaching._reader import is_reader


def has_student() -> bool:
    """False in a script, a test and the book's build, which must not touch anyone's answers."""
    return not _book.is_building() and is_reader() and bool(_kernel.request())


def folder_and_name() -> tuple[Path, str]:
    """The name is the one that the kernel started with, and is empty if it was not told."""
    path = _kernel.notebook_path()
    return path.parent if path.is_absolute() and path.parent.is_dir() else Path.cwd(), path.name


def running_cell() -> tuple[dict[str, str], str]:
    """The cell's id, if the front end gives it, and its digest; then the id of this run of it."""
    request = _kernel.request()
    cell = request.get("metadata", {}).get("cellId", "")
    code = request.get("content", {}).get("code", "")
    return {"cell": cell, "code": digest(code)}, request["header"]["msg_id"]


def digest(source: str | list[str]) -> str:
    """Unlike its id, the text of a cell stays the same when an edition adds cells above it."""
    return hashlib.sha256("".join(source).strip().encode()).hexdigest()[:16]


def saved_digests(path: Path) -> set[str] | None:
    try:
        return {digest(cell["source"]) for cell in json.loads(path.read_bytes())["cells"]}
    except (OSError, ValueError, KeyError, TypeError):
        return None
