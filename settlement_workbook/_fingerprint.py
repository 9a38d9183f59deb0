"""What a file holds, apart from what Jupyter rewrites when a notebook is merely opened.

A notebook is put in the form in which release 1.0.0 was delivered, so that the hashes which that
release recorded stay true. The form must therefore never change.
"""

from __future__ import annotations

import hashlib
import json
from typing import Any

_KERNEL = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}
_VIEW = {"collapsed", "jp-MarkdownHeadingCollapsed", "jupyter", "scrolled", "trusted", "vscode"}
_DEFAULTS = {"editable": True, "slideshow": {"slide_type": ""}, "tags": []}


def fingerprint(name: str, content: bytes) -> str:
    if name.endswith(".ipynb"):
        try:
            plain = _plain(json.loads(content))
            text = json.dumps(plain, indent=1, sort_keys=True, ensure_ascii=False)
            return hashlib.sha256(f"{text}\n".encode()).hexdigest()
        except (ValueError, KeyError, TypeError, AttributeError):
            pass  # A damaged notebook is known by its bytes.
    return hashlib.sha256(content).hexdigest()


def _plain(notebook: dict[str, Any]) -> dict[str, Any]:
    """Whatever is not known to be Jupyter's own stays, since it may be the student's."""
    notebook["metadata"].update(_KERNEL)
    for index, cell in enumerate(notebook["cells"]):
        metadata = {
            key: value
            for key, value in cell["metadata"].items()
            if key not in _VIEW and (key, value) not in _DEFAULTS.items()
        }
        if {"hide-input", "remove-input"} & set(metadata.get("tags", [])):
            metadata["jupyter"] = {"source_hidden": True}
        cell.update(id=f"cell-{index}", metadata=metadata, source=_lines(cell["source"]))
        for output in cell.get("outputs", []):
            if "text" in output:
                output["text"] = _lines(output["text"])
            for kind, value in output.get("data", {}).items():
                if not kind.endswith("json"):
                    output["data"][kind] = _lines(value)
    return notebook


def _lines(text: str | list[str]) -> list[str]:
    return "".join(text).splitlines(keepends=True)
