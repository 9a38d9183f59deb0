"""Imports point one way, and `import geolib` stays light."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter
from importlib.util import resolve_name

import pytest

import geolib
from tools.notebooks import ROOT

LIBRARY = ROOT / "geolib"
PACKAGES = sorted(path.parent.name for path in LIBRARY.glob("*/__init__.py"))
MODULES = sorted(path.stem for path in LIBRARY.glob("*.py") if path.stem != "__init__")
PARTS = MODULES + PACKAGES
# A part may import those of a lower rank, and a solver also other solvers.
RANK = {"units": 0, "_checks": 0, "_text": 1, "_table": 2, "ground": 3, "stress": 3}
RANK |= {"files": 5, "site": 6}
SOLVERS = 4
OUTSIDE = {"tools", "settlement_workbook", "benchmarks", "book", "tests", "run"}


def imports(source, package):
    """The full name of everything that a module of `package` imports, in functions too."""
    names = set()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            names |= {f"{module}.{alias.name}" for alias in node.names}
    return names


def imports_of(part):
    paths = (LIBRARY / part).rglob("*.py") if part in PACKAGES else [LIBRARY / f"{part}.py"]
    return {
        name
        for path in paths
        for name in imports(path.read_text("utf-8"), ".".join(path.relative_to(ROOT).parts[:-1]))
    }


def parts_used_by(part):
    """A name taken from the top, as in `from geolib import Layer`, counts as a part of its own."""
    names = (name.split(".") for name in imports_of(part))
    return {name[:2][-1] for name in names if name[0] == "geolib"} - {part}


def test_relative_imports_are_seen():
    source = "from ..files import a\nfrom .. import teaching\ndef f():\n    from ._b import c"
    expected = {"geolib.files.a", "geolib.teaching", "geolib.ground._b.c"}
    assert imports(source, "geolib.ground") == expected


@pytest.mark.parametrize("part", PARTS)
def test_direction(part):
    rank = RANK.get(part, SOLVERS)
    allowed = {
        other
        for other in PARTS
        if RANK.get(other, SOLVERS) < rank or RANK.get(other, SOLVERS) == rank == SOLVERS
    }
    if part != "site":  # Only a whole job has figures and a sheet.
        allowed = set(MODULES) if part == "teaching" else allowed - {"teaching"}
    assert parts_used_by(part) <= allowed


def test_the_solvers_form_no_circle():
    graph = {part: parts_used_by(part) for part in PARTS}
    assert set(TopologicalSorter(graph).static_order()) == set(PARTS)  # or a CycleError names it


@pytest.mark.parametrize("part", ["__init__", *PARTS])
def test_the_library_needs_nothing_else_in_the_repository(part):
    assert not {name.split(".")[0] for name in imports_of(part)} & OUTSIDE


def python(code):
    return subprocess.check_output([sys.executable, "-c", code], text=True).split()


def test_the_mechanics_need_only_numpy_until_they_are_called():
    modules = ", ".join(f"geolib.{name}" for name in PACKAGES if name != "teaching")
    assert python(
        f"import sys, numpy, lazy_loader; before = set(sys.modules); import {modules}\n"
        "from geolib import *\n"
        "print(*{name.split('.')[0] for name in set(sys.modules) - before}"
        " - sys.stdlib_module_names - {'numpy'})"
    ) == ["geolib"]


def test_any_name_can_be_the_first_to_load():
    """A circle of imports shows only when it is entered from one side."""
    code = """
import sys, geolib
for name in geolib.__all__:
    for module in [each for each in sys.modules if each.startswith("geolib")]:
        del sys.modules[module]
    print(getattr(__import__("geolib"), name).__name__.split(".")[-1])
"""
    assert python(code) == geolib.__all__
