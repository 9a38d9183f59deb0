"""The browser code, joined into one script for JupyterLab and one for the book.

The parts are plain scripts rather than modules, because a page opened from file:// may not
load a module.
"""

from __future__ import annotations

from importlib.resources import files

_SHARED = ("dom", "labels", "chart", "space", "controls", "save", "explorer", "exercise")
_BOOK = ("link", "stored", "gallery", "player")


def _read(*names: str) -> str:
    folder = files("geolib.teaching") / "web"
    return "\n".join((folder / name).read_text(encoding="utf-8") for name in names)


def _script(*parts: str) -> str:
    return _read(*(f"{part}.js" for part in (*_SHARED, *parts)))


def live_script() -> str:
    return _script("live")


def book_script() -> str:
    return f'(() => {{\n"use strict";\n{_script(*_BOOK)}}})();\n'


def stylesheet() -> str:
    return _read("workbook.css")
