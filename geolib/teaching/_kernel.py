"""What the kernel is told by its front end, and how it keeps a reader's files."""

from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import Any


def request() -> dict[str, Any]:
    """The message that the kernel is serving; empty outside a kernel."""
    ipython = sys.modules.get("IPython")
    return getattr(ipython and ipython.get_ipython(), "parent_header", None) or {}


def notebook_path() -> Path:
    """The one that the kernel started with. Its name is empty if the kernel was not told."""
    in_vs_code = getattr(sys.modules.get("__main__"), "__vsc_ipynb_file__", None)
    return Path(in_vs_code or os.environ.get("JPY_SESSION_NAME", ""))


def write_whole(path: Path, text: str) -> None:
    """In one move, so that a full disk cannot leave half a file."""
    partial = path.with_suffix(f".{os.getpid()}.partial")
    try:
        partial.write_text(text, encoding="utf-8")
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
