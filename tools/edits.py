"""Run a notebook as a reader who has changed its inputs, and list the checks that then differ.

    python -m tools.edits notebooks/04a_terzaghi.ipynb

The changes are the pairs (old text, new text) in the notebook's file in tests/notebooks/answers:

    EDITS = [("thickness = 14", "thickness = 9"), ("load = 60", "load = 85")]

Each old text stands once in the notebook's code. All are made together, in one run.
"""

from __future__ import annotations

import runpy
import sys
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from unittest.mock import patch

import matplotlib

from geolib.teaching import Comparison, _derivation
from geolib.teaching._reader import as_reader
from settlement_workbook._notebooks import read_cells, run_cells
from tools.notebooks import ROOT

Edits = Sequence[tuple[str, str]]


def edits_for(path: Path) -> Edits:
    answers = ROOT / "tests/notebooks/answers" / f"{path.stem}.py"
    return runpy.run_path(str(answers)).get("EDITS", [])


def run_edited(path: Path, edits: Edits) -> list[str]:
    """Return what is marked as differing. Whatever would stop a reader raises."""
    cells = _edited(read_cells(path), edits)
    with as_reader(), warnings.catch_warnings(), patch.object(_derivation, "show") as show:
        warnings.simplefilter("ignore")  # A warning does not stop a reader.
        shown = run_cells(cells, path, version=" (edited)").shown
        texts = [repr(value) for value in shown]  # Some do their work only when they are shown.
    return [call.args[0] for call in show.call_args_list if call.args[0].startswith("≠")] + [
        text
        for value, text in zip(shown, texts, strict=True)
        if isinstance(value, Comparison) and value._differing
    ]


def _edited(cells: list[dict[str, Any]], edits: Edits) -> list[dict[str, Any]]:
    cells = [cell | {"source": "".join(cell["source"])} for cell in cells]
    code = [cell for cell in cells if cell["cell_type"] == "code"]
    for old, new in edits:
        if old == new:
            raise ValueError(f"the edit of {old!r} changes nothing")
        if (count := sum(cell["source"].count(old) for cell in code)) != 1:
            raise ValueError(f"{old!r} must stand once in the notebook's code, not {count} times")
        for cell in code:
            cell["source"] = cell["source"].replace(old, new)
    return cells


def main(names: Sequence[str]) -> None:
    if not names:
        sys.exit(__doc__)
    matplotlib.use("agg")
    for path in (Path(name).resolve() for name in names):
        if not (edits := edits_for(path)):
            sys.exit(f"tests/notebooks/answers/{path.stem}.py has no EDITS")
        print(*run_edited(path, edits), f"{path.name} runs to its end.", sep="\n\n")


if __name__ == "__main__":
    main(sys.argv[1:])
