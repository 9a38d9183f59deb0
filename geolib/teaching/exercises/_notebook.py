"""What a kernel knows of the notebook that it serves."""

from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import Any

from geolib.teaching import _book
from geolib.teaching._reader import is_reader


def has_student() -> bool:
    """False in a script, a test and the book's build, which must not touch anyone's answers."""
    return not _book.is_building() and is_reader() and bool(_request())


def folder_and_name() -> tuple[Path, str]:
    """The name is the one that the kernel started with, and is empty if it was not told."""
    in_vs_code = getattr(sys.modules.get("__main__"), "__vsc_ipynb_file__", None)
    path = Path(in_vs_code or os.environ.get("JPY_SESSION_NAME", ""))
    return path.parent if path.is_absolute() and path.parent.is_dir() else Path.cwd(), path.name


def running_cell() -> tuple[str, str]:
    """The id of the cell, if the front end gives it, and the id of this run of it."""
    request = _request()
    return request.get("metadata", {}).get("cellId", ""), request["header"]["msg_id"]


def _request() -> dict[str, Any]:
    ipython = sys.modules.get("IPython")
    return getattr(ipython and ipython.get_ipython(), "parent_header", None) or {}
