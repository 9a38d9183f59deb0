"""Run notebooks and store them in their committed form: text and small vector stills."""

from __future__ import annotations

import re
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from tools.notebooks import NOTEBOOKS, read

STORED_TYPES = {"text/plain", "text/html", "text/latex"}
FOLDING_TAGS = {"hide-input", "remove-input"}
# As JupyterLab saves it, but for the version of Python.
METADATA = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {
        "codemirror_mode": {"name": "ipython", "version": 3},
        "file_extension": ".py",
        "mimetype": "text/x-python",
        "name": "python",
        "nbconvert_exporter": "python",
        "pygments_lexer": "ipython3",
    },
}


def normalise(notebook: nbformat.NotebookNode) -> None:
    notebook.metadata = nbformat.from_dict(METADATA)
    for index, cell in enumerate(notebook.cells):
        tags = cell.metadata.get("tags", [])
        if "working" in tags:  # Or a student's slip would stop Run All, and blank all below it.
            tags = ["working", "raises-exception"]
        cell.id = f"cell-{index}"
        cell.metadata = {"tags": tags} if tags else {}
        if FOLDING_TAGS & set(tags):  # What the book folds, JupyterLab folds too.
            cell.metadata["jupyter"] = {"source_hidden": True}
        for output in cell.get("outputs", []):
            if "data" in output:
                output.data = {
                    kind: output.data[kind] for kind in output.data.keys() & STORED_TYPES
                }
                output.metadata = {}
                if "text/html" in output.data:  # Only a running JupyterLab has a use for the mark.
                    output.data["text/html"] = re.sub(r" wb-live-\w+", "", output.data["text/html"])


def refresh(path: Path) -> None:
    notebook = read(path)
    NotebookClient(
        notebook,
        kernel_name="python3",
        coalesce_streams=True,
        resources={"metadata": {"path": path.parent}},
    ).execute()
    normalise(notebook)
    path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    for path in [Path(name) for name in sys.argv[1:]] or NOTEBOOKS:
        print(path.name, flush=True)
        refresh(path)
