"""Everything that a user's program may rely on, read from the code.

`python -m tools.public` records it in tests/public_api.json, and refuses if that would drop or
change something that is recorded.
"""

from __future__ import annotations

import ast
import contextlib
import importlib
import inspect
import io
import json
import re
import sys
import typing
from collections.abc import Iterator
from functools import cache, cached_property
from typing import Any

import run
from settlement_workbook import cli, variants
from tools.notebooks import ROOT

MODULES = (
    "geolib",
    "geolib.units",
    "geolib.plasticity",
    "geolib.site",
    "geolib.stability",
    "geolib.teaching",
)
RECORD = ROOT / "tests" / "public_api.json"

# For each name, its arguments as they are written, or None if it is not called.
Surface = dict[str, list[str] | None]


def exports() -> Iterator[tuple[str, Any]]:
    for name in MODULES:
        module = importlib.import_module(name)
        for each in module.__all__:
            if not inspect.ismodule(value := getattr(module, each)):
                yield f"{name}.{each}", value


def _is_ours(value: Any) -> bool:
    return inspect.isclass(value) and value.__module__.startswith("geolib")


def members(kind: type) -> dict[str, Any]:
    """The public methods and properties of a class, and None for each plain attribute."""
    found: dict[str, Any] = {}
    for base in filter(_is_ours, reversed(kind.__mro__)):
        found |= dict.fromkeys([*inspect.get_annotations(base), *_assigned(base)])
        for name, value in vars(base).items():
            if isinstance(value, property | cached_property | classmethod | staticmethod) or (
                inspect.isfunction(value)
            ):
                found[name] = getattr(kind, name)
    return {name: value for name, value in found.items() if not name.startswith("_")}


@cache
def _assigned(kind: type) -> list[str]:
    nodes = ast.walk(ast.parse(inspect.getsource(kind)))
    targets = (each for each in nodes if isinstance(each, ast.Attribute))
    return [
        each.attr
        for each in targets
        if isinstance(each.ctx, ast.Store) and ast.unparse(each.value) == "self"
    ]


def result_of(value: Any) -> type | None:
    """The class of what a function or property gives, if it is ours and has no public name."""
    function = getattr(value, "fget", None) or getattr(value, "func", value)
    if "return" not in getattr(function, "__annotations__", ()):
        return None
    try:
        hint = eval(function.__annotations__["return"], function.__globals__)
    except NameError:  # Another library's class, imported only for type checking.
        return None
    named = [each for _, each in exports()]
    kinds = (each for each in (hint, *typing.get_args(hint)) if _is_ours(each))
    return next((each for each in kinds if each not in named), None)


def arguments(value: Any) -> list[str] | None:
    if not callable(value) or (inspect.isclass(value) and issubclass(value, Exception)):
        return None
    written: list[str] = []
    for each in inspect.signature(value).parameters.values():
        if each.name == "self":
            continue
        if each.kind == each.KEYWORD_ONLY and not any(name.startswith("*") for name in written):
            written.append("*")
        written.append(str(each.replace(annotation=each.empty)))
        if each.kind == each.POSITIONAL_ONLY:
            written = [name for name in written if name != "/"] + ["/"]
    return written


def _described(name: str, value: Any) -> Iterator[tuple[str, list[str] | None]]:
    yield name, arguments(value)
    if kind := value if _is_ours(value) else result_of(value):
        owner = name if kind is value or not callable(value) else f"{name}()"
        for member, each in members(kind).items():
            yield from _described(f"{owner}.{member}", each)


def _commands() -> Iterator[str]:
    yield from (f"run.py {command}" for command in run.COMMANDS)
    for name, main in (("settlement-workbook", cli.main), ("run.py variants", variants.main)):
        with contextlib.redirect_stdout(io.StringIO()) as text, contextlib.suppress(SystemExit):
            main(["--help"])
        yield from (f"{name} {flag}" for flag in re.findall(r"\[(--[\w-]+)", text.getvalue()))


def surface() -> Surface:
    described = (pair for name, value in exports() for pair in _described(name, value))
    return dict(sorted([*described, *((command, None) for command in _commands())]))


def breaks(old: Surface, new: Surface) -> Iterator[str]:
    """Each way in which a program written for the old surface could fail on the new one."""
    for name, before in old.items():
        if name not in new:
            yield f"{name} is gone"
        elif (before is None) != ((after := new[name]) is None):
            yield f"{name} has changed between a value and a call"
        elif before is not None and after is not None:
            yield from (f"{name}: {problem}" for problem in _changed_calls(before, after))


def _changed_calls(before: list[str], after: list[str]) -> Iterator[str]:
    def parsed(written: list[str]) -> tuple[dict[str, str], list[str]]:
        defaults = dict(each.partition("=")[::2] for each in written if each not in ("*", "/"))
        ordered = written[: written.index("*")] if "*" in written else written
        return defaults, [each.partition("=")[0] for each in ordered]

    (old, old_order), (new, new_order) = parsed(before), parsed(after)
    for name, default in old.items():
        if name not in new:
            yield f"the argument {name} is gone"
        elif default and new[name] != default:
            yield f"{name} no longer defaults to {default}"
    for name in new.keys() - old.keys():
        if not new[name] and not name.startswith("*"):
            yield f"the new argument {name} has no default"
    if new_order[: len(old_order)] != old_order:
        yield f"the arguments no longer start with {', '.join(old_order)}"


def recorded() -> Surface:
    return json.loads(RECORD.read_text(encoding="utf-8"))


if __name__ == "__main__":
    current = surface()
    if problems := list(breaks(recorded(), current)):
        sys.exit("\n".join(["Public names are kept for good, but:", *problems]))
    lines = (f"{json.dumps(name)}: {json.dumps(value)}" for name, value in current.items())
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
