"""Copy the notebooks to a folder of the student's, and open them."""

from __future__ import annotations

import argparse
import importlib.util
import sys
from collections.abc import Sequence
from pathlib import Path

from settlement_workbook._copy import copy_notebooks
from settlement_workbook._lab import open_lab
from settlement_workbook._notebooks import FOLDER


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(
        prog="settlement-workbook",
        description="Copy the workbook's notebooks to FOLDER and open them in JupyterLab. "
        "A notebook that you have changed is never overwritten.",
    )
    parser.add_argument(
        "folder",
        nargs="?",
        type=Path,
        default=Path("settlement-workbook"),
        metavar="FOLDER",
        help="default: %(default)s",
    )
    parser.add_argument("--no-launch", action="store_true", help="only copy the notebooks")
    parser.add_argument("--no-browser", action="store_true", help="only print JupyterLab's address")
    parser.add_argument("--port", type=int, help="default: 8888, or the next free one")
    options = parser.parse_args(arguments)

    if problem := _wrong_geolib():
        sys.exit(f"settlement-workbook: {problem}")
    folder = options.folder.expanduser().resolve()
    try:
        if folder != FOLDER:
            print("\n".join(copy_notebooks(FOLDER, folder)), flush=True)
    except OSError as error:
        sys.exit(f"settlement-workbook: cannot copy the notebooks to {folder}: {error}")
    if not options.no_launch:
        open_lab(folder, browser=not options.no_browser, port=options.port)


def _wrong_geolib() -> str:
    spec = importlib.util.find_spec("geolib")
    if spec is None or spec.origin is None:
        return "its library geolib is missing; install the workbook again."
    # Two distributions share one folder when installed together, so read what was written last.
    if "Soil Settlement Workbook" in Path(spec.origin).read_text("utf-8", errors="replace"):
        return ""
    return (
        f"`import geolib` finds {spec.origin}, which is not the workbook's library. The packages "
        "geolib and d-geolib (Deltares) use the same name. Install the workbook in an environment "
        "of its own, or rename that file if it is yours."
    )
