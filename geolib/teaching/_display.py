"""How anything interactive is shown: in the book, or by a kernel."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from geolib.teaching import _book

Answer = Callable[[dict[str, Any]], dict[str, Any]]


def bundle(
    spec: dict[str, Any], text: str, still_html: str, answer: Answer | None = None
) -> dict[str, Any]:
    """The mime bundle of the view that `spec` describes. `answer` serves the view's requests."""
    if _book.is_building():
        return {"text/plain": text, "text/html": _book.player(spec, text)}
    from geolib.teaching._widget import live_view

    return {"text/plain": text, "text/html": still_html} | live_view(_book.with_id(spec), answer)
