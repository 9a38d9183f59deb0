"""Where the notebooks are, and running one in this process to get at what it shows."""

from __future__ import annotations

import ast
import contextlib
import io
import json
import linecache
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

_HERE = Path(__file__).resolve().parent
# Inside this package in a wheel, and beside it in a checkout.
FOLDER = _HERE / "notebooks" if (_HERE / "notebooks").is_dir() else _HERE.parent / "notebooks"
# Jupyter's commands that set up the kernel, and change no result.
_SETTING = re.compile(r"^(?:%(?:matplotlib|config|load_ext|autoreload)|[%!]pip)\b.*", re.MULTILINE)


@dataclass(frozen=True)
class Run:
    """The variables that a notebook ends with, and the value of each cell's last line."""

    namespace: dict[str, Any]
    shown: list[Any]  # with what `display` was given
    values: list[Any]  # one for each cell of code


def all_notebooks() -> list[Path]:
    found = FOLDER.rglob("*.ipynb")
    return sorted(path for path in found if ".ipynb_checkpoints" not in path.parts)


def read_cells(path: Path) -> list[dict[str, Any]]:
    return json.loads(path.read_text(encoding="utf-8"))["cells"]


@cache
def run(path: Path) -> Run:
    return run_cells(read_cells(path), path)


def run_cells(cells: list[dict[str, Any]], path: Path, *, version: str = "") -> Run:
    """Run cells as the notebook at `path`. A `version` keeps their source apart from its own."""
    shown: list[Any] = []
    namespace = {"__name__": "__main__", "display": lambda *values: shown.extend(values)}
    result = Run(namespace, shown, [])
    with contextlib.chdir(path.parent), contextlib.redirect_stdout(io.StringIO()):
        for index, cell in enumerate(cells, start=1):
            if cell["cell_type"] != "code":
                continue
            try:
                name = f"{path}{version}#{index}"
                value = _run_cell("".join(cell["source"]), name, result.namespace)
            except Exception as error:
                error.add_note(f"in cell {index}")
                raise
            result.shown.append(value)
            result.values.append(value)
    return result


def _run_cell(source: str, name: str, namespace: dict[str, Any]) -> Any:
    # An exercise reads the source of its solution from here, as it would in a kernel.
    linecache.cache[name] = (len(source), None, source.splitlines(keepends=True), name)
    try:
        tree = ast.parse(_SETTING.sub("", source))
    except SyntaxError as error:
        if (line := (error.text or "").strip()).startswith(("%", "!")):
            raise SyntaxError(f"{line!r} needs Jupyter; write it as plain Python") from None
        raise
    last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
    exec(compile(tree, name, "exec"), namespace)
    if isinstance(last, ast.Expr):
        return eval(compile(ast.Expression(last.value), name, "eval"), namespace)
    return None
