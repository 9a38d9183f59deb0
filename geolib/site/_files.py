"""The files that a job names."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, TypeAlias

from geolib._checks import warn
from geolib.files._source import Source, opened

# A path, or the arguments of the file's reader, such as dict(path="lab.xlsx", test=2).
File: TypeAlias = Source | Mapping[str, Any]


def arguments(name: str, file: File) -> dict[str, Any]:
    """Those of the reader, for the setting `name`."""
    if isinstance(file, Mapping) and "path" in file:
        return dict(file)
    if isinstance(file, str | os.PathLike) or (
        isinstance(file, tuple) and len(file) == 2 and isinstance(file[1], bytes)
    ):
        return {"path": file}
    raise ValueError(f'{name}={file!r} must be the name of a file, or dict(path="…")')


def cited(file: File) -> str:
    """The file's name, without its folder, and how it was read."""
    options = arguments("file", file)
    path = options.pop("path")
    name = path[0] if isinstance(path, tuple) else Path(path).name
    return ", ".join([name, *(f"{key}={value!r}" for key, value in options.items())])


def doubt_mixture(files: Sequence[File]) -> None:
    """A file of an example is easily left among the reader's own."""
    simulated = [cited(file) for file in files if _is_simulated(file)]
    if 0 < len(simulated) < len(files):
        warn(f"your files are mixed with the simulated {', '.join(simulated)}")


def _is_simulated(file: File) -> bool:
    with opened(arguments("file", file)["path"]) as (_, content):
        return content.startswith(b"# Simulated")
