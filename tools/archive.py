"""The archive that the book offers: the notebooks, their data, and all that runs or builds them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

NAME = "settlement-workbook"
_ROOT = Path(__file__).resolve().parent.parent
_FILES = (
    "LICENSE",
    "README.md",
    "_config.yml",
    "_toc.yml",
    "constraints.txt",
    "environment.yml",
    "pyproject.toml",
    "run.py",
)
_FOLDERS = ("book", "docs", "geolib", "notebooks/data", "settlement_workbook", "tools")


def _contents(root: Path) -> Iterator[Path]:
    yield from map(Path, _FILES)
    # By the contents, so that a lecturer's own notebook in that folder is not published.
    for page in re.findall(r"file: (notebooks/\S+)", (root / "_toc.yml").read_text("utf-8")):
        yield Path(f"{page}.ipynb")
    for folder in _FOLDERS:
        for file in sorted((root / folder).rglob("*")):
            path = file.relative_to(root)
            if file.is_file() and not any(p[0] == "." or p == "__pycache__" for p in path.parts):
                yield path


def write(folder: Path, root: Path = _ROOT) -> Path:
    target = folder / f"{NAME}.zip"
    with ZipFile(target, "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in _contents(root):
            archive.write(root / path, f"{NAME}/{path.as_posix()}")
    return target
