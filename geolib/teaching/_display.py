"""How anything interactive is shown: in the book, or in a notebook, running or not.

A notebook's output is a still in plain HTML, on which web/mount.js mounts the live view. A
widget's own view would be saved as a reference to a kernel, and show an error the next day.
"""

from __future__ import annotations

import secrets
from collections.abc import Callable
from typing import Any

from geolib.teaching import _book, _kernel
from geolib.teaching._plain_mathematics import without_mathml

Answer = Callable[[dict[str, Any]], dict[str, Any]]
WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
_HOW = "To bring this to life, choose Run ▸ Run All Cells."


def bundle(
    spec: dict[str, Any], text: str, still_html: str, answer: Answer | None = None
) -> dict[str, Any]:
    """The mime bundle of the view that `spec` describes. `answer` serves the view's requests."""
    if _book.is_building():
        return {"text/plain": text, "text/html": _book.player(spec, text)}
    from geolib.teaching._widget import LiveWidget

    # A new widget for each display, so that two displays never move each other.
    mark = f"wb-live-{secrets.token_hex(6)}" if _is_jupyterlab() else ""
    widget = LiveWidget(_book.with_id(spec), answer, mark)
    classes = f"wb-still tex2jax_ignore mathjax_ignore {mark}".strip()
    still = without_mathml(still_html)
    page = f'<div class="{classes}">\n{still}\n<p><small><i>{_HOW}</i></small></p>\n</div>'
    view = {"model_id": widget.model_id, "version_major": 2, "version_minor": 1}
    return {"text/plain": text, "text/html": page} | ({} if mark else {WIDGET_VIEW: view})


def _is_jupyterlab() -> bool:
    """Whether JupyterLab or Notebook 7 runs this cell. Others may wall their outputs off."""
    return "deletedCells" in _kernel.request().get("metadata", {})
