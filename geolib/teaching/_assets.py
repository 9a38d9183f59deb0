"""The browser code, joined into one script for JupyterLab and one for the book.

The parts are plain scripts rather than modules, because a page opened from file:// may not
load a module.
"""

from __future__ import annotations

from importlib.resources import files

_SHARED = ("dom", "labels", "chart", "space", "controls", "save", "explorer", "upload")
_BOOK = ("link", "stored", "gallery", "player")
_WEB = files("geolib.teaching") / "web"


def _read(*names: str) -> str:
    return "\n".join(_WEB.joinpath(name).read_text(encoding="utf-8") for name in names)


def _exercises(suffix: str) -> list[str]:
    names = sorted(each.name for each in (_WEB / "exercises").iterdir())
    return [f"exercises/{name}" for name in names if name.endswith(suffix)]


def _script(*parts: str) -> str:
    shared, own = ([f"{part}.js" for part in each] for each in (_SHARED, parts))
    return _read(*shared, *_exercises(".js"), *own)


def live_script() -> str:
    return _script("place", "mount", "live")


def book_script() -> str:
    return f'(() => {{\n"use strict";\n{_script(*_BOOK)}}})();\n'


def stylesheet() -> str:
    return _read("workbook.css", *_exercises(".css"))
