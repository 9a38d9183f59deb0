"""Build the book afresh, and print it as one PDF."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from playwright.sync_api import Error as BrowserError

from tools import build_book
from tools.browser import chromium
from tools.notebooks import ROOT
from tools.pdf.press import print_book


def build(output: Path = ROOT) -> Path:
    """Returns the PDF. An earlier one is replaced only by a finished one."""
    pdf = output / "_build" / "the-settlement-of-soils.pdf"
    # The browser starts first, so that nobody waits for the build to learn that there is none.
    with chromium() as browser:
        print("Running the notebooks and building the book ...", flush=True)
        site = build_book.build(output)
        print("Printing the pages ...", flush=True)
        content = print_book(site, browser)
    draft = pdf.with_suffix(".part")
    try:
        draft.write_bytes(content)
        draft.replace(pdf)
    except OSError as error:
        raise RuntimeError(f"Could not write {pdf}. Is it open in a viewer?\n{error}") from None
    finally:
        draft.unlink(missing_ok=True)
    return pdf


if __name__ == "__main__":
    argparse.ArgumentParser(prog="python run.py pdf", description=__doc__).parse_args()
    try:
        print(f"Open {build()}")
    except (RuntimeError, BrowserError) as error:
        sys.exit(f"No new PDF was made. {error}")
