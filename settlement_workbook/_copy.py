"""Bring a folder of notebooks up to date without touching the student's work."""

from __future__ import annotations

import json
import os
from itertools import count
from pathlib import Path

from settlement_workbook._delivery import Delivery
from settlement_workbook._fingerprint import fingerprint

# {"format": 2, "files": {relative path: fingerprint of the version last delivered}}
# Format 1 has the SHA-256 of the bytes, which for the files of its release is the same.
RECORD = ".settlement-workbook.json"


def copy_notebooks(source: Path, folder: Path) -> list[str]:
    """Copy what is missing, update what is untouched, and return a report."""
    folder.mkdir(parents=True, exist_ok=True)
    delivered = _read_record(folder)
    written, report = 0, []
    for name, content in Delivery(source):
        target = folder / name
        new, present = fingerprint(name, content), _fingerprint(target)
        if present == new:
            pass
        elif present in (None, delivered.get(name)):
            _write(target, content)
            written += 1
        elif delivered.get(name) == new:
            report.append(f"Kept your {name}.")
        else:
            beside = _free_name(target, new)
            _write(beside, content)
            report.append(f"Kept your {name}; the workbook's version is {beside.name}.")
        delivered[name] = new
    _write(folder / RECORD, json.dumps({"format": 2, "files": delivered}, indent=1).encode())
    return [f"The notebooks are in {folder} ({written} copied).", *report]


def _read_record(folder: Path) -> dict[str, str]:
    """Without a readable record, every file that differs counts as the student's."""
    try:
        record = json.loads((folder / RECORD).read_text(encoding="utf-8"))
        return dict(record["files"]) if record["format"] in (1, 2) else {}
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def _fingerprint(path: Path) -> str | None:
    if not os.path.lexists(path):
        return None
    if path.is_symlink() or not path.is_file():
        return "the student's own link or folder"
    return fingerprint(path.name, path.read_bytes())


def _free_name(target: Path, wanted: str) -> Path:
    names = (target.with_stem(f"{target.stem}_new{n if n > 1 else ''}") for n in count(1))
    return next(name for name in names if _fingerprint(name) in (None, wanted))


def _write(path: Path, content: bytes) -> None:
    """In one move, so that a full disk cannot leave half a notebook."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
