"""The notebooks of this checkout."""

from __future__ import annotations

from pathlib import Path

import nbformat

from settlement_workbook._notebooks import all_notebooks, run

__all__ = ["NOTEBOOKS", "ROOT", "read", "run"]

ROOT = Path(__file__).resolve().parent.parent
NOTEBOOKS = all_notebooks()


def read(path: Path) -> nbformat.NotebookNode:
    return nbformat.read(path, as_version=4)
