"""The copy of an uploaded file that outlasts the kernel.

It is `.uploads/NOTEBOOK/BUTTON.json` beside the notebook, and holds
{"format": 1, "name": the file's name, "content": its bytes in Base64}.
"""

from __future__ import annotations

import base64
import hashlib
import json
from pathlib import Path

from geolib.teaching._kernel import notebook_path, write_whole

File = tuple[str, bytes]
FORMAT = 1
# What could not be written still outlasts Run All.
_unwritten: dict[Path, File | None] = {}


def place_for(button: str) -> Path:
    """Each notebook has its own, so that two copies of a chapter can hold two samples."""
    notebook = notebook_path().name or "notebook"
    digest = hashlib.sha256(button.encode()).hexdigest()[:16]
    return Path.cwd() / ".uploads" / notebook / f"{digest}.json"


def load(place: Path) -> File | None:
    return _unwritten[place] if place in _unwritten else _read(place)


def keep(place: Path, file: File | None) -> None:
    """Replace the copy, or remove it."""
    _unwritten[place] = file
    _read(place)  # It raises on what is not ours to replace.
    if file is None:
        place.unlink(missing_ok=True)
    else:
        record = {"format": FORMAT, "name": file[0], "content": base64.b64encode(file[1]).decode()}
        place.parent.mkdir(parents=True, exist_ok=True)
        write_whole(place, json.dumps(record))
    del _unwritten[place]


def _read(place: Path) -> File | None:
    if not place.exists():
        return None
    try:
        record = json.loads(place.read_bytes())
        if (version := record["format"]) == FORMAT:
            return str(record["name"]), base64.b64decode(record["content"], validate=True)
    except (ValueError, KeyError, TypeError):
        raise ValueError(f"{place} is damaged; delete it") from None
    raise ValueError(f"{place} has format {version!r}, which needs a newer workbook")
